#include "fonts/built_in_files.h"

#include "core/embedded.h"

namespace platen {
std::span<const EmbeddedFile> embedded_fonts();
}  // namespace platen

namespace platen::fonts {

std::optional<std::string_view> built_in_file(const std::string& name) {
  const EmbeddedFile* file = find_embedded(embedded_fonts(), name);
  return file != nullptr ? std::optional(file->bytes) : std::nullopt;
}

}  // namespace platen::fonts
