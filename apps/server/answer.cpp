#include "apps/server/answer.h"

#include <algorithm>

#include "apps/common/json.h"

namespace platen::server {

Answer refusal(int status, const std::string& message, const std::vector<Diagnostic>& diagnostics) {
  return {status, dump({{"error", message}, {"diagnostics", to_json(diagnostics)}})};
}

Answer faulty_input(const std::vector<Diagnostic>& diagnostics) {
  const auto error = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
  return refusal(422, error != diagnostics.end() ? error->message : "the input is faulty", diagnostics);
}

Answer answer_for(const NamedReport& named) {
  Json json = to_json(named);
  if (named.report.succeeded()) return {200, dump(json)};
  json["error"] = named.report.summary;
  return {named.report.sent.bytes == 0 ? 503 : 502, dump(json)};
}

}  // namespace platen::server
