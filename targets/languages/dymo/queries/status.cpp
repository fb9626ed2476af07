#include "targets/languages/dymo/queries/status.h"

#include <fmt/format.h>

#include <variant>

#include "targets/backend/queued_responder.h"
#include "targets/backend/queued_status.h"
#include "targets/languages/dymo/interpreter/splitter.h"

namespace platen::targets::dymo {
namespace {

constexpr std::string_view kStatusRequest = "\x1B\x41";

constexpr int kReady = 0x01;
constexpr int kTopOfForm = 0x02;
constexpr int kNoPaper = 0x20;
constexpr int kJam = 0x40;
constexpr int kError = 0x80;

/// XON and XOFF have a bit that no status has.
std::optional<int> take_status(std::string& pending) {
  std::erase_if(pending, is_flow_control);
  if (pending.empty()) return std::nullopt;
  const int status = static_cast<unsigned char>(pending[0]);
  pending.erase(0, 1);
  return status;
}

std::optional<StatusReport> take_report(std::string& pending) {
  const std::optional<int> status = take_status(pending);
  if (!status) return std::nullopt;
  StatusReport report;
  if ((*status & kNoPaper) != 0) report.conditions.insert(Condition::PaperOut);
  // The error bit is also set with no paper.
  if ((*status & kJam) != 0 || (*status & (kError | kNoPaper)) == kError) report.conditions.insert(Condition::Fault);
  return report;
}

/// Its one event is the query. The printer has no sensor for its cover, so an open one shows as an error.
class DymoResponder final : public QueuedResponder<std::monostate> {
 public:
  DymoResponder(const Model& model, bool is_noisy) : model_(model), splitter_(model), is_noisy_(is_noisy) {}

  bool inside_command() const override { return splitter_.in_label() || QueuedResponder::inside_command(); }

  void end_job() override {
    splitter_ = interpreter::Splitter(model_);
    QueuedResponder::end_job();
  }

 private:
  Heard hear(std::string_view bytes) override {
    const interpreter::Command command = splitter_.take(bytes);
    if (!command.is_whole) return {};
    return {command.size, command.op == interpreter::Op::Status ? std::optional(std::monostate{}) : std::nullopt};
  }

  void act_on(std::monostate /*query*/, Sensors sensors) override {
    const int status = sensors.offline() ? kError | (sensors.paper_out ? kNoPaper : 0) : kReady | kTopOfForm;
    say(std::string(is_noisy_ ? 1 : 0, kXon) + static_cast<char>(status));
  }

  const Model& model_;
  interpreter::Splitter splitter_;
  bool is_noisy_;
};

}  // namespace

Identification identify(Conversation& conversation, const KnownModels& models) {
  conversation.discard_input();
  conversation.send(kStatusRequest);
  const std::optional<int> status = conversation.await(take_status, conversation.reply_deadline());
  Identification found{.exchanges = {{.query = "ESC A", .raw = conversation.take_transcript()}}};
  if (!status) return found;
  found.summary = fmt::format("status {:02X}, which is all that a LabelWriter tells", *status);
  for (const Profile& profile : models.own.empty() ? models.built_in : models.own)
    found.candidates.push_back(profile.id);
  if (found.candidates.size() == 1) found.model = found.candidates[0];
  return found;
}

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation) {
  return make_queued_status(conversation, kStatusRequest, take_report);
}

std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options) {
  return std::make_unique<DymoResponder>(model, options.noise);
}

}  // namespace platen::targets::dymo
