#include "platen/workspace.hpp"

#include "api/internals.h"
#include "compiler/pipeline/compiler.h"
#include "compiler/pipeline/record_source.h"
#include "compiler/pipeline/repeats.h"
#include "compiler/preview/inspection.h"
#include "targets/profile/database.h"
#include "targets/verify/problems.h"

namespace platen {
namespace {

Result<std::string> read(Resolver& resolver, const std::string& path, FileKind kind) {
  return result_of<std::string>([&] { return std::string(resolver.read(path, kind)->bytes); });
}

}  // namespace

std::optional<Diagnostic> check_data_options(const Data& data) {
  return error_of([&] { front::check_options(pipeline::reading_options(data)); });
}

std::vector<Diagnostic> merge_diagnostics(const std::vector<ModelDiagnostics>& models) {
  return pipeline::merge_models(models);
}

Workspace::Workspace(WorkspaceOptions options)
    : root_(options.root), environment_(std::make_shared<pipeline::Environment>(std::move(options))) {}

void Workspace::provide(const std::string& path, std::string bytes) const {
  environment_->resolver.provide(path, std::move(bytes));
}

Result<Template> Workspace::load_template(const std::string& path) const {
  auto compiler = pipeline::load_template(environment_, path);
  if (!compiler) return {.diagnostics = std::move(compiler.diagnostics)};
  return {Internals::source(*compiler), std::move(compiler.diagnostics)};
}

Result<Target> Workspace::load_target(const std::string& id_or_path, const std::string& paper) const {
  return Internals::target(environment_->load_profile(id_or_path, paper));
}

std::vector<std::string> Workspace::own_target_ids() const {
  return targets::user_model_ids(environment_->profile_dirs, environment_->resolver);
}

Result<std::string> Workspace::read_template(const std::string& path) const {
  return read(environment_->resolver, path, FileKind::Template);
}

Result<std::string> Workspace::read_program(const std::string& path) const {
  return read(environment_->resolver, path, FileKind::Program);
}

Result<std::string> Workspace::list_program(std::string_view bytes, const Target& target) const {
  return list_program_after({}, bytes, target);
}

Result<std::string> Workspace::list_program_after(std::string_view earlier, std::string_view bytes,
                                                  const Target& target) const {
  preview::StandIns stand_ins(environment_->fonts);
  const targets::Reading reading =
      targets::read_program(bytes, *Internals::profile(target), stand_ins.printer_options(earlier));
  return {targets::listing(reading, bytes), targets::problems(reading, {})};
}

Result<Preview> Workspace::draw_program(std::string_view bytes, const Target& target) const {
  return draw_program_after({}, bytes, target);
}

Result<Preview> Workspace::draw_program_after(std::string_view earlier, std::string_view bytes,
                                              const Target& target) const {
  const targets::Profile& profile = *Internals::profile(target);
  preview::StandIns stand_ins(environment_->fonts);
  const targets::Reading reading = targets::read_program(bytes, profile, stand_ins.printer_options(earlier));
  Result<Preview> paper =
      result_of<Preview>([&] { return preview::of_paper(reading.paper, stand_ins, profile.pitch); });
  if (paper) paper.diagnostics = targets::problems(reading, {});
  return paper;
}

std::int64_t Workspace::count_records(const Data& data) const {
  std::int64_t count = 0;
  const std::optional<Diagnostic> fault = error_of([&] {
    pipeline::RecordSource source(environment_->resolver, data);
    while (source.next()) ++count;
  });
  return fault ? count + 1 : count;
}

std::vector<Input> Workspace::inputs() const {
  std::vector<Input> inputs;
  for (const auto& [path, kind] : environment_->resolver.inputs()) {
    inputs.push_back({path, std::string(kind == FileKind::Data ? "data" : name_of(kind))});
  }
  for (const EmbeddedFile& font : environment_->fonts.embedded_used()) {
    inputs.push_back({std::string(font.name), "font", font.bytes});
  }
  return inputs;
}

std::vector<std::string> Workspace::missing_inputs() const {
  const std::set<std::string> paths = environment_->resolver.misses();
  return {paths.begin(), paths.end()};
}

std::optional<Diagnostic> Workspace::check_output(const std::string& path) const {
  return error_of([&] { environment_->resolver.check_is_no_input(path); });
}

bool Workspace::is_in_root(const std::string& path) const { return !root_ || is_inside(path, *root_); }

}  // namespace platen
