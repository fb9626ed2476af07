#pragma once

#include <memory>

#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"
#include "targets/backend/responder.h"
#include "targets/backend/status.h"
#include "targets/languages/dymo/facts/model.h"

/// Both ends of ESC A, whose answer is one byte.
namespace platen::targets::dymo {

/// The answer shows that a LabelWriter is there, but not which: every model is a candidate, unless the user has
/// profiles of their own.
Identification identify(Conversation& conversation, const KnownModels& models);

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation);

/// It points to `model`.
std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options);

}  // namespace platen::targets::dymo
