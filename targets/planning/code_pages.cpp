#include "targets/planning/code_pages.h"

#include <unicode/uchar.h>
#include <unicode/ucnv.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <mutex>

namespace platen::targets {
namespace {

bool is_ascii(char32_t character) { return character < 0x7F; }

/// A printer sets one cell for each byte and shapes nothing, so scripts that join, stack or reorder are drawn.
bool stands_alone(UChar32 character) {
  const bool shaped_script = (character >= 0x0590 && character < 0x1E00) || character >= 0xFB00;
  return !shaped_script && u_isgraph(character) != 0 && (U_GET_GC_MASK(character) & (U_GC_M_MASK | U_GC_C_MASK)) == 0;
}

}  // namespace

void CodePages::load() {
  loaded_ = true;
  if (load_wide_) double_byte_codes_ = load_wide_();
  for (std::size_t page = 0; page < std::min(pages_.size(), kMostPages); ++page) {
    UErrorCode status = U_ZERO_ERROR;
    UConverter* converter = ucnv_open(pages_[page].name.c_str(), &status);
    for (int byte = 0x80; byte <= 0xFF && converter != nullptr; ++byte) {
      const char input = static_cast<char>(byte);
      UChar character = 0;
      status = U_ZERO_ERROR;
      if (ucnv_toUChars(converter, &character, 1, &input, 1, &status) != 1 || !stands_alone(character)) continue;
      codes_[character].pages |= 1U << page;
      codes_[character].bytes[page] = byte;
    }
    ucnv_close(converter);
  }
}

int CodePages::columns(char32_t character) {
  if (is_ascii(character)) return character >= ' ' ? 1 : 0;
  if (!loaded_) load();
  return codes_.contains(character) ? 1 : double_byte_codes_.contains(character) ? 2 : 0;
}

/// Staying with whichever page lasts longest gives the fewest changes.
void CodePages::encode(std::span<Cell> cells) {
  const auto needs_page = [](const Cell& cell) { return !is_ascii(cell.character) && !cell.wide; };
  for (Cell& cell : cells) {
    if (cell.wide) {
      const auto [lead, trail] = double_byte_codes_.at(cell.character);
      cell.code = lead;
      cell.trail = trail;
    } else if (cell.character != 0 && !needs_page(cell)) {
      cell.code = cell.character;
    }
  }
  for (auto start = std::ranges::find_if(cells, needs_page); start != cells.end();) {
    std::uint32_t pages = ~0U;
    auto end = start;
    for (; end != cells.end(); end = std::find_if(end + 1, cells.end(), needs_page)) {
      const std::uint32_t remaining = pages & codes_.at(end->character).pages;
      if (remaining == 0) break;
      pages = remaining;
    }
    const int page = std::countr_zero(pages);
    for (; start != end; ++start) {
      if (!needs_page(*start)) continue;
      start->code = codes_.at(start->character).bytes[page];
      start->code_page = static_cast<std::int16_t>(pages_[page].number);
    }
  }
}

/// The tables are made at the first need, which most jobs never have.
std::function<bool(char32_t)> repertoire_of(CodePages code_pages) {
  return [pages = std::make_shared<CodePages>(std::move(code_pages)),
          mutex = std::make_shared<std::mutex>()](char32_t character) {
    if (is_ascii(character)) return character >= ' ';
    const std::scoped_lock lock(*mutex);
    return pages->columns(character) > 0;
  };
}

}  // namespace platen::targets
