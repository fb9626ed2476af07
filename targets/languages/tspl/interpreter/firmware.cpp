// The table of commands, and the frame of a label.

#include "targets/languages/tspl/interpreter/firmware.h"

#include <fmt/format.h>

#include <algorithm>

#include "targets/languages/tspl/interpreter/interpreter.h"

namespace platen::targets::tspl::interpreter {
namespace {

constexpr int kMostLabels = 999'999'999;

bool is_real_time(std::string_view text) { return text.starts_with("\x1B!") || text.starts_with("~!"); }
bool is_blank(std::string_view text) { return label::trimmed(text).find_first_not_of('\0') == std::string_view::npos; }

}  // namespace

std::span<const Firmware::Rule> Firmware::rules() {
  static constexpr Rule kRules[] = {
      {"BAR", "black rectangle", Use::Piece, &Firmware::bar},
      {"BITMAP", "picture", Use::Safe, &Firmware::bitmap},
      {"PUTBMP", "draw a stored picture", Use::Piece, &Firmware::put_bmp},
      {"ERASE", "white rectangle", Use::Piece, &Firmware::erase},
      {"CLS", "clear the image", Use::Safe, &Firmware::clear},
      {"PRINT", "print", Use::Safe, &Firmware::print},
      {"SIZE", "label size", Use::Safe, &Firmware::set_size},
      {"DIRECTION", "print direction", Use::Safe, &Firmware::set_direction},
      {"REFERENCE", "origin", Use::Safe, &Firmware::set_reference},
      {"DOWNLOAD", "store a file", Use::Piece, &Firmware::download},
      {"KILL", "delete", Use::Piece, &Firmware::kill_file},
      {"GAP", "gap between labels", Use::Safe, &Firmware::set_gap},
      {"BLINE", "mark between labels", Use::Safe, &Firmware::set_mark},
      {"DENSITY", "darkness", Use::Safe, &Firmware::set_density},
      {"SPEED", "speed", Use::Safe, &Firmware::set_speed},
      {"SET TEAR", "feed to the tear bar", Use::Safe, &Firmware::set_tear},
      {"SET PEEL", "peel", Use::Safe, &Firmware::set_peel},
      {"SET CUTTER", "cut", Use::Safe, &Firmware::set_cutter},
      {"BOX", "frame", Use::Foreign, &Firmware::box},
      {"REVERSE", "reverse a rectangle", Use::Foreign, &Firmware::reverse},
      {"SHIFT", "shift", Use::Foreign, &Firmware::set_shift},
      {"TEXT", "text", Use::Foreign, &Firmware::own_drawing},
      {"BLOCK", "text block", Use::Foreign, &Firmware::own_drawing},
      {"BARCODE", "barcode", Use::Foreign, &Firmware::own_drawing},
      {"QRCODE", "QR code", Use::Foreign, &Firmware::own_drawing},
      {"DMATRIX", "Data Matrix", Use::Foreign, &Firmware::own_drawing},
      {"PDF417", "PDF417", Use::Foreign, &Firmware::own_drawing},
      {"CIRCLE", "circle", Use::Foreign, &Firmware::own_drawing},
      {"PUTPCX", "draw a stored PCX picture", Use::Foreign, &Firmware::own_drawing},
      {"SET", "setting", Use::Foreign},
      {"OFFSET", "extra feed", Use::Foreign},
      {"CODEPAGE", "character set", Use::Foreign},
      {"SOUND", "beep", Use::Foreign},
      {"CUT", "cut now", Use::Foreign},
      {"REM", "comment", Use::Foreign},
  };
  return kRules;
}

Firmware::Command Firmware::command_of(std::string_view text) {
  static constexpr Rule kEscape{"ESC !", "real-time command", Use::Foreign};
  static constexpr Rule kTilde{"~!", "real-time question", Use::Foreign};
  if (is_real_time(text)) return {text[0] == '~' ? &kTilde : &kEscape, text.substr(2)};
  text = label::trimmed(text);
  for (const Rule& rule : rules()) {
    if (text.starts_with(rule.name) && (text.size() == rule.name.size() || text[rule.name.size()] == ' ')) {
      return {&rule, label::trimmed(text.substr(rule.name.size()))};
    }
  }
  return {};
}

DecodedCommand Firmware::describe(std::string_view program, std::size_t offset) {
  const label::Line line = label::line_at(syntax(), program, offset);
  if (is_blank(line.text)) return {.name = "text", .description = "an empty line"};
  const Command command = command_of(line.text);
  if (command.rule == nullptr) return {.name = "unknown", .description = label::excerpt(line.text)};
  std::string description(command.rule->meaning);
  if (!command.parameters.empty()) description += ": " + label::excerpt(command.parameters);
  if (!line.data.empty()) description += fmt::format(" {} bytes of data", line.data.size());
  return {.name = command.rule->name, .description = description};
}

void Firmware::obey(std::string_view program, std::size_t& offset) {
  line_ = label::line_at(syntax(), program, offset);
  offset = line_.end;
  if (is_blank(line_.text)) return;
  const Command command = command_of(line_.text);
  if (command.rule == nullptr) return judge_.fault("this is not a command that Platen reads");
  const Rule& rule = *command.rule;
  if (rule.use == Use::Foreign) judge_.refuse_if_strict("{} is not among the commands that are safe", rule.name);
  if (rule.use == Use::Piece && !model_.takes_pieces) {
    judge_.refuse_if_strict("this model is not known to have {}", rule.name);
  }
  if (!line_.is_whole) return judge_.fault("the program ends inside this command, so the printer waits for the rest");
  if (judge_.strict()) judge_line();
  if (rule.obey == nullptr) return;
  Parameters parameters(command.parameters);
  (this->*rule.obey)(parameters);
  if (!parameters.rest().empty()) judge_.refuse_if_strict("{} has a parameter too many", rule.name);
}

void Firmware::judge_line() {
  if (line_.ending != label::LineEnd::CrLf) judge_.fault("the command does not end with CR LF");
  for (std::size_t at = 1; (at = line_.data.find('!', at)) != std::string_view::npos; ++at) {
    if (is_real_time(line_.data.substr(at - 1))) judge_.fault("byte {} of the data starts a real-time command", at - 1);
  }
}

void Firmware::finish() {
  if (drawings_ > 0) judge_.fault("the last label has no PRINT, so it is not printed");
  if (!files_.empty()) judge_.refuse_if_strict("{} is left in the printer's memory", files_.begin()->first);
}

void Firmware::clear(Parameters& /*none*/) {
  if (canvas_.shape.length == 0) judge_.refuse_if_strict("CLS must follow SIZE");
  if (drawings_ > 0) judge_.refuse_if_strict("what has been drawn is cleared without being printed");
  canvas_.clear();
  is_cleared_ = true;
  drawings_ = 0;
}

void Firmware::print(Parameters& parameters) {
  const std::int64_t sets = parameters.number(judge_, "the number of sets", 1, kMostLabels);
  const int copies = parameters.number(judge_, "the number of copies", 1, kMostLabels, 1);
  if (!has_direction_ || !has_reference_) {
    judge_.refuse_if_strict("no {} comes before this label, so it depends on the job before",
                            has_direction_ ? "REFERENCE" : "DIRECTION");
  }
  if (!is_cleared_) judge_.refuse_if_strict("no CLS comes before this label");
  is_cleared_ = false;
  drawings_ = 0;
  canvas_.print(sets * copies, line_.end);
}

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  return std::make_unique<Firmware>(model, roll, judge, options);
}

BandMethod method_of(std::span<const DecodedCommand> commands) {
  const auto has = [&](std::string_view name) { return std::ranges::count(commands, name, &DecodedCommand::name) > 0; };
  if (has("PUTBMP")) return {"tiles", "stored pictures (PUTBMP), and pieces"};
  return {"raster", has("BAR") ? "pictures (BITMAP) and rectangles (BAR)" : "pictures (BITMAP)"};
}

}  // namespace platen::targets::tspl::interpreter
