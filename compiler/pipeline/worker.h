#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "compiler/pipeline/compiler.h"
#include "compiler/preview/stand_ins.h"
#include "compiler/template/binder.h"
#include "layout/typesetter.h"
#include "targets/backend/encoder.h"

namespace platen::pipeline {

/// The stages, with the caches that one thread keeps for them.
class Worker {
 public:
  Worker(Environment& environment, std::shared_ptr<const front::Template> source);

  void set_up(const std::shared_ptr<const targets::Profile>& profile, const CompileOptions& options);

  /// Binds and lays out one record. After an error there are no pages. With `folds_copies`, the copies of a label
  /// are one page, where the model can count them.
  std::vector<layout::Page> lay_out(const front::Value& record, Diagnostics& diagnostics, bool folds_copies = false);
  /// The name of the document on each of those pages; empty if none has any.
  const std::vector<std::string>& page_names() const { return page_names_; }

  std::shared_ptr<const targets::JobFrame> frame_job(std::span<const targets::Sheet> first_run);
  /// Plans, encodes and verifies one run. Throws targets::Mismatch rather than return a wrong program. `earlier`
  /// is the program that stores the pictures which the sheets recall.
  targets::Program encode(std::span<const targets::Sheet> run, const targets::JobFrame& frame,
                          std::string_view earlier = {});

 private:
  targets::Encoder& encoder();

  Environment& environment_;
  front::Binder binder_;
  std::optional<layout::Typesetter> typesetter_;
  preview::StandIns stand_ins_;

  std::shared_ptr<const targets::Profile> profile_;
  targets::EncodeOptions encode_options_;
  std::unique_ptr<targets::Encoder> encoder_;  ///< It points into the profile.
  layout::TypesetOptions typeset_options_;
  layout::Head head_;
  front::PrinterFacts printer_;
  std::vector<std::string> page_names_;
};

}  // namespace platen::pipeline
