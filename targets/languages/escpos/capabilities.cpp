#include "targets/languages/escpos/capabilities.h"

#include <algorithm>

#include "targets/languages/escpos/encoder/impact_encoder.h"
#include "targets/languages/escpos/planner/abilities.h"
#include "targets/languages/escpos/planner/printable.h"
#include "targets/languages/escpos/planner/resident_text.h"

namespace platen::targets::escpos {
namespace {

constexpr int kPulseStepMs = 2;  // ESC p counts in these, in one byte.
constexpr int kMostBeeps = 63;

std::vector<std::string_view> methods_of(const Model& model) {
  std::vector<std::string_view> methods;
  if (model.tiles.slots > 0) methods.emplace_back("tiles");
  if (model.has("ESC *")) methods.emplace_back("strips");
  if (model.has("GS v 0")) methods.emplace_back("bands");
  if (model.dialect == Dialect::CustomPlus) methods.emplace_back("dot rows");
  return methods;
}

void add_thermal(const std::shared_ptr<const Model>& model, Capabilities& capabilities) {
  const Abilities abilities(*model, {.tiles = false, .native = true});
  if (abilities.native) capabilities.resident_font = resident_font_of(abilities);
  if (model->tiles.slots > 0 && model->tiles.advance > 0) {
    capabilities.drawn_grid = layout::ResidentFont{{model->tiles.advance, model->text.fonts[0].height}, 1};
  }
  capabilities.rows_at_once = abilities.bands || abilities.dot_rows ? 1 : kStripRows;
  capabilities.make_printable = [model, abilities](Planes& dots, int top, int bottom) {
    return make_printable(dots, top, bottom, abilities);
  };
}

}  // namespace

Capabilities capabilities_of(const std::shared_ptr<const Model>& model) {
  const Cutter& cutter = model->cutter;
  const bool feeds_itself = model->cutter_fitted ? cutter.feeds_itself : model->label_sensor;
  Capabilities capabilities{
      .inks = model->colors,
      .impact = model->dialect == Dialect::Impact,
      .keeps_default_dots = true,
      .partial_cut = model->cutter_fitted && !cutter.partial.empty(),
      .full_cut = model->cutter_fitted && !cutter.full.empty(),
      .rows_before_cut = feeds_itself ? 0 : to_dots(cutter.distance_mm * model->pitch.y_dots_per_mm),
      .longest_pulse_ms = model->has("ESC p") ? 255 * kPulseStepMs : 0,
      .pulse_step_ms = kPulseStepMs,
      .most_beeps = model->buzzer != Buzzer::None ? kMostBeeps : 0,
      .may_have_label_sensor = model->identity.label_mask != 0,
      .methods = methods_of(*model),
  };
  if (capabilities.impact) {
    capabilities.resident_font = impact_font_of(*model);
  } else {
    add_thermal(model, capabilities);
  }
  return capabilities;
}

}  // namespace platen::targets::escpos
