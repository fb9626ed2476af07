#include "targets/languages/zpl/queries/identification.h"

#include <fmt/format.h>

#include <algorithm>

#include "targets/languages/zpl/backend.h"
#include "targets/languages/zpl/queries/replies.h"
#include "targets/profile/fact_fields.h"

namespace platen::targets::zpl {
namespace {

/// Model, firmware, dots a millimetre, memory, and perhaps options.
bool is_identity(const std::vector<std::string_view>& parts) {
  return parts.size() >= 4 && !parts[0].empty() && whole_number(parts[0]) < 0 && whole_number(parts[2]) > 0;
}

std::vector<std::string> those_like(const std::vector<Profile>& profiles, std::string_view name, int dots_per_mm) {
  std::vector<std::string> ids;
  for (const Profile& profile : profiles) {
    const Model& model = model_of(profile);
    if (std::ranges::count(model.names, name.substr(0, name.find('-'))) > 0 &&
        model.nominal_dots_per_mm() == dots_per_mm) {
      ids.push_back(profile.id);
    }
  }
  return ids;
}

}  // namespace

Identification identify(Conversation& conversation, const KnownModels& models) {
  conversation.discard_input();
  const Deadline asked = Clock::now();
  conversation.send("~HI");
  const Deadline deadline = conversation.reply_deadline();
  std::optional<std::string> reply = next_reply(conversation, deadline);
  while (reply && !is_identity(parts_of(*reply))) {
    reply = Clock::now() < deadline ? next_reply(conversation, deadline) : std::nullopt;
  }
  Identification found{.exchanges = {{.query = "~HI", .raw = conversation.take_transcript()}}};
  if (!reply) return found;
  conversation.allow_for(Clock::now() - asked);

  const std::vector<std::string_view> parts = parts_of(*reply);
  const int dots_per_mm = whole_number(parts[2]);
  found.name = parts[0];
  found.version = parts[1];
  if (parts.size() > 4 && parts[4].starts_with("CUTTER")) found.cutter = true;
  found.summary = fmt::format("name \"{}\", {} dots a millimetre", shown(parts[0]), dots_per_mm);
  found.candidates = those_like(models.own, parts[0], dots_per_mm);
  if (found.candidates.empty()) found.candidates = those_like(models.built_in, parts[0], dots_per_mm);
  if (found.candidates.size() == 1) found.model = found.candidates[0];
  return found;
}

}  // namespace platen::targets::zpl
