#include "targets/languages/escpos/planner/resident_text.h"

#include <unicode/uchar.h>
#include <unicode/ucnv.h>

#include <algorithm>

#include "targets/languages/escpos/facts/double_byte.h"
#include "targets/planning/resident_lines.h"

namespace platen::targets::escpos {
namespace {

bool has_bold(const Model& model) { return model.has("ESC !") || model.has("ESC E"); }
bool has_underline(const Model& model) { return model.has("ESC !") || model.has("ESC -") || model.has("ESC Q"); }

/// Japanese units of Epson's have another font B. It is shorter than a line of font A and off that font's columns, so
/// it needs exact feeds and moves; and ESC !, which stands in for missing commands, would leave it.
bool has_font_b(const Abilities& abilities) {
  const Model& model = abilities.model;
  const bool is_known =
      model.text.font_b_is_fixed && model.text.fonts.size() > 1 && model.text.double_byte != DoubleByte::ShiftJis;
  return is_known && abilities.feeds && abilities.moves && model.has("ESC M") && model.has("GS !") &&
         model.has("ESC E") && model.has("ESC -");
}

/// Only GS ! enlarges both kinds of character. Double-byte ones have an underline and a font B of their own.
bool may_be_wide(const layout::ResidentStyle& style, const Model& model) {
  const bool is_plain = style.scale == 1 && style.across == 1;
  return !style.small && !style.underline &&
         (is_plain || (model.has("GS !") && model.has("ESC E") && model.has("ESC -")));
}

/// These fonts also have Greek, Cyrillic and signs in two cells, but layout gives those one.
WideCodes wide_codes_of(DoubleByte font) {
  WideCodes codes;
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(encoding_of(font), &status));
  for (int code = 0x8100; code <= 0xFEFF && converter.isValid() != 0; ++code) {
    const std::array bytes{static_cast<std::uint8_t>(code >> 8), static_cast<std::uint8_t>(code)};
    if (!is_standard_code(font, bytes[0], bytes[1])) continue;
    UChar character = 0;
    status = U_ZERO_ERROR;
    const char* input = reinterpret_cast<const char*>(bytes.data());
    if (ucnv_toUChars(converter.getAlias(), &character, 1, input, 2, &status) != 1) continue;
    const int width = u_getIntPropertyValue(character, UCHAR_EAST_ASIAN_WIDTH);
    if (width == U_EA_WIDE || width == U_EA_FULLWIDTH) codes.try_emplace(character, bytes);
  }
  return codes;
}

/// Without GS !, text can only be doubled: by ESC ! or the PLUS II's size bytes.
layout::ResidentFont shapes_of(const Abilities& abilities) {
  const Model& model = abilities.model;
  const TextFacts& text = model.text;
  const bool doubles = model.has("ESC !") || abilities.dot_rows;
  return {.cell = text.fonts[0],
          .largest_scale = model.has("GS !") ? text.largest_scale : std::min(text.largest_scale, doubles ? 2 : 1),
          .small_cell = has_font_b(abilities) ? text.fonts[1] : layout::CellSize{},
          .bold = has_bold(model),
          .underline = has_underline(model),
          .reverse = abilities.reverse,
          .one_size_a_line = abilities.dot_rows};
}

/// With no moves, spaces do the placing; the PLUS II has only one size of them on a line.
bool can_be_placed(const ResidentLine& line, const Abilities& abilities) {
  const int across = line.cells.front().across;
  const int grid = abilities.moves ? 1 : line.cell_width * (abilities.dot_rows ? across : 1);
  return std::ranges::all_of(line.cells, [&](const Cell& cell) {
    return cell.x % grid == 0 && (!abilities.dot_rows || cell.across == across);
  });
}

}  // namespace

CodePages code_pages_of(const Model& model) {
  const TextFacts& text = model.text;
  std::function<WideCodes()> load_wide;
  if (text.double_byte != DoubleByte::None && !text.fonts.empty() && 2 * text.fonts.front().width == kWideCell)
    load_wide = [font = text.double_byte] { return wide_codes_of(font); };
  return CodePages(model.has("ESC t") ? text.code_pages : std::vector<CodePage>{}, std::move(load_wide));
}

layout::ResidentFont resident_font_of(const Abilities& abilities) {
  layout::ResidentFont font = shapes_of(abilities);
  font.has = repertoire_of(code_pages_of(abilities.model));
  return font;
}

void place_resident_windows(const layout::Page& page, const Abilities& abilities, CodePages& code_pages,
                            std::vector<Window>& windows, std::vector<Cell>& cells) {
  const auto allows_wide = [&](const layout::ResidentStyle& style) { return may_be_wide(style, abilities.model); };
  for (const ResidentLine& line : resident_lines(page, shapes_of(abilities), code_pages, allows_wide)) {
    if (!can_be_placed(line, abilities)) continue;
    // Tiles and pieces are known to line up only with plain font A.
    const auto widest = std::ranges::max(line.cells, {}, &Cell::across).across;
    const LineMode mode{static_cast<std::uint8_t>(line.small ? 1 : 0),
                        line.holds_all_ink ? line.cells.front().across : widest, static_cast<std::uint8_t>(line.down)};
    if (!line.holds_all_ink && !mode.plain()) continue;

    const std::size_t first = cells.size();
    cells.insert(cells.end(), line.cells.begin(), line.cells.end());
    const auto bytes = std::ssize(line.cells) + std::ranges::count_if(line.cells, &Cell::wide);
    windows.push_back({.top = line.top,
                       .rows = line.rows,
                       .mode = mode,
                       .text = true,
                       .resident = Slice::since(first, cells),
                       .all_resident = line.holds_all_ink,
                       .fixed_cost = static_cast<int>(bytes) + line.runs * cost::kMove});
  }
}

}  // namespace platen::targets::escpos
