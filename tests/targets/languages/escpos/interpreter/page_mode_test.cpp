#include <fmt/format.h>

#include "tests/support/catch.h"
#include "tests/targets/languages/escpos/interpreter/programs.h"

namespace platen::targets::test {
namespace {

using platen::test::contains;

/// An area of 200 x 100 dots at 40, 10.
const std::string kPage = "init 1B 4C 1B 57 28 00 0A 00 C8 00 64 00 ";
/// Its baseline is 30, and its position 5.
const std::string kPlace = " 1D 24 1E 00 1B 24 05 00 ";

Reading read_page(const std::string& words, const char* id = kEpson) { return read_program(bytes(words), model(id)); }

std::string problems(const Reading& reading) {
  std::string all;
  for (const DecodedCommand& command : reading.commands) all += command.problem.value_or("");
  return all;
}

TEST_CASE("each direction of page mode starts at its own corner, and turns characters and dots") {
  struct Case {
    const char* direction;
    const char* cell;
    const char* dot;
    int degrees;
  };
  // Upright, the cell is at 5, 9 in the area, and the strip's dot at 17, 9.
  const Case cases[] = {{"00", "45,19 12x24", "57,19 1x1", 0},
                        {"01", "49,93 24x12", "49,92 1x1", 270},
                        {"02", "223,77 12x24", "222,100 1x1", 180},
                        {"03", "207,15 24x12", "230,27 1x1", 90}};
  for (const Case& one : cases) {
    CAPTURE(one.direction);
    const Reading reading =
        read_page(fmt::format("{}1B 54 {}{}'a 1B 2A 21 01 00 80 00 00 0C", kPage, one.direction, kPlace));
    CHECK(problems(reading).empty());
    CHECK(reading.paper.dots.height() == 110);
    REQUIRE(reading.paper.cells.size() == 1);
    const ResidentCell& cell = reading.paper.cells[0];
    CHECK(spelled(cell.box) == one.cell);
    CHECK((cell.sideways ? 90 : 0) + (cell.upside_down ? 180 : 0) == one.degrees);
    CHECK(spelled(reading.paper.dots.black().ink_bounds()) == one.dot);
  }
}

TEST_CASE("the first line of an area hangs from its edge, and text wraps at its end") {
  const Reading reading = read_page(kPage + "1B 33 1C 61*17 0A 'b 0C 'c 0A 'd 0A");
  CHECK(problems(reading).empty());
  const std::vector<ResidentCell>& cells = reading.paper.cells;
  REQUIRE(cells.size() == 20);
  CHECK(spelled(cells[0].box) == "40,10 12x24");
  CHECK(spelled(cells[16].box) == "40,38 12x24");
  CHECK(spelled(cells[17].box) == "40,66 12x24");
  // Standard mode has kept its own spacing of 24.
  CHECK(spelled(cells[18].box) == "0,110 12x24");
  CHECK(spelled(cells[19].box) == "0,134 12x24");
}

TEST_CASE("a sideways page may be longer than the head is wide, and swaps the units") {
  // The TM-T88V counts half dots down the paper: the area is 800 dots long, the move 700, and the baseline 30.
  const Reading reading =
      read_page("1B 40 1B 4C 1B 57 00 00 00 00 00 02 40 06 1B 54 03 1D 24 1E 00 1B 24 78 05 'a 0C", "epson-tm-t88v");
  CHECK(reading.paper.dots.height() == 800);
  CHECK(spelled(reading.paper.cells.at(0).box) == "479,700 24x12");
}

TEST_CASE("pictures and barcodes stand on the baseline of a page, side by side") {
  const Reading reading =
      read_page(kPage + kPlace + "1D 2A 01 01 FF*8 1D 2F 00 1D 48 02 1D 68 14 1D 77 02 1D 6B 04 'A 00 0C");
  CHECK(problems(reading).empty());
  CHECK(spelled(reading.paper.dots.black().ink_bounds()) == "45,32 8x8");
  CHECK(spelled(reading.paper.symbols.at(0).box) == "53,20 85x20");
  CHECK(spelled(reading.paper.cells.at(0).box) == "89,40 12x24");
}

TEST_CASE("what sticks out above the area is lost, with a warning") {
  const Reading reading = read_page(kPage + "1D 24 03 00 1D 2A 01 01 FF*8 1D 2F 00 0C");
  CHECK(spelled(reading.paper.dots.black().ink_bounds()) == "40,10 8x3");
  CHECK_THAT(problems(reading), contains("ink outside the area"));
}

TEST_CASE("a page can be printed twice, cleared in part, or thrown away") {
  const Paper twice = read_page(kPage + "'a 1B 57 2C 01 00 00 64 00 32 00 'b 1B 0C 18 0C").paper;
  CHECK(twice.dots.height() == 220);
  REQUIRE(twice.cells.size() == 3);
  CHECK(spelled(twice.cells[1].box) == "300,0 12x24");
  CHECK(twice.cells[2] == ResidentCell{{40, 120, 12, 24}, U'a'});
  CHECK(read_page(kPage + "'a 1B 53 'b 0A").paper.cells == std::vector<ResidentCell>{{{0, 0, 12, 24}, U'b'}});
  CHECK_THAT(problems(read_page(kPage + "'a 1B 40")), contains("drops a page"));
  CHECK_THAT(problems(read_page(kPage + "'a 0A")), contains("ends in page mode"));
}

TEST_CASE("page mode only remembers a margin and an alignment") {
  const Paper paper = read_page(kPage + "'a 1D 4C 08 00 1B 61 01 'b 0C 'c 0A").paper;
  CHECK(spelled(paper.cells.at(1).box) == "52,10 12x24");
  CHECK(paper.cells.at(2).box.x == 8 + (568 - 12) / 2);
}

TEST_CASE("strict printing refuses page mode") {
  CHECK_THROWS_AS(print_strictly(bytes(kPage + "0C"), model(kEpson)), Refusal);
}

TEST_CASE("work on a page that is never printed has a limit") {
  std::string program = bytes(kPage);
  for (int line = 0; line < 50'000; ++line) program += bytes("'a 1B 54 00");
  CHECK(read_program(program, model(kEpson)).commands.back().name == "unread");
}

}  // namespace
}  // namespace platen::targets::test
