#include "platen/target.hpp"

#include <algorithm>

#include "api/internals.h"
#include "core/diagnostics.h"
#include "targets/backend/backend.h"
#include "targets/languages/registry.h"

namespace platen {

std::vector<std::string> target_ids() { return targets::model_ids(); }

std::optional<std::vector<std::string>> target_group(std::string_view name) { return targets::models_of_group(name); }

std::vector<PrinterLanguage> printer_languages() {
  std::vector<PrinterLanguage> all;
  for (const targets::Language* language : targets::languages())
    all.push_back({language->name(), language->fallback_advice});
  return all;
}

bool looks_like_program(std::string_view file_name, std::string_view bytes) {
  const auto ends_name = [&](std::string_view extension) { return file_name.ends_with(extension); };
  return std::ranges::any_of(targets::languages(), [&](const targets::Language* language) {
    return std::ranges::any_of(language->extensions, ends_name) || language->recognises(bytes);
  });
}

std::optional<Diagnostic> set_label_option(LabelOptions& options, std::string_view name, std::string_view text) {
  return error_of([&] { targets::set_label_option(options, name, text); });
}

std::vector<std::pair<std::string, std::string>> label_option_texts(const LabelOptions& options) {
  return targets::label_option_texts(options);
}

const std::string& Target::id() const { return profile_->id; }
const std::string& Target::maker() const { return profile_->maker; }
const std::string& Target::model() const { return profile_->model; }
std::string_view Target::language() const { return profile_->language(); }

int Target::width_dots() const { return profile_->width_dots; }
double Target::x_dots_per_mm() const { return profile_->pitch.x_dots_per_mm; }
double Target::y_dots_per_mm() const { return profile_->pitch.y_dots_per_mm; }

const std::string& Target::paper() const { return profile_->paper; }
const std::vector<std::string>& Target::papers() const { return profile_->papers; }

int Target::inks() const { return profile_->capabilities.inks; }
bool Target::has_cutter() const { return profile_->cutter_fitted; }
bool Target::has_label_sensor() const { return profile_->label_sensor; }
bool Target::may_take_labels() const { return profile_->label_sensor || profile_->capabilities.may_have_label_sensor; }
bool Target::stores_pictures() const { return profile_->backend->picture_store() != nullptr; }
const std::vector<std::string_view>& Target::methods() const { return profile_->capabilities.methods; }

std::optional<Diagnostic> Target::check(const LabelOptions& options) const {
  return error_of([&] { targets::check_label_options(options, profile_->capabilities.label_controls, id()); });
}

const std::vector<Fact>& Target::facts() const { return profile_->facts; }

}  // namespace platen
