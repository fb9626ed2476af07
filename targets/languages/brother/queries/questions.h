#pragma once

#include <memory>

#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"
#include "targets/backend/status.h"
#include "targets/languages/brother/facts/model.h"

/// All that the printer says comes from ESC i S: its model, its roll and its troubles. An ESC/POS printer takes those
/// bytes for a cut, so they are never sent unless this language was asked for.
namespace platen::targets::brother {

Identification identify(Conversation& conversation, const KnownModels& models);

Media ask_media(Conversation& conversation, const Model& model);

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation);

}  // namespace platen::targets::brother
