#include "targets/languages/zpl/facts/fields.h"

#include <utility>

namespace platen::targets::zpl {
namespace {

/// Each in the order of its enumeration.
constexpr std::string_view kEncodings[] = {"runs", "z64"};
constexpr std::string_view kQueries[] = {"~HQES", "~HS"};

}  // namespace

std::vector<FactField> fields_of(Model& model) {
  std::vector<FactField> own{
      plain_fact("label.map_clear", model.may_keep_bitmap,
                 "Whether it has ^MC, with which a job may leave its bitmap behind"),
      spelled_list<Choice<Encoding, kEncodings>>("graphics.encodings", model.encodings,
                                                 "How a graphic may be written, besides plain hex"),
      plain_fact("graphics.stored_bytes", model.stored_bytes, "Bytes of pictures that a job may keep in its RAM", 0,
                 16 << 20),
      spelled_list<Choice<Query, kQueries>>("status.queries", model.queries, "The status queries that it answers"),
      plain_fact("identity.names", model.names, "What it calls itself in answer to ~HI, up to the hyphen"),
  };
  return label::fields_of(model, {.rows = kMostDots, .darkness = 30, .speed = 14}, std::move(own));
}

}  // namespace platen::targets::zpl
