#pragma once

#include <optional>
#include <vector>

#include "apps/cli/arguments.h"
#include "apps/cli/console.h"
#include "apps/cli/output_name.h"

namespace platen::cli {

/// What the commands that compile a template start from: the template, the models and the data, loaded.
struct Inputs {
  /// Reports all that it can find; see `ready`. `rereads`: the data will be read more than once for each model.
  Inputs(const Arguments& arguments, DiagnosticLog& log, bool rereads = false);

  bool ready() const { return source && !targets.empty(); }

  Workspace workspace;
  std::optional<Template> source;
  std::vector<Target> targets;
  Data data;
  std::optional<std::string> piped_template;
};

/// The models that -t names, with each group spelt out; with no -t, those of "all".
std::vector<std::string> target_names(const Arguments& arguments);

/// With --deny-warnings, a warning is an error.
Result<Template> load_template(const Workspace& workspace, const std::string& path, const Arguments& arguments);

/// Gives `output`, or throws Failure if that is a file which `workspace` has read.
std::string spare_inputs(const Workspace& workspace, const std::string& output);

/// The one model that a command is about. Throws.
Target load_one_target(const Arguments& arguments, const Workspace& workspace);

/// The name given with -o, checked against the models. Throws UsageError.
OutputName output_name(const Arguments& arguments);

/// The options for a job that is written to `name`.
CompileOptions options_for(const Arguments& arguments, const OutputName& name);

}  // namespace platen::cli
