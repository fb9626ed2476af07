#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "platen/compiling.hpp"
#include "platen/result.hpp"

namespace platen::cli {

/// To standard output. Throws Failure if it cannot be written.
void print_result(std::string_view text);
/// To standard error.
void print_note(std::string_view text);

/// Shows diagnostics on standard error, each once however many models it concerns.
class DiagnosticLog {
 public:
  /// For every DiagnosticLog of the process.
  static void use_json(bool json) { json_ = json; }

  void report(const Diagnostic& diagnostic);
  void report(const std::vector<Diagnostic>& diagnostics);
  /// For a command that goes through `model_count` models. It waits for the last, and then shows each fault once.
  void report_on(ModelDiagnostics model, std::size_t model_count);
  /// For those about bytes, to which the library had no name to give.
  void report_about(const std::string& file, std::vector<Diagnostic> diagnostics);

  /// Reports, and gives the value if there is one.
  template <class T>
  std::optional<T> take(Result<T> result) {
    report(result.diagnostics);
    return std::move(result.value);
  }

  bool failed() const { return failed_; }
  const std::vector<Diagnostic>& shown() const { return shown_; }

 private:
  static inline bool json_ = false;
  std::vector<Diagnostic> shown_;
  std::set<std::string> texts_;  ///< Of those.
  std::vector<ModelDiagnostics> waiting_;
  bool failed_ = false;
};

}  // namespace platen::cli
