#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "targets/languages/dymo/interpreter/interpreter.h"
#include "targets/languages/dymo/interpreter/splitter.h"

namespace platen::targets::dymo::interpreter {
namespace {

std::string details_of(const Command& command) {
  if (command.parameters.empty() || command.op == Op::PlainRow || command.op == Op::RunRow) return {};
  if (command.op == Op::LabelLength && command.number() >= kContinuous) return "continuous paper";
  if (command.op == Op::SelectRoll)
    return command.number() == '1' ? "left" : command.number() == '2' ? "right" : "either";
  return std::to_string(command.op == Op::Skip ? command.number() % 256 : command.number());
}

class Firmware final : public Interpreter {
 public:
  Firmware(const Model& model, Roll& roll, Judge& judge, std::optional<Sensing> sensing)
      : model_(model), roll_(roll), judge_(judge), sensing_(sensing), splitter_(model) {}

  DecodedCommand describe(std::string_view program, std::size_t offset) override {
    const Command command = splitter_.peek(program.substr(offset));
    const std::string details = command.is_whole ? details_of(command) : "";
    return {.name = command.name,
            .description = fmt::format("{}{}{}", command.meaning, details.empty() ? "" : ": ", details)};
  }

  void obey(std::string_view program, std::size_t& offset) override {
    const Command command = splitter_.take(program.substr(offset));
    end_offset_ = offset += command.size;
    if (!command.is_whole) return judge_.fault("the program ends inside this command");
    if (command.op == Op::Unknown) return judge_.fault("these bytes belong to no command");
    if (command.op > Op::Reset && !stated_.contains(Op::Reset))
      judge_.refuse_if_strict("a job must start with a run of ESC and a reset");
    stated_.insert(command.op);
    obey(command);
  }

  void finish() override {
    if (rows_ > 0) {
      roll_.feed(rows_, end_offset_);
      judge_.fault("no form feed follows the last rows, so the label stays in the printer");
    }
    if (is_short_of_bar_) judge_.refuse_if_strict("the last label is not fed to the tear bar");
  }

 private:
  void obey(const Command& command) {
    switch (command.op) {
      case Op::Unknown:
      case Op::TextSpeed:
      case Op::BytesPerLine: return;
      case Op::Resynchronize: escapes_ = command.size; return;
      case Op::Reset: return reset();
      case Op::Status: return judge_.refuse_if_strict("ESC A has no place in a program");
      case Op::GraphicsSpeed: return judge_.fault("Platen shows these rows twice as tall as they are printed");
      case Op::SquareDots: return expect(model_.has(Feature::SquareDots), command);
      case Op::WideDots: return judge_.fault("Platen shows these dots narrower than they are printed");
      case Op::Density:
        roll_.settings().darkness = 1 + static_cast<int>(std::string_view("cdeg").find(command.name.back()));
        return;
      case Op::SelectRoll: return expect(model_.roll != Side::OnlyRoll, command);
      case Op::LineTab:
        if (command.number() != 0) judge_.fault("Platen shows the label without this shift");
        return;
      case Op::LabelLength: length_ = command.number(); return;
      case Op::DotTab: dot_tab_ = command.number(); return;
      case Op::PlainRow:
      case Op::RunRow: return print_row(command);
      case Op::Skip:
        if (command.number() / 256 != 1) judge_.fault("its first parameter must be 1");
        advance(command.number() % 256);
        return;
      case Op::ShortFormFeed:
      case Op::FormFeed: return feed_label(command);
    }
  }

  void expect(bool has_it, const Command& command) {
    if (!has_it) judge_.refuse_if_strict("this model is not known to have {}", command.name);
  }

  void need(Op op, std::string_view name) {
    if (!stated_.contains(op)) judge_.refuse_if_strict("this relies on {}, which the program has not sent", name);
  }

