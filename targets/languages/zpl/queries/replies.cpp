#include "targets/languages/zpl/queries/replies.h"

#include <algorithm>

namespace platen::targets::zpl {
namespace {

constexpr std::size_t kLongestReply = 1024;

std::optional<std::string> take_reply(std::string& pending) {
  std::erase_if(pending, is_flow_control);
  for (std::size_t end = 0; (end = pending.find(kEndOfText)) != std::string::npos;) {
    const std::size_t start = pending.rfind(kStartOfText, end);
    std::optional<std::string> reply;
    if (start != std::string::npos && end - start <= kLongestReply) reply = pending.substr(start + 1, end - start - 1);
    pending.erase(0, end + 1);
    if (reply) return reply;
  }
  pending.erase(0, pending.rfind(kStartOfText));
  if (pending.size() > kLongestReply) pending.clear();
  return std::nullopt;
}

}  // namespace

std::optional<std::string> next_reply(Conversation& conversation, Deadline deadline) {
  return conversation.await(take_reply, deadline);
}

std::vector<std::string_view> parts_of(std::string_view reply, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t start = 0; start <= reply.size();) {
    const std::size_t end = std::min(reply.find(separator, start), reply.size());
    std::string_view part = reply.substr(start, end - start);
    part = part.substr(0, part.find_last_not_of(' ') + 1);
    parts.push_back(part.substr(std::min(part.find_first_not_of(' '), part.size())));
    start = end + 1;
  }
  return parts;
}

}  // namespace platen::targets::zpl
