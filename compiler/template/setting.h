#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/template/vocabulary.h"
#include "layout/document.h"

namespace platen::front {

/// The value of an attribute, understood. Its kind says which member holds it.
struct Setting {
  Property property = Property::Name;
  int number = 0;                       ///< A flag, a keyword's number, an integer, degrees or milliseconds.
  std::vector<layout::Length> lengths;  ///< Four for a margin or padding.
  std::string text;
  SourcePtr file;  ///< What a path names, once it has been read.
};

/// Whether `setting`, which `spec` gave, is a path that has to be read.
inline bool names_file(const AttributeSpec& spec, const Setting& setting) {
  return spec.kind == ValueKind::Path && !(spec.property == Property::Mark && setting.text == "swiss-cross");
}

/// Throws Fault.
Setting parse_setting(const AttributeSpec& spec, std::string_view text);

}  // namespace platen::front
