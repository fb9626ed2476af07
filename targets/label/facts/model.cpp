#include "targets/label/facts/model.h"

#include <fmt/format.h>

#include <utility>

namespace platen::targets::label {

std::vector<FactField> fields_of(Model& model, Ranges most, std::vector<FactField> own) {
  LabelControls& controls = model.controls;
  own.insert(own.begin(),
             {
                 plain_fact("label.longest_rows", model.longest_label, "Rows of the longest label that it is sent", 100,
                            most.rows),
                 plain_fact("label.darkness", controls.darkness, "The least and the most that --darkness may be", 0,
                            most.darkness),
                 plain_fact("label.speeds", controls.speeds, "What --speed may be, in inches a second", 1, most.speed),
                 spelled_list<Choice<Sensing, kSensings>>("label.sensings", controls.sensings, "What --sensing may be"),
                 spelled_list<Choice<Finish, kFinishes>>("label.finishes", controls.finishes, "What --finish may be"),
             });
  return own;
}

void check_consistency(const Model& model, const FactChecker& checker, std::string_view language) {
  if (!model.label_sensor) {
    checker.fail({"label.sensor"}, fmt::format("a printer that takes {} needs 'label.sensor' to be true", language),
                 "it prints whole labels, even on continuous stock");
  }
  if (model.cutter_fitted) {
    checker.fail({"cutter.fitted"},
                 fmt::format("Platen sends no cuts in {}, so 'cutter.fitted' must be false", language),
                 "--finish cut sets the printer to cut after each label");
  }
  const std::vector<int>& darkness = model.controls.darkness;
  checker.require(darkness.empty() || (darkness.size() == 2 && darkness[0] <= darkness[1]), {"label.darkness"},
                  "'label.darkness' must be the least and the most, or empty", "write it as [0, 15]");
}

Capabilities capabilities_of(const Model& model, std::vector<std::string_view> methods) {
  Capabilities capabilities;
  capabilities.places_labels = true;
  capabilities.longest_label = model.longest_label;
  capabilities.label_controls = model.controls;
  capabilities.counts_copies = true;
  capabilities.methods = std::move(methods);
  return capabilities;
}

}  // namespace platen::targets::label
