#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "compiler/pipeline/batch.h"
#include "compiler/pipeline/job_state.h"
#include "compiler/pipeline/outbox.h"
#include "compiler/pipeline/worker.h"

namespace platen::pipeline {

/// Gathers the pages of one batch, and turns them into runs of sheets and verified bytes.
class RunBuilder {
 public:
  RunBuilder(JobState& job, const Batch& batch, Worker& worker, Outbox& outbox)
      : job_(job), batch_(batch), worker_(worker), outbox_(outbox) {}

  void add(long record, std::vector<layout::Page> pages, std::vector<std::string> keys);
  /// Whether the waiting pages are as many or as long as a run may be.
  bool is_full() const;
  /// Makes a Run of the waiting pages, if there are any. A row of labels that is not full goes on waiting.
  void flush();
  /// The same, when no more labels will come to fill that row.
  void flush_all();
  /// As `flush`, for the batch's last pages. The next batch may then place its own.
  void finish();

 private:
  void fill_label_rows(bool is_end);
  void make_run(bool is_last);
  double claim_label_position();
  bool starts_shared_job();
  std::vector<std::vector<targets::Sheet>> fit_pages(double label_position);
  void encode(Run& run, std::span<const targets::Sheet> sheets, std::span<const long>& records,
              const targets::JobFrame& frame);

  JobState& job_;
  const Batch& batch_;
  Worker& worker_;
  Outbox& outbox_;
  std::vector<layout::Page> pages_;
  std::vector<long> page_records_;  ///< One for each document, of which a row of labels has several.
  std::int64_t rows_ = 0;
  std::vector<std::string> keys_;
};

}  // namespace platen::pipeline
