#pragma once

#include <string>
#include <string_view>

#include "platen/authoring.hpp"

/// Files as an editor reads and writes them: see platen/editing.hpp. Both throw Error.
namespace platen::front {

FileText decode_file(std::string_view bytes, std::string_view stated_encoding);
std::string encode_file(std::string_view text, std::string_view earlier, std::string_view stated_encoding);

}  // namespace platen::front
