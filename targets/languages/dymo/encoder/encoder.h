#pragma once

#include <memory>

#include "targets/backend/encoder.h"
#include "targets/languages/dymo/facts/model.h"

namespace platen::targets::dymo {

/// It points to `model`.
std::unique_ptr<Encoder> make_encoder(const Model& model, const LabelOptions& options);

}  // namespace platen::targets::dymo
