#include "compiler/template/xml.h"

#include <fmt/format.h>

#include <pugixml.hpp>
#include <set>

#include "compiler/data/ascii.h"
#include "compiler/data/entities.h"
#include "compiler/data/wording.h"
#include "core/limits.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

/// pugixml is told to change nothing, so that its pointers into the buffer are places in the source.
constexpr unsigned kParseOptions =
    pugi::parse_cdata | pugi::parse_comments | pugi::parse_ws_pcdata | pugi::parse_fragment;
constexpr std::string_view kLessThanHint = "write &lt; for the sign; in an expression, 'lt' and 'le' compare";

enum class TextKind : std::uint8_t { Content, Cdata, Attribute };

class XmlReader {
 public:
  XmlReader(const Source& source, Diagnostics& diagnostics)
      : source_(source), diagnostics_(diagnostics), buffer_(source.bytes) {}

  XmlNode read() {
    pugi::xml_document document;
    // With its terminator, which pugixml would otherwise write over the last character.
    const pugi::xml_parse_result result =
        document.load_buffer_inplace(buffer_.data(), buffer_.size() + 1, kParseOptions, pugi::encoding_utf8);
    if (!result) throw syntax_error(result, document);
    XmlNode top;
    read_children(document, top, 0);
    return only_root(std::move(top.children));
  }

 private:
  XmlNode only_root(std::vector<XmlNode> nodes) const {
    for (const XmlNode& node : nodes) {
      const std::string_view text = trimmed(node.text.text());
      if (text.empty()) continue;
      throw Error(node.text.locate(text), "text cannot stand outside the root element",
                  {"a template is XML that starts with <receipt> or <label>"});
    }
    std::erase_if(nodes, [](const XmlNode& node) { return node.name.empty(); });
    if (nodes.empty()) throw Error({&source_}, "the template is empty", {"it starts with <receipt> or <label>"});
    if (nodes.size() > 1) {
      throw Error(nodes[1].where, "a file has only one root element",
                  {"use for=\"…\" on the root or <cut/> inside it"});
    }
    return std::move(nodes.front());
  }

  void read_children(pugi::xml_node parent, XmlNode& into, int depth) {
    for (const pugi::xml_node child : parent.children()) {
      const std::string_view value = child.value();
      if (child.type() == pugi::node_element) {
        into.children.push_back(read_element(child, depth + 1));
      } else if (child.type() == pugi::node_comment) {
        forbid(value, "--", "'--' cannot stand inside an XML comment", "write one hyphen, or = signs");
      } else if (!value.empty()) {
        if (into.children.empty() || !into.children.back().name.empty()) {
          into.children.push_back({.where = locate(value), .text = Passage(locate(value))});
        }
        read_text(value, child.type() == pugi::node_cdata ? TextKind::Cdata : TextKind::Content,
                  into.children.back().text);
      }
    }
  }

  XmlNode read_element(pugi::xml_node element, int depth) {
    const std::string_view name = element.name();
    XmlNode node{std::string(name), locate({name.data() - 1, name.size() + 1})};
    if (depth > limits::kElementDepth) {
      throw Error(node.where, fmt::format("elements are nested deeper than the limit of {}", limits::kElementDepth));
    }
    std::set<std::string_view> seen;
    count(node.where);
    for (const pugi::xml_attribute attribute : element.attributes()) {
      const std::string_view key = attribute.name();
      const std::string_view value = attribute.value();
      count(node.where);
      if (!seen.insert(key).second) report(key, fmt::format("the attribute {} is given twice", quote(key)), "keep one");
      node.attributes.push_back({std::string(key), locate(key), Passage(locate(value))});
      read_text(value, TextKind::Attribute, node.attributes.back().value);
    }
    read_children(element, node, depth);
    return node;
  }

  void count(Location where) {
    if (++count_ <= limits::kBlocks) return;
    throw Error(where,
                fmt::format("the template has more elements and attributes than the limit of {}", limits::kBlocks));
  }

  void read_text(std::string_view raw, TextKind kind, Passage& into) {
    if (kind == TextKind::Attribute) forbid(raw, "<", "XML forbids '<' in an attribute", kLessThanHint);
    if (kind == TextKind::Content) forbid(raw, "]]>", "XML forbids ']]>' in text", "write ]]&gt;");
    const std::string_view special = kind == TextKind::Attribute ? "&\n\t" : kind == TextKind::Content ? "&" : "";
    while (!raw.empty()) {
      const std::size_t from = offset_of(raw);
      const std::string_view plain = raw.substr(0, raw.find_first_of(special));
      raw.remove_prefix(plain.size());
      const std::string piece = !plain.empty() ? std::string(plain) : take_special(raw);
      into.append(piece, from, offset_of(raw));
    }
  }

