#pragma once

#include <memory>

#include "targets/backend/encoder.h"
#include "targets/languages/epl2/facts/model.h"

namespace platen::targets::epl2 {

/// It points to `model`.
std::unique_ptr<Encoder> make_encoder(const Model& model, EncodeOptions options);

}  // namespace platen::targets::epl2
