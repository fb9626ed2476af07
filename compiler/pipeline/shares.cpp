#include "compiler/pipeline/shares.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/diagnostics.h"

namespace platen::pipeline {
namespace {

constexpr std::string_view kDocument = "document";

std::string key_of(const front::Value& record, const std::string& path) {
  const front::Value* value = &record;
  for (std::size_t start = 0; value != nullptr && start <= path.size();) {
    const std::size_t end = std::min(path.find('.', start), path.size());
    value = value->find(std::string_view(path).substr(start, end - start));
    start = end + 1;
  }
  const bool usable = value != nullptr && !value->is_null() && value->kind() != front::Value::Kind::List &&
                      value->kind() != front::Value::Kind::Object &&
                      (value->cell() == nullptr || !value->cell()->damaged);
  if (!usable) throw Error({}, fmt::format("the record has no text or number '{}' to name its file by", path));
  return value->to_string();
}

std::vector<std::string> keys_of(const front::Value& record, const std::vector<std::string>& fields,
                                 const std::string& document) {
  std::vector<std::string> keys;
  keys.reserve(fields.size());
  for (const std::string& field : fields)
    keys.push_back(field == kDocument && !document.empty() ? document : key_of(record, field));
  return keys;
}

}  // namespace

std::vector<Share> share_out(const front::Value& record, std::vector<layout::Page> pages,
                             std::span<const std::string> page_names, const std::vector<std::string>& key_fields) {
  std::vector<Share> shares;
  const bool by_document = std::ranges::count(key_fields, kDocument) > 0;
  if (by_document && pages.empty()) return shares;
  if (!by_document || page_names.empty()) {
    shares.push_back({std::move(pages), keys_of(record, key_fields, {})});
    return shares;
  }
  std::map<std::string_view, std::size_t> places;
  for (std::size_t page = 0; page < pages.size(); ++page) {
    const auto [place, is_new] = places.emplace(page_names[page], shares.size());
    if (is_new) shares.push_back({.keys = keys_of(record, key_fields, page_names[page])});
    shares[place->second].pages.push_back(std::move(pages[page]));
  }
  return shares;
}

}  // namespace platen::pipeline
