#pragma once

#include <atomic>
#include <memory>

#include "compiler/pipeline/label_rows.h"
#include "compiler/pipeline/run.h"
#include "compiler/pipeline/stored_pictures.h"
#include "compiler/pipeline/turns.h"

namespace platen::pipeline {

/// What the batches of one job share. They are compiled side by side, and take turns, by their numbers, at the two
/// things that depend on the batches before.
struct JobState {
  const targets::Profile& profile;
  const CompileOptions& options;
  Products products;
  const StoredPictures* stored = nullptr;  ///< Null if nothing is to be recalled.
  bool has_label_rows = false;             ///< The template says `across`.

  Turns placing;
  LabelRows label_rows;                            ///< Touched only in one's turn of `placing`.
  double label_position = 0;                       ///< Touched only in one's turn of `placing`.
  std::shared_ptr<const targets::JobFrame> frame;  ///< Set once, in the turn of `placing` of the job's first run.
  std::atomic<bool> has_frame = false;

  Turns delivering;
};

}  // namespace platen::pipeline
