#include "compiler/template/messages_file.h"

#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/template/xml.h"
#include "core/limits.h"

namespace platen::front {
namespace {

using Section = Messages::Section;

void check_attributes(const XmlNode& xml, const std::vector<std::string_view>& known) {
  for (const XmlAttribute& attribute : xml.attributes) {
    if (std::ranges::find(known, attribute.name) != known.end()) continue;
    throw Error(attribute.where, fmt::format("<{}> has no attribute {}", xml.name, quote(attribute.name)),
                {"it takes " + listed(known, "and")});
  }
}

const Passage& name_attribute(const XmlNode& xml) {
  check_attributes(xml, {"name"});
  const XmlAttribute* name = find_attribute(xml, "name");
  if (name == nullptr || trimmed(name->value.text()).empty()) {
    throw Error(xml.where, fmt::format("<{}> needs the attribute 'name'", xml.name));
  }
  return name->value;
}

/// All must be called `name`.
std::vector<const XmlNode*> elements_of(const XmlNode& parent, std::string_view name) {
  std::vector<const XmlNode*> elements;
  for (const XmlNode& child : parent.children) {
    const std::string_view words = trimmed(child.text.text());
    if (child.name == name) {
      elements.push_back(&child);
    } else if (!child.name.empty() || !words.empty()) {
      throw Error(words.empty() ? child.where : child.text.locate(words),
                  fmt::format("<{}> holds only <{}> elements", parent.name, name));
    }
  }
  return elements;
}

Language language_named(const Passage& tag) {
  try {
    return language_of(trimmed(tag.text()));
  } catch (const Fault& fault) {
    throw located(fault, tag.location());
  }
}

bool is_same(const Language& a, const Language& b) {
  return a.is_written_like(b) && a.names_region == b.names_region && a.region == b.region;
}

void check_root(const XmlNode& root) {
  if (root.name != "messages") {
    throw Error(root.where, fmt::format("the root of a messages file is <messages>, not <{}>", root.name));
  }
  const XmlAttribute* version = find_attribute(root, "version");
  if (version != nullptr && Decimal::parse(trimmed(version->value.text())) != Decimal(1)) {
    throw Error(version->value.location(),
                fmt::format("these messages are in version {} of their format, but this Platen knows only version 1",
                            quote(version->value.text())),
                {"a later Platen may read them"});
  }
  check_attributes(root, {"version", "fallback"});
}

Message read_message(const XmlNode& xml) {
  const Passage blank;
  std::vector<const Passage*> lines{&blank};
  for (const XmlNode& child : xml.children) {
    if (child.name.empty()) {
      lines.back() = &child.text;
    } else if (child.name == "br" && child.children.empty()) {
      lines.push_back(&blank);
    } else {
      throw Error(child.where, "a message holds only text and <br/>", {"give its style in the template"});
    }
  }
  return parse_message(lines, xml.where);
}

Section read_section(const XmlNode& xml, Diagnostics& diagnostics) {
  const Passage& tag = name_attribute(xml);
  Section section{std::string(trimmed(tag.text())), language_named(tag)};
  for (const XmlNode* message : elements_of(xml, "message")) {
    const Passage& name = name_attribute(*message);
    // A faulty message keeps its name, so that its uses are not reported as well.
    const auto [entry, is_new] = section.messages.try_emplace(std::string(trimmed(name.text())));
    try {
      if (!is_new) {
        throw Error(name.location(), fmt::format("{} has the message {} twice", section.tag, quote(entry->first)));
      }
      entry->second = read_message(*message);
    } catch (const Error& error) {
      if (diagnostics.error_count() >= Diagnostics::kMost) throw;
      diagnostics.add(error.diagnostic());
    }
  }
  return section;
}

}  // namespace

std::shared_ptr<const Messages> read_messages(const Source& file, Diagnostics& diagnostics) {
  if (const std::string_view start = trimmed(file.bytes); !start.starts_with('<')) {
    throw Error({&file}, "a messages file is XML",
                {R"(as in <messages><locale name="de"><message name="total">Summe</message></locale></messages>)"});
  }
  const XmlNode root = read_xml(file, diagnostics);
  check_root(root);
  std::vector<Section> sections;
  const auto has_section = [&](const Language& language) {
    return std::ranges::any_of(sections, [&](const Section& section) { return is_same(section.language, language); });
  };
  for (const XmlNode* locale : elements_of(root, "locale")) {
    if (sections.size() == limits::kMessageLocales) {
      throw Error(locale->where, fmt::format("there are more locales than the limit of {}", limits::kMessageLocales));
    }
    Section section = read_section(*locale, diagnostics);
    if (has_section(section.language)) {
      throw Error(locale->where, fmt::format("the locale {} is given twice", quote(section.tag)), {"join the two"});
    }
    sections.push_back(std::move(section));
  }
  std::optional<Language> fallback;
  if (const XmlAttribute* tag = find_attribute(root, "fallback")) {
    fallback = language_named(tag->value);
    if (!has_section(*fallback)) {
      throw Error(tag->value.location(),
                  fmt::format("there is no <locale> {} to fall back on", quote(tag->value.text())));
    }
  }
  return std::make_shared<const Messages>(file.name, std::move(sections), std::move(fallback));
}

}  // namespace platen::front
