#pragma once

#include <memory>

#include "targets/backend/interpreter.h"
#include "targets/languages/dymo/facts/model.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::dymo::interpreter {

/// A LabelWriter, after the 450 Series Technical Reference. A program does not say how long its labels are, only how
/// far to look for the next, so a label is shown as that long less the model's `search_rows`, or as long as its rows if
/// that is more. It points to `model`, `roll` and `judge`.
std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options);

}  // namespace platen::targets::dymo::interpreter
