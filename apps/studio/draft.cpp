#include "apps/studio/draft.h"

#include <filesystem>

#include "platen/base64.hpp"

namespace platen::studio {
namespace {

/// The flags that say how the data is written are not meant for a file of another kind.
Data data_at(const std::string& path, const Data& named) {
  const auto ending = [](const std::string& name) { return std::filesystem::path(name).extension(); };
  Data data = named;
  if (!named.path.empty() && ending(path) != ending(named.path))
    data = {.encoding = named.encoding,
            .with = named.with,
            .set = named.set,
            .totals = named.totals,
            .serial = named.serial};
  if (path != named.path && !named.path.empty()) data.sheet.clear();
  data.path = path;
  return data;
}

}  // namespace

Draft::Draft(const Settings& settings, const Folder& folder, const Json& request)
    : workspace(settings.workspace), data(data_at(request.at("data"), settings.data)), options(settings.compile) {
  // They are compiled as the bytes that saving would write, so that the paper is the same afterwards.
  for (const auto& [name, text] : request.at("unsaved").items()) {
    Result<std::string> bytes = folder.bytes_for(name, text);
    workspace.provide(name, bytes ? *bytes : "\xEF\xBB\xBF" + text.get<std::string>());
    for (Diagnostic& fault : bytes.diagnostics) {
      fault.severity = Severity::Warning;
      fault.message += ", so this file cannot be saved as it is";
      unsavable.push_back(std::move(fault));
    }
  }
  const Json attached = request.value("attached", Json::object());
  for (const auto& [name, text] : attached.items()) {
    folder.check_readable(name);
    workspace.provide(name, from_base64(text.get<std::string>()).value_or(""));
  }
  const std::string path = request.at("template");
  folder.check_readable(path);
  if (!data.path.empty()) folder.check_readable(data.path);
  if (const std::string sheet = request.value("sheet", ""); !sheet.empty()) data.sheet = sheet;
  source = workspace.load_template(path);
  options.native = request.at("native");
  options.draft = request.value("draft", options.draft);
}

Data Draft::one_record(std::int64_t number) const {
  Data one = data;
  one.records = {{number, number}};
  return one;
}

}  // namespace platen::studio
