// Star's own language, in its four dialects: Graphic Mode, Line Mode, StarPRNT and that of the impact models. They are
// one language here because they share their status, their drawer and buzzer, and most of their other commands.

#include "targets/backend/language.h"

#include <algorithm>

#include "targets/languages/star/backend.h"
#include "targets/languages/star/calibration.h"
#include "targets/languages/star/facts/fields.h"
#include "targets/languages/star/planner/planner.h"
#include "targets/languages/star/planner/real_time.h"
#include "targets/languages/star/queries/identification.h"
#include "targets/languages/star/queries/replies.h"

namespace platen {
std::span<const EmbeddedFile> star_model_files();
}

namespace platen::targets::star {
namespace {

constexpr int kPulseStepMs = 10;
constexpr int kMostBeeps = 20;

std::vector<std::string_view> methods_of(const Model& model) {
  std::vector<std::string_view> methods;
  if (model.tile_slots > 0) methods.emplace_back("tiles");
  if (model.strips) methods.emplace_back("strips");
  if (model.has_raster_mode()) methods.emplace_back("raster rows");
  if (model.dialect == Dialect::StarPrnt) methods.emplace_back("bands");
  return methods;
}

Capabilities capabilities_of(const Model& model) {
  // Graphic Mode can feed to a tear bar as to a blade, so there a cut stays in the sheet even with no cutter.
  const bool ends_pieces = model.cutter_fitted || !model.has_lines();
  Capabilities capabilities{
      .inks = model.red ? 2 : 1,
      .impact = model.is_impact(),
      .resident_font = resident_font_of(model),
      .partial_cut = ends_pieces,
      .full_cut = model.cutter_fitted,
      .rows_before_cut = ends_pieces ? 0 : to_dots(model.tear_bar_mm * model.pitch.y_dots_per_mm),
      .longest_pulse_ms = model.drawer == Drawer::None ? 0 : 127 * kPulseStepMs,
      .pulse_step_ms = kPulseStepMs,
      .fixed_pulse_ms = {model.drawer == Drawer::Fixed ? kUsualPulseMs : 0,
                         model.drawer == Drawer::None ? 0 : kUsualPulseMs},
      .most_beeps = model.buzzer_terminal > 0 ? kMostBeeps : 0,
      .methods = methods_of(model),
  };
  if (model.dialect == Dialect::StarPrnt) {
    capabilities.make_printable = [](Planes& dots, int top, int bottom) {
      return Repairs{.moved_dots = move_real_time_dots(dots.black(), top, bottom)};
    };
  }
  return capabilities;
}

class Draft final : public ModelDraft {
 public:
  Hardware& hardware() override { return *model_; }
  std::vector<FactField> fields() override { return fields_of(*model_); }
  void check(const FactChecker& checker) const override { check_consistency(*model_, checker); }
  void keep_plainest() override { star::keep_plainest(*model_); }

  void finish(Profile& profile) override {
    profile.capabilities = capabilities_of(*model_);
    profile.backend = make_backend(model_);
  }

 private:
  std::shared_ptr<Model> model_ = std::make_shared<Model>();
};

/// Near the start, before a picture's data could spell one by chance, a command that only Star has.
bool recognises(std::string_view bytes) {
  constexpr std::string_view kOwn[] = {"\033*rA",     "\033*rR",     "\033\035",    "\033\036",
                                       "\033@\0330",  "\033@\033I",  "\033@\033X",  "\033U1\033K",
                                       "\033U1\0334", "\033U0\033 ", "\033U1\033 ", "\033@\033\007"};
  const std::string_view start = bytes.substr(0, 16);
  return std::ranges::any_of(kOwn, [&](std::string_view own) { return start.find(own) != std::string_view::npos; });
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"receipt"};
  static constexpr std::string_view kExtensions[] = {".bin", ".prn"};
  static const Language kLanguage{
      .profiles = {"star", star_model_files, [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .extensions = kExtensions,
      .recognises = recognises,
      .identify = identify,
      .fallback_advice = "a Star that never answers is most likely star-tsp143",
      .calibration = &calibration(),
      .greeting = {kStatusQuery,
                   [](std::string_view reply) { return reply.size() >= kShortestFrame && starts_like_frame(reply); }},
  };
  return kLanguage;
}

}  // namespace platen::targets::star
