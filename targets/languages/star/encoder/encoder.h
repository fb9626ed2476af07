#pragma once

#include <memory>

#include "targets/backend/encoder.h"
#include "targets/languages/star/facts/model.h"

namespace platen::targets::star {

/// For Graphic Mode, which has no choices to weigh.
std::unique_ptr<Encoder> make_graphic_encoder(const Model& model);

/// For the impact models.
std::unique_ptr<Encoder> make_impact_encoder(const Model& model, EncodeOptions options);

/// For Line Mode and StarPRNT.
std::unique_ptr<Encoder> make_line_encoder(const Model& model, EncodeOptions options);

}  // namespace platen::targets::star
