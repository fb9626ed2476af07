#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace platen::targets::brother {

/// ESC i S.
inline constexpr std::string_view kStatusRequest = "\x1BiS";

/// The 32 bytes that answer ESC i S, and that come unasked while the printer works.
struct StatusFrame {
  enum class Type : std::uint8_t { Answer = 0, Printed = 1, Error = 2, Notice = 5, PhaseChange = 6 };

  /// Bits of `errors`, which has byte 9 above byte 8.
  static constexpr int kNoMedia = 0x0001;
  static constexpr int kEndOfMedia = 0x0002;
  static constexpr int kCutterJam = 0x0004;
  static constexpr int kInUse = 0x0010;
  static constexpr int kWrongMedia = 0x0100;
  static constexpr int kCoverOpen = 0x1000;

  int series = 0;
  int model_id = 0;
  int errors = 0;
  int width_mm = 0;   ///< 0 if no roll is loaded.
  int length_mm = 0;  ///< 0 for tape.
  Type type = Type::Answer;
  bool is_printing = false;

  std::string bytes() const;
};

/// Takes the first whole frame out of `pending`, and whatever stands before it. A frame may hold the byte of XON, as
/// the width of 17 mm, so flow control is dropped only between frames.
std::optional<StatusFrame> take_frame(std::string& pending);

}  // namespace platen::targets::brother
