#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "apps/cli/commands.h"
#include "apps/cli/console.h"
#include "apps/common/json.h"

namespace platen::cli {
namespace {

Json value_of(const Fact& fact) {
  return std::visit([](const auto& value) { return Json(value); }, fact.value);
}

long true_dpi(const Target& target) { return std::lround(target.x_dots_per_mm() * 25.4); }

std::string joined(const std::vector<std::string>& words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : std::string(separator)) + word;
  return text;
}

std::string graphics_of(const Target& target) {
  return joined({target.methods().begin(), target.methods().end()}, ", ");
}

/// A maker's whole range of labels would not fit a line.
std::string papers_of(const Target& target) {
  constexpr std::size_t kMostListed = 6;
  const std::vector<std::string>& papers = target.papers();
  return papers.size() <= kMostListed ? joined(papers, ",") : fmt::format("{} choices", papers.size());
}

std::string table(const std::vector<Target>& models) {
  std::size_t width = 0;
  for (const Target& model : models) width = std::max(width, model.id().size());
  const auto row = [&](const auto&... cells) {
    return fmt::format("{1:{0}}  {2:>4}  {3:>3}  {4:14}  {5:6}  {6}\n", width, cells...);
  };
  std::string text = row("MODEL", "DOTS", "DPI", "PAPER", "CUTTER", "PRINTS WITH");
  for (const Target& target : models) {
    text += row(target.id(), target.width_dots(), true_dpi(target), papers_of(target),
                target.has_cutter() ? "yes" : "no", graphics_of(target));
  }
  return text;
}

std::string details(const Target& target) {
  std::string text = fmt::format("{}: {} {}\n", target.id(), target.maker(), target.model());
  if (!target.papers().empty()) text += fmt::format("--paper takes {}\n", joined(target.papers(), ", "));
  for (const Fact& fact : target.facts()) {
    text +=
        fmt::format("\n{} = {}\n    {}\n    {}{}{}\n", fact.key, dump(value_of(fact)), fact.description,
                    name_of(fact.evidence.certainty), fact.evidence.source.empty() ? "" : ": ", fact.evidence.source);
  }
  return text;
}

std::vector<std::string> all_ids(const Workspace& workspace) {
  std::vector<std::string> ids;
  std::ranges::set_union(target_ids(), workspace.own_target_ids(), std::back_inserter(ids));
  return ids;
}

class Targets : public Subcommand {
 public:
  Flags flags() override {
    return Flags{text_flag("MODEL", "MODEL", arguments_.input,
                           "Show every fact about this model, and how sure it is; or list a group, such as label"),
                 switch_flag("--json", json_, "Write JSON: an array with an object for each model")} +
           profile_flags(arguments_);
  }

  ExitCode run() override {
    const Workspace workspace(arguments_.workspace);
    DiagnosticLog log;
    std::vector<Target> models;
    const auto list = arguments_.input.empty() ? all_ids(workspace) : target_group(arguments_.input);
    for (const std::string& id : list.value_or(std::vector{arguments_.input})) {
      Result<Target> model = workspace.load_target(id, arguments_.paper);
      // In the list, --paper leaves out the models that do not take that paper.
      if (!model && list && !arguments_.paper.empty()) continue;
      if (log.take(model)) models.push_back(*model);
    }
    if (log.failed()) return kFaultyInput;
    if (json_) {
      Json array = Json::array();
      for (const Target& model : models) array.push_back(to_json(model));
      print_result(dump(array, 2) + '\n');
    } else {
      print_result(list ? table(models) : details(models.front()));
    }
    return kDone;
  }

 private:
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> make_targets() { return std::make_unique<Targets>(); }

}  // namespace platen::cli
