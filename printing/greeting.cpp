#include "printing/greeting.h"

#include <algorithm>

#include "targets/languages/registry.h"

namespace platen::printing {

/// The default language's goes last: a printer of another may answer that one too, but answers its own first.
std::string greetings() {
  std::string all;
  for (const targets::Language* language : targets::languages()) all.insert(0, language->greeting.question);
  return all;
}

const targets::Language* answering_language(std::string heard) {
  std::erase_if(heard, targets::is_flow_control);
  if (heard.empty()) return nullptr;
  for (const targets::Language* language : targets::languages()) {
    if (language->greeting.is_answer != nullptr && language->greeting.is_answer(heard)) return language;
  }
  return nullptr;
}

const targets::Language* greet(targets::Conversation& conversation) {
  if (!conversation.link().can_read()) return nullptr;
  // A status that comes unasked may stand before the answer.
  const auto find_answer = [](const std::string& pending) -> const targets::Language* {
    constexpr std::size_t kMostSkipped = 256;
    for (std::size_t at = 0; at < std::min(pending.size(), kMostSkipped); ++at) {
      if (const targets::Language* language = answering_language(pending.substr(at, kMostSkipped))) return language;
    }
    return nullptr;
  };
  conversation.discard_input();
  conversation.send(greetings());
  const targets::Language* language = conversation.await(find_answer, conversation.reply_deadline());
  conversation.discard_input();
  return language;
}

}  // namespace platen::printing
