#pragma once

#include <cstdint>
#include <vector>

#include "apps/common/json.h"
#include "apps/studio/folder.h"
#include "apps/studio/settings.h"

namespace platen::studio {

/// The files as the page has them, loaded.
struct Draft {
  /// Throws Refused.
  Draft(const Settings& settings, const Folder& folder, const Json& request);

  Data one_record(std::int64_t number) const;

  Workspace workspace;
  Result<Template> source;
  Data data;
  CompileOptions options;
  std::vector<Diagnostic> unsavable;  ///< Characters that the encoding of their file lacks.
};

}  // namespace platen::studio
