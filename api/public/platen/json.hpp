#pragma once

// The API's values as the text of JSON objects, with the keys that the command line's --json has. Bytes that are not
// UTF-8, as in a file's name or a printer's reply, become U+FFFD.

#include <string>
#include <string_view>

#include "platen/named_printers.hpp"

namespace platen {

std::string json_text(const Diagnostic& diagnostic);
std::string json_text(const Target& target);
std::string json_text(const Statistics& statistics);
/// All but the dots.
std::string json_text(const Preview& preview);
/// An array of words, such as "paper-out".
std::string json_text(const Conditions& conditions);
std::string json_text(const PrinterStatus& status);
/// docs/printing.md lists the keys and the words.
std::string json_text(const NamedReport& named);
/// A JSON string.
std::string json_string(std::string_view text);

/// "printed", "taken-in", "sent", "empty", "not-sent" or "unknown".
std::string_view outcome_of(const PrintReport& report);

}  // namespace platen
