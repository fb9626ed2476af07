#pragma once

#include <optional>
#include <vector>

#include "layout/page.h"

namespace platen::pipeline {

/// Puts labels side by side, for stock that has several across.
///
/// Each label is laid out alone, in the first column, so its errors name its own record. Which column it ends up in
/// depends on how many labels all the records before it gave, and a row may straddle two runs. So a job has one of
/// these, which sees all pages in order and holds the row that is not yet full.
class LabelRows {
 public:
  /// Turns `pages` into rows. `records` has the record of each page, and afterwards that of each label in each row.
  /// Unless `is_end`, a last row with room in it is held back for the next call.
  void fill(std::vector<layout::Page>& pages, std::vector<long>& records, bool is_end);

 private:
  void add_copies(layout::Page label, long record);
  void add(layout::Page label, long record);
  void close_row();

  std::optional<layout::Page> open_;
  std::vector<long> open_records_;
  std::vector<layout::Page> closed_;
  std::vector<long> closed_records_;
};

}  // namespace platen::pipeline
