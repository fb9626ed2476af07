#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "layout/document.h"
#include "platen/diagnostic.h"

namespace platen::layout {

/// A symbol's data, made ready for an encoder.
struct SymbolData {
  std::string text;   ///< For people: with its check digit, and GS1 identifiers in round brackets.
  std::string bytes;  ///< In the symbol's character set, and GS1 identifiers in square brackets.
  int eci = 0;        ///< Tells a scanner the character set; 0: none.
  bool plain = true;  ///< A printer could encode `text`: it is ASCII, with no add-on and no bracket that is data.
  /// Warnings, with no place yet. The value stands in a hint, so that a batch can give each warning once.
  std::vector<Diagnostic> doubts;
};

inline bool is_qr(Symbology type) { return type == Symbology::Qr || type == Symbology::Gs1Qr; }

/// The type's name in a sentence, such as "EAN-13".
std::string_view name_of(Symbology type);

/// `data` in quotes for a message, cut short when it is long.
std::string in_quotes(std::string_view data);

/// Throws Error, with no location, if `data` has a character that is not one of `allowed`.
void require_characters(Symbology type, std::string_view data, std::string_view allowed, std::string_view in_words);
void require_digits(Symbology type, std::string_view data);

/// Adds a missing check digit, or Codabar's start and stop. Throws Error, with no location, for a wrong check digit and
/// for whatever an encoder would change in silence.
SymbolData checked_data(const Symbol& symbol);

}  // namespace platen::layout
