#include "targets/languages/star/queries/replies.h"

#include <algorithm>

namespace platen::targets::star {
namespace {

constexpr std::string_view kNameStart = "\x1B#*,";
constexpr std::string_view kNameEnd{"\n\0", 2};
/// Of a name, or of what follows a frame on a network.
constexpr std::size_t kLongestText = 1024;
constexpr std::size_t kNone = std::string_view::npos;

struct Bits {
  std::size_t byte;  ///< From 1, as in the manuals.
  unsigned mask;
  Condition condition;
};

constexpr Bits kBits[] = {
    {3, 0x08, Condition::Offline},  {3, 0x20, Condition::CoverOpen},  {4, 0x08, Condition::CutterError},
    {4, 0x24, Condition::Fault},    {4, 0x40, Condition::Overheated}, {5, 0x48, Condition::Fault},
    {6, 0x04, Condition::PaperLow}, {6, 0x08, Condition::PaperOut},
};

unsigned at(std::string_view bytes, std::size_t index) { return static_cast<unsigned char>(bytes[index]); }

/// Five bits, which avoid bits 0 and 4 so as never to be flow control.
unsigned unpack(unsigned byte) { return (byte >> 2 & 0x18) + (byte >> 1 & 7); }

std::optional<std::string> name_in(std::string_view bytes) {
  const std::size_t start = bytes.find(kNameStart);
  const std::size_t end = bytes.find(kNameEnd, start);
  if (end == kNone) return std::nullopt;
  std::string name(bytes.substr(start + kNameStart.size(), end - start - kNameStart.size()));
  std::erase_if(name, is_flow_control);
  return name;
}

Reply::Status status_in(std::string_view frame) {
  Reply::Status status;
  for (const auto& [byte, mask, condition] : kBits) {
    if ((at(frame, byte - 1) & mask) != 0) status.conditions.insert(condition);
  }
  if (frame.size() >= 8) status.counter = static_cast<int>(unpack(at(frame, 7)));
  return status;
}

/// What the first bytes are.
struct Taken {
  std::size_t size = 0;  ///< 0: more must arrive.
  std::optional<Reply> reply;
};

Taken take_frame(std::string_view bytes) {
  std::string frame(1, bytes[0]);
  std::size_t end = 1;
  for (; frame.size() < unpack(at(bytes, 0)); ++end) {
    if (end == bytes.size()) return {bytes.size() > kLongestText ? 1U : 0U};
    if (is_flow_control(bytes[end])) continue;
    if ((at(bytes, end) & 0x11) != 0) return {1};
    frame += bytes[end];
  }
  Reply reply{status_in(frame)};
  if ((at(frame, 1) & 0x80) == 0) return {end, reply};
  // On a network a length follows, and then any other answer.
  if (end + 2 > bytes.size()) return {};
  const std::size_t size = at(bytes, end) << 8 | at(bytes, end + 1);
  if (size > kLongestText) return {end, reply};
  if (end + 2 + size > bytes.size()) return {};
  reply.name = name_in(bytes.substr(end + 2, size));
  return {end + 2 + size, reply};
}

Taken take(std::string_view bytes) {
  if (kNameStart.starts_with(bytes)) return {};
  if (bytes.starts_with(kNameStart)) {
    const std::size_t end = bytes.find(kNameEnd);
    if (end == kNone) return {bytes.size() > kLongestText ? kNameStart.size() : 0};
    return {end + kNameEnd.size(), Reply{.name = name_in(bytes)}};
  }
  return starts_like_frame(bytes.substr(0, 1)) ? take_frame(bytes) : Taken{1};
}

}  // namespace

bool starts_like_frame(std::string_view bytes) {
  if (bytes.empty() || (at(bytes, 0) & 0x91) != 0x01 || unpack(at(bytes, 0)) < kShortestFrame) return false;
  return std::ranges::none_of(bytes.substr(1, kShortestFrame - 1), [](char byte) { return (byte & 0x11) != 0; });
}

std::optional<Reply> next_reply(Conversation& conversation, Deadline deadline) {
  std::string& pending = conversation.pending();
  for (bool is_late = false;; is_late = Clock::now() >= deadline) {
    for (Taken taken = take(pending); taken.size > 0; taken = take(pending)) {
      pending.erase(0, taken.size);
      if (taken.reply) return taken.reply;
    }
    if (is_late || !conversation.receive(deadline)) return std::nullopt;
  }
}

void discard_replies(Conversation& conversation) {
  const Deadline latest = conversation.reply_deadline();
  while (next_reply(conversation, Clock::now()) && Clock::now() < latest) {
  }
  conversation.take_transcript();
}

}  // namespace platen::targets::star
