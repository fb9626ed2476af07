#pragma once

#include <string_view>

#include "compiler/data/workbook/times.h"

namespace platen::front {

/// In an .xlsx file a date is a number like any other, and only its format tells it apart.
struct CellFormat {
  TimeLook time = TimeLook::None;
  NumberLook number;
};

/// From a code such as `#,##0.00 "€"` or `dd/mm/yyyy` (ECMA-376, part 1, 18.8.31).
CellFormat read_format_code(std::string_view code);

/// A code that means the same to `read_format_code` as the format that files give only by its number.
std::string_view built_in_format_code(int id);

}  // namespace platen::front
