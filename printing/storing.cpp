#include "printing/storing.h"

#include <fmt/format.h>

#include <algorithm>
#include <thread>

#include "printing/report.h"
#include "targets/backend/backend.h"
#include "targets/backend/picture_store.h"

namespace platen::printing {
namespace {

using Keys = std::optional<std::set<std::string>>;

/// What a printer says before a job.
struct Findings {
  PrinterStatus status;
  Keys keys;
  bool was_asked = false;
};

PrintReport stopped(PrintReport report, Trouble trouble, const std::string& cause) {
  report.trouble = trouble;
  conclude(report, cause);
  return report;
}

/// The question about keys waits its turn, so it is put only to a printer that has just said that it is online.
Findings ask(Connection& connection, const targets::Profile& profile, const PrintOptions& options) {
  if (!options.ask_status) return {};
  Findings found{connection.status(profile, &options)};
  found.was_asked =
      found.status.answered && found.status.problem.empty() && profile.backend->picture_store()->lists_keys();
  if (found.was_asked) found.keys = connection.stored_keys(profile);
  return found;
}

void add_missing(PrintReport& report, const PreparedJob& job, const Keys& keys, const std::string& hint) {
  for (const StoredKey& use : job.stored_keys) {
    if (!keys || keys->contains(use.key)) continue;
    Diagnostic& error = report.diagnostics.emplace_back(use.place);
    error.message = fmt::format("the printer holds no picture under the key '{}'", use.key);
    error.hints = {hint};
    report.trouble = Trouble::NotStored;
  }
}

PrintReport recall(Connection& connection, const PreparedJob& job, const targets::Profile& profile,
                   const PrintOptions& options) {
  const Findings found =
      profile.backend->picture_store()->lists_keys() ? ask(connection, profile, options) : Findings{};
  PrintReport report = unstarted(job);
  add_missing(report, job, found.keys, "'platen store' writes it; without --stored it is drawn");
  if (!report.succeeded()) return stopped(std::move(report), Trouble::NotStored, "the printer lacks a stored picture");
  report = connection.print(job, profile, options);
  if (found.was_asked && !found.keys) {
    report.diagnostics.push_back({.severity = Severity::Warning,
                                  .message = "the printer did not list its stored pictures, so one may be missing",
                                  .hints = {"look at the paper"}});
  }
  return report;
}

void add_to_list(std::string& list, const std::string& key) { list += (list.empty() ? "" : ", ") + key; }

/// Nothing may be sent while the printer writes, not even a query. So each picture goes alone, and a pause follows it.
PrintReport write(Connection& connection, const PreparedJob& job, const targets::Profile& profile,
                  const PrintOptions& options) {
  PrintReport report = unstarted(job);
  const Findings before = ask(connection, profile, options);
  report.conditions = before.status.conditions;
  if (!before.status.problem.empty()) return stopped(std::move(report), Trouble::NotReady, before.status.problem);
  if (!options.rewrite_stored && !before.keys) {
    return stopped(std::move(report), Trouble::NotStored, "the printer does not say which pictures it holds already");
  }
  std::string written;
  std::string kept;
  std::size_t start = 0;
  PrintOptions quiet = options;
  quiet.ask_status = quiet.require_confirmation = false;
  for (const StoredKey& use : job.stored_keys) {
    const PreparedJob one{job.bytes.substr(start, use.end - start)};
    start = use.end;
    if (!options.rewrite_stored && before.keys && before.keys->contains(use.key)) {
      add_to_list(kept, use.key);
      continue;
    }
    PrintReport sent = connection.print(one, profile, quiet);
    report.sent.bytes += sent.sent.bytes;
    if (!sent.succeeded())
      return stopped(std::move(report), sent.trouble, fmt::format("writing '{}' failed ({})", use.key, sent.summary));
    add_to_list(written, use.key);
    std::this_thread::sleep_for(connection.timeouts().reply);
  }

  const Keys after = before.keys && !written.empty() ? ask(connection, profile, options).keys : before.keys;
  add_missing(report, job, after, "its memory may be full of other pictures");
  if (!report.succeeded()) return stopped(std::move(report), Trouble::NotStored, "the printer did not keep a picture");
  if (!written.empty()) {
    report.summary = fmt::format("{} {} ({} bytes){}", after ? "stored" : "sent", written, report.sent.bytes,
                                 after ? "" : "; the printer does not confirm storing");
  }
  if (!kept.empty()) report.summary += fmt::format("{}left {} as it was", written.empty() ? "" : "; ", kept);
  return report;
}

}  // namespace

PrintReport print_with_store(Connection& connection, const PreparedJob& job, const targets::Profile& profile,
                             const PrintOptions& options) {
  if (job.stored_keys.empty()) return connection.print(job, profile, options);
  try {
    return job.writes_store ? write(connection, job, profile, options) : recall(connection, job, profile, options);
  } catch (const targets::LinkError& error) {
    return stopped(unstarted(job), Trouble::Unreachable, error.what());
  }
}

}  // namespace platen::printing
