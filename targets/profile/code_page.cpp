#include "targets/profile/code_page.h"

#include <fmt/format.h>
#include <unicode/ucnv.h>

#include <algorithm>

#include "targets/profile/format.h"

namespace platen::targets {

std::string CodePageSpelling::spell(const CodePage& page) { return fmt::format("{}:{}", page.number, page.name); }

CodePage CodePageSpelling::parse(const std::string& text) {
  const std::size_t colon = text.find(':');
  CodePage page{whole_number(text.substr(0, colon)), colon == std::string::npos ? "" : text.substr(colon + 1)};
  if (page.number < 0 || page.number > 255 || page.name.empty()) {
    throw BadFactText{text,
                      fmt::format("'{}' is not a code page", text),
                      {"write the printer's number for it, from 0 to 255, and its encoding, such as \"0:ibm-437\""}};
  }
  return page;
}

void check_code_pages(std::span<const CodePage> pages, const FactChecker& checker) {
  for (const CodePage& page : pages) {
    if (std::ranges::count(pages, page.number, &CodePage::number) > 1)
      checker.fail({"text.code_pages"}, fmt::format("code page {} is listed twice", page.number), {});
    // Opening a converter pages in ICU's data, so the built-in lists are left to the tests.
    if (!checker.has_user_file()) continue;
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer converter(ucnv_open(page.name.c_str(), &status));
    if (U_SUCCESS(status) && ucnv_getMaxCharSize(converter.getAlias()) == 1) continue;
    checker.fail({"text.code_pages"}, fmt::format("'{}' is not an encoding of one byte a character", page.name),
                 "use ICU's name for it, such as ibm-437 or windows-1252");
  }
}

}  // namespace platen::targets
