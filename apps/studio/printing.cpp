#include "apps/studio/printing.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "apps/common/failure.h"
#include "apps/studio/refused.h"

namespace platen::studio {
namespace {

Result<std::vector<NamedReport>> as_list(Result<NamedReport> one) {
  if (!one) return {.diagnostics = std::move(one.diagnostics)};
  return {std::vector{*one}, std::move(one.diagnostics)};
}

std::string with_name(const NamedReport& named, const std::string& words) {
  return named.printer.empty() ? words : fmt::format("{}: {}", named.printer, words);
}

}  // namespace

Printing::Printing(const Settings& settings) : link_(settings.link) {
  if (settings.printers_path.empty()) return;
  NamedPrinter given{.compile = settings.compile};
  given.compile.native = given.compile.draft = false;  // These two flags only set the mode that the page starts in.
  printers_ = need(load_printers(Workspace(settings.workspace), settings.printers_path, given));
  if (link_.empty()) return;
  const auto named = std::ranges::find(printers_, link_, &NamedPrinter::name);
  if (named == printers_.end()) {
    throw Failure({.file = settings.printers_path,
                   .message = fmt::format("no printer is named '{}'", link_),
                   .hints = {"with --printers, --to takes one of the file's names"}});
  }
  std::rotate(printers_.begin(), named, named + 1);
  link_.clear();
}

Json Printing::named_printers() const {
  Json list = Json::array();
  for (const NamedPrinter& printer : printers_) list.push_back({{"name", printer.name}, {"link", printer.to}});
  return list;
}

std::vector<std::string> Printing::columns(const Models& models) const {
  std::vector<std::string> names;
  for (const NamedPrinter& printer : printers_) {
    const std::string name = printer.target ? models.name_of(*printer.target) : "";
    if (!name.empty() && std::ranges::count(names, name) == 0) names.push_back(name);
  }
  return names;
}

void Printing::check_connected() const {
  if (link_.empty() && printers_.empty())
    throw Refused(403, "start the studio with --to LINK or --printers FILE to print from it");
}

Result<std::vector<NamedReport>> Printing::send(const Draft& draft, const Models& models, const Json& request) const {
  const Template source = need(draft.source);
  const Data data = draft.one_record(request.at("record"));
  if (!link_.empty()) {
    const NamedPrinter linked{
        .to = link_, .target = need(models.load(draft.workspace, request.at("model"))), .compile = draft.options};
    return as_list(print_on(linked, draft.workspace, source, data));
  }
  // The page's mode counts as a flag does: it adds to the options in the file.
  std::vector<NamedPrinter> printers = printers_;
  for (NamedPrinter& printer : printers) {
    printer.compile.native = printer.compile.native || draft.options.native;
    printer.compile.draft = printer.compile.draft || draft.options.draft;
  }
  const std::string name = request.at("printer");
  if (name.empty()) return print_routed(printers, draft.workspace, source, data);
  const auto named = std::ranges::find(printers, name, &NamedPrinter::name);
  if (named == printers.end()) throw Refused(403, fmt::format("no printer is named '{}'", name));
  return as_list(print_on(*named, draft.workspace, source, data));
}

Json Printing::print(const Draft& draft, const Models& models, const Json& request) {
  const std::unique_lock lock(busy_, std::try_to_lock);
  if (!lock) throw Refused(409, "the last job is still printing");
  const std::vector<NamedReport> reports = need(send(draft, models, request));
  if (reports.empty()) throw Refused(422, "this record makes no document, so nothing was printed");
  std::vector<std::string> summaries;
  Json warnings = Json::array();
  for (const NamedReport& named : reports) {
    const PrintReport& report = named.report;
    const auto error = std::ranges::find(report.diagnostics, Severity::Error, &Diagnostic::severity);
    const bool has_wrong_labels = report.trouble == Trouble::WrongLabels && error != report.diagnostics.end();
    if (has_wrong_labels && reports.size() == 1) throw Failure(*error);
    summaries.push_back(with_name(named, has_wrong_labels ? error->message : report.summary));
    for (const Diagnostic& warning : report.diagnostics) warnings.push_back(with_name(named, warning.message));
  }
  // After trouble with one printer, the user must still learn which others have printed.
  const std::string summary = fmt::format("{}", fmt::join(summaries, "\n"));
  if (!std::ranges::all_of(reports, [](const NamedReport& named) { return named.report.succeeded(); }))
    throw Refused(502, summary);
  return {{"report", summary}, {"warnings", std::move(warnings)}};
}

}  // namespace platen::studio
