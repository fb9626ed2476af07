#include "targets/languages/escpos/planner/columns.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace platen::targets::escpos {
namespace {

using Word = Bitmap::Word;
/// Two words that the compiler keeps in one vector register, on any processor that has them.
using WordPair = Word __attribute__((vector_size(2 * sizeof(Word))));
using Square = std::array<WordPair, 32>;

/// The rows that a column holds. They are the last of a square, whose first eight are white.
constexpr int kRows = 24;

/// Swaps the two off-diagonal quarters of a block that is `2 * half` bits wide, in one row of each.
template <int half>
[[gnu::always_inline]] inline void swap_quarters(WordPair& upper, WordPair& lower) {
  constexpr Word kHalves = ~Word{0} / ((Word{1} << half) + 1);
  const WordPair difference = (upper ^ lower >> half) & kHalves;
  upper ^= difference;
  lower ^= difference << half;
}

/// Transposes the four 32 x 32 squares that lie side by side in the rows, by swapping ever smaller quarters (Warren,
/// Hacker's Delight, section 7-3). The swaps go in two passes, each over as many rows as fit in the registers.
template <class Row>
[[gnu::always_inline]] inline Square transposed(Row row) {
  Square square;
  for (int y = 0; y < 8; ++y) {
    std::array<WordPair, 4> four{WordPair{}, row(y), row(y + 8), row(y + 16)};
    swap_quarters<16>(four[0], four[2]);
    swap_quarters<16>(four[1], four[3]);
    swap_quarters<8>(four[0], four[1]);
    swap_quarters<8>(four[2], four[3]);
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) square[y + 8 * i] = four[i];
  }
  for (int top = 0; top < 32; top += 8) {
    WordPair* eight = &square[top];
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) swap_quarters<4>(eight[i], eight[i + 4]);
#pragma GCC unroll 4
    for (int i = 0; i < 4; ++i) swap_quarters<2>(eight[i + (i & 2)], eight[i + (i & 2) + 2]);
#pragma GCC unroll 4
    for (int i = 0; i < 8; i += 2) swap_quarters<1>(eight[i], eight[i + 1]);
  }
  return square;
}

/// Row x of the transposed squares holds column x of each: the upper half of a word comes first on the page.
void scatter(const Square& square, Column* left, Column* right) {
  using Quad = Column __attribute__((vector_size(sizeof(WordPair))));
  constexpr int kUpper = std::endian::native == std::endian::little ? 1 : 0;
  for (int x = 0; x < 32; x += 4) {
    const auto rows =
        std::bit_cast<std::array<Quad, 4>>(std::array{square[x], square[x + 1], square[x + 2], square[x + 3]});
    const auto store = [](Column* to, Quad columns) { std::memcpy(to, &columns, sizeof columns); };
    const Quad left01 = __builtin_shufflevector(rows[0], rows[1], 0, 4, 1, 5);
    const Quad left23 = __builtin_shufflevector(rows[2], rows[3], 0, 4, 1, 5);
    const Quad right01 = __builtin_shufflevector(rows[0], rows[1], 2, 6, 3, 7);
    const Quad right23 = __builtin_shufflevector(rows[2], rows[3], 2, 6, 3, 7);
    store(left + x + 32 * kUpper, __builtin_shufflevector(left01, left23, 0, 1, 4, 5));
    store(left + x + 32 * (1 - kUpper), __builtin_shufflevector(left01, left23, 2, 3, 6, 7));
    store(right + x + 32 * kUpper, __builtin_shufflevector(right01, right23, 0, 1, 4, 5));
    store(right + x + 32 * (1 - kUpper), __builtin_shufflevector(right01, right23, 2, 3, 6, 7));
  }
}

}  // namespace

void Columns::load(const Bitmap& dots, int top, int rows, int step) {
  constexpr int kWhiteMargin = 256;  // Enough for the widest tile at the largest scale.
  columns_.resize(dots.words_per_row() * Bitmap::kWordBits + kWhiteMargin);
  ink_ = InkMask(dots, top, rows, step);
  const int count = std::min(rows, (dots.height() - top + step - 1) / step);
  const std::ptrdiff_t stride = static_cast<std::ptrdiff_t>(step) * dots.words_per_row();
  std::array<std::uint8_t, kWidestHead / Bitmap::kWordBits> inked{};
  int inked_count = 0;
  for (int index = 0; index < dots.words_per_row(); ++index) {
    if (ink_.word(index) != 0) {
      inked[inked_count++] = index;
    } else {
      std::fill_n(columns_.data() + index * Bitmap::kWordBits, Bitmap::kWordBits, 0);
    }
  }
  for (int pair = 0; pair < inked_count; pair += 2) {
    const int left = inked[pair];
    const int right = inked[std::min(pair + 1, inked_count - 1)];
    const Word* first = dots.row(top).data();
    const auto row = [&](int y) { return WordPair{first[y * stride + left], first[y * stride + right]}; };
    const Square square =
        count == kRows ? transposed(row) : transposed([&](int y) { return y < count ? row(y) : WordPair{}; });
    scatter(square, &columns_[left * Bitmap::kWordBits], &columns_[right * Bitmap::kWordBits]);
  }
}

void Columns::erase(int x, int width) {
  for (int at = x; at < x + width; ++at) {
    columns_[at] = 0;
    ink_.set(at, false);
  }
}

}  // namespace platen::targets::escpos
