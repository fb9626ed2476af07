#pragma once

#include <string_view>
#include <vector>

#include "targets/languages/escpos/facts/model.h"
#include "targets/paper/code_page_reader.h"
#include "targets/paper/judge.h"

namespace platen::targets::escpos::interpreter {

/// The page that `ESC t number` selects on an Epson, whose numbers most makers follow; null if there is none.
const CodePage* usual_code_page(int number);

/// The same on `model`, with a fault if it is not known to have the page.
const CodePage* selected_code_page(const Model& model, int number, Judge& judge);

struct Character {
  char32_t code = 0;
  std::size_t size = 1;  ///< In bytes.
  bool wide = false;     ///< It takes the square cell of a Chinese character.
};

/// The characters of text in an encoding of several bytes a character. Bytes that spell none give U+FFFD.
std::vector<Character> decode_multi_byte(const char* encoding, std::string_view bytes);

}  // namespace platen::targets::escpos::interpreter
