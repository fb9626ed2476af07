#pragma once

#include <chrono>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "apps/common/json.h"
#include "apps/server/line.h"
#include "platen/named_printers.hpp"

namespace platen::server {

/// One named printer, its line, and what the server has learnt of it. No connection is kept between jobs, so other
/// programs can print on it too.
class Station {
 public:
  /// Names that lead to one printer share their line.
  Station(NamedPrinter printer, std::shared_ptr<Line> line, Workspace workspace);

  const NamedPrinter& printer() const { return printer_; }
  const std::shared_ptr<Line>& line() const { return line_; }

  /// These two are only for whoever is first in line.
  Result<Target> find_target(Printer& opened);
  PrintReport print(Printer& opened, const PrintJob& job, PrintOptions options);

  /// Its model and status. A printer that has jobs in hand is not asked, so this never waits behind them.
  Json describe();

 private:
  using Clock = std::chrono::steady_clock;

  struct Finding {
    const char* state = "busy";
    Conditions conditions;
    std::string problem;
  };

  Finding ask();

  NamedPrinter printer_;
  std::shared_ptr<Line> line_;
  Workspace workspace_;

  // Being first in line guards these.
  bool has_answered_ = false;
  Clock::time_point trusted_until_;  ///< Of `target_`.

  std::mutex target_mutex_;  ///< For changing it, and for reading it out of turn.
  std::optional<Target> target_;

  std::mutex asking_;
  Finding finding_;
  Clock::time_point found_at_;
};

}  // namespace platen::server
