#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "targets/label/facts/model.h"

namespace platen::targets::zpl {

/// The most that a position or a size may be, in dots.
inline constexpr int kMostDots = 32000;
/// The most bytes that one graphic may have before it is compressed. A printer clamps a larger count.
inline constexpr int kMostGraphicBytes = 99999;

/// A way to write a graphic's data, besides the plain hex that every model takes.
enum class Encoding : std::uint8_t { Runs, Z64 };

enum class Query : std::uint8_t {
  Errors,  ///< ~HQES
  Status,  ///< ~HS
};

/// One ZPL printer. docs/zpl.md explains the keys.
struct Model : label::Model {
  bool may_keep_bitmap = false;
  std::set<Encoding> encodings;
  int stored_bytes = 0;
  std::set<Query> queries;
  std::vector<std::string> names;

  bool has(Encoding encoding) const { return encodings.contains(encoding); }
  bool has(Query query) const { return queries.contains(query); }
  /// As ~HI gives it: a head of 300 dpi says 12.
  int nominal_dots_per_mm() const { return to_dots(pitch.x_dots_per_mm); }
};

}  // namespace platen::targets::zpl
