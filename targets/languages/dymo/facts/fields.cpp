#include "targets/languages/dymo/facts/fields.h"

#include <algorithm>

#include "targets/profile/stocks.h"

namespace platen::targets::dymo {
namespace {

/// Each in the order of its enumeration.
constexpr std::string_view kFeatures[] = {"ESC G", "ESC y"};
constexpr std::string_view kSides[] = {"only", "either", "left", "right"};

}  // namespace

std::vector<FactField> fields_of(Model& model) {
  return {
      stocks_fact(model.stocks),
      spelled_fact<Choice<Side, kSides>>("label.roll", model.roll, "Which roll a model with two prints on"),
      plain_fact("label.search_mm", model.search_mm, "How far past a label's printed rows the next one is looked for",
                 5, 50),
      spelled_list<Choice<Feature, kFeatures>>("commands", model.features,
                                               "Those that it has, of the ones that some lack"),
      plain_fact("raster.head_dots", model.head_dots, "Dots of the whole head", 128, 2040),
      plain_fact("raster.repeats_dot_tab", model.repeats_dot_tab, "Whether each row needs its own ESC B"),
  };
}

void check_consistency(const Model& model, const FactChecker& checker) {
  checker.require(model.label_sensor, {"label.sensor"}, "a LabelWriter needs 'label.sensor' to be true",
                  "it prints whole labels, even on continuous paper; inherits = \"dymo-labelwriter-450\" says so");
  checker.require(!model.cutter_fitted, {"cutter.fitted"}, "a LabelWriter has no cutter for its labels");
  checker.require(model.head_dots % 8 == 0 && model.width_dots <= model.head_dots, {"raster.head_dots", "width_dots"},
                  "'raster.head_dots' must be a multiple of 8, and at least 'width_dots'");
  const auto is_plain = [](const LabelStock& it) { return it.is_die_cut() && it.inks == 1 && it.offset == 0; };
  checker.require(std::ranges::all_of(model.stocks, is_plain), {kStocksKey},
                  "a LabelWriter's stocks are die-cut labels of one colour, with no offset");
}

}  // namespace platen::targets::dymo
