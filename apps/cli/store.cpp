#include <fmt/format.h>
#include <unistd.h>

#include "apps/cli/commands.h"
#include "apps/cli/inputs.h"
#include "apps/cli/interruption.h"
#include "apps/cli/link_flags.h"
#include "apps/cli/printer_dialogue.h"
#include "apps/common/output_file.h"

namespace platen::cli {
namespace {

/// It takes the flags of `build`, so that one list serves both, though no record bears on what is stored.
class Store : public Subcommand {
 public:
  Flags flags() override {
    Flag link = link_flag(address_);
    link.is_required = false;
    return Flags{input_flag(arguments_, "TEMPLATE", "The XML template, or - for standard input").required(),
                 std::move(link),
                 output_flag(arguments_, "Write the bytes to this file instead, or - for standard output"),
                 target_flag(arguments_, "The printer's model (default: ask the printer)"),
                 language_flag(language_),
                 switch_flag("--if-missing", options_.rewrite_stored, "Write only the keys that the printer lacks",
                             false),
                 seconds_flag("--timeout", timeouts_.stall, "How long to wait for a printer that makes no progress"),
                 seconds_flag("--reply-timeout", timeouts_.reply,
                              "How long to wait for an answer, and after each picture"),
                 switch_flag("--no-status", options_.ask_status, "Send the pictures alone, with no queries", false)} +
           compile_flags(arguments_);
  }

  ExitCode run() override {
    check_usage();
    const Workspace workspace(arguments_.workspace);
    const std::optional<Template> source = log_.take(workspace.load_template(arguments_.input));
    if (!source) return kFaultyInput;
    if (address_.empty()) return write(*source, workspace);
    Printer printer = need(Printer::open(address_, timeouts_));
    if (!arguments_.targets.empty()) return send(*source, load_one_target(arguments_, workspace), printer);
    const Identification found = identify(printer, workspace, language_);
    const std::optional<Target> target = load_identified(found, workspace, arguments_.paper, log_);
    if (target) return send(*source, *target, printer);
    return found.model ? kFaultyInput : kPrinterTrouble;
  }

 private:
  void check_usage() const {
    if (address_.empty() == arguments_.output.empty()) throw UsageError("give either --to LINK or -o FILE");
    if (address_.empty() && arguments_.targets.empty()) throw UsageError("-o needs the printer's model, named with -t");
    if (!options_.rewrite_stored && (address_.empty() || !options_.ask_status))
      throw UsageError("--if-missing asks the printer, so it goes with neither -o nor --no-status");
    if (arguments_.output == "-" && isatty(STDOUT_FILENO) == 1)
      throw UsageError("printer bytes are not written to a terminal; name a file with -o, or use a pipe");
  }

  ExitCode write(const Template& source, const Workspace& workspace) {
    const std::optional<PrintJob> job = log_.take(PrintJob::storing(source, load_one_target(arguments_, workspace)));
    if (!job) return kFaultyInput;
    write_file(spare_inputs(workspace, arguments_.output), job->bytes());
    return kDone;
  }

  ExitCode send(const Template& source, const Target& target, Printer& printer) {
    const std::optional<PrintJob> job = log_.take(PrintJob::storing(source, target));
    if (!job) return kFaultyInput;
    const Interruption interruption;
    options_.cancelled = Interruption::has_come;
    const PrintReport report = printer.print(*job, options_);
    log_.report(explain(report));
    if (!report.succeeded()) return kPrinterTrouble;
    print_result(fmt::format("{}: {}\n", target.id(), report.summary));
    return kDone;
  }

  std::string address_;
  std::string language_;
  Timeouts timeouts_;
  PrintOptions options_;
  DiagnosticLog log_;
};

}  // namespace

std::unique_ptr<Subcommand> make_store() { return std::make_unique<Store>(); }

}  // namespace platen::cli
