// Add-ons, retail captions, MaxiCode and marks in QR codes, read back by scanners.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "layout/symbol/qr_mark.h"
#include "tests/api/templates/printed.h"
#include "tests/api/templates/scanners.h"
#include "tests/support/catch.h"

using namespace platen;
using test::contains;
using test::need;
using test::receipt;

namespace {

Bitmap paper_of(const std::string& blocks, const Data& data = {}, const std::string& model = "generic-80") {
  return test::printed(receipt(blocks), model, data).dots.black();
}

std::string refusal_of(const std::string& blocks, const std::string& model = "generic-80") {
  const Result<Program> program = test::from_text(receipt(blocks)).compile({}, test::target(model));
  return program ? "" : to_string(program.diagnostics.at(0));
}

const std::string kBlackSquare =
    "data:image/svg+xml,&lt;svg viewBox='0 0 1 1'>&lt;rect width='1' height='1'/>&lt;/svg>";

}  // namespace

TEST_CASE("an add-on scans beside its code, with either caption") {
  const std::string caption = GENERATE("below", "retail");
  const auto code = [&](const char* type, const char* data) {
    return paper_of(fmt::format("<barcode type='{}' caption='{}'>{}</barcode>", type, caption, data));
  };
  const Bitmap book = code("ean13", "9780000000002+51299");
  CHECK(test::scan_with_zbar(book, "ean13") == "9780000000002");
  CHECK(test::scan_with_zbar(book, "ean5") == "51299");
  const Bitmap magazine = code("upca", "03600029145+07");
  CHECK(test::scan_with_zbar(magazine, "upca") == "036000291452");
  CHECK(test::scan_with_zbar(magazine, "ean2") == "07");
  CHECK(test::scan_with_zbar(code("upce", "425261+12"), "ean2") == "12");
}

TEST_CASE("an add-on of another length, or an option of another type, is refused") {
  CHECK_THAT(refusal_of("<barcode type='ean13'>9780000000002+512</barcode>"), contains("2 or 5 digits"));
  CHECK_THAT(refusal_of("<barcode type='ean13'>9780000000003+51</barcode>"), contains("check digit"));
  CHECK_THAT(refusal_of("<barcode type='ean13'>9,78E+12</barcode>"), contains("a spreadsheet has shortened"));
  CHECK_THAT(refusal_of("<barcode type='ean8'>2000001+12</barcode>"), contains("takes no add-on"));
  CHECK_THAT(refusal_of("<barcode caption='retail'>12</barcode>"), contains("is for EAN and UPC"));
  CHECK_THAT(refusal_of("<barcode level='H'>12</barcode>"), contains("level is for QR codes"));
  CHECK_THAT(refusal_of("<barcode country='840'>12</barcode>"), contains("is for MaxiCode"));
}

TEST_CASE("a retail caption groups its digits between guard bars that reach down") {
  const auto code = [](const char* type, const char* data) {
    return fmt::format("<barcode type='{}' caption='retail' module='2' height='40'>{}</barcode>", type, data);
  };
  const auto groups = [&](const char* type, const char* data) {
    std::string text = need(test::from_text(receipt(code(type, data))).preview({}, test::target("generic-58"))).text;
    text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }), text.end());
    return text.substr(text.find_first_not_of(' '));
  };
  CHECK(groups("ean13", "200000000012") == "2 000000 000121\n");
  CHECK(groups("ean8", "2000001") == "2000 0011\n");
  CHECK(groups("upca", "03600029145") == "0 36000 29145 2\n");
  CHECK(groups("upce", "425261") == "0 425261 4\n");

  // After a quiet zone of 11 modules, the guards' bars are the modules 0, 2, 46, 48, 92 and 94.
  const Bitmap paper = paper_of(code("ean13", "200000000012"));
  for (int module = 0; module < 95; ++module) {
    CAPTURE(module);
    const bool is_guard = module % 46 == 0 || module % 46 == 2;
    CHECK(paper.get(2 * (11 + module), 40) == is_guard);
    if (is_guard) CHECK((paper.get(2 * (11 + module), 49) && !paper.get(2 * (11 + module), 50)));
  }
}

