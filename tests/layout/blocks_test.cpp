#include <algorithm>

#include "tests/layout/workbench.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

constexpr TextStyle kRight{.align = Align::Right};

Rect line_box(const Page& page, const std::string& text) {
  const Lines lines = lines_of(page);
  const auto found = std::ranges::find(lines, text);
  CAPTURE(text, lines);
  REQUIRE(found != lines.end());
  return page.lines[found - lines.begin()].box;
}

bool is_black(const Page& page, Rect area) {
  return count_black(page.dots.black().cropped(area)) == area.width * area.height;
}

Block slab(Workbench& bench, BoxStyle box) {
  box.invert = true;
  return bench.stack({}, box);
}

std::string actions_of(const Page& page) {
  std::string all;
  for (const Action& action : page.actions) {
    const char* cut = action.cut == Cut::Full ? "full@" : "partial@";
    all += (action.kind == Action::Kind::Cut ? cut : "other@") + std::to_string(action.y) + " ";
  }
  return all;
}

}  // namespace

TEST_CASE("a rule and a two-cell row each fill exactly one line on any head", "[rows]") {
  Workbench bench;
  const int width = GENERATE(384, 448, 512, 576);
  const RuleStyle style = GENERATE(RuleStyle::Solid, RuleStyle::Dashed, RuleStyle::Dotted, RuleStyle::Double);
  const int rows = style == RuleStyle::Double ? 6 : 2;
  const Page rule = bench.set({bench.block(Rule{style})}, width);
  CHECK(rule.dots.black().ink_bounds() == Rect{0, 9, width, rows});
  CHECK(rule.dots.height() == rows + 18);
  CHECK(rule.dots.black().cropped({0, 0, width - 36, 20}) == rule.dots.black().cropped({12, 0, width - 36, 20}));

  const TextStyle large{.size = times(2)};
  const Page row = bench.set(
      {bench.row({bench.text("Order 27", large), bench.text("Seat C4", large, {.width = kAuto})}, {}, large)}, width);
  CHECK(line_box(row, "Order 27") == Rect{0, 0, 192, 60});
  CHECK(line_box(row, "Seat C4") == Rect{width - 168, 0, 168, 60});
}

TEST_CASE("a row shares its width by lengths, percentages and weights", "[rows]") {
  Workbench bench;
  const auto widths = [&](const std::vector<Length>& specs) {
    std::vector<Block> children;
    children.reserve(specs.size());
    for (const Length& spec : specs) children.push_back(slab(bench, {spec, dots(1)}));
    std::vector<int> result;
    for (const Region& region : bench.set({bench.row(children)}).regions) result.push_back(region.box.width);
    return std::vector(result.begin() + 2, result.end());
  };
  CHECK(widths({mm(10), share(), share(3)}) == std::vector{80, 70, 210});
  CHECK(widths({percent(25), {3, Unit::Ch}, {}}) == std::vector{96, 36, 228});
  CHECK(widths({percent(50), percent(50)}) == std::vector{186, 186});
  CHECK(widths({{}, {}, {}, {}, {}}) == std::vector{67, 67, 68, 67, 67});
}

TEST_CASE("a long name wraps in its cell and the amounts stay whole on line one", "[tables]") {
  Workbench bench;
  const auto set = [&](const std::string& name, const std::string& amount) {
    return bench.set(
        {bench.table({share(), kAuto, kAuto}, {{bench.text(name), bench.text("2"), bench.text(amount, kRight)}})});
  };
  const Page soup = set("Slow roasted tomato and basil soup", "9.80");
  CHECK(lines_of(soup) == Lines{"Slow roasted tomato and", "basil soup", "2", "9.80"});
  CHECK(line_box(soup, "9.80") == Rect{336, 0, 48, 30});
  CHECK(line_box(set(std::string(60, 'W'), "1 234 567,80 EUR"), "1 234 567,80 EUR").y == 0);
  CHECK(line_box(set("Tea", "a remark that is far too long for one line"), "Tea").y == 0);
}

