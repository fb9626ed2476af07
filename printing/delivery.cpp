#include "printing/delivery.h"

#include <algorithm>
#include <utility>

#include "printing/label_check.h"
#include "printing/link/open_link.h"
#include "printing/report.h"
#include "printing/status.h"

namespace platen::printing {
namespace {

using std::chrono::milliseconds;

/// The longest that a write or a read may wait before progress is shown and a cancellation is noticed.
constexpr milliseconds kPollInterval{20};
constexpr milliseconds kStatusInterval{500};
/// What the system holds for the printer can be dropped, but only at a place that we do not choose.
constexpr std::size_t kMostUnsent = 16 << 10;
/// A bridge may take a record at once and hand it on at 9600 baud. This is what that carries in the usual timeout.
constexpr double kBytesPerTimeout = 14'400;
constexpr std::size_t kLargestBuffer = 128 << 10;

/// Ends a job for a reason other than the link.
struct Stop {
  Trouble trouble;
  std::string cause;
  std::vector<std::string> hints;
};

Stop cancellation() { return {Trouble::Cancelled, "interrupted"}; }

constexpr const char* kHowToDeclare = "if the link is one-way, add the option one-way to it, as in tcp://HOST?one-way";

class Delivery {
 public:
  Delivery(targets::Conversation& conversation, const PreparedJob& job, const targets::Profile& profile,
           const PrintOptions& options)
      : conversation_(conversation),
        link_(conversation.link()),
        job_(job),
        backend_(*profile.backend),
        options_(options),
        monitor_(backend_.status(conversation)) {}

  PrintReport run(const Media& identified_media) {
    report_.job = job_.extent_at(job_.bytes.size());
    if (job_.bytes.empty()) return finish({Trouble::None});
    try {
      const bool asks = options_.ask_status && link_.can_read();
      const bool answered = asks && check_before();
      if (options_.check_labels && !job_.labels.empty()) check_media(asks, identified_media);
      if (answered && is_whole_) report_.assurance = monitor_->try_marks();
      has_marks_ = report_.assurance != Assurance::Sent;
      if ((options_.require_confirmation && !has_marks_) || (options_.require_answer && is_silent()))
        refuse_unconfirmed();
      send_job();
      drain();
      if (has_marks_) await_last_mark();
      if (is_silent()) monitor_->await_status(conversation_.reply_deadline());
      if (may_ask()) check_after();
      if (!may_ask() && link_.may_be_busy()) await_closing();
      if (!has_marks_) link_.finish(conversation_.reply_deadline());
    } catch (const Stop& stop) {
      return finish(stop);
    } catch (const LinkError& error) {
      return finish({error.is_timeout() ? Trouble::TimedOut : Trouble::LinkLost, error.what()});
    }
    return finish({Trouble::None});
  }

 private:
  /// Trouble after the printer has confirmed the last byte is none of this job's.
  PrintReport finish(const Stop& stop) {
    report_.trouble = is_printed() ? Trouble::None : stop.trouble;
    report_.conditions = monitor_->conditions();
    report_.answered = monitor_->gives_status();
    update_report();
    if (report_.succeeded()) add_warnings();
    conclude(report_, stop.cause, stop.hints);
    return report_;
  }

  /// Gives whether every query was answered.
  bool check_before() {
    const bool answered = ask_first_status(*monitor_, conversation_, &options_);
    fail_on_any_stoppage();
    if (!answered && is_cancelled()) throw cancellation();
    is_whole_ = !job_.ends.empty() || ends_between_commands(job_.bytes);
    was_asked_ = monitor_->has_queries();
    return answered;
  }

  /// The labels may have been changed since the printer was identified, so those answers are only the second choice.
  void check_media(bool asks, const Media& identified) {
    const Media now = asks && !is_silent() ? backend_.ask_media(conversation_) : Media{};
    report_.diagnostics = check_labels(job_.labels, now.label || now.label_paper ? now : identified);
    if (std::ranges::count(report_.diagnostics, Severity::Error, &Diagnostic::severity) > 0)
      throw Stop{Trouble::WrongLabels, "the printer holds other labels"};
  }

  [[noreturn]] void refuse_unconfirmed() const {
    if (is_silent() && link_.may_be_busy())
      throw Stop{Trouble::TimedOut, "timed out: the printer does not answer, and another till may hold it"};
    const char* reason = !options_.ask_status ? "it is not to be asked"
                         : !link_.can_read()  ? "the link is one-way"
                         : is_silent()        ? "it does not answer"
                         : !is_whole_         ? "the job ends inside a command"
                                              : "it has no way to";
    throw Stop{Trouble::Unconfirmed, std::string("the printer would not confirm the job, as ") + reason};
  }

