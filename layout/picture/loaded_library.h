#pragma once

#include <string>
#include <string_view>

namespace platen::layout {

/// A shared library that is loaded when a file first needs it, and then stays. librsvg brings some fifty others with
/// it, so linking it would slow every start.
class LoadedLibrary {
 public:
  /// `purpose` is such as "SVG pictures". Throws Error, with no location, if it is not installed.
  LoadedLibrary(const char* file, std::string_view purpose, std::string_view debian_package);

  /// A function of it, or of a library that it uses. Throws Error if there is none.
  template <class Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(address_of(name));
  }

 private:
  void* address_of(const char* name) const;

  void* handle_;
  std::string need_, advice_;
};

}  // namespace platen::layout
