#pragma once

#include <array>
#include <string>
#include <string_view>

#include "core/planes.h"
#include "targets/languages/brother/facts/model.h"
#include "targets/paper/judge.h"

namespace platen::targets::brother::interpreter {

/// The rows of the page that is being received. It points to its arguments.
class PageBuffer {
 public:
  PageBuffer(const Model& model, Judge& judge) : model_(model), judge_(judge) {}

  /// Of one ink; black is 0.
  int rows(int ink = 0) const { return static_cast<int>(planes_[ink].size()) / model_.row_bytes; }
  bool empty() const { return rows(0) == 0 && rows(1) == 0; }

  void add_row(int ink, std::string_view data, bool is_packed);
  void add_blank_row(int ink);
  /// Both inks, as they lie on the part of `stock` that can be printed on. The buffer is then empty.
  Planes take_page(const LabelStock& stock);
  void clear() { planes_ = {}; }

 private:
  std::string unpacked(std::string_view data);

  const Model& model_;
  Judge& judge_;
  std::array<std::string, 2> planes_;  ///< Rows of the whole head, from left to right.
};

}  // namespace platen::targets::brother::interpreter
