#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "compiler/data/decimal.h"
#include "compiler/expression/passage.h"

namespace platen::front {

/// A text in ICU's MessageFormat, parsed. ICU only parses it: its own formatter would turn exact numbers into doubles,
/// and print a value that is missing as "{name}".
struct Message {
  enum class Kind : std::uint8_t {
    Text,
    Value,    ///< {name}
    Number,   ///< {name, number}
    Integer,  ///< {name, number, integer}
    Count,    ///< The # of a plural.
    Plural,
    Ordinal,
    Select,
  };

  struct Branch;
  struct Piece {
    Kind kind = Kind::Text;
    std::string text;  ///< Or the name of the value.
    Decimal offset;    ///< Of a plural.
    std::vector<Branch> branches;
  };
  struct Branch {
    std::string keyword;
    std::optional<Decimal> exactly;  ///< For a keyword such as =0.
    std::vector<Piece> pieces;
  };

  std::vector<Piece> pieces;
  std::set<std::string> value_names;
  Location where;
};

/// A line break stands between each two of `lines`, and other white space collapses. Throws Error.
Message parse_message(const std::vector<const Passage*>& lines, Location where);

}  // namespace platen::front
