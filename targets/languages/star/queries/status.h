#pragma once

#include <memory>

#include "targets/backend/conversation.h"
#include "targets/backend/status.h"
#include "targets/languages/star/facts/model.h"

namespace platen::targets::star {

/// ESC ACK SOH gives the conditions. A mark is ETB, whose count comes back in the same frame.
std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model);

}  // namespace platen::targets::star
