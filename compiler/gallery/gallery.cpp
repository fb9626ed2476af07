#include "compiler/gallery/gallery.h"

#include <string>

#include "core/embedded.h"

namespace platen {
std::span<const EmbeddedFile> ready_template_files();
}

namespace platen::gallery {
namespace {

/// Parts and messages lie in folders of their own.
bool is_side_file(const EmbeddedFile& file) { return file.name.find('/') != std::string_view::npos; }

ReadyTemplate entry_for(const EmbeddedFile& source) {
  const std::string_view name = source.name.substr(0, source.name.rfind('.'));
  const std::size_t comment = source.bytes.find("<!-- ") + 5;
  ReadyTemplate entry{name, source.bytes.substr(comment, source.bytes.find(" -->") - comment)};
  const auto add = [&](const EmbeddedFile& file) { entry.files.push_back({file.name, file.bytes}); };
  add(source);
  for (const char* ending : {".json", ".csv", ".xlsx", ".ods"}) {
    if (const EmbeddedFile* data = find_embedded(ready_template_files(), std::string(name) + ending)) add(*data);
  }
  for (const EmbeddedFile& file : ready_template_files()) {
    if (is_side_file(file) && source.bytes.find(file.name) != std::string_view::npos) add(file);
  }
  return entry;
}

}  // namespace

std::vector<ReadyTemplate> entries() {
  std::vector<ReadyTemplate> all;
  for (const EmbeddedFile& file : ready_template_files()) {
    if (file.name.ends_with(".xml") && !is_side_file(file)) all.push_back(entry_for(file));
  }
  return all;
}

}  // namespace platen::gallery
