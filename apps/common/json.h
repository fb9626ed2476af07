#pragma once

// Slow to compile: include it only where JSON is written.
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "platen/json.hpp"

namespace platen {

using Json = nlohmann::ordered_json;

/// Bytes that are not UTF-8, as in a file's name or a printer's reply, become U+FFFD.
inline std::string dump(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

inline Json to_json(const Diagnostic& diagnostic) { return Json::parse(json_text(diagnostic)); }
inline Json to_json(const Conditions& conditions) { return Json::parse(json_text(conditions)); }
inline Json to_json(const NamedReport& named) { return Json::parse(json_text(named)); }
inline Json to_json(const Target& target) { return Json::parse(json_text(target)); }

inline Json to_json(const std::vector<Diagnostic>& diagnostics) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : diagnostics) list.push_back(to_json(diagnostic));
  return list;
}

}  // namespace platen
