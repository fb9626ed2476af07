#pragma once

#include <cstddef>
#include <sstream>
#include <string>

namespace platen::test {

/// Bytes from words: "1B" is hex, "FF*3" repeats it, "'abc" is text, and "init" is ESC/POS's ESC @, GS P 203 203,
/// ESC 3 24. A "^" adds nothing, but sets `mark` to its offset.
inline std::string bytes(const std::string& words, std::size_t* mark = nullptr) {
  std::string program;
  std::istringstream stream(words);
  for (std::string word; stream >> word;) {
    if (word == "^") {
      *mark = program.size();
    } else if (word == "init") {
      program += bytes("1B 40 1D 50 CB CB 1B 33 18");
    } else if (word[0] == '\'') {
      program += word.substr(1);
    } else {
      program.append(word.size() > 2 ? std::stoi(word.substr(3)) : 1,
                     static_cast<char>(std::stoi(word.substr(0, 2), nullptr, 16)));
    }
  }
  return program;
}

}  // namespace platen::test
