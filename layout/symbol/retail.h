#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "layout/page.h"

/// EAN and UPC codes as they stand on goods, after the GS1 General Specifications. Places are in modules from the first
/// bar.
namespace platen::layout {

inline constexpr int kRetailDigitModules = 7;    ///< The width of one digit's bars.
inline constexpr int kRetailCaptionModules = 9;  ///< The height of the digits, with the gap between them and the bars.
inline constexpr int kRetailGuardModules = 5;    ///< How far the guard bars reach down among them.

struct RetailCaption {
  struct Digits {
    std::string text;
    int first = 0;
  };
  struct Stretch {
    int first = 0;
    int end = 0;
  };

  std::vector<Digits> below;
  std::vector<Stretch> long_bars;
  Digits add_on;  ///< They stand above its bars. Empty if there is none.
  Stretch add_on_bars;
};

bool is_retail(Symbology type);

/// `text` has its check digit, and perhaps an add-on after a '+'. `modules` is the width of all the bars.
RetailCaption retail_caption(Symbology type, std::string_view text, int modules);

}  // namespace platen::layout
