// What ZPL, TSPL and EPL2 share, tried on all their models.

#include <cstdlib>

#include "targets/label/planner/cover.h"
#include "targets/label/planner/shapes.h"
#include "tests/support/catch.h"
#include "tests/targets/label/jobs.h"

namespace platen::targets::label {
namespace {

using test::contains;
using test::job_of;
using test::label_page;
using test::RandomPages;

constexpr CoverPrices kTestPrices{.picture = 20, .box = 15};

unsigned seed_count(unsigned usual) {
  const char* text = std::getenv("PLATEN_SEEDS");
  return text == nullptr ? usual : static_cast<unsigned>(std::strtoul(text, nullptr, 10));
}

TEST_CASE("bars are boxes, far pieces are pictures of their own, and near ones are joined") {
  Bitmap ink(400, 300);
  for (const int x : {10, 20, 40}) ink.fill({x, 200, 4, 100});
  for (const int x : {16, 40, 320}) {
    for (int dot = 0; dot < 16 * 10; dot += 2) ink.set(x + dot % 16 + dot / 16 % 2, 8 + dot / 16);
  }
  const Cover cover = cover_ink(ink, kTestPrices);
  CHECK(cover.boxes == std::vector<Rect>{{10, 200, 4, 100}, {20, 200, 4, 100}, {40, 200, 4, 100}});
  // The blank byte between the first two costs 10, and another picture 20.
  CHECK(cover.pictures == std::vector<Rect>{{16, 8, 40, 10}, {320, 8, 16, 10}});
}

TEST_CASE("a cover holds all the ink, has only ink in its boxes, and costs no more than one picture") {
  for (unsigned seed = 1; seed <= seed_count(60); ++seed) {
    CAPTURE(seed);
    RandomPages random(seed);
    const Bitmap ink = random.page(random.between(1, 500), 200).dots.black();
    const Cover cover = cover_ink(ink, kTestPrices);
    Bitmap left = ink;
    int price = 0;
    for (const Rect& box : cover.boxes) {
      REQUIRE(is_solid(ink, box));
      left.fill(box, Ink::White);
      price += kTestPrices.box;
    }
    for (const Rect& area : cover.pictures) {
      REQUIRE((area.x % 8 == 0 && area.width % 8 == 0));
      left.fill(area, Ink::White);
      price += kTestPrices.picture + area.width / 8 * area.height;
    }
    REQUIRE(left.ink_bounds().empty());
    REQUIRE(price <= kTestPrices.picture + (ink.width() + 7) / 8 * ink.height());
  }
}

/// Labels of any width, or receipts, with some ink in common and some that spells TSPL's real-time commands.
std::vector<layout::Page> random_job(RandomPages& random, const Profile& profile, bool are_labels) {
  const int width = are_labels ? random.between(1, profile.width_dots) : profile.width_dots;
  const Bitmap shared = random.page(width, 200).dots.black();
  std::vector<layout::Page> pages;
  for (int count = random.between(2, 4); count > 0; --count) {
    layout::Page page = random.page(width, 260);
    Bitmap& dots = page.dots.black();
    dots.draw(shared, 0, 0, random.between(0, 3) == 0 ? Ink::Flip : Ink::Black);
    for (int hazards = random.between(0, 3); hazards > 0; --hazards) {
      test::spell(dots, random.between(0, width / 8) * 8, random.between(0, dots.height()), "\xDE\xE4\xDE\x81\xDE\x81",
                  false);
    }
    if (are_labels) {
      layout::Page label = label_page(profile, width, dots.height());
      label.dots.black().draw(dots, 0, 0);
      label.copies = random.between(1, 3);
      page = std::move(label);
    }
    pages.push_back(std::move(page));
  }
  return pages;
}

LabelOptions random_options(RandomPages& random, const LabelControls& controls, bool are_labels) {
  const auto pick = [&](const auto& values) { return values[random.between(0, static_cast<int>(values.size()) - 1)]; };
  LabelOptions options;
  if (random.between(0, 2) == 0) options.darkness = pick(controls.darkness);
  if (random.between(0, 2) == 0) options.speed = pick(controls.speeds);
  if (random.between(0, 2) == 0) options.sensing = are_labels ? pick(controls.sensings) : Sensing::Continuous;
  if (random.between(0, 2) == 0) options.finish = pick(controls.finishes);
  return options;
}

TEST_CASE("seeded random pages print dot for dot on each label model, with any options and after other first pages") {
  const std::string language = GENERATE("zpl", "tspl", "epl2");
  const std::vector<std::string> ids = models_of_group(language).value();
  unsigned seed = 0;
  int stored = 0;
  for (const std::string& id : ids) {
    const Profile usual = test::model(id);
    for (unsigned round = 0; round < seed_count(10); ++round) {
      RandomPages random(++seed);
      CAPTURE(id, seed);
      const Profile profile = round % 5 == 4 ? plainest(usual) : usual;
      const bool are_labels = round % 3 != 0;
      const LabelOptions options = random_options(random, profile.capabilities.label_controls, are_labels);
      Diagnostics diagnostics;
      const std::vector<Sheet> run = prepare_run(random_job(random, profile, are_labels), profile, 0, diagnostics);
      const auto encoder = profile.backend->encoder({.label = options});
      const auto frame = encoder->frame_job(std::span(run).first(2));
      REQUIRE_NOTHROW(verify(encoder->encode(run, *frame).bytes, *frame, run, profile, {.label = options}));
      stored += frame->end.bytes.empty() ? 0 : 1;
    }
  }
  CHECK((stored > 0) == (language != "epl2"));
}

TEST_CASE("copies and like neighbours are counted by the printer, up to 65535 at a time") {
  const auto [id, full, rest] =
      GENERATE(table<std::string, std::string, std::string>({{"zebra-zd421", "^PQ65535^", "^PQ4465^"},
                                                             {"tsc-te200", "PRINT 65535\r", "PRINT 4465\r"},
                                                             {"generic-epl2", "P65535\n", "P4465\n"}}));
  const Profile profile = test::model(id);
  layout::Page page = label_page(profile, 80, 40);
  page.dots.black().fill({8, 8, 64, 4});
  page.copies = 10'000;
  const std::string bytes = job_of(std::vector(7, page), profile);
  CHECK_THAT(bytes, contains(full) && contains(rest));
  CHECK(bytes.size() < 200);
}

TEST_CASE("verifying notices a wrong count, length, dot or setting") {
  const Profile profile = test::model("generic-epl2");
  layout::Page page = label_page(profile, 80, 40);
  page.dots.black().fill({8, 8, 64, 4});
  page.copies = 3;
  Diagnostics diagnostics;
  const std::vector<Sheet> run = prepare_run({page}, profile, 0, diagnostics);
  const auto check = [&](const std::string& program, const LabelOptions& options = {}) {
    verify("\nq80\n" + program, {}, run, profile, {.label = options});
  };
  const std::string drawn = "N\nLO8,8,64,4\n";
  CHECK_NOTHROW(check("Q40,16\n" + drawn + "P1\n" + drawn + "P2\n"));
  CHECK_THROWS_WITH(check("Q40,16\n" + drawn + "P2\n"), "only 2 of the labels are printed");
  CHECK_THROWS_WITH(check("Q40,16\n" + drawn + "P4\n"), "more than the 3 labels are printed");
  CHECK_THROWS_WITH(check("Q41,16\n" + drawn + "P3\n"), "label 1 has 41 rows, and its page 40");
  CHECK_THROWS_WITH(check("Q40,16\n" + drawn + "P2\nN\nLO8,8,64,3\nP1\n"),
                    "paper and page differ in row 11 of label 3");
  CHECK_THROWS_WITH(check("D8\nQ40,16\n" + drawn + "P3\n", {.darkness = 9}), contains("not those that were asked for"));
}

TEST_CASE("damaged TSPL and EPL2 are read to their end, and what prints strictly reads the same") {
  const Profile profile = test::model(GENERATE("tsc-te200", "zebra-lp2844"));
  std::vector<layout::Page> pages(5, label_page(profile, 64, 60));
  for (unsigned index = 0; index < pages.size(); ++index) {
    pages[index].dots.black().draw(RandomPages(1).noise(64, 20, 50), 0, 0);
    pages[index].dots.black().draw(RandomPages(2 + index).noise(16, 3, 50), 8, 40);
    pages[index].dots.black().fill({0, 56, 64, 2});
  }
  const std::string sound = job_of(pages, profile);
  const std::string likely = ",\"\r\n 0123456789.-B!~\x1B";
  RandomPages random(1);
  int accepted = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    std::string program = sound;
    for (int edits = random.between(1, 3); edits > 0; --edits) {
      const int at = random.between(0, static_cast<int>(program.size()) - 1);
      const int removed = random.between(0, 2);
      program.replace(at, removed, 1, likely[random.between(0, static_cast<int>(likely.size()) - 1)]);
    }
    CAPTURE(trial);
    const Reading reading = read_program(program, profile);
    REQUIRE(reading.commands.back().offset + reading.commands.back().size == program.size());
    try {
      const Paper paper = print_strictly(program, profile);
      REQUIRE((paper.dots == reading.paper.dots));
      ++accepted;
    } catch (const Refusal& refusal) {
      REQUIRE(refusal.offset <= program.size());
    }
  }
  CHECK((accepted > 10 && accepted < 1500));
}

}  // namespace
}  // namespace platen::targets::label
