#include "compiler/template/template.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/template/advice.h"
#include "compiler/template/data_uri.h"
#include "compiler/template/messages_file.h"
#include "compiler/template/scopes.h"
#include "compiler/template/stored_images.h"
#include "compiler/template/styler.h"
#include "core/limits.h"

namespace platen::front {
namespace {

/// Where the parser stands.
struct Place {
  Scope scope;
  std::string_view parent;  ///< The name of the element that decides `content`.
  Roles content = 0;
  int depth = 0;
  bool conditional = false;  ///< Inside a `for`, an `if` or an <else>.
};

/// Ends the parse, once the reason has been reported.
struct GiveUp : std::exception {};

bool is_for_editors(std::string_view attribute) {
  return attribute == "xmlns" || attribute.starts_with("xmlns:") || attribute.starts_with("xsi:");
}

void check_version(const XmlNode& root) {
  const XmlAttribute* version = find_attribute(root, "version");
  if (version == nullptr || Decimal::parse(trimmed(version->value.text())) == Decimal(1)) return;
  throw Error(version->value.location(),
              fmt::format("this template is in version {} of the language, but this Platen knows only version 1",
                          quote(version->value.text())),
              {"a later Platen may read it"});
}

class TemplateParser {
 public:
  TemplateParser(Resolver& resolver, Diagnostics& diagnostics, Template& result)
      : resolver_(resolver), diagnostics_(diagnostics), result_(result), names_(result) {}

  void parse() {
    attempt([&] {
      const SourcePtr file = resolver_.read(result_.path, FileKind::Template);
      const XmlNode& xml = load(file);
      if (xml.name != "receipt" && xml.name != "label") {
        throw Error(xml.where, fmt::format("the root of a template is <receipt> or <label>, not <{}>", xml.name),
                    {xml.name == "part" ? "a part is used through <include>" : "put <receipt> around it"});
      }
      if (const XmlAttribute* messages = find_attribute(xml, "messages")) load_messages(messages->value);
      open_files_.push_back(file->bytes);
      Place place{.content = kRootRole};
      result_.root = parse_element(xml, *find_element(xml.name), place);
    });
    for (const auto& use : class_uses_) attempt([&] { check_classes(result_, use.first, use.second); });
  }

 private:
  /// Reports what `step` throws, and goes on.
  template <typename Step>
  void attempt(Step step) {
    try {
      step();
    } catch (const Error& error) {
      diagnostics_.add(error.diagnostic());
      if (++error_count_ >= Diagnostics::kMost || size_ > limits::kTemplateBytes) throw GiveUp();
    }
  }

  const XmlNode& load(const SourcePtr& file) {
    if (const auto found = files_.find(file->name); found != files_.end()) return found->second;
    const Source& source = *result_.sources.emplace_back(decode_xml(file));
    XmlNode root = read_xml(source, diagnostics_);
    check_version(root);
    return files_[file->name] = std::move(root);
  }

  void load_messages(const Passage& path) {
    if (has(path.text(), "{{")) {
      throw Error(path.location(), "messages are read before the data, so their path cannot hold {{ }}",
                  {"one file holds all the languages, and the root's locale chooses among them"});
    }
    const SourcePtr file = read_once(std::string(trimmed(path.text())), FileKind::Messages, path.location());
    result_.messages = read_messages(*result_.sources.emplace_back(decode_xml(file)), diagnostics_);
  }

  /// Parts that include each other twice over grow fast, so size counts as it is after includes.
  void charge(Location where, std::size_t bytes) {
    if ((size_ += bytes) <= limits::kTemplateBytes) return;
    throw Error(where, fmt::format("with its includes, the template is larger than the limit of {} MB",
                                   limits::kTemplateBytes / limits::kMegabyte));
  }

