#include "targets/languages/tspl/facts/model.h"

#include <algorithm>
#include <utility>

namespace platen::targets::tspl {

std::vector<FactField> fields_of(Model& model) {
  std::vector<FactField> own{
      plain_fact("label.size_in_dots", model.size_in_dots, "Whether SIZE is given in dots rather than millimetres"),
      plain_fact("graphics.pieces", model.takes_pieces, "Whether a label may have several BITMAPs, and BAR and ERASE"),
      plain_fact("graphics.stored_bytes", model.stored_bytes, "Bytes of pictures that a job may keep in its RAM", 0,
                 16 << 20),
      plain_fact("status.answers", model.answers_status, "Whether it is asked for its status, with ESC ! ?"),
      plain_fact("identity.names", model.names, "What it calls itself in answer to ~!T"),
  };
  return label::fields_of(model, {.rows = 32000, .darkness = 15, .speed = 18}, std::move(own));
}

void check_consistency(const Model& model, const FactChecker& checker) {
  constexpr double kFinestInTenths = 9;
  label::check_consistency(model, checker, "TSPL");
  checker.require(
      model.size_in_dots || std::max(model.pitch.x_dots_per_mm, model.pitch.y_dots_per_mm) <= kFinestInTenths,
      {"pitch.x_dots_per_mm", "pitch.y_dots_per_mm", "label.size_in_dots"},
      "tenths of a millimetre cannot give a label's size to the dot on so fine a head",
      "add label.size_in_dots = true");
  checker.require(model.takes_pieces || model.stored_bytes == 0, {"graphics.pieces", "graphics.stored_bytes"},
                  "a stored picture is a piece of a label, so 'graphics.stored_bytes' needs 'graphics.pieces'",
                  "set graphics.stored_bytes = 0");
}

}  // namespace platen::targets::tspl
