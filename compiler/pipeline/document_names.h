#pragma once

#include <string>
#include <vector>

#include "compiler/pipeline/compiler.h"

namespace platen::pipeline {

struct DocumentName {
  std::string name;  ///< Empty for documents that have none.
  Diagnostic place;  ///< Where the template gives it, and for which record first. It has no message.
};

/// The names of a job's documents, each once, found without a model and without laying anything out.
Result<std::vector<DocumentName>> document_names(Compiler& compiler, const Data& data);

}  // namespace platen::pipeline
