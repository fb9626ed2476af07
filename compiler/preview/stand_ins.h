#pragma once

#include <map>
#include <optional>
#include <tuple>

#include "layout/typesetter.h"
#include "targets/verify/virtual_printer.h"

namespace platen::preview {

/// Draws what a printer would draw by itself, its own characters and symbols, with Platen's font and encoders.
/// Places and contents are the printer's; the shapes only resemble its own.
class StandIns {
 public:
  explicit StandIns(fonts::Library& fonts) : fonts_(fonts) {}

  /// Lets a virtual printer measure symbols. The options point to this object, and to `earlier`.
  targets::PrinterOptions printer_options(std::string_view earlier = {});

  /// All that is on the paper.
  Planes draw(const targets::Paper& paper);

 private:
  std::optional<layout::Page> set(layout::Block block, const layout::Head& head);
  const Bitmap& glyph(char32_t character, bool bold, bool pins);
  Bitmap modules(const targets::ResidentSymbol& symbol);

  fonts::Library& fonts_;
  std::optional<layout::Typesetter> typesetter_;
  std::map<std::tuple<char32_t, bool, bool>, Bitmap> glyphs_;
};

}  // namespace platen::preview
