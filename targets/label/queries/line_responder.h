#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

#include "targets/backend/responder.h"
#include "targets/label/interpreter/lines.h"

namespace platen::targets::label {

/// What a printer says to the text of one command; empty if nothing.
using Answerer = std::function<std::string(std::string_view text, Sensors sensors)>;

/// Answers each command as soon as it has arrived. Binary data is never taken for a query. The noise is an XON before
/// each answer. It points to `syntax`.
std::unique_ptr<Responder> make_line_responder(const LineSyntax& syntax, Answerer answerer, bool noise);

}  // namespace platen::targets::label
