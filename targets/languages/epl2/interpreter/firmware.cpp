// The table of commands, and the making of a label.

#include "targets/languages/epl2/interpreter/firmware.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "targets/languages/epl2/interpreter/interpreter.h"

namespace platen::targets::epl2::interpreter {
namespace {

using label::kLargestPlace;

constexpr int kMostLabels = 65535;

}  // namespace

std::span<const Firmware::Rule> Firmware::rules() {
  static constexpr Rule kRules[] = {
      {"LO", "black rectangle", Use::Safe, &Firmware::black_line},
      {"GW", "graphic", Use::Safe, &Firmware::graphic},
      {"N", "clear the image", Use::Safe, &Firmware::clear},
      {"P", "print", Use::Safe, &Firmware::print},
      {"q", "label width", Use::Safe, &Firmware::set_width},
      {"Q", "label length and gap", Use::Safe, &Firmware::set_length},
      {"D", "darkness", Use::Safe, &Firmware::set_density},
      {"S", "speed", Use::Safe, &Firmware::set_speed},
      {"O", "hardware options", Use::Safe, &Firmware::set_options},
      {"LW", "white rectangle", Use::Foreign, &Firmware::white_line},
      {"LE", "reverse a rectangle", Use::Foreign, &Firmware::flipping_line},
      {"X", "frame", Use::Foreign, &Firmware::box},
      {"R", "origin", Use::Foreign, &Firmware::set_reference},
      {"ZT", "print from the top", Use::Foreign, &Firmware::print_from_top},
      {"ZB", "print from the bottom", Use::Foreign, &Firmware::print_from_bottom},
      {"A", "text", Use::Foreign, &Firmware::own_drawing},
      {"B", "barcode", Use::Foreign, &Firmware::own_drawing},
      {"b", "2D barcode", Use::Foreign, &Firmware::own_drawing},
      {"LS", "diagonal line", Use::Foreign, &Firmware::own_drawing},
      {"GG", "draw a stored graphic", Use::Foreign, &Firmware::own_drawing},
      {"GM", "store a graphic", Use::Foreign},
      {"GK", "delete a graphic", Use::Foreign},
      {"I", "character set", Use::Foreign},
      {"JF", "feed back before a label", Use::Foreign},
      {"JB", "do not feed back", Use::Foreign},
      {"C", "cut now", Use::Foreign},
      {"^ee", "ask for its status", Use::Foreign},
      {";", "comment", Use::Foreign},
  };
  return kRules;
}

/// A name runs straight into its parameters, so other words are told from commands by what follows the name.
const Firmware::Rule* Firmware::rule_for(std::string_view text) {
  const auto found = std::ranges::find_if(rules(), [&](const Rule& rule) {
    if (!text.starts_with(rule.name)) return false;
    const std::string_view rest = label::trimmed(text.substr(rule.name.size()));
    if (rule.name == "O") return rest.find_first_not_of("CDPLSFbdfipr0123456789,") == std::string_view::npos;
    return rest.empty() || rule.name == ";" || rest[0] == '"' || (rest[0] >= '0' && rest[0] <= '9');
  });
  return found == rules().end() ? nullptr : &*found;
}

DecodedCommand Firmware::describe(std::string_view program, std::size_t offset) {
  const label::Line next = label::line_at(syntax(), program, offset);
  if (label::trimmed(next.text).empty()) return {.name = "text", .description = "an empty line"};
  const Rule* rule = rule_for(next.text);
  if (rule == nullptr) return {.name = "unknown", .description = label::excerpt(next.text)};
  std::string description(rule->meaning);
  if (next.text.size() > rule->name.size()) description += ": " + label::excerpt(next.text.substr(rule->name.size()));
  if (!next.data.empty()) description += fmt::format(" {} bytes of data", next.data.size());
  return {.name = rule->name, .description = description};
}

void Firmware::obey(std::string_view program, std::size_t& offset) {
  line_ = label::line_at(syntax(), program, offset);
  const bool is_first = offset == 0;
  offset = line_.end;
  if (label::trimmed(line_.text).empty()) return;
  if (is_first) judge_.refuse_if_strict("the job does not start with LF, so it may continue another's last line");
  const Rule* rule = rule_for(line_.text);
  if (rule == nullptr) return judge_.fault("this is not a command that Platen reads");
  if (rule->use == Use::Foreign) judge_.refuse_if_strict("{} is not among the commands that are safe", rule->name);
  if (!line_.is_whole) return judge_.fault("the program ends inside this command, so the printer waits for the rest");
  if (line_.ending != label::LineEnd::Lf) judge_.refuse_if_strict("the command does not end with LF alone");
  if (rule->obey == nullptr) return;
  Parameters parameters(label::trimmed(line_.text.substr(rule->name.size())));
  (this->*rule->obey)(parameters);
  if (!parameters.rest().empty()) judge_.refuse_if_strict("{} has a parameter too many", rule->name);
}

void Firmware::finish() {
  if (is_drawn_) judge_.fault("the last label has no P, so it is not printed");
}

void Firmware::clear(Parameters& /*none*/) {
  if (canvas_.shape.width == 0 || !has_length_) {
    judge_.refuse_if_strict("no {} comes before this label, so it depends on the job before", has_length_ ? "q" : "Q");
  }
  if (is_drawn_) judge_.refuse_if_strict("what has been drawn is cleared without being printed");
  canvas_.clear();
  is_cleared_ = true;
  is_drawn_ = has_graphic_ = false;
}

/// Graphics are lost once they are printed. All else stays, which is shown only where there was no graphic.
void Firmware::print(Parameters& parameters) {
  const std::int64_t sets = parameters.number(judge_, "the number of sets", 1, kMostLabels, 1);
  const int copies = parameters.number(judge_, "the number of copies", 1, kMostLabels, 1);
  if (!is_cleared_) judge_.refuse_if_strict("no N comes before this label");
  is_cleared_ = is_drawn_ = false;
  canvas_.print(sets * copies, line_.end);
  if (has_graphic_) canvas_.clear();
  has_graphic_ = false;
}

/// The corner that every drawing command starts with.
Rect Firmware::place(Parameters& parameters) {
  if (!is_cleared_) judge_.refuse_if_strict("no N comes before this drawing");
  is_drawn_ = true;
  const int x = parameters.number(judge_, "x", 0, kLargestPlace);
  const int y = parameters.number(judge_, "y", 0, kLargestPlace);
  return {reference_x_ + x, reference_y_ + y, 0, 0};
}

Rect Firmware::rectangle(Parameters& parameters) {
  Rect area = place(parameters);
  area.width = parameters.number(judge_, "the width", 1, kLargestPlace);
  area.height = parameters.number(judge_, "the height", 1, kLargestPlace);
  return area;
}

void Firmware::graphic(Parameters& parameters) {
  const Rect area = rectangle(parameters);
  if (line_.data.empty()) return judge_.fault("the graphic has no data");
  has_graphic_ = true;
  canvas_.draw(label::from_negative(line_.data, area.width), area.x, area.y, Ink::Black);
}

void Firmware::line(Parameters& parameters, Ink ink) {
  if (has_graphic_) judge_.refuse_if_strict("the graphic before this rectangle may be drawn after it");
  canvas_.fill(rectangle(parameters), ink);
}

void Firmware::box(Parameters& parameters) {
  const Rect from = place(parameters);
  const int border = parameters.number(judge_, "the border", 1, kLargestPlace);
  const Rect to = place(parameters);
  canvas_.frame({std::min(from.x, to.x), std::min(from.y, to.y), std::abs(to.x - from.x), std::abs(to.y - from.y)},
                border, Ink::Black);
}

void Firmware::own_drawing(Parameters& parameters) {
  judge_.fault("Platen does not draw the printer's own text, barcodes, diagonals and stored graphics");
  canvas_.reach(place(parameters).y + 1);
}

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  return std::make_unique<Firmware>(model, roll, judge, options);
}

BandMethod method_of(std::span<const DecodedCommand> commands) {
  const bool has_boxes = std::ranges::count(commands, "LO", &DecodedCommand::name) > 0;
  return {"raster", has_boxes ? "graphics (GW) and rectangles (LO)" : "graphics (GW)"};
}

}  // namespace platen::targets::epl2::interpreter
