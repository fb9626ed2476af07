#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace platen::front {

/// What the first four bytes of a file tell of its encoding.
struct EncodingSign {
  std::string_view encoding;  ///< Empty when they tell nothing.
  std::size_t mark_size = 0;  ///< The bytes of the byte-order mark.
};
EncodingSign encoding_sign(std::string_view start);

bool names_utf8(std::string_view encoding);

/// Whether bytes that are not UTF-8 read as believable text in Windows-1252. Other legacy encodings give long runs
/// of accented letters there, or signs in the middle of words.
bool looks_western(std::string_view bytes);

/// Shift_JIS has one byte for the backslash and the yen sign. It decodes as the first, and its writer saw the second.
bool shows_yen_for_backslash(std::string_view encoding);
/// With a yen sign for each backslash that cannot be an escape or part a path: one that no letter or quote follows.
std::string with_yen_signs(std::string_view text);

/// Turns a file into UTF-8, piece by piece.
class Decoder {
 public:
  /// Throws Fault for an encoding that is not known.
  explicit Decoder(std::string_view encoding);
  Decoder(const Decoder&) = delete;
  Decoder& operator=(const Decoder&) = delete;
  ~Decoder();

  /// Bytes that mean nothing in the encoding become the byte FF, so that a check for UTF-8 finds their place.
  void append(std::string_view bytes, bool last, std::string& text);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

std::string decoded(std::string_view bytes, std::string_view encoding);

struct Encoded {
  std::string bytes;
  std::size_t fault = std::string_view::npos;  ///< Where the text has a character that the encoding lacks.
};
/// `text` is UTF-8. Throws Fault for an encoding that is not known.
Encoded encoded(std::string_view text, std::string_view encoding);

/// Turns CR LF and a lone CR into LF, in `text` from `start` on.
void unify_line_ends(std::string& text, std::size_t start = 0);

}  // namespace platen::front
