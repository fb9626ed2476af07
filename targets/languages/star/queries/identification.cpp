#include "targets/languages/star/queries/identification.h"

#include <fmt/format.h>

#include <algorithm>

#include "targets/languages/star/backend.h"
#include "targets/languages/star/queries/replies.h"

namespace platen::targets::star {
namespace {

constexpr std::string_view kDialectTest{"\x1Bl\x17\x1Bl\0\x17", 7};
constexpr std::string_view kNameQuery{"\x1B#*\n\0", 5};
constexpr std::chrono::milliseconds kPause{20};

template <class Test>
std::optional<Reply> await(Conversation& conversation, Deadline deadline, Test is_wanted) {
  std::optional<Reply> reply = next_reply(conversation, deadline);
  while (reply && !is_wanted(*reply))
    reply = Clock::now() < deadline ? next_reply(conversation, deadline) : std::nullopt;
  return reply;
}

std::optional<Reply::Status> ask_status(Conversation& conversation) {
  conversation.send(kStatusQuery);
  const auto reply =
      await(conversation, conversation.reply_deadline(), [](const Reply& it) { return it.status.has_value(); });
  return reply ? reply->status : std::nullopt;
}

/// How many of the test's two ETB the printer obeyed. The counter is read once more after it has moved, in case that
/// was between the two.
int counts_obeyed(Conversation& conversation, int before) {
  conversation.send(kDialectTest);
  const Deadline deadline = conversation.reply_deadline();
  for (bool has_moved = false;;) {
    const std::optional<Reply::Status> status = ask_status(conversation);
    const int rise = status ? (status->counter.value_or(before) - before + kCounterRange) % kCounterRange : 0;
    if (!status || has_moved || rise > 1 || Clock::now() >= deadline) return rise;
    has_moved = rise > 0;
    await(conversation, Clock::now() + kPause, [](const Reply&) { return false; });
  }
}

template <class Test>
std::vector<std::string> ids_where(const std::vector<Profile>& profiles, Test fits) {
  std::vector<std::string> ids;
  for (const Profile& profile : profiles) {
    if (model_of(profile).has_status && fits(model_of(profile))) ids.push_back(profile.id);
  }
  return ids;
}

void take_name(const std::string& answer, const KnownModels& models, Identification& found) {
  const std::size_t version = answer.find("Ver");
  found.name = answer.substr(0, version);
  if (version != std::string::npos) found.version = answer.substr(version + 3);
  found.summary = fmt::format("name \"{}\"", shown(*found.name));
  const auto is_called_so = [&](const Model& model) {
    return std::ranges::any_of(model.names, [&](const std::string& name) { return answer.starts_with(name); });
  };
  std::vector<std::string> ids = ids_where(models.own, is_called_so);
  if (ids.empty()) ids = ids_where(models.built_in, is_called_so);
  if (ids.size() == 1) found.model = ids.front();
  if (!ids.empty()) found.candidates = std::move(ids);
}

}  // namespace

Identification identify(Conversation& conversation, const KnownModels& models) {
  discard_replies(conversation);
  Identification found;
  const auto note = [&](const char* query) {
    found.exchanges.push_back({.query = query, .raw = conversation.take_transcript()});
  };
  const Deadline asked = Clock::now();
  const std::optional<Reply::Status> status = ask_status(conversation);
  note("ESC ACK SOH");
  if (!status) return found;
  conversation.allow_for(Clock::now() - asked);
  found.maker = "Star";

  int counts = 0;
  if (status->counter && !status->conditions.contains(Condition::Offline)) {
    counts = counts_obeyed(conversation, *status->counter);
    note("ESC l, ETB");
  }
  const bool has_lines = counts == 1;
  const bool is_graphic = counts == 2;
  found.summary = has_lines    ? "a Star with fonts, whose name cannot be asked for without printing"
                  : is_graphic ? "a Star in Graphic Mode"
                               : "a Star's status, and no more";
  for (const std::vector<Profile>* profiles : {&models.own, &models.built_in}) {
    const auto ids =
        ids_where(*profiles, [&](const Model& model) { return model.has_lines() ? !is_graphic : !has_lines; });
    found.candidates.insert(found.candidates.end(), ids.begin(), ids.end());
  }
  if (!is_graphic) return found;

  conversation.send(kNameQuery);
  const auto reply =
      await(conversation, conversation.reply_deadline(), [](const Reply& it) { return it.name.has_value(); });
  note("ESC # *");
  if (reply && reply->name) take_name(*reply->name, models, found);
  return found;
}

}  // namespace platen::targets::star
