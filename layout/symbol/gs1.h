#pragma once

#include "layout/symbol/symbol_data.h"

namespace platen::layout {

/// Reads data such as "(01)02000000000015(10)LOT7" as fields, and adds the check digits that it lacks. Throws Error,
/// with no location.
///
/// A serial or lot number may itself hold brackets, so the text alone does not tell where a field ends. Who wrote a
/// bracket does: those of the template are identifiers, and those of a value that fills a field are data. A value
/// brings identifiers of its own only where no field is waiting for it: at the start, after another value that did, and
/// after a field of fixed length.
SymbolData gs1_data(const Symbol& symbol);

/// Whether a value `text`, put after the data `before`, would bring GS1 identifiers of its own.
bool brings_gs1_fields(std::string_view before, std::string_view text);

}  // namespace platen::layout
