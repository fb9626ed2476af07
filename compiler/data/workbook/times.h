#pragma once

#include <cstdint>
#include <string_view>

#include "compiler/data/workbook/sheet_cell.h"

/// The three ways in which workbooks store a date or a time. All give ISO 8601, and throw Fault for what is none.
namespace platen::front {

enum class TimeLook : std::uint8_t { None, Date, Clock, Span };

/// A count of days, of which 1 is 1 January 1900, or with `from_1904` 0 is 1 January 1904.
SheetCell serial_time_cell(const Decimal& days, TimeLook look, bool from_1904);
/// "2026-03-14T00:00:00"
SheetCell iso_time_cell(std::string_view stored);
/// "PT17H42M00S"
SheetCell duration_cell(std::string_view stored);

}  // namespace platen::front
