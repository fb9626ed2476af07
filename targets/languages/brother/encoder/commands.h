#pragma once

#include <string>
#include <string_view>

#include "core/label_stock.h"

/// The commands that Platen sends, as Brother's Raster Command Reference gives them.
namespace platen::targets::brother {

// What the bytes are spent on.
inline constexpr std::string_view kRows = "rows";
inline constexpr std::string_view kBlankRows = "blank rows";
inline constexpr std::string_view kSettings = "settings";

inline constexpr std::string_view kInitialize = "\x1B@";
inline constexpr std::string_view kRasterMode = "\x1Bia\x01";
inline constexpr std::string_view kCutEachLabel = "\x1BiA\x01";
inline constexpr std::string_view kPackBitsOn = "M\x02";
inline constexpr std::string_view kBlankRow = "Z";
inline constexpr std::string_view kPrint = "\x0C";
inline constexpr std::string_view kPrintLast = "\x1A";

inline std::string low_first(int number, int bytes) {
  std::string text;
  for (int index = 0; index < bytes; ++index) text += static_cast<char>(number >> 8 * index);
  return text;
}

/// ESC i z. The stock is marked as valid, so that a printer which holds another refuses the page.
inline std::string print_information(const LabelStock& stock, int rows, bool is_first) {
  return "\x1Biz" + std::string(stock.is_die_cut() ? "\x8E\x0B" : "\x86\x0A") + low_first(stock.width_mm, 1) +
         low_first(stock.length_mm, 1) + low_first(rows, 4) + low_first(is_first ? 0 : 1, 2);
}

/// ESC i M.
inline std::string auto_cut(bool is_on) { return "\x1BiM" + low_first(is_on ? 0x40 : 0, 1); }

/// ESC i K.
inline std::string expanded_mode(bool cuts_at_end, bool has_red) {
  return "\x1BiK" + low_first((cuts_at_end ? 0x08 : 0) | (has_red ? 0x01 : 0), 1);
}

/// ESC i d.
inline std::string margin(int rows) { return "\x1Bid" + low_first(rows, 2); }

/// g.
inline std::string plain_row(const std::string& data) {
  return std::string{'g', '\0', static_cast<char>(data.size())} + data;
}

/// w. Black is ink 0.
inline std::string colour_row(int ink, const std::string& data) {
  return std::string{'w', static_cast<char>(ink + 1), static_cast<char>(data.size())} + data;
}

}  // namespace platen::targets::brother
