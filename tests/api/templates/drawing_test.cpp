// SVG and WebP logos.

#include <fmt/format.h>

#include <cmath>

#include "tests/api/templates/printed.h"
#include "tests/support/catch.h"
#include "tests/support/temporary_folder.h"

using namespace platen;
using test::contains;
using test::need;

namespace {

Result<Preview> logo_on(const std::string& model, const std::string& file, const std::string& attributes = "") {
  const Workspace workspace;
  workspace.provide("logo", file);
  workspace.provide("t.xml", "<receipt><image src='logo' " + attributes + "/></receipt>");
  return need(workspace.load_template("t.xml")).preview({}, test::target(model));
}

Rect drawn_ink(const Result<Preview>& result) {
  const Preview& paper = *result;
  return Bitmap::from_bytes(reinterpret_cast<const std::uint8_t*>(paper.dots.data()), paper.width, paper.height,
                            (paper.width + 7) / 8)
      .ink_bounds();
}

std::string svg(const std::string& attributes, const std::string& content = "<rect width='100%' height='100%'/>") {
  return fmt::format("<svg xmlns='http://www.w3.org/2000/svg' {}>{}</svg>", attributes, content);
}

std::string said_of(const std::string& file) { return to_string(logo_on("generic-58", file).diagnostics.at(0)); }

}  // namespace

TEST_CASE("a drawing has the size that it states, on paper, on every head") {
  const std::string inch = svg("width='1in' height='0.5in' viewBox='0 0 2 1'");
  CHECK(drawn_ink(logo_on("epson-tm-t88v", inch)) == Rect{0, 0, 180, 90});
  CHECK(std::abs(drawn_ink(logo_on("zebra-zt411-300dpi", inch)).height - 150) <= 2);
  CHECK(drawn_ink(logo_on("generic-58", svg("width='40' height='10'"))) == Rect{0, 0, 40, 10});
  CHECK(drawn_ink(logo_on("generic-58", svg("viewBox='0 0 40 10'"))) == Rect{0, 0, 40, 10});
  CHECK(drawn_ink(logo_on("generic-58", svg("width='10mm' viewBox='0 0 4 1'"))) == Rect{0, 0, 80, 20});
  CHECK(drawn_ink(logo_on("generic-58", svg("width='4000' height='1000'"))) == Rect{0, 0, 384, 96});
  CHECK(drawn_ink(logo_on("generic-58", "\xEF\xBB\xBF\r\n<!-- a -->" + svg("viewBox='0 0 8 8'"))) == Rect{0, 0, 8, 8});
}

TEST_CASE("a small drawing that is printed large is drawn large, not stretched") {
  const std::string stripe = svg("width='2' height='2'", "<rect x='0.5' y='0.1' width='0.02' height='1.8'/>");
  CHECK(drawn_ink(logo_on("generic-58", stripe, "width='300'")) == Rect{75, 15, 3, 270});
}

TEST_CASE("a drawing reads no other file") {
  const test::TemporaryFolder folder;
  const std::string sheet = folder.write("hide.css", "rect { display: none }");
  const std::string other = folder.write("other.svg", svg("viewBox='0 0 8 8'"));
  CHECK_THAT(said_of(svg("viewBox='0 0 8 8'", "<image width='8' height='8' href='file://" + other + "'/>")),
             contains("may read no other file"));
  CHECK_THAT(said_of(svg("viewBox='0 0 8 8'", "<use href='other.svg#a'/>")), contains("refers to 'other.svg#a'"));
  const std::string styled = "<style>@import url(file://" + sheet + ");</style><rect width='8' height='8'/>";
  CHECK(drawn_ink(logo_on("generic-58", svg("viewBox='0 0 8 8'", styled))) == Rect{0, 0, 8, 8});
}

TEST_CASE("a drawing's embedded picture prints, and its faults are named") {
  std::string png = test::read_file(test::source_file("tests/layout/pictures/palette.png"));
  const auto holding = [](const std::string& picture) {
    return svg("viewBox='0 0 32 16'",
               "<image width='32' height='16' href='data:image/png;base64," + base64(picture) + "'/>");
  };
  CHECK(drawn_ink(logo_on("generic-58", holding(png))) == Rect{8, 0, 16, 8});
  CHECK_THAT(said_of(holding(png.replace(16, 8, std::string("\0\1\0\0\0\1\0\0", 8)))), contains("over the limit"));
  CHECK_THAT(said_of("<svg>\n<rect"), contains("cut short at line 2"));
  CHECK_THAT(said_of(svg("")), contains("has no size"));
  CHECK_THAT(said_of(svg("viewBox='0 0 80 20'", "<text y='15'>Mill</text>")), contains("this system's fonts"));
}

TEST_CASE("a WebP is turned as its Exif says, and refused if it is cut short") {
  using namespace std::string_literals;
  const std::string plain = test::read_file(test::source_file("tests/layout/pictures/alpha.webp"));
  // An extended header for 32 x 16 pixels, and the orientation 3: upside down.
  std::string body = "WEBPVP8X\x0A\0\0\0\x18\0\0\0\x1F\0\0\x0F\0\0"s + plain.substr(12) +
                     "EXIF\x16\0\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0\x03\0\0\0"s;
  const std::string turned = "RIFF"s + static_cast<char>(body.size()) + "\0\0\0"s + body;
  CHECK(drawn_ink(logo_on("generic-58", turned)) == Rect{8, 8, 16, 8});
  CHECK_THAT(said_of(plain.substr(0, plain.size() - 8)), contains("damaged, cut short"));
}
