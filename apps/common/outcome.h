#pragma once

#include <string_view>

#include "apps/common/json.h"
#include "platen/named_printers.hpp"

/// What became of a job, as `print --json` and the server give it. docs/printing.md lists the keys and the words.
namespace platen {

/// "printed", "taken-in", "sent", "empty", "not-sent" or "unknown".
std::string_view outcome_of(const PrintReport& report);

Json to_json(const Conditions& conditions);
Json to_json(const std::vector<Diagnostic>& diagnostics);
Json to_json(const NamedReport& named);

}  // namespace platen
