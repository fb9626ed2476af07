#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "targets/backend/conversation.h"

namespace platen::targets::star {

inline constexpr std::string_view kStatusQuery = "\x1B\x06\x01";
/// ESC RS a 0. The status may not be asked for while it is sent unasked.
inline constexpr std::string_view kAutomaticStatusOff{"\x1B\x1E\x61\x00", 4};
/// ETB. It waits for printing to end, and then raises the counter in the status.
inline constexpr std::string_view kCount = "\x17";
inline constexpr int kCounterRange = 32;
inline constexpr std::size_t kShortestFrame = 7;

/// A status frame, a model's name, or on a network both.
struct Reply {
  struct Status {
    Conditions conditions;
    std::optional<int> counter;  ///< The shortest frames have none.
  };

  std::optional<Status> status;
  std::optional<std::string> name;  ///< With its version, such as "TSP100IIIWVer1.0".
};

/// Whether `bytes` start as a status frame does.
bool starts_like_frame(std::string_view bytes);

/// The next one, if all of it comes in time. Anything else is dropped.
std::optional<Reply> next_reply(Conversation& conversation, Deadline deadline);

/// Drops what has arrived, but for the start of a reply whose end has not.
void discard_replies(Conversation& conversation);

}  // namespace platen::targets::star
