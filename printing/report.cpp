#include "printing/report.h"

#include <fmt/format.h>

namespace platen::printing {
namespace {

std::string size_of(const JobExtent& job) {
  if (job.records <= 1) return fmt::format("{} bytes", job.bytes);
  return fmt::format("{} records ({} bytes)", job.records, job.bytes);
}

std::string how_far(const PrintReport& report) {
  if (report.sent.bytes == 0) return "nothing of the job was sent";
  std::string text = fmt::format("{} of {} bytes were sent", report.sent.bytes, report.job.bytes);
  if (report.job.records > 1) text += fmt::format(" ({} of {} records)", report.sent.records, report.job.records);
  if (report.confirmed.last_record == 0) return text + ", and none is confirmed as printed";
  return text + fmt::format(", and the printer {} up to record {}",
                            report.assurance == Assurance::Printed ? "confirmed printing" : "took in",
                            report.confirmed.last_record);
}

std::string summary_of(const PrintReport& report, const std::string& cause) {
  if (report.trouble == Trouble::Unreachable) return cause;
  if (!report.succeeded()) return fmt::format("{}; {}", cause, how_far(report));
  if (report.job.bytes == 0) return "there was nothing to print";
  if (report.assurance == Assurance::Printed) return "printed " + size_of(report.job);
  return fmt::format("sent {}; {}", size_of(report.job),
                     report.assurance == Assurance::TakenIn
                         ? "the printer took it all in, but cannot say when it is on paper"
                         : "the printer does not confirm printing");
}

}  // namespace

PrintReport unstarted(const PreparedJob& job) {
  return {{.job = job.extent_at(job.bytes.size()), .sent = job.extent_at(0), .confirmed = job.extent_at(0)}};
}

void conclude(PrintReport& report, const std::string& cause, std::vector<std::string> hints) {
  report.summary = summary_of(report, cause);
  // Wrong labels have their errors already, each at its place in the template.
  if (report.succeeded() || report.trouble == Trouble::WrongLabels) return;
  Diagnostic error{.message = report.summary, .hints = std::move(hints)};
  if (report.sent.bytes > 0 && error.hints.empty()) {
    error.hints.emplace_back(
        report.trouble == Trouble::Cancelled
            ? "the printer goes on with what it was sent"
            : "the printer may still print what it holds once it is put right; switching it off discards that");
  }
  report.diagnostics.push_back(std::move(error));
}

}  // namespace platen::printing
