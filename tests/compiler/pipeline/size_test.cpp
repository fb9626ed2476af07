#include <fmt/format.h>

#include <random>

#include "compiler/pipeline/compiler.h"
#include "compiler/preview/stand_ins.h"
#include "tests/support/catch.h"
#include "tests/support/compile.h"
#include "tests/support/internals.h"
#include "tests/support/temporary_folder.h"

using namespace platen;
using test::need;

namespace {

Data grocery() { return Data::from_file(test::source_file("examples/grocery.json")); }

struct Native {
  std::string bytes;
  targets::Paper paper;
  std::u32string text;  ///< What the printer's own font printed.
};

Native native(const std::string& content, const std::string& model) {
  const Target target = test::target(model);
  const Workspace workspace;
  preview::StandIns stand_ins(test::fonts_of(workspace));
  Native result{
      need(test::from_text("<receipt>" + content + "</receipt>").compile({}, target, {.native = true})).bytes};
  result.paper = targets::print_strictly(result.bytes, test::profile_of(target), stand_ins.printer_options());
  for (const targets::ResidentCell& cell : result.paper.cells) result.text += cell.character;
  return result;
}

int count(const std::string& bytes, const std::string& part) {
  int found = 0;
  for (std::size_t at = bytes.find(part); at != std::string::npos; at = bytes.find(part, at + 1)) ++found;
  return found;
}

}  // namespace

TEST_CASE("the grocery receipt keeps to its byte budgets") {
  const Template receipt = test::from_file("examples/grocery.xml");
  const auto [model, exact, resident] = GENERATE(table<std::string, std::size_t, std::size_t>({
      {"epson-tm-t20iii", 4'872, 1'600},
      {"epson-tm-t88v", 5'800, 1'600},
      {"citizen-cbm-1000", 5'800, 1'600},
      {"citizen-ppu-231ii", 5'800, 1'600},
      {"hprt-tp80k", 30'000, 1'600},
      {"custom-tg1260", 32'000, 4'000},
      {"custom-tg2460", 32'000, 4'000},
      {"custom-plus-ii", 36'000, 6'000},
      {"generic-58", 34'000, 3'000},
      {"generic-80", 48'000, 3'000},
  }));
  CAPTURE(model);
  CHECK(need(receipt.compile(grocery(), test::target(model))).bytes.size() <= exact);
  CHECK(need(receipt.compile(grocery(), test::target(model), {.native = true})).bytes.size() <= resident);
}

