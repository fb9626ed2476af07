#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/label_stock.h"
#include "targets/profile/fact_fields.h"

/// The fact `label.stocks`, each item of which is also a paper that can be asked for.
namespace platen::targets {

/// The paper of such a model when none is named: each document's size then chooses its stock.
inline constexpr std::string_view kChosenBySize = "auto";
inline constexpr std::string_view kStocksKey = "label.stocks";

FactField stocks_fact(std::vector<LabelStock>& stocks);

/// Null if there is none of that name.
const LabelStock* find_stock(std::span<const LabelStock> stocks, std::string_view name);

}  // namespace platen::targets
