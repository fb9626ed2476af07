#include "tests/api/templates/scanners.h"

#include <zbar.h>
// After ZBar, since ZXing has macros with the names of its classes.
#define ZX_USE_UTF8
#include <ZXing/ReadBarcode.h>

#include <map>
#include <vector>

namespace platen::test {
namespace {

#if __has_include(<ZXing/ReaderOptions.h>)
using ZXing::ReaderOptions;
ReaderOptions plain_text() { return ReaderOptions().setTextMode(ZXing::TextMode::Plain); }
#else
using ReaderOptions = ZXing::DecodeHints;
ReaderOptions plain_text() { return {}; }
#endif

struct Pixels {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> shades;
};

/// The ink, with blank paper all round.
Pixels pixels_of(const Bitmap& paper) {
  constexpr int kEdge = 40;
  const Bitmap dots = paper.cropped(paper.ink_bounds());
  Pixels pixels{dots.width() + 2 * kEdge, dots.height() + 2 * kEdge};
  pixels.shades.assign(static_cast<std::size_t>(pixels.width) * pixels.height, 255);
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) {
      if (dots.get(x, y)) pixels.shades[(y + kEdge) * pixels.width + x + kEdge] = 0;
    }
  }
  return pixels;
}

struct Names {
  ZXing::BarcodeFormats zxing;
  std::vector<zbar::zbar_symbol_type_t> zbar;
};

const Names& names_of(std::string_view type) {
  using Format = ZXing::BarcodeFormat;
  static const std::map<std::string_view, Names> kNames{
      {"code128", {Format::Code128, {zbar::ZBAR_CODE128}}},
      {"gs1-128", {Format::Code128, {zbar::ZBAR_CODE128}}},
      {"ean13", {Format::EAN13, {zbar::ZBAR_EAN13}}},
      {"ean8", {Format::EAN8, {zbar::ZBAR_EAN8}}},
      {"upca", {Format::UPCA, {zbar::ZBAR_EAN13, zbar::ZBAR_UPCA}}},
      {"upce", {Format::UPCE, {zbar::ZBAR_UPCE}}},
      {"code39", {Format::Code39, {zbar::ZBAR_CODE39}}},
      {"code93", {Format::Code93, {zbar::ZBAR_CODE93}}},
      {"itf", {Format::ITF, {zbar::ZBAR_I25}}},
      {"codabar", {Format::Codabar, {zbar::ZBAR_CODABAR}}},
      {"databar", {Format::DataBar | Format::DataBarExpanded, {zbar::ZBAR_DATABAR, zbar::ZBAR_DATABAR_EXP}}},
      {"pdf417", {Format::PDF417}},
      {"datamatrix", {Format::DataMatrix}},
      {"gs1-datamatrix", {Format::DataMatrix}},
      {"aztec", {Format::Aztec}},
      {"gs1-qr", {Format::QRCode, {zbar::ZBAR_QRCODE}}},
      {"maxicode", {Format::MaxiCode}},
      {"ean2", {Format::EAN13, {zbar::ZBAR_EAN2}}},
      {"ean5", {Format::EAN13, {zbar::ZBAR_EAN5}}},
      {"qr", {Format::QRCode, {zbar::ZBAR_QRCODE}}}};
  return kNames.at(type);
}

}  // namespace

Scan scan_with_zxing(const Bitmap& paper, std::string_view type) {
  const Pixels pixels = pixels_of(paper);
  const ZXing::Result result =
      ZXing::ReadBarcode({pixels.shades.data(), pixels.width, pixels.height, ZXing::ImageFormat::Lum},
                         plain_text().setFormats(names_of(type).zxing).setTryHarder(true));
  return {result.text(), {result.bytes().begin(), result.bytes().end()}, result.hasECI()};
}

std::optional<std::string> scan_with_zbar(const Bitmap& paper, std::string_view type) {
  if (names_of(type).zbar.empty()) return std::nullopt;
  zbar::ImageScanner scanner;
  scanner.set_config(zbar::ZBAR_NONE, zbar::ZBAR_CFG_ENABLE, 0);
  for (const zbar::zbar_symbol_type_t kind : names_of(type).zbar) scanner.set_config(kind, zbar::ZBAR_CFG_ENABLE, 1);
  const Pixels pixels = pixels_of(paper);
  zbar::Image image(pixels.width, pixels.height, "Y800", pixels.shades.data(), pixels.shades.size());
  return scanner.scan(image) > 0 ? image.symbol_begin()->get_data() : "";
}

}  // namespace platen::test
