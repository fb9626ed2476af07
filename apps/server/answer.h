#pragma once

#include <string>
#include <vector>

#include "platen/diagnostic.h"

namespace platen {
struct NamedReport;
}

namespace platen::server {

/// An HTTP status, and a JSON object to go with it.
struct Answer {
  int status = 200;
  std::string json;
};

/// For a request that was not carried out. It has no "outcome", since an earlier try of it may have printed.
Answer refusal(int status, const std::string& message, const std::vector<Diagnostic>& diagnostics = {});
/// For a template, data or profile that gave these errors.
Answer faulty_input(const std::vector<Diagnostic>& diagnostics);
Answer answer_for(const NamedReport& named);

}  // namespace platen::server
