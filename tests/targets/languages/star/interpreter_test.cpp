#include "tests/support/catch.h"
#include "tests/targets/languages/star/programs.h"

namespace platen::test {
namespace {

targets::Paper paper_of(const std::string& id, const std::string& words) {
  return targets::read_program(bytes(words), model(id)).paper;
}

TEST_CASE("strict printing refuses what Star's manuals do not promise, at its place") {
  const std::string raster = "1B '*rR 1B '*rA 1B '*rP0 00 1B '*rE1 00 ";
  const std::vector<std::array<std::string, 3>> cases{
      {kGraphic, "^ 'Hello", "has no fonts"},
      {kGraphic, "^ 1B 'X 01 00 FF*3", "does not have it"},
      {kGraphic, raster + "'b 01 00 80 ^ 1B '*rE13 00", "ignored while the image buffer holds rows"},
      {kGraphic, raster + "^ 1B '*rE3 00", "no end mode 3"},
      {kGraphic, raster + "^ 'b 03 00 1B 06 18", "real-time"},
      {kGraphic, raster + "^ 'b 49 00 FF*73", "right margin"},
      {kGraphic, raster + "'b 01 00 80 ^", "does not leave raster mode"},
      {kGraphic, "1B '*rR 1B '*rA ^ 'b 01 00 80", "continuous"},
      {kLineMode, raster + "^ 1B '*rY5 00", "cuts a skip short"},
      {kLineMode, "1B '@ ^ 1B 1D 'S 01 01 00 01 00 00 FF", "does not have it"},
      {kLineMode, "1B '@ ^ 18", "kill the job before"},
      {kLineMode, "1B '@ ^ 0A", "memory switch"},
      {kLineMode, "1B '@ ^ 1B 'd 00", "cuts in place"},
      {kLineMode, "1B '@ 1B 'X 01 00 FF*3 ^ 1B 'I 17", "shorter than the line"},
      {kLineMode, "1B '@ ^ 1B 'X 41 02 00*1731", "does not fit the head"},
      {kLineMode, "1B '@ ^ 1B '& 01 01 21 00*48", "no test print"},
      {kLineMode, "1B '@ 1B '4 ^", "next job"},
      {kStarPrnt, "1B '@ ^ 1B '*rA", "does not have it"},
      {kStarPrnt, "1B '@ ^ 1B 1D 'S 01 01 00 01 01 00 FF*257", "more than 256 rows"},
      {"star-sm-l200", "1B '@ ^ 07", "no drawer port"},
      {kSp700, "1B '@ ^ 1B 'K 01 00 FF", "one way"},
      {kSp700, "1B '@ ^ 1B 1D 'A 10 00", "unit of a move"},
      {kSp700, "1B '@ 1B 'U1 1B 'K 01 00 FF 1B 'J 07 ^", "under the head"},
  };
  for (const auto& [id, words, cause] : cases) {
    const std::string program = words;
    CAPTURE(program);
    std::size_t mark = 0;
    try {
      targets::print_strictly(bytes(program, &mark), model(id));
      FAIL_CHECK("it is accepted");
    } catch (const targets::Refusal& refusal) {
      CHECK_THAT(refusal.what(), contains(cause));
      CHECK(refusal.offset == mark);
    }
  }
}

TEST_CASE("a row that stays is ORed with the next, from the left margin") {
  const targets::Paper paper = paper_of(kGraphic, "1B '*rA 1B '*rml1 00 'k 01 00 F0 'b 01 00 01 1B '*rB");
  REQUIRE(paper.dots.height() == 1);
  CHECK(paper.dots.black().word_at(0, 0) >> 48 == 0x00F1);
}

TEST_CASE("a packed band is read as PackBits") {
  const targets::Paper paper = paper_of(kStarPrnt, "1B 1D 'X 01 04 00 01 00 04 00 00 00 00 FE AA 00 0F");
  CHECK(paper.dots.black().word_at(0, 0) >> 32 == 0xAAAAAA0F);
}

TEST_CASE("another program's text has its code page, size and alignment") {
  const targets::Paper paper = paper_of(kStarPrnt, "1B '@ 1B 1D 't 04 1B 1D 'a 02 1B 'i 01 02 D5 0A");
  REQUIRE(paper.cells.size() == 1);
  CHECK((paper.cells[0].character == U'€' && paper.cells[0].box == Rect{540, 0, 36, 48}));
}

TEST_CASE("a listing spells text in the code page that is selected") {
  const targets::Reading reading = targets::read_program(bytes("1B 1D 't 04 '5 D5 0A"), model(kLineMode));
  CHECK(reading.commands.at(1).description == "\"5€\"");
}

TEST_CASE("ESC 4 is white on black on thermal paper, and red on a ribbon") {
  CHECK(paper_of(kLineMode, "1B '4A 0A").cells.at(0).invert);
  const targets::ResidentCell cell = paper_of(kSp700, "1B '4A 0A").cells.at(0);
  CHECK((cell.ink == kRedInk && !cell.invert));
}

TEST_CASE("a pin of the SP700 does not fire at two neighbouring half dots") {
  const targets::Reading reading = targets::read_program(bytes("1B 'L 03 00 00 80 80 1B 'J 08"), model(kSp700));
  CHECK_THAT(reading.commands.at(0).problem.value_or(""), contains("neighbouring"));
  CHECK(reading.paper.dots.black().ink_bounds() == Rect{0, 0, 1, 1});
}

}  // namespace
}  // namespace platen::test
