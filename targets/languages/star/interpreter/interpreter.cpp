#include "targets/languages/star/interpreter/interpreter.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "targets/backend/conversation.h"
#include "targets/languages/star/interpreter/line_mode.h"
#include "targets/languages/star/interpreter/raster_mode.h"

namespace platen::targets::star::interpreter {
namespace {

bool is_of_raster_mode(Op op) { return op >= Op::RasterReset; }

std::string details_of(const Command& command) {
  const Form& form = *command.form;
  if (form.body == Body::Band || form.body == Body::PackedBand)
    return fmt::format("{} x {} dots", 8 * command.word(1), command.word(3));
  if (form.body == Body::Counted) return fmt::format("{} bytes", command.data.size());
  if (form.body != Body::None) return shown(command.data);
  if (form.op == Op::MoveTo || form.op == Op::MoveBy) return std::to_string(static_cast<std::int16_t>(command.word(0)));
  std::vector<int> values(form.op == Op::Define ? 1 : form.parameters);
  for (int index = 0; index < std::ssize(values); ++index) values[index] = command.byte(index);
  std::string text;
  for (const int value : values) text += fmt::format("{}{}", text.empty() ? "" : ", ", value);
  return text;
}

class Firmware final : public Interpreter {
 public:
  Firmware(const Model& model, Roll& roll, Judge& judge, const PrinterOptions& options)
      : mechanism_{model, roll, judge},
        judge_(judge),
        splitter_(model.dialect),
        lines_(mechanism_, options),
        raster_(mechanism_) {}

  DecodedCommand describe(std::string_view program, std::size_t offset) override {
    const Command command = splitter_.peek(program, offset);
    DecodedCommand decoded{.name = command.form->name, .description = std::string(command.form->does)};
    if (command.form->op == Op::Text) {
      decoded.description = fmt::format("\"{}\"", lines_.spell(command.data));
    } else if (const std::string details = command.end > program.size() ? "" : details_of(command); !details.empty()) {
      decoded.description += ": " + details;
    }
    return decoded;
  }

  void obey(std::string_view program, std::size_t& offset) override {
    const Command command = splitter_.peek(program, offset);
    const std::size_t start = offset;
    mechanism_.end_offset = offset = static_cast<std::size_t>(std::min<std::uint64_t>(command.end, program.size()));
    if (command.end > program.size()) return judge_.fault("the program ends inside this command");
    if (judge_.strict()) refuse_real_time(program, start, offset);
    if (!command.is_obeyed) return explain_lack(command);
    const bool was_in_raster = splitter_.in_raster();
    splitter_.pass(command);
    if (is_of_raster_mode(command.form->op)) {
      if (!was_in_raster) lines_.clear_line();
      return raster_.obey(command, was_in_raster);
    }
    if (!lines_.obey_picture(command) && !lines_.obey_motion(command) && !lines_.obey_text(command) &&
        !lines_.obey_symbol(command))
      obey_anywhere(command);
  }

  void finish() override {
    if (splitter_.in_raster()) judge_.fault("the program does not leave raster mode");
    lines_.finish();
  }

 private:
  /// One that starts after the command's first byte, even if it ends in the next command.
  void refuse_real_time(std::string_view program, std::size_t start, std::size_t end) {
    const std::string_view inside = program.substr(start + 1, end - start + 1);
    if (inside.find("\x1B\x06\x01") != std::string_view::npos || inside.find("\x1B\x06\x18") != std::string_view::npos)
      judge_.fault("it holds a real-time command");
  }

  void explain_lack(const Command& command) {
    if (command.form->op == Op::Unknown) return judge_.fault("this is no command of Star's");
    if (command.form->op == Op::Text) {
      return judge_.fault("{}, so this prints nothing",
                          mechanism_.model.has_lines() ? "raster mode is on" : "this model has no fonts");
    }
    judge_.fault("this model does not have it{}", splitter_.in_raster()                ? " in raster mode"
                                                  : mechanism_.model.has_raster_mode() ? " outside raster mode"
                                                                                       : "");
  }

  void obey_anywhere(const Command& command) {
    switch (command.form->op) {
      case Op::NotShown: return judge_.fault("what it does is not shown");
      case Op::Cancel:
        judge_.refuse_if_strict("it acts on arrival, so it can kill the job before");
        raster_.reset();
        return lines_.cancel();
      case Op::PulseLength:
        if (mechanism_.model.drawer != Drawer::Timed)
          judge_.refuse_if_strict("this model is not known to time its pulse");
        if (judge_.in_range("the pulse", command.byte(0), 1, 127)) mechanism_.first_pulse_ms = 10 * command.byte(0);
        return;
      case Op::FirstDrawer:
      case Op::SecondDrawer: return mechanism_.open_drawer(command.form->op == Op::FirstDrawer);
      case Op::Beep: return mechanism_.beep(command.number(0), command.byte(1));
      case Op::BeepOnce:
        judge_.refuse_if_strict("not every model has it");
        return mechanism_.beep(command.number(0), 1);
      default: return;
    }
  }

  Mechanism mechanism_;
  Judge& judge_;
  Splitter splitter_;
  LineMode lines_;
  RasterMode raster_;
};

}  // namespace

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  return std::make_unique<Firmware>(model, roll, judge, options);
}

BandMethod method_of(std::span<const DecodedCommand> commands, bool has_resident_text) {
  if (has_resident_text) return {"resident", "printer's font"};
  for (const DecodedCommand& command : commands) {
    const std::string_view name = command.name;
    if (name == "b" || name == "k") return {"raster", "raster rows"};
    if (name == "ESC GS S" || name == "ESC GS X") return {"raster", name};
    if (name == "ESC X" || name == "ESC k" || name == "ESC K" || name == "ESC L") return {"strip", name};
    if (name == "ESC b" || name == "ESC GS y P" || name == "ESC GS x P") return {"resident", name};
    if (name == "text") return {"tiles", "tiles"};
  }
  return {"feed", "feed"};
}

}  // namespace platen::targets::star::interpreter
