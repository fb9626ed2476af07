#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "targets/backend/conversation.h"
#include "targets/backend/status.h"

namespace platen::targets {

struct StatusReport {
  Conditions conditions;
  bool is_answer = true;  ///< False if it came unasked.
  bool is_busy = false;   ///< A label is under the head.
};

/// Takes the first whole report out of `pending`, and whatever stands before it.
using ReportReader = std::optional<StatusReport> (*)(std::string& pending);

/// For a language with one status query, which waits its turn in the printer's buffer. It serves as the mark too: once
/// it is answered, and the printer is then seen at rest with nothing wrong, all before it has been worked through.
/// `query` lasts for ever.
std::unique_ptr<StatusProtocol> make_queued_status(Conversation& conversation, std::string_view query,
                                                   ReportReader reader);

}  // namespace platen::targets
