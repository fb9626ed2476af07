#pragma once

#include <string_view>

namespace platen::fuzz {

/// Gives any bytes to one of the parsers, and returns whether it accepted them. Anything that it throws is a bug.
using Entry = bool (*)(std::string_view bytes);

/// By the name of its folder in tests/fuzz/inputs; null for any other name.
Entry entry_named(std::string_view name);

}  // namespace platen::fuzz
