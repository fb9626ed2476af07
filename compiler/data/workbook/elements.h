#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <pugixml.hpp>
#include <string_view>

namespace platen::front {

/// Goes through a part of a workbook, and parses only the elements that are asked for, one at a time. As one tree, a
/// sheet would take ten times the memory of its text; this way the largest tree is a row.
///
/// Names are given without their prefixes, which differ from one program to the next. Faults are thrown as Fault.
class Elements {
 public:
  /// `xml` must outlive it.
  explicit Elements(std::string_view xml) : xml_(xml) {}

  /// The next element that has one of these names, or an empty node. It lasts until the next call. An element named
  /// `container` comes without its content, which is gone through next.
  pugi::xml_node next(std::initializer_list<std::string_view> names, std::string_view container = {});

 private:
  struct Tag {
    std::size_t start = 0;
    std::string_view name;
    int depth_change = 0;  ///< 1 for a start tag, -1 for an end tag, and 0 for an element with no content.
  };

  std::optional<Tag> next_tag();
  void skip_past(std::string_view end);
  pugi::xml_node parsed(std::string_view text);

  std::string_view xml_;
  std::size_t at_ = 0;
  std::int64_t depth_ = 0;
  std::int64_t count_ = 0;
  pugi::xml_document document_;
};

/// Without its prefix.
std::string_view name_of(pugi::xml_node node);
/// These take a name without its prefix too. What is missing is empty.
pugi::xml_node child_of(pugi::xml_node node, std::string_view name);
std::string_view attribute_of(pugi::xml_node node, std::string_view name);
bool is_set(pugi::xml_node node, std::string_view attribute);
/// A count or an index. Throws Fault for what is none.
int count_in(std::string_view text, int if_empty);

}  // namespace platen::front
