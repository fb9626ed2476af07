#pragma once

#include <string_view>

namespace platen::fuzz {

/// The bytes of one connection to the print server, up to the call that it would carry out.
bool read_request(std::string_view bytes);

}  // namespace platen::fuzz
