// Expected bytes are worked out from the LabelWriter 450 Series Technical Reference.

#include <string>

#include "tests/support/catch.h"
#include "tests/targets/label/emulated.h"
#include "tests/targets/label/jobs.h"

namespace platen::targets::dymo {
namespace {

using namespace std::string_literals;
using test::contains;

const std::string kModel = "dymo-labelwriter-450";

/// For labels of 20 rows. The next is looked for within 236 more, which are 20 mm.
std::string job_with(const std::string& rows) {
  return std::string(85, '\033') + "\033@\033h\033L\001\000"s + rows + "\033E";
}

TEST_CASE("a row is cropped, and sent plain or as runs, whichever is shorter") {
  const Profile profile = test::model(kModel);
  layout::Page plain = test::label_page(profile, 400, 20);
  test::spell(plain.dots.black(), 16, 3, "\xAA\x55", false);
  CHECK(test::job_of({plain}, profile) == job_with("\033f\001\003\033D\002\033B\002\026\xAA\x55"));

  layout::Page rule = test::label_page(profile, 400, 20);
  rule.dots.black().fill({2, 0, 300, 1});
  // 2 white, 128 + 128 + 44 black and 2 white are 38 bytes of dots.
  CHECK(test::job_of({rule}, profile) == job_with("\033D\046\033B\000\027\001\xFF\xFF\xAB\001"s));
}

TEST_CASE("labels of a run are parted by the short form feed, and darkness is sent only if it is asked for") {
  const Profile profile = test::model(kModel);
  layout::Page page = test::label_page(profile, 400, 20);
  page.dots.black().fill({0, 0, 8, 1});
  const std::string job = test::job_of({page, page}, profile, {.label = {.darkness = 4}});
  CHECK_THAT(job, contains("\033h\033g"));
  CHECK(job.ends_with("\026\xFF\033G\026\xFF\033E"));
}

TEST_CASE("the interpreter reads rows, and notices what would be misprinted") {
  const Profile profile = test::model(kModel);
  const auto problems = [&](const std::string& rows) { return test::problems_of(job_with(rows), profile); };
  const test::Rows rows = test::rows_read(job_with("\033B\001\033D\001\026\xC3\033f\001\001\027\x82\004"), profile);
  REQUIRE(rows.size() == 20);
  CHECK(test::Rows(rows.begin(), rows.begin() + 4) == test::Rows{0x00C3, 0, 0x00E0, 0});
  CHECK_THAT(problems("\033D\001\027\x88"), contains("the runs come to 9 dots"));
  CHECK_THAT(problems("\033B\124\033D\001\026\xFF"), contains("does not fit the head"));
  CHECK_THAT(problems("\033f\001\xFF\033f\001\002"), contains("more rows than ESC L allows"));
  CHECK_THAT(test::problems_of("\033D\001\026\xFF", profile), contains("no form feed"));
  CHECK_THROWS_WITH(print_strictly(job_with("\033D\001\026\xFF"), profile), contains("ESC B"));
}

TEST_CASE("the status byte tells no paper from a jam") {
  const Profile profile = test::model(kModel);
  CHECK(test::status_from("\x03", profile) == Conditions{});
  CHECK(test::status_from("\xA0", profile) == Conditions{Condition::PaperOut});
  CHECK(test::status_from("\xC0", profile) == Conditions{Condition::Fault});
}

TEST_CASE("seeded random pages print dot for dot on every LabelWriter") {
  const std::vector<std::string> ids = models_of_group("dymo").value();
  unsigned seed = 0;
  for (const std::string& id : ids) {
    const Profile usual = test::model(id);
    for (unsigned round = 0; round < test::seed_count(10); ++round) {
      test::RandomPages random(++seed);
      CAPTURE(id, seed);
      const Profile profile = round % 5 == 4 ? plainest(usual) : usual;
      std::vector<layout::Page> pages;
      for (int count = random.between(1, 3); count > 0; --count) {
        layout::Page& page = pages.emplace_back(random.page(profile, 400));
        if (random.between(0, 2) > 0)
          page.label = test::label_page(profile, page.dots.width(), page.dots.height()).label;
      }
      LabelOptions options;
      if (round % 2 == 1) options.darkness = random.between(1, 4);
      if (round % 3 == 1) options.sensing = Sensing::Continuous;
      REQUIRE_NOTHROW(test::job_of(pages, profile, {.label = options}));
    }
  }
}

TEST_CASE("a label of a known stock is laid out on what can be printed of it") {
  CHECK(test::run_on(kModel, "label 36mm 89mm; platen preview l.xml -t $model -o l.pbm; sed -n 2p l.pbm") ==
        "672 961\n");
}

TEST_CASE("a LabelWriter prints what was previewed, and says when it has no paper") {
  CHECK_THAT(test::run_on(kModel, R"sh(start --pty --jobs 1 --noise
shelf print --to $link; finish; shelf preview -o want.pbm; cmp want.pbm out/job-0001.pbm; test ! -s notes)sh"),
             contains("took it all in"));
  CHECK_THAT(
      test::run_on(kModel, "start --listen 127.0.0.1:0 --paper-out; shelf print --to $link 2>&1 || echo \"exit $?\""),
      contains("out of paper") && contains("exit 3"));
}

TEST_CASE("a probe finds a LabelWriter, but not its model") {
  CHECK_THAT(test::run_on(kModel, "start --listen 127.0.0.1:0; platen probe --language dymo --to $link 2>&1 || true"),
             contains("do not settle its model") && contains(kModel));
}

}  // namespace
}  // namespace platen::targets::dymo
