#pragma once

// How a label printer is to be set up for a job.

#include <cstdint>
#include <optional>

namespace platen {

/// How the printer finds the start of a label.
enum class Sensing : std::uint8_t { Gap, Mark, Continuous };

/// What the printer does with a finished label.
enum class Finish : std::uint8_t { Tear, Peel, Cut };

/// What is not set is not sent, and so stays as the printer's owner has it. What is set is an error on a model that
/// cannot do it. Most printers keep these settings after the job.
struct LabelOptions {
  std::optional<int> darkness;  ///< On the model's own scale, such as 0 to 30 on a Zebra.
  std::optional<int> speed;     ///< In inches a second.
  std::optional<Sensing> sensing;
  std::optional<Finish> finish;

  bool operator==(const LabelOptions& other) const {
    return darkness == other.darkness && speed == other.speed && sensing == other.sensing && finish == other.finish;
  }
  bool operator!=(const LabelOptions& other) const { return !(*this == other); }
};

}  // namespace platen
