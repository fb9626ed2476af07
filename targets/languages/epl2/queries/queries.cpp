#include "targets/languages/epl2/queries/queries.h"

#include <fmt/format.h>

#include <algorithm>

#include "targets/label/interpreter/parameters.h"
#include "targets/label/queries/line_responder.h"
#include "targets/label/queries/polled_status.h"
#include "targets/languages/epl2/interpreter/interpreter.h"
#include "targets/profile/fact_fields.h"

namespace platen::targets::epl2 {
namespace {

constexpr std::string_view kQuery = "^ee\n";

// The codes of the EPL Programming Guide that stop a printer. The others are a fault in an earlier job's commands,
// after which it carries on, or say that it is busy.
constexpr int kNoPaperOrRibbon = 7;
constexpr int kHeadOpen = 11;
constexpr int kPaused = 12;
constexpr int kCutterJammed = 81;
constexpr int kSensorFailed = 82;
constexpr int kNoGapFound = 84;

/// Takes lines out of `pending`, up to the first that starts with a code of two digits.
std::optional<int> take_code(std::string& pending) {
  constexpr std::size_t kLongestLine = 64;
  std::erase_if(pending, is_flow_control);
  for (std::size_t end = 0; (end = pending.find('\n')) != std::string::npos;) {
    const std::string_view line = label::trimmed(std::string_view(pending).substr(0, end));
    const bool has_two_digits = std::min(line.find_first_not_of("0123456789"), line.size()) == 2;
    const int code = has_two_digits ? whole_number(line.substr(0, 2)) : -1;
    pending.erase(0, end + 1);
    if (code >= 0) return code;
  }
  if (pending.size() > kLongestLine) pending.clear();
  return std::nullopt;
}

std::optional<Conditions> take_status(std::string& pending) {
  const std::optional<int> code = take_code(pending);
  if (!code) return std::nullopt;
  switch (*code) {
    case kNoPaperOrRibbon: return Conditions{Condition::PaperOut};
    case kHeadOpen: return Conditions{Condition::CoverOpen};
    case kPaused: return Conditions{Condition::Offline};
    case kCutterJammed: return Conditions{Condition::CutterError};
    case kSensorFailed:
    case kNoGapFound: return Conditions{Condition::Fault};
    default: return Conditions{};
  }
}

}  // namespace

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model) {
  return label::make_polled_status(conversation, model.answers_status ? kQuery : "", take_status);
}

Identification identify(Conversation& conversation, const KnownModels& models) {
  conversation.discard_input();
  conversation.send(fmt::format("\n{}", kQuery));
  const std::optional<int> code = conversation.await(take_code, conversation.reply_deadline());
  Identification found{.exchanges = {{.query = "^ee", .raw = conversation.take_transcript()}}};
  if (!code) return found;
  found.summary = fmt::format("EPL2 status {:02}", *code);
  for (const std::vector<Profile>* known : {&models.own, &models.built_in}) {
    for (const Profile& profile : *known) found.candidates.push_back(profile.id);
  }
  return found;
}

std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options) {
  const auto answer = [answers = model.answers_status](std::string_view text, Sensors sensors) -> std::string {
    if (!answers || text != label::trimmed(kQuery)) return "";
    return fmt::format("{:02}\r\n", sensors.cover_open ? kHeadOpen : sensors.paper_out ? kNoPaperOrRibbon : 0);
  };
  return label::make_line_responder(interpreter::syntax(), answer, options.noise);
}

}  // namespace platen::targets::epl2
