#include <zlib.h>

#include "targets/languages/zpl/backend.h"
#include "targets/languages/zpl/encoder/deflate.h"
#include "targets/languages/zpl/encoder/graphic.h"
#include "targets/languages/zpl/encoder/huffman.h"
#include "tests/support/catch.h"
#include "tests/targets/languages/zpl/programs.h"

namespace platen::targets::zpl {
namespace {

using test::contains;
using test::count_of;
using test::RandomPages;
using test::zebra;

layout::Page blank_label(int width, int rows) {
  return {.dots = Planes(832, rows), .label = {{1.0 * rows, 0, 0, width}}};
}

/// A fixed picture at the top, and one that depends on `number` below it.
layout::Page numbered(unsigned number) {
  layout::Page page = blank_label(400, 300);
  page.dots.black().draw(RandomPages(1).noise(300, 100, 50), 10, 10);
  page.dots.black().draw(RandomPages(100 + number).noise(40, 20, 50), 10, 200);
  return page;
}

std::vector<Sheet> sheets_of(std::vector<layout::Page> pages) {
  Diagnostics diagnostics;
  return prepare_run(std::move(pages), zebra(), 0, diagnostics);
}

TEST_CASE("runs are written as in the sample") {
  Bitmap dots(32, 5);
  for (int y = 0; y < 5; ++y) dots.row(y)[0] = Bitmap::Word{test::kSampleRows[y]} << 32;
  const std::vector<Graphic> graphics = graphics_of(dots, {0, 0, 32, 5}, model_of(test::model("generic-zpl")));
  REQUIRE(graphics.size() == 1);
  CHECK(graphics[0].data == test::kSampleRuns);
  CHECK(graphics_of(dots, {0, 0, 32, 5}, Model{})[0].data == "C0000001C000000100000000FFFFFFFFF0000000");
}

TEST_CASE("zlib inflates our streams to the bytes that went in") {
  for (unsigned seed = 1; seed <= 150; ++seed) {
    RandomPages random(seed);
    const int row_bytes = random.between(1, 160);
    const int letters = std::array{1, 2, 16, 256}[seed % 4];
    std::string rows;
    for (const int size = random.between(1, seed % 10 == 0 ? 99999 : 900); std::ssize(rows) < size;) {
      rows.append(random.between(0, 9) == 0 ? random.between(1, 600) : 1,
                  static_cast<char>(random.between(1, letters)));
      if (random.between(0, 30) == 0) rows += rows.substr(random.between(0, static_cast<int>(rows.size())), 300);
    }
    const std::string stream = zlib_stream(rows, row_bytes);
    std::string back(rows.size(), '\0');
    uLongf size = back.size();
    CAPTURE(seed);
    REQUIRE(uncompress(reinterpret_cast<Bytef*>(back.data()), &size, reinterpret_cast<const Bytef*>(stream.data()),
                       stream.size()) == Z_OK);
    REQUIRE((back == rows));
  }
}

TEST_CASE("a code stays complete and within its limit when counts grow as Fibonacci's numbers") {
  std::vector<int> counts{1, 1};
  while (counts.size() < 25) counts.push_back(counts.back() + counts[counts.size() - 2]);
  int kraft_sum = 0;
  for (const int length : code_lengths(counts, 15)) {
    REQUIRE((length >= 1 && length <= 15));
    kraft_sum += 1 << (15 - length);
  }
  CHECK(kraft_sum == 1 << 15);
}

TEST_CASE("a rule is a box, a blank label still feeds, and like neighbours are counted") {
  layout::Page ruled = blank_label(400, 240);
  ruled.dots.black().fill({13, 20, 300, 4});
  const test::Printed printed =
      test::print({ruled, ruled, ruled, blank_label(400, 240), blank_label(200, 240)}, zebra());
  const std::string first = "^XA^PW400^LL240^FO13,20^GB300,4,4^FS^PQ3^XZ\n";
  const std::string second = first + "^XA^FO0,0^GFA,1,1,1,00^FS^XZ\n";
  const std::string third = second + "^XA^PW200^FO0,0^GFA,1,1,1,00^FS^XZ\n";
  CHECK(printed.program.bytes == third);
  CHECK(printed.program.page_ends ==
        std::vector{first.size(), first.size(), first.size(), second.size(), third.size()});
  CHECK(read_program(third, zebra()).paper.events.size() == 5);
}

TEST_CASE("the settings that are asked for are sent once, before the first label") {
  const auto start_with = [](LabelOptions options) {
    const std::vector<Sheet> run = sheets_of({numbered(1)});
    const auto encoder = zebra().backend->encoder({.label = options});
    const auto frame = encoder->frame_job(run);
    verify(encoder->encode(run, *frame).bytes, *frame, run, zebra(), {.label = options});
    return frame->start.bytes.substr(frame->start.bytes.find("^LRN") + 4);
  };
  CHECK(start_with({}) == "^XZ\n");
  CHECK(start_with({7, 4, Sensing::Mark, Finish::Peel}) == "~SD07^MD0^PR4^MNM^MMP^XZ\n");
  CHECK(start_with({.sensing = Sensing::Gap, .finish = Finish::Tear}) == "^MNY^MMT^XZ\n");
  CHECK(start_with({.sensing = Sensing::Continuous, .finish = Finish::Cut}) == "^MNN^MMC^XZ\n");
}

TEST_CASE("a graphic is split before it passes 99999 bytes") {
  layout::Page page = blank_label(832, 1200);
  page.dots.black().draw(RandomPages(1).noise(832, 1200, 50), 0, 0);
  // 99999 / 104 is 961 rows, which leaves 239.
  CHECK_THAT(test::print({page}, zebra()).program.bytes,
             contains("^FO0,0^GFA,99944,99944,104,") && contains("^FO0,961^GFA,24856,24856,104,"));
}

TEST_CASE("a receipt is divided at its cuts and at the longest label") {
  layout::Page page{Planes(832, 8000)};
  page.dots.black().fill({0, 0, 8, 8000});
  page.actions = {{.y = 100}, {.y = 8000}};
  CHECK(test::print({page}, zebra()).program.bytes ==
        "^XA^PW832^LL100^FO0,0^GB8,100,8^FS^XZ\n^XA^LL7200^FO0,0^GB8,7200,8^FS^XZ\n^XA^LL700^FO0,0^GB8,700,8^FS^XZ\n");
}

TEST_CASE("what the first labels share is stored once and deleted, but not under --no-tiles or on a clone") {
  const std::vector<Sheet> run = sheets_of({numbered(1), numbered(2), numbered(3)});
  const auto encoder = zebra().backend->encoder({});
  const auto frame = encoder->frame_job(run);
  REQUIRE(frame->start.bytes.starts_with("~DGR:"));
  const std::string name = frame->start.bytes.substr(3, 14);
  CHECK(frame->end.bytes == "^XA^ID" + name + "^FS^XZ\n");
  CHECK(count_of(encoder->encode(run, *frame).bytes, "^XG" + name) == 3);
  CHECK_THAT(encoder->frame_job(sheets_of({numbered(4), numbered(5)}))->start.bytes,
             contains("~DG") && !contains(name));

  CHECK_THAT(zebra().backend->encoder({.tiles = false})->frame_job(run)->start.bytes, !contains("~DG"));
  const Profile clone = test::model("generic-zpl");
  CHECK_THAT(clone.backend->encoder({})->frame_job(run)->start.bytes, !contains("~DG"));
  CHECK_THAT(test::print({numbered(1)}, clone).program.bytes, !contains("Z64"));
}

TEST_CASE("a later label wipes what it lacks of the stored picture, or does without it") {
  const auto encoder = zebra().backend->encoder({});
  const auto frame = encoder->frame_job(sheets_of({numbered(1), numbered(2)}));
  const auto bytes_of = [&](Rect erased) {
    layout::Page page = numbered(3);
    page.dots.erase(erased);
    const std::vector<Sheet> run = sheets_of({page});
    const std::string bytes = encoder->encode(run, *frame).bytes;
    verify(bytes, *frame, run, zebra());
    return bytes;
  };
  CHECK_THAT(bytes_of({50, 50, 20, 10}), contains("^XG") && contains("^FO50,50^GB20,10,10,W^FS"));
  CHECK_THAT(bytes_of({0, 0, 400, 150}), !contains("^XG"));
}

TEST_CASE("two designs that take turns each get a stored picture") {
  std::vector<layout::Page> pages;
  for (unsigned number = 0; number < 6; ++number) {
    pages.push_back(numbered(number));
    if (number % 2 == 0) continue;
    pages.back().dots.erase({0, 0, 400, 150});
    pages.back().dots.black().draw(RandomPages(2).noise(200, 100, 50), 150, 150);
  }
  CHECK(count_of(zebra().backend->encoder({})->frame_job(sheets_of(pages))->start.bytes, "~DG") == 2);
  CHECK(count_of(test::print(pages, zebra()).program.bytes, "^XG") == 6);
}

TEST_CASE("seeded random pages print dot for dot on each kind of model, also after other first pages") {
  const std::vector<std::string> ids{"generic-zpl", "zebra-zd421", "zebra-zt411-300dpi"};
  int stored = 0;
  for (const std::string& id : ids) {
    const Profile profile = test::model(id);
    for (unsigned seed = 1; seed <= 40; ++seed) {
      CAPTURE(id, seed);
      RandomPages random(seed);
      const Bitmap shared = random.page(profile.width_dots, 400).dots.black();
      std::vector<layout::Page> pages;
      for (int count = random.between(2, 5); count > 0; --count) {
        layout::Page& page = pages.emplace_back(random.page(profile.width_dots, 500));
        page.dots.black().draw(shared, 0, 0, random.between(0, 3) == 0 ? Ink::Flip : Ink::Black);
        page.dots.black().fill({random.between(0, 800), 0, random.between(0, 5), 450});
      }
      Diagnostics diagnostics;
      const std::vector<Sheet> run = prepare_run(std::move(pages), profile, 0, diagnostics);
      const auto encoder = profile.backend->encoder({.tiles = seed % 8 != 0});
      const auto frame = encoder->frame_job(std::span(run).first(2));
      REQUIRE_NOTHROW(verify(encoder->encode(run, *frame).bytes, *frame, run, profile));
      stored += frame->end.bytes.empty() ? 0 : 1;
    }
  }
  CHECK(stored > 0);
}

}  // namespace
}  // namespace platen::targets::zpl
