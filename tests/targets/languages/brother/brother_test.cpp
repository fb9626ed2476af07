// Expected bytes are worked out from Brother's Raster Command Reference and brother_ql's table of media.

#include <string>

#include "targets/languages/brother/encoder/pack_bits.h"
#include "tests/support/catch.h"
#include "tests/targets/label/jobs.h"

namespace platen::targets::brother {
namespace {

using namespace std::string_literals;
using test::contains;

Profile on_paper(const std::string& id, const std::string& paper) {
  Resolver resolver;
  return load_profile(id, resolver, {.paper = paper});
}

/// A blank page on that stock, as layout would give it.
layout::Page page_on(const Profile& profile, const LabelStock& stock, int tape_rows) {
  layout::Page page = test::blank_page(profile, stock.is_die_cut() ? stock.rows : tape_rows);
  page.stock = stock;
  return page;
}

/// A piece of 62 mm tape for the QL-820NWB, of 149 blank rows and then `row`.
std::string tape_job(const std::string& row) {
  return std::string(200, '\0') + "\x1B@\x1Bia\x01\x1Biz\x86\x0A\x3E\0\x96\0\0\0\0\0"s + "\x1BiM\0\x1BiK\0"s +
         "\x1Bid\x23\0M\x02"s + std::string(149, 'Z') + row + "\x1A";
}

/// The leftmost dot of 62 mm tape is bit 12 + 696 - 1 of the row: the fourth of byte 88.
const std::string kLeftmostDot = "g\0\x05\xA9\0\x01\x10\0"s;

TEST_CASE("a page has its settings in the reference's order, and its rows are mirrored") {
  const Profile profile = on_paper("brother-ql-820nwb", "62");
  layout::Page page = page_on(profile, profile.capabilities.stocks.at(0), 150);
  page.dots.black().set(0, 149, true);
  CHECK(test::job_of({page}, profile) == tape_job(kLeftmostDot));
  CHECK(test::rows_read(tape_job(kLeftmostDot), profile).at(149) == 0x8000);
}

TEST_CASE("a die-cut label has all its rows and no margin, and a wide head adds 44 dots to the offset") {
  const Profile profile = on_paper("brother-ql-1060n", "29x90");
  layout::Page page = page_on(profile, profile.capabilities.stocks.at(0), 0);
  page.dots.black().set(305, 0, true);
  const std::string job = test::job_of({page, page}, profile);
  CHECK_THAT(job, contains("\x1Biz\x8E\x0B\x1D\x5A\xDF\x03\0\0\0\0"s));
  CHECK_THAT(job, contains("\x0C\x1Biz\x8E\x0B\x1D\x5A\xDF\x03\0\0\x01\0"s));
  // The rightmost dot is bit 44 + 6: the third of byte 6. 155 zeros follow it, as 128 and 27.
  CHECK_THAT(job, contains("\x1Bid\0\0M\x02g\0\x08\xFB\0\0\x20\x81\0\xE6\0"s));
}

TEST_CASE("black and red tape gets both colours of every row") {
  const Profile profile = on_paper("brother-ql-800", "62red");
  layout::Page page = page_on(profile, profile.capabilities.stocks.at(0), 150);
  page.dots[kRedInk].set(695, 0, true);
  const std::string job = test::job_of({page}, profile);
  CHECK_THAT(job, contains("\x1BiK\x01"));
  CHECK_THAT(job, contains("w\x01\x5A" + std::string(90, '\0') + "w\x02\x5A\0\x08"s));
  CHECK(test::occurrences(job, "w\x02\x5A") == 150);
}

TEST_CASE("PackBits gives Apple's example, and never the header 128") {
  CHECK(pack_bits("\xAA\xAA\xAA\x80\0\x2A\xAA\xAA\xAA\xAA\x80\0\x2A\x22"s + std::string(10, '\xAA')) ==
        "\xFE\xAA\x02\x80\0\x2A\xFD\xAA\x03\x80\0\x2A\x22\xF7\xAA"s);
  CHECK(pack_bits(std::string(129, 'a')) ==
        "\x81"
        "a\0a"s);
}

TEST_CASE("the interpreter notices what a printer would refuse or misprint") {
  const Profile profile = test::model("brother-ql-820nwb");
  const auto problems = [&](const std::string& program) { return test::problems_of(program, profile); };
  const std::string good = tape_job(kLeftmostDot);
  CHECK(problems(good).empty());
  CHECK_THAT(problems(tape_job("")), contains("149 rows, but ESC i z announced 150"));
  CHECK_THAT(problems(tape_job("g\0\x02\xA9\0"s)), contains("too short"));
  CHECK_THAT(problems(tape_job("g\0\x04\xA8\0\0\x01"s)), contains("beside what can be printed"));
  CHECK_THAT(problems(good.substr(0, good.size() - 1)), contains("no print command"));
  CHECK_THAT(problems(good.substr(0, good.size() - 1) + "\x0C"), contains("waits for another"));
  CHECK_THAT(test::problems_of(good, test::model("brother-ql-800")), contains("does not take packed rows"));
  CHECK_THAT(test::problems_of(good, on_paper("brother-ql-820nwb", "29")), contains("since it holds 29 mm tape"));
  CHECK_THAT(test::problems_of(good, on_paper("brother-ql-820nwb", "62red")), contains("refuses a page in one colour"));
  CHECK_THROWS_WITH(print_strictly(good.substr(1), profile), contains("200 zeros"));
}

TEST_CASE("status is read from bytes 8 and 9, even where the roll's width is the byte of XON") {
  const auto status = [](char first, char second) {
    std::string frame = "\x80 B4A\0\0\0"s + first + second + "\x11\x4B";
    frame.resize(32);
    return test::status_from(frame, test::model("brother-ql-820nwb"));
  };
  CHECK(status(0, 0) == Conditions{});
  CHECK(status(0x01, 0) == Conditions{Condition::PaperOut});
  CHECK(status(0x04, 0x10) == Conditions{Condition::CutterError, Condition::CoverOpen});
  CHECK(status(0, 0x01) == Conditions{Condition::WrongPaper});
  CHECK(status(0, 0x40) == Conditions{Condition::Fault});
}

TEST_CASE("seeded random pages print dot for dot on every QL model") {
  const std::vector<std::string> ids = models_of_group("brother").value();
  unsigned seed = 0;
  for (const std::string& id : ids) {
    const std::vector<std::string> papers = test::model(id).papers;
    for (unsigned round = 0; round < test::seed_count(10); ++round) {
      test::RandomPages random(++seed);
      const auto pick = [&](const auto& all) { return all[random.between(0, static_cast<int>(all.size()) - 1)]; };
      const bool is_red = round % 5 == 1 && std::ranges::count(papers, "62red") > 0;
      const Profile named = on_paper(id, is_red ? "62red" : round % 2 == 0 ? "auto" : pick(papers));
      const Profile profile = round % 5 == 4 ? plainest(named) : named;
      CAPTURE(id, seed, profile.paper);
      std::vector<layout::Page> pages;
      for (int count = random.between(1, 3); count > 0; --count) {
        const LabelStock stock = pick(profile.capabilities.stocks);
        const layout::Page drawn = random.page(profile, 400);
        layout::Page& page = pages.emplace_back(page_on(profile, stock, drawn.dots.height()));
        page.dots.draw(drawn.dots.cropped({0, 0, stock.width, drawn.dots.height()}), 0, 0);
        if (!stock.is_die_cut()) page.actions = drawn.actions;
      }
      REQUIRE_NOTHROW(test::job_of(pages, profile));
    }
  }
}

}  // namespace
}  // namespace platen::targets::brother
