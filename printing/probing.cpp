#include "printing/probing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/diagnostics.h"
#include "targets/languages/registry.h"

namespace platen::printing {

Identification probe(targets::Conversation& conversation, const targets::Language& language,
                     pipeline::Environment& environment) {
  if (!conversation.link().can_read()) {
    throw targets::LinkError("this link is one-way, so the printer cannot say what it is");
  }
  Identification found = language.identify(conversation, *environment.models_of(language.name()));
  found.language = language.name();
  return found;
}

Diagnostic explain_doubt(const Identification& found) {
  if (!found.problem.empty()) return {.message = found.problem + ", and so cannot say what it is"};
  if (found.may_be_busy) {
    return {.message = "the printer does not answer when asked what it is",
            .hints = {"another till may hold it, and a longer --timeout waits longer for it",
                      "many printers never answer, and the link may be one-way"}};
  }
  if (found.is_silent()) {
    return {.message = "the printer does not answer when asked what it is",
            .hints = {"many never do, and none does while it is out of paper or open, or at the wrong baud rate"}};
  }
  if (found.candidates.empty())
    return {.message = fmt::format("no known model answers as this printer does: {}", found.summary)};
  return {.message = fmt::format("the printer's answers do not settle its model: {}", found.summary),
          .hints = {fmt::format("it may be: {}", fmt::join(found.candidates, ", "))}};
}

std::string profile_text(const Identification& found, const std::string& paper) {
  const std::string& id = found.model.value();
  std::string text = fmt::format("# The printer answered: {}.\nformat = 1\n", found.summary);
  text += paper.empty() ? fmt::format("inherits = \"{}\"\n", id)
                        : fmt::format("inherits = {{ model = \"{}\", paper = \"{}\" }}\n", id, targets::shown(paper));
  for (const auto& [key, value, evidence] : found.refinements) {
    text += fmt::format("{} = {{ value = {}, hardware = \"{}\" }}\n", key, value, evidence);
  }
  for (const auto& [key, value, evidence] : found.word_refinements) {
    text += fmt::format("{} = {{ value = \"{}\", hardware = \"{}\" }}\n", key, value, evidence);
  }
  return text;
}

Result<std::shared_ptr<const targets::Profile>> load_probed(const Identification& found, const std::string& paper,
                                                            pipeline::Environment& environment) {
  if (!found.model) {
    auto stand_in = environment.load_profile(found.stand_in.value(), paper);
    Diagnostic doubt = explain_doubt(found);
    doubt.severity = Severity::Warning;
    doubt.hints.push_back(fmt::format("it is sent what is right on all of them, as for {}", *found.stand_in));
    stand_in.diagnostics.insert(stand_in.diagnostics.begin(), std::move(doubt));
    return stand_in;
  }
  const std::string& id = *found.model;
  if (auto plain = environment.load_profile(id, paper); !plain) return plain;
  const std::string path = fmt::format("<probed>/{}.toml", id);
  // Two units of one model, identified side by side, must not read each other's text.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  environment.resolver.provide(path, profile_text(found, paper));
  return environment.load_profile(path);
}

}  // namespace platen::printing
