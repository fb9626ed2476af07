#include "targets/languages/escpos/interpreter/code_page.h"

#include <unicode/uchar.h>
#include <unicode/ucnv.h>

#include <algorithm>

#include "core/utf8.h"

namespace platen::targets::escpos::interpreter {
const CodePage* usual_code_page(int number) {
  static const std::vector<CodePage> pages{{0, "ibm-437"},       {1, std::string(kKatakana)},
                                           {2, "ibm-850"},       {3, "ibm-860"},
                                           {4, "ibm-863"},       {5, "ibm-865"},
                                           {11, "ibm-851"},      {13, "ibm-857"},
                                           {14, "ibm-737"},      {15, "iso-8859-7"},
                                           {16, "windows-1252"}, {17, "ibm-866"},
                                           {18, "ibm-852"},      {19, "ibm-858"},
                                           {21, "windows-874"},  {26, "windows-874"},
                                           {30, "tcvn-3-small"}, {31, "tcvn-3-capital"},
                                           {32, "ibm-720"},      {33, "ibm-775"},
                                           {34, "ibm-855"},      {35, "ibm-861"},
                                           {36, "ibm-862"},      {37, "ibm-864"},
                                           {38, "ibm-869"},      {39, "iso-8859-2"},
                                           {40, "iso-8859-15"},  {41, "ibm-1098"},
                                           {42, "lst-1283"},     {43, "lst-1284"},
                                           {44, "ibm-1125"},     {45, "windows-1250"},
                                           {46, "windows-1251"}, {47, "windows-1253"},
                                           {48, "windows-1254"}, {49, "windows-1255"},
                                           {50, "windows-1256"}, {51, "windows-1257"},
                                           {52, "windows-1258"}, {53, "kz-1048"}};
  const auto page = std::ranges::find(pages, number, &CodePage::number);
  return page == pages.end() ? nullptr : &*page;
}

const CodePage* selected_code_page(const Model& model, int number, Judge& judge) {
  const std::vector<CodePage>& pages = model.text.code_pages;
  if (const auto page = std::ranges::find(pages, number, &CodePage::number); page != pages.end()) return &*page;
  const CodePage* usual = usual_code_page(number);
  if (usual == nullptr) {
    judge.fault("this model is not known to have code page {}, which is drawn here as page 0", number);
  } else {
    judge.fault("this model is not known to have code page {}{}", number,
                usual->name == "windows-874" ? ", whose marks are drawn here in cells of their own" : "");
  }
  return usual;
}

std::vector<Character> decode_multi_byte(const char* encoding, std::string_view bytes) {
  UErrorCode opened = U_ZERO_ERROR;
  const icu::LocalUConverterPointer converter(ucnv_open(encoding, &opened));
  const bool is_unicode = std::string_view(encoding) == "utf-8";
  std::vector<Character> characters;
  const char* const end = bytes.data() + bytes.size();
  for (const char* at = bytes.data(); at < end;) {
    const char* const start = at;
    UErrorCode status = U_ZERO_ERROR;
    const UChar32 code = ucnv_getNextUChar(converter.getAlias(), &at, end, &status);
    at = std::max(at, start + 1);
    const auto size = static_cast<std::size_t>(at - start);
    const int width = u_getIntPropertyValue(code, UCHAR_EAST_ASIAN_WIDTH);
    characters.push_back({U_FAILURE(status) != 0 || code < ' ' ? utf8::kReplacement : static_cast<char32_t>(code), size,
                          is_unicode ? width == U_EA_WIDE || width == U_EA_FULLWIDTH : size > 1});
  }
  return characters;
}

}  // namespace platen::targets::escpos::interpreter