  /// A <let> adds its name to `outside`.
  Node parse_element(const XmlNode& xml, const ElementSpec& spec, Place& outside) {
    constexpr std::size_t kLeastElementBytes = limits::kTemplateBytes / limits::kBlocks;
    charge(xml.where, kLeastElementBytes);
    if (outside.depth >= limits::kElementDepth) {
      throw Error(xml.where, fmt::format("elements are nested deeper than the limit of {}", limits::kElementDepth));
    }
    Node node{spec.tag, xml.where};
    Place inside = outside;
    const XmlAttribute* loop = spec.tag != Tag::Let ? find_attribute(xml, "for") : nullptr;
    attempt([&] { names_.parse_control(loop, find_attribute(xml, "if"), node, inside.scope); });
    inside.conditional = outside.conditional || node.loop || node.condition || spec.tag == Tag::Else;
    inside.scope.parent = xml.where;
    ++inside.depth;
    if (spec.content != kSameAsParent) {
      inside.parent = spec.name;
      inside.content = spec.content;
    }
    parse_attributes(xml, spec, node, inside.scope);
    if (spec.tag == Tag::Include) ++inside.scope.include_depth;
    parse_children(xml, node, inside);
    require_attributes(xml, spec);
    if (spec.tag == Tag::Let) {
      names_.parse_let(find_attribute(xml, "name")->value, find_attribute(xml, "value")->value, node, outside.scope);
    }
    if (spec.tag == Tag::Image) check_stored_image(node);
    if (spec.tag == Tag::Style) define_class(find_attribute(xml, "name")->value, node, inside.conditional);
    if (spec.tag == Tag::Include) include(find_attribute(xml, "src")->value, node, outside, inside);
    return node;
  }

  static void require_attributes(const XmlNode& xml, const ElementSpec& spec) {
    for (const AttributeSpec& attribute : spec.attribute_sets.front()) {
      if (!attribute.required || find_attribute(xml, attribute.name) != nullptr) continue;
      throw Error(xml.where, fmt::format("<{}> needs the attribute '{}'", spec.name, attribute.name),
                  {fmt::format("{}: {}", attribute.name, attribute.description)});
    }
  }

  void parse_attributes(const XmlNode& xml, const ElementSpec& spec, Node& node, Scope& scope) {
    const Scope before_copies = scope;
    if (spec.role == kRootRole && find_attribute(xml, "copies") != nullptr) {
      node.binding = names_.define("copy", xml.where, scope);
    }
    if (spec.implied_value != 0) node.attributes.push_back({.fixed = {spec.implied_property, spec.implied_value}});
    for (const XmlAttribute& written : xml.attributes) {
      attempt([&] {
        charge(written.where, written.name.size() + written.value.text().size());
        const AttributeSpec* attribute = spec.find_attribute(written.name);
        if (attribute == nullptr && spec.role == kRootRole && is_for_editors(written.name)) return;
        if (attribute == nullptr) throw unknown_attribute(spec, written.name, written.where);
        if (attribute->kind == ValueKind::Code || (spec.tag == Tag::Include && attribute->kind == ValueKind::Path))
          return;
        const bool is_copies = attribute->property == Property::Copies;
        node.attributes.push_back(
            parse_attribute(written.value, *attribute, spec.tag, is_copies ? before_copies : scope));
      });
    }
    // A side beats the shorthand, in whichever order they are written.
    std::ranges::stable_sort(node.attributes, {}, [](const Attribute& each) { return each.fixed.property; });
  }

  Attribute parse_attribute(const Passage& value, const AttributeSpec& spec, Tag tag, const Scope& scope) {
    Attribute attribute{&spec, value.location(), {spec.property}};
    if (has(value.text(), "{{")) {
      attribute.computed = names_.parse_text(value, scope);
      return attribute;
    }
    try {
      attribute.fixed = parse_setting(spec, value.text());
      const std::string& text = attribute.fixed.text;
      if (names_file(spec, attribute.fixed)) {
        refuse_false_path(text);
        attribute.fixed.file =
            is_data_uri(text) ? read_data_uri(text) : read_once(text, kind_of_files(tag), attribute.where);
      }
      if (spec.property == Property::Class) class_uses_.emplace_back(text, attribute.where);
    } catch (const Fault& fault) {
      throw located(fault, attribute.where);
    }
    return attribute;
  }

  /// The resolver's cache is bounded, so it alone would let a large file be held many times over.
  SourcePtr read_once(const std::string& path, FileKind kind, Location where) {
    SourcePtr& file = linked_[{where.source, path}];
    if (!file) file = resolver_.read_linked(path, kind, where);
    return file;
  }

