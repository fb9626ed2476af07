#include "apps/server/renderer.h"

#include <fmt/format.h>

#include <algorithm>

namespace platen::server {

/// `load_target` would also take the path of a profile, so the id is looked up first.
Result<Target> Renderer::target_for(const Call& call) {
  const std::pair key(call.target, call.paper);
  const std::lock_guard lock(mutex_);
  if (const auto found = targets_.find(key); found != targets_.end()) return {found->second};
  if (std::ranges::count(target_ids(), call.target) + std::ranges::count(workspace_.own_target_ids(), call.target) == 0)
    throw HttpRefusal(404, fmt::format("there is no model '{}'; 'platen targets' lists them", call.target));
  Result<Target> target = workspace_.load_target(call.target, call.paper);
  if (target) targets_.emplace(key, *target);
  return target;
}

Result<std::string> Renderer::render(const Call& call, Shelf& shelf) {
  const std::shared_ptr<ServedTemplate> source = shelf.find(call.template_name);
  const Result<Target> target = target_for(call);
  if (!target) return {.diagnostics = target.diagnostics};
  CompileOptions options = settings_.compile;
  options.document = call.document;
  const Data data = call.data(settings_.data);
  return source->compile<std::string>([&](const Template& version) -> Result<std::string> {
    if (call.format == "png") {
      const Result<Preview> paper = version.preview(data, *target, options);
      if (paper && paper->height == 0) return {.diagnostics = {{.message = "there is no paper to draw for this data"}}};
      return {paper ? std::optional(paper->png()) : std::nullopt, paper.diagnostics};
    }
    const Result<Program> program = version.compile(data, *target, options);
    return {program ? std::optional(program->bytes) : std::nullopt, program.diagnostics};
  });
}

}  // namespace platen::server
