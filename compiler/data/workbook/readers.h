#pragma once

#include <string_view>

#include "compiler/data/workbook/archive.h"
#include "compiler/data/workbook/sheet.h"

/// Each gives the sheet that `wanted` names, as for `sheets_to_try`, and throws Fault.
namespace platen::front {

/// Office Open XML (ECMA-376).
Sheet read_xlsx(Archive& archive, std::string_view wanted);

/// OpenDocument 1.2.
Sheet read_ods(Archive& archive, std::string_view wanted);

}  // namespace platen::front