  void send_job() {
    next_status_ = Clock::now() + kStatusInterval;
    if (options_.on_progress) options_.on_progress(update_report());
    for (const Part::End& end : job_.ends) {
      if (end.offset >= job_.bytes.size()) break;
      send_up_to(end.offset);
      send_mark();
      watch_status();
    }
    send_up_to(job_.bytes.size());
    send_mark();
  }

  void send_up_to(std::size_t end) {
    note_progress();
    while (written_ < end && !is_cancelled()) send_some(end);
    if (written_ == end) return;
    end = std::min(end, backend_.next_boundary(job_.bytes, written_));
    while (written_ < end) send_some(end);
    drain();
    throw cancellation();
  }

  void send_some(std::size_t end) {
    const bool has_room = link_.unsent() < kMostUnsent;
    const std::string_view rest = std::string_view(job_.bytes).substr(written_, end - written_);
    const std::size_t count = has_room ? link_.write(rest, Clock::now() + kPollInterval) : 0;
    written_ += count;
    if (count > 0) note_progress();
    const char* trouble = "timed out: the printer stopped taking data; it may be out of paper, or open";
    has_room ? keep_watch(Clock::now(), trouble) : wait_a_moment(trouble);
  }

  void wait_a_moment(const char* trouble) {
    if (!link_.can_read()) link_.read(Clock::now() + kPollInterval / 10);  // Waits, and notices a lost link.
    keep_watch(Clock::now() + kPollInterval / 10, trouble);
  }

  void send_mark() {
    if (!has_marks_ || (!marks_.empty() && marks_.back() == written_)) return;
    marks_.push_back(written_);
    try {
      monitor_->send_mark();
    } catch (const LinkError& error) {
      explain_stall(error.what());
    }
  }

  void drain() {
    while (link_.unsent() > 0) wait_a_moment("timed out: the printer stopped taking data before the end of the job");
    has_drained_ = true;
  }

  void await_last_mark() {
    while (monitor_->marks_answered() < marks_.size()) {
      if (is_cancelled()) throw cancellation();
      expect_link();
      watch_status();
      keep_watch(Clock::now() + kPollInterval, "timed out: the printer did not confirm the end of the job");
    }
  }

  /// Without marks, the query may stand behind the whole job in a buffer.
  void check_after() {
    const bool answered = monitor_->ask_status(has_marks_ ? conversation_.reply_deadline() : Clock::now() + patience());
    fail_on_lasting_stoppage();
    if (answered || has_marks_) return;
    expect_link();
    throw LinkError("timed out: the printer stopped answering");
  }

  /// The system at the far end takes bytes for a printer that is serving somebody else, and drops them if their turn
  /// never comes. With no answer to go by, only its closing after us shows that the printer has read them.
  void await_closing() {
    link_.finish(Clock::now());
    const Deadline give_up = Clock::now() + patience();
    while (link_.can_read() && Clock::now() < give_up) {
      if (is_cancelled()) throw cancellation();
      conversation_.receive(Clock::now() + kPollInterval);
      if (conversation_.pending().size() > kLargestBuffer) conversation_.pending().clear();
    }
    // Our turn may have come meanwhile, and with it the answer to the first query.
    if (is_silent() && !conversation_.pending().empty()) monitor_->await_status(conversation_.reply_deadline());
    fail_on_any_stoppage();
    if (!link_.can_read()) return;
    throw Stop{
        Trouble::Unconfirmed,
        "the printer gave no sign of taking the job, and another till may hold it",
        {"it may still print the job when it is free, so look at the paper before sending it again", kHowToDeclare}};
  }

  void watch_status() {
    if (!may_ask() || Clock::now() < next_status_) return;
    monitor_->ask_status(conversation_.reply_deadline());
    next_status_ = Clock::now() + kStatusInterval;
    fail_on_lasting_stoppage();
  }

  /// Takes in answers, and gives up on a printer that has made no progress for too long.
  void keep_watch(Deadline deadline, const char* trouble) {
    const Deadline latest = Clock::now() + kPollInterval;
    for (bool heard = monitor_->listen(deadline); heard && Clock::now() < latest;)
      heard = monitor_->listen(Clock::now());
    const std::size_t unsent = link_.unsent();
    if ((unsent < unsent_ && !has_drained_) || monitor_->signs_of_progress() > signs_seen_) note_progress();
    unsent_ = unsent;
    signs_seen_ = monitor_->signs_of_progress();
    if (options_.on_progress) options_.on_progress(update_report());
    if (Clock::now() >= give_up_) explain_stall(trouble);
  }

