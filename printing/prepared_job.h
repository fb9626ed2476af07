#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "layout/page.h"
#include "platen/compiling.hpp"
#include "platen/printing.hpp"

namespace platen::printing {

/// A size of label, or a stock, that a job is laid out for.
struct LabelUse {
  layout::LabelPitch size;
  Diagnostic place;  ///< With no message. It outlives the template, as the job may.
  std::optional<LabelStock> stock;
};

/// A picture in the printer's store that a job recalls or writes.
struct StoredKey {
  std::string key;
  Diagnostic place;     ///< As a LabelUse's.
  std::size_t end = 0;  ///< In a job that writes it, the byte after the program that does.
};

/// What a PrintJob holds.
struct PreparedJob {
  std::string bytes;
  /// Where each record ends, in order; the last ends with the job. None if the bytes were not compiled here.
  std::vector<Part::End> ends;
  std::vector<LabelUse> labels;  ///< Each size once. Only for a model with a label sensor.
  std::vector<StoredKey> stored_keys;
  bool writes_store = false;

  JobExtent extent_at(std::size_t offset) const {
    const auto next = std::ranges::upper_bound(ends, offset, {}, &Part::End::offset);
    return {offset, next - ends.begin(), next == ends.begin() ? 0 : std::prev(next)->record,
            next == ends.end() ? 0 : next->record};
  }
};

}  // namespace platen::printing
