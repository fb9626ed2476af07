#include <fmt/format.h>

#include "tests/support/catch.h"
#include "tests/targets/languages/escpos/interpreter/programs.h"

namespace platen::targets::test {
namespace {

using platen::test::contains;

/// Ten dots by two, with dots at 1, 0 and 9, 1.
const std::string kByRows = "1D 28 4C 0F 00 '0C0LG 01 0A 00 02 00 31 40 00 00 40 ";
const std::string kByColumns = "1D 38 4C 15 00 00 00 '0D0LG 01 0A 00 02 00 31 00 80 00*7 40 ";
const std::string kPrint = "1D 28 4C 06 00 '0ELG 01 01 ";
/// A blank block, and two blocks with a dot at 8, 7.
const std::string kNumbered = "1C 71 02 01 00 01 00 00*8 02 00 01 00 00*8 01 00*7 ";

Reading read_on_epson(const std::string& words) { return read_program(bytes(words), model(kEpson)); }
std::string ink(const Paper& paper) { return spelled(paper.dots.black().ink_bounds()); }
std::string last_problem(const std::string& words) { return read_on_epson(words).commands.back().problem.value_or(""); }

TEST_CASE("a keyed picture outlives a reset, whether it came in rows or in columns") {
  for (const std::string& definition : {kByRows, kByColumns}) {
    const Paper paper = read_on_epson(fmt::format("{}1B 40 1D 4C 03 00 {}", definition, kPrint)).paper;
    CHECK(ink(paper) == "4,0 9x2");
    CHECK((paper.dots.black().get(4, 0) && paper.dots.black().get(12, 1)));
  }
  CHECK(ink(read_on_epson(kByRows + "1D 28 4C 06 00 '0ELG 02 01").paper) == "2,0 18x2");
}

TEST_CASE("FS p prints a picture of FS q by its number, and FS q resets the printer") {
  const Paper paper = read_on_epson("1B 61 02 " + kNumbered + "1C 70 02 03").paper;
  CHECK(ink(paper) == "16,14 2x2");
  CHECK(paper.dots.height() == 16);
}

TEST_CASE("a picture in flash is gone once it is erased, or the other kind is written") {
  for (const std::string& eraser :
       {std::string("1D 28 4C 04 00 '0BLG "), std::string("1D 28 4C 05 00 '0ACLR "), kNumbered})
    CHECK_THAT(last_problem(fmt::format("{}{}{}", kByRows, eraser, kPrint)), contains("not stored"));
  CHECK(last_problem(kByRows + "1D 28 4C 04 00 '0BLH " + kPrint).empty());
  CHECK_THAT(last_problem(kNumbered + kByRows + "1C 70 01 00"), contains("not stored"));
  CHECK_THAT(last_problem(kNumbered + "1C 70 03 00"), contains("not stored"));
}

TEST_CASE("flash has a size") {
  // 1024 x 2048 dots are 262,144 bytes, and the record takes 24 more.
  CHECK_THAT(last_problem("1D 38 4C 0B 00 04 00 '0C0LG 01 00 04 00 08 31 00*262144"), contains("need 262168 bytes"));
}

TEST_CASE("strict printing recalls only what an earlier program wrote, and lets no job write") {
  const std::string store = bytes("1B 40 " + kByRows);
  const std::string job = bytes("1B 40 " + kPrint);
  CHECK(print_strictly(store, model(kEpson)).dots.height() == 0);
  CHECK(ink(print_strictly(job, model(kEpson), {.earlier = store})) == "1,0 9x2");
  CHECK_THROWS_WITH(print_strictly(job, model(kEpson)), contains("not stored"));
  CHECK_THROWS_WITH(print_strictly(store + job, model(kEpson)), contains("wear out"));
  CHECK_THROWS_WITH(print_strictly(store, model("epson-tm-t70")), contains("not known to keep pictures"));
  CHECK_THROWS_AS(print_strictly(bytes("1B 40 " + kByColumns), model(kEpson)), Refusal);
  CHECK_THROWS_AS(print_strictly(bytes("1B 40 " + kNumbered), model(kEpson)), Refusal);
}

TEST_CASE("ACK is understood after a request for the keys, and only there") {
  CHECK(last_problem("1D 28 4C 04 00 '0@KC 06 06").empty());
  CHECK_THAT(last_problem("1D 28 4C 04 00 '0@KC 06 0A 06"), contains("not a known command"));
}

}  // namespace
}  // namespace platen::targets::test
