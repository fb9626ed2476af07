#include "apps/cli/output_name.h"

#include <fmt/format.h>

#include <algorithm>

#include "apps/cli/arguments.h"
#include "apps/common/failure.h"

namespace platen::cli {
namespace {

/// A value as part of one file name: no folders, no control characters, not hidden, and not empty.
std::string file_name_part(std::string value) {
  for (char& c : value) c = c == '/' || c == '\\' || (c >= 0 && c < ' ') || c == 0x7F ? '_' : c;
  if (value.empty() || value.front() == '.' || value == "-") value.insert(0, "_");
  return value;
}

}  // namespace

OutputName::OutputName(const std::string& pattern) {
  if (pattern.empty()) throw UsageError("-o needs a file name");
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    const char c = pattern[at];
    const bool doubled = (c == '{' || c == '}') && pattern[at + 1] == c;
    if (c != '{' || doubled) {
      pieces_.push_back({Piece::Kind::Text, {c}});
      at += doubled ? 1 : 0;
      continue;
    }
    const std::size_t close = pattern.find('}', at);
    if (close == std::string::npos)
      throw UsageError(fmt::format("a {{ is not closed in '{}'; write {{{{ for a brace", pattern));
    add_placeholder(pattern.substr(at + 1, close - at - 1));
    at = close;
  }
}

void OutputName::add_placeholder(const std::string& name) {
  const std::string width = name.starts_with("n:") ? name.substr(2) : "";
  const bool padded = !width.empty() && width.size() <= 3 && width.find_first_not_of("0123456789") == std::string::npos;
  if (name == "target") {
    pieces_.push_back({Piece::Kind::Target});
  } else if (name == "n" || padded) {
    pieces_.push_back({Piece::Kind::Number, "", padded ? std::stoi(width) : 1});
  } else if (name.empty() || name.find_first_of(":{") != std::string::npos) {
    throw UsageError(fmt::format(
        "-o takes {{target}}, {{n}}, {{n:03}}, {{document}} or a field such as {{order.id}}, not {{{}}}", name));
  } else {
    pieces_.push_back({Piece::Kind::Field, "", static_cast<int>(fields_.size())});
    fields_.push_back(name);
  }
}

bool OutputName::names_target() const { return std::ranges::count(pieces_, Piece::Kind::Target, &Piece::kind) > 0; }

bool OutputName::names_record() const {
  return !fields_.empty() || std::ranges::count(pieces_, Piece::Kind::Number, &Piece::kind) > 0;
}

std::string OutputName::expand(const std::string& target, const Part& part) const {
  std::string name;
  for (const Piece& piece : pieces_) {
    switch (piece.kind) {
      case Piece::Kind::Text: name += piece.text; break;
      case Piece::Kind::Target: name += file_name_part(target); break;
      case Piece::Kind::Number: name += fmt::format("{:0{}}", part.first_record, piece.number); break;
      case Piece::Kind::Field: name += file_name_part(part.keys.at(piece.number)); break;
    }
  }
  return name;
}

std::string OutputName::for_job(const std::string& target) const { return expand(target, {}); }

std::string OutputName::for_record(const std::string& target, const Part& part) {
  std::string name = expand(target, part);
  if (fields_.empty()) return name;
  if (const auto identity = file_id(latest_)) written_.emplace(*identity, taken_.at(latest_));
  const auto [earlier, is_new] = taken_.emplace(name, part.first_record);
  const auto identity = file_id(name);
  const auto alias = identity ? written_.find(*identity) : written_.end();
  latest_ = name;
  if (is_new && alias == written_.end()) return name;
  const std::int64_t other = is_new ? alias->second : earlier->second;
  if (other == part.first_record) {
    throw Failure({.file = name,
                   .message = fmt::format("documents of two names in record {} would be written to this file", other),
                   .hints = {"let the names differ in more than slashes or case"}});
  }
  throw Failure(
      {.file = name,
       .message = fmt::format("records {} and {} would both be written to this file", other, part.first_record),
       .hints = {"put {n} in the file name too"}});
}

}  // namespace platen::cli
