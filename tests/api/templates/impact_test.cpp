// What templates give on a head of nine pins, and in a second colour.

#include <set>

#include "tests/api/templates/printed.h"
#include "tests/api/templates/scanners.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

constexpr const char* kRibbon = "epson-tm-u220";

Preview preview_on(const std::string& model, const std::string& blocks) {
  return need(from_text(receipt(blocks)).preview({}, target(model)));
}

TEST_CASE("red is inherited, can be set back, and moves no dot") {
  const std::string blocks =
      GENERATE("<text>Soup</text>", "<rule/>", "<box border='2' height='5mm'/>", "<text invert='true'>Soup</text>");
  CAPTURE(blocks);
  const Planes black = printed(receipt(blocks), kRibbon).dots;
  const Planes red = printed(receipt("<box color='red'>" + blocks + "</box>"), kRibbon).dots;
  REQUIRE(!black.black().ink_bounds().empty());
  CHECK((red[kRedInk] == black.black() && red.black().ink_bounds().empty()));
  CHECK((printed(receipt("<box color='red'><box color='black'>" + blocks + "</box></box>"), kRibbon).dots == black));
}

TEST_CASE("a symbol stays black, since a scanner's red light does not see red") {
  CHECK((printed(receipt("<qr color='red'>A-1</qr>"), kRibbon).dots == printed(receipt("<qr>A-1</qr>"), kRibbon).dots));
}

TEST_CASE("a red word leaves the rest of its line black") {
  const Planes dots = printed(receipt("<text>no <span color='red'>nuts</span></text>"),
                              GENERATE(as<std::string>{}, kRibbon, "star-sp700"))
                          .dots;
  // A character is six dots wide.
  CHECK(dots.black().ink_bounds().right() <= 2 * 6);
  CHECK(dots[kRedInk].ink_bounds().x == 3 * 6);
}

TEST_CASE("red prints black on a model with one colour, and a template can ask") {
  const Target model = target(GENERATE("epson-tm-t88iv", "star-tsp143iii", "zebra-zd421"));
  const auto program = [&](const std::string& blocks) {
    return need(from_text(receipt(blocks)).compile({}, model)).bytes;
  };
  CHECK(program("<text color='red'>{{ printer.colors }}</text>") == program("<text>1</text>"));
  CHECK_THAT(preview_on(kRibbon, "<text>{{ printer.colors }}</text>").text, contains("2"));
}

TEST_CASE("a preview has red only where the template has") {
  CHECK(preview_on(kRibbon, "<text>Soup</text>").red.empty());
  const Preview red = preview_on(kRibbon, "<text color='red'>Soup</text>");
  CHECK(red.red == red.dots);
}

TEST_CASE("on pins, each ASCII character has a shape of its own within nine rows, plain or bold") {
  const std::string bold = GENERATE("false", "true");
  const Template source = from_text(receipt("<text bold='" + bold + "' for='n in range(94)'>{{ signs[n] }}</text>"));
  std::string json = R"({"signs": [)";
  for (char sign = '!'; sign <= '~'; ++sign)
    json += std::string(sign == '"' || sign == '\\' ? "\"\\" : "\"") + sign + (sign < '~' ? "\"," : "\"]}");
  const Target model = target(kRibbon);
  const Bitmap paper =
      targets::print_strictly(need(source.compile(Data::from_text(json), model)).bytes, profile_of(model)).dots.black();
  constexpr int kLine = 12;
  REQUIRE(paper.height() == 94 * kLine);
  std::set<std::string> shapes;
  for (int top = 0; top < paper.height(); top += kLine) {
    const Rect ink = paper.cropped({0, top, paper.width(), kLine}).ink_bounds();
    CHECK((!ink.empty() && ink.height <= 9 && ink.right() <= 6));
    std::string shape;
    for (int y = top; y < top + kLine; ++y) paper.append_row_bytes(shape, 0, y, 1);
    shapes.insert(shape);
  }
  CHECK(shapes.size() == 94);
}

TEST_CASE("a square on paper is a square, though an impact head's dots are not") {
  const Rect ink =
      printed(receipt("<box width='25.4mm' height='25.4mm' invert='true'/>"), kRibbon).dots.black().ink_bounds();
  CHECK((ink.width == 80 && ink.height == 72));
}

TEST_CASE("symbols that an impact head is given scan") {
  const std::string model = GENERATE(as<std::string>{}, kRibbon, "star-sp700");
  // As on paper, where a dot is 9 wide to 10 tall.
  const auto paper = [&](const std::string& symbol) {
    return printed(receipt(symbol), model).dots.black().scaled(9, 10);
  };
  CHECK(scan_with_zxing(paper("<qr>https://example.com/order/214</qr>"), "qr").text == "https://example.com/order/214");
  CHECK(scan_with_zxing(paper("<barcode type='code128'>000214</barcode>"), "code128").text == "000214");
}

}  // namespace
}  // namespace platen::test
