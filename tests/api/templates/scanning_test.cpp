// Symbols go from XML to bytes to paper, and ZXing, which shares no code with the encoder, reads them back.

#define ZX_USE_UTF8
#include <ZXing/ReadBarcode.h>
#include <fmt/format.h>

#include <algorithm>

#include "compiler/template/vocabulary.h"
#include "tests/api/templates/printed.h"
#include "tests/support/catch.h"

using namespace platen;
using Format = ZXing::BarcodeFormat;
#if __has_include(<ZXing/ReaderOptions.h>)
using ZXing::ReaderOptions;
#else
using ReaderOptions = ZXing::DecodeHints;
#endif
using test::printed;
using test::receipt;

namespace {

/// One prints with tiles, the other is a clone that has only raster bands.
const std::vector<std::string> kWideModels{"epson-tm-t20iii", "generic-80"};
const std::vector<std::string> kModels{"epson-tm-t20iii", "epson-tm-t88v", "generic-58", "custom-plus-ii"};

/// The symbol of that format on the paper, which has a blank edge beyond the head.
ZXing::Result scan(const Bitmap& dots, Format format) {
  constexpr int kEdge = 16;
  constexpr std::uint8_t kWhite = 255;
  const int width = dots.width() + 2 * kEdge;
  const int height = dots.height() + 2 * kEdge;
  std::vector<std::uint8_t> pixels(static_cast<std::size_t>(width) * height, kWhite);
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) pixels[(y + kEdge) * width + x + kEdge] = dots.get(x, y) ? 0 : kWhite;
  }
  return ZXing::ReadBarcode({pixels.data(), width, height, ZXing::ImageFormat::Lum},
                            ReaderOptions().setFormats(format).setTryHarder(true).setTryRotate(true));
}

std::string bytes_of(const ZXing::Result& result) { return {result.bytes().begin(), result.bytes().end()}; }

struct Sample {
  std::string type;
  std::string data;
  Format format = Format::None;
  std::string read;        ///< With the check digit; '|' is the GS1 separator.
  std::string identifier;  ///< Of ISO/IEC 15424, where it tells GS1 data from plain.
  std::string read_later;  ///< How ZXing 2.3 spells the same content, where it differs.
};

const std::string kFields = "(01)02000000000015(10)LOT7(17)271231";
const std::string kFieldsRead = "010200000000001510LOT7|17271231";

const std::vector<Sample> kSamples{
    {"code128", "Order 160401", Format::Code128, "Order 160401", "]C0"},
    {"gs1-128", kFields, Format::Code128, kFieldsRead, "]C1"},
    {"ean13", "200000000012", Format::EAN13, "2000000000121"},
    {"ean8", "2000001", Format::EAN8, "20000011"},
    {"upca", "03600029145", Format::UPCA, "036000291452"},
    {"upce", "425261", Format::UPCE, "04252614"},
    {"code39", "BIN-42 A", Format::Code39, "BIN-42 A"},
    {"code93", "BIN-42/7", Format::Code93, "BIN-42/7"},
    {"itf", "0200000000001", Format::ITF, "02000000000015"},
    {"codabar", "A40156-7B", Format::Codabar, "40156-7", "", "A40156-7B"},
    {"databar", "0200000000001", Format::DataBar, "02000000000015", "", "0102000000000015"},
    {"databar", "(01)02000000000015(10)LOT7", Format::DataBarExpanded, "(01)02000000000015(10)LOT7", "",
     "010200000000001510LOT7"},
    {"pdf417", "Boarding pass 0042, seat 17C", Format::PDF417, "Boarding pass 0042, seat 17C"},
    {"datamatrix", "Cream 0042", Format::DataMatrix, "Cream 0042", "]d1"},
    {"gs1-datamatrix", kFields, Format::DataMatrix, kFieldsRead, "]d2"},
    {"aztec", "Ticket 0042", Format::Aztec, "Ticket 0042"},
    {"gs1-qr", kFields, Format::QRCode, kFieldsRead, "]Q3"},
    {"maxicode", "Parcel 0042", Format::MaxiCode, "Parcel 0042"},
    {"qr", "https://example.com/r/42?q=抹茶", Format::QRCode, "https://example.com/r/42?q=抹茶"},
};

std::string element_for(const Sample& sample, int degrees) {
  return fmt::format(R"(<{0} {1} rotate="{2}" align="center">{3}</{0}>)", sample.type == "qr" ? "qr" : "barcode",
                     sample.type == "qr" ? "" : "type='" + sample.type + "'", degrees, sample.data);
}

}  // namespace

TEST_CASE("every type of symbol scans from the paper, whichever way it is turned") {
  const std::string model = GENERATE(from_range(kWideModels));
  const int degrees = GENERATE(0, 90, 180, 270);
  for (const Sample& sample : kSamples) {
    CAPTURE(model, degrees, sample.type);
    // Turned back, since ZXing looks for some types in one direction only. A mirrored or torn symbol still fails.
    const Bitmap paper =
        printed(receipt(element_for(sample, degrees)), model).dots.black().rotated((360 - degrees) % 360);
    const ZXing::Result result = scan(paper.cropped(paper.ink_bounds()), sample.format);
    std::string expected = sample.read;
    std::ranges::replace(expected, '|', '\x1D');
    if (sample.read_later.empty() || bytes_of(result) != sample.read_later) CHECK(bytes_of(result) == expected);
    if (!sample.identifier.empty()) CHECK(result.symbologyIdentifier() == sample.identifier);
  }
}

