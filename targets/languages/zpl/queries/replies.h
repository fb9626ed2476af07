#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "targets/backend/conversation.h"

namespace platen::targets::zpl {

inline constexpr char kStartOfText = 0x02;
inline constexpr char kEndOfText = 0x03;

/// The next text that stands between STX and ETX, if it is complete by `deadline`. Flow control, whatever stands
/// between texts, and a text of more than 1024 bytes are dropped.
std::optional<std::string> next_reply(Conversation& conversation, Deadline deadline);

/// Those that `separator` divides `reply` into, without spaces at their ends.
std::vector<std::string_view> parts_of(std::string_view reply, char separator = ',');

}  // namespace platen::targets::zpl
