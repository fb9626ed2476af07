#pragma once

// What goes into printing a job and what comes out of it, as plain values.

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "platen/answers.hpp"
#include "platen/result.hpp"

namespace platen {

/// What a link is to do about XOFF, with which a printer holds data back.
enum class HoldRule : std::uint8_t {
  Obey,    ///< As at the start.
  Pass,    ///< What is written from now on goes despite it, being a status query.
  Forget,  ///< The last one was part of an answer, and no XOFF. The rule stays as it was.
};

/// A link to a printer that the caller supplies, such as WebUSB or a Bluetooth stack. Flow control is the caller's.
/// Each function waits at most `wait`, which may be zero. A Result with no value says that the link is lost, and its
/// first diagnostic says why.
struct CustomLink {
  /// Takes as many of the bytes as can go, and gives their number; 0 if none could in time.
  std::function<Result<std::size_t>(std::string_view bytes, std::chrono::milliseconds wait)> write;
  /// What has arrived; empty if nothing came in time. Leave it unset on a one-way link.
  std::function<Result<std::string>(std::chrono::milliseconds wait)> read;

  // The rest may be left out. A link that has them may be given no bytes to write, which fails if it has been lost.
  /// The link opens, and takes bytes, even while the printer serves another sender, as a network's does. Then a silent
  /// printer is waited for, and must show by `has_closed` that it took the job.
  bool is_shared = false;
  /// Whether the printer has ended its side, and all that it sent has been read.
  std::function<bool()> has_closed;
  /// Ends our side, after what has been written.
  std::function<void()> finish;
  /// For a link with a queue: how many of the bytes that `write` took are not known to have left; and how many of
  /// those surely have not.
  std::function<std::size_t()> unsent, held_back;
  /// For a link that obeys XOFF.
  std::function<void(HoldRule)> set_hold;
};

struct PrinterStatus {
  bool answered = false;  ///< False for a silent printer, a one-way link, and a model that has no status to give.
  Conditions conditions;
  std::string problem;  ///< What would stop a job, such as "the printer is out of paper"; empty if nothing is known to.
};

/// A place in a job. Finished bytes have no records.
struct JobExtent {
  std::uint64_t bytes = 0;
  std::int64_t records = 0;      ///< Whole records up to there.
  std::int64_t last_record = 0;  ///< The last of them, by its number in the data; 0 if there is none.
  std::int64_t next_record = 0;  ///< The one after it; 0 if there is none.
};

/// How far a job has got.
struct PrintProgress {
  JobExtent job;
  JobExtent sent;
  JobExtent confirmed;
  Assurance assurance = Assurance::Sent;  ///< Of `confirmed`. Sent: this printer, on this link, confirms nothing.
};

/// The callbacks run on the thread that prints. What they throw ends the job and the connection, and reaches the
/// caller.
struct PrintOptions {
  bool ask_status = true;    ///< False: nothing but the job is sent.
  bool check_labels = true;  ///< Refuse a job whose labels are not the length that the printer measures.
  /// Is called before the first byte, and then every few milliseconds.
  std::function<void(const PrintProgress&)> on_progress;
  /// Once it gives true, the job stops at the end of the command in hand, so that the printer is ready for another.
  std::function<bool()> cancelled;
  /// For PrintJob::storing. False: write only the keys that the printer lacks, and fail if it does not say which.
  bool rewrite_stored = true;
  /// Send nothing to a printer that will not confirm the job, so that success is never Assurance::Sent.
  bool require_confirmation = false;
  /// Send nothing to a printer that leaves the status query unanswered. It suits a unit that has answered before, whose
  /// silence cannot mean a one-way link.
  bool require_answer = false;
};

/// Why a job stopped. Later releases may add to these.
enum class Trouble : std::uint8_t {
  None,
  Unreachable,  ///< There was no connection to start it on.
  WrongLabels,  ///< The printer holds other labels.
  NotReady,     ///< The printer reports a condition that stops it.
  TimedOut,
  LinkLost,
  Cancelled,
  NotStored,  ///< The printer does not list a picture that the job recalls, or has just written.
  /// Nothing shows that the far end took the job; or the printer cannot give the confirmation that is required.
  Unconfirmed,
  Unidentified,  ///< Only in a NamedReport: its model could not be found out, so there was no job to send.
};

/// What became of a job. Only one whose `sent.bytes` is 0 can be tried again without a look at the paper.
struct PrintReport : PrintProgress {
  Trouble trouble = Trouble::None;
  Conditions conditions;  ///< As the printer last reported them.
  /// One line: "printed 3 records (5120 bytes)", or the trouble and how far the job got.
  std::string summary;
  std::vector<Diagnostic> diagnostics;  ///< Warnings, and after trouble at least one error.
  bool answered = false;                ///< The printer answered a status query.

  bool succeeded() const { return trouble == Trouble::None; }
};

}  // namespace platen
