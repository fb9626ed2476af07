// The expected bytes are worked out from Star's command specifications.

#include "targets/languages/star/calibration.h"
#include "tests/support/catch.h"
#include "tests/targets/languages/star/programs.h"

namespace platen::test {
namespace {

using Kind = layout::Action::Kind;

std::string program_for(const layout::Page& page, const std::string& id) {
  return print({page}, model(id)).program.bytes;
}

TEST_CASE("Graphic Mode trims rows, skips blank ones, and sets the cut before them") {
  layout::Page page = blank_page(model(kGraphic), 14);
  page.dots.black().set(9, 0);
  page.dots.black().set(0, 13);
  page.actions = {{.kind = Kind::Cut, .y = 14}};
  const auto job = [](const std::string& end_mode) {
    return bytes("1B '*rR 1B '*rA 1B '*rP0 00 1B '*rE" + end_mode +
                 " 00 'b 02 00 00 40 1B '*rY12 00 'b 01 00 80 1B '*rB");
  };
  CHECK(program_for(page, kGraphic) == job("13"));
  CHECK(program_for(page, "star-tsp113") == job("3"));
  page.actions[0].cut = layout::Cut::Full;
  CHECK(program_for(page, kGraphic) == job("9"));
  page.actions.clear();
  CHECK(program_for(page, kGraphic) == job("1"));
}

TEST_CASE("a strip moves over blank columns, and one feed passes the blank rows after it") {
  layout::Page page = blank_page(model(kLineMode), 100);
  page.dots.black().fill({300, 0, 2, 24});
  page.actions = {{.kind = Kind::Cut, .y = 100}};
  CHECK(program_for(page, GENERATE(kLineMode, kStarPrnt)) ==
        bytes("1B '@ 1B 1D 'A 2C 01 1B 'X 02 00 FF*6 1B 'I 64 1B 'd 03"));
}

TEST_CASE("a rule goes as rows in Line Mode and as a band in StarPRNT") {
  layout::Page page = blank_page(model(kLineMode), 1);
  page.dots.black().fill({0, 0, 576, 1});
  CHECK_THAT(program_for(page, kLineMode), contains(bytes("'b 48 00 FF*72")));
  CHECK(program_for(page, kStarPrnt) == bytes("1B '@ 1B 1D 'S 01 48 00 01 00 00 FF*72"));
}

TEST_CASE("the drawers and the buzzer have the same commands in every dialect") {
  const std::string id = GENERATE(kGraphic, kLineMode, kStarPrnt, kSp700);
  layout::Page page = blank_page(model(id), 1);
  page.actions = {
      {.kind = Kind::Drawer, .milliseconds = 95}, {.kind = Kind::Drawer, .pin = 5}, {.kind = Kind::Beep, .count = 3}};
  CHECK_THAT(program_for(page, id), contains(bytes("1B 07 0A 14 07 1A 1B 1D 19 11 02 0A 0A 1B 1D 19 12 02 03 00")));
}

TEST_CASE("the SP700 changes colour within a strip, and prints a column of both colours in two") {
  layout::Page page = blank_page(model(kSp700), 8);
  page.dots.black().fill({0, 0, 1, 8});
  page.dots[kRedInk].fill({2, 0, 1, 8});
  CHECK(program_for(page, kSp700) == bytes("1B '@ 1B 'U1 1B 'K 02 00 FF 00 1B '4 1B 'K 01 00 FF 1B 'J 08 1B '5"));

  page = blank_page(model(kSp700), 8);
  page.dots[kRedInk].fill({0, 0, 1, 4});
  page.dots.black().fill({0, 4, 1, 4});
  CHECK(program_for(page, kSp700) == bytes("1B '@ 1B 'U1 1B '4 1B 'K 01 00 F0 1B 'J 01 1B '5 1B 'K 01 00 1E 1B 'J 07"));
}

TEST_CASE("random pages print exactly on every Star, with no real-time command in their data") {
  for (const std::vector<std::string> ids = targets::models_of_group("star").value(); const std::string& id : ids) {
    const targets::Profile profile = model(id);
    for (unsigned seed = 1; seed <= seed_count(25); ++seed) {
      CAPTURE(id, seed);
      RandomPages random(seed + id.size() * 1000);
      std::vector<layout::Page> pages;
      for (int count = random.between(1, 3); count > 0; --count) {
        Planes& dots = pages.emplace_back(random.page(profile, 300)).dots;
        for (int i = random.between(0, 20); i > 0; --i) {
          const std::string sequence = bytes(i % 2 == 0 ? "1B 06 01" : "1B 06 18");
          const int x = 8 * random.between(0, dots.width() / 8);
          const int y = random.between(0, dots.height());
          spell(dots.black(), x, y, sequence, random.between(0, 1) == 0);
          for (int k = 0; k < 3; ++k) spell(dots.black(), x + k, y + 30, sequence.substr(k, 1), true);
        }
        if (dots.inks() > 1) dots[kRedInk].draw(dots.black(), 0, 0, Ink::White);
      }
      const Printed printed = print(pages, profile);
      Planes previewed(profile.width_dots, 0, profile.capabilities.inks);
      for (const targets::Sheet& sheet : printed.sheets) previewed.append(sheet.page.dots);
      REQUIRE((printed.paper.dots == previewed));
      REQUIRE(printed.program.bytes.find("\x1B\x06\x01") == std::string::npos);
      REQUIRE(printed.program.bytes.find("\x1B\x06\x18") == std::string::npos);
    }
  }
}

TEST_CASE("tiles go only to a printer whose test page has shown them, and then save bytes") {
  const auto [starprnt, slots] = GENERATE(table<int, int>({{0, 94}, {1, 24}}));
  Resolver resolver;
  resolver.provide("mine.toml",
                   targets::star::calibration().profile_text(
                       {{"columns", 48}, {"starprnt", starprnt}, {"tiles", 1}, {"store", slots}, {"cutter", 1}}));
  const targets::Profile calibrated = targets::load_profile("mine.toml", resolver);
  const targets::Profile listed = model(starprnt != 0 ? kStarPrnt : kLineMode);
  REQUIRE(calibrated.width_dots == 576);
  for (unsigned seed = 1; seed <= seed_count(12); ++seed) {
    CAPTURE(starprnt, slots, seed);
    RandomPages random(seed);
    layout::Page text = blank_page(listed, 310);
    for (int line = 0; line < 10; ++line) random.add_text(text, 0, 22 + 30 * line, 20, 12, 22, 3 + 3 * (seed % 13));
    const std::vector pages{random.page(listed, 300), text};
    const std::string plain = print(pages, listed).program.bytes;
    CHECK(print(pages, calibrated, {.tiles = false}).program.bytes == plain);
    CHECK(print(pages, calibrated).program.bytes.size() < plain.size());
  }
}

TEST_CASE("the test page shows equal halves, and would do no harm if its tiles were taken for text") {
  const std::string page = targets::star::calibration().test_page({});
  const targets::Reading reading = targets::read_program(page, model(kLineMode));
  for (const targets::DecodedCommand& command : reading.commands) {
    CAPTURE(command.offset, command.name);
    CHECK(!command.problem);
    if (command.name == "ESC & SOH SOH")
      CHECK(page.substr(command.offset + 1, command.size - 1).find_first_of("\x07\x18\x19\x1A\x1B\x1C") ==
            std::string::npos);
  }
  const Bitmap& dots = reading.paper.dots.black();
  const int top = dots.ink_bounds().y;
  CHECK((dots.cropped({0, top, 576, 48}) == dots.cropped({0, top + 72, 576, 48})));
}

}  // namespace
}  // namespace platen::test