TEST_CASE("wide characters and tall marks leave prices at the right edge, on their row's baseline", "[tables]") {
  Workbench bench;
  const std::string name = GENERATE("抹茶ラテ大盛り", "Set B 绿茶 500ml", "น้ำแข็งถ้วยที่สี่");
  const Page page = bench.set({bench.table({share(), kAuto}, {{bench.text(name), bench.text("￥1,280", kRight)}})});
  REQUIRE(page.lines.size() == 2);
  CHECK(page.lines[1].box.right() == 384);
  CHECK(page.lines[0].box.right() < page.lines[1].box.x);
  CHECK(page.lines[0].baseline == page.lines[1].baseline);
}

TEST_CASE("a right-to-left table starts at the right", "[tables]") {
  Workbench bench;
  const TextStyle end{.align = Align::End, .dir = Direction::RightToLeft};
  const Page page =
      bench.set({bench.table({share(), kAuto, kAuto},
                             {{bench.text("شاي أخضر", kRtl), bench.text("2", kRtl), bench.text("15.00", end)},
                              {bench.text("ماء", kRtl), bench.text("1", kRtl), bench.text("1.00", end)}},
                             {}, kRtl)});
  CHECK(line_box(page, "شاي أخضر").right() == 384);
  CHECK(line_box(page, "2").x == 72);
  CHECK(line_box(page, "15.00").x == 0);
  CHECK(line_box(page, "1.00").x == 0);
}

TEST_CASE("a grid goes around cells and not through those that span", "[tables]") {
  Workbench bench;
  Block wide = bench.text("wide");
  wide.colspan = 2;
  Block tall = bench.text("t\na\nl\nl");
  tall.rowspan = 2;
  const Page page =
      bench.set({bench.table({}, {{wide}, {tall, bench.text("b")}, {bench.text("c")}}, {.border = dots(2)})});
  // A row is 30 dots and 3 of padding on each side; the tall cell makes the last row longer.
  CHECK(page.dots.height() == 2 + 36 + 2 + 126 + 2);
  CHECK(is_black(page, {0, 38, 384, 2}));
  CHECK(is_black(page, {191, 38, 2, 130}));
  CHECK(is_black(page, {191, 76, 193, 2}));
  CHECK_FALSE(page.dots.black().get(191, 20));
  CHECK_FALSE(page.dots.black().get(100, 76));
  CHECK(line_box(page, "c") == Rect{199, 81, 12, 30});
}

TEST_CASE("valign places the children of a row", "[rows]") {
  Workbench bench;
  const auto top_of_small = [&](VerticalAlign valign) {
    Block row = bench.row({bench.text("L", {.size = times(2)}), bench.text("s")});
    row.valign = valign;
    return line_box(bench.set({row}), "s").y;
  };
  CHECK(top_of_small(VerticalAlign::Top) == 0);
  CHECK(top_of_small(VerticalAlign::Middle) == 15);
  CHECK(top_of_small(VerticalAlign::Bottom) == 30);
  CHECK(top_of_small(VerticalAlign::Baseline) == 22);
}

TEST_CASE("margin, border and padding surround the content in that order", "[boxes]") {
  Workbench bench;
  const Page page = bench.set({bench.text(
      "a", {}, {.width = dots(100), .margin = all_round(dots(5)), .padding = all_round(mm(1)), .border = dots(3)})});
  CHECK(page.dots.black().ink_bounds() == Rect{5, 5, 100, 52});
  CHECK(page.dots.height() == 62);
  CHECK(line_box(page, "a") == Rect{16, 16, 12, 30});
  CHECK(bench.set({slab(bench, {.width = dots(100), .height = dots(4), .margin = {{}, kAuto, {}, kAuto}})})
            .dots.black()
            .ink_bounds()
            .x == 142);
}

TEST_CASE("invert swaps ink and paper, and radius rounds the corners", "[boxes]") {
  Workbench bench;
  Bitmap negative = bench.set({bench.text("Total")}).dots.black();
  negative.fill({0, 0, 384, 30}, Ink::Flip);
  CHECK(bench.set({bench.text("Total", {}, {.invert = true})}).dots.black() == negative);

  const Page disc = bench.set({slab(bench, {.width = dots(100), .height = dots(100), .radius = dots(999)})});
  CHECK(std::abs(count_black(disc.dots.black()) - 7854) < 30);
  const Page ring =
      bench.set({bench.stack({}, {.width = dots(100), .height = dots(100), .border = dots(10), .radius = dots(50)})});
  CHECK(std::abs(count_black(ring.dots.black()) - (7854 - 5027)) < 30);
}

