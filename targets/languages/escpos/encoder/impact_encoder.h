#pragma once

#include <memory>
#include <optional>

#include "targets/backend/encoder.h"
#include "targets/languages/escpos/facts/model.h"

namespace platen::targets::escpos {

/// For the dialect of impact heads, which has no use for the planner: its only ways to print are strips of whole dots
/// and its own font. The encoder points to `model`.
std::unique_ptr<Encoder> make_impact_encoder(const Model& model, EncodeOptions options);

/// Font A of such a model; none if its profile does not give it.
std::optional<layout::ResidentFont> impact_font_of(const Model& model);

}  // namespace platen::targets::escpos