TEST_CASE("no type of barcode lacks a sample to scan") {
  std::string types;
  for (const Sample& sample : kSamples) {
    if (!types.ends_with(sample.type + " ")) types += sample.type + " ";
  }
  CHECK(types == fmt::format("{} qr ", front::find_element("barcode")->find_attribute("type")->choices));
}

TEST_CASE("symbols scan beside text and beside each other") {
  const std::string model = GENERATE(from_range(kModels));
  CAPTURE(model);
  const std::string beside_text = "<row><qr>ORDER-0042</qr><text>One<br/>Two<br/>Three</text></row>";
  CHECK(bytes_of(scan(printed(receipt(beside_text), model).dots.black(), Format::QRCode)) == "ORDER-0042");

  const std::string two_codes = "<row gap='0'><barcode type='ean8'>2000001</barcode><qr>TABLE-9</qr></row>";
  const Bitmap paper = printed(receipt(two_codes), model).dots.black();
  CHECK(bytes_of(scan(paper, Format::EAN8)) == "20000011");
  CHECK(bytes_of(scan(paper, Format::QRCode)) == "TABLE-9");
}

TEST_CASE("a barcode too long for the head scans along a turned label") {
  const std::string label = "<label width='30mm' height='80mm' gap='2mm' rotate='90'><barcode type='gs1-128'>" +
                            kFields + "</barcode></label>";
  const ZXing::Result result = scan(printed(label, "generic-58").dots.black(), Format::Code128);
  CHECK(result.symbologyIdentifier() == "]C1");
  CHECK(result.orientation() == 90);
}

TEST_CASE("a tax QR code of 500 characters takes the largest module that narrow paper allows") {
  constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string invoice;
  for (std::size_t i = 0; i < 500; ++i) invoice += kBase64[i * 37 % kBase64.size()];
  const Bitmap paper = printed(receipt("<qr>{{ tax }}</qr>"), "generic-58", {.set = {{"tax", invoice}}}).dots.black();
  CHECK(bytes_of(scan(paper, Format::QRCode)) == invoice);
  // 500 bytes at level M need version 17, of 85 modules; with quiet zones that is 93, and 384 / 93 is 4.
  CHECK(paper.ink_bounds().width == 85 * 4);
}

TEST_CASE("a symbol holds a value byte for byte, at the level asked for, even on a black ground") {
  const std::string level = GENERATE("L", "M", "Q", "H");
  const std::string value = " <a>&amp;\t{{ 1 }}\r\n\x1D e\u0301 ";
  const std::string xml = receipt("<box invert='true' padding='20'><qr level='" + level + "'>\n {{ v }}\n</qr></box>");
  const ZXing::Result result =
      scan(printed(xml, "epson-tm-t88v", {.set = {{"v", value}}}).dots.black(), Format::QRCode);
  CHECK(bytes_of(result) == value);
  CHECK(result.ecLevel() == level);
}

TEST_CASE("a printer's own PDF417 has the shape that it is given, and scans") {
  using namespace std::string_literals;
  const auto function = [](const std::string& body) {
    return "\x1D(k"s + static_cast<char>(body.size() + 1) + "\0"s + '0' + body;
  };
  struct Case {
    std::string settings;
    int width = 0;
    int height = 0;
  };
  // The first four sizes were measured on a TM-T88V. At level 4, five columns take 4 + 32 codewords in eight rows.
  const Case cases[] = {{"", 462, 27},
                        {function("A\x04"), 411, 27},
                        {function("B\x08"), 462, 72},
                        {function("D\x04"), 462, 36},
                        {function("E04"), 462, 72},
                        {function("E1\x28"), 462, 36},
                        {function("A\x04") + function("F\x01") + function("C\x02"), 2 * (17 * 6 + 1), 18}};
  const Target model = *Workspace().load_target("epson-tm-t88v");
  for (const Case& one : cases) {
    CAPTURE(one.width, one.height);
    const Result<Preview> paper = Workspace().draw_program(one.settings + function("P0HELLO") + function("Q0"), model);
    CHECK(paper.diagnostics.empty());
    const Bitmap dots = Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(paper->dots.data()), paper->width,
                                           paper->height, (paper->width + 7) / 8);
    CHECK(dots.ink_bounds() == Rect{0, 0, one.width, one.height});
    CHECK(scan(dots, Format::PDF417).text() == "HELLO");
  }
  const std::string too_small = function("A\x01") + function("B\x03") + function("P0HELLO") + function("Q0");
  CHECK_THAT(Workspace().draw_program(too_small, model).diagnostics.at(0).message, test::contains("does not fit"));
}
