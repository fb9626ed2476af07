#include "targets/profile/profile.h"

#include "targets/profile/draft.h"
#include "targets/profile/stocks.h"

namespace platen::targets {
namespace {

Draft draft_of(const Profile& profile) {
  Draft draft(*profile.format);
  for (std::size_t index = 0; index < profile.facts.size(); ++index) {
    draft.facts[index].field.write(profile.facts[index].value);
    draft.facts[index].evidence = profile.facts[index].evidence;
  }
  draft.paper = profile.paper;
  draft.papers = profile.papers;
  return draft;
}

}  // namespace

std::string_view Profile::language() const { return format->language; }

layout::Head head_of(const Profile& profile, bool native) {
  const Capabilities& capabilities = profile.capabilities;
  return {.name = profile.id,
          .width = profile.width_dots,
          .pitch = profile.pitch,
          .label_sensor = profile.label_sensor,
          .resident = native && capabilities.resident_font ? capabilities.resident_font : capabilities.drawn_grid,
          .inks = capabilities.inks,
          .places_labels = capabilities.places_labels,
          .longest_label = capabilities.longest_label,
          .keeps_default_dots = capabilities.keeps_default_dots,
          .impact = capabilities.impact,
          .stocks = capabilities.stocks,
          .is_stock_named = find_stock(capabilities.stocks, profile.paper) != nullptr};
}

Profile refitted(const Profile& profile, bool cutter_fitted, bool label_sensor) {
  Draft draft = draft_of(profile);
  draft.model->hardware().cutter_fitted = cutter_fitted;
  draft.model->hardware().label_sensor = label_sensor;
  return std::move(draft).finish(profile.id);
}

Profile plainest(const Profile& profile) {
  Draft draft = draft_of(profile);
  draft.model->keep_plainest();
  return std::move(draft).finish(profile.id);
}

}  // namespace platen::targets
