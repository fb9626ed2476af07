#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "compiler/data/decimal.h"

namespace platen::front {

/// The zip file that a workbook is. Faults are thrown as Fault.
///
/// A part's stated size is held against limits::kWorkbookUnpackedBytes before a byte of it is unpacked, and no more
/// than that size is ever unpacked, so a zip bomb is refused at once, whether it is honest about its size or not.
class Archive {
 public:
  /// `bytes` must outlive it.
  explicit Archive(std::string_view bytes);
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;
  ~Archive();

  /// Names are matched in any case.
  bool holds(std::string_view name) const;
  /// A part's text in UTF-8; empty if there is no such part.
  std::string read(std::string_view name);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// For a workbook that breaks the rules of its format.
Fault damaged_workbook(std::string_view cause);
Fault locked_workbook();
/// For a zip file of another kind.
Fault not_a_workbook();
/// `excess` completes "this workbook".
Fault oversized_workbook(std::string_view excess);

}  // namespace platen::front
