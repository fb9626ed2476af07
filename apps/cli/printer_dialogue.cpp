#include "apps/cli/printer_dialogue.h"

#include <fmt/format.h>

#include <algorithm>

#include "apps/cli/arguments.h"
#include "apps/cli/record_ranges.h"
#include "apps/common/failure.h"

namespace platen::cli {
namespace {

void advise_on_doubt(std::vector<std::string>& hints, const Identification& found) {
  const std::vector<PrinterLanguage> languages = printer_languages();
  const PrinterLanguage& asked = *std::ranges::find(languages, found.language, &PrinterLanguage::name);
  if (found.is_silent())
    hints.push_back(fmt::format("it was asked in {} alone; --language NAME asks in another", asked.name));
  hints.emplace_back("name its model with -t");
  if (found.is_silent() || found.candidates.empty())
    hints.back() += fmt::format("; 'platen targets {}' lists them, and {}", asked.name, asked.fallback_advice);
}

void advise_on_resuming(std::vector<std::string>& hints, const PrintReport& report, const Data& data) {
  if (report.trouble == Trouble::TimedOut) hints.emplace_back("if it is only slow, a longer --timeout helps");
  if (report.job.records <= 1) return;
  if (report.trouble == Trouble::Cancelled) {
    if (report.sent.next_record != 0)
      hints.back() += fmt::format("; --records {} sends the rest", records_from(data, report.sent.next_record));
  } else if (report.confirmed.last_record != 0 && report.confirmed.next_record != 0) {
    hints.push_back(fmt::format("look at the paper first; --records {} sends all that is not confirmed",
                                records_from(data, report.confirmed.next_record)));
  } else {
    hints.emplace_back("look at the paper first; --records picks those that are still to be printed");
  }
}

}  // namespace

Identification identify(Printer& printer, const Workspace& workspace, const std::string& language) {
  const Result<bool> two_way = printer.connect();
  if (!two_way) throw PrinterFailure(two_way.diagnostics.front());
  Result<Identification> found = printer.identify(workspace, language);
  if (found) return *std::move(found);
  Diagnostic error = found.diagnostics.front();
  if (!error.file.empty()) throw Failure(error);
  if (!*two_way) error.message += "; name its model with -t";
  throw PrinterFailure(error);
}

std::optional<Target> load_identified(const Identification& found, const Workspace& workspace, const std::string& paper,
                                      DiagnosticLog& log) {
  Result<Target> target = workspace.load_identified(found, paper);
  if (!found.model && found.problem.empty()) advise_on_doubt(target.diagnostics.front().hints, found);
  return log.take(std::move(target));
}

std::vector<Diagnostic> explain(const PrintReport& report, const Data& data) {
  std::vector<Diagnostic> diagnostics = report.diagnostics;
  for (Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.severity != Severity::Error) continue;
    if (report.trouble == Trouble::WrongLabels) diagnostic.hints.back() += "; --any-label prints it all the same";
    if (report.sent.bytes > 0) advise_on_resuming(diagnostic.hints, report, data);
  }
  return diagnostics;
}

}  // namespace platen::cli
