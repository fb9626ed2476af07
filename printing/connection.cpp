#include "printing/connection.h"

#include "printing/delivery.h"
#include "printing/report.h"
#include "printing/silence.h"
#include "printing/status.h"
#include "targets/backend/picture_store.h"

namespace platen::printing {

using targets::LinkError;

/// A network printer closes a connection that has been idle for long.
bool Connection::OpenLink::is_alive() {
  if (!two_way) return true;
  try {
    if (conversation.receive(targets::Clock::now())) conversation.receive(targets::Clock::now());
    return link->can_read();
  } catch (const LinkError&) {
    return false;
  }
}

std::unique_ptr<Connection::OpenLink> Connection::take_link() {
  std::unique_ptr<OpenLink> held = std::move(held_);
  if (held && held->is_alive()) return held;
  held.reset();  // A device is locked for as long as it is open.
  return std::make_unique<OpenLink>(open_(), timeouts_);
}

bool Connection::connect() {
  held_ = take_link();
  return held_->two_way;
}

Identification Connection::identify(const targets::Language* language, pipeline::Environment& environment) {
  std::unique_ptr<OpenLink> open = take_link();
  Identification found = probe_through_silence(open->conversation, language, environment);
  open->identified_media = found.media;
  // An answer that comes late would pass for that to the next question.
  if (!found.is_silent()) held_ = std::move(open);
  return found;
}

PrinterStatus Connection::status(const targets::Profile& profile, const PrintOptions* for_job) {
  std::unique_ptr<OpenLink> open = take_link();
  const std::unique_ptr<targets::StatusProtocol> protocol = profile.backend->status(open->conversation);
  const bool is_asked = open->link->can_read() && protocol->has_queries();
  if (!is_asked || ask_first_status(*protocol, open->conversation, for_job)) held_ = std::move(open);
  PrinterStatus status{protocol->gives_status(), protocol->conditions()};
  if (const Stoppage* stoppage = stoppage_in(status.conditions)) status.problem = stoppage->words;
  return status;
}

std::optional<std::set<std::string>> Connection::stored_keys(const targets::Profile& profile) {
  std::unique_ptr<OpenLink> open = take_link();
  std::optional<std::set<std::string>> keys = profile.backend->picture_store()->ask_keys(open->conversation);
  if (keys) held_ = std::move(open);
  return keys;
}

PrintReport Connection::print(const PreparedJob& job, const targets::Profile& profile, const PrintOptions& options) {
  std::unique_ptr<OpenLink> open;
  try {
    open = take_link();
  } catch (const LinkError& error) {
    PrintReport report = unstarted(job);
    report.trouble = Trouble::Unreachable;
    conclude(report, error.what());
    return report;
  }
  return deliver(open->conversation, job, profile, options, open->identified_media);
}

}  // namespace platen::printing
