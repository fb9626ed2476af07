#include "targets/languages/brother/queries/questions.h"

#include <fmt/format.h>

#include <utility>

#include "targets/backend/queued_status.h"
#include "targets/languages/brother/backend.h"
#include "targets/languages/brother/queries/status_frame.h"

namespace platen::targets::brother {
namespace {

/// Any other error is a fault.
constexpr std::pair<int, Condition> kErrorBits[] = {
    {StatusFrame::kNoMedia | StatusFrame::kEndOfMedia, Condition::PaperOut},
    {StatusFrame::kCutterJam, Condition::CutterError},
    {StatusFrame::kInUse, Condition::Offline},
    {StatusFrame::kWrongMedia, Condition::WrongPaper},
    {StatusFrame::kCoverOpen, Condition::CoverOpen},
};

std::optional<StatusReport> take_report(std::string& pending) {
  const std::optional<StatusFrame> frame = take_frame(pending);
  if (!frame) return std::nullopt;
  // A printer that is in trouble may give its answer the type of an error.
  const bool is_error = frame->type == StatusFrame::Type::Error;
  StatusReport report{.is_answer = is_error || frame->type == StatusFrame::Type::Answer, .is_busy = frame->is_printing};
  int errors = frame->errors;
  for (const auto& [mask, condition] : kErrorBits) {
    if ((errors & mask) != 0) report.conditions.insert(condition);
    errors &= ~mask;
  }
  if (errors != 0 || (is_error && report.conditions.empty())) report.conditions.insert(Condition::Fault);
  return report;
}

/// Every frame tells the model and the roll, but one that comes unasked would leave the answer for the next question.
std::optional<StatusFrame> ask(Conversation& conversation) {
  conversation.discard_input();
  conversation.send(kStatusRequest);
  const auto take_answer = [](std::string& pending) {
    std::optional<StatusFrame> frame = take_frame(pending);
    while (frame && frame->type != StatusFrame::Type::Answer && frame->type != StatusFrame::Type::Error)
      frame = take_frame(pending);
    return frame;
  };
  return conversation.await(take_answer, conversation.reply_deadline());
}

Media media_in(const StatusFrame& frame, const Model* model) {
  if (frame.width_mm == 0) return {};
  Media media{.label_paper = frame.length_mm > 0, .width_mm = frame.width_mm};
  if (frame.length_mm > 0) media.label = {frame.length_mm};
  if (const LabelStock* stock = model != nullptr ? model->stock_of(frame.width_mm, frame.length_mm) : nullptr)
    media.paper = stock->name;
  return media;
}

std::vector<const Profile*> those_like(const std::vector<Profile>& profiles, const StatusFrame& frame) {
  std::vector<const Profile*> alike;
  for (const Profile& profile : profiles) {
    const Model& model = model_of(profile);
    if (model.series == frame.series && model.model_id == frame.model_id) alike.push_back(&profile);
  }
  return alike;
}

}  // namespace

Identification identify(Conversation& conversation, const KnownModels& models) {
  const Deadline asked = Clock::now();
  const std::optional<StatusFrame> frame = ask(conversation);
  Identification found{.exchanges = {{.query = "ESC i S", .raw = conversation.take_transcript()}}};
  if (!frame) return found;
  conversation.allow_for(Clock::now() - asked);

  std::vector<const Profile*> alike = those_like(models.own, *frame);
  if (alike.empty()) alike = those_like(models.built_in, *frame);
  for (const Profile* profile : alike) found.candidates.push_back(profile->id);
  if (alike.size() == 1) found.model = alike[0]->id;
  found.maker = "Brother";
  found.model_id = frame->model_id;
  found.media = media_in(*frame, alike.empty() ? nullptr : &model_of(*alike[0]));
  found.summary = fmt::format("a Brother of the series {:02X}, id {:02X}", frame->series, frame->model_id);
  return found;
}

Media ask_media(Conversation& conversation, const Model& model) {
  const std::optional<StatusFrame> frame = ask(conversation);
  return frame ? media_in(*frame, &model) : Media{};
}

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation) {
  return make_queued_status(conversation, kStatusRequest, take_report);
}

}  // namespace platen::targets::brother
