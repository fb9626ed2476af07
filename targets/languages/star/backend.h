#pragma once

#include <memory>

#include "targets/languages/star/facts/model.h"
#include "targets/profile/profile.h"

namespace platen::targets::star {

std::shared_ptr<const Backend> make_backend(std::shared_ptr<const Model> model);

/// The facts of a profile in this language.
const Model& model_of(const Profile& profile);

}  // namespace platen::targets::star
