#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/embedded.h"
#include "core/resolver.h"
#include "fonts/face_file.h"

namespace platen::fonts {

class Catalog;

struct LibraryOptions {
  std::vector<std::string> font_dirs;  ///< Searched before the system's folders.
  bool system_fonts = true;
};

/// Finds font files: those built into the program, and those installed in the user's and the system's folders.
/// No folder is looked into until a name or a character needs it. Safe to share between threads.
class Library {
 public:
  Library(Resolver& resolver, LibraryOptions options);
  ~Library();

  /// The built-in files that were opened so far, sorted by name. Installed ones are among the Resolver's inputs.
  std::vector<EmbeddedFile> embedded_used() const;

  /// The built-in face nearest to `style` of a family in default_fonts.h.
  FaceFile embedded(std::string_view family, Style style);
  /// The installed face nearest to `style` of the family called `name`. Case and spaces do not count.
  std::optional<FaceFile> installed(std::string_view name, Style style);
  /// An installed face that has all of `characters`, from the family `preferred` if that has them.
  std::optional<FaceFile> covering(std::u32string_view characters, Style style, std::string_view preferred);
  std::vector<std::string> installed_families();

  bool uses_system_fonts() const { return options_.system_fonts; }

 private:
  std::span<const std::unique_ptr<Catalog>> catalogs();

  Resolver& resolver_;
  LibraryOptions options_;
  mutable std::mutex mutex_;
  std::map<std::string, SourcePtr> embedded_;  ///< The built-in files that have been used.
  std::vector<std::unique_ptr<Catalog>> catalogs_;
};

/// The licences of the built-in fonts, each named for the fonts that it covers.
std::span<const EmbeddedFile> font_licences();

}  // namespace platen::fonts
