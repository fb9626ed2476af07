#include <fmt/format.h>

#include <optional>
#include <set>
#include <utility>

#include "targets/languages/brother/interpreter/interpreter.h"
#include "targets/languages/brother/interpreter/page_buffer.h"
#include "targets/languages/brother/interpreter/print_information.h"

namespace platen::targets::brother::interpreter {
namespace {

constexpr int kRasterMode = 1;
constexpr int kPackBits = 2;
constexpr int kAutoCut = 0x40;
constexpr int kCutAtEnd = 0x08;
constexpr int kDoubleResolution = 0x40;

std::string details_of(const Command& command) {
  if (command.op == Op::Information) {
    const PrintInformation page(command);
    return fmt::format("{} rows on {}", page.rows, LabelStock{{}, page.width_mm, page.length_mm}.description());
  }
  if (command.op == Op::ColourRow) return command.byte(0) == 2 ? "red" : "black";
  if (command.op == Op::AutoCut) return (command.byte(0) & kAutoCut) != 0 ? "on" : "off";
  if (command.op == Op::Compression) return command.byte(0) == kPackBits ? "PackBits" : "none";
  if (command.op == Op::Expanded) {
    return fmt::format("{}, {}", (command.byte(0) & kTwoColours) != 0 ? "black and red" : "black",
                       (command.byte(0) & kCutAtEnd) != 0 ? "cut at the end" : "no cut at the end");
  }
  return command.parameters.empty() || command.op >= Op::Row ? "" : std::to_string(command.number(0, 2));
}

class Firmware final : public Interpreter {
 public:
  Firmware(const Model& model, Roll& roll, Judge& judge)
      : model_(model), roll_(roll), judge_(judge), buffer_(model, judge) {}

  DecodedCommand describe(std::string_view program, std::size_t offset) override {
    const Command command = first_command(program.substr(offset));
    const std::string details = command.is_whole ? details_of(command) : "";
    return {.name = command.name,
            .description = fmt::format("{}{}{}", command.meaning, details.empty() ? "" : ": ", details)};
  }

  void obey(std::string_view program, std::size_t& offset) override {
    const Command command = first_command(program.substr(offset));
    offset += command.size;
    if (!command.is_whole) return judge_.fault("the program ends inside this command");
    check_order(command);
    switch (command.op) {
      case Op::Unknown: return judge_.fault("these bytes belong to no command");
      case Op::Flush: flushed_ = command.size; return;
      case Op::Initialize: return initialize();
      case Op::Mode: return set_mode(command);
      case Op::Status:
      case Op::Notification: return judge_.refuse_if_strict("{} has no place in a program", command.name);
      case Op::Information: settings_.information.emplace(command); return;
      case Op::AutoCut: return set_auto_cut(command);
      case Op::CutEvery: return set_cut_count(command);
      case Op::Expanded: return set_expanded_mode(command);
      case Op::Margin: settings_.margin = static_cast<int>(command.number(0, 2)); return;
      case Op::Compression: return set_compression(command);
      case Op::Row:
      case Op::ColourRow:
      case Op::TapeRow: return add_row(command);
      case Op::BlankRow: return add_blank_row();
      case Op::Print:
      case Op::PrintLast: return print(command.op == Op::PrintLast, offset);
    }
  }

  void finish() override {
    if (!buffer_.empty()) judge_.fault("no print command follows the last rows, so they are not printed");
    if (pages_ > 0) judge_.fault("the last page ends with FF and not SUB, so the printer waits for another");
    if (!stated_.empty()) judge_.refuse_if_strict("the program ends inside a page");
  }

 private:
  /// They last until ESC @.
  struct Settings {
    std::optional<PrintInformation> information;
    bool is_raster_mode = false;
    bool auto_cut = false;
    int cut_every = 1;
    int expanded = 0;
    int margin = kLeastMargin;
    bool is_packed = false;
  };

  bool has_red() const { return (settings_.expanded & kTwoColours) != 0; }

