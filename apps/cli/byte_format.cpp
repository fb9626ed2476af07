#include "apps/cli/byte_format.h"

#include <fmt/format.h>

#include "platen/base64.hpp"

namespace platen::cli {
namespace {

std::string as_identifier(std::string text) {
  for (char& c : text) c = (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ? c : '_';
  return text;
}

/// The file's name without its ending, with a prefix that keeps it clear of keywords and digits.
std::string array_name(const std::string& path) {
  const std::string name = path == "-" ? "program" : path.substr(path.rfind('/') + 1);
  return "platen_" + as_identifier(name.substr(0, name.rfind('.')));
}

}  // namespace

ByteFormat::ByteFormat(std::string format, const std::string& path, const std::string& model)
    : format_(std::move(format)), name_(array_name(path)), guard_(name_ + "_for_" + as_identifier(model)) {}

std::string ByteFormat::opening() const {
  if (format_ != "c") return {};
  return fmt::format(
      "/* Printer bytes, made by Platen. */\n#ifndef {1}\n#define {1}\n\n"
      "static const unsigned char {0}[] = {{\n",
      name_, guard_);
}

/// Base64 is one long line, which is how it goes into JSON and URLs.
std::string ByteFormat::spell(std::string_view line) const {
  if (format_ == "base64") return base64(line);
  constexpr std::string_view kDigits = "0123456789abcdef";
  const bool source = format_ == "c";
  std::string text = source ? " " : "";
  for (const unsigned char byte : line) {
    text += source ? " 0x" : "";
    text += {kDigits[byte / 16], kDigits[byte % 16]};
    text += source ? "," : "";
  }
  return text + '\n';
}

std::string ByteFormat::add(std::string_view bytes) {
  if (format_ == "bin" || bytes.empty()) return std::string(bytes);
  const std::size_t line = format_ == "c" ? 12 : 30;
  std::string text = size_ == 0 ? opening() : "";
  size_ += bytes.size();
  waiting_ += bytes;
  std::size_t done = 0;
  for (; done + line <= waiting_.size(); done += line) text += spell(std::string_view(waiting_).substr(done, line));
  waiting_.erase(0, done);
  return text;
}

std::string ByteFormat::finish() {
  std::string text = waiting_.empty() ? "" : spell(waiting_);
  if (format_ == "base64") text += '\n';
  if (format_ != "c") return text;
  if (size_ == 0) text = opening() + "  0\n";  // C has no empty arrays.
  return text + fmt::format("}};\n#define {}_size {}UL\n\n#endif\n", name_, size_);
}

}  // namespace platen::cli
