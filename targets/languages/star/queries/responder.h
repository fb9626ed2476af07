#pragma once

#include <memory>

#include "targets/backend/responder.h"
#include "targets/languages/star/facts/model.h"

namespace platen::targets::star {

/// With `noise`, it answers as a unit on a network does, and amid flow control.
std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options);

}  // namespace platen::targets::star
