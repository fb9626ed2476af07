#include "layout/text/style_book.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/suggest.h"
#include "fonts/default_fonts.h"
#include "fonts/pins.h"
#include "layout/lengths.h"
#include "layout/text/resident_size.h"

namespace platen::layout {
namespace {

constexpr int kSearched = 24;  // A style older than this many others is worked out anew.
constexpr double kShiftedScale = 0.62;
constexpr double kSubscriptDrop = 0.15;
/// An impact printer's lines are 12 rows apart, as a part of a thermal one's.
constexpr double kImpactLine = 12.0 / (fonts::kBodyAscent + fonts::kBodyDescent);
constexpr int kLeastRaise = 3;
constexpr double kMonoAdvance = 0.6;  // In ems.

std::string_view unquoted(std::string_view name) {
  name.remove_prefix(std::min(name.find_first_not_of(" '\""), name.size()));
  return name.substr(0, name.find_last_not_of(" '\"") + 1);
}

fonts::FaceFile nearest_file(const FontFamily& family, fonts::Style wanted) {
  if (wanted.bold && wanted.italic && family.bold_italic) return {family.bold_italic, family.index, wanted};
  if (wanted.italic && family.italic) return {family.italic, family.index, {.italic = true}};
  if (wanted.bold && family.bold) return {family.bold, family.index, {.bold = true}};
  return {family.regular, family.index};
}

fonts::Em em_of(Length size, const Head& head, Pitch pitch, int body_em, double scale) {
  const auto along = [&](double dots_per_mm) {
    const double em = Ruler{dots_per_mm}.exact(size, size.value * body_em * head.default_scale(dots_per_mm));
    if (!(em <= limits::kFontSizeDots)) {
      throw Error({}, fmt::format("this font size is {:.0f} dots, over the limit of {}", em, limits::kFontSizeDots),
                  {R"(a bare size is a multiple of the body size; for an absolute one write a unit, as in "12pt")"});
    }
    return to_dots(std::max(em * scale, 1.0));
  };
  const fonts::Em em{along(pitch.x_dots_per_mm), along(pitch.y_dots_per_mm)};
  return head.impact ? fonts::on_pins(em) : em;
}

int letter_spacing(const TextStyle& style, Pitch pitch, fonts::Em em, double scale) {
  const double dots = Ruler{pitch.x_dots_per_mm, to_dots(em.across * 0.6), em.across}.exact(style.letter_spacing, 0);
  if (!(std::abs(dots) <= limits::kFontSizeDots)) {
    throw Error({}, fmt::format("this letter-spacing is over the limit of {} dots", limits::kFontSizeDots));
  }
  return to_dots(dots * scale);
}

/// As in CSS, half of the change goes above the text and half below.
void apply_line_height(Setting& setting, int em) {
  Length height = setting.style->line_height;
  if (height.unit == Unit::Times) height = {height.value * em, Unit::Dots};
  const int wanted = Ruler{setting.pitch.y_dots_per_mm, setting.ch}.dots(height);
  if (wanted == kOpen) return;
  setting.ascent = std::max(setting.ascent + (wanted - setting.line_height()) / 2, 0);
  setting.descent = std::max(wanted - setting.ascent, 0);
}

}  // namespace

const Setting& StyleBook::setting(const TextStyle& style, Pitch pitch, Location where, double scale) {
  const auto matches = [&](const Setting& known) {
    return known.scale == scale && known.pitch == pitch && (known.style == &style || *known.style == style);
  };
  if (latest_ != nullptr && matches(*latest_)) return *latest_;
  int searched = 0;
  for (auto known = settings_.rbegin(); known != settings_.rend() && searched < kSearched; ++known, ++searched) {
    if (matches(*known)) return *(latest_ = &*known);
  }
  try {
    settings_.push_back(work_out(style, pitch, scale));
  } catch (const Error& error) {
    context_.report(error, where);
    static const TextStyle kPlain;
    settings_.push_back(work_out(kPlain, pitch, scale));
    settings_.back().style = &style;
  }
  return *(latest_ = &settings_.back());
}

Setting StyleBook::work_out(const TextStyle& style, Pitch pitch, double scale) {
  fonts::TypefaceSpec spec{.faces = faces_of(style),
                           .style = {style.bold, style.italic},
                           .features = std::string(style.features),
                           .lang = std::string(style.lang)};
  const int body_em = spec.faces.front()->is_mono() ? fonts::kMonoBodyEm : fonts::kBodyEm;
  const fonts::Em em = spec.em = em_of(style.size, context_.head, pitch, body_em, scale);
  spec.letter_spacing = letter_spacing(style, pitch, em, scale);

  Setting setting{&style, pitch, scale};
  const double times = style.size.unit == Unit::Times
                           ? style.size.value * scale * context_.head.default_scale(pitch.y_dots_per_mm)
                           : static_cast<double>(em.down) / body_em;
  const double line = em.pins ? kImpactLine * std::max(times / context_.head.default_scale(pitch.y_dots_per_mm), 1.0)
                              : std::max(times, 0.0);
  setting.ascent = to_dots(line * fonts::kBodyAscent);
  setting.descent = to_dots(line * (fonts::kBodyAscent + fonts::kBodyDescent)) - setting.ascent;
  setting.resident = resident_size(style, *spec.faces.front(), scale);
  if (setting.is_resident()) put_on_cells(setting, spec);
  if (style.shift != Shift::None) {
    const int full_digit = fonts_.typeface(spec).digit().top;
    spec.em = em_of(style.size, context_.head, pitch, body_em, scale * kShiftedScale);
    setting.raise = style.shift == Shift::Superscript ? full_digit - fonts_.typeface(spec).digit().top
                                                      : -to_dots(em.down * kSubscriptDrop);
    // Where it could be no smaller, only its place tells the cents of a price from more dollars.
    if (em.pins && style.shift == Shift::Superscript) setting.raise = std::max(setting.raise, kLeastRaise);
  }
  setting.typeface = &fonts_.typeface(std::move(spec));
  setting.ch = std::max(setting.typeface->digit().advance, 1);
  apply_line_height(setting, setting.is_resident() ? setting.em() : em.down);
  setting.ascent = std::max(setting.ascent, setting.typeface->spec().cell.ascent);
  setting.descent = std::max(setting.descent, setting.typeface->spec().cell.descent);
  return setting;
}

ResidentSize StyleBook::resident_size(const TextStyle& style, const fonts::Face& face, double scale) const {
  if (!context_.head.resident || !face.is_mono() || scale != 1) return {};
  return style.resident.across > 0 ? style.resident : matching_size(style, *context_.head.resident);
}

/// `mono` stands in for the printer's letters, stretched as they are.
void StyleBook::put_on_cells(Setting& setting, fonts::TypefaceSpec& spec) const {
  const ResidentFont& font = *context_.head.resident;
  const ResidentSize size = setting.resident;
  const CellSize cell = cell_of(size, font);
  const int ascent = cell.height / size.down * fonts::kCellAscent / fonts::kCellHeight * size.down;
  spec.cell = {cell.width, ascent, cell.height - ascent};
  spec.letter_spacing = 0;
  spec.em = {fonts::kMonoBodyEm * size.across, fonts::kMonoBodyEm * size.down};
  if (size.small) {
    const int across = to_dots(cell.width / kMonoAdvance);
    spec.em = {across, std::max(across, fonts::kMonoBodyEm * cell.height / fonts::kCellHeight)};
  }
  double times = static_cast<double>(spec.em.down) / fonts::kMonoBodyEm;
  if (context_.head.impact) {
    spec.em = fonts::on_pins({spec.em.across / 2, spec.em.down / 2});
    times *= kImpactLine;
  }
  setting.ascent = to_dots(times * fonts::kBodyAscent);
  setting.descent = to_dots(times * fonts::kBodyDescent);
  // The small font is offered only by printers that can move to any dot.
  setting.grid = size.small ? 0 : font.one_size_a_line ? cell.width : font.cell.width;
}

/// `font` may list several families, as in CSS. In a draft they serve only for what `mono` lacks.
std::vector<fonts::Face*> StyleBook::faces_of(const TextStyle& style) {
  std::vector<fonts::Face*> faces;
  if (style.resident.across > 0) faces.push_back(fonts_.named("mono", {style.bold, style.italic}));
  for (std::size_t at = 0; at <= style.font.size();) {
    const std::size_t end = std::min(style.font.find(',', at), style.font.size());
    faces.push_back(&face_named(unquoted(style.font.substr(at, end - at)), {style.bold, style.italic}));
    at = end + 1;
  }
  return faces;
}

fonts::Face& StyleBook::face_named(std::string_view name, fonts::Style wanted) {
  const std::vector<FontFamily>& declared = context_.document.fonts;
  // A later declaration replaces an earlier one.
  if (const auto family = std::ranges::find(declared.rbegin(), declared.rend(), name, &FontFamily::name);
      family != declared.rend()) {
    try {
      return fonts_.face(nearest_file(*family, wanted), wanted);
    } catch (const Error& error) {
      context_.report(error, family->source);
      return *fonts_.named("mono", wanted);
    }
  }
  if (fonts::Face* face = fonts_.named(name, wanted)) return *face;

  const std::vector<std::string> installed = fonts_.library().installed_families();
  std::vector<std::string_view> known{"mono", "sans"};
  for (const FontFamily& family : declared) known.push_back(family.name);
  known.insert(known.end(), installed.begin(), installed.end());
  std::vector<std::string> hints = did_you_mean(name, known);
  hints.emplace_back(
      "'mono' and 'sans' are built in; add another with <font name= src=/>, or its folder with --font-dir");
  throw Error({}, fmt::format("there is no font called '{}'", name), std::move(hints));
}

}  // namespace platen::layout
