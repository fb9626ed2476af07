#include "platen/authoring.hpp"

#include "compiler/gallery/gallery.h"
#include "compiler/template/completion.h"
#include "compiler/template/xml.h"
#include "compiler/template/xsd.h"
#include "core/suggest.h"
#include "fonts/library.h"

namespace platen {

std::vector<ReadyTemplate> ready_templates() { return gallery::entries(); }

Vocabulary template_vocabulary() { return front::describe_vocabulary(); }

std::string template_schema() { return front::write_xsd(); }

std::optional<std::string> root_element(std::string_view file) {
  try {
    Diagnostics lesser_faults;
    return front::read_xml(*front::decode_xml(make_source("", std::string(file))), lesser_faults).name;
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::vector<BuiltInFile> font_licences() {
  std::vector<BuiltInFile> licences;
  for (const EmbeddedFile& file : fonts::font_licences()) licences.push_back({file.name, file.bytes});
  return licences;
}

std::optional<std::string> suggest_name(std::string_view word, const std::vector<std::string_view>& names) {
  return nearest(word, names);
}

}  // namespace platen
