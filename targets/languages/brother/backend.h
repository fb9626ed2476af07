#pragma once

#include <memory>

#include "targets/languages/brother/facts/model.h"
#include "targets/profile/profile.h"

namespace platen::targets::brother {

std::shared_ptr<const Backend> make_backend(std::shared_ptr<const Model> model);

/// The facts of a profile in this language.
const Model& model_of(const Profile& profile);

}  // namespace platen::targets::brother
