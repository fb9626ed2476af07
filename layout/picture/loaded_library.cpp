#include "layout/picture/loaded_library.h"

#include <dlfcn.h>
#include <fmt/format.h>

#include "core/diagnostics.h"

namespace platen::layout {

LoadedLibrary::LoadedLibrary(const char* file, std::string_view purpose, std::string_view debian_package)
    : handle_(dlopen(file, RTLD_LAZY | RTLD_LOCAL)),
      need_(fmt::format("{} need the library {}", purpose, file)),
      advice_(fmt::format("install it (on Debian, {}), or save the picture as PNG", debian_package)) {
#ifdef __EMSCRIPTEN__
  throw Error({}, fmt::format("{} are left out of Platen for JavaScript", purpose), {"save the picture as PNG"});
#endif
  if (handle_ == nullptr) throw Error({}, need_ + ", which could not be loaded", {advice_});
}

void* LoadedLibrary::address_of(const char* name) const {
  void* address = dlsym(handle_, name);
  if (address == nullptr) throw Error({}, fmt::format("{} in a version that has {}", need_, name), {advice_});
  return address;
}

}  // namespace platen::layout
