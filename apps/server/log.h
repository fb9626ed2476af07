#pragma once

#include <string_view>

#include "apps/common/json.h"

namespace platen::server {

/// One line of JSON on standard error: the time, the `event`, and the members of `facts`.
void log_event(std::string_view event, const Json& facts);

}  // namespace platen::server
