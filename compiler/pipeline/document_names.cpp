#include "compiler/pipeline/document_names.h"

#include <set>

#include "compiler/pipeline/record_source.h"
#include "compiler/template/binder.h"
#include "compiler/template/tree.h"

namespace platen::pipeline {

Result<std::vector<DocumentName>> document_names(Compiler& compiler, const Data& data) {
  std::vector<DocumentName> names;
  std::set<std::string> seen;
  try {
    front::Binder binder(compiler.shared_source(), compiler.environment().resolver);
    RecordSource source(compiler.environment().resolver, data, &compiler.source().data_names);
    while (const std::optional<front::RawRecord> record = source.next()) {
      const std::string described = record->number > 1 ? source.describe(*record) : "";
      Diagnostics found;
      binder.list_names(source.parse(*record), found, [&](const std::string& name, Location where) {
        if (!seen.insert(name).second) return;
        names.push_back({name, diagnose(where, {})});
        names.back().place.record = described;
      });
      if (!found.has_errors()) continue;
      std::vector<Diagnostic> diagnostics = found.all();
      for (Diagnostic& diagnostic : diagnostics) diagnostic.record = described;
      return {.diagnostics = std::move(diagnostics)};
    }
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
  return {std::move(names)};
}

}  // namespace platen::pipeline
