#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "targets/backend/conversation.h"
#include "targets/backend/status.h"

namespace platen::targets::label {

/// Takes the first whole answer out of `pending`, and whatever stands before it.
using StatusReader = std::optional<Conditions> (*)(std::string& pending);

/// For a language with one status query, which is answered at once, and so tells nothing of how far a job has got.
/// `query` lasts for ever, and is empty for a model that is not asked.
std::unique_ptr<StatusProtocol> make_polled_status(Conversation& conversation, std::string_view query,
                                                   StatusReader reader);

}  // namespace platen::targets::label
