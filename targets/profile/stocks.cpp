#include "targets/profile/stocks.h"

#include <fmt/format.h>

#include <algorithm>

#include "targets/profile/format.h"

namespace platen::targets {
namespace {

constexpr int kMostMillimetres = 2000;
constexpr int kMostRows = 30'000;

/// Takes `mark` and the number after it off the end of `text`. 0 if there is no mark, and -1 if no number follows it.
int take_last(std::string_view& text, char mark) {
  const std::size_t at = text.rfind(mark);
  if (at == std::string_view::npos) return 0;
  const int number = whole_number(text.substr(at + 1));
  text = text.substr(0, at);
  return number;
}

/// "NAME WIDTH[xROWS][+OFFSET]". The name gives the millimetres: "62", "62red", "29x90", or "d24" for round labels.
struct StockSpelling {
  static std::string spell(const LabelStock& stock) {
    return fmt::format("{} {}{}{}", stock.name, stock.width, stock.rows > 0 ? fmt::format("x{}", stock.rows) : "",
                       stock.offset > 0 ? fmt::format("+{}", stock.offset) : "");
  }

  static LabelStock parse(const std::string& text) {
    std::string_view size = text;
    LabelStock stock;
    stock.offset = take_last(size, '+');
    std::string_view name = size.substr(0, size.find(' '));
    size.remove_prefix(std::min(name.size() + 1, size.size()));
    stock.name = name;
    stock.rows = take_last(size, 'x');
    stock.width = whole_number(size);

    stock.inks = name.ends_with("red") ? 2 : 1;
    if (stock.inks == 2) name.remove_suffix(3);
    const bool is_round = name.starts_with('d');
    stock.length_mm = is_round ? whole_number(name.substr(1)) : take_last(name, 'x');
    stock.width_mm = is_round ? stock.length_mm : whole_number(name);

    const auto within = [](int value, int least, int most) { return value >= least && value <= most; };
    if (within(stock.width_mm, 1, kMostMillimetres) && within(stock.length_mm, 0, kMostMillimetres) &&
        within(stock.width, 8, kWidestHead) && within(stock.offset, 0, kWidestHead) &&
        within(stock.rows, 0, kMostRows) && stock.is_die_cut() == (stock.rows > 0)) {
      return stock;
    }
    throw BadFactText{text,
                      fmt::format("'{}' is not a stock", text),
                      {R"(write its millimetres and then the dots that can be printed: "29x90 306x991", or "62 696")"}};
  }
};

}  // namespace

FactField stocks_fact(std::vector<LabelStock>& stocks) {
  return spelled_list<StockSpelling>(kStocksKey, stocks,
                                     "The rolls that it takes: millimetres, the dots that can be printed, +offset");
}

const LabelStock* find_stock(std::span<const LabelStock> stocks, std::string_view name) {
  const auto found = std::ranges::find(stocks, name, &LabelStock::name);
  return found == stocks.end() ? nullptr : &*found;
}

}  // namespace platen::targets
