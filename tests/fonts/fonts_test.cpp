#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "core/diagnostics.h"
#include "core/utf8.h"
#include "fonts/default_fonts.h"
#include "fonts/font_cache.h"
#include "tests/support/catch.h"
#include "tests/support/temporary_folder.h"

namespace platen::fonts {
namespace {

using Glyphs = std::vector<ShapedGlyph>;

struct Shop {
  explicit Shop(LibraryOptions options = {}) : library(resolver, std::move(options)) {}

  Glyphs shape(Face* face, std::string_view text, int em = kBodyEm, bool rtl = false, std::string lang = "en") {
    REQUIRE(face != nullptr);
    Glyphs glyphs;
    cache.typeface({.faces = {face}, .em = {em, em}, .lang = std::move(lang)}).shape(text, 0, text.size(), rtl, glyphs);
    if (rtl) std::ranges::reverse(glyphs);
    return glyphs;
  }
  Face* named(std::string_view name, Style style = {}) { return cache.named(name, style); }

  Resolver resolver;
  Library library;
  FontCache cache{library};
};

std::string file_of(const ShapedGlyph& shaped) { return shaped.glyph->font->face().file_name(); }

std::string ids_of(const Glyphs& glyphs) {
  std::string ids;
  for (const ShapedGlyph& shaped : glyphs) ids += (ids.empty() ? "[" : "|") + std::to_string(shaped.glyph->id);
  return ids + "]\n";
}

std::string ids_from_hb_shape(std::string_view font, std::string_view text) {
  const test::TemporaryFolder folder;
  const std::string command =
      fmt::format("hb-shape --language=en --no-glyph-names --no-positions --no-clusters --text-file='{}' -o '{}' '{}'",
                  folder.write("text", text), folder.path("ids"), folder.write("font.ttf", font));
  REQUIRE(std::system(command.c_str()) == 0);
  return folder.read("ids");
}

Bitmap drawn(const Glyphs& glyphs, int em) {
  Bitmap dots(em * (static_cast<int>(glyphs.size()) + 2), 3 * em);
  int pen = em;
  for (const ShapedGlyph& shaped : glyphs) {
    dots.draw(shaped.glyph->dots, pen + shaped.dx + shaped.glyph->left, 2 * em - shaped.rise - shaped.glyph->top);
    pen += shaped.advance;
  }
  return dots.cropped(dots.ink_bounds());
}

bool has_blank_column(const Bitmap& dots) {
  for (int x = 0; x < dots.width(); ++x) {
    if (dots.cropped({x, 0, 1, dots.height()}).ink_bounds().empty()) return true;
  }
  return false;
}

// A font of one letter, 4 x 6 dots.
constexpr std::string_view kBitmapFont = R"(STARTFONT 2.1
FONT -test-tiny-medium-r-normal--8-80-75-75-c-50-iso10646-1
SIZE 8 75 75
FONTBOUNDINGBOX 5 8 0 -1
STARTPROPERTIES 5
PIXEL_SIZE 8
FONT_ASCENT 7
FONT_DESCENT 1
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
ENDPROPERTIES
CHARS 1
STARTCHAR L
ENCODING 76
SWIDTH 600 0
DWIDTH 5 0
BBX 4 6 0 0
BITMAP
80
80
80
80
80
F0
ENDCHAR
ENDFONT
)";

}  // namespace

