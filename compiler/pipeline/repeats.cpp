#include "compiler/pipeline/repeats.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "compiler/data/ascii.h"
#include "compiler/expression/turn.h"

namespace platen::pipeline {
namespace {

/// `text` follows an opening quote. One inside a word, as in 1'250, closes nothing.
void skip_quoted(std::string_view& text) {
  while (!text.empty()) {
    front::take_while(text, [](char c) { return c != '\''; });
    front::take(text, '\'');
    if (text.empty() || front::has(" ,.:;)", text.front())) return;
  }
}

/// What a fault is known by on every model: its gist without the model's name, and the data that it is about.
std::string fault_of(Diagnostic diagnostic, const std::string& model) {
  if (const std::size_t at = diagnostic.message.find(model); at != std::string::npos) {
    diagnostic.message.replace(at, model.size(), 1, '0');
  }
  return fmt::format("{}\n{}\n{}", gist_of(diagnostic), diagnostic.record, front::turns_named_by(diagnostic));
}

struct Merged {
  Diagnostic first;
  std::vector<std::string_view> models;
  bool differs = false;
};

}  // namespace

std::string gist_of(const Diagnostic& diagnostic) {
  std::string gist = fmt::format("{} {}:{}:{}", static_cast<int>(diagnostic.severity), diagnostic.file, diagnostic.line,
                                 diagnostic.column);
  for (std::string_view rest = diagnostic.message; !rest.empty(); front::take_while(rest, front::is_space)) {
    if (front::take(rest, '\'')) {
      skip_quoted(rest);
    } else if (const std::string_view word = front::take_word(rest); std::ranges::none_of(word, front::is_digit)) {
      gist.append(" ").append(word);
    }
  }
  return gist;
}

std::vector<Diagnostic> merge_models(const std::vector<ModelDiagnostics>& models) {
  std::vector<Merged> merged;
  std::map<std::pair<std::string, int>, std::size_t> places;
  for (const auto& [model, diagnostics] : models) {
    std::map<std::string, int> seen;  // Those of one model stay apart.
    for (const Diagnostic& diagnostic : diagnostics) {
      const std::string fault = fault_of(diagnostic, model);
      const auto [place, is_new] = places.try_emplace({fault, seen[fault]++}, merged.size());
      Merged& entry = is_new ? merged.emplace_back(Merged{diagnostic}) : merged[place->second];
      entry.models.emplace_back(model);
      entry.differs = entry.differs || diagnostic.message != entry.first.message;
    }
  }
  std::vector<Diagnostic> result;
  result.reserve(merged.size());
  for (auto& [diagnostic, concerned, differs] : merged) {
    if (concerned.size() == 1 && models.size() > 1 && !front::has(diagnostic.message, concerned.front())) {
      diagnostic.hints.push_back(fmt::format("this concerns only {}", concerned.front()));
    } else if (concerned.size() > 1 && (differs || concerned.size() < models.size())) {
      diagnostic.hints.push_back(fmt::format("this concerns {} models{}: {}", concerned.size(),
                                             differs ? ", and is shown for the first" : "",
                                             fmt::join(concerned, ", ")));
    }
    result.push_back(std::move(diagnostic));
  }
  return result;
}

}  // namespace platen::pipeline