TEST_CASE("twenty receipts in a job share their tiles") {
  std::string records;
  for (int i = 0; i < 20; ++i) records += test::read_file(grocery().path);
  const Program job =
      need(test::from_file("examples/grocery.xml").compile(Data::from_text(records), test::target("epson-tm-t20iii")));
  CHECK(job.statistics.documents == 20);
  CHECK(job.bytes.size() <= 20 * 3'200);
}

TEST_CASE("a job with more repeating tiles than slots still costs well under its receipts one by one") {
  const std::string name = GENERATE("invoice-ar", "cafe", "kitchen");
  const Template receipt = test::from_file("tests/corpus/" + name + ".xml");
  const Target epson = test::target("epson-tm-t20iii");
  const Data one = Data::from_file(test::source_file("tests/corpus/" + name + ".json"));
  std::string twenty;
  for (int i = 0; i < 20; ++i) twenty += test::read_file(one.path);
  // 86 of the 94 slots keep their tiles. Even one used once a receipt saves its columns: 20 bytes for a narrow letter.
  CAPTURE(name);
  CHECK(need(receipt.compile(Data::from_text(twenty), epson)).bytes.size() / 20 + 86 * 20 <
        need(receipt.compile(one, epson)).bytes.size());
}

TEST_CASE("unseen receipts with a heading and small print are at least seven times smaller than their picture") {
  const std::string heading = GENERATE("1.3", "1.5", "2", "16pt");
  const std::string small = GENERATE("0.7", "0.8", "0.9");
  std::mt19937 random(heading.size() + small.back());
  const auto words = [&](int count) {
    std::string text;
    for (; count > 0; --count) {
      text += static_cast<char>((text.empty() ? 'A' : 'a') + random() % 26);
      for (unsigned letters = 2 + random() % 6; letters > 0; --letters) text += static_cast<char>('a' + random() % 26);
      text += ' ';
    }
    return text;
  };
  std::string xml = fmt::format("<receipt><text size='{}' bold='true' align='center'>{}</text>", heading, words(2));
  for (int line = 0; line < 30; ++line) {
    xml += fmt::format("<row><text>{}</text><text width='auto'>{}.{:02}</text></row>", words(3), random() % 90,
                       random() % 100);
  }
  xml += fmt::format("<text size='{}' align='center'>{}</text></receipt>", small, words(25));
  for (const char* model : {"epson-tm-t20iii", "epson-tm-t88v"}) {
    CAPTURE(heading, small, model);
    const Statistics statistics = need(test::from_text(xml).compile({}, test::target(model))).statistics;
    CHECK(statistics.bytes * 7 <= statistics.picture_bytes);
  }
}

TEST_CASE("native mode draws the signs that no code page has, on the line of the printer's digits") {
  const Native epson = native("<text>₹ 240.00</text><text>Thanks ☕🙂</text>", "epson-tm-t20iii");
  CHECK(epson.text == U"240.00Thanks");
  const Rect rupee = epson.paper.dots.black().cropped({0, 0, 576, 30}).ink_bounds();
  CHECK(rupee.right() <= 12);
  CHECK(rupee.y >= epson.paper.cells[0].box.y);
  CHECK(rupee.bottom() <= epson.paper.cells[0].box.bottom());
  // A clone cannot mix text and pictures on a line, so that line is drawn whole.
  CHECK(native("<text>₹ 240.00</text><text>Total</text>", "generic-80").text == U"Total");
}

TEST_CASE("native mode leaves Chinese mode and other national sets before it prints") {
  const Native epson = native("<text>Pão de maçã $ 4.20</text>", "epson-tm-t88v");
  CHECK(epson.text == U"Pãodemaçã$4.20");
  CHECK(epson.bytes.starts_with("\x1B@\x1C."));
  CHECK(count(epson.bytes, std::string("\x1BR\0", 3)) == 1);
  CHECK(native("<text>Pão de maçã</text>", "generic-58").text.empty());
}

TEST_CASE("native mode changes code page as seldom as it can") {
  // é is in page 437 too, but only Windows-1252 and its like also have € and Œ.
  const Native epson = native("<text>é € Œ é</text><text>Борщ €</text>", "epson-tm-t20iii");
  CHECK(epson.text == U"é€ŒéБорщ€");
  CHECK(count(epson.bytes, "\x1Bt") == 3);  // Latin, Cyrillic, and back to page 0 at the end.
}

TEST_CASE("native mode never hands a mirrored bracket or a joined letter to the printer's font") {
  CHECK(native("<text>شاي</text>", "epson-tm-t20iii").text.empty());
  const std::u32string brackets = native("<text>קפה (2)</text>", "epson-tm-t20iii").text;
  CHECK((brackets == U"(2)" || brackets == U"2"));
}

TEST_CASE("native mode uses the printer's symbols only where it surely has them") {
  const targets::Paper epson =
      native("<qr>TABLE-9</qr><barcode caption='none'>A-123456</barcode>", "epson-tm-t20iii").paper;
  REQUIRE(epson.symbols.size() == 2);
  CHECK(epson.symbols[0].data == "TABLE-9");
  CHECK(epson.symbols[1].data == "A-123456");
  const Native citizen = native("<qr>TABLE-9</qr>", "citizen-cbm-1000");
  CHECK(citizen.paper.symbols.empty());
  CHECK_FALSE(citizen.paper.dots.black().ink_bounds().empty());
}

TEST_CASE("native mode draws a barcode whose digits would be a real-time command") {
  const Native epson = native("<barcode caption='none'>160401</barcode>", "epson-tm-t20iii");
  CHECK(count(epson.bytes, "\x10\x04\x01") == 0);
  CHECK_FALSE(epson.paper.dots.black().ink_bounds().empty());
}

TEST_CASE("native mode verifies styles, sizes and columns on every model") {
  const Template styles = test::from_text(R"(<receipt>
    <text>Plain <b>bold</b> <u>under lined</u> <i>italic</i> <span invert="true">in verse</span> ₹5</text>
    <text size="2" align="center">Odd</text><text size="3" bold="true">A<span size="1">b</span></text>
    <text invert="true" align="right">bar</text><text leader=".">Tip</text>
    <box border="1" padding="5"><row><text>é ü</text><text width="auto" size="2">9</text></row></box>
    <text line-height="20">tight<br/>lines</text>
    <barcode if="not printer.impact" type="ean13">200000000101</barcode></receipt>)");
  for (const std::string& model : target_ids()) {
    CAPTURE(model);
    const Target target = test::target(model);
    const std::size_t native_size = need(styles.compile({}, target, {.native = true})).bytes.size();
    const std::size_t exact_size = need(styles.compile({}, target)).bytes.size();
    // Bixolon's SRP line has no known way to end a line of text at an exact row, and some models have no font.
    const bool gains_nothing = model.starts_with("bixolon-srp") || !test::profile_of(target).capabilities.resident_font;
    CHECK((gains_nothing ? native_size <= exact_size : native_size < exact_size));
  }
}
