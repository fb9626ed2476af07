#include "targets/languages/escpos/queries/questioner.h"

#include <fmt/format.h>

#include <algorithm>

namespace platen::targets::escpos {
namespace {

constexpr int kTextHeader = 0x5F;
/// The type byte has three known bits, and no known id is so small.
constexpr int kLeastId = 8;

std::string trimmed(std::string text) {
  text.erase(text.find_last_not_of(' ') + 1);
  return text.erase(0, text.find_first_not_of(' '));
}

}  // namespace

Questioner::Questioner(Conversation& conversation, Answers& answers)
    : conversation_(conversation), replies_(conversation), answers_(answers) {
  replies_.discard_input();
  conversation.take_transcript();
}

/// Read by count: an id may look like the start of a status block (30) or of a text block (35, 3D). A printer that
/// gives no id may still give its type or its maker. Answers keep their order, so what comes first is the id, late,
/// unless it can only be one of those.
void Questioner::ask_model_id() {
  const Deadline start = Clock::now();
  std::optional<int> byte;
  for (const int query : {kModelId, kType, kMaker}) {
    byte = first_byte(query);
    // The greeting's answer, late.
    if (byte && is_real_time_status(*byte)) byte = replies_.next_byte(conversation_.reply_deadline());
    if (query == kMaker && byte == kTextHeader) {
      answers_.maker = trimmed(replies_.rest_of_block());
    } else if (query != kModelId && byte && *byte < kLeastId) {
      answers_.type = byte;
    } else if (byte) {
      answers_.model_id = byte;
      conversation_.allow_for(Clock::now() - start);
    }
    record(query);
    if (byte) return;
  }
}

void Questioner::ask_type() {
  if (answers_.type || answers_.maker) return;
  answers_.type = first_byte(kType);
  // Bit 4 of the type is always clear, so a text block here answers an earlier query.
  if (answers_.type == kTextHeader) {
    answers_.maker = trimmed(replies_.rest_of_block());
    answers_.type.reset();
  }
  record(kType);
}

void Questioner::ask_version(int size) {
  std::string version;
  for (std::optional<int> byte = first_byte(kVersion); byte;) {
    version += static_cast<char>(*byte);
    byte = std::ssize(version) < size ? replies_.next_byte(conversation_.reply_deadline()) : std::nullopt;
  }
  if (!version.empty()) answers_.version = version;
  record(kVersion);
}

void Questioner::ask_label_size() {
  conversation_.send(identity_query(kLabelSize));
  answers_.label = replies_.label_size();
  record(kLabelSize);
}

void Questioner::ask_names() {
  if (!answers_.maker) answers_.maker = text(kMaker);
  if (answers_.maker) answers_.name = text(kName);
}

/// A query that has gone already is not sent again.
std::optional<int> Questioner::first_byte(int query) {
  if (std::ranges::count(sent_, query) == 0) conversation_.send(identity_query(query));
  sent_.push_back(query);
  return replies_.next_byte(conversation_.reply_deadline());
}

/// Some manuals show no header or terminator, so bare text is taken too.
std::optional<std::string> Questioner::text(int query) {
  std::optional<int> byte = first_byte(query);
  if (byte && *byte < ' ') byte = replies_.next_byte(conversation_.reply_deadline());  // A late type byte.
  std::optional<std::string> text;
  if (byte) {
    const std::string start(byte == kTextHeader ? 0 : 1, static_cast<char>(*byte));
    text = trimmed(start + replies_.rest_of_block());
  }
  record(query);
  return text;
}

void Questioner::record(int query) {
  const auto known = std::ranges::find(answers_.exchanges, query, &Exchange::number);
  Exchange& exchange = known != answers_.exchanges.end()
                           ? *known
                           : answers_.exchanges.emplace_back(Exchange{fmt::format("GS I {}", query), query});
  exchange.raw += conversation_.take_transcript();
}

}  // namespace platen::targets::escpos
