#pragma once

#include <optional>
#include <string>
#include <vector>

#include "apps/cli/console.h"
#include "platen/printer.hpp"

/// What the commands that talk to a printer share: the library's findings, with hints about the flags that would help.
namespace platen::cli {

/// Throws PrinterFailure for trouble with the link, and Failure for a faulty profile.
Identification identify(Printer& printer, const Workspace& workspace, const std::string& language);

/// Reports why there is none, if so.
std::optional<Target> load_identified(const Identification& found, const Workspace& workspace, const std::string& paper,
                                      DiagnosticLog& log);

/// The report's diagnostics. `data` is the job's.
std::vector<Diagnostic> explain(const PrintReport& report, const Data& data = {});

}  // namespace platen::cli
