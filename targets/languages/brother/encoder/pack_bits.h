#pragma once

#include <string>
#include <string_view>

namespace platen::targets::brother {

/// `row` in TIFF's PackBits, with no header of 128. A row that would grow is all literals, as Brother asks.
std::string pack_bits(std::string_view row);

}  // namespace platen::targets::brother
