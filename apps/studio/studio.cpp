#include "apps/studio/studio.h"

#include <algorithm>
#include <chrono>
#include <filesystem>

#include "apps/common/failure.h"
#include "apps/studio/authoring.h"
#include "apps/studio/draft.h"
#include "apps/studio/paper_view.h"
#include "platen/base64.hpp"

namespace platen::studio {

Studio::Studio(const Settings& settings)
    : settings_(settled(settings)),
      folder_(settings_.workspace.root.value_or("."),
              {settings.template_path, settings.data.path, settings_.template_path, settings_.data.path},
              settings_.data.encoding),
      models_(settings_),
      printing_(settings_),
      run_(std::to_string(std::chrono::system_clock::now().time_since_epoch().count())) {
  constexpr std::size_t kMostAtFirst = 3;
  std::vector<std::string> of_printers = printing_.columns(models_);
  of_printers.resize(std::min(of_printers.size(), kMostAtFirst));
  if (settings.models.empty() && !of_printers.empty()) settings_.models = std::move(of_printers);
}

Json Studio::answer(std::string_view route, const Json& request) {
  if (route == "/api/start") return start();
  if (route == "/api/models") return {{"models", models_.catalogue(Workspace(settings_.workspace))}};
  if (route == "/api/render") return render(request);
  if (route == "/api/wait") return wait_for_change(request);
  if (route == "/api/download") return download(request);
  if (route == "/api/files") return list_files();
  if (route == "/api/read") return read(request.at("name"));
  if (route == "/api/upload") return upload(request);
  if (route == "/api/print") {
    printing_.check_connected();
    return printing_.print(Draft(settings_, folder_, request), models_, request);
  }
  if (route == "/api/fields") {
    const Draft draft(settings_, folder_, request);
    return {{"fields", given_fields(draft.workspace, draft.data)}};
  }
  if (route == "/api/save") {
    return {{"version", folder_.save(request.at("name"), request.at("text"), request.at("version"),
                                     request.value("evenLocked", false))}};
  }
  if (route == "/api/rename") {
    folder_.rename(request.at("name"), request.at("to"));
    return Json::object();
  }
  throw Refused(404, "there is no such request");
}

Json Studio::start() const {
  Json endings = Json::object();
  for (const FileType& type : file_types()) endings[std::string(type.name)] = type.endings;
  return {{"run", run_},
          {"folder", std::filesystem::absolute(folder_.root()).lexically_normal().string()},
          {"template", settings_.template_path},
          {"data", settings_.data.path},
          {"sheet", settings_.data.sheet},
          {"models", models_.names()},
          {"chosen", settings_.models},
          {"native", settings_.compile.native},
          {"draft", settings_.compile.draft},
          {"link", printing_.link()},
          {"printers", printing_.named_printers()},
          {"endings", std::move(endings)},
          {"largestUpload", kLargestUpload},
          {"vocabulary", vocabulary()},
          {"gallery", gallery()}};
}

Json Studio::list_files() {
  const Listing listing = folder_.list();
  for (const std::string& folder : listing.folders) watcher_.watch(folder);
  Json files = Json::array();
  for (const Listing::Entry& file : listing.files)
    files.push_back({{"name", spelled(settings_, file.path)}, {"kind", file.kind}});
  return {{"files", std::move(files)}, {"whole", listing.is_whole}};
}

Json Studio::read(const std::string& name) const {
  const DiskFile file = folder_.read(name);
  return {{"name", name},
          {"text", file.text},
          {"version", file.version},
          {"encoding", file.encoding},
          {"locked", file.locked}};
}

Json Studio::upload(const Json& request) const {
  const std::optional<std::string> bytes = from_base64(request.at("bytes").get_ref<const std::string&>());
  if (!bytes) throw Refused(400, "the file's bytes are not in base64");
  return {{"name", folder_.add(request.at("name"), *bytes)}};
}

Json Studio::render(const Json& request) {
  const Draft draft(settings_, folder_, request);
  const std::int64_t records = draft.workspace.count_records(draft.data);
  const auto record = std::clamp<std::int64_t>(request.at("record"), 1, std::max<std::int64_t>(records, 1));
  const auto name_of = [&](const std::string& path) { return spelled(settings_, path); };
  Json answer{{"record", record}, {"records", records}};
  for (const char* key : {"papers", "targets", "faults"}) answer[key] = Json::object();
  for (const char* key : {"diagnostics", "parts", "missing"}) answer[key] = Json::array();
  answer["fields"] = draft.source ? wanted_fields(*draft.source, draft.data) : Json::array();

  std::vector<Diagnostic> diagnostics = draft.source.diagnostics;
  diagnostics.insert(diagnostics.end(), draft.unsavable.begin(), draft.unsavable.end());
  for (const std::string model : request.at("models")) {
    const Result<Target> target = models_.load(draft.workspace, model);
    PaperView view{target.diagnostics};
    if (target) answer["targets"][model] = describe(*target);
    if (target && draft.source)
      view = view_paper(*draft.source, draft.one_record(record), *target, draft.options, name_of);
    for (const Diagnostic& found : view.diagnostics) {
      if (std::ranges::count(diagnostics, found) == 0) diagnostics.push_back(found);
      if (found.severity == Severity::Error) answer["faults"].emplace(model, found.message);
    }
    if (view.png.empty()) continue;
    const bool on_paper_asked = !settings_.paper.empty() && target->paper() == settings_.paper;
    view.facts["title"] = model + (on_paper_asked ? ", paper " + settings_.paper : "");
    view.facts["png"] = base64(view.png);
    answer["papers"][model] = std::move(view.facts);
  }
  for (Diagnostic& diagnostic : diagnostics) {
    diagnostic.file = name_of(diagnostic.file);
    answer["diagnostics"].push_back(to_json(diagnostic));
  }

  for (const Input& input : draft.workspace.inputs()) {
    if (!input.built_in) watcher_.watch(input.path);
    if (input.kind == "template" || input.kind.starts_with("messages")) answer["parts"].push_back(name_of(input.path));
  }
  // Files that were sought in vain are watched too, so that a missing picture shows when it comes.
  for (const std::string& path : draft.workspace.missing_inputs()) {
    watcher_.watch(path);
    answer["missing"].push_back(name_of(path));
  }
  return answer;
}

/// Returns when a file has changed since the page's `stamp`, or after a while if none has.
Json Studio::wait_for_change(const Json& request) {
  // A page that was open before a restart may have files that are out of bounds now.
  if (request.value("run", run_) != run_) return {{"stamp", ""}, {"run", run_}};
  for (const std::string name : request.at("open")) {
    folder_.check_readable(name);
    watcher_.watch(name);
  }
  return {{"stamp", watcher_.wait(request.at("stamp"))}, {"run", run_}};
}

/// The whole job, as `platen build` would write it.
Json Studio::download(const Json& request) const {
  const Draft draft(settings_, folder_, request);
  const Target target = need(models_.load(draft.workspace, request.at("model")));
  return {{"bytes", base64(need(need(draft.source).compile(draft.data, target, draft.options)).bytes)}};
}

}  // namespace platen::studio