TEST_CASE("a MaxiCode has one size, and carries its destination") {
  const auto read = [](const std::string& attributes, const std::string& text, const std::string& model) {
    const std::string element = "<barcode type='maxicode' " + attributes + ">{{ text }}</barcode>";
    std::string bytes = test::scan_with_zxing(paper_of(element, {.set = {{"text", text}}}, model), "maxicode").bytes;
    std::ranges::replace(bytes, '\x1D', '|');
    return bytes;
  };
  const std::string model = GENERATE("generic-80", "epson-tm-t88v", "zebra-zt411-300dpi");
  CAPTURE(model);
  CHECK(read("postcode='152382802' country='840' service='1'", "1Z42", model) == "152382802|840|001|1Z42");
  CHECK(read("postcode='B1050A' country='056' service='999'", "1Z42", model) == "B1050A|056|999|1Z42");
  CHECK(read("", "[)>\03601\03596152382802\035840\035001\0351Z00004951\035UPSN", model) ==
        "[)>\03601|96152382802|840|001|1Z00004951|UPSN");
  const Rect ink = paper_of("<barcode type='maxicode'>Parcel 0042</barcode>", {}, model).ink_bounds();
  const double dots_per_mm = test::profile_of(test::target(model)).pitch.x_dots_per_mm;
  CHECK(std::abs(ink.width / dots_per_mm - 26.4) <= 0.3);
  CHECK(std::abs(ink.height / dots_per_mm - 25.4) <= 0.3);
}

TEST_CASE("what a MaxiCode would change or cannot be is refused") {
  CHECK_THAT(refusal_of("<barcode type='maxicode' postcode='SW1A 1AA' country='826' service='1'>a</barcode>"),
             contains("cannot hold the postcode 'SW1A 1AA'"));
  CHECK_THAT(refusal_of("<barcode type='maxicode' postcode='10115'>a</barcode>"), contains("go together"));
  CHECK_THAT(refusal_of("<barcode type='maxicode' width='20mm'>a</barcode>"), contains("is always 225 dots wide"));
  CHECK_THAT(refusal_of("<barcode type='maxicode'>" + std::string(94, 'A') + "</barcode>"), contains("cannot hold"));
}

TEST_CASE("a QR code scans with every module wrong under the largest mark that it is allowed") {
  constexpr int kModule = 3;
  const char level = GENERATE('L', 'M', 'Q', 'H');
  for (const int length : {5, 14, 25, 40, 60, 90, 130, 200, 330, 600, 1100}) {
    std::string text;
    for (int index = 0; index < length; ++index) text += static_cast<char>('a' + index * index % 23);
    const std::string xml = receipt(fmt::format("<qr level='{}' module='{}'>{}</qr>", level, kModule, text));
    const Preview preview = need(test::from_text(xml).preview({}, test::target("generic-80")));
    Bitmap paper = Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(preview.dots.data()), preview.width,
                                      preview.height, preview.width / 8);
    const Rect code = paper.ink_bounds();
    const int side = layout::largest_qr_mark(code.width / kModule, level) * kModule;
    CAPTURE(level, length, side);
    CHECK((side > 0 || length < 25));
    paper.fill({code.x + (code.width - side) / 2, code.y + (code.width - side) / 2, side, side}, Ink::Flip);
    CHECK(test::scan_with_zxing(paper, "qr").text == text);
  }
}

TEST_CASE("a mark is drawn in the middle, and refused when it is too large") {
  const std::string bill = "SPC 0200 1 CH4431999123000889012 " + std::string(170, 'x');
  const Bitmap swiss = paper_of("<qr mark='swiss-cross' module='6'>" + bill + "</qr>");
  CHECK(test::scan_with_zxing(swiss, "qr").text == bill);
  CHECK(test::scan_with_zbar(paper_of("<qr mark='swiss-cross'>42</qr>"), "qr") == "42");
  const Rect code = swiss.ink_bounds();
  const auto is_black_at = [&](double right_mm, double down_mm) {  // From the middle of a code of 46 mm.
    return swiss.get(code.x + to_dots(code.width * (0.5 + right_mm / 46)),
                     code.y + to_dots(code.width * (0.5 + down_mm / 46)));
  };
  CHECK((!is_black_at(0, 0) && !is_black_at(1.5, 0) && !is_black_at(0, -1.5) && !is_black_at(-3.25, 1)));
  CHECK((is_black_at(1.5, 1.5) && is_black_at(-2.5, 0) && is_black_at(0, 2.5)));

  const std::string logo = "mark=\"" + kBlackSquare + "\"";
  for (const char* text : {"42", "https://example.com/mill"}) {
    CHECK(test::scan_with_zbar(paper_of("<qr " + logo + ">" + text + "</qr>"), "qr") == text);
  }
  const std::string refused = refusal_of("<qr " + logo + " level='L' mark-size='30%'>" + bill + "</qr>");
  CHECK_THAT(refused, contains("would no longer scan") && contains("level=\"H\""));
  const std::string advised = refused.substr(refused.rfind("mark-size=\""), 15);
  CHECK(test::scan_with_zxing(paper_of("<qr " + logo + " level='L' " + advised + ">" + bill + "</qr>"), "qr").text ==
        bill);
}
