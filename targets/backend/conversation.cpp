#include "targets/backend/conversation.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace platen::targets {

void Conversation::send(std::string_view query) {
  if (!first_asked_) first_asked_ = Clock::now();
  while (!query.empty()) {
    const std::size_t count = link_.write(query, Clock::now() + timeouts_.stall);
    if (count == 0) throw LinkError("timed out: the printer takes no data");
    query.remove_prefix(count);
    inside_query_ = !query.empty();
  }
}

void Conversation::allow_for(Clock::duration delay) {
  timeouts_.reply = std::max(timeouts_.reply, std::chrono::ceil<std::chrono::milliseconds>(2 * delay));
}

bool Conversation::receive(Deadline deadline) {
  constexpr std::size_t kTranscriptBytes = 256;
  const std::string bytes = link_.can_read() ? link_.read(deadline) : std::string();
  if (!std::ranges::all_of(bytes, is_flow_control)) last_heard_ = Clock::now();
  pending_ += bytes;
  transcript_.append(bytes, 0, kTranscriptBytes - transcript_.size());
  return !bytes.empty();
}

bool Conversation::await_turn(const std::function<bool()>& cancelled) {
  return last_heard_ != Deadline{} || await_more(cancelled);
}

bool Conversation::await_more(const std::function<bool()>& cancelled) {
  constexpr std::chrono::milliseconds kPollInterval{20};
  if (!first_asked_ || !link_.may_be_busy()) return false;
  const Deadline before = last_heard_;
  const Deadline give_up = *first_asked_ + timeouts_.stall;
  while (last_heard_ == before && link_.can_read() && Clock::now() < give_up && !(cancelled && cancelled())) {
    receive(Clock::now() + kPollInterval);
    if (last_heard_ == before) std::erase_if(pending_, is_flow_control);
  }
  return last_heard_ != before;
}

void Conversation::discard_input() {
  constexpr int kMostReads = 64;  // A printer that never stops talking is not waited for.
  for (int reads = 0; reads < kMostReads && receive(Clock::now());) ++reads;
  pending_.clear();
  transcript_.clear();
}

std::string Conversation::take_transcript() { return std::exchange(transcript_, {}); }

std::string shown(std::string_view text) {
  std::string safe;
  for (const char byte : text) {
    const bool is_plain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
    safe += is_plain ? std::string(1, byte) : fmt::format("\\x{:02X}", static_cast<unsigned char>(byte));
  }
  return safe;
}

}  // namespace platen::targets
