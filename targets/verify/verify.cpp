#include "targets/verify/verify.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>
#include <tuple>
#include <utility>

#include "targets/verify/counted_labels.h"

namespace platen::targets {
namespace {

using layout::Action;
using Kind = PaperEvent::Kind;

constexpr auto kPlaceOf = [](const ResidentCell& cell) { return std::pair(cell.box.y, cell.box.x); };

/// Every character that the printer's own font may stand in for, sorted by place.
std::vector<ResidentCell> allowed_cells(const layout::Page& page, int top, const layout::ResidentFont& font) {
  std::vector<ResidentCell> cells;
  for (const layout::GlyphRun& run : page.runs) {
    const layout::ResidentStyle& style = run.resident;
    if (style.scale == 0) continue;
    const layout::CellSize size = style.small ? font.small_cell : font.cell;
    const int space = size.width * style.across;
    if (space == 0) continue;
    const auto add = [&](int x, int width, char32_t character) {
      cells.push_back({{x, top + style.top, width, size.height * style.scale},
                       character,
                       style.bold,
                       style.underline,
                       style.invert,
                       false,
                       false,
                       run.ink});
    };
    for (std::uint32_t i = 0; i < run.glyph_count; ++i) {
      const layout::PlacedGlyph& glyph = page.glyphs[run.first_glyph + i];
      add(glyph.x, glyph.advance, glyph.character);
      const int next = i + 1 < run.glyph_count ? page.glyphs[run.first_glyph + i + 1].x : 0;
      for (int x = glyph.x + glyph.advance; x + space <= next; x += space) add(x, space, U' ');
    }
  }
  if (!std::ranges::is_sorted(cells, {}, kPlaceOf)) std::ranges::sort(cells, {}, kPlaceOf);
  return cells;
}

/// The dots that the paper should have, once what the printer drew itself has been checked and taken out.
Planes without_resident(const layout::Page& page, int top, const Paper& paper, const Profile& profile) {
  Planes dots = page.dots;
  const auto on_page = [&](const Rect& box) { return box.y >= top && box.y < top + dots.height(); };
  const auto erase = [&](const Rect& box) { dots.erase({box.x, box.y - top, box.width, box.height}); };
  const std::optional<layout::ResidentFont>& font = profile.capabilities.resident_font;
  std::vector<ResidentCell> allowed;
  Rect line{};  // Cells that touch are erased together.
  // The paper lists its cells from the top down.
  const auto first =
      std::ranges::partition_point(paper.cells, [&](const ResidentCell& cell) { return cell.box.y < top; });
  for (const ResidentCell& cell : std::span(first, paper.cells.end())) {
    if (!on_page(cell.box)) break;
    if (allowed.empty() && font) allowed = allowed_cells(page, top, *font);
    const auto from = std::ranges::lower_bound(allowed, kPlaceOf(cell), {}, kPlaceOf);
    const auto elsewhere = [&](const ResidentCell& other) { return kPlaceOf(other) != kPlaceOf(cell); };
    const auto to = std::find_if(from, allowed.end(), elsewhere);
    if (std::find(from, to, cell) == to) {
      throw Mismatch(
          fmt::format("U+{:04X} at {}, {} is not on the page", std::uint32_t{cell.character}, cell.box.x, cell.box.y));
    }
    if (cell.box.y == line.y && cell.box.height == line.height && cell.box.x == line.right()) {
      line.width += cell.box.width;
    } else {
      erase(std::exchange(line, cell.box));
    }
  }
  erase(line);
  for (const ResidentSymbol& printed : paper.symbols) {
    if (!on_page(printed.box)) continue;
    const Rect box{printed.box.x, printed.box.y - top, printed.box.width, printed.box.height};
    const bool found = std::ranges::any_of(page.symbols, [&](const layout::PlacedSymbol& symbol) {
      const bool same_level = symbol.type != layout::Symbology::Qr || symbol.level == printed.level;
      return same_level && symbol.box == box && symbol.type == printed.type && symbol.data == printed.data;
    });
    if (!found) throw Mismatch(fmt::format("the symbol at {}, {} is not on the page", box.x, printed.box.y));
    erase(printed.box);
  }
  return dots;
}

void compare_plane(const Bitmap& expected, int top, const Bitmap& printed) {
  if (expected.height() == 0) return;
  const std::size_t size = expected.row(0).size_bytes() * expected.height();
  if (std::memcmp(expected.row(0).data(), printed.row(top).data(), size) == 0) return;
  int y = 0;
  while (std::ranges::equal(expected.row(y), printed.row(top + y))) ++y;
  throw Mismatch(fmt::format("paper and page differ in row {}", top + y));
}

void compare_dots(const Planes& expected, int top, const Planes& printed) {
  for (int ink = 0; ink < expected.inks(); ++ink) compare_plane(expected[ink], top, printed[ink]);
}

void compare_actions(std::span<const Sheet> run, const Paper& paper, const Profile& profile) {
  using Event = std::tuple<Kind, int, int>;
  const int pulse_step = profile.capabilities.pulse_step_ms;
  std::vector<Event> expected;
  int top = 0;
  for (const Sheet& sheet : run) {
    for (const Action& action : sheet.page.actions) {
      if (action.kind == Action::Kind::Drawer) {
        expected.emplace_back(Kind::Drawer, action.pin,
                              (action.milliseconds + pulse_step - 1) / pulse_step * pulse_step);
      } else if (action.kind == Action::Kind::Beep) {
        expected.emplace_back(Kind::Beep, action.count, 0);
      } else {
        if (profile.label_sensor) expected.emplace_back(Kind::LabelFeed, top + action.y, 0);
        if (action.cut != layout::Cut::None) expected.emplace_back(Kind::Cut, top + action.y, 0);
      }
    }
    top += sheet.page.dots.height();
  }
  std::vector<Event> printed;
  for (const PaperEvent& event : paper.events) {
    const bool drawer = event.kind == Kind::Drawer;
    printed.emplace_back(event.kind,
                         drawer                     ? event.pin
                         : event.kind == Kind::Beep ? event.count
                                                    : event.y,
                         drawer ? event.milliseconds : 0);
  }
  if (printed != expected) throw Mismatch("the cuts, drawer pulses or beeps are not those of the page");
}

}  // namespace

Paper verify(std::string_view program, const JobFrame& frame, std::span<const Sheet> run, const Profile& profile,
             PrinterOptions options) {
  options.folds_copies = profile.capabilities.counts_copies;
  options.expected_rows = 0;
  for (const Sheet& sheet : run) options.expected_rows += sheet.page.dots.height();
  Paper paper;
  try {
    const bool is_framed = !frame.start.bytes.empty() || !frame.end.bytes.empty();
    paper = is_framed ? print_strictly((frame.start.bytes + std::string(program)) + frame.end.bytes, profile, options)
                      : print_strictly(program, profile, options);
  } catch (const Refusal& refusal) {
    throw Mismatch(fmt::format("the virtual printer refused byte {}: {}", refusal.offset, refusal.what()));
  }
  if (options.expected_rows > 0 && paper.settings != options.label) {
    throw Mismatch("the label settings are not those that were asked for");
  }
  if (options.folds_copies) {
    compare_counted_labels(run, paper);
    return paper;
  }
  if (paper.dots.height() != options.expected_rows) {
    throw Mismatch(fmt::format("the paper has {} rows and the page {}", paper.dots.height(), options.expected_rows));
  }
  const bool all_drawn = paper.cells.empty() && paper.symbols.empty();
  int top = 0;
  for (const Sheet& sheet : run) {
    if (all_drawn) {
      compare_dots(sheet.page.dots, top, paper.dots);
    } else {
      compare_dots(without_resident(sheet.page, top, paper, profile), top, paper.dots);
    }
    top += sheet.page.dots.height();
  }
  compare_actions(run, paper, profile);
  return paper;
}

}  // namespace platen::targets
