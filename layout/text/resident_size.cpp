#include "layout/text/resident_size.h"

#include <algorithm>
#include <cmath>

#include "fonts/default_fonts.h"
#include "layout/lengths.h"

namespace platen::layout {
namespace {

constexpr int kDigit = 12;  // The width of a digit at size 1.
constexpr ResidentSize kSmall{1, 1, true};

bool has_small_font(const ResidentFont& font) { return font.small_cell.width > 0; }

/// The size as a multiple of the body size.
double times_of(const TextStyle& style, const Head& head, double dots_per_mm) {
  if (style.size.unit == Unit::Times) return style.size.value;
  return Ruler{dots_per_mm}.exact(style.size, 0) / head.default_scale(dots_per_mm) /
         (style.font == "mono" ? fonts::kMonoBodyEm : fonts::kBodyEm);
}

int whole(double scale, int least, const ResidentFont& font) {
  return scale >= least ? static_cast<int>(std::min<double>(scale, font.largest_scale)) : least;
}

}  // namespace

double digit_width(const TextStyle& style, const Head& head) {
  const double times = times_of(style, head, head.pitch.x_dots_per_mm) * head.default_scale(head.pitch.x_dots_per_mm);
  const Ruler ruler{head.pitch.x_dots_per_mm, bounded(std::llround(times * kDigit)),
                    bounded(std::llround(times * fonts::kMonoBodyEm))};
  return times * kDigit + ruler.exact(style.letter_spacing, 0);
}

ResidentSize matching_size(const TextStyle& style, const ResidentFont& font) {
  if (style.italic || !style.features.empty() || style.shift != Shift::None || style.size.unit != Unit::Times)
    return {};
  const double times = style.size.value;
  if (times >= 1 && times == std::floor(times) && times <= font.largest_scale) {
    const auto scale = static_cast<int>(times);
    if (style.letter_spacing.value == 0) return {scale, scale};
    const bool doubled = style.letter_spacing == Length{1, Unit::Ch} && 2 * scale <= font.largest_scale;
    return doubled ? ResidentSize{2 * scale, scale} : ResidentSize{};
  }
  if (style.letter_spacing.value != 0) return {};
  if (times >= 0.7 && times <= 0.85 && has_small_font(font)) return kSmall;
  return times >= 1.5 && times <= 1.6 && font.largest_scale >= 2 ? ResidentSize{1, 2} : ResidentSize{};
}

ResidentSize nearest_size(const TextStyle& style, const Head& head) {
  const ResidentFont& font = *head.resident;
  const double width = digit_width(style, head);
  const double times = times_of(style, head, head.pitch.y_dots_per_mm);
  if (has_small_font(font) && times < 1 && 2 * width < font.small_cell.width + kDigit) return kSmall;
  return {whole(width / font.cell.width + 1.0 / 3, 1, font), whole(times + 0.5, 1, font)};
}

ResidentSize size_within(const TextStyle& style, const Head& head) {
  const ResidentFont& font = *head.resident;
  const double width = digit_width(style, head);
  const double times = times_of(style, head, head.pitch.y_dots_per_mm);
  const ResidentSize size{whole(width / font.cell.width, 0, font), whole(times, 0, font)};
  if (size.across > 0 && size.down > 0) return size;
  const bool fits = width >= font.small_cell.width && times * font.cell.height >= font.small_cell.height;
  return has_small_font(font) && fits ? kSmall : ResidentSize{};
}

}  // namespace platen::layout
