#include <algorithm>
#include <map>

#include "targets/languages/escpos/backend.h"
#include "targets/languages/escpos/planner/planner.h"
#include "tests/support/catch.h"
#include "tests/targets/pages.h"

using namespace platen;
using namespace platen::targets;
using namespace platen::targets::escpos;

namespace {

int black_dots(const Bitmap& dots) {
  int count = 0;
  for (int y = 0; y < dots.height(); ++y) {
    for (const Bitmap::Word word : dots.row(y)) count += std::popcount(word);
  }
  return count;
}

/// Tries every edge from every row, dot by dot and with no pruning, at the sizes that the manuals give for commands.
class ExhaustiveSearch {
 public:
  ExhaustiveSearch(const Bitmap& dots, const Model& profile) : dots_(dots), profile_(profile) {}

  int from(int y, bool shifted, bool feeding) {
    const bool plus = profile_.dialect == Dialect::CustomPlus;
    const int unshift = !shifted ? 0 : plus ? 3 : 8;
    if (y == dots_.height()) return unshift;
    const auto [known, is_new] = memo_.try_emplace({y, shifted, feeding}, 1 << 28);
    int& best = known->second;
    if (!is_new) return best;

    const std::vector<int> row = inked_columns(y, y + 1);
    const int seam = seam_at(y) ? profile_.charges.seam : 0;
    const int charges = seam + profile_.charges.band;
    if (row.empty() && profile_.motion.exact_feeds) best = (feeding ? 0 : plus ? 4 : 3) + from(y + 1, shifted, true);
    if (plus && !row.empty()) {
      best = std::min(best, seam + unshift + std::min(3 + row.back() / 8 + 1, 50) + from(y + 1, false, false));
      if (row[0] >= 8) best = std::min(best, seam + 3 + 3 + row.back() / 8 + 1 - row[0] / 8 + from(y + 1, true, false));
    }
    if (profile_.has("ESC *") && y + 24 <= dots_.height()) {
      best = std::min(best, charges + unshift + strip(y) + from(y + 24, false, true));
    }
    for (int end = y + 1; profile_.has("GS v 0") && end <= dots_.height(); ++end) {
      const std::vector<int> ink = inked_columns(y, end);
      const int right = ink.empty() ? 0 : ink.back();
      best = std::min(best, charges + unshift + 8 + (end - y) * (right / 8 + 1) + from(end, false, false));
      if (ink.empty() || !profile_.raster.follows_margin) continue;
      best = std::min(best, charges + 4 + 8 + (end - y) * ((right - ink[0]) / 8 + 1) + from(end, true, false));
    }
    return best;
  }

 private:
  std::vector<int> inked_columns(int top, int bottom) const {
    std::vector<int> columns;
    for (int x = 0; x < dots_.width(); ++x) {
      int y = top;
      while (y < bottom && !dots_.get(x, y)) ++y;
      if (y < bottom) columns.push_back(x);
    }
    return columns;
  }

  bool seam_at(int y) const {
    for (int x = 0; y > 0 && x < dots_.width(); ++x) {
      if (dots_.get(x, y - 1) && dots_.get(x, y)) return true;
    }
    return false;
  }

  /// Each gap is either sent as blank columns, or ends a piece and is moved over.
  int strip(int y) const {
    int bytes = 1;
    int end = -1;
    for (const int x : inked_columns(y, y + 24)) {
      bytes += 3 + (end < 0 ? 5 + std::min(3 * x, 4) : std::min(3 * (x - end), 4 + 5));
      end = x + 1;
    }
    return bytes;
  }

  const Bitmap& dots_;
  const Model& profile_;
  std::map<std::tuple<int, bool, bool>, int> memo_;
};

}  // namespace

TEST_CASE("random pages print exactly, on every model, with and without tiles") {
  const std::vector<std::string> ids = models_of_group("escpos").value();
  for (const std::string& id : ids) {
    const Profile profile = test::model(id);
    for (unsigned seed = 1; seed <= test::seed_count(ids.size() > 20 ? 25 : 100); ++seed) {
      CAPTURE(id, seed);
      test::RandomPages random(seed + id.size() * 1000);
      std::vector<layout::Page> pages;
      int ink = 0;
      for (int count = random.between(1, 3); count > 0; --count) {
        ink += black_dots(pages.emplace_back(random.page(profile, 300)).dots.merged());
      }
      const test::Printed printed = test::print(pages, profile, {.tiles = seed % 4 != 0});
      Bitmap previewed(profile.width_dots, 0);
      for (const Sheet& sheet : printed.sheets) previewed.append(sheet.page.dots.merged());
      REQUIRE((printed.paper.dots.merged() == previewed));
      REQUIRE(black_dots(previewed) == ink);
      for (const std::string& sequence : model_of(profile).real_time)
        REQUIRE(printed.program.bytes.find(sequence) == std::string::npos);
    }
  }
}