  /// A real-time query may pass an XOFF, but nothing may be put inside a command.
  [[noreturn]] void explain_stall(const char* trouble) {
    if (link_.may_be_busy() && conversation_.last_heard() == Deadline{})
      throw LinkError(std::string(trouble) + ", or another till may hold it");
    if (may_ask() && link_.unsent() == 0 && !conversation_.is_inside_query() &&
        ends_between_commands(std::string_view(job_.bytes).substr(0, written_))) {
      ask_status_now(*monitor_, conversation_);
    }
    fail_on_any_stoppage();
    throw LinkError(trouble);
  }

  void fail_on_any_stoppage() const {
    if (const Stoppage* stoppage = stoppage_in(monitor_->conditions())) throw Stop{Trouble::NotReady, stoppage->words};
  }

  void fail_on_lasting_stoppage() const {
    const Stoppage* stoppage = stoppage_in(monitor_->conditions());
    if (stoppage != nullptr && !stoppage->passes) throw Stop{Trouble::NotReady, stoppage->words};
  }

  void expect_link() const {
    if (!link_.can_read()) throw LinkError("the link to the printer was lost: the printer closed the connection");
  }

  /// The timeout, and more for the bytes that the printer may have to work through before it can show progress.
  Clock::duration patience() const {
    const std::size_t next = monitor_->marks_answered() < marks_.size() ? marks_[monitor_->marks_answered()] : written_;
    const double timeouts = 1 + static_cast<double>(std::min(next - confirmed(), kLargestBuffer)) / kBytesPerTimeout;
    return std::chrono::duration_cast<Clock::duration>(conversation_.timeouts().stall * timeouts);
  }

  void note_progress() { give_up_ = Clock::now() + patience(); }
  bool ends_between_commands(std::string_view bytes) const {
    return backend_.next_boundary(bytes, bytes.size()) == bytes.size();
  }
  bool is_cancelled() const { return options_.cancelled && options_.cancelled(); }
  bool is_silent() const { return was_asked_ && !monitor_->gives_status(); }
  bool may_ask() const { return is_whole_ && monitor_->gives_status(); }
  std::size_t confirmed() const { return monitor_->marks_answered() == 0 ? 0 : marks_[monitor_->marks_answered() - 1]; }
  bool is_printed() const { return report_.assurance == Assurance::Printed && confirmed() == job_.bytes.size(); }

  /// What is unsent may include queries, so `sent` can fall a few bytes short.
  const PrintReport& update_report() {
    const std::size_t unsent = has_drained_ ? 0 : std::min(written_, link_.held_back());
    report_.sent = job_.extent_at(std::max(written_ - unsent, confirmed()));
    report_.confirmed = job_.extent_at(confirmed());
    return report_;
  }

  void add_warnings() {
    const auto warn = [&](const std::string& message) {
      report_.diagnostics.push_back({.severity = Severity::Warning, .message = message});
    };
    if (const Stoppage* stoppage = stoppage_in(report_.conditions)) {
      warn(std::string("after the job, ") + stoppage->words);
    } else if (report_.conditions.contains(Condition::PaperLow)) {
      warn("the printer's paper is running low");
    }
    if (!is_silent()) return;
    warn("the printer did not answer a status query; the link may be one-way");
    if (link_.may_be_busy()) report_.diagnostics.back().hints = {std::string(kHowToDeclare) + ", which skips the wait"};
  }

  targets::Conversation& conversation_;
  targets::Link& link_;
  const PreparedJob& job_;
  const targets::Backend& backend_;
  const PrintOptions& options_;
  std::unique_ptr<targets::StatusProtocol> monitor_;
  PrintReport report_;

  bool was_asked_ = false;
  bool is_whole_ = false;  ///< The job does not end inside a command, so a query may follow it.
  bool has_marks_ = false;
  bool has_drained_ = false;
  std::vector<std::size_t> marks_;  ///< Where in the job each was sent.
  std::size_t signs_seen_ = 0;
  std::size_t written_ = 0;
  std::size_t unsent_ = 0;
  Deadline give_up_;
  Deadline next_status_;
};

}  // namespace

PrintReport deliver(targets::Conversation& conversation, const PreparedJob& job, const targets::Profile& profile,
                    const PrintOptions& options, const Media& identified_media) {
  return Delivery(conversation, job, profile, options).run(identified_media);
}

}  // namespace platen::printing
