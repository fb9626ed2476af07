#pragma once

#include <array>
#include <map>
#include <string>
#include <string_view>

namespace platen::targets {

/// A page that ICU lacks: JIS X 0201 between two blocks of graphics.
inline constexpr std::string_view kKatakana = "katakana";

/// Reads the bytes from 80 up, asking ICU for each page when it is first used.
class CodePageReader {
 public:
  /// U+FFFD if the page has nothing to print there.
  char32_t decode(const std::string& encoding, unsigned char byte);

 private:
  std::map<std::string, std::array<char16_t, 128>> pages_;
};

/// What an ASCII byte prints in an international character set, by the numbers that Epson and Star share.
char32_t national_character(int set, unsigned char byte);

}  // namespace platen::targets
