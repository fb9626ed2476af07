#include "targets/languages/tspl/queries/queries.h"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <utility>

#include "targets/label/interpreter/parameters.h"
#include "targets/label/queries/line_responder.h"
#include "targets/label/queries/polled_status.h"
#include "targets/languages/tspl/interpreter/interpreter.h"

namespace platen::targets::tspl {
namespace {

constexpr std::string_view kStatusQuery = "\x1B!?";
constexpr std::string_view kNameQuery = "~!T";

constexpr unsigned kHeadOpen = 0x01;
constexpr unsigned kNoPaper = 0x04;
constexpr unsigned kPaused = 0x10;
constexpr unsigned kPrinting = 0x20;

/// A jam, no ribbon and all else are faults.
std::optional<Conditions> take_status(std::string& pending) {
  std::erase_if(pending, is_flow_control);
  if (pending.empty()) return std::nullopt;
  const unsigned bits = static_cast<unsigned char>(pending[0]);
  pending.clear();
  Conditions conditions;
  if ((bits & kHeadOpen) != 0) conditions.insert(Condition::CoverOpen);
  if ((bits & kNoPaper) != 0) conditions.insert(Condition::PaperOut);
  if ((bits & kPaused) != 0) conditions.insert(Condition::Offline);
  if ((bits & ~(kHeadOpen | kNoPaper | kPaused | kPrinting)) != 0) conditions.insert(Condition::Fault);
  return conditions;
}

/// No source says how the name ends, so a line's end or a pause does.
std::string await_name(Conversation& conversation) {
  constexpr std::size_t kLongestName = 64;
  constexpr std::chrono::milliseconds kPause{300};
  const Deadline deadline = conversation.reply_deadline();
  std::string name;
  while (conversation.receive(name.empty() ? deadline : Clock::now() + kPause)) {
    for (const char letter : std::exchange(conversation.pending(), {})) {
      const bool is_end = letter == '\r' || letter == '\n' || letter == '\0';
      if ((is_end && !name.empty()) || name.size() == kLongestName) return name;
      if (!is_end && !is_flow_control(letter)) name += letter;
    }
    if (Clock::now() >= deadline + kPause) break;
  }
  return name;
}

/// Makers write one name with and without spaces and hyphens.
std::string letters_and_digits(std::string_view name) {
  std::string text = label::in_capitals(name);
  std::erase_if(text, [](char letter) { return (letter < 'A' || letter > 'Z') && (letter < '0' || letter > '9'); });
  return text;
}

std::vector<std::string> those_called(const std::vector<Profile>& profiles, std::string_view answer) {
  const std::string wanted = letters_and_digits(answer);
  std::vector<std::string> ids;
  for (const Profile& profile : profiles) {
    const auto names = std::ranges::find(profile.facts, "identity.names", &Fact::key);
    const bool is_called_so =
        std::ranges::any_of(std::get<std::vector<std::string>>(names->value), [&](const std::string& name) {
          return wanted == letters_and_digits(name) || wanted == letters_and_digits(profile.maker + name);
        });
    if (is_called_so) ids.push_back(profile.id);
  }
  return ids;
}

}  // namespace

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model) {
  return label::make_polled_status(conversation, model.answers_status ? kStatusQuery : "", take_status);
}

Identification identify(Conversation& conversation, const KnownModels& models) {
  conversation.discard_input();
  // The line's end keeps a clone that does not know the question from joining it to its next command.
  conversation.send(fmt::format("{}\r\n", kNameQuery));
  const std::string name = await_name(conversation);
  Identification found{.exchanges = {{.query = std::string(kNameQuery), .raw = conversation.take_transcript()}}};
  if (name.empty()) return found;
  found.name = name;
  found.summary = fmt::format("name \"{}\"", shown(name));
  found.candidates = those_called(models.own, name);
  if (found.candidates.empty()) found.candidates = those_called(models.built_in, name);
  if (found.candidates.size() == 1) found.model = found.candidates[0];
  return found;
}

std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options) {
  const auto answer = [&model](std::string_view text, Sensors sensors) -> std::string {
    if (text == kStatusQuery && model.answers_status) {
      return {static_cast<char>((sensors.cover_open ? kHeadOpen : 0) | (sensors.paper_out ? kNoPaper : 0))};
    }
    return text == kNameQuery && !model.names.empty() && !sensors.offline() ? model.names.front() + "\r" : "";
  };
  return label::make_line_responder(interpreter::syntax(), answer, options.noise);
}

}  // namespace platen::targets::tspl
