#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "targets/planning/cell.h"
#include "targets/profile/code_page.h"

namespace platen::targets {

/// The two bytes of each character that takes two cells.
using WideCodes = std::unordered_map<char32_t, std::array<std::uint8_t, 2>>;

/// The characters that a model's own font surely prints, and their bytes. ASCII needs no code page, and no tables.
class CodePages {
 public:
  explicit CodePages(std::vector<CodePage> pages, std::function<WideCodes()> load_wide = {})
      : pages_(std::move(pages)), load_wide_(std::move(load_wide)) {}

  /// The cells that it takes: 1, 2 for a double-byte character, or 0 if the model cannot print it.
  int columns(char32_t character);
  /// Sets `code`, and `trail` or `code_page`, of each cell that holds a character, with the fewest changes of page.
  void encode(std::span<Cell> cells);

 private:
  static constexpr std::size_t kMostPages = 32;

  struct Codes {
    std::uint32_t pages = 0;  ///< A bit for each of the profile's code pages that has the character.
    std::array<std::uint8_t, kMostPages> bytes{};
  };

  void load();

  std::vector<CodePage> pages_;
  std::function<WideCodes()> load_wide_;
  bool loaded_ = false;
  std::unordered_map<char32_t, Codes> codes_;
  WideCodes double_byte_codes_;
};

/// For `ResidentFont::has`, which any thread may ask.
std::function<bool(char32_t)> repertoire_of(CodePages code_pages);

}  // namespace platen::targets
