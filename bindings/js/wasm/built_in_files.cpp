// The built-in fonts are files of the package, each loaded when it is first needed.
#include "fonts/built_in_files.h"

#include <map>

#include "bindings/js/wasm/imports.h"

namespace platen::fonts {

std::optional<std::string_view> built_in_file(const std::string& name) {
  static std::map<std::string, std::optional<std::string_view>> loaded;
  if (const auto found = loaded.find(name); found != loaded.end()) return found->second;
  std::size_t size = 0;
  const char* bytes = platen_host_font(name.c_str(), &size);
  return loaded[name] = bytes != nullptr ? std::optional(std::string_view(bytes, size)) : std::nullopt;
}

}  // namespace platen::fonts