  void reset() {
    if (std::cmp_less_equal(std::exchange(escapes_, 0), model_.head_bytes()))
      judge_.refuse_if_strict("{} ESC must come first, to end a broken row", model_.head_bytes() + 1);
    stated_ = {Op::Reset};
    dot_tab_ = 0;
    length_.reset();
  }

  bool is_continuous() const { return length_ >= kContinuous; }

  /// Gives the first of the new rows.
  int advance(int rows) {
    need(Op::LabelLength, "ESC L");
    need(Op::TextSpeed, "ESC h");
    if (model_.has(Feature::SquareDots)) need(Op::SquareDots, "ESC y");
    const int top = roll_.make_room(rows_ + rows, 0) + rows_;
    rows_ += rows;
    if (length_ && !is_continuous() && rows_ > *length_) judge_.fault("the label has more rows than ESC L allows");
    return top;
  }

  void print_row(const Command& command) {
    need(Op::DotTab, "ESC B");
    need(Op::BytesPerLine, "ESC D");
    if (model_.repeats_dot_tab) stated_.erase(Op::DotTab);
    const int bytes = splitter_.row_bytes();
    if (bytes == 0 || dot_tab_ + bytes > model_.head_bytes()) {
      judge_.fault("a row of {} bytes after {} does not fit the head's {}", bytes, dot_tab_, model_.head_bytes());
    }
    const Bitmap row =
        command.op == Op::RunRow
            ? row_of_runs(command.parameters, 8 * bytes)
            : Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(command.parameters.data()), 8 * bytes, 1, bytes);
    const Rect ink = row.ink_bounds();
    if (!ink.empty() && 8 * dot_tab_ + ink.right() > model_.width_dots) judge_.fault("some dots lie beside the label");
    const int y = advance(1);
    roll_.dots().draw(row, 8 * dot_tab_, y);
  }

  Bitmap row_of_runs(std::string_view runs, int width) {
    Bitmap row(width, 1);
    int x = 0;
    for (const char run : runs) {
      const int dots = (run & 0x7F) + 1;
      if ((run & 0x80) != 0) row.fill({x, 0, dots, 1});
      x += dots;
    }
    if (x != width) judge_.fault("the runs come to {} dots, but the row has {}", x, width);
    return row;
  }

  /// After the short form feed, the other only brings the same label to the tear bar.
  void feed_label(const Command& command) {
    const bool is_short = command.op == Op::ShortFormFeed;
    if (is_short && !model_.has(Feature::ShortFormFeed)) judge_.fault("this model does not have ESC G");
    const bool was_short = std::exchange(is_short_of_bar_, is_short);
    if (rows_ == 0) {
      if (is_short || !was_short)
        judge_.refuse_if_strict("whether a form feed with no rows feeds a label is not known");
      return;
    }
    const int length = length_ && !is_continuous() ? *length_ - model_.search_rows() : 0;
    roll_.feed(std::max(std::exchange(rows_, 0), length), end_offset_);
    roll_.record({.kind = PaperEvent::Kind::LabelFeed});
    if (sensing_ && is_continuous() != (sensing_ == Sensing::Continuous))
      judge_.refuse_if_strict("ESC L is for other paper than was asked for");
  }

  const Model& model_;
  Roll& roll_;
  Judge& judge_;
  std::optional<Sensing> sensing_;  ///< As the job was asked.
  Splitter splitter_;
  std::size_t end_offset_ = 0;

  std::set<Op> stated_;  ///< Since the reset.
  std::size_t escapes_ = 0;
  std::optional<int> length_;
  int dot_tab_ = 0;
  int rows_ = 0;  ///< Of the label in hand, which is the roll's pending line.
  bool is_short_of_bar_ = false;
};

}  // namespace

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  // Neither is a setting of this printer's. Strict printing holds each label to the sensing, and the last to the tear
  // bar.
  roll.settings().sensing = options.label.sensing;
  roll.settings().finish = options.label.finish;
  return std::make_unique<Firmware>(model, roll, judge, options.label.sensing);
}

}  // namespace platen::targets::dymo::interpreter
