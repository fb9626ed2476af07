#include "compiler/template/data_uri.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "compiler/data/ascii.h"
#include "compiler/data/decimal.h"
#include "compiler/data/wording.h"
#include "platen/base64.hpp"

namespace platen::front {
namespace {

std::string unescaped(std::string_view text) {
  std::string bytes;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned code = 0;
    const char* digits = text.data() + i + 1;
    const bool escape =
        text[i] == '%' && i + 2 < text.size() && std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
    bytes += escape ? static_cast<char>(code) : text[i];
    if (escape) i += 2;
  }
  return bytes;
}

/// In either alphabet of RFC 4648, and broken into lines or not.
std::string from_uri_base64(std::string text) {
  std::erase_if(text, [](char c) { return is_space(c) || c == '='; });
  std::ranges::replace(text, '-', '+');
  std::ranges::replace(text, '_', '/');
  if (std::optional<std::string> bytes = from_base64(text)) return *std::move(bytes);
  throw Fault("this data: URI is not valid base64");
}

/// The media type of the file that `text` holds in base64; empty if it is not that, and so may be a path.
std::string_view type_in_base64(std::string_view text) {
  constexpr std::size_t kSmallestFile = 32;
  constexpr std::size_t kLongestName = 255;
  constexpr std::pair<std::string_view, std::string_view> kStarts[] = {
      {"iVBORw0KGg", "image/png"}, {"/9j/", "image/jpeg"},      {"R0lGOD", "image/gif"},       {"Qk", "image/bmp"},
      {"UklGR", "image/webp"},     {"PHN2Zy", "image/svg+xml"}, {"PD94bWwg", "image/svg+xml"}, {"AAEAAA", "font/ttf"},
      {"T1RUTw", "font/otf"},      {"d09GR", "font/woff"}};
  const auto belongs = [](char c) { return is_letter(c) || is_digit(c) || has("+/-_=%\r\n ", c); };
  if (text.size() < kSmallestFile || !std::ranges::all_of(text, belongs)) return {};
  for (const auto& [start, type] : kStarts) {
    if (text.starts_with(start) && (start.size() > 2 || has(text, "AAAA"))) return type;
  }
  return text.size() > 4 * kLongestName ? "application/octet-stream" : "";
}

}  // namespace

bool is_data_uri(std::string_view path) { return equal_in_any_case(path.substr(0, 5), "data:"); }

SourcePtr read_data_uri(std::string_view uri) {
  const std::size_t comma = uri.find(',');
  if (comma == std::string_view::npos) throw Fault("this data: URI has no data", "write data:image/png;base64,…");
  const std::string data = unescaped(uri.substr(comma + 1));
  const bool is_base64 = lowered(uri.substr(0, comma)).ends_with(";base64");
  if (is_data_uri(data)) throw Fault("this data: URI has its prefix twice", "the value has one already");
  if (!is_base64 && !type_in_base64(data).empty()) {
    throw Fault("this data: URI holds base64, but does not say so", "write ;base64 before its comma");
  }
  return make_source("data: URI", is_base64 ? from_uri_base64(data) : data);
}

void refuse_false_path(std::string_view path) {
  constexpr std::size_t kLongestPath = 4096;
  if (is_data_uri(path)) return;
  const std::string start = lowered(path.substr(0, 64));
  if (start.starts_with("http://") || start.starts_with("https://")) {
    throw Fault("Platen fetches nothing from the network", "save the file beside the template, or use a data: URI");
  }
  const auto refuse = [&](std::string_view what, const std::string& hint) {
    throw Fault(fmt::format("{} is {}, not the name of a file", quote(path), what), hint);
  };
  if (has(start, "base64,")) refuse("part of a data: URI", "it needs the whole prefix, as in data:image/png;base64,");
  if (const std::string_view type = type_in_base64(path); !type.empty()) {
    refuse("base64", fmt::format("add the prefix data:{};base64, before it", type));
  }
  if (path.size() > kLongestPath || start.starts_with("<svg") || start.starts_with("<?xml")) {
    refuse(fmt::format("a text of {} bytes", path.size()),
           "give a path, or a PNG, JPEG, BMP or GIF in base64 after the prefix data:image/png;base64,");
  }
}

}  // namespace platen::front
