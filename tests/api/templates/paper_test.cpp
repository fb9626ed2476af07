// What commonly goes wrong on receipts, followed from XML to the paper of the virtual printer.

#include <fmt/format.h>

#include "tests/api/templates/printed.h"
#include "tests/support/catch.h"

using namespace platen;
using Event = targets::PaperEvent::Kind;
using test::need;
using test::printed;
using test::receipt;

namespace {

Bitmap ink_of(const Bitmap& dots) { return dots.cropped(dots.ink_bounds()); }

std::string text_of(const std::string& xml, const Data& data = {}) {
  return need(test::from_text(xml).preview(data, test::target("generic-58"))).text;
}

std::vector<int> rows_of(const targets::Paper& paper, Event kind) {
  std::vector<int> rows;
  for (const targets::PaperEvent& event : paper.events) {
    if (event.kind == kind) rows.push_back(event.y);
  }
  return rows;
}

}  // namespace

TEST_CASE("large text in a row keeps to one line, flush with both edges") {
  const std::string model = GENERATE("generic-58", "custom-tg2460", "epson-tm-t88v", "epson-tm-t20iii");
  const std::string row = "<row size='2'><text>Order 27</text><text width='auto'>Seat C4</text></row>";
  const Bitmap paper = printed(receipt(row), model).dots.black();
  const Rect ink = paper.ink_bounds();
  // A cell is 24 x 48 dots, and a letter stands a few dots inside its own.
  CHECK(ink.height <= 48);
  CHECK(ink.x <= 4);
  CHECK(ink.x + ink.width >= paper.width() - 4);
}

TEST_CASE("a long solid picture has no seams, whatever commands print it") {
  // A GIF of one black pixel.
  const std::string black = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=";
  const std::string strip = receipt("<image for='n in range(8)' width='100%' src='" + black + "'/>");
  for (const std::string& model : target_ids()) {
    CAPTURE(model);
    const Bitmap ink = ink_of(printed(strip, model).dots.black());
    Bitmap solid(test::target(model).width_dots(), ink.height());
    solid.fill({0, 0, solid.width(), solid.height()});
    // An impact head's dots are up to 18% taller than wide.
    CHECK(ink.height() > 6.5 * solid.width());
    CHECK((ink == solid));
  }
}

TEST_CASE("each receipt of a job is cut after its QR code, with no paper wasted") {
  const std::string xml = "<receipt copies='2'><qr module='8'>ORDER-0042</qr></receipt>";
  constexpr int kSide = (21 + 2 * 4) * 8;
  const targets::Paper paper = printed(xml, GENERATE("epson-tm-t20iii", "epson-tm-t88v"));
  CHECK(rows_of(paper, Event::Cut) == std::vector{kSide, 2 * kSide});
  CHECK(paper.dots.height() == 2 * kSide);
  for (const targets::PaperEvent& cut : paper.events) CHECK(cut.feeds_itself);
}

TEST_CASE("three labels are fed by the sensor, or else exactly 32 mm apart") {
  const std::string xml = "<label width='58mm' height='30mm' gap='2mm' copies='3' border='1'><text>A</text></label>";
  const targets::Paper sensed = printed(xml, "citizen-cbm-1000-label");
  CHECK(rows_of(sensed, Event::LabelFeed).size() == 3);
  CHECK(rows_of(sensed, Event::Cut).empty());

  const targets::Paper plain = printed(xml, "generic-80");
  constexpr int kPitch = 32 * 8;
  REQUIRE(plain.dots.height() == 3 * kPitch);
  CHECK(plain.dots.black().ink_bounds().height == 2 * kPitch + 30 * 8);
  CHECK((plain.dots.black().cropped({0, 0, 576, 2 * kPitch}) ==
         plain.dots.black().cropped({0, kPitch, 576, 2 * kPitch})));
  CHECK(plain.events.empty());
}

TEST_CASE("a turned label's line runs along the paper") {
  const std::string line = "<text>SHELF A-12</text>";
  const Bitmap turned =
      printed("<label width='20mm' height='50mm' rotate='90'>" + line + "</label>", "generic-58").dots.black();
  CHECK((ink_of(turned) == ink_of(printed(receipt(line), "generic-58").dots.black()).rotated(90)));
}

