#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "core/bitmap.h"
#include "targets/profile/format.h"

namespace platen::targets {

/// A column past the right edge of any head.
inline constexpr int kNoInk = kWidestHead;

/// The compiler's own would be a library call on processors that may lack the instruction.
inline int count_bits(std::uint64_t word) {
  word -= word >> 1 & 0x5555555555555555;
  word = (word & 0x3333333333333333) + (word >> 2 & 0x3333333333333333);
  return static_cast<int>(((word + (word >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
}

/// Which columns of some rows hold ink, packed like a row of a Bitmap.
class InkMask {
 public:
  using Word = Bitmap::Word;
  static constexpr int kBits = Bitmap::kWordBits;

  InkMask() = default;
  /// Of `rows` rows, every `step`-th from `top`. Those past the end of `dots` are white.
  InkMask(const Bitmap& dots, int top, int rows, int step = 1) : size_(dots.words_per_row()) {
    if (size_ > kUsualWords) wide_.resize(size_);
    const int count = std::min(rows, (dots.height() - top + step - 1) / step);
    if (count <= 0) return;
    const Word* first = dots.row(top).data();
    const std::ptrdiff_t stride = static_cast<std::ptrdiff_t>(step) * size_;
    // Four words at a time; the last four may overlap those before.
    constexpr int kWide = 4;
    for (int index = 0; index < size_; index += size_ >= kWide ? kWide : 1) {
      if (size_ >= kWide) {
        gather<kWide>(first, stride, count, std::min(index, size_ - kWide));
      } else {
        gather<1>(first, stride, count, index);
      }
    }
  }

  Word word(int index) const { return index < size_ ? words()[index] : 0; }
  void set(int x, bool inked) {
    const Word bit = Word{1} << (kBits - 1 - x % kBits);
    words()[x / kBits] = inked ? words()[x / kBits] | bit : words()[x / kBits] & ~bit;
  }

  /// The first inked column from `x` on; kNoInk if there is none.
  int next_ink(int x) const {
    for (int index = x / kBits; index < size_; x = ++index * kBits) {
      if (const Word rest = words()[index] << x % kBits) return x + std::countl_zero(rest);
    }
    return kNoInk;
  }

  int next_blank(int x) const {
    for (int index = x / kBits; index < size_; x = ++index * kBits) {
      if (const Word rest = ~words()[index] << x % kBits) return x + std::countl_zero(rest);
    }
    return x;
  }

  /// The column after the last inked one.
  int right() const {
    for (int index = size_; index > 0; --index) {
      if (const Word word = words()[index - 1]) return index * kBits - std::countr_zero(word);
    }
    return 0;
  }

  bool empty() const { return next_ink(0) == kNoInk; }

  /// The columns that cost bytes in the pieces of a strip of 24 rows: the inked ones and up to three of each gap
  /// between them, since three blank columns cost as much as ending a piece, moving and starting another.
  InkMask paid_columns() const {
    InkMask result = *this;
    Word* to = result.words();
    each_paid_word([&](Word paid) { *to++ = paid; });
    return result;
  }

  int paid_count() const {
    int total = 0;
    each_paid_word([&](Word paid) { total += paid != 0 ? count_bits(paid) : 0; });
    return total;
  }

 private:
  /// The search makes a mask for every row, so those of heads up to 1,024 dots wide take no allocation.
  static constexpr int kUsualWords = 16;

  Word* words() { return size_ <= kUsualWords ? usual_.data() : wide_.data(); }
  const Word* words() const { return size_ <= kUsualWords ? usual_.data() : wide_.data(); }

  /// From the first word to the last that has ink.
  template <class Take>
  void each_paid_word(Take take) const {
    const Word* ink = words();
    int last = size_ - 1;
    while (last >= 0 && ink[last] == 0) --last;
    Word before = 0;
    for (int index = 0; index <= last; ++index) {
      const Word word = ink[index];
      const Word paid = word | word >> 1 | word >> 2 | word >> 3 | before << 63 | before << 62 | before << 61;
      take(index < last ? paid : paid & ~Word{0} << std::countr_zero(word));
      before = word;
    }
  }

  template <int wide>
  void gather(const Word* row, std::ptrdiff_t stride, int count, int index) {
    std::array<Word, wide> any{};
    row += index;
#pragma GCC unroll 8
    for (int y = 0; y < count; ++y) {
#pragma GCC unroll 4
      for (int i = 0; i < wide; ++i) any[i] |= row[y * stride + i];
    }
    std::ranges::copy(any, words() + index);
  }

  std::array<Word, kUsualWords> usual_{};
  std::vector<Word> wide_;
  int size_ = 0;
};

}  // namespace platen::targets