  void check_order(const Command& command) {
    if (!judge_.strict() || command.op == Op::Unknown) return;
    if (command.op > Op::Initialize && !is_initialized_) judge_.fault("a job must start with zeros and ESC @");
    const Op step = std::min(command.op, Op::Row);
    if (!stated_.empty() && (step < *stated_.rbegin() || (step == *stated_.rbegin() && step != Op::Row))) {
      judge_.fault("{} is out of the order that a page must have", command.name);
    }
    if (step >= Op::Information) stated_.insert(step);
  }

  void expect(bool has_it, const Command& command) {
    if (!has_it) judge_.refuse_if_strict("this model is not known to have {}", command.name);
  }

  void initialize() {
    if (!buffer_.empty()) judge_.fault("it discards rows that were not printed");
    if (std::cmp_less(std::exchange(flushed_, 0), model_.flush_bytes))
      judge_.refuse_if_strict("{} zeros must come first, to end a broken job", model_.flush_bytes);
    buffer_.clear();
    settings_ = {};
    pages_ = 0;
    is_initialized_ = true;
  }

  void set_mode(const Command& command) {
    expect(model_.has(Feature::ModeSwitch), command);
    settings_.is_raster_mode = command.byte(0) == kRasterMode;
    // Brother's driver ends a job by going back to the mode that the owner set.
    if (!settings_.is_raster_mode && command.byte(0) != 0xFF) judge_.fault("Platen reads only the raster mode");
  }

  void set_auto_cut(const Command& command) {
    settings_.auto_cut = (command.byte(0) & kAutoCut) != 0;
    if ((command.byte(0) & ~kAutoCut) != 0) judge_.fault("Platen reads only its bit for the automatic cut");
    if (settings_.auto_cut && !model_.cutter_fitted) judge_.fault("this printer has no cutter");
  }

  void set_cut_count(const Command& command) {
    if (judge_.in_range("the count", command.byte(0), 1, 255)) settings_.cut_every = command.byte(0);
  }

  void set_expanded_mode(const Command& command) {
    expect(model_.has(Feature::ExpandedMode), command);
    settings_.expanded = command.byte(0);
    if ((settings_.expanded & kDoubleResolution) != 0) judge_.fault("Platen shows rows of 600 dpi twice as tall");
  }

  void set_compression(const Command& command) {
    settings_.is_packed = command.byte(0) == kPackBits;
    if (settings_.is_packed && !model_.has(Feature::PackBits)) judge_.fault("this model does not take packed rows");
    if (!settings_.is_packed && command.byte(0) != 0) judge_.fault("the compression must be 0 or 2");
  }

  void add_row(const Command& command) {
    if (command.op == Op::TapeRow) expect(false, command);
    if ((command.op == Op::ColourRow) != has_red()) judge_.fault("ESC i K has set the other number of colours");
    if (command.op == Op::Row && command.byte(0) != 0) judge_.fault("its first parameter must be 0");
    const int ink = command.op == Op::ColourRow && command.byte(0) == 2 ? 1 : 0;
    if (command.op == Op::ColourRow && command.byte(0) != 1 + buffer_.rows(0) - buffer_.rows(1)) {
      judge_.fault("each black row must be followed by its red one");
    }
    buffer_.add_row(ink, command.data, settings_.is_packed);
  }

  void add_blank_row() {
    if (!settings_.is_packed) judge_.fault("Z needs PackBits to be on");
    if (has_red()) judge_.refuse_if_strict("what Z does in two colours is not known");
    for (int ink = 0; ink < (has_red() ? 2 : 1); ++ink) buffer_.add_blank_row(ink);
  }

  /// The stock that the page is for; if the printer cannot be holding that, the usual one.
  const LabelStock& check_stock() {
    const std::optional<PrintInformation>& page = settings_.information;
    const LabelStock* asked = page && !model_.named_stock ? model_.stock_of(page->width_mm, page->length_mm) : nullptr;
    const LabelStock& stock = asked != nullptr ? *asked : model_.usual_stock();
    if (page && !page->suits(stock)) {
      judge_.fault("the printer refuses a page for {}, since it holds {}",
                   LabelStock{{}, page->width_mm, page->length_mm}.description(), stock.description());
    }
    if (has_red() != (stock.inks > 1)) {
      judge_.fault("{}", has_red()
                             ? "a page in two colours needs black and red tape as the paper; red is shown as black"
                             : "black and red tape refuses a page in one colour");
    }
    return stock;
  }

