#include "targets/languages/star/facts/fields.h"

#include <algorithm>

namespace platen::targets::star {
namespace {

/// Each in the order of its enumeration.
constexpr std::string_view kDialects[] = {"graphic", "line", "starprnt", "impact"};
constexpr std::string_view kDrawers[] = {"none", "fixed", "timed"};

void check_graphic(const Model& model, const FactChecker& checker) {
  const auto lacks = [&](bool is_stated, std::string_view key) {
    checker.require(!is_stated, {key, "dialect"},
                    "Graphic Mode has no fonts, tiles, strips or feeds, only rows of dots");
  };
  lacks(model.strips, "graphics.strips");
  lacks(model.exact_feeds, "motion.exact_feeds");
  lacks(model.tile_slots > 0, "tiles.slots");
  lacks(!model.fonts.empty(), "text.fonts");
}

void check_thermal_text(const Model& model, const FactChecker& checker) {
  const bool is_known =
      std::ranges::all_of(model.fonts, [](layout::CellSize cell) { return cell.height == kFontA.height; }) &&
      (model.fonts.empty() || model.fonts.front() == kFontA);
  checker.require(is_known && model.fonts.size() <= 2, {"text.fonts", "dialect"},
                  "a thermal Star's font A is 12x24, and its font B is as tall");
  checker.require(model.tile_slots == 0 || !model.fonts.empty(), {"tiles.slots", "text.fonts"},
                  "tiles are characters of font A, so they need 'text.fonts'");
}

void check_impact(const Model& model, const FactChecker& checker) {
  checker.require(model.strips && model.exact_feeds, {"graphics.strips", "motion.exact_feeds", "dialect"},
                  "an impact model prints only with 'graphics.strips' and 'motion.exact_feeds'");
  checker.require(model.width_dots <= 255, {"width_dots", "dialect"}, "an impact model has at most 255 dots",
                  "count whole dots, not half dots");
  checker.require(model.tile_slots == 0, {"tiles.slots", "dialect"}, "Platen sends no tiles to an impact model");
  checker.require(model.fonts.empty() || model.fonts == std::vector<layout::CellSize>{{6, 9}},
                  {"text.fonts", "dialect"}, "the only impact font whose cells are whole dots is 6x9");
}

}  // namespace

std::vector<FactField> fields_of(Model& model) {
  return {
      spelled_fact<Choice<Dialect, kDialects>>("dialect", model.dialect, "Which of Star's command sets it has"),
      plain_fact("graphics.strips", model.strips, "Whether it prints strips of columns: ESC X, or ESC K with pins"),
      plain_fact("graphics.band_rows", model.band_rows, "The most rows in one ESC GS S", 1, 2400),
      plain_fact("motion.exact_feeds", model.exact_feeds, "Whether ESC I and ESC J feed by the dot"),
      plain_fact("tiles.slots", model.tile_slots, "The download characters that it holds", 0, kMostSlots),
      spelled_list<CellSpelling>("text.fonts", model.fonts, "The cells of the resident fonts, A first"),
      spelled_list<CodePageSpelling>("text.code_pages", model.code_pages, "ESC GS t numbers and their encodings"),
      plain_fact("ribbon.red", model.red, "Whether it has a black and red ribbon, and ESC 4 selects the red"),
      plain_fact("cutter.distance_mm", model.tear_bar_mm, "From the head to the tear bar, with no cutter", 0, 100),
      spelled_fact<Choice<Drawer, kDrawers>>("drawer", model.drawer, "Its drawer port, and whether ESC BEL times it"),
      plain_fact("buzzer_terminal", model.buzzer_terminal, "The drawer line that drives a buzzer; 0: none", 0, 2),
      plain_fact("status.frames", model.has_status, "Whether it answers ESC ACK SOH, and counts ETB"),
      plain_fact("identity.names", model.names, "How its answer to ESC # * starts"),
  };
}

void check_consistency(const Model& model, const FactChecker& checker) {
  checker.require(!model.label_sensor, {"label.sensor"},
                  "Platen sends a Star no label feeds, so 'label.sensor' must be false",
                  "labels are then spaced by their height and gap");
  checker.require(model.width_dots <= kMostWidth, {"width_dots"}, "a Star's head has at most 1024 dots");
  checker.require(!model.red || model.is_impact(), {"ribbon.red", "dialect"}, "only an impact model has a ribbon");
  checker.require(model.fonts.empty() || model.exact_feeds, {"text.fonts", "motion.exact_feeds"},
                  "resident text needs 'motion.exact_feeds'");
  check_code_pages(model.code_pages, checker);
  if (model.is_impact()) return check_impact(model, checker);
  if (!model.has_lines()) return check_graphic(model, checker);
  check_thermal_text(model, checker);
}

void keep_plainest(Model& model) {
  model.tile_slots = 0;
  model.fonts.clear();
  model.strips = model.exact_feeds = model.is_impact();
}

}  // namespace platen::targets::star
