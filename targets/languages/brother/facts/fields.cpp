#include "targets/languages/brother/facts/fields.h"

#include <fmt/format.h>

#include <algorithm>

#include "targets/profile/stocks.h"

namespace platen::targets::brother {
namespace {

/// In the order of the enumeration.
constexpr std::string_view kFeatures[] = {"ESC i a", "ESC i K", "M"};
/// The print information has one byte for a width and one for a length.
constexpr int kMostMillimetres = 255;

void check_stock(const Model& model, const LabelStock& stock, const FactChecker& checker) {
  const auto require = [&](bool holds, FactChecker::Keys keys, std::string_view fault) {
    if (!holds) checker.fail(keys, fmt::format("the stock '{}' {}", stock.name, fault), {});
  };
  require(model.stock_offset + stock.offset + stock.width <= 8 * model.row_bytes,
          {kStocksKey, "raster.row_bytes", "raster.stock_offset"}, "reaches past the head");
  require(std::max(stock.width_mm, stock.length_mm) <= kMostMillimetres, {kStocksKey}, "is larger than 255 mm");
  require(stock.rows <= model.longest_tape, {kStocksKey, "label.longest_rows"}, "has more rows than a page may");
  require(stock.width <= widest_tape(model.stocks)->width, {kStocksKey}, "is wider than every tape");
  require(stock.inks == 1 || model.has(Feature::ExpandedMode), {kStocksKey, "commands"}, "needs the command ESC i K");
  const auto is_told_alike = [&](const LabelStock& other) {
    return other.width_mm == stock.width_mm && other.length_mm == stock.length_mm && other.inks == stock.inks;
  };
  require(std::ranges::count_if(model.stocks, is_told_alike) == 1, {kStocksKey},
          "has the size of another, so a job could not tell them apart");
}

}  // namespace

std::vector<FactField> fields_of(Model& model) {
  return {
      stocks_fact(model.stocks),
      plain_fact("label.shortest_rows", model.shortest_tape, "Rows of the shortest piece of tape", 1, 1000),
      plain_fact("label.longest_rows", model.longest_tape, "Rows of the longest piece of tape", 1000, 100'000),
      spelled_list<Choice<Feature, kFeatures>>("commands", model.features,
                                               "Those that it has, of the ones that some lack"),
      plain_fact("raster.row_bytes", model.row_bytes, "Bytes in a row of the whole head", 16, 250),
      plain_fact("raster.stock_offset", model.stock_offset, "Dots that are added to each stock's offset", 0, 2000),
      plain_fact("raster.flush_bytes", model.flush_bytes, "Zeros that end a broken job before this one", 200, 1000),
      plain_fact("identity.series", model.series, "Byte 3 of its status, or -1", -1, 255),
      plain_fact("identity.model_id", model.model_id, "Byte 4 of its status, or -1", -1, 255),
  };
}

void check_consistency(const Model& model, const FactChecker& checker) {
  checker.require(model.label_sensor, {"label.sensor"}, "a Brother QL printer needs 'label.sensor' to be true",
                  "it prints whole pages, even on tape; inherits = \"brother-ql-500\" says so");
  const LabelStock* tape = widest_tape(model.stocks);
  checker.require(tape != nullptr && tape->inks == 1, {kStocksKey},
                  "the widest tape of 'label.stocks' must be a plain one", "list one, such as \"62 696+12\"");
  checker.require(std::ranges::count(model.stocks, model.width_dots, &LabelStock::width) > 0,
                  {"width_dots", kStocksKey}, "'width_dots' must be that of the widest tape");
  for (const LabelStock& stock : model.stocks) check_stock(model, stock, checker);
}

}  // namespace platen::targets::brother
