#pragma once

#include <memory>
#include <span>

#include "targets/backend/interpreter.h"
#include "targets/languages/star/facts/model.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::star::interpreter {

std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options);

BandMethod method_of(std::span<const DecodedCommand> commands, bool has_resident_text);

}  // namespace platen::targets::star::interpreter
