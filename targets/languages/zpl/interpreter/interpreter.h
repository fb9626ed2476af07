#pragma once

#include <memory>
#include <span>

#include "targets/backend/interpreter.h"
#include "targets/languages/zpl/facts/model.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::zpl::interpreter {

/// It points to `model`, `roll` and `judge`.
std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options);

BandMethod method_of(std::span<const DecodedCommand> commands);

}  // namespace platen::targets::zpl::interpreter
