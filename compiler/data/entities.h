#pragma once

#include <optional>
#include <string_view>

namespace platen::front {

/// What `name`, the part between & and ; stands for: one of XML's names, a common one of HTML, or the number of a
/// character that XML allows.
std::optional<char32_t> character_of_entity(std::string_view name);

}  // namespace platen::front
