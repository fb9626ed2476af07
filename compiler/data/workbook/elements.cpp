#include "compiler/data/workbook/elements.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/data/workbook/archive.h"
#include "core/limits.h"

namespace platen::front {
namespace {

constexpr std::size_t kNowhere = std::string_view::npos;

std::string_view without_prefix(std::string_view name) { return name.substr(name.find(':') + 1); }

Fault cut_short() { return damaged_workbook("the XML in it is cut short"); }

}  // namespace

pugi::xml_node Elements::next(std::initializer_list<std::string_view> names, std::string_view container) {
  while (const std::optional<Tag> tag = next_tag()) {
    if (tag->depth_change < 0) continue;
    if (tag->name == container && tag->depth_change > 0) {
      return parsed(std::string(xml_.substr(tag->start, at_ - 1 - tag->start)) + "/>");
    }
    if (tag->name != container && std::ranges::find(names, tag->name) == names.end()) continue;
    for (const std::int64_t outside = depth_ - tag->depth_change; depth_ > outside;) next_tag();
    return parsed(xml_.substr(tag->start, at_ - tag->start));
  }
  return {};
}

/// There is none only once every element has ended.
std::optional<Elements::Tag> Elements::next_tag() {
  for (std::size_t start = 0; (start = xml_.find('<', at_)) != kNowhere;) {
    at_ = start + 1;
    std::string_view rest = xml_.substr(at_);
    if (rest.starts_with('?') || rest.starts_with('!')) {
      skip_past(rest.starts_with("!--") ? "-->" : rest.starts_with("![CDATA[") ? "]]>" : ">");
      continue;
    }
    const bool is_end = take(rest, '/');
    const std::string_view name = take_while(rest, [](char c) { return !is_space(c) && c != '/' && c != '>'; });
    for (at_ = xml_.size() - rest.size();;) {
      if (at_ == xml_.size()) throw cut_short();
      const char c = xml_[at_++];
      if (c == '>') break;
      if (c == '"' || c == '\'') skip_past({&c, 1});
    }
    const int depth_change = is_end ? -1 : xml_[at_ - 2] == '/' ? 0 : 1;
    depth_ += depth_change;
    if (depth_ < 0) throw damaged_workbook("the XML in it ends an element that has not begun");
    return Tag{start, without_prefix(name), depth_change};
  }
  if (depth_ > 0) throw cut_short();
  return std::nullopt;
}

void Elements::skip_past(std::string_view end) {
  at_ = end.size() == 1 ? xml_.find(end.front(), at_) : xml_.find(end, at_);
  if (at_ == kNowhere) throw cut_short();
  at_ += end.size();
}

pugi::xml_node Elements::parsed(std::string_view text) {
  if (text.size() > limits::kWorkbookRowBytes) {
    throw oversized_workbook(fmt::format("has a row or a list of styles over the limit of {} MB",
                                         limits::kWorkbookRowBytes / limits::kMegabyte));
  }
  if (++count_ > limits::kWorkbookCells) {
    throw oversized_workbook(fmt::format("has more rows or texts than the limit of {}", limits::kWorkbookCells));
  }
  const pugi::xml_parse_result result =
      document_.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata, pugi::encoding_utf8);
  if (!result) throw damaged_workbook(fmt::format("the XML in it is faulty ({})", lowered(result.description())));
  return document_.document_element();
}

std::string_view name_of(pugi::xml_node node) { return without_prefix(node.name()); }

pugi::xml_node child_of(pugi::xml_node node, std::string_view name) {
  return node.find_child([&](pugi::xml_node child) { return name_of(child) == name; });
}

std::string_view attribute_of(pugi::xml_node node, std::string_view name) {
  return node.find_attribute([&](pugi::xml_attribute it) { return without_prefix(it.name()) == name; }).value();
}

bool is_set(pugi::xml_node node, std::string_view attribute) {
  const std::string_view value = attribute_of(node, attribute);
  return value == "1" || value == "true";
}

int count_in(std::string_view text, int if_empty) {
  text = trimmed(text);
  if (text.empty()) return if_empty;
  if (text.size() > 9 || !std::ranges::all_of(text, is_digit)) {
    throw damaged_workbook(quote(text) + " stands where a count should");
  }
  return to_int(text);
}

}  // namespace platen::front
