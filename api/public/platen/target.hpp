#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "platen/diagnostic.h"
#include "platen/facts.hpp"
#include "platen/label_options.hpp"

namespace platen {

namespace targets {
struct Profile;
}

/// The ids of the built-in printer models, sorted.
std::vector<std::string> target_ids();

/// Those that a name such as "all", "every" or a language's stands for; nothing if it is no group's name.
std::optional<std::vector<std::string>> target_group(std::string_view name);

/// Its texts last as long as the library is loaded.
struct PrinterLanguage {
  std::string_view name;
  std::string_view fallback_advice;  ///< Which models to try for a printer that cannot be identified.
};

/// The first is the default.
std::vector<PrinterLanguage> printer_languages();

/// Whether a file looks like finished bytes in one of those languages, by its name or else by its content.
bool looks_like_program(std::string_view file_name, std::string_view bytes);

/// Sets the option "darkness", "speed", "sensing" or "finish" from its text, as the flag of that name does. Gives the
/// error if there is no such option, or no model could take the text.
std::optional<Diagnostic> set_label_option(LabelOptions& options, std::string_view name, std::string_view text);
/// The names and texts of the options that are set.
std::vector<std::pair<std::string, std::string>> label_option_texts(const LabelOptions& options);

/// A printer model, from `Workspace::load_target`. Cheap to copy, and safe to share between threads.
class Target {
 public:
  const std::string& id() const;
  const std::string& maker() const;
  const std::string& model() const;
  std::string_view language() const;

  int width_dots() const;
  double x_dots_per_mm() const;
  double y_dots_per_mm() const;

  /// The paper that it was loaded for, such as "80", which may be empty; and all that it takes, sorted.
  const std::string& paper() const;
  const std::vector<std::string>& papers() const;

  /// 2 if it prints red as well as black.
  int inks() const;
  bool has_cutter() const;
  bool has_label_sensor() const;
  /// It has a label sensor, or some units of the model do.
  bool may_take_labels() const;
  /// It keeps pictures for good: see PrintJob::storing.
  bool stores_pictures() const;
  /// The ways in which it prints dots, the most compact first, such as "tiles" and "bands".
  const std::vector<std::string_view>& methods() const;

  /// The error that compiling would give if the model cannot do all that `options` ask.
  std::optional<Diagnostic> check(const LabelOptions& options) const;

  /// Every fact that its profile could state, with the evidence.
  const std::vector<Fact>& facts() const;

 private:
  friend struct Internals;
  explicit Target(std::shared_ptr<const targets::Profile> profile) : profile_(std::move(profile)) {}

  std::shared_ptr<const targets::Profile> profile_;
};

}  // namespace platen
