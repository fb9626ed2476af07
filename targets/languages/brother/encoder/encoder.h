#pragma once

#include <memory>

#include "targets/backend/encoder.h"
#include "targets/languages/brother/facts/model.h"

namespace platen::targets::brother {

/// The language leaves little to plan: every row is sent, across the whole head. The last page of a job has a print
/// command of its own, and a run cannot know whether it is the last, so to the printer each run is a job. It points to
/// `model`.
std::unique_ptr<Encoder> make_encoder(const Model& model);

}  // namespace platen::targets::brother
