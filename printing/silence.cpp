#include "printing/silence.h"

#include <algorithm>

#include "printing/greeting.h"
#include "printing/status.h"
#include "targets/languages/registry.h"

namespace platen::printing {
namespace {

using targets::Clock;
using targets::Conversation;

/// Waits for a burst of late answers to end, so that none passes for the answer to a later question.
void let_answers_pass(Conversation& conversation) {
  const auto pause = std::min(conversation.timeouts().reply, std::chrono::milliseconds{300});
  const targets::Deadline latest = conversation.reply_deadline();
  while (conversation.receive(Clock::now() + pause) && Clock::now() < latest) conversation.pending().clear();
  conversation.pending().clear();
}

/// Null if nothing is known to stop the printer.
const Stoppage* ask_why(Conversation& conversation, const targets::Language& language) {
  if (language.status_model.empty() || !conversation.link().can_read()) return nullptr;
  Resolver built_in_only({.use_disk = false});
  const targets::Profile model = targets::load_profile(std::string(language.status_model), built_in_only);
  const std::unique_ptr<targets::StatusProtocol> protocol = model.backend->status(conversation);
  ask_first_status(*protocol, conversation);
  return stoppage_in(protocol->conditions());
}

}  // namespace

Identification probe_through_silence(Conversation& conversation, const targets::Language* named,
                                     pipeline::Environment& environment) {
  const targets::Language* known = named != nullptr ? named : greet(conversation);
  const targets::Language& language = known != nullptr ? *known : *targets::languages().front();
  const auto late_greeting = [&](const std::string& heard) {
    return known == nullptr ? answering_language(heard) : nullptr;
  };
  const auto ask_in = [&](const targets::Language& other) {
    let_answers_pass(conversation);
    return probe(conversation, other, environment);
  };

  Identification found = probe(conversation, language, environment);
  std::string heard;
  for (const auto& exchange : found.exchanges) heard += exchange.raw;
  if (const targets::Language* other = late_greeting(heard); other != nullptr && other != &language)
    return ask_in(*other);
  if (!found.is_silent()) return found;
  // Late answers may be mixed with the answers to this, so it serves only to be heard.
  ask_why(conversation, language);
  if (!conversation.await_turn()) {
    found.may_be_busy = conversation.link().may_be_busy();
    return found;
  }
  let_answers_pass(conversation);
  std::string late = conversation.take_transcript();
  if (const targets::Language* other = late_greeting(late)) {
    if (other != &language) return ask_in(*other);
    late.erase(0, 1);
  }
  if (const Stoppage* stoppage = ask_why(conversation, language)) {
    found.problem = stoppage->words;
    return found;
  }
  // If nothing but status has come so far, the questions are still in its buffer.
  if (conversation.take_transcript().starts_with(late)) {
    if (!conversation.await_more()) return found;
    let_answers_pass(conversation);
  }
  return probe(conversation, language, environment);
}

}  // namespace platen::printing
