#include "layout/text/compositor.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace platen::layout {
namespace {

using Reason = LineCut::Reason;

constexpr std::string_view kEllipsis = "\u2026";
constexpr int kSmallestEm = 12;  // Smaller letters cannot be read in one bit.

}  // namespace

void Compositor::set(Text& text, Size room, Align align) {
  // Setting changes advances, so a second setting starts afresh.
  if (!text.lines.empty()) reshape(text, 1);
  const Paragraph& paragraph = *text.paragraph;
  const int least_em = paragraph.min_size.is_set() ? least_em_of(text) : kSmallestEm;
  const Outcome outcome = paragraph.overflow == Overflow::Shrink
                              ? shrink(text, room, align, least_em)
                              : set_lines(text, room.width, paragraph.max_lines, align);
  if (outcome.too_narrow) {
    context_.diagnostics.error(text.source,
                               fmt::format("a character of this text needs {} dots, but there is room for {}",
                                           text.widest_cluster, room.width),
                               {"make the text smaller, or give it more of the width"});
  } else if (paragraph.overflow == Overflow::Shrink && paragraph.min_size.is_set() &&
             (outcome.cut_short || outcome.too_tall)) {
    const bool is_one_line = paragraph.max_lines == 0 && room.height == kOpen;
    context_.diagnostics.error(
        text.source, fmt::format("this text does not fit at its min-size on {}", context_.head.name),
        {is_one_line ? R"(it is held to one line: give it 'lines', or a height such as height="*")"
                     : "give it more room or more lines, or shorten it"});
  } else if (outcome.cut_short && paragraph.overflow == Overflow::Shrink) {
    context_.diagnostics.warning(text.source, "this text is cut short: it does not fit at the smallest legible size",
                                 {"allow it more lines or more width"});
  } else {
    report_broken(text, outcome.worst_broken);
  }
}

void Compositor::report_broken(const Text& text, const BrokenWord& broken) {
  using Kind = BrokenWord::Kind;
  const Overflow overflow = text.paragraph->overflow;
  if (broken.kind == Kind::Code || (overflow == Overflow::Wrap && broken.kind != Kind::Amount)) return;
  std::vector<std::string> hints{
      overflow == Overflow::Shrink
          ? fmt::format("'{}' does not fit at the smallest legible size: give it more width", broken.text)
          : fmt::format(R"('{}' does not fit: give it more width, such as "auto", or overflow="shrink")", broken.text)};
  if (broken.kind != Kind::Amount) hints.emplace_back(R"(if it may break, write overflow="wrap")");
  context_.diagnostics.warning(text.source,
                               fmt::format("a {} here is broken across two lines on {}",
                                           broken.kind == Kind::Word ? "word" : "number", context_.head.name),
                               std::move(hints));
}

void Compositor::reshape(Text& text, double scale) {
  const Setting& setting = styles_.setting(*text.setting->style, text.setting->pitch, text.source, scale);
  text = shaper_.shape(*text.paragraph, setting, text.source);
}

/// The block's em at which its smallest span is still no smaller than `min-size`. A minimum in law is not met by
/// nearly, so it rounds up. Raised and lowered text is small by design, and counts as the text that it stands in.
int Compositor::least_em_of(const Text& text) {
  constexpr double kSlack = 1e-6;
  const Length size = text.paragraph->min_size;
  const Pitch pitch = text.setting->pitch;
  const auto em_at = [&](TextStyle style, Length wanted) {
    style.size = wanted;
    style.shift = Shift::None;
    style.resident = {};
    return styles_.setting(least_styles_.emplace_front(style), pitch, text.source).em();
  };
  double share = 0;
  for (const Span& span : text.paragraph->spans) {
    const Setting& own = styles_.setting(*span.style, pitch, text.source);
    const int em = span.style->shift == Shift::None ? own.em() : em_at(*span.style, span.style->size);
    const int nearest = em_at(*span.style, size);
    if (em < nearest) {
      context_.diagnostics.error(
          text.source, fmt::format("this text has a size of {} dots, less than its min-size of {}", em, nearest),
          {"make 'size' larger"});
    }
    const double least =
        size.unit == Unit::Millimetres ? std::ceil(size.value * pitch.y_dots_per_mm - kSlack) : nearest;
    share = std::max(share, least / em);
  }
  return std::max(static_cast<int>(std::ceil(std::min(share, 1.0) * text.setting->em() - kSlack)), 1);
}

/// Finds the largest whole em at which the text fits with no word broken.
Compositor::Outcome Compositor::shrink(Text& text, Size room, Align align, int least_em) {
  int most_lines = text.paragraph->max_lines;
  if (most_lines == 0 && room.height == kOpen) {
    most_lines = 1 + static_cast<int>(std::ranges::count_if(text.glyphs.of(store_.glyphs), is_forced_break));
  }
  const int full_em = text.setting->em();
  Outcome outcome;
  const TextStore::Mark start = store_.mark();
  const auto fits_at = [&](int em) {
    store_.go_back_to(start);
    if (em != full_em) reshape(text, static_cast<double>(em) / full_em);
    outcome = set_lines(text, room.width, most_lines, align);
    outcome.too_tall = room.height != kOpen && text.height > room.height;
    return !outcome.cut_short && !outcome.broke_word && !outcome.too_tall;
  };
  if (fits_at(full_em) || full_em <= least_em) return outcome;
  int chosen = least_em;
  for (int too_large = full_em; too_large - chosen > 1;) {
    const int middle = (chosen + too_large) / 2;
    (fits_at(middle) ? chosen : too_large) = middle;
  }
  fits_at(chosen);
  return outcome;
}

Compositor::Outcome Compositor::set_lines(Text& text, int room, int most_lines, Align align) {
  if (text.natural_width > room) shaper_.mark_breaks(text);
  text.lines.first = text.lines.end = store_.lines.size();
  text.height = 0;
  Outcome outcome;
  if (text.glyphs.empty() && !text.paragraph->leader.empty()) add_line(text, {text.glyphs}, {}, room, align);
  LineBreaker breaker(text, store_, room);
  for (int count = 1; !breaker.done() && !outcome.cut_short; ++count) {
    LineCut cut = breaker.next();
    std::string_view ending = cut.reason == Reason::SoftHyphen ? "-" : "";
    outcome.broke_word = outcome.broke_word || cut.reason == Reason::WithinWord;
    if (cut.reason == Reason::WithinWord && count != most_lines) {
      const BrokenWord broken =
          word_broken_at(text.paragraph->text, text.glyphs.of(store_.glyphs), cut.glyphs.end - text.glyphs.first);
      if (broken.kind > outcome.worst_broken.kind) outcome.worst_broken = broken;
    }
    outcome.cut_short = count == most_lines && !breaker.done();
    if (outcome.cut_short) {
      const bool spelled = text.setting->style->resident.across > 0 && !context_.head.resident->has(U'\u2026');
      ending = text.paragraph->overflow == Overflow::Clip ? "" : spelled ? "..." : kEllipsis;
      const Run mark = shaper_.shape_extra(ending, {.setting = text.setting}, text.source);
      const int mark_width = width_of(mark.glyphs.of(store_.glyphs));
      outcome.too_narrow = outcome.too_narrow || mark_width > room;
      cut = fill_with_clusters(text, store_, cut.glyphs.first, room - mark_width);
    } else if (breaker.done()) {
      cut.reason = Reason::End;
    }
    outcome.too_narrow = outcome.too_narrow || cut.width > room;
    add_line(text, cut, ending, room, align);
  }
  return outcome;
}

}  // namespace platen::layout
