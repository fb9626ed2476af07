#pragma once

#include <span>
#include <string>

namespace platen::targets {

class FactChecker;

struct CodePage {
  int number = 0;    ///< By which the printer's language selects it.
  std::string name;  ///< ICU's name for the encoding, such as "ibm-437".
};

/// "0:ibm-437".
struct CodePageSpelling {
  static std::string spell(const CodePage& page);
  static CodePage parse(const std::string& text);
};

/// Fails at the key `text.code_pages` unless each has a number of its own and one byte a character.
void check_code_pages(std::span<const CodePage> pages, const FactChecker& checker);

}  // namespace platen::targets
