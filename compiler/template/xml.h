#pragma once

#include <string>
#include <vector>

#include "compiler/expression/passage.h"
#include "core/diagnostics.h"

namespace platen::front {

struct XmlAttribute {
  std::string name;
  Location where;
  Passage value;
};

/// An element, or with no name all the text between two tags, through CDATA sections and comments.
struct XmlNode {
  std::string name;
  Location where;  ///< The "<name".
  std::vector<XmlAttribute> attributes;
  std::vector<XmlNode> children;
  Passage text;
};

/// Null if there is none.
const XmlAttribute* find_attribute(const XmlNode& xml, std::string_view name);

/// What <?xml encoding="…"?> at the start of `bytes` names; empty if nothing.
std::string_view declared_encoding(std::string_view bytes);

/// A file in UTF-8 with LF line ends, however it was saved. Throws Error.
SourcePtr decode_xml(const SourcePtr& file);

/// The root element of a decoded file. Throws Error when the structure is broken; lesser faults, such as an
/// unknown entity, go to `diagnostics`.
XmlNode read_xml(const Source& source, Diagnostics& diagnostics);

}  // namespace platen::front
