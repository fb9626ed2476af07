#include "apps/server/station.h"

#include <algorithm>

#include "apps/common/failure.h"
#include "apps/common/json.h"

namespace platen::server {
namespace {

/// A printer that has been idle for longer may have been swapped for another model, and is asked again what it is.
constexpr std::chrono::seconds kTrustTime{10};
/// Jobs wait while a printer is asked for its status, so it is given up on early.
constexpr std::chrono::milliseconds kStatusPatience{2000};

}  // namespace

Station::Station(NamedPrinter printer, std::shared_ptr<Line> line, Workspace workspace)
    : printer_(std::move(printer)),
      line_(std::move(line)),
      workspace_(std::move(workspace)),
      target_(printer_.target) {}

Result<Target> Station::find_target(Printer& opened) {
  if (printer_.target || Clock::now() < trusted_until_) return {target_};
  Result<Target> found = printer_.find_target(opened, workspace_);
  if (!found) return found;
  trusted_until_ = Clock::now() + kTrustTime;
  const std::lock_guard lock(target_mutex_);
  target_ = found.value;
  return found;
}

PrintReport Station::print(Printer& opened, const PrintJob& job, PrintOptions options) {
  options.require_answer = has_answered_;
  PrintReport report = opened.print(job, options);
  has_answered_ = has_answered_ || report.answered;
  trusted_until_ = report.succeeded() ? Clock::now() + kTrustTime : Clock::time_point{};
  return report;
}

Station::Finding Station::ask() {
  if (line_->seats_taken() > 0) return {};
  Line::Place place(*line_);
  if (!place.await_turn(kStatusPatience)) return {};
  Printer opened =
      need(Printer::open(printer_.to, {std::min(printer_.timeouts.stall, kStatusPatience), printer_.timeouts.reply}));
  const auto failed = [](const char* state, const std::vector<Diagnostic>& why) {
    return Finding{state, {}, why.empty() ? "" : why.front().message};
  };
  if (const Result<bool> connected = opened.connect(); !connected) return failed("unreachable", connected.diagnostics);
  const Result<Target> target = find_target(opened);
  if (!target) return failed("unidentified", target.diagnostics);
  if (!printer_.print.ask_status) return {"silent"};
  const Result<PrinterStatus> status = opened.status(*target);
  if (!status) return failed("unreachable", status.diagnostics);
  if (!status->answered) return {"silent"};
  has_answered_ = true;
  return {status->problem.empty() ? "ready" : "not-ready", status->conditions, status->problem};
}

/// Those who ask while a question is under way share its answer.
Json Station::describe() {
  const Clock::time_point arrival = Clock::now();
  const std::lock_guard asking(asking_);
  if (found_at_ < arrival) {
    finding_ = ask();
    found_at_ = Clock::now();
  }
  const std::lock_guard lock(target_mutex_);
  return {{"name", printer_.name},
          {"target", target_ ? Json(target_->id()) : Json()},
          {"maker", target_ ? Json(target_->maker()) : Json()},
          {"model", target_ ? Json(target_->model()) : Json()},
          {"status", finding_.state},
          {"conditions", to_json(finding_.conditions)},
          {"problem", finding_.problem.empty() ? Json() : Json(finding_.problem)},
          {"jobs", line_->seats_taken()}};
}

}  // namespace platen::server
