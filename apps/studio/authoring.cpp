#include "apps/studio/authoring.h"

#include <algorithm>
#include <array>

#include "apps/common/failure.h"
#include "apps/studio/listing.h"
#include "platen/authoring.hpp"
#include "platen/base64.hpp"
#include "platen/editing.hpp"

namespace platen::studio {
namespace {

Json describe_field(const DataField& field) {
  constexpr std::array kKinds{"flag", "text", "number", "date", "picture", "list", "object"};
  Json fields = Json::array();
  for (const DataField& inner : field.fields) fields.push_back(describe_field(inner));
  return {{"name", field.name},
          {"kind", kKinds.at(static_cast<std::size_t>(field.kind))},
          {"optional", field.is_optional},
          {"use", field.use},
          {"example", field.example},
          {"fields", std::move(fields)}};
}

}  // namespace

Json vocabulary() {
  const Vocabulary words = template_vocabulary();
  Json elements{{"!top", words.roots}};
  Json help = Json::object();
  for (const Vocabulary::Element& element : words.elements) {
    Json values = Json::object();
    Json meanings = Json::object();
    for (const Vocabulary::Attribute& attribute : element.attributes) {
      values[std::string(attribute.name)] = attribute.values.empty() ? Json() : Json(attribute.values);
      meanings[std::string(attribute.name)] = attribute.description;
    }
    elements[std::string(element.name)] = {{"attrs", std::move(values)}, {"children", element.children}};
    help[std::string(element.name)] = {{"description", element.description}, {"attrs", std::move(meanings)}};
  }
  Json filters = Json::array();
  for (const Vocabulary::Filter& filter : words.filters) filters.push_back(filter.name);
  return {{"elements", std::move(elements)}, {"filters", std::move(filters)}, {"help", std::move(help)}};
}

Json gallery() {
  Json entries = Json::array();
  for (const ReadyTemplate& entry : ready_templates()) {
    Json files = Json::object();
    Json attached = Json::object();
    for (const BuiltInFile& file : entry.files) {
      const std::string name(file.name);
      if (const FileType* type = type_of(name); type != nullptr && !type->is_text) {
        attached[name] = base64(file.bytes);
      } else {
        files[name] = file.bytes;
      }
    }
    entries.push_back({{"name", entry.name},
                       {"description", entry.description},
                       {"template", entry.source().name},
                       {"data", entry.data().name},
                       {"files", std::move(files)},
                       {"attached", std::move(attached)}});
  }
  return entries;
}

Json wanted_fields(const Template& source, const Data& data) {
  Json fields = Json::array();
  for (const DataField& field : data_fields(source)) {
    const auto gives = [&](const auto& pair) { return pair.first == field.name; };
    const bool is_serial = data.serial.starts_with(field.name + '=');
    if (!is_serial && std::ranges::none_of(data.with, gives) && std::ranges::none_of(data.set, gives))
      fields.push_back(describe_field(field));
  }
  return fields;
}

Json given_fields(const Workspace& workspace, const Data& data) {
  Json fields = Json::array();
  for (const DataField& field : need(record_fields(workspace, data))) fields.push_back(describe_field(field));
  return fields;
}

}  // namespace platen::studio
