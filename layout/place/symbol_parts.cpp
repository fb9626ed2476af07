// What stands in or among a symbol's modules, and so takes its size from them: a retail caption, and a QR code's mark.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "layout/place/placer.h"
#include "layout/symbol/qr_mark.h"

namespace platen::layout {
namespace {

constexpr int kRetailEmModules = 10;  // Which makes a digit of `sans` about 6 modules wide and 7 tall.
constexpr int kLeastMarkModules = 3;

/// The side, in modules, of the central square that a mark of `dots` touches.
int modules_under(int dots, int module) { return ((dots + module - 1) / module) | 1; }

}  // namespace

const Setting& Placer::retail_setting(const Node& node, int module) {
  const Pitch pitch = node.setting->pitch;
  const auto setting_of = [&](const TextStyle& wanted) -> const Setting& {
    const auto found = std::ranges::find(tree_.digit_styles, wanted);
    const TextStyle& kept = found != tree_.digit_styles.end() ? *found : tree_.digit_styles.emplace_front(wanted);
    return styles_.setting(kept, pitch, node.block->source);
  };
  TextStyle style{.font = "sans",
                  .size = {kRetailEmModules * module / pitch.x_dots_per_mm, Unit::Millimetres},
                  .line_height = {1, Unit::Times}};
  style.letter_spacing = {static_cast<double>(kRetailDigitModules * module - setting_of(style).ch), Unit::Dots};
  return setting_of(style);
}

void Placer::place_retail_caption(const Node& node, SetSymbol& set) {
  set.retail = retail_caption(node.as<Symbol>()->type, set.encoding.data.text, set.encoding.modules.width());
  const Setting& setting = retail_setting(node, set.module);
  const int spacing = to_dots(setting.style->letter_spacing.value);
  set.digits.clear();
  const auto add = [&](const RetailCaption::Digits& digits, int baseline) {
    SetSymbol::Digits& group = set.digits.emplace_back();
    group.paragraph.text = digits.text;
    group.paragraph.spans.push_back({.end = static_cast<std::uint32_t>(digits.text.size()), .style = setting.style});
    group.text = shaper_.shape(group.paragraph, setting, node.block->source);
    compositor_.set(group.text, {group.text.natural_width, kOpen}, Align::Left);
    group.area = {set.modules.x + digits.first * set.module + spacing / 2,
                  baseline - tree_.store.lines[group.text.lines.first].ascent, group.text.natural_width,
                  group.text.height};
  };
  const int rows = set.module_rows;
  for (const RetailCaption::Digits& digits : set.retail.below) {
    add(digits, set.modules.bottom() + kRetailCaptionModules * rows - rows / 2);
  }
  if (!set.retail.add_on.text.empty()) add(set.retail.add_on, set.modules.y + (kRetailCaptionModules - 1) * rows);
}

void Placer::place_mark(const Node& node, SetSymbol& set) {
  constexpr double kSwissShare = 7.0 / 46;
  constexpr int kUsualParts = 5;
  const Symbol& symbol = *node.as<Symbol>();
  const Mark& mark = *symbol.mark;
  const int modules = set.encoding.modules.width();
  const int largest = largest_qr_mark(modules, symbol.level);
  const int wanted =
      mark.picture.file ? ((modules / kUsualParts) | 1) * set.module : to_dots(set.modules.width * kSwissShare);
  const int usual = std::min(wanted, std::max(largest, kLeastMarkModules) * set.module);
  const int width = node.across(set.modules.width).dots(mark.size, usual);
  if (modules_under(width, set.module) > largest) {
    std::vector<std::string> hints;
    if (largest >= kLeastMarkModules) {
      hints.push_back(fmt::format(R"(mark-size="{}%" would fit)", 100 * largest / modules));
    }
    if (symbol.level != 'H') hints.emplace_back(R"(a higher level, up to level="H", leaves room for a larger mark)");
    context_.diagnostics.error(
        node.block->source,
        fmt::format("this QR code would no longer scan safely: its mark covers {0} x {0} modules, and level {1} can "
                    "spare {2} x {2}",
                    modules_under(width, set.module), symbol.level, largest),
        with_origin(std::move(hints), *node.block));
    return;
  }
  // Around a picture, whole modules are cleared.
  const int cleared = mark.picture.file ? modules_under(width, set.module) * set.module : width;
  const int left = (set.modules.width - cleared + 1) / 2;
  const int top = left * set.module_rows / set.module;
  set.mark = inset(set.modules, {top, left, top, left});
  if (!mark.picture.file) return;

  const Size pixels = set.mark_picture.facts.size;
  const double side = std::max(std::min(width, cleared - set.module), 1);
  const double longer = std::max(pixels.width, pixels.height);
  const double tallness = static_cast<double>(set.module_rows) / set.module;
  set.mark_picture.size = {std::max(to_dots(side * pixels.width / longer), 1),
                           std::max(to_dots(side * tallness * pixels.height / longer), 1)};
  context_.allowance.spend_picture(mark.picture, set.mark_picture.facts.pixels_read(set.mark_picture.size),
                                   set.mark_picture.size, node.block->source);
}

}  // namespace platen::layout
