#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace platen::front {

/// The words and phrases of `bold-words`, and the search for them.
///
/// A phrase matches in any case and across any white space, but only as whole words, so that "nut" leaves "nutmeg"
/// alone. Languages that join their words need more: a * at either end lets the word go on there. Where several
/// phrases start at one place the longest wins, so "!coconut milk" takes that text away from "milk".
class WordList {
 public:
  struct Match {
    std::size_t first = 0;
    std::size_t end = 0;
  };

  /// `list` is parted by commas, semicolons or line breaks. Its capitals are those of `language`. Throws Fault.
  WordList(std::string_view list, std::string_view language);

  std::size_t size() const { return phrases_.size(); }
  /// The bytes of `text` that are listed, in order.
  std::vector<Match> find_in(std::string_view text) const;

 private:
  struct Phrase {
    std::u32string letters;
    bool starts_word = true;
    bool ends_word = true;
    bool is_exception = false;
  };

  void add(std::string_view entry, std::string_view language);

  std::vector<Phrase> phrases_;  ///< The longest first.
};

}  // namespace platen::front