TEST_CASE("random pages print exactly with each kind of tile that a test print can confirm") {
  const auto [id, facts] = GENERATE(table<std::string, std::string>({
      {"epson-tm-t20iii", "tiles.cells_may_overlap = true"},
      {"epson-tm-t88v", "tiles.slots = 20"},
      {"generic-58-tiles", "tiles.slots = 20"},
      {"generic-80-tiles", "commands.add = ['ESC *']"},
      {"generic-80-tiles", "commands.add = ['ESC *']\nstrips.alone = false"},
      {"bixolon-srp-350iii", "strips.alone = false\ntiles.cells_may_overlap = true\nmotion.moves_left = true"},
      {"hprt-tp80k", "commands.add = ['ESC &', 'ESC %']\ntiles.slots = 26"},
      {"hprt-tp80k", "commands.add = ['ESC &', 'ESC %']\ntiles.slots = 26\ntiles.advance = 13"},
      {"hprt-tp80k", "commands.add = ['ESC &', 'ESC %']\ntiles = {slots = 26, advance = 13, cells_may_overlap = true}"},
  }));
  const Profile profile = test::heir_of(id, facts);
  std::size_t in_tiles = 0;
  for (unsigned seed = 1; seed <= test::seed_count(25); ++seed) {
    CAPTURE(id, facts, seed);
    test::RandomPages random(seed);
    layout::Page text{Planes(profile.width_dots, 190)};
    for (int line = 0; line < 6; ++line) {
      random.add_text(text, 12 * random.between(0, 3), 22 + 30 * line, 20, random.between(11, 13), 60, 2 + seed);
    }
    in_tiles += test::print({random.page(profile.width_dots, 300), text}, profile).spent("tiles");
  }
  CHECK(in_tiles > 0);
}

TEST_CASE("heads of any width print exactly, though positions on them can spell real-time sequences") {
  const std::string id = GENERATE("epson-tm-t20iii", "citizen-cbm-1000", "hprt-tp80k", "custom-tg2460", "generic-80");
  for (const int width : {1048, 1304, id == "custom-tg2460" ? 5200 : 2048}) {
    const Profile profile = test::heir_of(id, "width_dots = " + std::to_string(width));
    for (unsigned seed = 1; seed <= test::seed_count(6); ++seed) {
      CAPTURE(id, width, seed);
      test::RandomPages random(seed);
      // As 16-bit words, these are 10 04, 10 05 and 10 14.
      layout::Page edges{Planes(width, 400)};
      int top = 0;
      for (const int x : {1040, 1296, 5136}) {
        edges.dots.black().draw(random.noise(8, 30, 90), x, top);
        edges.dots.black().draw(random.noise(x, 24, 60), 0, top + 40);
        random.add_text(edges, x, top + 100, 20, 12, 3, 2);
        top += 120;
      }
      const test::Printed printed = test::print({random.page(width, 200), edges}, profile, {.tiles = seed % 3 != 0});
      for (const std::string& sequence : model_of(profile).real_time) {
        REQUIRE(printed.program.bytes.find(sequence) == std::string::npos);
      }
    }
  }
}

TEST_CASE("without tiles, the planner's path costs what an exhaustive search finds") {
  const std::string id = GENERATE("epson-tm-t20iii", "hprt-tp80k", "custom-tg2460", "custom-plus-ii", "generic-58");
  Model profile = model_of(test::model(id));
  profile.width_dots = id == "custom-plus-ii" ? 384 : 96;
  profile.real_time.clear();
  const Model with_densities = profile;
  profile.raster.half_density = profile.strips.half_density = profile.strips.eight_dot = false;

  for (unsigned seed = 1; seed <= test::seed_count(40); ++seed) {
    CAPTURE(id, seed);
    test::RandomPages random(seed);
    layout::Page page{Planes(profile.width_dots, id == "custom-tg2460" ? 80 : 47)};
    for (int item = random.between(1, 6); item > 0; --item) {
      const Bitmap patch = random.noise(random.between(1, 40), random.between(1, 20), random.between(10, 100));
      page.dots.black().draw(patch, random.between(0, profile.width_dots - 1), random.between(0, 36));
    }
    const std::array<const layout::Page*, 1> pages{&page};
    const int least = ExhaustiveSearch(page.dots.black(), profile).from(0, false, false);
    CHECK(Planner(profile, {.tiles = false}, nullptr).plan(pages).cost == least);
    CHECK(Planner(with_densities, {.tiles = false}, nullptr).plan(pages).cost <= least);
  }
}
