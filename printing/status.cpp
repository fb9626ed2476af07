#include "printing/status.h"

namespace platen::printing {
namespace {

/// The most telling first: an open cover also reads as no paper, and either as an error and as offline.
constexpr Stoppage kStoppages[] = {
    {Condition::CoverOpen, false, "the printer's cover is open"},
    {Condition::PaperOut, false, "the printer is out of paper"},
    {Condition::WrongPaper, false, "the printer holds other paper than the job is for"},
    {Condition::CutterError, false, "the printer's cutter has failed or is jammed"},
    {Condition::Overheated, true, "the printer's head is too hot"},
    {Condition::Fault, false, "the printer reports a fault"},
    {Condition::Offline, true, "the printer is offline"},
};

}  // namespace

const Stoppage* stoppage_in(const Conditions& conditions) {
  for (const Stoppage& stoppage : kStoppages) {
    if (conditions.contains(stoppage.condition)) return &stoppage;
  }
  return nullptr;
}

bool ask_status_now(targets::StatusProtocol& protocol, targets::Conversation& conversation) {
  conversation.link().pass_holds(true);
  const bool answered = protocol.ask_status(conversation.reply_deadline());
  conversation.link().pass_holds(false);
  return answered;
}

bool ask_first_status(targets::StatusProtocol& protocol, targets::Conversation& conversation,
                      const PrintOptions* for_job) {
  protocol.discard_input();
  bool answered = ask_status_now(protocol, conversation);
  const bool may_wait = for_job != nullptr && !answered && conversation.last_heard() == targets::Deadline{};
  if (may_wait && conversation.await_turn(for_job->cancelled)) answered = ask_status_now(protocol, conversation);
  // Many of a profile's queries are inferred from a related model.
  while (!answered && protocol.gives_status() && stoppage_in(protocol.conditions()) == nullptr) {
    protocol.drop_open_query();
    answered = ask_status_now(protocol, conversation);
  }
  return answered;
}

}  // namespace platen::printing