TEST_CASE("words get the glyphs that hb-shape gives them, with nothing installed", "[shaping]") {
  struct Case {
    std::string_view named, family, text;
    bool rtl = false;
  };
  const Case one =
      GENERATE(Case{"mono", "DejaVuSansMono", "office/fjord->1/2=$4.20!"}, Case{"sans", "NotoSans", "office"},
               Case{"sans", "NotoSans", "Pho\u031B\u0309"}, Case{"mono", "NotoSansArabic", "بزرگ", true},
               Case{"sans", "NotoSansArabic", "الإجمالي", true}, Case{"mono", "NotoSansHebrew", "שָׁלוֹם", true},
               Case{"mono", "NotoSansDevanagari", "किशमिश"}, Case{"sans", "NotoSansDevanagari", "मिश्रण"},
               Case{"mono", "NotoSansTamil", "தோசை"}, Case{"mono", "NotoSansBengali", "স্বাগতম"},
               Case{"mono", "NotoSansThai", "น้ำแข็งถ้วยที่สี่"}, Case{"mono", "NotoSansLao", "ຂອບໃຈ"},
               Case{"mono", "NotoSansKhmer", "ស្ករត្នោត"});
  CAPTURE(one.text);
  Shop shop({.system_fonts = false});
  CHECK(ids_of(shop.shape(shop.named(one.named), one.text, kBodyEm, one.rtl)) ==
        ids_from_hb_shape(shop.library.embedded(one.family, {}).file->bytes, one.text));
}

TEST_CASE("letters that join still touch after hinting", "[shaping]") {
  Shop shop;
  const bool bold = GENERATE(false, true);
  const auto word =
      GENERATE(as<std::string_view>(), "مبسطة", "يبية", "جميل", "لمستشفى", "تخفيض", "किमि", "नमक", "কলকাতা");
  const bool rtl = static_cast<unsigned char>(word.front()) < 0xE0;
  std::vector<int> broken_at;
  for (int em = 14; em <= 48; ++em) {
    Glyphs glyphs;
    shop.cache.typeface({{shop.named("sans", {bold})}, {em, em}, {bold}}).shape(word, 0, word.size(), rtl, glyphs);
    if (rtl) std::ranges::reverse(glyphs);
    if (has_blank_column(drawn(glyphs, em))) broken_at.push_back(em);
  }
  CAPTURE(word, bold, broken_at);
  CHECK(broken_at.empty());
}

TEST_CASE("mono fills the 12 x 24 cell of a printer's font A, at each whole size", "[metrics]") {
  Shop shop;
  const int size = GENERATE(1, 2, 3);
  const bool bold = GENERATE(false, true);
  std::string ascii;
  for (char character = ' '; character <= '~'; ++character) ascii += character;
  std::string outside;
  for (const ShapedGlyph& shaped : shop.shape(shop.named("mono", {bold}), ascii, kMonoBodyEm * size)) {
    const Glyph& glyph = *shaped.glyph;
    const bool inside = shaped.advance == 12 * size && glyph.left >= 0 &&
                        glyph.left + glyph.dots.width() <= 12 * size && glyph.top <= 19 * size &&
                        glyph.depth() <= 5 * size;
    if (!inside) outside += static_cast<char>(shaped.character);
  }
  CAPTURE(size, bold, outside);
  CHECK(outside.empty());
}

TEST_CASE("the digits of sans are all as wide as each other, and 12 dots at body size", "[metrics]") {
  Shop shop;
  const bool bold = GENERATE(false, true);
  Face* sans = shop.named("sans", {bold});
  CHECK(shop.shape(sans, "0").front().advance == 12);
  std::vector<int> uneven_at;
  for (int em = 12; em <= 64; ++em) {
    const Glyphs digits = shop.shape(sans, "01234567891171", em);
    if (std::ranges::count(digits, digits[0].advance, &ShapedGlyph::advance) != 14) uneven_at.push_back(em);
  }
  CAPTURE(bold, uneven_at);
  CHECK(uneven_at.empty());
}

TEST_CASE("only the faces that a text needs are opened", "[library]") {
  Shop shop;
  shop.shape(shop.named("mono"), "Total € 4.20");
  REQUIRE(shop.library.embedded_used().size() == 1);
  CHECK(shop.library.embedded_used()[0].name == "DejaVuSansMono-Regular.ttf");
  CHECK(shop.resolver.inputs().empty());

  shop.shape(shop.named("mono"), "茶");
  REQUIRE(shop.resolver.inputs().size() == 1);
  CHECK_THAT(shop.resolver.inputs().begin()->first, test::contains("NotoSansCJK-Regular"));
}

