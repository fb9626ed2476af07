#pragma once

#include <memory>

#include "targets/backend/interpreter.h"
#include "targets/languages/brother/facts/model.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::brother::interpreter {

/// A QL printer in raster mode, after Brother's Raster Command Reference. Unless a paper was named, it holds whichever
/// of the model's stocks each page asks for. The paper shows what can be printed of that stock, from dot 0 and without
/// the margins. Strict printing wants every setting for every page, in the reference's order. It points to `model`,
/// `roll` and `judge`.
std::unique_ptr<Interpreter> make_interpreter(const Model& model, Roll& roll, Judge& judge,
                                              const PrinterOptions& options);

}  // namespace platen::targets::brother::interpreter
