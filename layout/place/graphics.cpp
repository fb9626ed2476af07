// Pictures and symbols, which take the size that suits them within their room.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "layout/place/placer.h"

namespace platen::layout {
namespace {

constexpr int kLeastModule = 2;
constexpr int kLeastBarRows = 8;
constexpr double kUsualBarMillimetres = 10;

int usual_module(const Node& node, const Encoding& encoding, const Head& head) {
  const bool has_bars = encoding.linear() || node.as<Symbol>()->type == Symbology::Pdf417;
  return std::max(head.default_dots(has_bars ? 3 : 6, node.setting->pitch.x_dots_per_mm), kLeastModule);
}

/// As near to square as an impact head's tall dots allow, but never more rows than the room was reckoned for.
int rows_of_module(const Node& node, int module, const Head& head) {
  const Pitch pitch = node.setting->pitch;
  return head.impact ? std::min(to_dots(module * pitch.y_dots_per_mm / pitch.x_dots_per_mm), module) : module;
}

}  // namespace

int Placer::natural_width(const Node& picture) const {
  const PictureFacts& facts = tree_.pictures[picture.item].facts;
  if (Length width = facts.drawn_width; width.is_set()) {
    if (width.unit == Unit::Dots) width.value *= context_.head.default_scale(picture.setting->pitch.x_dots_per_mm);
    return std::max(picture.across().dots(width), 1);
  }
  const int pixels = facts.size.width;
  if (!context_.head.impact || pixels == 0) return pixels;
  return std::max(context_.head.default_dots(pixels, picture.setting->pitch.x_dots_per_mm), 1);
}

Size Placer::place_picture(Node& node, Size room, bool width_is_given) {
  SetPicture& picture = tree_.pictures[node.item];
  const Size pixels = picture.facts.size;
  if (pixels.width == 0) return {};
  const bool sized = width_is_given || room.height != kOpen;
  const Pitch pitch = node.setting->pitch;
  const bool is_dot_for_dot = !sized && !context_.head.impact && !picture.facts.is_drawing();
  const double tallness =
      (is_dot_for_dot ? 1 : pitch.y_dots_per_mm / pitch.x_dots_per_mm) * pixels.height / pixels.width;
  double width = sized ? room.width : std::min(natural_width(node), room.width);
  const int tallest = room.height != kOpen ? room.height : node.headroom;
  width = std::min(width, tallest / tallness);
  if (width <= 0) {
    context_.diagnostics.error(node.block->source,
                               fmt::format("there is no room for this picture on {}", context_.head.name));
    return {};
  }
  picture.size = {to_dots(std::max(width, 1.0)), to_dots(std::clamp<double>(width * tallness, 1, kEndless))};
  if (std::int64_t{picture.size.width} * picture.size.height > limits::kPicturePixels) {
    context_.diagnostics.error(node.block->source,
                               fmt::format("this picture would be {} x {} dots, over the limit of {} million",
                                           picture.size.width, picture.size.height, limits::kPicturePixels / 1'000'000),
                               {"give it a smaller width or height"});
  } else {
    context_.allowance.spend_picture(*node.as<Picture>(), picture.facts.pixels_read(picture.size), picture.size,
                                     node.block->source);
  }
  return picture.size;
}

Widths Placer::symbol_widths(const Node& node) {
  const Symbol& symbol = *node.as<Symbol>();
  const SetSymbol& set = tree_.symbols[node.item];
  const std::int64_t modules = set.encoding.extent().width;
  if (symbol.type == Symbology::MaxiCode) {
    return {bounded(modules), bounded(modules), std::max(bounded(modules), set.caption_text.natural_width)};
  }
  const int height = set.encoding.linear() ? kOpen : node.down().dots(node.style().height);
  int module = height == kOpen ? usual_module(node, set.encoding, context_.head)
                               : height / std::max(set.encoding.extent().height, 1);
  module = symbol.module > 0 ? symbol.module : std::max(module, kLeastModule);
  const std::int64_t fewest =
      symbol.type == Symbology::Pdf417 ? std::min<std::int64_t>(modules, pdf417_width(2)) : modules;
  const int least = bounded(fewest * std::max(symbol.module, kLeastModule));
  return {least, least, std::max(bounded(modules * module), set.caption_text.natural_width)};
}

/// 0, after reporting it, if the symbol does not fit.
int Placer::choose_module(const Node& node, Size room, bool width_is_given) {
  const Symbol& symbol = *node.as<Symbol>();
  Encoding& encoding = tree_.symbols[node.item].encoding;
  if (symbol.type == Symbology::MaxiCode) {
    if (encoding.extent().width <= room.width) return 1;
    context_.diagnostics.error(
        node.block->source,
        fmt::format("a MaxiCode is always {} dots wide, {}", encoding.extent().width, but_there_is(room.width)),
        with_origin({"give it 29 mm of the width"}, *node.block));
    return 0;
  }
  const int smallest = std::max(symbol.module, kLeastModule);
  if (symbol.type == Symbology::Pdf417) narrow_pdf417(symbol, room.width / smallest, encoding);
  const Size extent = encoding.extent();
  const std::string_view what = is_qr(symbol.type) ? "QR code" : "barcode";
  const int fitting = room.width / extent.width;
  if (fitting < smallest) {
    const int needed = bounded(std::int64_t{extent.width} * smallest);
    std::vector<std::string> hints;
    if (fitting >= kLeastModule)
      hints.push_back(fmt::format(R"(module="{}" would make it {} dots)", context_.head.impact ? 2 * fitting : fitting,
                                  fitting * extent.width));
    if (context_.head.impact) {
      hints.push_back(fmt::format(
          "a module of fewer than {} struck dots could not be scanned; if=\"not printer.impact\" leaves it out here",
          kLeastModule));
    }
    if (std::string advice = advice_for_width(symbol, room.width / smallest); !advice.empty())
      hints.push_back(std::move(advice));
    context_.diagnostics.error(node.block->source,
                               fmt::format("this {} needs {} dots, {}", what, needed, but_there_is(room.width)),
                               with_origin(std::move(hints), *node.block));
    return 0;
  }
  if (symbol.module > 0) return smallest;
  if (!encoding.linear() && room.height != kOpen) return std::clamp(room.height / extent.height, smallest, fitting);
  if (width_is_given) return fitting;
  return std::clamp(std::min(usual_module(node, encoding, context_.head), node.headroom / extent.height), smallest,
                    fitting);
}

Size Placer::place_symbol(Node& node, Size room, bool width_is_given) {
  SetSymbol& set = tree_.symbols[node.item];
  const Encoding& encoding = set.encoding;
  if (encoding.modules.width() == 0) return {};
  const bool captioned = !set.caption.text.empty();
  if (captioned) compositor_.set(set.caption_text, {room.width, kOpen}, Align::Center);
  int caption_height = set.caption_text.height;
  if (room.height != kOpen) room.height = bounded(room.height - caption_height);
  const int module = set.module = choose_module(node, room, width_is_given);
  if (module == 0) return {};

  set.module_rows = rows_of_module(node, module, context_.head);
  const Symbol& symbol = *node.as<Symbol>();
  if (symbol.caption == Caption::Retail) {
    caption_height = kRetailCaptionModules * set.module_rows;
    if (room.height != kOpen) room.height = bounded(room.height - caption_height);
  }
  const Sides quiet = set.quiet_zone();
  Size code{encoding.extent().width * module, bounded(std::int64_t{encoding.extent().height} * set.module_rows)};
  if (encoding.linear()) {
    const int usual = node.down().dots({kUsualBarMillimetres, Unit::Millimetres});
    code.height = room.height != kOpen ? room.height : (set.bar_height != kOpen ? set.bar_height : usual);
    // The digits of an add-on take the top of its bars.
    const bool has_short_bars = symbol.caption == Caption::Retail && encoding.data.text.find('+') != std::string::npos;
    const int lost = has_short_bars ? (kRetailCaptionModules - kRetailGuardModules) * set.module_rows : 0;
    if (code.height - lost < kLeastBarRows) {
      context_.diagnostics.error(
          node.block->source,
          fmt::format("the bars of this barcode would be {} dots tall, too short to scan", bounded(code.height - lost)),
          {fmt::format("give it a height of at least {} dots", kLeastBarRows + lost)});
    }
  }
  const int width = std::clamp(set.caption_text.natural_width, code.width, room.width);
  if (captioned) compositor_.set(set.caption_text, {width, kOpen}, Align::Center);
  const bool above = symbol.caption == Caption::Above;
  set.modules = inset({(width - code.width) / 2, above ? caption_height : 0, code.width, code.height}, quiet);
  // The caption is centred on the bars, whose quiet zones may differ, if it has the room.
  const int offset = (quiet.left - quiet.right) / 2;
  set.caption_area = {set.caption_text.natural_width + 2 * std::abs(offset) <= width ? offset : 0,
                      above ? 0 : code.height, width, caption_height};
  if (symbol.caption == Caption::Retail) place_retail_caption(node, set);
  if (symbol.mark) place_mark(node, set);
  return {width, bounded(code.height + caption_height)};
}

}  // namespace platen::layout
