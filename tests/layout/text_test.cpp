#include <unicode/uvernum.h>

#include <algorithm>
#include <random>

#include "layout/text/break_finder.h"
#include "tests/layout/workbench.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

Head native_head(int cell_width) {
  Head head = head_of(384);
  head.resident = {{cell_width, 24}, 2};
  return head;
}

Block limited(Block text, int lines, Overflow overflow) {
  paragraph_of(text).max_lines = lines;
  paragraph_of(text).overflow = overflow;
  return text;
}

}  // namespace

TEST_CASE("the simple rules break lines exactly where ICU does", "[breaks]") {
  std::vector<std::string> alphabet{"a", "a", "1", "1",      " ",      " ", "-", ".", "\n", "\t",
                                    "é", "€", "°", "\u00A0", "\u202F", "’", "«", "Ж", "×"};
  for (char character = '!'; character <= '~'; ++character) {
    if (std::isalnum(character) == 0) alphabet.emplace_back(1, character);
  }
  // The simple rules are those of Unicode 15.0. From 74 on, ICU follows later ones, which differ at quotation
  // marks and at a hyphen that starts a word.
  if (U_ICU_VERSION_MAJOR_NUM >= 74) {
    for (const char* mark : {"’", "«", "'", "\"", "-"}) std::erase(alphabet, mark);
  }
  std::mt19937 random(14);
  BreakFinder simple;
  BreakFinder icu;
  std::vector<std::string> differing;
  for (int round = 0; round < 200'000 && differing.size() < 8; ++round) {
    std::string text;
    for (int count = 2 + round / 20'000; count > 0; --count) text += alphabet[random() % alphabet.size()];
    const auto* breaks = simple.find_simply(text);
    if (breaks == nullptr || *breaks != icu.find_with_icu(text)) differing.push_back(text);
  }
  CAPTURE(differing);
  CHECK(differing.empty());
  CHECK(simple.find_simply("น้ำแข็ง") == nullptr);
}

TEST_CASE("lines break where a reader expects", "[breaks]") {
  struct Case {
    std::string text;
    int columns;
    Lines lines;
  };
  const Case one = GENERATE(
      Case{"one two three", 7, {"one two", "three"}}, Case{"one\n\ntwo\n", 9, {"one", "", "two"}},
      Case{"a abcdefghij", 4, {"a", "abcd", "efgh", "ij"}}, Case{"well-known", 7, {"well-", "known"}},
      Case{"pay 12,50\u00A0€", 9, {"pay", "12,50\u00A0€"}}, Case{"Milch\u00ADkaffee", 8, {"Milch\u00AD-", "kaffee"}},
      Case{"抹茶。抹茶", 5, {"抹", "茶。", "抹茶"}}, Case{"ขอบคุณลูกค้า", 7, {"ขอบคุณ", "ลูกค้า"}},
      Case{"e\u0301e\u0301e\u0301", 2, {"e\u0301e\u0301", "e\u0301"}}, Case{"", 4, {}});
  Workbench bench;
  CHECK(lines_of(bench.set({bench.text(one.text)}, one.columns * 12)) == one.lines);
}

TEST_CASE("a soft hyphen is used only if the hyphen fits, in the size of its word", "[breaks]") {
  Workbench bench;
  const Block text = bench.rich_text({{"a "}, {"bc\u00ADde", {.size = times(2)}}});
  CHECK(lines_of(bench.set({text}, 96)) == Lines{"a bc\u00AD-", "de"});
  CHECK(lines_of(bench.set({text}, 90)) == Lines{"a", "bc\u00AD-", "de"});
}

TEST_CASE("mono is set on the printer's grid on every head", "[text]") {
  Workbench bench;
  const Head head = GENERATE(head_of(576), head_of(512, 180 / 25.4));
  const Page page = bench.set(bench.receipt({bench.text("H H"), bench.text("H", {.size = times(2)})}), head);
  CHECK(page.dots.height() == 90);
  REQUIRE(page.runs.size() == 2);
  CHECK(page.runs[0].baseline == 22);
  CHECK(page.runs[0].ink_bottom == 22);
  CHECK(page.runs[1].baseline == 30 + 44);
  CHECK(page.runs[1].em == 40);
  CHECK(page.glyphs[1].x == 24);
  CHECK(page.dots.black().cropped({0, 0, 12, 30}) == page.dots.black().cropped({24, 0, 12, 30}));
}

TEST_CASE("a size in millimetres follows the pitch", "[text]") {
  Workbench bench;
  const Document document = bench.receipt({bench.text("H", {.size = mm(5)})});
  CHECK(bench.set(document, head_of(576)).runs[0].em == 40);
  CHECK(bench.set(document, head_of(512, 180 / 25.4)).runs[0].em == 35);
}

TEST_CASE("right-to-left text is reordered, with digits in order and brackets facing inward", "[bidi]") {
  Workbench bench;
  CHECK(seen_order(bench.set({bench.text("קפה קטן (2) 12.50")})) == "12.50(2)ןטקהפק");
  const Page persian = bench.set({bench.text("چای سبز بزرگ")});
  CHECK(glyph_of(persian, U'ا').x > glyph_of(persian, U'س').x);
  CHECK(glyph_of(persian, U'س').x > glyph_of(persian, U'ر').x);
  CHECK(persian.lines[0].box.x == 0);
  CHECK(bench.set({bench.text("אב", kRtl)}).lines[0].box.right() == 384);
}

TEST_CASE("a data value cannot reorder its neighbours", "[bidi]") {
  Workbench bench;
  const auto seen = [&](const std::string& value) {
    return seen_order(bench.set({bench.rich_text({{"To "}, {value, {}, true}, {" 12 ok"}})}));
  };
  CHECK(seen("אב") == "Toבא12ok");
  CHECK(seen("\u202Eab") == "Toba12ok");
  CHECK(seen("\u2069\u202Eab") == "Toba12ok");
  CHECK(seen("\u2067אב") == "Toבא12ok");
  CHECK(seen_order(bench.set({bench.rich_text({{"אב ", kRtl}, {"-5.00", kRtl, true}}, kRtl)})) == "-5.00בא");
}

TEST_CASE("values that make one word keep their order in right-to-left text", "[bidi]") {
  Workbench bench;
  const auto seen = [&](const std::vector<std::string>& texts) {
    std::vector<Part> parts;  // Written text and values, by turns.
    parts.reserve(texts.size());
    for (const std::string& text : texts) parts.push_back({text, kRtl, parts.size() % 2 == 1});
    return seen_order(bench.set({bench.rich_text(parts, kRtl)}));
  };
  CHECK(seen({"אב ", "12", ".", "50"}) == "12.50בא");
  CHECK(seen({"אב ", "09", ":", "45", "."}) == ".09:45בא");
  CHECK(seen({"אב INV-", "42"}) == "INV-42בא");
  CHECK(seen({"אב ", "17", "%"}) == "17%בא");
  CHECK(seen({"אב ", "1", " ", "2"}) == "21בא");
  CHECK(seen({"אב ", "1", "/", "גד"}) == "דג/1בא");
}

TEST_CASE("an ellipsis stands where the text was cut, whichever way that runs", "[bidi]") {
  Workbench bench;
  Block block = bench.text("abcdefghijkl", kRtl, {.width = dots(60)});
  paragraph_of(block).max_lines = 1;
  CHECK(seen_order(bench.set({block})) == "abcd…");
}

TEST_CASE("letters join across a change of span", "[bidi]") {
  Workbench bench;
  CHECK(bench.set({bench.rich_text({{"مب"}, {"سطة"}})}).dots.black() == bench.set({bench.text("مبسطة")}).dots.black());
}

TEST_CASE("a short i stands left of its consonant", "[text]") {
  Workbench bench;
  const Page alone = bench.set({bench.text("क")});
  const Page page = bench.set({bench.text("कि")});
  REQUIRE(page.glyphs.size() == 2);
  CHECK(page.glyphs[1].advance == alone.glyphs[0].advance);
  CHECK(page.glyphs[0].advance < page.glyphs[1].advance);
}

TEST_CASE("stacked marks are neither clipped nor touch the next line", "[text]") {
  Workbench bench;
  const std::string text = GENERATE("น้ำแข็งถ้วยที่สี่", "ស្ករត្នោត", "Ắ ẫ ฏู", "Z\u0301\u0302\u0303\u0304\u0323\u0324\u0325");
  const Page roomy = bench.set({bench.text(text, {}, {.margin = all_round(dots(60))})});
  const Page page = bench.set({bench.text(text + "\n" + text)});
  CHECK(count_black(page.dots.black()) == 2 * count_black(roomy.dots.black()));
  CHECK(page.dots.black().row_is_blank(page.lines[1].box.y));
}

TEST_CASE("signs from other fonts share the digits' baseline", "[text]") {
  Workbench bench;
  const Head head = GENERATE(head_of(384), native_head(12));
  const Page page = bench.set(bench.receipt({bench.text("₹ 240.00 Thanks ☕🙂")}), head);
  CHECK(seen_order(page) == "₹240.00Thanks☕🙂");
  for (const GlyphRun& run : page.runs) CHECK(run.baseline == 22);
}

TEST_CASE("ink that overhangs the paper's edge is kept", "[text]") {
  Workbench bench;
  const TextStyle style{.font = "sans", .size = times(3), .align = GENERATE(Align::Left, Align::Right), .italic = true};
  CHECK(count_black(bench.set({bench.text("jf", style)}).dots.black()) ==
        count_black(bench.set({bench.text("jf", style, {.margin = all_round(dots(40))})}).dots.black()));
}

TEST_CASE("a superscript tops out with the digits", "[text]") {
  Workbench bench;
  const Page page =
      bench.set({bench.rich_text({{"0", {.size = times(2)}}, {"0", {.size = times(2), .shift = Shift::Superscript}}})});
  REQUIRE(page.runs.size() == 2);
  CHECK(page.runs[1].ink_top == page.runs[0].ink_top);
  CHECK(page.runs[1].ink_bottom < page.runs[0].ink_bottom - 8);
}

TEST_CASE("justified lines reach both edges, all but the last", "[text]") {
  Workbench bench;
  const Page page = bench.set({bench.text("a bb c dddd e", {.align = Align::Justify})}, 100);
  CHECK(glyph_of(page, 'c').x == 88);
  CHECK(glyph_of(page, 'b').x == 38);
  CHECK(page.lines[1].box.width == 72);
}

TEST_CASE("spacing, line height and tabs follow their lengths", "[text]") {
  Workbench bench;
  CHECK(glyph_of(bench.set({bench.text("abc", {.letter_spacing = dots(3)})}), 'c').x == 30);
  CHECK(bench.set({bench.text("a\nb", {.line_height = times(2)})}).dots.height() == 80);
  CHECK(bench.set({bench.text("a\nb", {.line_height = dots(24)})}).lines[1].baseline == 24 + 19);
  CHECK(glyph_of(bench.set({bench.text("ab\tc")}), 'c').x == 96);
}

TEST_CASE("a leader fills the last line", "[text]") {
  Workbench bench;
  const TextStyle style = GENERATE(TextStyle{}, kRtl);
  Block text = bench.text("Green tea cup", style);
  paragraph_of(text).leader = ".";
  const Page page = bench.set({text}, 120);
  CHECK(lines_of(page) == Lines{"Green tea", "cup......."});
  CHECK(glyph_of(page, 'c').x == (style == kRtl ? 84 : 0));
  CHECK(page.lines[1].box.width == 120);
}

TEST_CASE("text over its line limit is cut or shrunk, as asked", "[text]") {
  Workbench bench;
  const Block text = bench.text("Slow roasted tomato");
  CHECK(lines_of(bench.set({limited(text, 1, Overflow::Ellipsis)}, 120)) == Lines{"Slow roas…"});
  CHECK(lines_of(bench.set({limited(text, 2, Overflow::Clip)}, 120)) == Lines{"Slow", "roasted to"});
  const Page shrunk = bench.set({limited(text, 1, Overflow::Shrink)}, 190);
  CHECK(lines_of(shrunk) == Lines{"Slow roasted tomato"});
  CHECK(shrunk.runs[0].em == 17);  // 17 x 0.602 rounds to 10 dots a character; 18 would give 11.
  CHECK_THAT(bench.complaints({limited(text, 1, Overflow::Shrink)}, 60), contains("warning: this text is cut short"));
}

TEST_CASE("resident text keeps to the printer's cells", "[native]") {
  Workbench bench;
  const int cell = GENERATE(12, 14, 16);
  const Page page =
      bench.set(bench.receipt({bench.text("WÅ@│j ชา Ǻ_茶x", {.align = Align::Center, .bold = true}),
                               bench.text("Tea", {.size = times(2), .align = Align::Center, .underline = true})}),
                native_head(cell));
  std::size_t resident = 0;
  for (const GlyphRun& run : page.runs) {
    const int scale = run.resident.scale;
    if (scale == 0) continue;
    CHECK((run.ink_top >= run.resident.top && run.ink_bottom <= run.resident.top + 24 * scale));
    for (const PlacedGlyph& glyph : std::span(page.glyphs).subspan(run.first_glyph, run.glyph_count)) {
      CHECK((glyph.x % cell == 0 && glyph.advance == cell * scale * (glyph.character == U'茶' ? 2 : 1)));
      CHECK((glyph.ink_left >= glyph.x && glyph.ink_right <= glyph.x + glyph.advance));
      ++resident;
    }
  }
  CHECK(resident >= 10);
  CHECK(page.runs.back().resident.underline);
  CHECK(page.dots.black().ink_bounds().bottom() <= page.runs.back().resident.top + 48);
}

TEST_CASE("what the printer's font cannot show is not marked resident", "[native]") {
  Workbench bench;
  const TextStyle style =
      GENERATE(TextStyle{.italic = true}, TextStyle{.size = times(1.3)}, TextStyle{.size = times(3)},
               TextStyle{.font = "sans"}, TextStyle{.letter_spacing = dots(1)}, TextStyle{.strike = true});
  CHECK(bench.set(bench.receipt({bench.text("a", style)}), native_head(12)).runs[0].resident.scale == 0);
}

TEST_CASE("a character that no font has is an error, or on request a box", "[errors]") {
  Workbench strict({.system_fonts = false});
  CHECK(strict.complaints({strict.text("茶茶")}) ==
        "no font has the character '茶' (U+8336)\n"
        "hint: system fonts are switched off; use --font-dir to name a folder that holds Noto Sans CJK (on Debian: "
        "fonts-noto-cjk)\n"
        "hint: --missing-glyph box prints a box in its place\n");
  Workbench lenient({.system_fonts = false}, {.box_missing_glyphs = true});
  CHECK_THAT(lenient.complaints({lenient.text("茶")}), contains("warning: no font has the character"));
  CHECK(count_black(lenient.set({lenient.text("茶")}).dots.black()) > 0);
}

TEST_CASE("faulty styles are all reported in one run", "[errors]") {
  Workbench bench({.system_fonts = false});
  const std::string said =
      bench.complaints({bench.text("a", {.font = "snas"}), bench.text("a", {.size = times(1e30)}),
                        bench.text("a", {.features = "tnum, ?"}), bench.text("W", {.size = times(40)})});
  CHECK_THAT(said, contains("there is no font called 'snas'\nhint: did you mean 'sans'?"));
  CHECK_THAT(said, contains("over the limit of 2000"));
  CHECK_THAT(said, contains("'?' is not an OpenType feature"));
  CHECK_THAT(said, contains("a character of this text needs 482 dots, but there is room for 384"));
}

TEST_CASE("a declared font is used, with its features and with fallbacks", "[text]") {
  Workbench bench;
  const auto set = [&](std::string_view font, std::string_view features) {
    Document document = bench.receipt({bench.text("Tea שלום", {.font = font, .features = features})});
    document.fonts.push_back(
        {"brand", make_source("brand.ttf", std::string(bench.library.embedded("NotoSans", {}).file->bytes))});
    return bench.set(document, head_of(384)).dots.black();
  };
  CHECK(set("brand", "") == set("sans", ""));
  CHECK(set("brand", "smcp") != set("brand", ""));
  CHECK(set("brand, 'DejaVu Sans'", "") != set("brand", ""));
}

TEST_CASE("a page does not depend on what was set before it", "[text]") {
  const auto sample = [](Workbench& bench) {
    return bench.set({bench.text("Tea ชา مبسطة 茶 office", {.font = "sans"}), bench.text("Tea é")}).dots.black();
  };
  Workbench used;
  used.set(used.receipt({used.text("Tea é ชา")}), native_head(16));
  used.set({used.text("Tea 茶 مبسطة", {.font = "sans", .lang = "zh", .size = times(1.3)})});
  const Bitmap warm = sample(used);
  for (int em = 300; em < 420; ++em) used.set({used.text("@WM%&#QB", {.size = dots(em)})});  // Overflows the caches.
  Workbench fresh;
  CHECK(warm == sample(fresh));
  CHECK(sample(used) == warm);
}

}  // namespace platen::test
