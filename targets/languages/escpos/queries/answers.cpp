#include "targets/languages/escpos/queries/answers.h"

#include <algorithm>

#include "targets/languages/escpos/facts/double_byte.h"

namespace platen::targets::escpos {
namespace {

using interpreter::Command;
using interpreter::Parameters;

/// A unit's own version and serial number are in no profile, so these stand in.
constexpr std::string_view kFirmwareVersion = "1.00";
constexpr std::string_view kSerialNumber = "EMULATED";

std::string one_byte(int value) { return {static_cast<char>(value)}; }
std::string word(int value) { return one_byte(value % 256) + one_byte(value / 256); }
std::string block(std::string_view text) { return '_' + std::string(text) + '\0'; }
std::string block_of_first(const std::vector<std::string>& texts) { return block(texts.empty() ? "" : texts.front()); }

bool holds(Condition condition, Sensors sensors) {
  switch (condition) {
    case Condition::Offline: return sensors.offline();
    case Condition::CoverOpen: return sensors.cover_open;
    case Condition::PaperOut:
    case Condition::PaperLow: return sensors.paper_out;
    case Condition::PresenterEmpty: return true;  // Each receipt is taken as soon as it is shown.
    default: return false;
  }
}

int type_bits(const Model& model) {
  const Identity& identity = model.identity;
  return (model.text.chinese_mode ? identity.multi_byte_mask : 0) | (model.cutter_fitted ? identity.cutter_mask : 0) |
         (model.label_sensor ? identity.label_mask : 0);
}

std::string version(int size) {
  if (size == 1) return one_byte(1);
  std::string text(kFirmwareVersion);
  text.resize(size, '0');
  return text;
}

std::string identification(const Model& model, int n, const std::optional<LabelSize>& label) {
  const Identity& identity = model.identity;
  if (n >= '1' && n <= '4') n -= '0';
  if (std::ranges::count(identity.queries, n) == 0) return "";
  switch (n) {
    case 1: return one_byte(std::max(identity.model_id, 0));
    case 2: return one_byte(type_bits(model));
    case 3: return version(identity.version_bytes);
    case 4: return label ? word(label->length) + word(label->gap.value_or(0)) : "";
    case 65: return block(kFirmwareVersion);
    case 66: return block_of_first(identity.makers);
    case 67: return block_of_first(identity.names);
    case 68: return block(kSerialNumber);
    case 69: return block(font_name_of(model.text.double_byte));
    default: return "";
  }
}

/// `body` is 30 30 and four printable bytes.
std::string answer_process_id(Parameters body) {
  const std::string_view id = body.from(2).bytes;
  const bool printable = std::ranges::all_of(id, [](char byte) { return byte >= ' ' && byte <= '~'; });
  return body.size() == 6 && body.bytes.starts_with("00") && printable ? "7\"" + std::string(id) + '\0' : "";
}

}  // namespace

std::string status_byte(const Model& model, std::string_view query, Sensors sensors) {
  constexpr int kRealTimeBits = 0x12;  // Set in every answer to DLE EOT.
  int bits = query.starts_with("\x10\x04") ? kRealTimeBits : 0;
  bool known = false;
  for (const StatusRule& rule : model.status.rules) {
    if (rule.query != query) continue;
    known = true;
    if (holds(rule.condition, sensors)) bits |= rule.mask;
  }
  return known ? one_byte(bits) : "";
}

/// The layout in Epson's reference for GS a. The last byte is what a TM-T88V sends.
std::string status_block(Sensors sensors) {
  return one_byte(0x10 | (sensors.offline() ? 0x08 : 0) | (sensors.cover_open ? 0x20 : 0)) + one_byte(0) +
         one_byte(sensors.paper_out ? 0x0F : 0) + one_byte(0x0F);
}

std::string queued_answer(const Model& model, const Command& command, const std::optional<LabelSize>& label) {
  const std::string_view name = command.spec->name;
  const Parameters p = command.parameters();
  if (name == "GS I" || name == "ESC #") return identification(model, p.byte(0), label);
  if (name == "GS ( H")
    return model.status.completion == Completion::ProcessId ? answer_process_id(command.tail()) : "";
  // A printer that is online has paper, and no drawer is connected.
  const bool asks_sensors = name == "ESC v" || (name == "GS r" && (p.choice(0) == 1 || p.choice(0) == 2));
  return asks_sensors && (model.has(name) || model.also_accepts.contains(name)) ? one_byte(0) : "";
}

}  // namespace platen::targets::escpos
