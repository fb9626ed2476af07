#include "compiler/data/entities.h"

#include <charconv>

#include "compiler/data/ascii.h"

namespace platen::front {
namespace {

/// HTML's names for U+00A0 to U+00FF, in order.
constexpr std::string_view kLatinNames =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute "
    "micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring "
    "AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml "
    "times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
    "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
    "ugrave uacute ucirc uuml yacute thorn yuml ";

constexpr std::pair<std::string_view, char32_t> kOtherNames[] = {
    {"amp", 0x26},      {"lt", 0x3C},       {"gt", 0x3E},       {"quot", 0x22},     {"apos", 0x27},
    {"OElig", 0x152},   {"oelig", 0x153},   {"Scaron", 0x160},  {"scaron", 0x161},  {"Yuml", 0x178},
    {"ensp", 0x2002},   {"emsp", 0x2003},   {"numsp", 0x2007},  {"thinsp", 0x2009}, {"zwnj", 0x200C},
    {"zwj", 0x200D},    {"lrm", 0x200E},    {"rlm", 0x200F},    {"hyphen", 0x2010}, {"ndash", 0x2013},
    {"mdash", 0x2014},  {"lsquo", 0x2018},  {"rsquo", 0x2019},  {"sbquo", 0x201A},  {"ldquo", 0x201C},
    {"rdquo", 0x201D},  {"bdquo", 0x201E},  {"dagger", 0x2020}, {"Dagger", 0x2021}, {"bull", 0x2022},
    {"hellip", 0x2026}, {"permil", 0x2030}, {"prime", 0x2032},  {"Prime", 0x2033},  {"lsaquo", 0x2039},
    {"rsaquo", 0x203A}, {"euro", 0x20AC},   {"numero", 0x2116}, {"trade", 0x2122},  {"larr", 0x2190},
    {"uarr", 0x2191},   {"rarr", 0x2192},   {"darr", 0x2193},   {"harr", 0x2194},   {"minus", 0x2212},
    {"infin", 0x221E},  {"asymp", 0x2248},  {"ne", 0x2260},     {"le", 0x2264},     {"ge", 0x2265},
    {"starf", 0x2605},  {"star", 0x2606},   {"phone", 0x260E},  {"spades", 0x2660}, {"clubs", 0x2663},
    {"hearts", 0x2665}, {"diams", 0x2666},  {"check", 0x2713},  {"cross", 0x2717}};

bool is_xml_character(unsigned code) {
  if (code < 0x20) return is_space(static_cast<char>(code));
  return code < 0xD800 || (code >= 0xE000 && code <= 0xFFFD) || (code >= 0x10000 && code <= 0x10FFFF);
}

}  // namespace

std::optional<char32_t> character_of_entity(std::string_view name) {
  if (take(name, '#')) {
    const int base = take(name, 'x') || take(name, 'X') ? 16 : 10;
    unsigned code = 0;
    const char* end = name.data() + name.size();
    if (std::from_chars(name.data(), end, code, base).ptr != end || !is_xml_character(code)) return std::nullopt;
    return code;
  }
  for (const auto& [known, character] : kOtherNames) {
    if (known == name) return character;
  }
  char32_t character = 0xA0;
  for (std::string_view names = kLatinNames; character <= 0xFF; ++character) {
    if (take_word(names) == name) return character;
  }
  return std::nullopt;
}

}  // namespace platen::front
