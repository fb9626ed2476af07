#pragma once

#include <memory>

#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"
#include "targets/backend/responder.h"
#include "targets/backend/status.h"
#include "targets/languages/tspl/facts/model.h"

namespace platen::targets::tspl {

/// Asks ESC ! ?, which is answered with one byte. An open head on a paused printer gives the byte of XON or XOFF, which
/// cannot be told from flow control, and so counts as no answer.
std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model);

/// Asks ~!T. A printer answers with its model's name, and only while it is ready.
Identification identify(Conversation& conversation, const KnownModels& models);

/// Answers those two. It points to `model`.
std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options);

}  // namespace platen::targets::tspl
