#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "core/source.h"

namespace platen::targets {

/// A stretch of one line. It becomes a Location only when there is something to report.
struct Place {
  const Source* source = nullptr;
  int line = 0;  ///< From 1, like the columns, which count characters.
  int column = 0;
  int end_column = 0;

  Location location() const;
};

/// A TOML value. This plain tree keeps toml++, which is slow to compile, in one file.
struct TomlNode {
  enum class Kind : std::uint8_t { Boolean, Integer, Float, String, Date, Array, Table };
  Kind kind = Kind::Table;
  std::string key;  ///< If it is in a table.
  Place key_place;
  Place place;
  double number = 0;  ///< 1 or 0 for a Boolean.
  std::string text;
  std::vector<TomlNode> children;  ///< A table's are sorted by key.

  const TomlNode* find(std::string_view child_key) const;
};

/// The root table. `kind` is what messages call the file. Throws Error.
TomlNode parse_toml(const Source& source, std::string_view kind = "profile");

}  // namespace platen::targets
