#include "apps/studio/studio.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <thread>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "apps/studio/paper_view.h"
#include "apps/studio/vocabulary.h"
#include "platen/base64.hpp"

namespace platen::studio {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kMostWatched = 2000;

std::string root_of(const Settings& settings) {
  return settings.workspace.root.value_or((std::filesystem::path(settings.template_path).parent_path() / ".").string());
}

/// The studio keeps to one folder, so it says at the start what it would not find.
void check_folders(const Settings& settings, const Folder& root) {
  std::vector<std::string> folders = settings.workspace.include_dirs;
  if (settings.template_path.empty()) folders.emplace_back(".");
  for (const std::string& folder : folders) {
    if (root.encloses(folder)) continue;
    throw Failure(
        {.message = fmt::format("the studio reads only below '{}', and '{}' is outside it", root.root(), folder),
         .hints = {"name a folder that holds both with --root"}});
  }
}

/// A model that lacks that paper keeps its usual one.
Result<Target> load_on_paper(const Workspace& workspace, const std::string& model, const std::string& paper) {
  Result<Target> target = workspace.load_target(model, paper);
  return target || paper.empty() ? target : workspace.load_target(model);
}

Data one_record(Data data, std::int64_t number) {
  data.records = {{number, number}};
  return data;
}

Json gallery_entries() {
  Json entries = Json::array();
  for (const ReadyTemplate& entry : ready_templates()) {
    Json files = Json::object();
    for (const BuiltInFile& file : entry.files) files[std::string(file.name)] = file.bytes;
    entries.push_back({{"name", entry.name},
                       {"description", entry.description},
                       {"template", entry.source().name},
                       {"data", entry.data().name},
                       {"files", files}});
  }
  return entries;
}

}  // namespace

Studio::Studio(Settings settings)
    : settings_(std::move(settings)),
      folder_(root_of(settings_), {settings_.template_path, settings_.data.path}),
      models_(target_ids()) {
  settings_.workspace.root = folder_.root();
  if (settings_.models.empty()) settings_.models = {"epson-tm-t20iii", "generic-58"};
  check_folders(settings_, folder_);
  const Workspace workspace(settings_.workspace);
  const auto takes_paper = [&](const std::string& model) {
    return workspace.load_target(model, settings_.paper).value.has_value();
  };
  if (std::ranges::none_of(settings_.models, takes_paper))
    need(workspace.load_target(settings_.models.front(), settings_.paper));
  for (const std::string& model : settings_.models) {
    need(load_on_paper(workspace, model, settings_.paper));
    if (std::ranges::count(models_, model) == 0) models_.insert(models_.begin(), model);
  }
  if (!settings_.template_path.empty()) need(workspace.read_template(settings_.template_path));
  if (!settings_.data.path.empty()) read_file(settings_.data.path, 0);
}

Json Studio::answer(std::string_view route, const Json& request) {
  if (route == "/api/start") return describe();
  if (route == "/api/render") return render(request);
  if (route == "/api/wait") return wait_for_change(request);
  if (route == "/api/read") return folder_.read(request.at("name"));
  if (route == "/api/save")
    return {{"version", folder_.save(request.at("name"), request.at("text"), request.at("version"))}};
  if (route == "/api/download") return download(request);
  if (route == "/api/print") return print(request);
  throw Refused(404, "there is no such request");
}

Json Studio::describe() const {
  return {{"template", settings_.template_path},
          {"data", settings_.data.path},
          {"models", models_},
          {"chosen", settings_.models},
          {"native", settings_.compile.native},
          {"draft", settings_.compile.draft},
          {"link", settings_.link},
          {"vocabulary", vocabulary()},
          {"gallery", settings_.template_path.empty() ? gallery_entries() : Json::array()}};
}

Studio::Draft Studio::load(const Json& request) const {
  Draft draft{Workspace(settings_.workspace), {}, settings_.data, settings_.compile};
  for (const auto& [name, text] : request.at("unsaved").items()) {
    folder_.check_readable(name);
    draft.workspace.provide(name, text);
  }
  const std::string path = request.at("template");
  draft.data.path = request.at("data");
  folder_.check_readable(path);
  if (!draft.data.path.empty()) folder_.check_readable(draft.data.path);
  draft.source = draft.workspace.load_template(path);
  draft.options.native = request.at("native");
  draft.options.draft = request.value("draft", draft.options.draft);
  return draft;
}

