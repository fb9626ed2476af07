#include "compiler/data/encoding.h"

#include <unicode/ucnv.h>

#include <array>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/wording.h"
#include "core/utf8.h"

namespace platen::front {

using namespace std::string_view_literals;

namespace {

/// Western words with accents have plain letters too; Cyrillic, Greek and Chinese ones have none.
bool has_word_without_plain_letter(std::string_view bytes) {
  const auto is_high = [](char c) { return !is_ascii(c) && c != '\xA0'; };
  const auto is_high_letter = [](char c) { return static_cast<unsigned char>(c) >= 0xC0; };
  while (!bytes.empty()) {
    take_while(bytes, [&](char c) { return !is_letter(c) && !is_high(c); });
    const std::string_view word = take_while(bytes, [&](char c) { return is_letter(c) || is_high(c); });
    if (word.size() > 1 && std::ranges::none_of(word, is_letter) && std::ranges::any_of(word, is_high_letter)) {
      return true;
    }
  }
  return false;
}

/// Mac Roman has its ä, å, é and ü where Windows-1252 has the capitals Š, Œ, Ž and Ÿ.
bool has_capital_inside_word(std::string_view bytes) {
  const auto is_small = [](char c) { return c >= 'a' && c <= 'z'; };
  for (std::size_t i = 1; i < bytes.size(); ++i) {
    if (!has("\x8A\x8C\x8E\x9F", bytes[i]) || !is_letter(bytes[i - 1])) continue;
    if (is_small(bytes[i - 1]) || (i + 1 < bytes.size() && is_small(bytes[i + 1]))) return true;
  }
  return false;
}

icu::LocalUConverterPointer open_converter(std::string_view encoding) {
  std::string name = lowered(trimmed(encoding));
  // As in browsers: files that say Latin-1 were nearly always saved as Windows-1252.
  if (name == "iso-8859-1" || name == "latin1" || name == "latin-1" || name == "ansi") name = "windows-1252";
  const auto in_name = [](char c) { return is_letter(c) || is_digit(c) || c == '-' || c == '_'; };
  IcuStatus status;
  icu::LocalUConverterPointer converter;
  if (!name.empty() && std::ranges::all_of(name, in_name)) {
    converter.adoptInstead(ucnv_open(name.c_str(), &status.code));
  }
  if (converter.isNull() != 0) {
    throw Fault("unknown encoding " + quote(encoding), "some are utf-8, utf-16le, windows-1252, shift_jis and gbk");
  }
  return converter;
}

}  // namespace

EncodingSign encoding_sign(std::string_view start) {
  if (start.starts_with("\xEF\xBB\xBF")) return {"UTF-8", 3};
  if (start.starts_with("\xFF\xFE\0\0"sv)) return {"UTF-32LE", 4};
  if (start.starts_with("\0\0\xFE\xFF"sv)) return {"UTF-32BE", 4};
  if (start.starts_with("\xFF\xFE")) return {"UTF-16LE", 2};
  if (start.starts_with("\xFE\xFF")) return {"UTF-16BE", 2};
  if (start.size() < 4) return {};
  if (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0) return {"UTF-16LE"};
  if (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0) return {"UTF-16BE"};
  return {};
}

bool names_utf8(std::string_view encoding) {
  const std::string name = lowered(encoding);
  return name == "utf-8" || name == "utf8" || name == "utf-8-sig";
}

bool looks_western(std::string_view bytes) {
  constexpr std::string_view kLetters = "\x8A\x8C\x8E\x9A\x9C\x9E\x9F";
  constexpr std::string_view kInWords = "\x85\x91\x92\x96\x97\x99\xA0\xAA\xAD\xAE\xB0\xB4\xB5\xB7\xBA";
  constexpr std::string_view kBesideWords =
      "\x80\x84\x89\x93\x94\x95\xA1\xA2\xA3\xA5\xA7\xA9\xAB\xB1\xB2\xB3\xBB\xBC\xBD\xBE\xBF";
  constexpr int kLongestRun = 3;
  int run = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    const char c = bytes[i];
    if (is_ascii(c) || c == '\xA0') {
      run = 0;
      continue;
    }
    const bool in_word = i > 0 && i + 1 < bytes.size() && is_letter(bytes[i - 1]) && is_letter(bytes[i + 1]);
    const bool usual = static_cast<unsigned char>(c) >= 0xC0 || has(kLetters, c) || has(kInWords, c) ||
                       (has(kBesideWords, c) && !in_word);
    // These leads before a trailing byte are UTF-8, pasted into a file of another encoding.
    std::size_t after = i;
    const bool is_utf8 = has("\xC2\xC3\xE2", c) && utf8::next(bytes, after) != utf8::kReplacement;
    if (!usual || is_utf8 || ++run > kLongestRun) return false;
  }
  return !has_word_without_plain_letter(bytes) && !has_capital_inside_word(bytes);
}