  void parse_children(const XmlNode& xml, Node& node, Place& place) {
    const XmlNode* previous = nullptr;  // The last that is more than white space.
    for (const XmlNode& child : xml.children) {
      attempt([&] {
        if (child.name.empty()) return parse_characters(child.text, node, place);
        const ElementSpec* spec = find_element(child.name);
        if (spec == nullptr) throw unknown_element(child.name, child.where);
        if ((spec->role & place.content) == 0) {
          throw misplaced("<" + child.name + ">", spec->role, place.parent, place.content, child.where);
        }
        if (spec->tag == Tag::Else) attach_else(child, previous, node.children);
        node.children.push_back(parse_element(child, *spec, place));
      });
      if (!child.name.empty() || !trimmed(child.text.text()).empty()) previous = &child;
    }
  }

  void parse_characters(const Passage& text, Node& parent, const Place& place) {
    charge(text.location(), text.text().size());
    if ((place.content & kCharactersRole) != 0) {
      parent.children.push_back(
          {.tag = Tag::Characters, .where = text.location(), .text = names_.parse_text(text, place.scope)});
    } else if (const std::string_view words = trimmed(text.text()); !words.empty()) {
      throw misplaced("text", kCharactersRole, place.parent, place.content, text.locate(words));
    }
  }

  static void attach_else(const XmlNode& xml, const XmlNode* previous, std::vector<Node>& siblings) {
    if (previous == nullptr ||
        (find_attribute(*previous, "if") == nullptr && find_attribute(*previous, "for") == nullptr)) {
      throw Error(xml.where, "<else> must follow an element that has 'if' or 'for'",
                  {"it stands after that element's end, not inside it"});
    }
    if (!siblings.empty() && siblings.back().tag == Tag::Characters) siblings.pop_back();
    if (!siblings.empty() && siblings.back().loop) siblings.back().loop->has_else = true;
  }

  /// A style that is the same for every record moves into the template, and may then be used before it stands.
  void define_class(const Passage& name, Node& node, bool conditional) {
    const std::string_view word = trimmed(name.text());
    if (words_of(word).size() != 1 || has(word, "{{")) throw Error(name.location(), "the name of a style is one word");
    std::vector<Setting>& settings = result_.classes[std::string(word)];
    if (conditional || !std::ranges::all_of(node.attributes, &Attribute::is_fixed)) {
      node.text.pieces.push_back({{.literal = Value::text(word)}});
      return;
    }
    for (Attribute& attribute : node.attributes) {
      std::erase_if(settings, [&](const Setting& old) { return old.property == attribute.fixed.property; });
      settings.push_back(std::move(attribute.fixed));
    }
    node = {};
  }

  void include(const Passage& path, Node& node, const Place& outside, Place inside) {
    if (has(path.text(), "{{")) {
      throw Error(path.location(), "a part is read before the data, so its path cannot hold {{ }}",
                  {"choose between parts with 'if' and <else>"});
    }
    const SourcePtr file = read_once(std::string(trimmed(path.text())), FileKind::Template, path.location());
    const XmlNode& xml = load(file);
    // Files are told apart by their bytes, since one file has many paths.
    if (std::ranges::find(open_files_, file->bytes) != open_files_.end()) {
      throw Error(path.location(), fmt::format("{} includes itself, in a cycle", quote(file->name)));
    }
    if (xml.name != "part") {
      throw Error(path.location(), fmt::format("the root of an included file is <part>, not <{}>", xml.name));
    }
    inside.parent = outside.parent;
    inside.content = outside.content;
    ++inside.scope.include_depth;
    open_files_.push_back(file->bytes);
    attempt([&] { node.children.push_back(parse_element(xml, *find_element(xml.name), inside)); });
    open_files_.pop_back();
  }

  Resolver& resolver_;
  Diagnostics& diagnostics_;
  Template& result_;
  NameParser names_;
  std::map<std::string, XmlNode> files_;
  std::map<std::pair<const Source*, std::string>, SourcePtr> linked_;
  std::vector<std::string_view> open_files_;
  std::vector<std::pair<std::string, Location>> class_uses_;
  std::size_t size_ = 0;
  std::size_t error_count_ = 0;
};

}  // namespace

std::shared_ptr<const Template> load_template(Resolver& resolver, const std::string& path, Diagnostics& diagnostics) {
  const std::size_t earlier_errors = diagnostics.error_count();
  auto result = std::make_shared<Template>();
  result->path = path;
  try {
    TemplateParser(resolver, diagnostics, *result).parse();
  } catch (const GiveUp&) {
    return nullptr;
  }
  return diagnostics.error_count() == earlier_errors ? result : nullptr;
}

}  // namespace platen::front
