#include "compiler/template/file_text.h"

#include <fmt/format.h>

#include <map>
#include <vector>

#include "compiler/data/ascii.h"
#include "compiler/data/encoding.h"
#include "compiler/data/wording.h"
#include "compiler/template/xml.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

constexpr std::string_view kMark = "\xEF\xBB\xBF";
constexpr std::string_view kUtf8 = "UTF-8";
constexpr std::string_view kWestern = "Windows-1252";
/// Rows in one were added to a CSV file in the other. Each row is read by itself, so each is kept as it is.
constexpr std::string_view kMixed = "UTF-8 and Windows-1252";

bool is_utf8(std::string_view bytes) { return utf8::find_invalid(bytes) == std::string_view::npos; }

/// Without the LF. A CR before it stays.
std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t end = 0; (end = text.find('\n')) != std::string_view::npos; text.remove_prefix(end + 1))
    lines.push_back(text.substr(0, end));
  lines.push_back(text);
  return lines;
}

template <class Change>
std::string with_lines_changed(std::string_view text, Change change) {
  std::string result;
  for (const std::string_view line : lines_of(text)) result.append(change(line)) += '\n';
  result.pop_back();
  return result;
}

/// Empty if nothing tells.
std::string_view encoding_of(std::string_view bytes, std::string_view stated) {
  for (const std::string_view named : {encoding_sign(bytes).encoding, declared_encoding(bytes), stated}) {
    if (!named.empty()) return names_utf8(named) ? kUtf8 : named;
  }
  bool has_utf8 = false;
  bool has_western = false;
  for (const std::string_view line : lines_of(bytes)) {
    if (is_all_ascii(line)) continue;
    if (!is_utf8(line) && !looks_western(line)) return {};
    (is_utf8(line) ? has_utf8 : has_western) = true;
  }
  if (!has_western) return kUtf8;
  return has_utf8 ? kMixed : kWestern;
}

std::string as_text(std::string_view bytes, std::string_view encoding) {
  if (encoding == kUtf8) return std::string(bytes);
  if (encoding != kMixed) return decoded(bytes, encoding);
  return with_lines_changed(
      bytes, [](std::string_view line) { return is_utf8(line) ? std::string(line) : decoded(line, kWestern); });
}

/// A line that has changed is written in UTF-8, which holds anything.
std::string as_mixed_bytes(std::string_view text, std::string_view earlier) {
  std::map<std::string, std::string_view, std::less<>> western;
  for (const std::string_view line : lines_of(earlier)) {
    if (!is_utf8(line)) western.emplace(decoded(line, kWestern), line);
  }
  return with_lines_changed(text, [&](std::string_view line) {
    const auto found = western.find(line);
    return found != western.end() ? found->second : line;
  });
}

std::string as_bytes(std::string_view text, std::string_view encoding, std::string_view earlier) {
  if (encoding.empty() || names_utf8(encoding)) return std::string(text);
  if (encoding == kMixed) return as_mixed_bytes(text, earlier);
  const Encoded result = encoded(text, encoding);
  if (result.fault == std::string_view::npos) return result.bytes;
  std::size_t end = result.fault;
  utf8::next(text, end);
  const Source source{"", text};
  throw Error({&source, static_cast<std::uint32_t>(result.fault), static_cast<std::uint32_t>(end - result.fault)},
              fmt::format("{} has no {}", encoding, quote(text.substr(result.fault, end - result.fault))));
}

}  // namespace

FileText decode_file(std::string_view bytes, std::string_view stated_encoding) try {
  const std::string_view encoding = encoding_of(bytes, stated_encoding);
  if (encoding.empty()) throw Error({}, "its encoding is not known", {"name it, as in --encoding shift_jis"});
  std::string text = as_text(bytes, encoding);
  if (!is_utf8(text)) throw Error({}, fmt::format("some of it is not in {}", encoding));
  if (front::encode_file(text, bytes, stated_encoding) != bytes)
    throw Error({}, fmt::format("it spells some characters in a way that writing {} would change", encoding));
  return {std::move(text), std::string(encoding)};
} catch (const Fault& fault) {
  throw located(fault, {});
}

std::string encode_file(std::string_view text, std::string_view earlier, std::string_view stated_encoding) try {
  if (!is_utf8(text)) throw Error({}, "the text is not UTF-8");
  std::string_view encoding = encoding_sign(earlier).encoding;
  if (encoding.empty() || encoding == kUtf8) encoding = text.starts_with(kMark) ? kUtf8 : declared_encoding(text);
  // A declaration that has been taken out no longer counts.
  if (encoding.empty() && declared_encoding(earlier).empty()) encoding = encoding_of(earlier, stated_encoding);
  return as_bytes(text, encoding, earlier);
} catch (const Fault& fault) {
  throw located(fault, {});
}

}  // namespace platen::front