bool shows_yen_for_backslash(std::string_view encoding) {
  if (encoding.empty() || names_utf8(encoding)) return false;
  IcuStatus status;
  const char* name = ucnv_getStandardName(std::string(encoding).c_str(), "MIME", &status.code);
  return name != nullptr && std::string_view(name) == "Shift_JIS";
}

std::string with_yen_signs(std::string_view text) {
  std::string result;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char next = i + 1 < text.size() ? text[i + 1] : ' ';
    if (text[i] != '\\') {
      result += text[i];
    } else if (is_letter(next) || has("'\"\\", next)) {
      result += text.substr(i++, 2);
    } else {
      result += "¥";
    }
  }
  return result;
}

struct Decoder::State {
  icu::LocalUConverterPointer converter;
  char16_t high_surrogate = 0;

  void append(char16_t unit, std::string& text) {
    if (U16_IS_LEAD(unit)) {
      high_surrogate = unit;
    } else {
      utf8::append(text, U16_IS_TRAIL(unit) ? U16_GET_SUPPLEMENTARY(high_surrogate, unit) : unit);
    }
  }
};

Decoder::Decoder(std::string_view encoding) : state_(std::make_unique<State>()) {
  state_->converter = open_converter(encoding);
  IcuStatus status;
  ucnv_setToUCallBack(state_->converter.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status.code);
}

Decoder::~Decoder() = default;

void Decoder::append(std::string_view bytes, bool last, std::string& text) {
  const char* source = bytes.data();
  for (IcuStatus status;; status = {}) {
    std::array<char16_t, 1024> units{};
    char16_t* end = units.data();
    ucnv_toUnicode(state_->converter.getAlias(), &end, units.data() + units.size(), &source,
                   bytes.data() + bytes.size(), nullptr, static_cast<UBool>(last), &status.code);
    for (const char16_t* unit = units.data(); unit != end; ++unit) state_->append(*unit, text);
    if (!status.failed()) return;
    if (status.code == U_BUFFER_OVERFLOW_ERROR) continue;
    text += '\xFF';
    if (source == bytes.data() + bytes.size()) return;
  }
}

std::string decoded(std::string_view bytes, std::string_view encoding) {
  std::string text;
  Decoder(encoding).append(bytes, true, text);
  return text;
}

Encoded encoded(std::string_view text, std::string_view encoding) {
  const icu::LocalUConverterPointer converter = open_converter(encoding);
  IcuStatus status;
  // ICU's own choice would drop invisible characters and replace the rest.
  const UConverterFromUCallback stop = [](const void*, UConverterFromUnicodeArgs*, const UChar*, std::int32_t, UChar32,
                                          UConverterCallbackReason, UErrorCode*) {};
  ucnv_setFromUCallBack(converter.getAlias(), stop, nullptr, nullptr, nullptr, &status.code);
  Encoded result;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char32_t character = utf8::next(text, at);
    std::array<char16_t, 2> units{};
    int count = 0;
    U16_APPEND_UNSAFE(units, count, character);
    const char16_t* unit = units.data();
    std::array<char, 32> bytes{};
    char* end = bytes.data();
    ucnv_fromUnicode(converter.getAlias(), &end, bytes.data() + bytes.size(), &unit, units.data() + count, nullptr,
                     static_cast<UBool>(at == text.size()), &status.code);
    if (status.failed()) return {.fault = start};
    result.bytes.append(bytes.data(), end);
  }
  return result;
}

void unify_line_ends(std::string& text, std::size_t start) {
  std::size_t kept = text.find('\r', start);
  if (kept == std::string::npos) return;
  for (std::size_t i = kept; i < text.size(); ++i) {
    const bool is_return = text[i] == '\r';
    if (is_return && text[i + 1] == '\n') continue;
    text[kept++] = is_return ? '\n' : text[i];
  }
  text.resize(kept);
}

}  // namespace platen::front
