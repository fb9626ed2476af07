#pragma once

#include <atomic>
#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "apps/server/call.h"
#include "apps/server/ledger.h"
#include "apps/server/settings.h"
#include "apps/server/shelf.h"
#include "apps/server/station.h"

namespace platen::server {

/// Whether the server has been told to stop, and how long ago.
class Shutdown {
 public:
  void begin() { since_ = std::chrono::steady_clock::now(); }
  bool has_begun() const { return since_.load() != kNever; }
  /// A job that is being sent is given this long to end by itself.
  bool is_overdue() const {
    return has_begun() && std::chrono::steady_clock::now() - since_.load() > std::chrono::seconds(20);
  }

 private:
  static constexpr std::chrono::steady_clock::time_point kNever = std::chrono::steady_clock::time_point::max();
  std::atomic<std::chrono::steady_clock::time_point> since_ = kNever;
};

/// A request to print that is no repeat, from its place in line to its outcome.
class Job {
 public:
  Job(const Call& call, const Settings& settings, Station& station, Ledger::Claim& claim, const Shutdown& shutdown)
      : call_(call), settings_(settings), station_(station), claim_(claim), shutdown_(shutdown) {}

  /// Throws HttpRefusal, and Failure if its key cannot be noted; nothing was sent then.
  Answer run(Shelf& shelf);

 private:
  bool compile(ServedTemplate& source, const Target& target);
  Answer send(Printer& opened);
  void note_start(const PrintProgress& progress);
  void note_end(const NamedReport& named);
  Answer turned_away() const;
  Answer answer_with_warnings(NamedReport named) const;

  const Call& call_;
  const Settings& settings_;
  Station& station_;
  Ledger::Claim& claim_;
  const Shutdown& shutdown_;

  std::optional<PrintJob> compiled_;
  std::vector<Diagnostic> diagnostics_;  ///< These may quote the data, so they are never kept.
  bool has_started_ = false;
};

}  // namespace platen::server
