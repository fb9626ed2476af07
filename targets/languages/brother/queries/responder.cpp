#include "targets/languages/brother/queries/responder.h"

#include <algorithm>

#include "targets/backend/link.h"
#include "targets/backend/queued_responder.h"
#include "targets/languages/brother/interpreter/print_information.h"
#include "targets/languages/brother/queries/status_frame.h"

namespace platen::targets::brother {
namespace {

using interpreter::Op;
using Type = StatusFrame::Type;

enum class Event : std::uint8_t { Query, Reset, WrongMedia, Page };

class BrotherResponder final : public QueuedResponder<Event> {
 public:
  BrotherResponder(const Model& model, const ResponderOptions& options)
      : model_(model), loaded_(model.usual_stock()), is_noisy_(options.noise) {
    if (options.label) loaded_.length_mm = std::min(options.label->length, 255);
  }

  void on_sensors_changed(Sensors sensors) override {
    if (sensors.offline()) report(Type::Error, sensors);
    QueuedResponder::on_sensors_changed(sensors);
  }

  bool inside_command() const override { return in_page_ || QueuedResponder::inside_command(); }

  void end_job() override {
    in_page_ = has_refused_ = false;
    QueuedResponder::end_job();
  }

 private:
  Heard hear(std::string_view bytes) override {
    const interpreter::Command command = interpreter::first_command(bytes);
    if (!command.is_whole) return {};
    if (command.op >= Op::Information) in_page_ = command.op < Op::Print;
    return {command.size, event_of(command)};
  }

  std::optional<Event> event_of(const interpreter::Command& command) const {
    if (command.op == Op::Status) return Event::Query;
    if (command.op == Op::Initialize) return Event::Reset;
    if (command.op >= Op::Print) return Event::Page;
    const bool is_wrong =
        (command.op == Op::Information && !interpreter::PrintInformation(command).suits(loaded_)) ||
        (command.op == Op::Expanded && ((command.byte(0) & interpreter::kTwoColours) != 0) != (loaded_.inks > 1));
    return is_wrong ? std::optional(Event::WrongMedia) : std::nullopt;
  }

  void act_on(Event event, Sensors sensors) override {
    if (event == Event::Query) {
      if (is_noisy_) report(Type::Notice, sensors);
      report(Type::Answer, sensors);
    } else if (event == Event::Reset) {
      has_refused_ = false;
    } else if (has_refused_ || sensors.offline()) {
      return;
    } else if (event == Event::WrongMedia) {
      has_refused_ = true;
      report(Type::Error, sensors);
    } else {
      report(Type::PhaseChange, sensors, true);
      report(Type::Printed, sensors, true);
      report(Type::PhaseChange, sensors);
    }
  }

  void report(Type type, Sensors sensors, bool is_printing = false) {
    const StatusFrame frame{.series = std::max(model_.series, 0),
                            .model_id = std::max(model_.model_id, 0),
                            .errors = (sensors.paper_out ? StatusFrame::kEndOfMedia : 0) |
                                      (sensors.cover_open ? StatusFrame::kCoverOpen : 0) |
                                      (has_refused_ ? StatusFrame::kWrongMedia : 0),
                            .width_mm = loaded_.width_mm,
                            .length_mm = loaded_.length_mm,
                            .type = type,
                            .is_printing = is_printing};
    say(is_noisy_ ? kXon + frame.bytes() : frame.bytes());
  }

  const Model& model_;
  LabelStock loaded_;
  bool is_noisy_;
  bool in_page_ = false;
  bool has_refused_ = false;
};

}  // namespace

std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options) {
  return std::make_unique<BrotherResponder>(model, options);
}

}  // namespace platen::targets::brother
