#include "targets/languages/tspl/encoder/pictures.h"
#include "tests/support/catch.h"
#include "tests/targets/label/jobs.h"

namespace platen::targets::tspl {
namespace {

using test::contains;
using test::job_of;
using test::label_page;
using test::occurrences;
using test::problems_of;
using test::RandomPages;
using test::Rows;
using namespace std::string_literals;

const Profile& tsc() {
  static const Profile kProfile = test::model("tsc-te200");
  return kProfile;
}

const Profile& cheap() {
  static const Profile kProfile = test::model("generic-tspl");
  return kProfile;
}

const std::string kStart = "DIRECTION 0,0\r\nREFERENCE 0,0\r\n";

/// A job of one label of 16 x 2 dots, with every setting that strict printing asks for.
std::string small_label(const std::string& lines) {
  return kStart + "SIZE 2 mm,0.3 mm\r\nCLS\r\n" + lines + "PRINT 1\r\n";
}

/// Of a program in which reading finds nothing wrong.
Rows read(const std::string& program) {
  CHECK(problems_of(program, tsc()).empty());
  return test::rows_read(program, tsc());
}

/// A rule, and two rows of dots above it.
layout::Page ruled(const Profile& profile) {
  layout::Page page = label_page(profile, 80, 28);
  test::spell(page.dots.black(), 8, 3, "\xAA", false);
  test::spell(page.dots.black(), 8, 4, "\x55", false);
  page.dots.black().fill({8, 24, 64, 1});
  return page;
}

TEST_CASE("a TSC gets a rule as a bar and the rest cropped, with 0 for black") {
  CHECK(job_of({ruled(tsc())}, tsc()) ==
        kStart + "SIZE 10 mm,3.5 mm\r\nCLS\r\nBAR 8,24,64,1\r\nBITMAP 8,3,1,2,1,\x55\xAA\r\nPRINT 1\r\n");
}

TEST_CASE("a clone gets one bitmap for a label, even a blank one, as does a TSC under --safe") {
  CHECK_THAT(job_of({ruled(cheap())}, cheap()), contains("CLS\r\nBITMAP 8,3,8,22,1,") && !contains("BAR"));
  CHECK_THAT(job_of({ruled(tsc())}, plainest(tsc())), !contains("BAR"));
  CHECK_THAT(job_of({label_page(cheap(), 80, 8)}, cheap()), contains("CLS\r\nBITMAP 0,0,1,1,1,\xFF\r\nPRINT 1\r\n"));
}

TEST_CASE("a head of 300 dpi is given the size in dots, and a profile must say so") {
  const Profile fine = test::model("tsc-te300");
  CHECK_THAT(job_of({ruled(fine)}, fine), contains("SIZE 80 dot,28 dot\r\n"));
  CHECK_THROWS_WITH(test::heir_of("tsc-te200", "pitch.y_dots_per_mm = 11.81"), contains("tenths of a millimetre"));
}

TEST_CASE("TSPL's settings are sent only when they are asked for") {
  const auto with = [](LabelOptions options) { return job_of({ruled(tsc())}, tsc(), {.label = options}); };
  CHECK_THAT(with({}), !contains("GAP") && !contains("SET") && !contains("DENSITY") && !contains("SPEED"));
  CHECK_THAT(with({.darkness = 0, .speed = 4}), contains("DENSITY 0\r\nSPEED 4\r\n"));
  CHECK_THAT(with({.sensing = Sensing::Gap}), contains("\nGAP 2 mm,0 mm\r\n"));
  CHECK_THAT(with({.sensing = Sensing::Mark}), contains("\nBLINE 2 mm,0 mm\r\n"));
  CHECK_THAT(with({.sensing = Sensing::Continuous}), contains("\nGAP 0 mm,0 mm\r\n"));
  CHECK_THAT(with({.finish = Finish::Cut}), contains("SET PEEL OFF\r\nSET CUTTER 1\r\n"));
  CHECK_THAT(with({.finish = Finish::Peel}), contains("SET CUTTER OFF\r\nSET PEEL ON\r\n"));
  CHECK_THAT(with({.finish = Finish::Tear}), contains("SET TEAR ON\r\n"));
}

TEST_CASE("a picture is divided where it would spell a real-time command, in a row or between two") {
  Bitmap dots(32, 2);
  test::spell(dots, 0, 0, "\xE4\xDE\x0F\x81", false);
  test::spell(dots, 0, 1, "\xDE\x0F\x0F\x0F", false);
  const auto areas = [](const std::vector<Picture>& pictures) {
    std::vector<Rect> all;
    for (const Picture& picture : pictures) {
      CHECK_THAT(picture.data, !contains("\x1B!") && !contains("~!"));
      all.push_back(picture.area);
    }
    return all;
  };
  CHECK(areas(bitmaps_of(dots, {0, 0, 32, 2})) == std::vector<Rect>{{0, 0, 8, 1}, {0, 1, 8, 1}, {8, 0, 24, 2}});
  CHECK(areas(bmp_files_of(dots, {0, 0, 32, 2})) == std::vector<Rect>{{0, 0, 8, 2}, {8, 0, 24, 2}});
  // A file of 62 + 4 x 2128 bytes has the size 217E, which is written "~!".
  CHECK(areas(bmp_files_of(Bitmap(8, 2128), {0, 0, 8, 2128})).size() == 2);
}

TEST_CASE("on a clone a dot is moved instead, and the preview has it") {
  layout::Page page = label_page(cheap(), 16, 1);
  test::spell(page.dots.black(), 0, 0, "\xE4\xDE", false);
  const test::Printed printed = test::print({page}, cheap());
  CHECK(printed.sheets[0].moved_dots == 1);
  CHECK(printed.sheets[0].page.dots.black().word_at(0, 0) >> 48 == 0xE4BE);
  CHECK(occurrences(printed.program.bytes, "BITMAP") == 1);
}

TEST_CASE("what labels share is stored as a file and deleted, but not under --no-tiles") {
  std::vector<layout::Page> pages(4, label_page(tsc(), 400, 300));
  for (unsigned index = 0; index < pages.size(); ++index) {
    pages[index].dots.black().draw(RandomPages(1).noise(160, 100, 50), 16, 10);
    pages[index].dots.black().draw(RandomPages(2 + index).noise(40, 20, 50), 10, 200);
  }
  const std::string bytes = job_of(pages, tsc());
  REQUIRE(bytes.starts_with(kStart + "DOWNLOAD \""));
  const std::string name = bytes.substr(kStart.size() + 9, 14);
  CHECK_THAT(bytes, contains(name + ",2062,BM"));
  CHECK(occurrences(bytes, "PUTBMP 16,10," + name) == 4);
  CHECK(bytes.ends_with("PRINT 1\r\nKILL " + name + "\r\n"));
  CHECK_THAT(job_of(pages, tsc(), {.tiles = false}), !contains("DOWNLOAD"));
}

TEST_CASE("strict printing refuses TSPL that might misprint, or change the printer") {
  const std::pair<std::string, const char*> cases[] = {
      {"SIZE 2 mm,1 mm\r\nCLS\r\nPRINT 1\r\n", "no DIRECTION comes before"},
      {kStart + "CLS\r\n", "CLS must follow SIZE"},
      {small_label("") + "PRINT 1\r\n", "no CLS comes before this label"},
      {small_label("SIZE 2 mm,1 mm\r\nBAR 0,0,1,1\r\n"), "no CLS comes before this drawing"},
      {"SIZE 4,6\r\n", "not millimetres"},
      {"SIZE 2.25 mm,1 mm\r\n", "one decimal at most"},
      {"SIZE 109 mm,1 mm\r\n", "the head has 864"},
      {"SIZE 10 mm,901 mm\r\n", "more than 7200 rows"},
      {"DIRECTION 1,0\r\n", "left on for later jobs"},
      {"DIRECTION 0\r\n", "may still be mirrored"},
      {"REFERENCE 1,0\r\n", "left moved"},
      {"GAP 3 mm,0 mm\r\n", "owner's calibration"},
      {"DENSITY 8\r\n", "owner's calibration"},
      {"SET CUTTER 1\r\n", "owner's calibration"},
      {"OFFSET 0 mm\r\n", "OFFSET is not among"},
      {"DIRECTION 0,0\n", "CR LF"},
      {"HELLO\r\n", "not a command"},
      {small_label("BAR 15,0,2,1\r\n"), "outside the label"},
      {small_label("BAR 0,0,1,1\r\nBITMAP 0,0,1,1,1,\xFF\r\n"), "white dots over earlier ink"},
      {small_label("BITMAP 0,0,1,1,1,AB\r\n"), "CR LF"},
      {small_label("BITMAP 0,0,2,1,1,\x1B!\r\n"), "real-time command"},
      {small_label("BITMAP 0,0,1,2,1,~!\r\n"), "real-time command"},
      {small_label("BITMAP 0,0,1,1,2,A\r\n"), "mode 2"},
      {small_label("BITMAP 0,0,1,99,1,A\r\n"), "ends inside this command"},
      {small_label("PUTBMP 0,0,\"A.BMP\"\r\n"), "has not stored A.BMP"},
      {"DOWNLOAD \"A.BMP\",1,x\r\n", "left in the printer's memory"},
      {"DOWNLOAD F,\"A.BMP\",1,x\r\n", "not in RAM"},
      {"KILL \"*\"\r\n", "not the name of one BMP file"},
      {kStart + "SIZE 2 mm,1 mm\r\nCLS\r\nBAR 0,0,1,1\r\n", "has no PRINT"},
  };
  for (const auto& [program, cause] : cases) {
    CAPTURE(program);
    CHECK_THROWS_WITH(print_strictly(program, tsc()), contains(cause));
  }
  CHECK_THROWS_WITH(print_strictly(small_label("BAR 0,0,1,1\r\n"), cheap()), contains("not known to have BAR"));
  CHECK_THROWS_WITH(print_strictly(small_label("BITMAP 1,0,1,1,1,A\r\n"), cheap()), contains("multiple of 8"));
  CHECK_THROWS_WITH(print_strictly(small_label("BITMAP 0,0,1,1,1,A\r\nBITMAP 8,0,1,1,1,A\r\n"), cheap()),
                    contains("second BITMAP"));
}

TEST_CASE("other programs' TSPL is drawn as the manual says") {
  const std::string bar = "BAR 0,0,8,1\r\n";
  CHECK(read(small_label(bar + "BITMAP 4,0,1,2,0,\xF0\n\r\n")) == Rows{0xF0F0, 0x0F50});
  CHECK(read(small_label(bar + "BITMAP 4,0,1,1,1,\xF0\r\n")) == Rows{0xFFF0, 0});
  CHECK(read(small_label(bar + "BITMAP 4,0,1,1,2,\x33\r\n")) == Rows{0xF3C0, 0});
  CHECK(read(small_label(bar + "ERASE 2,0,2,2\r\nREVERSE 6,0,4,1\r\n")) == Rows{0xCCC0, 0});
  CHECK(read("SIZE 16 dot,3 dot\nCLS\nBOX 0,0,8,3,1\nPRINT 1\n") == Rows{0xFF00, 0x8100, 0xFF00});
  CHECK(read(small_label("REFERENCE 4,1\r\n" + bar)) == Rows{0, 0x0FF0});
  CHECK(read(small_label("DIRECTION 1\r\n" + bar)) == Rows{0, 0x00FF});
  CHECK(read(small_label("DIRECTION 0,1\r\n" + bar)) == Rows{0x00FF, 0});
  CHECK(read("\0\0\x1B!?SIZE 1, 0.5\r\nGAP 0.12,0\r\nSPEED 1.5\r\nCLS\r\nPRINT 2,3\r\n"s).size() == 6 * 102);
  CHECK_THAT(problems_of(small_label("TEXT 0,0,\"3\",0,1,1,\"a,b\"\r\n"), tsc()), contains("does not draw"));
}

TEST_CASE("a few bytes of TSPL cannot ask for endless paper or work") {
  CHECK_THAT(problems_of("SIZE 4,6\nCLS\nPRINT 999999999,999999999\n", tsc()), contains("limit of 1600000 rows"));
  std::string bars;
  for (int count = 0; count < 100; ++count) bars += "BAR 0,0,864,65535\n";
  CHECK_THAT(problems_of(bars, tsc()), contains("limit on drawing"));
  CHECK_THAT(problems_of("BITMAP 0,0,65535,65535,1,A", tsc()), contains("ends inside"));
}

TEST_CASE("a TSPL job may be broken off only between labels") {
  const std::string program = "CLS\r\nBITMAP 0,0,9,1,1,\nPRINT 1\n\r\nPRINT 1\r\nKILL";
  const auto boundary = [&](std::size_t at) { return tsc().backend->next_boundary(program, at); };
  CHECK(boundary(0) == 0);
  CHECK(boundary(1) == program.size() - 4);
  CHECK(boundary(program.size()) > program.size());
}

TEST_CASE("the byte of ESC ! ? becomes conditions") {
  const auto status = [](const std::string& answer) { return test::status_from(answer, tsc()); };
  CHECK(status("\0"s) == Conditions{});
  CHECK(status("\x11\x20") == Conditions{});
  CHECK(status("\x05") == Conditions{Condition::CoverOpen, Condition::PaperOut});
  CHECK(status("\x10") == Conditions{Condition::Offline});
  CHECK(status("\x08") == Conditions{Condition::Fault});
  CHECK_FALSE(status("\x13"));
  CHECK_FALSE(test::status_from("\x04", cheap()));
}

TEST_CASE("a TSPL printer is known by its name, however that is spelt and ended") {
  const auto identified = [](const std::string& answer) {
    test::AnsweringLink link;
    link.answer = answer;
    Conversation conversation(link, {.reply = std::chrono::minutes(1)});
    const KnownModels models{.built_in = {cheap(), tsc(), test::model("tsc-ttp-244-pro")}};
    Identification found = find_language("tspl")->identify(conversation, models);
    CHECK(link.heard == "~!T\r\n");
    return found;
  };
  CHECK(identified("TE200").model == "tsc-te200");
  CHECK(identified("\r\n\x11TSC TTP244 PRO\r\nmore").model == "tsc-ttp-244-pro");
  CHECK(identified("TE2000\r").summary == "name \"TE2000\"");
  CHECK_FALSE(identified("TE2000\r").model);
  CHECK(identified("").is_silent());
}

TEST_CASE("the TSPL responder hears queries in any pieces, but not inside data") {
  const std::string job = "\x1B!?CLS\r\nBITMAP 0,0,3,1,1,\x1B!?\r\nREM " + std::string(200, 'x') + "\r\nPRINT 1\r\n~!T";
  const std::size_t piece = GENERATE(1, 2, 7, 1000);
  const auto responder = tsc().backend->responder({});
  for (std::size_t at = 0; at < job.size(); at += piece) responder->receive(job.substr(at, piece), {});
  CHECK(responder->take_answers() == std::vector{"\0"s, "TE200\r"s});
  CHECK_FALSE(responder->inside_command());
  responder->receive("~!T\x1B!?CLS\r\n", {.paper_out = true});
  CHECK(responder->take_answers() == std::vector{"\x04"s});
  CHECK(responder->inside_command());
}

}  // namespace
}  // namespace platen::targets::tspl
