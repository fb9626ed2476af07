#include "layout/symbol/qr_mark.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <string_view>
#include <vector>

namespace platen::layout {
namespace {

constexpr int kQrVersions = 40;

// Table 9 of the standard, for the levels L, M, Q and H.
// clang-format off
constexpr std::uint8_t kCorrectionWords[4][kQrVersions] = {  // In each block.
  { 7, 10, 15, 20, 26, 18, 20, 24, 30, 18, 20, 24, 26, 30, 22, 24, 28, 30, 28, 28,
   28, 28, 30, 30, 26, 28, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30},
  {10, 16, 26, 18, 24, 16, 18, 22, 22, 26, 30, 22, 22, 24, 24, 28, 28, 26, 26, 26,
   26, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28},
  {13, 22, 18, 26, 18, 24, 18, 22, 20, 24, 28, 26, 24, 20, 30, 24, 28, 28, 26, 30,
   28, 30, 30, 30, 30, 28, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30},
  {17, 28, 22, 16, 22, 28, 26, 26, 24, 28, 24, 28, 22, 24, 24, 30, 28, 28, 26, 28,
   30, 24, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30}};
constexpr std::uint8_t kQrBlocks[4][kQrVersions] = {
  { 1,  1,  1,  1,  1,  2,  2,  2,  2,  4,  4,  4,  4,  4,  6,  6,  6,  6,  7,  8,
    8,  9,  9, 10, 12, 12, 12, 13, 14, 15, 16, 17, 18, 19, 19, 20, 21, 22, 24, 25},
  { 1,  1,  1,  2,  2,  4,  4,  4,  5,  5,  5,  8,  9,  9, 10, 10, 11, 13, 14, 16,
   17, 17, 18, 20, 21, 23, 25, 26, 28, 29, 31, 33, 35, 37, 38, 40, 43, 45, 47, 49},
  { 1,  1,  2,  2,  4,  4,  6,  6,  8,  8,  8, 10, 12, 16, 12, 17, 16, 18, 21, 20,
   23, 23, 25, 27, 29, 34, 34, 35, 38, 40, 43, 45, 48, 51, 53, 56, 59, 62, 65, 68},
  { 1,  1,  2,  4,  4,  4,  5,  6,  8,  8, 11, 11, 16, 16, 18, 16, 19, 21, 25, 25,
   25, 34, 30, 32, 35, 37, 40, 42, 45, 48, 51, 54, 57, 60, 63, 66, 70, 74, 77, 81}};
// clang-format on

constexpr int kFinderCorner = 9;  // A finder pattern, its separator and the format information.
constexpr int kTimingLine = 6;

int version_of(int modules) { return (modules - 17) / 4; }

/// Annex E: the first is on the timing line, and the others are evenly spaced from the far side.
std::vector<int> alignment_places(int modules) {
  const int version = version_of(modules);
  if (version == 1) return {};
  const int gaps = version / 7 + 1;
  const int step = version == 32 ? 26 : (modules - 13 + 2 * gaps - 1) / (2 * gaps) * 2;
  std::vector<int> places{kTimingLine};
  for (int index = 0; index < gaps; ++index) places.push_back(modules - 7 - index * step);
  return places;
}

/// The modules that hold no codeword.
Bitmap function_patterns(int modules) {
  Bitmap fixed(modules, modules);
  const int far = modules - kFinderCorner + 1;
  for (const Rect& corner : {Rect{0, 0, kFinderCorner, kFinderCorner}, Rect{far, 0, kFinderCorner, kFinderCorner},
                             Rect{0, far, kFinderCorner, kFinderCorner}}) {
    fixed.fill(corner);
  }
  const std::vector<int> places = alignment_places(modules);
  for (const int y : places) {
    for (const int x : places) {
      if (!fixed.get(x, y)) fixed.fill({x - 2, y - 2, 5, 5});
    }
  }
  fixed.fill({kTimingLine, 0, 1, modules});
  fixed.fill({0, kTimingLine, modules, 1});
  if (version_of(modules) >= 7) {
    fixed.fill({modules - 11, 0, 3, 6});
    fixed.fill({0, modules - 11, 6, 3});
  }
  return fixed;
}

/// For each codeword, in the order of placing, the side of the smallest central square that touches it.
std::vector<int> reach_of_codewords(int modules) {
  const Bitmap fixed = function_patterns(modules);
  const int middle = modules / 2;
  std::vector<int> reach;
  int bits = 0;
  bool upward = true;
  for (int right = modules - 1; right > 0; right -= right == kTimingLine + 2 ? 3 : 2, upward = !upward) {
    for (int step = 0; step < 2 * modules; ++step) {
      const int x = right - step % 2;
      const int y = upward ? modules - 1 - step / 2 : step / 2;
      if (fixed.get(x, y)) continue;
      if (bits++ % 8 == 0) reach.push_back(modules);
      reach.back() = std::min(reach.back(), 2 * std::max(std::abs(x - middle), std::abs(y - middle)) + 1);
    }
  }
  reach.resize(bits / 8);
  return reach;
}

}  // namespace

int largest_qr_mark(int modules, char level) {
  const int version = version_of(modules);
  const std::size_t row = std::string_view("LMQH").find(level);
  const int blocks = kQrBlocks[row][version - 1];
  const int correction = kCorrectionWords[row][version - 1];
  const std::vector<int> reach = reach_of_codewords(modules);

  // Codewords are dealt to the blocks in turn. The last blocks have one more for data, and get it in a short round.
  const int count = static_cast<int>(reach.size());
  const int data = count - blocks * correction;
  const int short_round = data - data % blocks;
  std::vector<std::vector<int>> of_block(blocks);
  for (int word = 0; word < count; ++word) {
    of_block[(word < short_round ? word : word + blocks - data % blocks) % blocks].push_back(reach[word]);
  }

  // The smallest symbols keep up to three of their correction words to detect a wrong reading.
  const int withheld = version == 1                   ? std::max(3 - static_cast<int>(row), 1)
                       : level == 'L' && version <= 3 ? 4 - version
                                                      : 0;
  const int spare = (correction - withheld) / 2 * 3 / 4;
  // Scanners also need the corners, and most of the alignment patterns.
  int largest = std::min(modules - 2 * kFinderCorner, modules / 3 + 1);
  for (std::vector<int>& sides : of_block) {
    std::ranges::sort(sides);
    largest = std::min(largest, sides[spare] - 2);
  }
  return std::max(largest - (largest % 2 == 0 ? 1 : 0), 0);
}

/// The square is 6 of the 7 mm, and the cross has the proportions of the flag: 20 by 6 in a square of 32.
Bitmap swiss_cross(Size size) {
  const auto centred = [&](double across, double down) {
    const int x = to_dots(size.width * (1 - across) / 2);
    const int y = to_dots(size.height * (1 - down) / 2);
    return Rect{x, y, size.width - 2 * x, size.height - 2 * y};
  };
  constexpr double kSquare = 6.0 / 7;
  constexpr double kLong = kSquare * 20 / 32;
  constexpr double kShort = kSquare * 6 / 32;
  Bitmap dots(size.width, size.height);
  dots.fill(centred(kSquare, kSquare));
  dots.fill(centred(kLong, kShort), Ink::White);
  dots.fill(centred(kShort, kLong), Ink::White);
  return dots;
}

}  // namespace platen::layout
