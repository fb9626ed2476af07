#include "targets/profile/label_controls.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "core/diagnostics.h"
#include "targets/profile/fact_fields.h"

namespace platen::targets {
namespace {

std::string text_of(int number) { return std::to_string(number); }
std::string text_of(Sensing sensing) { return Choice<Sensing, kSensings>::spell(sensing); }
std::string text_of(Finish finish) { return Choice<Finish, kFinishes>::spell(finish); }
std::string text_of(std::string_view text) { return std::string(text); }

/// "a, b or c".
template <class Values>
std::string one_of(const Values& values) {
  std::string text;
  for (std::size_t index = 0; index < values.size(); ++index) {
    text += (index == 0 ? "" : index + 1 < values.size() ? ", " : " or ") + text_of(values[index]);
  }
  return text;
}

Error lacking(std::string_view model, std::string_view name) {
  return {{},
          fmt::format("{} is not known to let a job set its {}", model, name),
          {fmt::format("leave out --{}, and set it on the printer if it has such a setting", name)}};
}

template <class Value>
void check_among(const std::optional<Value>& asked, const std::vector<Value>& known, std::string_view model,
                 std::string_view name, std::string_view unit = {}) {
  if (!asked || std::ranges::count(known, *asked) > 0) return;
  if (known.empty()) throw lacking(model, name);
  throw Error({}, fmt::format("the {} of {} can be {}{}, not {}", name, model, one_of(known), unit, text_of(*asked)));
}

int number_for(std::string_view name, std::string_view text) {
  const int number = whole_number(text);
  if (number < 0) throw Error({}, fmt::format("{} takes a whole number, not '{}'", name, text));
  return number;
}

template <class Enum>
Enum choice_for(std::string_view name, std::string_view text, std::span<const std::string_view> choices) {
  const auto found = std::ranges::find(choices, text);
  if (found == choices.end()) throw Error({}, fmt::format("{} takes {}, not '{}'", name, one_of(choices), text));
  return static_cast<Enum>(found - choices.begin());
}

}  // namespace

void check_label_options(const LabelOptions& options, const LabelControls& controls, std::string_view model) {
  if (options.darkness) {
    if (controls.darkness.empty()) throw lacking(model, "darkness");
    if (*options.darkness < controls.darkness.front() || *options.darkness > controls.darkness.back()) {
      throw Error({}, fmt::format("the darkness of {} can be {} to {}, not {}", model, controls.darkness.front(),
                                  controls.darkness.back(), *options.darkness));
    }
  }
  check_among(options.speed, controls.speeds, model, "speed", " inches a second");
  check_among(options.sensing, controls.sensings, model, "sensing");
  check_among(options.finish, controls.finishes, model, "finish");
}

void set_label_option(LabelOptions& options, std::string_view name, std::string_view text) {
  if (name == "darkness") {
    options.darkness = number_for(name, text);
  } else if (name == "speed") {
    options.speed = number_for(name, text);
  } else if (name == "sensing") {
    options.sensing = choice_for<Sensing>(name, text, kSensings);
  } else if (name == "finish") {
    options.finish = choice_for<Finish>(name, text, kFinishes);
  } else {
    throw Error({}, fmt::format("there is no label option '{}'", name),
                {"the options are darkness, speed, sensing and finish"});
  }
}

std::vector<std::pair<std::string, std::string>> label_option_texts(const LabelOptions& options) {
  std::vector<std::pair<std::string, std::string>> texts;
  if (options.darkness) texts.emplace_back("darkness", text_of(*options.darkness));
  if (options.speed) texts.emplace_back("speed", text_of(*options.speed));
  if (options.sensing) texts.emplace_back("sensing", text_of(*options.sensing));
  if (options.finish) texts.emplace_back("finish", text_of(*options.finish));
  return texts;
}

}  // namespace platen::targets
