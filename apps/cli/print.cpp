#include <fmt/format.h>

#include <algorithm>

#include "apps/cli/commands.h"
#include "apps/cli/inputs.h"
#include "apps/cli/interruption.h"
#include "apps/cli/link_flags.h"
#include "apps/cli/printer_dialogue.h"
#include "apps/cli/progress.h"
#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "apps/common/json.h"

namespace platen::cli {
namespace {

void show_progress(Progress& progress, const PrintProgress& now) {
  std::string text = fmt::format("of {} bytes sent", now.job.bytes);
  if (now.job.records > 1 && now.assurance != Assurance::Sent) {
    text += fmt::format(", {} of {} records confirmed", now.confirmed.records, now.job.records);
  }
  progress.show(now.sent.bytes, now.job.bytes, text);
}

/// Such a file is full of control bytes, and would come out as metres of stray letters.
void refuse_documents(const std::string& name, std::string_view bytes) {
  constexpr std::string_view kSignatures[] = {"\x89PNG", "\xFF\xD8\xFF", "GIF8", "%PDF", "PK\x03\x04", "RIFF"};
  const auto starts_it = [&](std::string_view signature) { return bytes.starts_with(signature); };
  if (std::ranges::none_of(kSignatures, starts_it) && !name.ends_with(".bmp")) return;
  throw Failure({.file = name,
                 .message = "this is a picture or a document, not a template or printer bytes",
                 .hints = {R"(a picture is printed by a template: <receipt><image src="logo.png"/></receipt>)"}});
}

const NamedPrinter& printer_named(const std::string& name, const std::vector<NamedPrinter>& printers) {
  const auto found = std::ranges::find(printers, name, &NamedPrinter::name);
  if (found != printers.end()) return *found;
  std::string names;
  for (const NamedPrinter& printer : printers) names += (names.empty() ? "" : ", ") + printer.name;
  throw UsageError(fmt::format("with --printers, --to takes one of its names, not '{}'; they are: {}", name, names));
}

class Print : public Subcommand {
 public:
  Flags flags() override {
    return Flags{input_flag(arguments_, "FILE", "A template, or finished bytes (.bin); - is standard input").required(),
                 text_flag("--to", "LINK", printer_.to,
                           "tcp://HOST[:9100], serial:/dev/ttyS0?baud=19200&flow=xonxoff, a device's path, or a name "
                           "from --printers. ?one-way after a link skips the wait for answers"),
                 text_flag("--printers", "FILE", printers_file_,
                           "Named printers. Without --to, each document goes to the one that bears its name"),
                 target_flag(arguments_, "The printer's model (default: ask the printer)"),
                 language_flag(printer_.language)} +
           timeout_flags(printer_.timeouts) +
           Flags{switch_flag("--no-status", printer_.print.ask_status, "Send the job alone, with no status queries",
                             false),
                 switch_flag("--require-confirmation", printer_.print.require_confirmation,
                             "Send nothing to a printer that will not confirm the job"),
                 switch_flag("--any-label", printer_.print.check_labels, "Print even if the printer holds other labels",
                             false),
                 switch_flag("--json", json_, "Give the outcome as JSON")} +
           compile_flags(arguments_);
  }

  ExitCode run() override {
    check_usage();
    printer_.paper = arguments_.paper;
    printer_.compile = arguments_.compile;
    printer_.print.cancelled = Interruption::has_come;
    const ExitCode code = print_noting_failure();
    if (code == kPrinterTrouble && reports_.empty())
      reports_.push_back(NamedReport::unidentified(printer_.name, log_.shown()));
    if (!json_) return code;
    Json jobs = Json::array();
    for (const NamedReport& report : reports_) jobs.push_back(to_json(report));
    print_result(dump({{"succeeded", code == kDone}, {"jobs", jobs}, {"diagnostics", to_json(log_.shown())}}, 2) +
                 '\n');
    return code;
  }

 private:
  void check_usage() const {
    if (printer_.print.require_confirmation && !printer_.print.ask_status)
      throw UsageError("--require-confirmation asks the printer, so it cannot go with --no-status");
    if (printers_file_.empty()) {
      if (printer_.to.empty()) throw UsageError("--to is required, unless --printers gives each document's printer");
      check_link(printer_.to);
    } else if (!arguments_.targets.empty() || !arguments_.paper.empty() || !printer_.language.empty()) {
      throw UsageError("the printers file gives each printer's model, so it goes with no -t, --paper or --language");
    }
  }

  ExitCode print_noting_failure() {
    try {
      const Workspace workspace(arguments_.workspace);
      if (!load_input(workspace)) return kFaultyInput;
      if (!arguments_.targets.empty()) printer_.target = named_target(workspace);
      if (printers_file_.empty()) return print_on_one(workspace);
      const auto printers = log_.take(load_printers(workspace, printers_file_, printer_));
      if (!printers) return kFaultyInput;
      if (printer_.to.empty()) return route(*printers, workspace);
      printer_ = printer_named(printer_.to, *printers);
      return print_on_one(workspace);
    } catch (const PrinterFailure& failure) {
      log_.report(failure.diagnostic());
      return kPrinterTrouble;
    } catch (const Failure& failure) {
      log_.report(failure.diagnostic());
      return kFaultyInput;
    }
  }

