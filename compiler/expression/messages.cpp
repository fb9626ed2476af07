#include "compiler/expression/messages.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "core/suggest.h"

namespace platen::front {

/// The reader's country, the area around it, and the bare language. Only if the file has none of these does another
/// country's serve, so that what is special to Switzerland never fills a gap in the German of Germany.
std::vector<const Messages::Section*> Messages::sections_for(const Language& language) const {
  std::vector<const Section*> found;
  const auto add = [&](auto fits) {
    for (const Section& section : sections_) {
      if (section.language.is_written_like(language) && fits(section.language)) found.push_back(&section);
    }
  };
  const auto is_same_region = [&](const Language& other) {
    return other.names_region && other.region == language.region;
  };
  if (language.names_region) {
    add(is_same_region);
    add([&](const Language& other) { return other.names_region && area_holds(other.region, language.region); });
  }
  add([](const Language& other) { return !other.names_region; });
  if (found.empty()) add(is_same_region);
  if (found.empty()) add([&](const Language&) { return found.empty(); });
  return found;
}

Messages::Found Messages::find(std::string_view name, const Language& language, std::string_view tag) const {
  for (const Language* tried : {&language, fallback_ ? &*fallback_ : nullptr}) {
    if (tried == nullptr) break;
    for (const Section* section : sections_for(*tried)) {
      const auto found = section->messages.find(name);
      if (found != section->messages.end()) return {section, &found->second};
    }
  }
  check_has(name);
  std::vector<std::string_view> tags;
  for (const Section& section : sections_) {
    if (section.messages.contains(name)) tags.emplace_back(section.tag);
  }
  throw Fault(
      fmt::format("{} has no message {} for the locale {}", file_, quote(name), quote(tag)),
      fmt::format(
          "it has one for {}; translate it{}", listed(tags, "and"),
          fallback_ ? "" : fmt::format(", or let that stand in with <messages fallback=\"{}\">", tags.front())));
}

void Messages::check_has(std::string_view name) const {
  constexpr std::size_t kMostNames = 2000;
  if (std::ranges::any_of(sections_, [&](const Section& section) { return section.messages.contains(name); })) return;
  std::vector<std::string_view> names;
  for (const Section& section : sections_) {
    for (const auto& entry : section.messages) {
      if (names.size() < kMostNames) names.emplace_back(entry.first);
    }
  }
  const std::vector<std::string> guess = did_you_mean(name, names);
  throw Fault(fmt::format("{} has no message {}", file_, quote(name)),
              guess.empty() ? "add a <message> of that name to each <locale>" : guess.front());
}

void check_message_names(const Expression& expression, const Messages* messages) {
  for (const Expression& operand : expression.operands) check_message_names(operand, messages);
  if (!is_filter(expression, "t")) return;
  if (messages == nullptr) {
    throw Error(expression.where, "the filter t needs messages, and this template has none",
                {R"(name their file on the root, as in messages="messages.xml")"});
  }
  const Expression& name = expression.operands[0];
  try {
    if (name.literal.kind() == Value::Kind::Text) messages->check_has(name.literal.text());
  } catch (const Fault& fault) {
    throw located(fault, name.where);
  }
}

}  // namespace platen::front
