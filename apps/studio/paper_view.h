#pragma once

#include <functional>
#include <string>
#include <vector>

#include "apps/common/json.h"
#include "platen/template.hpp"

namespace platen::studio {

/// A job printed on the virtual printer, with what the page needs to explain it.
struct PaperView {
  std::vector<Diagnostic> diagnostics;
  std::string png;  ///< Empty after an error.
  /// Its size and cost; `cuts`; `labels` and `regions`, as rectangles; `bands`, each with its command and bytes.
  Json facts;
};

/// Gives the name by which the page knows a file.
using FileNamer = std::function<std::string(const std::string&)>;

PaperView view_paper(const Template& source, const Data& data, const Target& target, const CompileOptions& options,
                     const FileNamer& name_of);

}  // namespace platen::studio