/// The page cannot name a profile's path, only the models that were there at the start.
Result<Target> Studio::load_model(const Draft& draft, const std::string& name) const {
  if (std::ranges::count(models_, name) == 0)
    throw Refused(403, fmt::format("'{}' is not one of the studio's models", name));
  return load_on_paper(draft.workspace, name, settings_.paper);
}

Json Studio::render(const Json& request) {
  const Draft draft = load(request);
  const std::int64_t records = draft.workspace.count_records(draft.data);
  const auto record = std::clamp<std::int64_t>(request.at("record"), 1, std::max<std::int64_t>(records, 1));
  std::vector<Diagnostic> diagnostics = draft.source.diagnostics;
  Json papers = Json::object();
  for (const Json& model : request.at("models")) {
    const Result<Target> target = load_model(draft, model);
    PaperView view{target.diagnostics};
    if (target && draft.source)
      view = view_paper(*draft.source, one_record(draft.data, record), *target, draft.options);
    for (const Diagnostic& found : view.diagnostics) {
      if (std::ranges::count(diagnostics, found) == 0) diagnostics.push_back(found);
    }
    if (view.png.empty()) continue;
    const bool on_paper_asked = !settings_.paper.empty() && target->paper() == settings_.paper;
    view.facts["title"] = model.get<std::string>() + (on_paper_asked ? ", paper " + settings_.paper : "");
    view.facts["png"] = base64(view.png);
    papers[model.get<std::string>()] = std::move(view.facts);
  }
  watch(draft);
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) list.push_back(to_json(diagnostic));
  return {{"papers", papers}, {"diagnostics", list}, {"record", record}, {"records", records}};
}

/// Files that were sought in vain are watched too, so that a missing picture shows when it comes.
void Studio::watch(const Draft& draft) {
  const std::lock_guard lock(watching_);
  if (watched_.size() > kMostWatched) watched_.clear();
  for (const Input& input : draft.workspace.inputs()) {
    if (!input.built_in) watched_.insert(input.path);
  }
  for (const std::string& path : draft.workspace.missing_inputs()) watched_.insert(path);
}

std::string Studio::stamp() {
  const std::lock_guard lock(watching_);
  return Folder::stamp(watched_);
}

/// Returns when a file has changed since the page's `stamp`, or after a while if none has.
Json Studio::wait_for_change(const Json& request) {
  for (const std::string name : request.at("open")) {
    folder_.check_readable(name);
    const std::lock_guard lock(watching_);
    watched_.insert(name);
  }
  const std::string known = request.at("stamp");
  for (int turn = 0; turn < 100 && stamp() == known; ++turn) std::this_thread::sleep_for(20ms);
  return {{"stamp", stamp()}};
}

/// The whole job, as `platen build` would write it.
Json Studio::download(const Json& request) const {
  const Draft draft = load(request);
  const Program program =
      need(need(draft.source).compile(draft.data, need(load_model(draft, request.at("model"))), draft.options));
  return {{"bytes", base64(program.bytes)}};
}

Json Studio::print(const Json& request) {
  if (settings_.link.empty()) throw Refused(403, "start the studio with --to LINK to print from it");
  const Draft draft = load(request);
  const Target target = need(load_model(draft, request.at("model")));
  const PrintJob job = need(
      PrintJob::from_template(need(draft.source), one_record(draft.data, request.at("record")), target, draft.options));
  const std::unique_lock lock(printing_, std::try_to_lock);
  if (!lock) throw Refused(409, "the last job is still printing");
  const PrintReport report = need(Printer::open(settings_.link)).print(job);
  if (report.trouble == Trouble::WrongLabels)
    throw Failure(*std::ranges::find(report.diagnostics, Severity::Error, &Diagnostic::severity));
  if (!report.succeeded()) throw Refused(502, report.summary);
  Json warnings = Json::array();
  for (const Diagnostic& warning : report.diagnostics) warnings.push_back(warning.message);
  return {{"report", report.summary}, {"warnings", warnings}};
}

}  // namespace platen::studio
