#include "layout/symbol/retail.h"

namespace platen::layout {
namespace {

RetailCaption main_caption(Symbology type, std::string_view text) {
  constexpr int kBeforeBars = -kRetailDigitModules - 1;
  const auto digits = [&](std::size_t from, std::size_t count, int first) {
    return RetailCaption::Digits{std::string(text.substr(from, count)), first};
  };
  switch (type) {
    case Symbology::Ean8: return {{digits(0, 4, 3), digits(4, 4, 36)}, {{0, 3}, {31, 36}, {64, 67}}};
    case Symbology::UpcA:
      return {{digits(0, 1, kBeforeBars), digits(1, 5, 10), digits(6, 5, 50), digits(11, 1, 96)},
              {{0, 10}, {45, 50}, {85, 95}}};
    case Symbology::UpcE: return {{digits(0, 1, kBeforeBars), digits(1, 6, 3), digits(7, 1, 51)}, {{0, 3}, {45, 51}}};
    default: return {{digits(0, 1, kBeforeBars), digits(1, 6, 3), digits(7, 6, 50)}, {{0, 3}, {45, 50}, {92, 95}}};
  }
}

}  // namespace

bool is_retail(Symbology type) {
  return type == Symbology::Ean13 || type == Symbology::Ean8 || type == Symbology::UpcA || type == Symbology::UpcE;
}

RetailCaption retail_caption(Symbology type, std::string_view text, int modules) {
  RetailCaption caption = main_caption(type, text);
  const std::size_t plus = text.find('+');
  if (plus == std::string_view::npos) return caption;
  const int count = static_cast<int>(text.size() - plus - 1);
  const int width = 2 + count * (kRetailDigitModules + 2);  // A guard of 4, and 2 between each two digits.
  caption.add_on_bars = {modules - width, modules};
  caption.add_on = {std::string(text.substr(plus + 1)), modules - (width + count * kRetailDigitModules) / 2};
  caption.long_bars.push_back(caption.add_on_bars);
  return caption;
}

}  // namespace platen::layout
