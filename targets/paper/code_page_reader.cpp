#include "targets/paper/code_page_reader.h"

#include <unicode/ucnv.h>

#include <algorithm>
#include <numeric>

#include "core/utf8.h"
#include "targets/paper/code_page_tables.h"

namespace platen::targets {
namespace {

char32_t katakana(unsigned char byte) {
  constexpr std::u32string_view kBelow = U"▁▂▃▄▅▆▇█▏▎▍▌▋▊▉┼┴┬┤├▔─│▕┌┐└┘╭╮╰╯\u00A0";
  constexpr std::u32string_view kAbove = U"═╞╪╡◢◣◥◤♠♥♦♣●○╱╲╳円年月日時分秒〒市区町村人▓\u00A0";
  static_assert(kBelow.size() == 0xA1 - 0x80 && kAbove.size() == 0x100 - 0xE0);
  if (byte < 0xA1) return kBelow[byte - 0x80];
  return byte < 0xE0 ? U'｡' + (byte - 0xA1) : kAbove[byte - 0xE0];
}

}  // namespace

char32_t CodePageReader::decode(const std::string& encoding, unsigned char byte) {
  if (encoding == kKatakana) return katakana(byte);
  if (encoding == "ibm-857" && byte == 0xD5) return U'€';  // Where ICU has a gap, and other programs put the euro.
  const auto [page, is_new] = pages_.try_emplace(encoding);
  std::array<char16_t, 128>& characters = page->second;
  if (const std::u32string_view own = is_new ? own_code_page(encoding) : U""; !own.empty()) {
    std::ranges::copy(own, characters.begin());
  } else if (is_new) {
    std::array<unsigned char, 128> bytes;
    std::iota(bytes.begin(), bytes.end(), 0x80);
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(encoding.c_str(), &status));
    ucnv_toUChars(converter.getAlias(), characters.data(), characters.size(),
                  reinterpret_cast<const char*>(bytes.data()), bytes.size(), &status);
  }
  // ICU gives control characters for the gaps in some pages.
  const char32_t character = characters[byte - 0x80];
  return character < 0xA0 ? utf8::kReplacement : character;
}

char32_t national_character(int set, unsigned char byte) {
  static constexpr std::u32string_view kSets[] = {
      U"#$@[\\]^`{|}~",  // USA
      U"#$à°ç§^`éùè¨",   // France
      U"#$§ÄÖÜ^`äöüß",   // Germany
      U"£$@[\\]^`{|}~",  // United Kingdom
      U"#$@ÆØÅ^`æøå~",   // Denmark I
      U"#¤ÉÄÖÅÜéäöåü",   // Sweden
      U"#$@°\\é^ùàòèì",  // Italy
      U"₧$@¡Ñ¿^`¨ñ}~",   // Spain I
      U"#$@[¥]^`{|}~",   // Japan
      U"#¤ÉÆØÅÜéæøåü",   // Norway
      U"#$ÉÆØÅÜéæøåü",   // Denmark II
      U"#$á¡Ñ¿é`íñóú",   // Spain II
      U"#$á¡Ñ¿éüíñóú",   // Latin America
      U"#$@[₩]^`{|}~",   // Korea
      U"#$ŽŠĐĆČžšđćč",   // Slovenia and Croatia
      U"#¥@[\\]^`{|}~",  // China
  };
  const std::size_t place = kSets[0].find(byte);
  return place == std::u32string_view::npos || set >= std::ssize(kSets) ? byte : kSets[set][place];
}

}  // namespace platen::targets
