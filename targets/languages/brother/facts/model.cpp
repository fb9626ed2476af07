#include "targets/languages/brother/facts/model.h"

#include <algorithm>

namespace platen::targets::brother {

const LabelStock* Model::stock_of(int width_mm, int length_mm) const {
  const auto has_size = [&](const LabelStock& it) { return it.width_mm == width_mm && it.length_mm == length_mm; };
  if (has_size(usual_stock())) return &usual_stock();
  const auto found = std::ranges::find_if(stocks, [&](const LabelStock& it) { return has_size(it) && it.inks == 1; });
  return found == stocks.end() ? nullptr : &*found;
}

}  // namespace platen::targets::brother
