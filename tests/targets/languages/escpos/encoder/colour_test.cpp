// Impact heads and two-colour paper. The expected bytes are worked out from Epson's Application Programming Guide.

#include "tests/support/catch.h"
#include "tests/targets/pages.h"
#include "tests/targets/words.h"

namespace platen::test {
namespace {

targets::Profile on_red_paper(const std::string& id) {
  Resolver resolver;
  return targets::load_profile(id, resolver, {.paper = "80-red"});
}

TEST_CASE("an impact head prints red over black with no feed between, one way, and is left as it was found") {
  const targets::Profile profile = model("epson-tm-u220");
  layout::Page page = blank_page(profile, 30);
  page.dots.black().fill({1, 10, 1, 8});
  page.dots[kRedInk].set(0, 17);
  page.actions = {{.kind = layout::Action::Kind::Cut, .y = 30}};
  CHECK(
      print({page}, profile).program.bytes ==
      bytes(
          "1B '@ 1B 'J 14 1B 'U 01 1B '* 00 02 00 00 FF 1B 'J 00 1B 'r 01 1B '* 00 01 00 01 1B 'J 28 1D 'VB 00 1B '@"));
}

TEST_CASE("an impact head refuses what its manual does not promise") {
  const auto [words, cause] = GENERATE(table<std::string, std::string>({
      {"1B '* 00 01 00 FF 1B 'J 10", "only after ESC U 1"},
      {"1B 'U 01 1B '* 00 01 00 FF 1B 'r 01", "start of a line"},
      {"1B 'U 01 1B '* 00 C9 00 FF*201", "past the print area"},
      {"1B 'U 01 1B 'J 01 1B '* 00 01 00 FF 1B 'J 10", "between two rows"},
      {"1B 'r 01", "red selected"},
      {"1D 'v0 00 01 00 01 00 FF", "GS v 0"},
  }));
  CHECK_THROWS_WITH(targets::print_strictly(bytes("1B '@ " + words), model("epson-tm-u220")), contains(cause));
}

TEST_CASE("of two neighbouring half dots, an impact head loses the later") {
  const targets::Reading reading =
      targets::read_program(bytes("1B '* 01 03 00 00 80 C0 1B 'J 10"), model("epson-tm-u220"));
  CHECK_THAT(reading.commands.at(0).problem.value_or(""), contains("cannot fire"));
  const Bitmap& dots = reading.paper.dots.black();
  CHECK((dots.get(0, 0) && !dots.get(1, 0) && dots.get(1, 1)));
}

TEST_CASE("two-colour paper gets both planes and then one print, but only when it is asked for") {
  const targets::Profile profile = on_red_paper("epson-tm-t88iv");
  layout::Page page = blank_page(profile, 1);
  page.dots.black().set(0, 0);
  page.dots[kRedInk].set(7, 0);
  CHECK_THAT(
      print({page}, profile).program.bytes,
      contains(bytes(
          "1D '(L 0B 00 '0p0 01 01 '1 08 00 01 00 80 1D '(L 0B 00 '0p0 01 01 '2 08 00 01 00 01 1D '(L 02 00 '02")));
  CHECK(model("epson-tm-t88iv").capabilities.inks == 1);
}

TEST_CASE("random pages in two colours print exactly on two-colour paper") {
  const targets::Profile profile = on_red_paper(GENERATE("epson-tm-t88iv", "epson-tm-l90"));
  for (unsigned seed = 1; seed <= seed_count(40); ++seed) {
    CAPTURE(profile.id, seed);
    RandomPages random(seed);
    const Printed printed = print({random.page(profile, 400)}, profile, {.tiles = seed % 4 != 0});
    REQUIRE((printed.paper.dots == printed.sheets.at(0).page.dots));
  }
}

TEST_CASE("the group 'all' has no impact model") {
  const auto has_it = [](const char* group) {
    return std::ranges::count(targets::models_of_group(group).value(), "epson-tm-u220") == 1;
  };
  CHECK((!has_it("all") && has_it("receipt") && has_it("escpos")));
}

}  // namespace
}  // namespace platen::test
