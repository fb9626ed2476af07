#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/bitmap.h"
#include "targets/backend/encoder.h"

/// What labels have in common is stored in the printer once, and each label then adds only its own part.
///
/// Only a job's first labels are known when its start is written, so the choice is a guess about the rest. A later
/// label that lacks some of a background's ink wipes that with white boxes, or does without the background.
namespace platen::targets::label {

struct Background {
  Bitmap dots;    ///< From the label's corner: as wide as the label, and down to its last ink.
  int bytes = 0;  ///< Of the printer's memory; 0 if nothing is stored.
  std::string download;
  std::string recall;
  std::string deletion;
};

/// Names stored pictures by a hash of their own data and of the job's first labels. A download may overtake the labels
/// that wait in the printer, so two jobs of one template must not share a name: the first one's end would delete it.
class Namer {
 public:
  explicit Namer(std::span<const Bitmap> labels);

  /// Eight letters and digits.
  std::string name(std::string_view data);

 private:
  void mix(std::uint64_t value);

  std::uint64_t hash_ = 1;
};

/// A language's ways to put dots on a label.
class Painter {
 public:
  virtual ~Painter() = default;

  /// Makes `label` out of `beneath`: the dots that are drawn already, all of which the label has. Both are of one size.
  virtual Program draw(const Bitmap& label, const Bitmap& beneath) const = 0;
  virtual std::string wipe(Rect area) const = 0;
  /// Stores as much of `dots` as pays, for this many labels.
  virtual Background store(const Bitmap& dots, int labels, Namer& namer) const = 0;
};

struct FrameWithBackgrounds final : JobFrame {
  std::vector<Background> backgrounds;
};

/// Those that make the run shorter and fit in `room` bytes of the printer's memory.
std::vector<Background> choose_backgrounds(std::span<const Sheet> run, const Painter& painter, int room);

/// The drawing commands of a label, over the background that suits it best, if any does.
Program draw_label(const Bitmap& label, std::span<const Background> backgrounds, const Painter& painter);

}  // namespace platen::targets::label
