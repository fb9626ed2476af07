#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "targets/languages/star/planner/plan.h"

/// The commands that Platen sends, by their names in Star's manuals.
namespace platen::targets::star::commands {

inline constexpr int kEsc = 0x1B;
inline constexpr int kGs = 0x1D;
inline constexpr int kRs = 0x1E;

inline std::string bytes(std::initializer_list<int> values) { return {values.begin(), values.end()}; }
inline std::string word(int value) { return bytes({value & 0xFF, value >> 8}); }

/// ESC @. Never CAN, which acts on arrival and so could kill the job before.
inline std::string reset() { return bytes({kEsc, '@'}); }
/// ESC U n. Whether an impact head prints one way only.
inline std::string one_way(bool on) { return bytes({kEsc, 'U', on ? '1' : '0'}); }

/// ESC 0. LF then feeds 24 rows.
inline std::string tight_lines() { return bytes({kEsc, '0'}); }
inline std::string line_feed() { return "\n"; }
/// ESC I n, for 1 to 255 steps of the motor. A step is a thermal row, or half an impact row.
inline std::string feed(int steps) { return bytes({kEsc, 'I', steps}); }
/// ESC J n, for twice as many.
inline std::string feed_pairs(int pairs) { return bytes({kEsc, 'J', pairs}); }
/// ESC GS A nL nH
inline std::string move_to(int x) { return bytes({kEsc, kGs, 'A'}) + word(x); }

/// ESC X nL nH, before three bytes for each column.
inline std::string strip(int columns) { return bytes({kEsc, 'X'}) + word(columns); }
/// ESC K n 0, before a byte for each column of pins.
inline std::string pin_strip(int columns) { return bytes({kEsc, 'K', columns, 0}); }
/// ESC GS S 1 xL xH yL yH 0, before the rows.
inline std::string band(int row_bytes, int rows) {
  return bytes({kEsc, kGs, 'S', 1}) + word(row_bytes) + word(rows) + '\0';
}

/// ESC RS F n
inline std::string font(int number) { return bytes({kEsc, kRs, 'F', number}); }
/// ESC P: 5 x 9 dots in a cell of 6.
inline std::string pin_font() { return bytes({kEsc, 'P'}); }
/// ESC SP 0
inline std::string no_spacing() { return bytes({kEsc, ' ', 0}); }
/// ESC R 0
inline std::string plain_ascii() { return bytes({kEsc, 'R', 0}); }
/// ESC GS t n
inline std::string code_page(int number) { return bytes({kEsc, kGs, 't', number}); }
/// ESC i h w
inline std::string size(int across, int down) { return bytes({kEsc, 'i', down - 1, across - 1}); }
/// ESC W n
inline std::string width(int across) { return bytes({kEsc, 'W', across - 1}); }
/// ESC h n
inline std::string height(int down) { return bytes({kEsc, 'h', down - 1}); }
/// ESC E, ESC F
inline std::string bold(bool on) { return bytes({kEsc, on ? 'E' : 'F'}); }
/// ESC - n
inline std::string underline(bool on) { return bytes({kEsc, '-', on ? 1 : 0}); }
/// ESC 4, ESC 5: white on black on thermal paper, and red on a ribbon.
inline std::string highlight(bool on) { return bytes({kEsc, on ? '4' : '5'}); }

/// ESC % n
inline std::string download_set(bool on) { return bytes({kEsc, '%', on ? 1 : 0}); }
/// ESC & 1 0 c
inline std::string delete_character(int code) { return bytes({kEsc, '&', 1, 0, code}); }
/// ESC & 1 1 c d1...d48
inline std::string define_character(const Definition& definition) {
  std::string command = bytes({kEsc, '&', 1, 1, definition.code});
  for (const int row : definition.dots) command += bytes({row >> 8, row & 0xFF});
  return command;
}

/// ESC * r and a letter: R resets raster mode, A enters it and B leaves it.
inline std::string raster(char letter) { return bytes({kEsc, '*', 'r', letter}); }
/// The same with a number: P is the page length, E what B does, and Y a skip.
inline std::string raster(char letter, int number) { return raster(letter) + std::to_string(number) + '\0'; }
/// b nL nH, before the dots; or k, which stays on the row.
inline std::string raster_row(int size, bool moves_down) { return (moves_down ? 'b' : 'k') + word(size); }

/// ESC d n, feeding to the blade first.
inline std::string cut(bool full) { return bytes({kEsc, 'd', full ? 2 : 3}); }
/// ESC BEL on off, in units of 10 ms, rounded up.
inline std::string pulse_length(int milliseconds) {
  return bytes({kEsc, 0x07, (milliseconds + 9) / 10, kUsualPulseMs / 10});
}
/// BEL, SUB
inline std::string open_drawer(bool first) { return bytes({first ? 0x07 : 0x1A}); }
/// ESC GS EM DC1 m on off, in units of 20 ms; then ESC GS EM DC2 m n 0.
inline std::string beep(int terminal, int count) {
  constexpr int kUnits = kUsualPulseMs / 20;
  return bytes({kEsc, kGs, 0x19, 0x11, terminal, kUnits, kUnits, kEsc, kGs, 0x19, 0x12, terminal, count, 0});
}

}  // namespace platen::targets::star::commands
