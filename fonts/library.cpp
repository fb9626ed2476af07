#include "fonts/library.h"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "core/disk.h"
#include "fonts/built_in_files.h"
#include "fonts/catalog.h"
#include "fonts/default_fonts.h"

namespace platen {
std::span<const EmbeddedFile> embedded_font_licences();
}  // namespace platen

namespace platen::fonts {
namespace {

std::string_view style_name(Style style) {
  if (style.bold) return style.italic ? "BoldItalic" : "Bold";
  return style.italic ? "Italic" : "Regular";
}

}  // namespace

Library::Library(Resolver& resolver, LibraryOptions options) : resolver_(resolver), options_(std::move(options)) {}

Library::~Library() = default;

std::vector<EmbeddedFile> Library::embedded_used() const {
  const std::lock_guard lock(mutex_);
  std::vector<EmbeddedFile> used;
  used.reserve(embedded_.size());
  for (const auto& [name, source] : embedded_) used.push_back({name, source->bytes});
  return used;
}

FaceFile Library::embedded(std::string_view family, Style style) {
  const std::lock_guard lock(mutex_);
  const std::string_view format = family == kPinFamily ? "pcf" : "ttf";
  for (const Style offer : {style, Style{.bold = style.bold}, Style{}}) {
    const std::string name = fmt::format("{}-{}.{}", family, style_name(offer), format);
    const std::optional<std::string_view> bytes = built_in_file(name);
    if (!bytes) continue;
    SourcePtr& source = embedded_[name];
    if (!source) source = std::make_shared<const Source>(Source{name, *bytes});
    return {source, 0, offer};
  }
  throw std::logic_error(fmt::format("the font {} is not embedded", family));
}

std::span<const std::unique_ptr<Catalog>> Library::catalogs() {
  if (catalogs_.empty()) {
    catalogs_.push_back(std::make_unique<Catalog>(resolver_, options_.font_dirs));
    if (options_.system_fonts) catalogs_.push_back(std::make_unique<Catalog>(resolver_, system_font_folders()));
  }
  return catalogs_;
}

std::optional<FaceFile> Library::installed(std::string_view name, Style style) {
  const std::lock_guard lock(mutex_);
  for (const auto& catalog : catalogs()) {
    if (auto face = catalog->named(name, style)) return face;
  }
  return std::nullopt;
}

std::optional<FaceFile> Library::covering(std::u32string_view characters, Style style, std::string_view preferred) {
  const std::lock_guard lock(mutex_);
  for (const auto& catalog : catalogs()) {
    if (auto face = catalog->covering(characters, style, preferred)) return face;
  }
  return std::nullopt;
}

std::vector<std::string> Library::installed_families() {
  const std::lock_guard lock(mutex_);
  std::vector<std::string> names;
  for (const auto& catalog : catalogs()) catalog->list_families(names);
  std::ranges::sort(names);
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

std::span<const EmbeddedFile> font_licences() { return embedded_font_licences(); }

}  // namespace platen::fonts
