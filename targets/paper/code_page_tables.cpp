#include "targets/paper/code_page_tables.h"

#include <algorithm>

namespace platen::targets {
namespace {

struct Table {
  std::string_view name;
  std::u32string_view characters;
};

// The two Vietnamese pages are as escpos-printer-db gives them (receipt-print-hq, CC BY 4.0,
// https://creativecommons.org/licenses/by/4.0/), with the Vietnamese D with a stroke where it has the Icelandic eth.
// The Lithuanian ones, which Epson calls PC1118 and PC1119, are glibc's CP774 and CP772. The Kazakh one is Python's.
constexpr Table kTables[] = {
    {"tcvn-3-small",
     U"                                "
     U"        ăâêôơưđ      àảãáạ ằẳẵắ "
     U"      ặầẩẫấậè ẻẽéẹềểễếệìỉ   ĩíịò"
     U" ỏõóọồổỗốộờởỡớợù ủũúụừửữứựỳỷỹýỵ "},
    {"tcvn-3-capital",
     U"                                "
     U" ĂÂ    Đ  ÊÔƠƯ       ÀẢÃÁẠ ẰẲẴẮ "
     U"      ẶẦẨẪẤẬÈ ẺẼÉẸỀỂỄẾỆÌỈ   ĨÍỊÒ"
     U" ỎÕÓỌỒỔỖỐỘỜỞỠỚỢÙ ỦŨÚỤỪỬỮỨỰỲỶỸÝỴ "},
    {"lst-1283",
     U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
     U"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐"
     U"└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀"
     U"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤„“÷≈°∙·√ⁿ²■\u00A0"},
    {"lst-1284",
     U"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
     U"абвгдежзийклмноп░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐"
     U"└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀"
     U"рстуфхцчшщъыьэюяЁё≥≤„“÷≈°∙·√ⁿ²■\u00A0"},
    {"kz-1048",
     U"ЂЃ‚ѓ„…†‡€‰Љ‹ЊҚҺЏђ‘’“”•–— ™љ›њқһџ"
     U"\u00A0ҰұӘ¤Ө¦§Ё©Ғ«¬\u00AD®Ү°±Ііөµ¶·ё№ғ»әҢңү"
     U"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ"
     U"абвгдежзийклмнопрстуфхцчшщъыьэюя"},
};
static_assert(std::ranges::all_of(kTables, [](const Table& table) { return table.characters.size() == 128; }));

}  // namespace

std::u32string_view own_code_page(std::string_view name) {
  const Table* table = std::ranges::find(kTables, name, &Table::name);
  return table != std::end(kTables) ? table->characters : U"";
}

}  // namespace platen::targets