TEST_CASE("Han characters print in the forms of the language named") {
  const auto in_language = [](const std::string& tag) {
    return ink_of(printed(receipt("<text lang='" + tag + "'>直 骨</text>"), "epson-tm-t20iii").dots.black());
  };
  CHECK((in_language("ja") != in_language("zh-Hans")));
  CHECK((in_language("zh-CN") == in_language("zh-Hans")));
}

TEST_CASE("data that looks like code is printed, and never obeyed") {
  const std::string xml = receipt("<text>{{ v }}</text>");
  for (const std::string value : {"<b>x</b>", "{{ 7*7 }}", "&amp;"}) {
    CHECK(text_of(xml, {.set = {{"v", value}}}) == value + "\n");
  }
  // ESC p would open the drawer.
  const Target model = test::target("epson-tm-t20iii");
  const Result<Program> hostile = test::from_text(xml).compile({.set = {{"v", "\x1Bp022"}}}, model);
  CHECK((need(hostile).bytes == need(test::from_text(xml).compile({.set = {{"v", "p022"}}}, model)).bytes));
  REQUIRE(hostile.diagnostics.size() == 1);
  CHECK_THAT(hostile.diagnostics[0].message, test::contains("U+001B"));
}

TEST_CASE("a space in a box takes what is left of its row's height") {
  const Preview paper = need(test::from_text("<label width='384' height='100'><row height='*'><box><space height='*'/>"
                                             "<box height='10' invert='true'/></box></row></label>")
                                 .preview({}, test::target("generic-58")));
  for (int y = 0; y < 100; ++y) CHECK(test::is_black(paper, 0, y) == (y >= 90));
}

TEST_CASE("bars that would meet are parted by 1 mm") {
  const std::string bars = "<barcode caption='none' height='40' module='2'>A</barcode>";
  const Preview paper = need(test::from_text(receipt(bars + bars)).preview({}, test::target("generic-58")));
  // The first bar follows a quiet zone of 10 modules.
  for (int y = 0; y < 88; ++y) CHECK(test::is_black(paper, 20, y) == (y < 40 || y >= 48));
}

TEST_CASE("what is likely a slip gets a message that names the way out") {
  const auto said = [](const std::string& xml) {
    const Workspace workspace;
    workspace.provide("t.xml", xml);
    const Result<Template> loaded = workspace.load_template("t.xml");
    std::string text;
    for (const Diagnostic& one :
         loaded ? need(loaded).compile({}, test::target("epson-tm-t88v")).diagnostics : loaded.diagnostics) {
      text += to_string(one);
    }
    return text;
  };
  CHECK_THAT(said("<receipt rotate='90'/>"), test::contains("turn a <label>"));
  CHECK_THAT(said(receipt("<text margin='-4'>a</text>")), test::contains("not negative"));
  CHECK_THAT(said(receipt("<let name='a' value='Total'/><text>{{ a }}</text>")), test::contains("in quotes: 'Total'"));
  CHECK_THAT(said(receipt("<barcode>é</barcode>")), test::contains("beyond ASCII"));
  CHECK_THAT(said(receipt("<barcode type='ean13'>2000000002019.0</barcode>")),
             test::contains("format the column as text"));
  CHECK_THAT(said("<label width='200' height='200' rotate='90'><text>a</text><cut/><text>b</text></label>"),
             test::contains("cut at its end"));
}

TEST_CASE("money follows the locale and currency of the root") {
  const auto money = [](const std::string& attributes) {
    return text_of(fmt::format("<receipt {}><text>{{{{ 1234.5 | money }}}}</text></receipt>", attributes));
  };
  CHECK(money("") == "$1,234.50\n");
  CHECK(money("locale='de-DE' currency='EUR'") == "1.234,50\u00A0€\n");
  CHECK(money("locale='ja-JP' currency='JPY'") == "￥1,235\n");
}
