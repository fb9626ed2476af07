#include <fmt/format.h>

#include "core/limits.h"
#include "targets/languages/zpl/interpreter/graphic_data.h"
#include "tests/support/catch.h"
#include "tests/targets/languages/zpl/programs.h"

namespace platen::targets::zpl {
namespace {

using test::contains;
using test::kSampleRows;
using test::rows_of;
using test::zebra;
using test::zpl_label;
using Rows = std::vector<std::uint32_t>;
using namespace std::string_literals;

std::string sample(const std::string& data) { return "^FO0,0^GFA,20,20,4," + data + "^FS"; }
std::string with_crc(const std::string& kind, const std::string& text) {
  return fmt::format(":{}:{}:{:04X}", kind, text, interpreter::crc16(text));
}

std::string problems_in(const Reading& reading) {
  std::string text;
  for (const DecodedCommand& command : reading.commands) text += command.problem ? *command.problem + "\n" : "";
  return text;
}

/// Of a program in which reading finds nothing wrong.
Rows read(const std::string& program) {
  const Reading reading = read_program(program, zebra());
  CAPTURE(program, problems_in(reading));
  CHECK(problems_in(reading).empty());
  return rows_of(reading.paper);
}

std::string repeated(const std::string& text, int times) {
  std::string all;
  while (times-- > 0) all += text;
  return all;
}

TEST_CASE("the CRC is XMODEM's") { CHECK(interpreter::crc16("123456789") == 0x31C3); }

TEST_CASE("the sample prints strictly from hex, runs, Z64 and B64") {
  const std::string data = GENERATE("C0000001C0000001\r\n00000000FFFFFFFFF0000000"s, test::kSampleRuns, "CL01:,!F,"s,
                                    test::kSampleZ64, with_crc("B64", "wAAAAcAAAAEAAAAA//////AAAAA="));
  CHECK(rows_of(print_strictly(zpl_label(sample(data)), zebra())) == kSampleRows);
}

TEST_CASE("strict printing refuses what might misprint, or change the printer") {
  const std::string dot = "^FO0,0^GB1,1,1^FS";
  const std::string download = "~DGR:A.GRF,1,1,80";
  const std::string deletion = "^XA^IDR:A.GRF^FS^XZ";
  const std::pair<std::string, const char*> cases[] = {
      {"^XA^PW32^LL5" + dot + "^XZ", "no ^LH comes before this field"},
      {zpl_label(dot + "^LL9"), "before the format's first ^FS"},
      {zpl_label("^POI" + dot), "left on for later jobs"},
      {zpl_label("^LH1,0" + dot), "left moved"},
      {zpl_label("^PW833" + dot), "the head has 832 dots"},
      {zpl_label("^LL7201" + dot), "more than 7200 rows"},
      {zpl_label("^MNN" + dot), "^MN changes the owner's calibration"},
      {zpl_label("^JUS"), "^JU changes the owner's calibration"},
      {zpl_label("^FO0,0^FDA^FS"), "^FD is not among"},
      {zpl_label("^ZZ"), "^ZZ is not a command"},
      {zpl_label("^GB1,1,1^FS"), "no ^FO of its own"},
      {zpl_label("^FO0,0^GB1,1,1"), "no ^FS"},
      {zpl_label("^FO31,0^GB2,1,1^FS"), "outside the label"},
      {zpl_label("^FO0,5^GFA,1,1,1,80^FS"), "outside the label"},
      {zpl_label("^FO7,0^GB1,1,1^FS^FO0,0^GFA,1,1,1,80^FS"), "white dots over earlier ink"},
      {zpl_label("^FO0,0^GFA,11,20,4,CL01:,NFF0,^FS"), "counts of bytes differ"},
      {zpl_label("^FO0,0^GFA,100000,100000,4,,^FS"), "at most 99999 bytes"},
      {zpl_label("^FO0,0^GFB,1,1,1,A^FS"), "binary data"},
      {zpl_label(sample("CL01:,NF")), "only 16 of its 20 bytes"},
      {zpl_label(sample("CL01:,NFF0,,")), "more than its 20 bytes"},
      {zpl_label(sample(":,,,,")), "a colon must follow a whole row"},
      {zpl_label(sample("VF,,,")), "crosses the end of its row"},
      {zpl_label(sample("c0,,,,,")), "lower case"},
      {zpl_label(sample(":Z64:eJw7wMDAeICBgZGBgYHh/////z8AGQA42AZv:6171")), "its CRC, 6170"},
      {zpl_label(sample(with_crc("Z64", "eJw7wMDAeICBgZGBgYHh/////z8AGQA42AZw"))), "not a zlib stream"},
      {zpl_label("^FO0,0^XGR:A.GRF,1,1^FS"), "has not stored R:A.GRF"},
      {download, "left in the printer's memory"},
      {download + download + deletion, "is replaced"},
      {"~DGE:A.GRF,1,1,80", "not the full name of one graphic in RAM"},
      {download + "^XA^IDR:*.GRF^FS^XZ", "not the full name"},
      {deletion, "has not stored"},
      {"^XA", "has no ^XZ"},
      {"^PW32", "outside a format"},
      {"hello", "belong to no command"},
  };
  for (const auto& [program, cause] : cases) {
    CAPTURE(program);
    CHECK_THROWS_WITH(print_strictly(program, zebra()), contains(cause));
  }
  const Profile clone = test::model("generic-zpl");
  CHECK_THROWS_WITH(print_strictly("^XA" + sample(test::kSampleZ64), clone), contains("not known to take Z64"));
  CHECK_THROWS_WITH(print_strictly(zpl_label(""), clone), contains("not known to have ^MC"));
  CHECK_THROWS_WITH(print_strictly(download + deletion, clone), contains("not known to store"));
}

TEST_CASE("other programs' graphics are read") {
  CHECK(read("^xa\r\n^fo0,0\r\n^gfa,20,20,4,c0000001:,NFf0,\r\n^fs\r\n^xz\r\n") == kSampleRows);
  CHECK(read("\x02^FO0,0^GFB,3,3,1,^~\n\x0F\x03") == Rows{0x5E000000, 0x7E000000, 0x0A000000});
  CHECK(read("^XA^FO0,0^GFA,2,2,1,JF^FS^XZ") == Rows{0xFF000000, 0xFF000000});
  CHECK(read("~DGLOGO,1,1,A0\n^XA^FO4,0^XGLOGO,2,2^FS^XZ^XA^IDR:*.*^FS^XZ") == Rows{0x0CC00000, 0x0CC00000});
  CHECK(read("^XA^DFR:F.ZPL^FS^FO0,0^GB4,1^FS^XZ^XA^XFR:F.ZPL^FS^FO0,1^GB8,1^FS^XZ") == Rows{0xF0000000, 0xFF000000});
}

TEST_CASE("boxes, origins and reversal follow the guide") {
  CHECK(read("^XA^FO0,0^GB8,3^FS^XZ") == Rows{0xFF000000, 0x81000000, 0xFF000000});
  CHECK(read("^XA^FO0,0^GB0,0,2^FS^XZ") == Rows{0xC0000000, 0xC0000000});
  CHECK(read("^XA^LH4,1^FO4,0^GB4,1^FS^XZ") == Rows{0, 0x00F00000});
  CHECK(read("^XA^FT0,2^GB4,1^FS^XZ") == Rows{0, 0xF0000000});
  const std::string bar = "^XA^FO0,0^GB8,1^FS";
  CHECK(read(bar + "^FO4,0^GB8,1,1,W^FS^XZ") == Rows{0xF0000000});
  CHECK(read(bar + "^FO4,0^FR^GB8,1^FS^XZ") == Rows{0xF0F00000});
  CHECK(read(bar + "^LRY^FO4,0^GFA,1,1,1,FF^FS^XZ") == Rows{0xF0F00000});
}

TEST_CASE("a label is turned, mirrored and repeated, and a format without a field feeds nothing") {
  const std::string corner = "^PW16^LL2^FO0,0^GB4,1^FS^XZ";
  CHECK(read("^XA^POI" + corner) == Rows{0, 0x000F0000});
  CHECK(read("^XA^PMY" + corner) == Rows{0x000F0000, 0});
  CHECK(read("^XA^PQ2,0,1,Y" + corner + "^XA^MD5^XZ") == Rows{0xF0000000, 0, 0xF0000000, 0});
}

TEST_CASE("what is not drawn is warned of, and its label is still fed") {
  const std::string field = GENERATE("^A0N,30^FDText", "^BCN,50^FD123", "^GC20", "^XGE:LOGO.GRF");
  const Reading reading = read_program("^XA^LL80^FO0,0" + field + "^FS^XZ", zebra());
  CHECK_THAT(problems_in(reading), contains("does not draw") || contains("has not stored"));
  CHECK(reading.paper.dots.height() == 80);
}

TEST_CASE("a few bytes cannot ask for endless paper, memory or work") {
  const auto problems = [](const std::string& program) { return problems_in(read_program(program, zebra())); };
  CHECK_THAT(problems("^XA^LL32000^FO0,0^GB1,1^FS^PQ99999999^XZ"), contains("limit of 1600000 rows"));
  CHECK_THAT(problems("^XA^FO0,0^GFA,2000000000,2000000000,1,,^FS^XZ"), contains("up to 8 MB"));
  CHECK_THAT(problems("^XA" + repeated("^FO0,0^GB832,32000,832^FS", 100)), contains("limit on drawing"));
  CHECK_THAT(problems(repeated("~DGA,8000000,100,,", 100)), contains("limit on drawing"));
  CHECK_THAT(problems("~DGA,8000000,100,,^XA^XGA,10,10^XZ"), contains("limit on drawing"));
  const std::string blank = ",8000000,80000," + std::string(100, ',');
  CHECK_THAT(problems("~DGA" + blank + "~DGB" + blank + "~DGC" + blank), contains("16 MB in all"));
  CHECK_THAT(problems("^XA^DFA^FS^XFA^XZ^XA^XFA^XZ"), contains("cannot recall another"));
  // The stream holds 20 bytes, and no more are unpacked than the count allows.
  CHECK(read("^XA^FO0,0^GFA,4,4,4," + test::kSampleZ64 + "^FS^XZ") == Rows{kSampleRows[0]});
}

TEST_CASE("damaged programs are read to their end, and what prints strictly reads the same") {
  const std::string seeds[] = {
      "~DGR:A.GRF,2,1,80C0" + zpl_label("^FO0,0^XGR:A.GRF,1,1^FS^FO9,1^GB9,3,1^FS^PQ2") + "^XA^IDR:A.GRF^FS^XZ",
      zpl_label(sample(test::kSampleRuns)) + zpl_label(sample(test::kSampleZ64)),
      "^XA^DFF^FS^FT3,9^FR^GFB,2,2,1,ab^FS^XZ^XA^POI^PMY^XFF^FO1,1^A0^FDx^FS^ID*.Z*^XZ~HQES"};
  const std::string likely = "^~,:!-0123456789AFGXZgz\x02\x03\n";
  test::RandomPages random(1);
  int accepted = 0;
  for (int trial = 0; trial < 6000; ++trial) {
    std::string program = seeds[trial % 3];
    for (int edits = random.between(1, 4); edits > 0; --edits) {
      const auto place = [&] { return random.between(0, static_cast<int>(program.size()) - 1); };
      const std::string choices[] = {"", std::string(1, likely[random.between(0, static_cast<int>(likely.size()) - 1)]),
                                     std::string(1, static_cast<char>(random.between(0, 255))),
                                     program.substr(place(), 12)};
      const int at = place();
      const int removed = random.between(0, 2);
      program.replace(at, removed, choices[random.between(0, 3)]);
    }
    CAPTURE(program);
    const Reading reading = read_program(program, zebra());
    REQUIRE(reading.commands.back().offset + reading.commands.back().size == program.size());
    try {
      const Paper paper = print_strictly(program, zebra());
      REQUIRE((paper.dots == reading.paper.dots));
      ++accepted;
    } catch (const Refusal& refusal) {
      REQUIRE(refusal.offset <= program.size());
    }
  }
  CHECK(accepted > 20);
}

TEST_CASE("a job may be broken off only between formats") {
  const std::string program = "~DGA,1,1,80^XA^GFB,3,3,1,^XZ^XZ\n^XA^XZ";
  const auto boundary = [](std::string_view text, std::size_t at) { return zebra().backend->next_boundary(text, at); };
  CHECK(boundary(program, 0) == 0);
  CHECK(boundary(program, 1) == 11);
  CHECK(boundary(program, 12) == 32);
  CHECK(boundary(program, 38) == 38);
  CHECK(boundary(program.substr(0, 10), 10) > 10);
  CHECK(boundary(program.substr(0, 28), 28) > 28);
}

}  // namespace
}  // namespace platen::targets::zpl