  void check_size(const LabelStock& stock) {
    const int rows = buffer_.rows();
    if (has_red() && buffer_.rows(1) != rows) judge_.fault("the last black row has no red one");
    if (settings_.information && settings_.information->rows != rows) {
      judge_.fault("the page has {} rows, but ESC i z announced {}", rows, settings_.information->rows);
    }
    if (!stock.is_die_cut()) {
      judge_.in_range("the number of rows on tape", rows, model_.shortest_tape, model_.longest_tape);
      judge_.in_range("the margin on tape", settings_.margin, kLeastMargin, kMostMargin);
    } else if (rows > stock.rows) {
      judge_.fault("the page has {} rows, but {} hold {}", rows, stock.description(), stock.rows);
    } else if (rows < stock.rows || settings_.margin != 0) {
      judge_.refuse_if_strict("{} take {} rows and no margin", stock.description(), stock.rows);
    }
  }

  /// What only strict printing asks: that nothing is left to an earlier page or to the owner's settings.
  void check_stated() {
    const auto need = [&](bool is_needed, Op op, std::string_view name) {
      if (is_needed && !stated_.contains(op)) judge_.fault("the page has no {}", name);
    };
    need(true, Op::Information, "ESC i z");
    need(model_.cutter_fitted, Op::AutoCut, "ESC i M");
    need(settings_.auto_cut, Op::CutEvery, "ESC i A");
    need(model_.has(Feature::ExpandedMode), Op::Expanded, "ESC i K");
    need(true, Op::Margin, "ESC i d");
    need(model_.has(Feature::PackBits), Op::Compression, "M");
    if (model_.has(Feature::ModeSwitch) && !settings_.is_raster_mode)
      judge_.fault("the printer may not be in raster mode");
    if (!settings_.information) return;
    const PrintInformation& page = *settings_.information;
    if (!page.checks_type || !page.checks_width || (page.is_die_cut && !page.checks_length))
      judge_.fault("ESC i z does not have the printer check its stock");
    if (page.is_first != (pages_ == 0)) judge_.fault("ESC i z is wrong about whether this is the first page");
  }

  void print(bool is_last, std::size_t end_offset) {
    if (judge_.strict()) check_stated();
    stated_.clear();
    const bool cuts = (settings_.auto_cut && (pages_ + 1) % settings_.cut_every == 0) ||
                      (is_last && (settings_.expanded & kCutAtEnd) != 0);
    pages_ = is_last ? 0 : pages_ + 1;
    if (buffer_.empty()) return judge_.fault("the page has no rows");
    const LabelStock& stock = check_stock();
    check_size(stock);
    const Planes page = buffer_.take_page(stock);
    const int top = roll_.make_room(page.height(), 0);
    roll_.dots().draw(page[0], 0, top);
    roll_.dots(model_.usual_stock().inks - 1).draw(page[1], 0, top);
    roll_.feed(page.height(), end_offset);
    roll_.record({.kind = PaperEvent::Kind::LabelFeed});
    if (cuts && model_.cutter_fitted) roll_.record({.kind = PaperEvent::Kind::Cut});
  }

  const Model& model_;
  Roll& roll_;
  Judge& judge_;
  PageBuffer buffer_;

  Settings settings_;
  std::set<Op> stated_;  ///< By the page in hand, in strict printing. Op::Row stands for all rows.
  std::size_t flushed_ = 0;
  bool is_initialized_ = false;
  std::int64_t pages_ = 0;  ///< Since the last page of the job before.
};

}  // namespace

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options) {
  // The finish is no setting of this printer's. It has become the sheet's cuts, which are verified one by one.
  roll.settings().finish = options.label.finish;
  return std::make_unique<Firmware>(model, roll, judge);
}

}  // namespace platen::targets::brother::interpreter
