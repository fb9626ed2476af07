#pragma once

#include <memory>

#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"
#include "targets/backend/responder.h"
#include "targets/backend/status.h"
#include "targets/languages/epl2/facts/model.h"

/// All three use ^ee, which is answered with two digits on a line, over USB and serial links.
namespace platen::targets::epl2 {

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model);

/// An answer shows that the printer takes EPL2, but not which model it is.
Identification identify(Conversation& conversation, const KnownModels& models);

std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options);

}  // namespace platen::targets::epl2
