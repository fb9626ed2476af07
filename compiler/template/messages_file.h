#pragma once

#include <memory>

#include "compiler/expression/messages.h"
#include "core/diagnostics.h"

namespace platen::front {

/// Reads a decoded file whose root is <messages>; the result points into it. A faulty message goes to `diagnostics`, so
/// that all are reported together. Any other fault is thrown as Error.
std::shared_ptr<const Messages> read_messages(const Source& file, Diagnostics& diagnostics);

}  // namespace platen::front
