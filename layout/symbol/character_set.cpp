#include "layout/symbol/character_set.h"

#include <fmt/format.h>
#include <unicode/normalizer2.h>
#include <unicode/ucnv.h>

#include <algorithm>

#include "core/diagnostics.h"
#include "fonts/fallback.h"

namespace platen::layout {
namespace {

struct CharacterSet {
  std::string_view name;  ///< As templates and ICU spell it.
  int eci = 0;            ///< From AIM's register.
};

constexpr CharacterSet kUtf8{"utf-8", 26};
constexpr CharacterSet kSets[] = {
    kUtf8,
    {"iso-8859-1", 3},
    {"iso-8859-2", 4},
    {"iso-8859-3", 5},
    {"iso-8859-4", 6},
    {"iso-8859-5", 7},
    {"iso-8859-6", 8},
    {"iso-8859-7", 9},
    {"iso-8859-8", 10},
    {"iso-8859-9", 11},
    {"iso-8859-10", 12},
    {"iso-8859-11", 13},
    {"iso-8859-13", 15},
    {"iso-8859-14", 16},
    {"iso-8859-15", 17},
    {"shift_jis", 20},
    {"windows-1250", 21},
    {"windows-1251", 22},
    {"windows-1252", 23},
    {"windows-1256", 24},
    {"big5", 28},
    {"gb2312", 29},
    {"euc-kr", 30},
};

const CharacterSet& set_of(const Symbol& symbol) {
  const CharacterSet* found = std::ranges::find(kSets, symbol.character_set, &CharacterSet::name);
  return found != std::end(kSets) ? *found : kUtf8;
}

std::string converted(std::string_view text, std::string_view set) {
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(std::string(set).c_str(), &status));
  const icu::Normalizer2* composer = icu::Normalizer2::getNFCInstance(status);
  if (U_FAILURE(status) != 0) throw Error({}, fmt::format("this build of Platen lacks the character set {}", set));
  ucnv_setFromUCallBack(converter.getAlias(), UCNV_FROM_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
  const auto given = icu::UnicodeString::fromUTF8({text.data(), static_cast<std::int32_t>(text.size())});
  // These sets have accented letters, and no accents to add to plain ones.
  const icu::UnicodeString units = composer->normalize(given, status);
  std::string bytes;
  for (std::int32_t at = 0; at < units.length(); at = units.moveIndex32(at, 1)) {
    const UChar32 character = units.char32At(at);
    char one[8] = {static_cast<char>(character)};
    // ICU's tables of IBM's sets swap three control characters.
    const std::int32_t size = character < 0x80
                                  ? 1
                                  : ucnv_fromUChars(converter.getAlias(), one, sizeof one, units.getBuffer() + at,
                                                    U16_LENGTH(character), &status);
    if (U_FAILURE(status) != 0 || size == 0) {
      throw Error(
          {}, fmt::format("{} has no {}, which is in {}", set, fonts::describe_character(character), in_quotes(text)),
          {R"(encoding="utf-8" has every character)"});
    }
    bytes.append(one, size);
  }
  return bytes;
}

/// What to write for a payment code that names its character set in its own header; empty for other data.
std::string encoding_for_payment(std::string text) {
  std::erase(text, '\r');
  const auto digit_picks = [&](std::size_t at, std::initializer_list<std::string_view> sets) {
    const std::size_t index = at < text.size() ? static_cast<std::size_t>(text[at] - '1') : sets.size();
    return index == 0 && *sets.begin() == kUtf8.name ? "no-eci"
           : index < sets.size()                     ? fmt::format("{} no-eci", sets.begin()[index])
                                                     : "";
  };
  if (text.starts_with("BCD\n00")) {  // The European Payments Council's EPC069-12.
    return digit_picks(8, {"utf-8", "iso-8859-1", "iso-8859-2", "iso-8859-4", "iso-8859-5", "iso-8859-7", "iso-8859-10",
                           "iso-8859-15"});
  }
  if (text.starts_with("SPC\n02")) return digit_picks(9, {"utf-8"});                 // The Swiss QR-bill.
  if (text.starts_with("ST0001")) return digit_picks(6, {"windows-1251", "utf-8"});  // GOST R 56042.
  return {};
}

bool takes_eci(Symbology type) {
  return type == Symbology::Qr || type == Symbology::DataMatrix || type == Symbology::Aztec ||
         type == Symbology::Pdf417 || type == Symbology::MaxiCode;
}

}  // namespace

SymbolData in_character_set(const Symbol& symbol, std::string text) {
  SymbolData data{text, std::move(text)};
  if (std::ranges::all_of(data.text, [](unsigned char byte) { return byte < 0x80; })) return data;
  const CharacterSet& set = set_of(symbol);
  if (set.eci != kUtf8.eci) data.bytes = converted(data.text, set.name);
  if (takes_eci(symbol.type) && !symbol.omits_eci) data.eci = set.eci;
  data.plain = false;
  if (!symbol.character_set.empty() || symbol.omits_eci) return data;

  if (symbol.type == Symbology::Code128) {
    data.doubts.push_back(
        {.message = "this Code 128 holds characters beyond ASCII, which many scanners read wrongly",
         .hints = {"a <qr> holds text in any script",
                   R"(say what your scanners expect with encoding="iso-8859-1", as in the standard, or "utf-8")"}});
  } else if (const std::string wanted = encoding_for_payment(data.text); !wanted.empty()) {
    data.doubts.push_back(
        {.message = "this payment code names its own character set, and a bank's scanner may refuse the ECI before it",
         .hints = {fmt::format(R"(write encoding="{}"; encoding="utf-8" keeps the ECI)", wanted)}});
  }
  return data;
}

}  // namespace platen::layout
