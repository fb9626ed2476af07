#pragma once

#include <memory>

#include "targets/backend/encoder.h"
#include "targets/languages/tspl/facts/model.h"

namespace platen::targets::tspl {

/// It points to `model`.
std::unique_ptr<Encoder> make_encoder(const Model& model, EncodeOptions options);

}  // namespace platen::targets::tspl
