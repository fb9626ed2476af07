// The table of commands, and the frame of a format.

#include "targets/languages/zpl/interpreter/firmware.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "targets/backend/conversation.h"
#include "targets/languages/zpl/interpreter/interpreter.h"

namespace platen::targets::zpl::interpreter {
namespace {

using label::excerpt;

constexpr int kMostLabels = 99'999'999;

}  // namespace

std::span<const Firmware::Rule> Firmware::rules() {
  static constexpr Rule kRules[] = {
      {"^XA", "start a format", Use::Safe, &Firmware::start_format},
      {"^XZ", "end the format", Use::Safe, &Firmware::end_format},
      {"^FO", "field origin", Use::Safe, &Firmware::set_origin},
      {"^FS", "end the field", Use::Safe, &Firmware::end_field},
      {"^GF", "graphic", Use::Safe, &Firmware::graphic_field},
      {"^GB", "box", Use::Safe, &Firmware::graphic_box},
      {"^PQ", "quantity", Use::Safe, &Firmware::set_quantity},
      {"~DG", "store a graphic", Use::Safe, &Firmware::download_graphic},
      {"^XG", "draw a stored graphic", Use::Safe, &Firmware::recall_graphic},
      {"^ID", "delete", Use::Safe, &Firmware::delete_object},
      {"^MN", "media sensing", Use::Safe, &Firmware::set_sensing},
      {"^MM", "print mode", Use::Safe, &Firmware::set_print_mode},
      {"^MD", "relative darkness", Use::Safe, &Firmware::add_darkness},
      {"~SD", "darkness", Use::Safe, &Firmware::set_darkness},
      {"^PR", "speed", Use::Safe, &Firmware::set_speed},
      {"^PW", "print width", Use::Required, &Firmware::set_width},
      {"^LL", "label length", Use::Required, &Firmware::set_length},
      {"^LH", "label home", Use::Required, &Firmware::set_home},
      {"^PO", "print orientation", Use::Required, &Firmware::set_orientation},
      {"^PM", "mirror image", Use::Required, &Firmware::set_mirror},
      {"^LR", "reverse all fields", Use::Required, &Firmware::set_reverse},
      {"^MU", "units", Use::Required, &Firmware::set_units},
      {"^JM", "dot density", Use::Required, &Firmware::set_density},
      {"^FW", "field orientation", Use::Required, &Firmware::set_field_defaults},
      {"^MC", "clear the bitmap after a label", Use::Required, &Firmware::set_map_clear},
      {"^FT", "field origin, at its foot", Use::Foreign, &Firmware::set_foot},
      {"^FR", "reverse the field", Use::Foreign, &Firmware::reverse_field},
      {"^DF", "store the format", Use::Foreign, &Firmware::download_format},
      {"^XF", "recall a format", Use::Foreign, &Firmware::recall_format},
      {"^FD", "text or barcode data", Use::Foreign, &Firmware::field_data},
      {"^FV", "variable text or barcode data", Use::Foreign, &Firmware::field_data},
      {"^SN", "serial number", Use::Foreign, &Firmware::field_data},
      {"^GC", "circle", Use::Foreign, &Firmware::other_shape},
      {"^GD", "diagonal line", Use::Foreign, &Firmware::other_shape},
      {"^GE", "ellipse", Use::Foreign, &Firmware::other_shape},
      {"^CC", "change the caret", Use::Foreign, &Firmware::change_syntax},
      {"~CC", "change the caret", Use::Foreign, &Firmware::change_syntax},
      {"^CT", "change the tilde", Use::Foreign, &Firmware::change_syntax},
      {"~CT", "change the tilde", Use::Foreign, &Firmware::change_syntax},
      {"^CD", "change the comma", Use::Foreign, &Firmware::change_syntax},
      {"~CD", "change the comma", Use::Foreign, &Firmware::change_syntax},
      {"^FX", "comment", Use::Foreign},
      {"^FN", "field number", Use::Foreign},
      {"^FB", "text block", Use::Foreign},
      {"^FH", "escapes in text", Use::Foreign},
      {"^CF", "default font", Use::Foreign},
      {"^CI", "character set", Use::Foreign},
      {"^CW", "name a font", Use::Foreign},
      {"^BY", "barcode defaults", Use::Foreign},
      {"^A", "font", Use::Foreign},
      {"^B", "barcode", Use::Foreign},
      {"~HI", "ask what it is", Use::Foreign},
      {"~HS", "ask for its status", Use::Foreign},
      {"~HQ", "ask a question", Use::Foreign},
      {"^LS", "shift left", Use::Calibration, &Firmware::set_shift},
      {"^LT", "shift down", Use::Calibration, &Firmware::set_shift},
      {"^MT", "media type", Use::Calibration},
      {"^JU", "save or restore the settings", Use::Calibration},
  };
  return kRules;
}

/// The first that fits: ^A and ^B stand for all the names that start so.
const Firmware::Rule* Firmware::rule_for(std::string_view name) {
  const auto found = std::ranges::find_if(rules(), [&](const Rule& rule) { return name.starts_with(rule.name); });
  return found == rules().end() ? nullptr : &*found;
}

DecodedCommand Firmware::describe(std::string_view program, std::size_t offset) {
  const Command command = command_at(program, offset);
  const Rule* rule = rule_for(command.name);
  if (rule == nullptr) {
    return {.name = command.name.empty() ? "text" : "unknown",
            .description = shown(command.name) + excerpt(command.parameters)};
  }
  const std::string details = shown(command.name.substr(rule->name.size())) + excerpt(command.parameters);
  return {.name = rule->name,
          .description = fmt::format("{}{}{}", rule->meaning, details.empty() ? "" : ": ", details)};
}

void Firmware::obey(std::string_view program, std::size_t& offset) {
  const Command command = command_at(program, offset);
  const std::string_view text = program.substr(offset, command.end - offset);
  end_offset_ = offset = command.end;
  if (!format_.stored_as.empty() && command.name != "^XZ" && !command.name.starts_with('~')) {
    format_.stored_text += text;
  } else {
    obey(command);
  }
}

void Firmware::obey(const Command& command) {
  if (command.name.empty()) {
    if (command.parameters.find_first_not_of(kWhiteSpace) == std::string_view::npos) return;
    return judge_.fault("these bytes belong to no command");
  }
  const Rule* rule = rule_for(command.name);
  if (rule == nullptr) return judge_.fault("{} is not a command that Platen reads", shown(command.name));
  if (!in_format_ && command.name.starts_with('^') && command.name != "^XA" && command.name != "^FX") {
    return judge_.fault("it stands outside a format, so the printer ignores it");
  }
  if (rule->use == Use::Foreign) judge_.refuse_if_strict("{} is not among the commands that are safe", rule->name);
  if (rule->use == Use::Calibration) judge_.refuse_if_strict("{} changes the owner's calibration", rule->name);
  if (rule->use == Use::Required) stated_.insert(rule->name);
  if (rule->obey == nullptr) return;
  Parameters parameters(command.parameters);
  (this->*rule->obey)(parameters);
  if (!parameters.rest().empty()) judge_.refuse_if_strict("{} has a parameter too many", rule->name);
}

void Firmware::finish() {
  if (in_format_) judge_.fault("the last format has no ^XZ, so it is not printed");
  if (settings_.darkness && !has_plain_darkness_) judge_.refuse_if_strict("an earlier job's ^MD may add to ~SD");
  if (!stored_.empty()) judge_.refuse_if_strict("{} is left in the printer's memory", stored_.begin()->first);
}

int Firmware::number(Parameters& parameters, std::string_view what, int least, int most, std::optional<int> omitted) {
  return parameters.number(judge_, what, least, most, omitted);
}

/// The first of `choices` if it is omitted or wrong.
char Firmware::letter(Parameters& parameters, std::string_view choices) {
  const std::string text = in_capitals(parameters.text());
  if (text.size() == 1 && choices.find(text[0]) != std::string_view::npos) return text[0];
  if (!text.empty()) judge_.fault("'{}' is not one of the letters {}", excerpt(text), choices);
  return choices[0];
}

void Firmware::start_format(Parameters& /*none*/) {
  if (std::exchange(in_format_, true)) judge_.refuse_if_strict("the format before this one has no ^XZ");
}

void Firmware::end_format(Parameters& /*none*/) {
  if (format_.field.has_origin) judge_.refuse_if_strict("the last field has no ^FS");
  Format format = std::exchange(format_, {});
  in_format_ = false;
  if (!format.stored_as.empty()) store(format.stored_as, std::move(format.stored_text));
  if (canvas_.is_clear()) return;
  canvas_.print(format.quantity, end_offset_);
  canvas_.clear();
}

void Firmware::set_quantity(Parameters& parameters) {
  format_.quantity = number(parameters, "the quantity", 1, kMostLabels, 1);
}

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  return std::make_unique<Firmware>(model, roll, judge, options);
}

BandMethod method_of(std::span<const DecodedCommand> commands) {
  const auto has = [&](std::string_view name) { return std::ranges::count(commands, name, &DecodedCommand::name) > 0; };
  if (has("^XG")) return {"tiles", "a stored picture (^XG), and fields"};
  return {"raster", has("^GF") ? "graphic fields (^GF)" : "boxes (^GB)"};
}

}  // namespace platen::targets::zpl::interpreter
