#pragma once

#include <algorithm>
#include <deque>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "compiler/expression/expression.h"
#include "compiler/template/setting.h"
#include "compiler/template/template.h"

/// What the parser makes of a template, and the binder reads.
namespace platen::front {

class Messages;

struct Attribute {
  const AttributeSpec* spec = nullptr;  ///< Null for what an element's name implies.
  Location where;                       ///< Of its value.
  Setting fixed;
  Interpolation computed;  ///< Has pieces when the value holds {{ }}; `fixed` then says only the property.

  bool is_fixed() const { return computed.pieces.empty(); }
};

/// A `for` attribute.
struct Loop {
  Expression over;
  const Binding* key = nullptr;  ///< Only in "key, value in object".
  const Binding* item = nullptr;
  const Binding* state = nullptr;  ///< `loop`.
  bool has_else = false;
};

/// An include and its part are groups here.
struct Node {
  Tag tag = Tag::Group;
  Location where;
  std::unique_ptr<Loop> loop;
  std::unique_ptr<Expression> condition;
  std::vector<Attribute> attributes;
  std::vector<Node> children;
  Interpolation text;                ///< Of Characters; the value of a <let>.
  const Binding* binding = nullptr;  ///< Of a <let>; `copy`, of a root with `copies`.
};

struct Template {
  std::string path;
  Node root;
  /// The settings of each class, as far as they are the same for every record. Other <style> elements are nodes.
  std::map<std::string, std::vector<Setting>, std::less<>> classes;
  std::shared_ptr<const Messages> messages;  ///< Null if the root names none.
  std::deque<Binding> bindings;
  int slot_count = 0;
  NameSet data_names;              ///< Those that its expressions look for in the data.
  std::vector<SourcePtr> sources;  ///< What the locations point into.
};

inline bool has_attribute(const Node& node, Property property) {
  return std::ranges::any_of(node.attributes, [&](const Attribute& each) { return each.fixed.property == property; });
}

/// What the paths of an element name.
inline FileKind kind_of_files(Tag tag) { return tag == Tag::Font ? FileKind::Font : FileKind::Picture; }

}  // namespace platen::front
