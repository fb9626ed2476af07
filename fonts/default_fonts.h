#pragma once

#include <span>
#include <string_view>

/// The built-in font set. fonts/CMakeLists.txt embeds each family's files as <family>-<style>.ttf, or .pcf.
namespace platen::fonts {

inline constexpr std::string_view kMonoFamily = "DejaVuSansMono";
inline constexpr std::string_view kSansFamily = "NotoSans";
inline constexpr std::string_view kEmojiFamily = "Symbola";
/// The 6 x 10 bitmap font of X11's misc-fixed family; see pins.h.
inline constexpr std::string_view kPinFamily = "Fixed6x10";

/// At size 1, `mono` fills the 12 x 24 cell of a printer's font A, and the digits of `sans` are 12 dots wide too.
inline constexpr int kMonoBodyEm = 20;
inline constexpr int kBodyEm = 21;
inline constexpr int kBodyAscent = 22;
inline constexpr int kBodyDescent = 8;
inline constexpr int kCellHeight = 24;
inline constexpr int kCellAscent = 19;

struct FallbackFamily {
  std::string_view name;
  int script = 0;    ///< The UScriptCode that it serves; 0 (Common) for a general font.
  double scale = 1;  ///< Makes it look as large as Noto Sans.
};

/// In the order in which they are tried.
std::span<const FallbackFamily> fallback_families();

/// The built-in family that a template means by `name`; empty if none.
std::string_view built_in_family(std::string_view name);

/// The face of Noto Sans CJK that has the Han forms of the BCP 47 language `lang`.
std::string_view han_family(std::string_view lang);

}  // namespace platen::fonts
