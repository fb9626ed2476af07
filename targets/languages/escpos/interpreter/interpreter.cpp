#include "targets/languages/escpos/interpreter/interpreter.h"

#include <algorithm>
#include <array>

#include "targets/languages/escpos/interpreter/custom_plus.h"
#include "targets/languages/escpos/interpreter/describe.h"
#include "targets/languages/escpos/interpreter/escpos.h"
#include "targets/languages/escpos/interpreter/impact.h"
#include "targets/profile/hex.h"

namespace platen::targets::escpos::interpreter {
namespace {

constexpr char kDle = 0x10;
/// ACK, NAK and CAN: what a host says after each block of a list.
constexpr std::string_view kHandshakes = "\x06\x15\x18";

class CommandReader final : public Interpreter {
 public:
  CommandReader(const Model& model, Judge& judge, std::unique_ptr<Firmware> firmware)
      : model_(model), commands_(commands_of(model.dialect).data()), judge_(judge), firmware_(std::move(firmware)) {
    for (const std::string& sequence : model.real_time) may_follow_dle_[Parameters{sequence}.byte(1)] = true;
    if (model.real_time.empty()) scanned_to_ = std::string_view::npos;
  }

  DecodedCommand describe(std::string_view program, std::size_t offset) override {
    if (is_handshake(program[offset])) return {.name = "reply", .description = "answer a block of the list"};
    const std::optional<Command> command = next_command(program, offset, model_.dialect);
    const CommandSpec* spec = command ? command->spec : command_at(program.substr(offset), model_.dialect);
    return {.name = spec != nullptr ? spec->name : "unknown",
            .description = command ? interpreter::describe(*command, *firmware_) : "cut short"};
  }

  void obey(std::string_view program, std::size_t& offset) override {
    if (is_handshake(program[offset])) {
      ++offset;
      return;
    }
    const std::optional<Command> command = next_command(program, offset, model_.dialect);
    if (!command) {
      offset = program.size();
      return judge_.fault("the program ends inside this command, so the printer takes what comes next as its data");
    }
    offset = command->end();
    is_listing_ = command->spec->op == Op::Graphics && Flash::is_listed_by(*command);
    if (scanned_to_ < offset) check_real_time(program, *command);
    if (is_known_to_model(*command) || look_up(*command)) firmware_->obey(*command);
  }

  void finish() override { firmware_->finish(); }

 private:
  bool is_handshake(char byte) const { return is_listing_ && kHandshakes.find(byte) != std::string_view::npos; }

  bool is_known_to_model(const Command& command) const {
    return command.spec->op == Op::Text || (command.spec->op != Op::Unknown && admitted_[command.spec - commands_]);
  }

  /// Whether the model obeys `command`; a fault if not.
  bool look_up(const Command& command) {
    const std::string_view name = command.spec->name;
    if (command.spec->op == Op::Unknown) {
      judge_.fault("{} is not a known command", to_hex(command.bytes));
      return false;
    }
    if (!model_.has(name)) {
      // A probe greets every printer with these two, which hold no byte that could print.
      const bool is_greeting = name == "ESC ACK" || command.bytes == "\x10\x04\x04";
      if (!model_.also_accepts.contains(name) && !is_greeting) {
        judge_.fault("this model is not known to have {}", name);
        return false;
      }
      judge_.refuse_if_strict("{} is not safe on this model", name);
      if (is_greeting) return false;
    }
    return admitted_[command.spec - commands_] = true;
  }

  /// A fault if a real-time sequence starts inside `command`.
  void check_real_time(std::string_view program, const Command& command) {
    const std::size_t end = command.end();
    for (scanned_to_ = program.find(kDle, scanned_to_); scanned_to_ < end;
         scanned_to_ = program.find(kDle, scanned_to_ + 1)) {
      const std::string_view rest = program.substr(scanned_to_);
      if (scanned_to_ == command.offset || !may_follow_dle_[Parameters{rest}.byte(1)]) continue;
      for (const std::string& sequence : model_.real_time) {
        if (!rest.starts_with(sequence)) continue;
        judge_.look_at(scanned_to_);
        judge_.fault("the printer obeys the real-time sequence {} even inside another command", to_hex(sequence));
      }
    }
    judge_.look_at(command.offset);
  }

  const Model& model_;
  const CommandSpec* commands_;
  Judge& judge_;
  std::unique_ptr<Firmware> firmware_;
  std::array<bool, kMostCommands> admitted_{};  ///< Filled at each command's first use.
  bool is_listing_ = false;                     ///< The last command asked for a list.
  std::array<bool, 256> may_follow_dle_{};
  std::size_t scanned_to_ = 0;  ///< No real-time sequence that is still to be reported starts before this.
};

}  // namespace

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  std::unique_ptr<Firmware> firmware;
  if (model.dialect == Dialect::CustomPlus) {
    firmware = std::make_unique<CustomPlus>(model, roll, judge);
  } else if (model.dialect == Dialect::Impact) {
    firmware = std::make_unique<Impact>(model, roll, judge);
  } else {
    firmware = std::make_unique<EscPos>(model, options, roll, judge);
  }
  return std::make_unique<CommandReader>(model, judge, std::move(firmware));
}

BandMethod method_of(std::span<const DecodedCommand> commands, bool has_resident_text) {
  const auto has = [&](std::string_view name) { return std::ranges::count(commands, name, &DecodedCommand::name) > 0; };
  const std::string_view last = commands.back().name;
  if (has_resident_text) return {"resident", "printer's font"};
  if (has("ESC &")) return {"tiles", "ESC & and tiles"};
  if (has("text")) return {"tiles", has("ESC *") ? "tiles and ESC *" : "tiles"};
  if (has("ESC *")) return {"strip", "ESC *"};
  if (last == "GS k" || last == "GS ( k") return {"resident", last};
  return {last == "LF" || last == "ESC J" || last == "ESC A" ? "feed" : "raster", last};
}

}  // namespace platen::targets::escpos::interpreter
