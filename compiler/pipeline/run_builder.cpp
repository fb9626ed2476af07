#include "compiler/pipeline/run_builder.h"

#include <algorithm>
#include <iterator>
#include <span>
#include <utility>

namespace platen::pipeline {

void RunBuilder::add(long record, std::vector<layout::Page> pages, std::vector<std::string> keys) {
  for (layout::Page& page : pages) {
    rows_ += page.dots.height();
    pages_.push_back(std::move(page));
    page_records_.push_back(record);
  }
  keys_ = std::move(keys);
}

/// A run of long documents ends early, to bound the memory that a thread holds.
bool RunBuilder::is_full() const {
  constexpr std::int64_t kRunRows = 250'000;
  return pages_.size() >= kRunLength || rows_ >= kRunRows;
}

void RunBuilder::flush() {
  fill_label_rows(false);
  make_run(false);
}

void RunBuilder::flush_all() {
  fill_label_rows(true);
  make_run(false);
}

void RunBuilder::finish() {
  fill_label_rows(batch_.is_last);
  make_run(true);
}

void RunBuilder::fill_label_rows(bool is_end) {
  if (!job_.has_label_rows) return;
  if (job_.options.separate_records) return LabelRows().fill(pages_, page_records_, true);
  job_.placing.wait_for(batch_.number);
  job_.label_rows.fill(pages_, page_records_, is_end);
  if (pages_.empty()) rows_ = 0;
}

void RunBuilder::make_run(bool is_last) {
  const double label_position = claim_label_position();
  const bool starts_job = starts_shared_job();
  if (is_last && !starts_job) job_.placing.pass(batch_.number);
  if (pages_.empty()) return;

  std::vector<std::vector<targets::Sheet>> groups = fit_pages(label_position);
  const bool makes_bytes = job_.products != Products::Sheets;
  const bool is_own_job = makes_bytes && job_.options.separate_records;
  const auto frame = starts_job || is_own_job ? worker_.frame_job(groups.front()) : job_.frame;
  if (starts_job) {
    job_.frame = frame;
    job_.has_frame = true;
    if (is_last) job_.placing.pass(batch_.number);
  }

  Run run{.part = {.first_record = page_records_.front(),
                   .last_record = page_records_.back(),
                   .data_read = batch_.data_read,
                   .keys = keys_},
          .documents = static_cast<long>(page_records_.size())};
  if (starts_job || is_own_job) run.append(frame->start);
  std::span<const long> records = page_records_;
  for (std::vector<targets::Sheet>& sheets : groups) {
    for (const targets::Sheet& sheet : sheets) {
      run.documents += (sheet.page.copies - 1) * sheet.page.documents;
      run.rows += std::int64_t{sheet.page.copies} * sheet.page.dots.height();
      run.moved_dots += sheet.moved_dots;
      for (const targets::StoredPlace& place : sheet.stored) run.stored_keys.insert(place.key);
    }
    if (makes_bytes) encode(run, sheets, records, *frame);
    if (job_.products != Products::Bytes) std::ranges::move(sheets, std::back_inserter(run.sheets));
    sheets = {};
  }
  if (is_own_job) run.append(frame->end);

  pages_.clear();
  page_records_.clear();
  rows_ = 0;
  outbox_.add(std::move(run));
}

/// Where the waiting pages start in the job's string of labels, which only the batches before this one can tell.
double RunBuilder::claim_label_position() {
  double advance = 0;
  for (const layout::Page& page : pages_) advance += targets::label_advance(page);
  if (advance == 0 || job_.options.separate_records) return 0;
  job_.placing.wait_for(batch_.number);
  return std::exchange(job_.label_position, job_.label_position + advance);
}

/// Whether the waiting pages are the first of a job that all the records share. If so, it is this batch's turn.
bool RunBuilder::starts_shared_job() {
  if (pages_.empty() || job_.products == Products::Sheets || job_.options.separate_records || job_.has_frame) {
    return false;
  }
  job_.placing.wait_for(batch_.number);
  return !job_.has_frame;
}

/// The sheets of each kRunLength pages.
std::vector<std::vector<targets::Sheet>> RunBuilder::fit_pages(double label_position) {
  std::vector<std::vector<targets::Sheet>> groups;
  for (std::size_t first = 0; first < pages_.size(); first += kRunLength) {
    const std::size_t end = std::min(first + kRunLength, pages_.size());
    std::vector<layout::Page> pages(std::make_move_iterator(pages_.begin() + first),
                                    std::make_move_iterator(pages_.begin() + end));
    const double start = label_position;
    for (const layout::Page& page : pages) label_position += targets::label_advance(page);
    Diagnostics warnings;
    groups.push_back(targets::prepare_run(std::move(pages), job_.profile, start, warnings));
    if (job_.stored != nullptr) job_.stored->find_places(groups.back(), warnings);
    if (!warnings.all().empty()) outbox_.add(warnings.all());
  }
  return groups;
}

/// `records` has the record of each document, from these sheets' first on. It moves past them.
void RunBuilder::encode(Run& run, std::span<const targets::Sheet> sheets, std::span<const long>& records,
                        const targets::JobFrame& frame) {
  const targets::Program program =
      worker_.encode(sheets, frame, job_.stored != nullptr ? job_.stored->program().bytes : std::string_view());
  for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
    for (const long record : records.first(sheets[sheet].documents)) {
      if (!run.part.ends.empty() && run.part.ends.back().record == record) run.part.ends.pop_back();
      run.part.ends.push_back({record, run.part.bytes.size() + program.page_ends[sheet]});
    }
    records = records.subspan(sheets[sheet].documents);
  }
  run.append(program);
}

}  // namespace platen::pipeline
