#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "core/planes.h"
#include "layout/page.h"
#include "targets/profile/label_controls.h"

namespace platen::targets {

/// What had to be changed for some rows to be printable.
struct Repairs {
  int moved_dots = 0;
  int missing_rows = 0;  ///< Blank rows that must be added at the bottom, for the last step of the head to end in.
};

/// What layout and the sheet may count on, in words that fit every language. A language derives it from a model's
/// facts.
struct Capabilities {
  int inks = 1;  ///< 2: it prints red too.
  /// Pins and a ribbon. The head's dots are whole ones, so no pin is asked to fire at two neighbouring half dots.
  bool impact = false;
  /// The font that `--native` may use; none if the model has no font whose cells are known.
  std::optional<layout::ResidentFont> resident_font;
  /// Cells that the font `mono` keeps to even when it is drawn, since that makes its letters cheap to send.
  std::optional<layout::ResidentFont> drawn_grid;
  bool keeps_default_dots = false;  ///< See layout::Head.

  bool partial_cut = false;
  bool full_cut = false;
  /// Blank rows that the sheet must add before a cut, to bring the last printed row past the blade or the tear bar.
  int rows_before_cut = 0;

  int longest_pulse_ms = 0;  ///< 0: it has no drawer port.
  int pulse_step_ms = 1;     ///< A pulse is rounded up to a multiple of this.
  /// For the drawers on pins 2 and 5, the only pulse that each can be given; 0: any.
  std::array<int, 2> fixed_pulse_ms{};
  int most_beeps = 0;  ///< 0: it has no buzzer.

  bool may_have_label_sensor = false;  ///< Some units of the model have one, even if this profile does not.
  /// The printer itself puts a label's dots where its stock runs, so a label is laid out from the head's first dot.
  bool places_labels = false;
  /// The most rows between two label feeds; 0: no limit. A longer label is an error, and a longer receipt is divided.
  int longest_label = 0;
  int shortest_label = 0;    ///< The sheet adds blank rows to a shorter piece of tape.
  bool cuts_labels = false;  ///< A label is cut unless the template or the option `finish` says otherwise.
  /// The stock that was asked for as the paper, or else all of one ink. They come from ModelDraft::stocks.
  std::vector<LabelStock> stocks;
  LabelControls label_controls;
  /// The printer can repeat a label by its own count, so its encoder is given pages with `copies`.
  bool counts_copies = false;

  /// Above 1, the model prints only this many rows at a time, so uncut pages are joined into one sheet.
  int rows_at_once = 1;
  /// Changes the rows from `top` up to `bottom`, as little as it can, so that some program prints them safely. Empty if
  /// any dots can be printed.
  std::function<Repairs(Planes& dots, int top, int bottom)> make_printable;

  /// The ways in which it prints dots, the most compact first, for people: "tiles", "bands".
  std::vector<std::string_view> methods;
};

}  // namespace platen::targets
