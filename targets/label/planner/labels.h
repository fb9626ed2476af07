#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string_view>

#include "core/bitmap.h"
#include "targets/backend/encoder.h"

namespace platen::targets::label {

// What the bytes are spent on.
inline constexpr std::string_view kGraphics = "graphics";
inline constexpr std::string_view kBoxes = "boxes";
inline constexpr std::string_view kStoredPictures = "stored pictures";
inline constexpr std::string_view kSettings = "settings";

/// The most labels that one command asks for. Every language can count this far.
inline constexpr int kMostQuantity = 65535;

/// One image of the printer's, and how many times in a row it is printed.
struct Label {
  Bitmap dots;
  int quantity = 0;
  /// For a command that must state the gap or the mark: the template's, or 3 mm if it gives none. A receipt has none.
  std::optional<double> gap_mm;
};

/// Gives `take` each label of a run. Copies, and neighbours with the same dots, are one.
void for_each_label(std::span<const Sheet> run, const std::function<void(Label)>& take);

/// The program of a run, to which `write` adds each label.
Program encode_labels(std::span<const Sheet> run, const std::function<void(const Label&, Program&)>& write);

void append(Program& program, const Program& more);

}  // namespace platen::targets::label
