#include "tests/support/catch.h"
#include "tests/targets/label/jobs.h"

namespace platen::targets {
namespace {

using test::contains;
using test::job_of;
using test::label_page;
using test::problems_of;
using test::Rows;

const Profile& eltron() {
  static const Profile kProfile = test::model("zebra-lp2844");
  return kProfile;
}

/// A job of one label of 16 x 2 dots, with every setting that strict printing asks for.
std::string small_label(const std::string& lines) { return "\nq16\nQ2,24\nN\n" + lines + "P1\n"; }

/// Of a program in which reading finds nothing wrong.
Rows read(const std::string& program) {
  CHECK(problems_of(program, eltron()).empty());
  return test::rows_read(program, eltron());
}

/// A rule, and two rows of dots above it.
layout::Page ruled(const Profile& profile = eltron()) {
  layout::Page page = label_page(profile, 75, 28);
  test::spell(page.dots.black(), 8, 3, "\xAA", false);
  test::spell(page.dots.black(), 8, 4, "\x55", false);
  page.dots.black().fill({8, 24, 64, 1});
  return page;
}

TEST_CASE("EPL2 has its rules first and the rest cropped, with 0 for black") {
  CHECK(job_of({ruled()}, eltron()) == "\nq80\nQ28,16\nN\nLO8,24,64,1\nGW8,3,1,2,\x55\xAA\nP1\n");
}

TEST_CASE("Q gives the template's gap as nearly as it can, and 3 mm for none") {
  const auto with_gap = [](double gap_mm, const Profile& profile) {
    layout::Page page = ruled(profile);
    page.label->gap_mm = gap_mm;
    return job_of({page}, profile);
  };
  CHECK_THAT(with_gap(0, eltron()), contains("\nQ28,24\n"));
  CHECK_THAT(with_gap(1, eltron()), contains("\nQ28,16\n"));
  CHECK_THAT(with_gap(1, test::model("zebra-tlp3842")), contains("\nQ28,18\n"));
  CHECK_THAT(with_gap(40, eltron()), contains("\nQ28,240\n"));
}

TEST_CASE("a receipt is on continuous stock, where Q is the feed after its last ink") {
  layout::Page page = ruled();
  page.label.reset();
  CHECK_THAT(job_of({page}, eltron()), contains("\nq832\nQ3,0\n"));
}

TEST_CASE("EPL2's settings are sent only when they are asked for") {
  const auto with = [](LabelOptions options, const Profile& profile = eltron()) {
    return job_of({ruled(profile)}, profile, {.label = options});
  };
  CHECK(with({.darkness = 15, .speed = 3}).starts_with("\nD15\nS3\nq"));
  CHECK_THAT(with({.sensing = Sensing::Mark}), contains("\nQ28,B16+0\n"));
  CHECK_THAT(with({.sensing = Sensing::Continuous}), contains("\nQ3,0\n"));
  CHECK(with({.finish = Finish::Cut}).starts_with("\nOC,D\nq"));
  CHECK(with({.finish = Finish::Tear}).starts_with("\nOD\nq"));
  CHECK(with({.finish = Finish::Peel}, test::model("zebra-tlp2844")).starts_with("\nOP\nq"));
}

TEST_CASE("strict printing refuses EPL2 that might misprint, or change the printer") {
  const std::pair<std::string, const char*> cases[] = {
      {small_label("").substr(1), "does not start with LF"},
      {"\nq16\nN\n", "no Q comes before"},
      {"\nQ2,24\nN\n", "no q comes before"},
      {small_label("") + "P1\n", "no N comes before this label"},
      {small_label("LO0,0,1,1\nq16\n"), "clears what has been drawn"},
      {"\nq833\n", "the head has 832 dots"},
      {"\nQ2,15\n", "takes 16 to 240"},
      {"\nQ7201,24\n", "more than 7200 rows"},
      {"\nQ2,B24+0\n", "owner's calibration"},
      {"\nD8\n", "owner's calibration"},
      {"\nOD\n", "owner's calibration"},
      {"\nZB\n", "ZB is not among"},
      {"\nq16\r\n", "LF alone"},
      {"\nPlease\n", "not a command"},
      {small_label("LO15,0,2,1\n"), "outside the label"},
      {small_label("LO0,0,1,1\nGW0,0,1,1,\xFF\n"), "white dots over earlier ink"},
      {small_label("GW0,0,1,1,\xFF\nLO0,0,1,1\n"), "may be drawn after it"},
      {small_label("GW0,0,1,1,AB\n"), "LF alone"},
      {small_label("GW0,0,1,99,A\n"), "ends inside this command"},
      {small_label("P65536\n"), "takes 1 to 65535"},
      {"\nq16\nQ2,24\nN\nLO0,0,1,1\n", "has no P"},
  };
  for (const auto& [program, cause] : cases) {
    CAPTURE(program);
    CHECK_THROWS_WITH(print_strictly(program, eltron()), contains(cause));
  }
}

TEST_CASE("other programs' EPL2 is drawn as the guide says") {
  const std::string bar = "LO0,0,8,1\n";
  CHECK(read("N\r\nGW4,0,1,2\n\n\x0F\r\nP1\r\n") == Rows{0x0F50, 0x0F00});
  CHECK(read(small_label(bar + "LW2,0,2,2\nLE6,0,4,1\n")) == Rows{0xCCC0, 0});
  CHECK(read("N\nX0,0,1,8,3\nP1\n") == Rows{0xFF00, 0x8100, 0xFF00});
  CHECK(read(small_label("R4,1\n" + bar)) == Rows{0, 0x0FF0});
  CHECK(read(small_label("ZB\n" + bar)) == Rows{0, 0x00FF});
  CHECK(read("I8,A,001\nOD\nQ1,0\nGM\"A\"2\nP1\nN\n" + bar + "P1,2\n") == Rows{0xFF00, 0, 0xFF00, 0});
  CHECK_THAT(problems_of(small_label("A0,0,0,1,1,1,N,\"a,b\"\n"), eltron()), contains("does not draw"));
  CHECK_THAT(problems_of("Q65535,24\nP65535,65535\n", eltron()), contains("limit of 1600000 rows"));
}

TEST_CASE("the codes of ^ee become conditions") {
  const auto status = [](const std::string& answer) { return test::status_from(answer, eltron()); };
  CHECK(status("00\r\n") == Conditions{});
  CHECK(status("01\r\n") == Conditions{});
  CHECK(status("junk\n123\n0\x11"
               "7\r\n") == Conditions{Condition::PaperOut});
  CHECK(status("11\r\n") == Conditions{Condition::CoverOpen});
  CHECK(status("81\r\n") == Conditions{Condition::CutterError});
  CHECK_FALSE(status("07"));
  CHECK_FALSE(test::status_from("07\r\n", test::model("generic-epl2")));
}

TEST_CASE("an answer to ^ee shows the language, and settles no model") {
  const auto responder = eltron().backend->responder({});
  responder->receive("GW0,0,4,1,^ee\n\n^ee\n", {.cover_open = true});
  const std::vector<std::string> answers = responder->take_answers();
  REQUIRE(answers == std::vector<std::string>{"11\r\n"});

  test::AnsweringLink link;
  link.answer = answers[0];
  Conversation conversation(link, {.reply = std::chrono::minutes(1)});
  const Identification found = find_language("epl2")->identify(conversation, {.built_in = {eltron()}});
  CHECK(link.heard == "\n^ee\n");
  CHECK(found.summary == "EPL2 status 11");
  CHECK_FALSE(found.model);
}

}  // namespace
}  // namespace platen::targets