TEST_CASE("every family of the default set is embedded, with its licence", "[library]") {
  Shop shop;
  for (const FallbackFamily& family : fallback_families()) CHECK(shop.named(family.name, {true, true}) != nullptr);
  REQUIRE(font_licences().size() == 4);
  CHECK_THAT(std::string(find_embedded(font_licences(), "Noto")->bytes), test::contains("OFL"));
}

TEST_CASE("Han characters take the forms of their language", "[fallback]") {
  Shop shop;
  const auto form = [&](const char* lang) {
    return drawn(shop.shape(shop.named("sans"), "直骨", 40, false, lang), 40);
  };
  CHECK(form("ja") != form("zh-Hans"));
  CHECK(form("zh-TW") != form("zh-Hans"));
  CHECK(form("zh-CN") == form("zh-Hans"));
}

TEST_CASE("a letter and its marks come from one font", "[fallback]") {
  Shop shop({.system_fonts = false});
  const Glyphs glyphs = shop.shape(shop.named("mono"), "ax\u1DC4");  // DejaVu Sans Mono lacks the mark.
  REQUIRE(glyphs.size() == 3);
  CHECK(file_of(glyphs[0]) == "DejaVuSansMono-Regular.ttf");
  CHECK(file_of(glyphs[1]) == "NotoSans-Regular.ttf");
  CHECK(file_of(glyphs[2]) == "NotoSans-Regular.ttf");
}

TEST_CASE("mono makes every Vietnamese letter itself, with each mark over its own cell and clear of the rest",
          "[fallback]") {
  Shop shop;
  Face* mono = shop.named("mono", GENERATE(Style{}, Style{.bold = true}));
  std::vector<Bitmap> seen;
  for (char32_t letter = 0x1EA0; letter <= 0x1EF9; ++letter) {
    std::string text;
    utf8::append(text, letter);
    CAPTURE(text);
    const Glyphs glyphs = shop.shape(mono, text, kMonoBodyEm);
    REQUIRE(glyphs.size() == 1);
    CHECK(file_of(glyphs[0]) == mono->file_name());
    CHECK(glyphs[0].advance == 12);
    CHECK(glyphs[0].glyph->dots.width() <= 12);
    CHECK(std::ranges::count(seen, glyphs[0].glyph->dots) == 0);
    seen.push_back(glyphs[0].glyph->dots);
  }
  const Bitmap plain = drawn(shop.shape(mono, "ê", kMonoBodyEm), kMonoBodyEm);
  const Bitmap marked = drawn(shop.shape(mono, "e\u0302\u0303", kMonoBodyEm), kMonoBodyEm);
  const int added = marked.height() - plain.height();
  CHECK(marked.row_is_blank(added - 1));
  const Bitmap lower = marked.cropped({0, added, marked.width(), plain.height()});
  CHECK(lower.cropped(lower.ink_bounds()) == plain);
}

TEST_CASE("small figures have stems of two dots, and an 8 has a waist that a B has not", "[metrics]") {
  Shop shop;
  const std::string family = GENERATE("mono", "sans");
  const int em = GENERATE(range(12, 17));
  CAPTURE(family, em);
  const auto dots_of = [&](std::string_view text, Style style = {}) {
    return drawn(shop.shape(shop.named(family, style), text, em), em);
  };
  const auto black_in = [](const Bitmap& dots, Rect area) {
    int count = 0;
    for (int index = 0; index < area.width * area.height; ++index) {
      count += dots.get(area.x + index % area.width, area.y + index / area.width) ? 1 : 0;
    }
    return count;
  };
  const Bitmap one = dots_of("1");
  CHECK(black_in(one, {0, one.height() * 2 / 3, one.width(), 1}) == 2);
  const Bitmap eight = dots_of("8");
  const Bitmap letter = dots_of("B");
  CHECK(black_in(letter, {0, 0, 2, letter.height()}) == 2 * letter.height());
  CHECK(black_in(eight, {0, 0, 2, eight.height()}) <= 2 * eight.height() - 4);
  CHECK(black_in(eight, {0, (eight.height() - 1) / 2, 2, 1}) == 0);
  const Bitmap regular = dots_of("Total to pay");
  const Bitmap bold = dots_of("Total to pay", {.bold = true});
  CHECK(black_in(bold, bold.ink_bounds()) > black_in(regular, regular.ink_bounds()) * 1.15);
}

