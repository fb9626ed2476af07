#include "apps/cli/inputs.h"

#include <algorithm>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"

namespace platen::cli {

std::vector<std::string> target_names(const Arguments& arguments) {
  std::vector<std::string> names;
  for (const std::string& given : arguments.targets.empty() ? std::vector<std::string>{"all"} : arguments.targets) {
    for (const std::string& name : target_group(given).value_or(std::vector{given})) {
      if (std::ranges::find(names, name) == names.end()) names.push_back(name);
    }
  }
  return names;
}

Result<Template> load_template(const Workspace& workspace, const std::string& path, const Arguments& arguments) {
  Result<Template> loaded = workspace.load_template(path);
  if (arguments.compile.deny_warnings && !loaded.diagnostics.empty()) {
    for (Diagnostic& diagnostic : loaded.diagnostics) diagnostic.severity = Severity::Error;
    loaded.value.reset();
  }
  return loaded;
}

Inputs::Inputs(const Arguments& arguments, DiagnosticLog& log, bool rereads)
    : workspace(arguments.workspace), data(arguments.data) {
  if (arguments.input == "-" && data.path == "-")
    throw UsageError("the template and the data cannot both be standard input");
  bool all_loaded = true;
  for (const std::string& name : target_names(arguments)) {
    std::optional<Target> target = log.take(workspace.load_target(name, arguments.paper));
    all_loaded = all_loaded && target;
    if (target) targets.push_back(std::move(*target));
  }
  std::string path = arguments.input;
  if (path == "-") {
    piped_template = need(workspace.read_template(path));
    workspace.provide(path = "<stdin>", *piped_template);
  }
  source = log.take(load_template(workspace, path, arguments));
  if (!all_loaded) targets.clear();
  // A pipe can be read only once.
  if (data.path == "-" && (targets.size() > 1 || rereads)) {
    data.text = read_file("-");
    data.path = "<stdin>";
  }
}

std::string spare_inputs(const Workspace& workspace, const std::string& output) {
  if (std::optional<Diagnostic> error = workspace.check_output(output)) throw Failure(std::move(*error));
  return output;
}

Target load_one_target(const Arguments& arguments, const Workspace& workspace) {
  if (arguments.targets.size() != 1 || target_group(arguments.targets[0]))
    throw UsageError("-t must name one model here");
  return need(workspace.load_target(arguments.targets[0], arguments.paper));
}

OutputName output_name(const Arguments& arguments) {
  OutputName name(arguments.output);
  if (target_names(arguments).size() > 1 && !name.names_target()) {
    throw UsageError("several models need {target} in the file name, as in -o 'out/{target}.bin'");
  }
  return name;
}

CompileOptions options_for(const Arguments& arguments, const OutputName& name) {
  CompileOptions options = arguments.compile;
  options.separate_records = name.names_record();
  options.key_fields = name.fields();
  return options;
}

}  // namespace platen::cli
