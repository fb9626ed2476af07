#include "targets/languages/brother/encoder/pack_bits.h"

#include <algorithm>

namespace platen::targets::brother {
namespace {

constexpr std::size_t kLongestPiece = 128;

void add_literals(std::string& packed, std::string_view bytes) {
  for (std::size_t at = 0; at < bytes.size(); at += kLongestPiece) {
    const std::string_view piece = bytes.substr(at, kLongestPiece);
    packed += static_cast<char>(piece.size() - 1);
    packed += piece;
  }
}

}  // namespace

/// A pair costs two bytes either way, so it stays among literals, where a repeat would cost them another header.
std::string pack_bits(std::string_view row) {
  std::string packed;
  std::size_t first_literal = 0;
  for (std::size_t at = 0; at < row.size();) {
    const std::size_t run = std::min({row.find_first_not_of(row[at], at), row.size(), at + kLongestPiece}) - at;
    if (run > 2 || (run == 2 && first_literal == at)) {
      add_literals(packed, row.substr(first_literal, at - first_literal));
      packed += {static_cast<char>(257 - run), row[at]};
      first_literal = at + run;
    }
    at += run;
  }
  add_literals(packed, row.substr(first_literal));
  if (packed.size() <= row.size()) return packed;
  packed.clear();
  add_literals(packed, row);
  return packed;
}

}  // namespace platen::targets::brother