TEST_CASE("emoji print in one colour, without their selectors and skin tones", "[fallback]") {
  Shop shop({.system_fonts = false});
  const Glyphs glyphs = shop.shape(shop.named("mono"), "👍🏽☕\uFE0F");
  REQUIRE(glyphs.size() == 2);
  for (const ShapedGlyph& shaped : glyphs) CHECK(file_of(shaped) == "Symbola-Regular.ttf");
}

TEST_CASE("a font folder offers families by name and as fallbacks, and its junk does no harm", "[library]") {
  Shop system;
  const test::TemporaryFolder folder;
  folder.write("deep/brand.ttf", system.library.installed("DejaVu Serif", {})->file->bytes);
  folder.write("other.ttf", system.library.installed("Noto Sans Cherokee", {})->file->bytes);
  folder.write("junk.ttf", "not a font");

  Shop shop({{folder.path()}, false});
  CHECK(file_of(shop.shape(shop.named("dejavu serif"), "a")[0]) == folder.path("deep/brand.ttf"));
  CHECK(file_of(shop.shape(shop.named("sans"), "Ꮳ")[0]) == folder.path("other.ttf"));
  CHECK(shop.named("Noto Serif") == nullptr);
  CHECK(shop.shape(shop.named("sans"), "茶")[0].missing);
}

TEST_CASE("bold and italic are synthesised only where a family lacks them", "[faces]") {
  Shop shop;
  const FaceFile regular = shop.library.embedded(kSansFamily, {});
  const auto stem = [&](Style style) { return drawn(shop.shape(&shop.cache.face(regular, style), "l", 48), 48); };
  CHECK(stem({.bold = true}).width() == stem({}).width() + 2);
  CHECK(stem({.italic = true}).width() >= stem({}).width() + stem({}).height() / 6);
  CHECK(shop.named("sans", {true, true})->synthetic() == Style{});
  CHECK(shop.named("DejaVu Serif", {true, true})->synthetic() == Style{});
}

TEST_CASE("a bitmap font is magnified by a whole number", "[faces]") {
  Shop shop;
  const Glyphs glyphs = shop.shape(&shop.cache.face({make_source("tiny.bdf", std::string(kBitmapFont))}, {}), "La", 24);
  Bitmap letter(12, 18);
  letter.fill({0, 0, 3, 18});
  letter.fill({0, 15, 12, 3});
  CHECK(glyphs[0].glyph->dots == letter);
  CHECK(glyphs[0].advance == 15);
  CHECK(file_of(glyphs[1]) == "NotoSans-Regular.ttf");
}

TEST_CASE("a file that is no font, and a face that a file lacks, are named", "[faces]") {
  Shop shop;
  CHECK_THROWS_WITH(shop.cache.face({make_source("logo.ttf", "<svg/>")}, {}),
                    "cannot use the font 'logo.ttf': it is damaged, or not a font");
  CHECK_THROWS_WITH(shop.cache.face({shop.library.embedded(kSansFamily, {}).file, 3}, {}),
                    "cannot use the font 'NotoSans-Regular.ttf': it has no face 3");
}

}  // namespace platen::fonts
