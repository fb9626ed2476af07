#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <string_view>

/// The commands that the encoders send, each under its manual's mnemonic. Lengths are in dots, because the preamble
/// makes a motion unit one dot.
namespace platen::targets::escpos {

/// The bytes of a short command, or the header of a long one.
class CommandBytes {
 public:
  constexpr CommandBytes(std::initializer_list<int> bytes) {
    for (const int byte : bytes) bytes_[size_++] = static_cast<char>(byte);
  }
  constexpr operator std::string_view() const { return {bytes_.data(), size_}; }  // NOLINT(google-explicit-constructor)

 private:
  std::array<char, 15> bytes_{};
  std::size_t size_ = 0;
};

/// The same with no limit on length.
inline std::string bytes_of(std::initializer_list<int> values) { return {values.begin(), values.end()}; }

inline constexpr int kEsc = 0x1B;
inline constexpr int kFs = 0x1C;
inline constexpr int kGs = 0x1D;
inline constexpr char kLineFeed = '\n';
inline constexpr char kTab = '\t';

namespace commands {

/// ESC @
constexpr CommandBytes initialise() { return {kEsc, '@'}; }
/// FS .
constexpr CommandBytes chinese_mode_off() { return {kFs, '.'}; }
/// FS &
constexpr CommandBytes chinese_mode_on() { return {kFs, '&'}; }
/// FS C n. The other choice is JIS.
constexpr CommandBytes shift_jis(bool on) { return {kFs, 'C', on ? 1 : 0}; }
/// GS P x y. 0 is the model's default.
constexpr CommandBytes motion_units(int per_inch) { return {kGs, 'P', per_inch, per_inch}; }
/// ESC R 0. Other national sets replace characters such as $ and #.
constexpr CommandBytes plain_ascii() { return {kEsc, 'R', 0}; }
/// ESC t n
constexpr CommandBytes code_page(int number) { return {kEsc, 't', number}; }
/// ESC 3 n
constexpr CommandBytes line_spacing(int dots) { return {kEsc, '3', dots}; }
/// A spacing that is less than a line of 24 rows in any unit that a printer is known to have.
inline constexpr int kTightSpacing = 16;
/// ESC 2
constexpr CommandBytes default_line_spacing() { return {kEsc, '2'}; }
/// ESC J n. Prints the pending line. n is one byte, so the caller splits longer feeds.
constexpr CommandBytes print_and_feed(int dots) { return {kEsc, 'J', dots}; }
/// GS L nL nH. Only at the start of a line.
constexpr CommandBytes left_margin(int dots) { return {kGs, 'L', dots % 256, dots / 256}; }
/// GS W nL nH. Only at the start of a line.
constexpr CommandBytes area_width(int dots) { return {kGs, 'W', dots % 256, dots / 256}; }
/// ESC a n: the halves of the spare room that go to the left. Only at the start of a line.
constexpr CommandBytes alignment(int halves) { return {kEsc, 'a', halves}; }
/// ESC \ nL nH. A move to the left is in two's complement.
constexpr CommandBytes move_by(int dots) { return {kEsc, '\\', dots & 0xFF, dots >> 8 & 0xFF}; }
/// ESC $ nL nH
constexpr CommandBytes move_to(int x) { return {kEsc, '$', x % 256, x / 256}; }
/// ESC D, to be followed by rising columns and a 0.
constexpr CommandBytes tab_stops() { return {kEsc, 'D'}; }
/// ESC SP n
constexpr CommandBytes cell_spacing(int dots) { return {kEsc, ' ', dots}; }
/// ESC M n
constexpr CommandBytes font(int number) { return {kEsc, 'M', number}; }
/// GS ! n
constexpr CommandBytes character_size(int across, int down) { return {kGs, '!', (across - 1) << 4 | (down - 1)}; }
/// ESC ! n, with font A.
constexpr CommandBytes print_modes(bool bold, bool underline, bool wide, bool tall) {
  return {kEsc, '!', (bold ? 0x08 : 0) | (tall ? 0x10 : 0) | (wide ? 0x20 : 0) | (underline ? 0x80 : 0)};
}
/// ESC E n
constexpr CommandBytes bold(bool on) { return {kEsc, 'E', on ? 1 : 0}; }
/// ESC - n
constexpr CommandBytes underline(bool on) { return {kEsc, '-', on ? 1 : 0}; }
/// ESC r n. Only at the start of a line.
constexpr CommandBytes red(bool on) { return {kEsc, 'r', on ? 1 : 0}; }
/// ESC U n
constexpr CommandBytes one_way(bool on) { return {kEsc, 'U', on ? 1 : 0}; }
/// GS B n
constexpr CommandBytes reverse(bool on) { return {kGs, 'B', on ? 1 : 0}; }
/// ESC % n
constexpr CommandBytes user_characters(bool on) { return {kEsc, '%', on ? 1 : 0}; }
/// ESC & 3 c1 c2, to be followed by each character's width and columns.
constexpr CommandBytes define_characters(int first, int last) { return {kEsc, '&', 3, first, last}; }
/// ESC * m nL nH, to be followed by the columns.
constexpr CommandBytes bit_image(bool paired, bool eight_dot, int columns) {
  return {kEsc, '*', (eight_dot ? 0 : 32) | (paired ? 0 : 1), columns % 256, columns / 256};
}
/// GS v 0 m xL xH yL yH, to be followed by the rows.
constexpr CommandBytes raster(int across, int down, int stride, int rows) {
  return {kGs, 'v', '0', (across - 1) | (down - 1) << 1, stride % 256, stride / 256, rows % 256, rows / 256};
}
/// GS ( L function 112, to be followed by the rows.
constexpr CommandBytes buffer_graphic(bool is_red, int stride, int rows) {
  const int size = 10 + stride * rows;
  const int width = 8 * stride;
  return {kGs,         '(',         'L',        size % 256, size / 256, 48, 112, 48, 1, 1, is_red ? 50 : 49,
          width % 256, width / 256, rows % 256, rows / 256};
}
/// GS ( L function 50.
constexpr CommandBytes print_buffered_graphic() { return {kGs, '(', 'L', 2, 0, 48, 50}; }
/// ESC p m t1 t2. Times are in units of 2 ms. The coil rests for four times its pulse, where a byte can say so.
constexpr CommandBytes drawer(int pin, int milliseconds) {
  const int on = (milliseconds + 1) / 2;
  return {kEsc, 'p', pin == 5 ? 1 : 0, on, on < 64 ? 4 * on : 255};
}
/// ESC ( A, as HPRT has it: beeps of 200 ms, 100 ms apart.
constexpr CommandBytes beep_with_times(int count) { return {kEsc, '(', 'A', 5, 0, 97, 100, count, 2, 1}; }
/// ESC ( A, as the Epson TM-T20 has it: pattern 1.
constexpr CommandBytes beep_with_pattern(int count) { return {kEsc, '(', 'A', 3, 0, 97, 1, count}; }

}  // namespace commands

/// The dialect of the Custom PLUS II.
namespace plus {

/// ESC R
constexpr CommandBytes upright_text() { return {kEsc, 'R'}; }
/// ESC I
constexpr CommandBytes twenty_four_columns() { return {kEsc, 'I'}; }
/// 01 to 04. Only at the start of a line.
constexpr CommandBytes text_size(bool wide, bool tall) { return {wide || tall ? (wide ? 1 : 0) | (tall ? 2 : 0) : 4}; }
/// ESC Q, ESC q
constexpr CommandBytes underline(bool on) { return {kEsc, on ? 'Q' : 'q'}; }
/// ESC A nH nL. The high byte comes first.
constexpr CommandBytes feed(int dots) { return {kEsc, 'A', dots / 256, dots % 256}; }
/// GS $ n
constexpr CommandBytes shift(int bytes) { return {kGs, '$', bytes}; }
/// GS W n, to be followed by n bytes.
constexpr CommandBytes dot_row(int bytes) { return {kGs, 'W', bytes}; }
inline constexpr int kWholeRowBytes = 48;
/// ESC W, to be followed by the whole row.
constexpr CommandBytes whole_dot_row() { return {kEsc, 'W'}; }

}  // namespace plus
}  // namespace platen::targets::escpos