  bool load_input(const Workspace& workspace) {
    const Data& data = arguments_.data;
    if (arguments_.input == "-" && data.path == "-") {
      throw UsageError("the template and the data cannot both be standard input");
    }
    const bool is_template = arguments_.input.ends_with(".xml");
    if (!is_template) {
      program_ = need(workspace.read_program(arguments_.input));
      refuse_documents(input_name(arguments_), program_);
    }
    if (is_template || !looks_like_program(arguments_.input, program_)) {
      source_ = log_.take(workspace.load_template(arguments_.input));
      return source_.has_value();
    }
    if (!data.path.empty() || !data.set.empty() || !data.with.empty() || !data.records.empty() ||
        !data.serial.empty()) {
      throw UsageError("finished bytes are sent as they are, so they take no -d, --set, --with, --serial or --records");
    }
    return true;
  }

  Target named_target(const Workspace& workspace) const {
    Target target = load_one_target(arguments_, workspace);
    const std::string& language = printer_.language;
    if (language.empty() || language == target.language()) return target;
    throw UsageError(fmt::format("--language says {}, but {} speaks {}", language, target.id(), target.language()));
  }

  ExitCode print_on_one(const Workspace& workspace) {
    Printer printer = need(Printer::open(printer_.to, printer_.timeouts));
    std::optional<Target> target = printer_.target;
    if (!target && !printer_.name.empty()) {
      target = log_.take(printer_.find_target(printer, workspace));
      if (!target) return kPrinterTrouble;
    } else if (!target) {
      const Identification found = identify(printer, workspace, printer_.language);
      target = load_identified(found, workspace, printer_.paper, log_);
      if (!target) return found.model ? kFaultyInput : kPrinterTrouble;
    }
    const std::optional<PrintJob> job =
        log_.take(source_ ? PrintJob::from_template(*source_, arguments_.data, *target, printer_.compile)
                          : PrintJob::from_bytes(std::move(program_), *target, input_name(arguments_)));
    if (!job) return kFaultyInput;
    const PrintReport report = deliver(printer, *job);
    tell({printer_.name, target->id(), report});
    if (report.succeeded()) return kDone;
    return report.trouble == Trouble::WrongLabels ? kFaultyInput : kPrinterTrouble;
  }

  PrintReport deliver(Printer& printer, const PrintJob& job) const {
    Progress progress;
    const Interruption interruption;
    PrintOptions options = printer_.print;
    options.on_progress = [&](const PrintProgress& now) { show_progress(progress, now); };
    return printer.print(job, options);
  }

  ExitCode route(const std::vector<NamedPrinter>& printers, const Workspace& workspace) {
    if (!source_) throw UsageError("finished bytes have no documents to route; name their printer with --to");
    Data data = arguments_.data;
    if (!data.path.empty() && !file_id(data.path)) {  // A pipe can be read only once.
      data.text = read_file(data.path);
      if (data.path == "-") data.path = "<stdin>";
    }
    const Interruption interruption;
    const auto reports = log_.take(print_routed(printers, workspace, *source_, data));
    if (!reports) return kFaultyInput;
    for (const NamedReport& named : *reports) tell(named, reports->size() > 1);
    const auto succeeded = [](const NamedReport& named) { return named.report.succeeded(); };
    return std::ranges::all_of(*reports, succeeded) ? kDone : kPrinterTrouble;
  }

  /// A named printer has a line of the result even after trouble, so that those of an order can be read together.
  void tell(NamedReport named, bool is_one_of_several = false) {
    PrintReport& report = named.report;
    report.diagnostics = explain(report, arguments_.data);
    for (Diagnostic diagnostic : report.diagnostics) {
      if (!named.printer.empty()) diagnostic.message.insert(0, named.printer + ": ");
      if (is_one_of_several && diagnostic.severity == Severity::Error)
        diagnostic.hints.push_back(fmt::format("--document {} sends only this printer's share", named.printer));
      log_.report(diagnostic);
    }
    if (!json_ && !named.printer.empty()) {
      print_result(fmt::format("{}{}: {}\n", named.printer, named.target.empty() ? "" : " (" + named.target + ")",
                               report.summary));
    } else if (!json_ && report.succeeded()) {
      print_result(fmt::format("{}: {}\n", named.target, report.summary));
    }
    reports_.push_back(std::move(named));
  }

  NamedPrinter printer_;  ///< As the flags give it, until --to has picked one from the file.
  std::string printers_file_;
  bool json_ = false;

  DiagnosticLog log_;
  std::optional<Template> source_;
  std::string program_;  ///< What to send if there is no template.
  std::vector<NamedReport> reports_;
};

}  // namespace

std::unique_ptr<Subcommand> make_print() { return std::make_unique<Print>(); }

}  // namespace platen::cli