  /// An entity, or white space in an attribute, which XML reads as a space.
  std::string take_special(std::string_view& raw) {
    const std::string_view start = raw;
    raw.remove_prefix(1);
    if (start.front() != '&') return " ";
    const std::string_view name = take_while(raw, [](char c) { return is_letter(c) || is_digit(c) || c == '#'; });
    std::string text;
    if (name.empty() || !take(raw, ';')) {
      report(start.substr(0, 1), "XML forbids a bare '&'", "write &amp; for the sign; in an expression, write 'and'");
    } else if (const std::optional<char32_t> character = character_of_entity(name)) {
      utf8::append(text, *character);
    } else {
      const std::string_view whole = start.substr(0, name.size() + 2);
      report(
          whole,
          name.front() == '#' ? quote(whole) + " is not a character that XML allows" : "unknown entity " + quote(whole),
          "type the character itself, or give its number, as in &#x20AC;");
    }
    return text;
  }

  void forbid(std::string_view raw, std::string_view part, std::string message, std::string_view hint) {
    if (has(raw, part)) report(raw.substr(raw.find(part), part.size()), std::move(message), hint);
  }

  void report(std::string_view part, std::string message, std::string_view hint) {
    const Error error(locate(part), std::move(message), {std::string(hint)});
    if (diagnostics_.error_count() >= Diagnostics::kMost) throw Error(error);
    diagnostics_.add(error.diagnostic());
  }

  /// The element that was open at `offset`: the last one read, or as many above it as were closed since.
  pugi::xml_node open_element(pugi::xml_node last, std::size_t offset) const {
    while (last.last_child()) last = last.last_child();
    const bool is_element = last.type() == pugi::node_element;
    const std::size_t start =
        is_element ? offset_of(last.name()) : offset_of(last.value()) + std::string_view(last.value()).size();
    std::string_view since = source_.bytes.substr(0, offset).substr(std::min(start, offset));
    if (!is_element) last = last.parent();
    for (; !since.empty(); since.remove_prefix(1)) {
      if (since.starts_with("</") || since.starts_with("/>")) last = last.parent();
    }
    return last;
  }

  Error mismatch_error(std::size_t offset, pugi::xml_node document) const {
    const std::string_view text = source_.bytes;
    const bool at_end = offset + 1 >= text.size();
    const std::size_t tag = at_end ? text.size() : std::min(text.rfind("</", offset), offset);
    const std::string_view name = open_element(document, tag).name();
    const Location closing{&source_, static_cast<std::uint32_t>(tag),
                           static_cast<std::uint32_t>(text.find('>', tag) + 1 - tag)};
    if (name.empty()) return {closing, "this tag closes nothing"};
    const std::string advice = fmt::format("close it with </{0}>, or write <{0}/> if it is empty", name);
    if (at_end)
      return {locate({name.data() - 1, name.size() + 1}), fmt::format("<{}> is never closed", name), {advice}};
    return {closing,
            fmt::format("this tag does not close <{}>, opened on line {}", name, diagnose(locate(name), "").line),
            {advice}};
  }

  Error syntax_error(const pugi::xml_parse_result& result, pugi::xml_node document) const {
    const auto offset = std::min<std::uint32_t>(result.offset, source_.bytes.size());
    const Location where{&source_, offset, 1};
    switch (result.status) {
      case pugi::status_end_element_mismatch: return mismatch_error(offset, document);
      case pugi::status_unrecognized_tag:
        return {{&source_, offset - std::min(offset, 1U), 1}, "this '<' starts no tag", {std::string(kLessThanHint)}};
      case pugi::status_bad_attribute:
        return {where, "this attribute is not well-formed XML", {"each has a value in straight quotes: bold=\"true\""}};
      case pugi::status_bad_start_element:
        return {where,
                "this tag is not well-formed XML",
                {"it is written <name attribute=\"value\">", std::string(kLessThanHint)}};
      default: return {where, "this is not well-formed XML: " + lowered(result.description())};
    }
  }

  std::size_t offset_of(std::string_view part) const { return part.data() - buffer_.data(); }
  Location locate(std::string_view part) const {
    return {&source_, static_cast<std::uint32_t>(offset_of(part)), static_cast<std::uint32_t>(part.size())};
  }

  const Source& source_;
  Diagnostics& diagnostics_;
  std::string buffer_;
  std::int64_t count_ = 0;
};

}  // namespace

const XmlAttribute* find_attribute(const XmlNode& xml, std::string_view name) {
  const auto found = std::ranges::find(xml.attributes, name, &XmlAttribute::name);
  return found != xml.attributes.end() ? &*found : nullptr;
}

XmlNode read_xml(const Source& source, Diagnostics& diagnostics) { return XmlReader(source, diagnostics).read(); }

}  // namespace platen::front
