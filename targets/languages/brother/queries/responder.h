#pragma once

#include <memory>

#include "targets/backend/responder.h"
#include "targets/languages/brother/facts/model.h"

namespace platen::targets::brother {

/// Answers ESC i S, and tells unasked of each page that it prints or refuses. It holds the model's usual stock, or with
/// `options.label` die-cut labels of that width. It points to `model`.
std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options);

}  // namespace platen::targets::brother
