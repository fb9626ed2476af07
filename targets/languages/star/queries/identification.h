#pragma once

#include "targets/backend/conversation.h"
#include "targets/backend/identification.h"

// Only Graphic Mode is known to have the query for a model's name; Line Mode would print part of it. Their status
// frames look alike, so the two are first told apart by how they read `ESC l 17`. A model with lines takes 17 as the
// margin, which is then set back. Graphic Mode has no such command, drops the pair, and obeys 17 as ETB, which raises
// the counter in its status. Unless that is seen, the name is not asked for, so a wrong guess about either prints
// nothing.

namespace platen::targets::star {

Identification identify(Conversation& conversation, const KnownModels& models);

}  // namespace platen::targets::star
