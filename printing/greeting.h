#pragma once

#include <string>

#include "targets/backend/language.h"

/// Finding out which language to ask a printer in.
///
/// What one language answers, another may print or obey: a Star prints the letter of ESC/POS's question, and an Epson
/// takes Brother's for a cut. A greeting is a question made of bytes that do no such thing in any language. Few
/// languages have one, and the others are asked in only when the user names them.
namespace platen::printing {

/// The greetings of all languages, as they are sent.
std::string greetings();

/// The language whose answer to its greeting `heard` starts with; null if none.
const targets::Language* answering_language(std::string heard);

/// Sends the greetings, and gives the language whose greeting is answered; null after silence. Throws LinkError.
const targets::Language* greet(targets::Conversation& conversation);

}  // namespace platen::printing