TEST_CASE("a turned box holds the same dots, turned", "[rotation]") {
  Workbench bench;
  const int degrees = GENERATE(90, 180, 270);
  const Bitmap upright = bench.set({bench.text("SHELF A-12")}, 120).dots.black();
  const Page page = bench.set(
      {bench.row({bench.stack({bench.text("SHELF A-12")}, {.width = kAuto, .rotate = degrees}), bench.text("x")})});
  const Bitmap expected = upright.rotated(degrees);
  const Rect area{0, 0, expected.width(), expected.height()};
  CHECK(page.dots.black().cropped(area) == expected);
  CHECK(line_box(page, "SHELF A-12") == area);
  CHECK(line_box(page, "x").x == area.width + 12);
  CHECK(seen_order(page) == (degrees == 180 ? "21-AFLEHSx" : "x"));
}

TEST_CASE("an upside-down receipt keeps its pieces in order", "[rotation]") {
  Workbench bench;
  Document document = bench.receipt({bench.text("one"), bench.block(Action{}), bench.text("two\n2")});
  const Page upright = bench.set(document, head_of(384));
  document.rotate = 180;
  const Page page = bench.set(document, head_of(384));
  CHECK(actions_of(page) == "partial@30 partial@90 ");
  CHECK(page.dots.black().cropped({0, 30, 384, 60}) == upright.dots.black().cropped({0, 30, 384, 60}).rotated(180));
  CHECK(line_box(page, "two") == Rect{348, 60, 36, 30});
  CHECK(glyph_of(page, '2').x == 372);
  CHECK(page.runs[0].baseline == 8);
}

TEST_CASE("a cut follows only what was printed", "[actions]") {
  Workbench bench;
  const Block cut = bench.block(Action{.cut = Cut::Full});
  const Block drawer = bench.block(Action{.kind = Action::Kind::Drawer});
  const Block space = bench.block(Space{});
  CHECK(actions_of(bench.set({cut, bench.text("a"), cut, space, cut, drawer, bench.text("b")})) ==
        "full@30 other@60 partial@90 ");
  const Page ended = bench.set({bench.text("a"), cut, space});
  CHECK(actions_of(ended) == "full@30 ");
  CHECK(ended.dots.height() == 30);
  const Page empty = bench.set({space, drawer, cut});
  CHECK(actions_of(empty) == "other@0 ");
  CHECK(empty.dots.height() == 0);
}

TEST_CASE("a label has its stock's size and an unrounded pitch", "[labels]") {
  Workbench bench;
  const Document document = bench.label({mm(58), mm(30), mm(2)}, {slab(bench, {.height = share()})});
  const Page page = bench.set(document, head_of(576));
  CHECK(page.dots.black().ink_bounds() == Rect{56, 0, 464, 240});
  CHECK(page.label->rows == 256);
  CHECK(page.actions.empty());
  const Page coarse = bench.set(document, head_of(512, 180 / 25.4));
  CHECK(coarse.dots.height() == 213);
  CHECK(std::abs(coarse.label->rows - 226.7717) < 1e-4);
  CHECK(actions_of(bench.set(bench.label({mm(40), mm(10)}, {bench.text("a")}), head_of(384))) == "partial@80 ");
  CHECK_THAT(bench.complaints(document, head_of(384)),
             contains("this label is 464 dots (58.0 mm) wide, but test-head prints 384 (48.0 mm)"));
}

TEST_CASE("on a label, a share takes what is left and x and y place a block", "[labels]") {
  Workbench bench;
  Document document =
      bench.label({mm(40), mm(20)}, {bench.text("top"), bench.block(Space{}, {.height = share()}), bench.text("end"),
                                     bench.text("free", {}, {.x = mm(10), .y = percent(25)})});
  const Page page = bench.set(document, head_of(320));
  CHECK(line_box(page, "end").bottom() == 160);
  CHECK(line_box(page, "free") == Rect{80, 40, 48, 30});
  CHECK(bench.complaints(document, head_of(320)).empty());

  document.label = {mm(20), mm(40)};
  document.rotate = 90;
  CHECK(bench.set(document, head_of(160)).dots.black() == page.dots.black().rotated(90));
}

