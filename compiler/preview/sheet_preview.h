#pragma once

#include <span>

#include "platen/compiling.hpp"
#include "targets/sheet/sheet.h"

namespace platen::preview {

/// Joins sheets into the paper that they print. The feed that ends the last one is left off.
class Builder {
 public:
  explicit Builder(const targets::Profile& profile);

  /// Throws Error when the paper grows too long for one picture.
  void add(std::span<const targets::Sheet> sheets);
  Preview finish() &&;

 private:
  layout::Head head_;
  Preview preview_;
  int content_rows_ = 0;
};

Preview of_sheets(std::span<const targets::Sheet> sheets, const targets::Profile& profile);

}  // namespace platen::preview
