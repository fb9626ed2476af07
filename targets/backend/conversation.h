#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "targets/backend/link.h"

namespace platen::targets {

/// Queries and their answers over one link. It gathers what arrives; a language picks its answers out of that.
class Conversation {
 public:
  Conversation(Link& link, const Timeouts& timeouts) : link_(link), timeouts_(timeouts) {}

  Link& link() const { return link_; }
  const Timeouts& timeouts() const { return timeouts_; }

  /// Sends all of `query`. Throws LinkError if the printer does not take it.
  void send(std::string_view query);
  /// Whether a query was cut short, so that nothing more may be sent.
  bool is_inside_query() const { return inside_query_; }

  /// When to give up on an answer that is asked for now.
  Deadline reply_deadline() const { return Clock::now() + timeouts_.reply; }
  /// Gives a printer that has been slow twice as long from now on.
  void allow_for(Clock::duration delay);

  /// Adds to `pending` what arrives by `deadline`, XON and XOFF included. False if nothing does.
  bool receive(Deadline deadline);
  /// What has arrived and has not been taken yet. The reader erases what it takes.
  std::string& pending() { return pending_; }
  /// Gives what `take` takes out of `pending`, as soon as that is something; nothing once `deadline` has passed.
  template <class Take>
  auto await(Take take, Deadline deadline) {
    auto taken = take(pending_);
    while (!taken && receive(deadline)) {
      taken = take(pending_);
      if (Clock::now() >= deadline) break;
    }
    return taken;
  }
  /// Drops all that has arrived, and its transcript.
  void discard_input();
  /// When anything but XON or XOFF last arrived.
  Deadline last_heard() const { return last_heard_; }

  /// After a first query that got no answer. A printer that serves another sender reads nothing of ours until that one
  /// has gone, so on a link that may be busy this waits for anything to arrive, until the stall timeout has passed
  /// since that query. It sends nothing. Gives whether the printer has ever been heard.
  bool await_turn(const std::function<bool()>& cancelled = {});
  /// The same wait, for more than has been heard so far.
  bool await_more(const std::function<bool()>& cancelled = {});

  /// All that has arrived since the last call, as it came; only the start of a flood.
  std::string take_transcript();

 private:
  Link& link_;
  Timeouts timeouts_;
  std::string pending_;
  std::string transcript_;
  Deadline last_heard_;
  std::optional<Deadline> first_asked_;
  bool inside_query_ = false;
};

/// A printer's text, made safe to show: all but printable ASCII, and the quote and backslash, become \xNN.
std::string shown(std::string_view text);

}  // namespace platen::targets
