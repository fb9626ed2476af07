#include "apps/cli/console.h"

#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <utility>

#include "apps/common/json.h"
#include "apps/common/output_file.h"
#include "platen/workspace.hpp"

namespace platen::cli {
namespace {

bool use_colour() {
  const char* refusal = std::getenv("NO_COLOR");
  const char* terminal = std::getenv("TERM");
  const bool dumb = terminal != nullptr && std::string_view(terminal) == "dumb";
  return isatty(STDERR_FILENO) == 1 && (refusal == nullptr || *refusal == '\0') && !dumb;
}

}  // namespace

void print_result(std::string_view text) { write_file("-", text); }

void print_note(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

void DiagnosticLog::report(const Diagnostic& diagnostic) {
  if (diagnostic.severity == Severity::Error) failed_ = true;
  const auto [text, is_new] =
      texts_.insert(json_ ? dump(to_json(diagnostic)) + '\n' : to_string(diagnostic, use_colour()));
  if (!is_new) return;
  shown_.push_back(diagnostic);
  print_note(*text);
}

void DiagnosticLog::report(const std::vector<Diagnostic>& diagnostics) {
  for (const Diagnostic& diagnostic : diagnostics) report(diagnostic);
}

void DiagnosticLog::report_on(ModelDiagnostics model, std::size_t model_count) {
  waiting_.push_back(std::move(model));
  if (waiting_.size() == model_count) report(merge_diagnostics(std::exchange(waiting_, {})));
}

void DiagnosticLog::report_about(const std::string& file, std::vector<Diagnostic> diagnostics) {
  for (Diagnostic& diagnostic : diagnostics) diagnostic.file = file;
  report(diagnostics);
}

}  // namespace platen::cli
