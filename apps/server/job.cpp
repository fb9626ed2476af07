#include "apps/server/job.h"

#include "apps/common/failure.h"
#include "apps/server/log.h"

namespace platen::server {

/// Where the model is known, the job is compiled while it waits, and a faulty one is refused at once.
Answer Job::run(Shelf& shelf) {
  const NamedPrinter& printer = station_.printer();
  const Line::Seat seat(*station_.line());
  Line::Place place(*station_.line());
  const std::shared_ptr<ServedTemplate> source = shelf.find(call_.template_name);
  if (printer.target && !compile(*source, *printer.target)) return faulty_input(diagnostics_);
  if (!place.await_turn(settings_.longest_wait)) return turned_away();

  Printer opened = need(Printer::open(printer.to, printer.timeouts));
  if (!compiled_) {
    const Result<Target> target = station_.find_target(opened);
    if (!target) return answer_for(NamedReport::unidentified(printer.name, target.diagnostics));
    diagnostics_ = target.diagnostics;
    if (!compile(*source, *target)) return faulty_input(diagnostics_);
  }
  return send(opened);
}

bool Job::compile(ServedTemplate& source, const Target& target) {
  CompileOptions options = station_.printer().compile;
  options.document = call_.document;
  const Data data = call_.data(settings_.data);
  Result<PrintJob> made = source.compile<PrintJob>(
      [&](const Template& version) { return PrintJob::from_template(version, data, target, options); });
  diagnostics_.insert(diagnostics_.end(), made.diagnostics.begin(), made.diagnostics.end());
  compiled_ = std::move(made.value);
  return compiled_.has_value();
}

Answer Job::send(Printer& opened) {
  PrintOptions options = station_.printer().print;
  options.on_progress = [&](const PrintProgress& progress) {
    if (!has_started_) note_start(progress);
  };
  options.cancelled = [&] { return has_started_ ? shutdown_.is_overdue() : shutdown_.has_begun(); };
  NamedReport named{call_.printer, compiled_->target().id(), station_.print(opened, *compiled_, options)};
  if (has_started_) note_end(named);
  return answer_with_warnings(std::move(named));
}

/// For all that is known after a crash, the whole job was sent.
void Job::note_start(const PrintProgress& progress) {
  NamedReport named{call_.printer, compiled_->target().id(), {progress}};
  named.report.sent = progress.job;
  named.report.trouble = Trouble::Unconfirmed;
  named.report.summary = "the server was cut off during this job, so its outcome is unknown";
  named.report.diagnostics = {{.message = named.report.summary,
                               .hints = {"look at the paper, and use a new Idempotency-Key to print it again"}}};
  claim_.note_start(answer_for(named));
  has_started_ = true;
}

/// The caller is told the true outcome even if it cannot be kept.
void Job::note_end(const NamedReport& named) {
  try {
    named.report.sent.bytes == 0 ? claim_.note_nothing_sent() : claim_.note_outcome(answer_for(named));
  } catch (const Failure& failure) {
    log_event("state", {{"key", call_.key}, {"error", failure.what()}});
  }
}

Answer Job::turned_away() const {
  NamedReport named{call_.printer, compiled_ ? compiled_->target().id() : ""};
  const bool stops = shutdown_.has_begun();
  named.report.trouble = stops ? Trouble::Cancelled : Trouble::TimedOut;
  named.report.summary = std::string(stops ? "the server is stopping" : "timed out behind the printer's other jobs") +
                         "; nothing of the job was sent";
  named.report.diagnostics = {{.message = named.report.summary}};
  return answer_with_warnings(std::move(named));
}

Answer Job::answer_with_warnings(NamedReport named) const {
  named.report.diagnostics.insert(named.report.diagnostics.begin(), diagnostics_.begin(), diagnostics_.end());
  return answer_for(named);
}

}  // namespace platen::server
