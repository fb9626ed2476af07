#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/data/encoding.h"
#include "compiler/data/wording.h"
#include "compiler/template/xml.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

void check_characters(const Source& source, std::string_view encoding) {
  const std::string_view text = source.bytes;
  if (const std::size_t fault = utf8::find_invalid(text); fault != std::string_view::npos) {
    throw Error({&source, static_cast<std::uint32_t>(fault), 1},
                fmt::format("this text is not in {}", encoding.empty() ? "UTF-8" : encoding),
                {R"(save the file as UTF-8, or start it with <?xml version="1.0" encoding="windows-1252"?> or )"
                 "whichever encoding it has"});
  }
  const auto control = std::ranges::find_if(text, [](char c) { return is_ascii(c) && c < ' ' && !is_space(c); });
  if (control == text.end()) return;
  throw Error({&source, static_cast<std::uint32_t>(control - text.begin()), 1},
              fmt::format("XML cannot hold the control character U+{:04X}", int{*control}),
              {"a template holds no printer commands; <cut/>, <drawer/> and <beep/> are elements"});
}

}  // namespace

std::string_view declared_encoding(std::string_view bytes) {
  take_while(bytes, is_space);
  if (!bytes.starts_with("<?xml")) return {};
  bytes = bytes.substr(0, bytes.find("?>"));
  bytes.remove_prefix(std::min(bytes.find("encoding"), bytes.size()));
  if (!take(bytes, "encoding")) return {};
  take_while(bytes, [](char c) { return is_space(c) || c == '=' || c == '"' || c == '\''; });
  const std::string_view name = take_while(bytes, [](char c) { return c != '"' && c != '\''; });
  // A declaration that reads as single bytes cannot be right about UTF-16; .NET writes such files.
  return lowered(name).starts_with("utf-16") ? std::string_view() : name;
}

SourcePtr decode_xml(const SourcePtr& file) {
  const EncodingSign sign = encoding_sign(file->bytes);
  const std::string_view bytes = file->bytes.substr(sign.mark_size);
  const std::string_view encoding = sign.encoding.empty() ? declared_encoding(bytes) : sign.encoding;
  std::string text;
  try {
    text = encoding.empty() || names_utf8(encoding) ? std::string(bytes) : decoded(bytes, encoding);
  } catch (const Fault& fault) {
    throw located(fault, {file.get(), static_cast<std::uint32_t>(file->bytes.find(encoding)),
                          static_cast<std::uint32_t>(encoding.size())});
  }
  if (shows_yen_for_backslash(encoding)) text = with_yen_signs(text);
  unify_line_ends(text);
  SourcePtr source = make_source(file->name, std::move(text));
  check_characters(*source, encoding);
  return source;
}

}  // namespace platen::front
