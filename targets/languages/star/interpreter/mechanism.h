#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "targets/languages/star/facts/model.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::star::interpreter {

inline constexpr int kPins = 9;

/// What every mode of the firmware drives.
struct Mechanism {
  const Model& model;
  Roll& roll;
  Judge& judge;
  std::size_t end_offset = 0;  ///< Of the command in hand.
  int first_pulse_ms = 0;      ///< 0: as the last job left it.

  void cut(bool feeds_first) const {
    if (!feeds_first) judge.refuse_if_strict("it cuts in place, and the distance to the blade is not known");
    roll.record({.kind = PaperEvent::Kind::Cut, .feeds_itself = feeds_first});
  }

  void open_drawer(bool first) const {
    if (model.drawer == Drawer::None) return judge.fault("this model has no drawer port");
    if (first && model.drawer == Drawer::Timed && first_pulse_ms == 0)
      judge.refuse_if_strict("the pulse is as long as the last job left it");
    const int milliseconds = first && first_pulse_ms > 0 ? first_pulse_ms : kUsualPulseMs;
    roll.record({.kind = PaperEvent::Kind::Drawer, .pin = first ? 2 : 5, .milliseconds = milliseconds});
  }

  void beep(int terminal, int count) const {
    if (!judge.in_range("the terminal", terminal, 1, 2) || !judge.in_range("the count", count, 1, 20)) return;
    if (terminal != model.buzzer_terminal) judge.refuse_if_strict("a drawer may be on terminal {}", terminal);
    roll.record({.kind = PaperEvent::Kind::Beep, .count = count});
  }
};

/// The first `width` dots, at most, of rows of `stride` bytes.
inline Bitmap picture_of(std::string_view rows, int stride, int width) {
  return Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(rows.data()), std::min(8 * stride, width),
                            static_cast<int>(rows.size()) / stride, stride);
}

}  // namespace platen::targets::star::interpreter