TEST_CASE("what does not fit is reported, with by how much", "[errors]") {
  Workbench bench;
  const auto on_label = [&](std::vector<Block> children) {
    return bench.complaints(bench.label({mm(40), mm(10)}, std::move(children)), head_of(384));
  };
  CHECK_THAT(on_label({bench.text("a\nb\nc")}),
             contains("the content of this label is 10 dots (1.2 mm) too tall: it needs 90 and has 80 on test-head"));
  CHECK_THAT(on_label({bench.text("a", {}, {.y = dots(66)})}),
             contains("this block ends 16 dots (2.0 mm) below the bottom"));
  CHECK_THAT(on_label({bench.text("WWW"), bench.text("MMM", {}, {.x = dots(4)})}),
             contains("warning: this block prints over an earlier one"));
  CHECK_THAT(bench.complaints({slab(bench, {.width = mm(60)})}),
             contains("this block's width is 480 dots, but test-head prints 384"));
  CHECK_THAT(bench.complaints({bench.row({slab(bench, {.width = dots(200)}), slab(bench, {.width = dots(200)})})}),
             contains("this row needs 412 dots, but test-head prints 384"));
  CHECK_THAT(bench.complaints({bench.table({share()}, {{bench.text("a"), bench.text("b")}})}),
             contains("this cell reaches column 2, but the table has 1"));
}

TEST_CASE("absurd lengths are refused before anything is allocated", "[limits]") {
  Workbench bench;
  const Length huge = GENERATE(dots(2e9), mm(1e300));
  CHECK_THAT(bench.complaints(std::vector(500, bench.block(Space{}, {.height = huge}))),
             contains("longer than the limit"));
  CHECK_THAT(bench.complaints({bench.text("a\nb", {.line_height = huge})}), contains("longer than the limit"));
  CHECK_THAT(bench.complaints({bench.block(Rule{RuleStyle::Double, huge})}), contains("longer than the limit"));
  CHECK_THAT(bench.complaints(bench.label({mm(40), huge}, {}), head_of(384)), contains("longer than the limit"));
  CHECK_THAT(bench.complaints({bench.text("a", {}, {.padding = all_round(huge), .border = huge})}),
             contains("border and padding need"));
  CHECK_THAT(bench.complaints({bench.row(std::vector(500, slab(bench, {.width = huge})))}),
             contains("this row needs more dots than any paper has"));
}

TEST_CASE("blocks nested 60 deep are each measured once", "[limits]") {
  Workbench bench;
  const int kind = GENERATE(0, 1, 2, 3);
  std::vector<Block> inner{bench.text("a few words that are too many to fit on one line")};
  for (int depth = 0; depth < 60; ++depth) {
    if (kind == 0) inner = {bench.stack(inner, {.width = kAuto})};
    if (kind == 1) inner = {bench.row(inner, {.width = kAuto})};
    if (kind == 2) inner = {bench.table({kAuto}, {{bench.stack(inner)}})};
    if (kind == 3) inner = {bench.row({bench.stack(inner, {.width = kAuto, .rotate = 90})}, {.width = kAuto})};
  }
  CHECK(bench.set(inner, kind == 3 ? 576 : 384).lines.size() == (kind == 3 ? 1 : 2));
}

TEST_CASE("a table of 3,000 rows keeps them all", "[limits]") {
  Workbench bench;
  const std::vector rows(3000, std::vector{bench.text("Tea"), bench.text("2.50", kRight)});
  const Page page = bench.set({bench.table({share(), kAuto}, rows)});
  CHECK(page.dots.height() == 90'000);
  CHECK(page.dots.black().cropped({0, 89'970, 384, 30}) == page.dots.black().cropped({0, 0, 384, 30}));
}

}  // namespace platen::test
