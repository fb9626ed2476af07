#include <stb/stb_image_write.h>

#include <functional>

#include "layout/symbol/encoding.h"
#include "tests/layout/workbench.h"
#include "tests/support/catch.h"
#include "tests/support/temporary_folder.h"

namespace platen::test {
namespace {

using namespace std::string_literals;

struct Pixel {
  int grey = 0;
  int alpha = 255;
};

enum class Format { Png, Jpeg, Bmp };

std::string encoded(int width, int height, const std::function<Pixel(int, int)>& pixel_at,
                    Format format = Format::Png) {
  std::vector<unsigned char> pixels;
  for (int index = 0; index < width * height; ++index) {
    const Pixel pixel = pixel_at(index % width, index / width);
    pixels.push_back(pixel.grey);
    pixels.push_back(pixel.alpha);
  }
  std::string file;
  const auto write = [](void* to, void* bytes, int size) {
    static_cast<std::string*>(to)->append(static_cast<char*>(bytes), size);
  };
  if (format == Format::Png) stbi_write_png_to_func(write, &file, width, height, 2, pixels.data(), 0);
  if (format == Format::Jpeg) stbi_write_jpg_to_func(write, &file, width, height, 2, pixels.data(), 95);
  if (format == Format::Bmp) stbi_write_bmp_to_func(write, &file, width, height, 2, pixels.data());
  return file;
}

std::string plain(int width, int height, int grey = 0, Format format = Format::Png) {
  return encoded(
      width, height, [&](int, int) { return Pixel{grey}; }, format);
}

Block picture(Workbench& bench, std::string file, const BoxStyle& box = {}, Dither dither = Dither::Auto) {
  return bench.block(Picture{make_source("logo", std::move(file)), dither}, box);
}

}  // namespace

TEST_CASE("a picture is one dot a pixel, shrunk to fit, and keeps its shape", "[pictures]") {
  Workbench bench;
  const auto size_of = [&](int width, int height, const BoxStyle& box) {
    const Page page = bench.set({picture(bench, plain(width, height), box)});
    const Rect ink = page.dots.black().ink_bounds();
    CHECK(count_black(page.dots.black()) == ink.width * ink.height);
    return std::pair(ink.width, ink.height);
  };
  CHECK(size_of(50, 3000, {}) == std::pair(50, 3000));
  CHECK(size_of(768, 100, {}) == std::pair(384, 50));
  CHECK(size_of(40, 20, {.width = mm(10)}) == std::pair(80, 40));
  CHECK(size_of(40, 20, {.height = dots(10)}) == std::pair(20, 10));
  CHECK(size_of(40, 20, {dots(100), dots(100)}) == std::pair(100, 50));
  CHECK(size_of(40, 20, {.width = mm(70)}) == std::pair(384, 192));
}

TEST_CASE("pictures and QR codes of default size shrink to the height of a label", "[pictures]") {
  Workbench bench;
  const auto on_label = [&](Block block) {
    return bench.set(bench.label({mm(48), mm(15)}, {std::move(block)}), head_of(384));
  };
  CHECK(on_label(picture(bench, plain(300, 240))).dots.black().ink_bounds() == Rect{0, 0, 150, 120});
  CHECK(on_label(bench.block(Symbol{Symbology::Qr, "A"})).symbols[0].module == 120 / 29);
}

TEST_CASE("transparency is paper", "[pictures]") {
  Workbench bench;
  const std::string file = encoded(40, 10, [](int x, int) { return Pixel{0, x < 30 ? 0 : 255}; });
  CHECK(bench.set({picture(bench, file)}).dots.black().ink_bounds() == Rect{30, 0, 10, 10});
}

TEST_CASE("each dither keeps a tone, and auto lightens it for dot gain", "[pictures]") {
  Workbench bench;
  const auto percent_black = [&](int grey, Dither dither) {
    return count_black(bench.set({picture(bench, plain(200, 200, grey), {}, dither)}).dots.black()) / 400.0;
  };
  CHECK(std::abs(percent_black(191, Dither::FloydSteinberg) - 25) < 1);
  CHECK(std::abs(percent_black(191, Dither::Ordered) - 25) < 1);
  CHECK(std::abs(percent_black(128, Dither::Atkinson) - 50) < 2);
  CHECK(percent_black(127, Dither::Threshold) == 100);
  CHECK(std::abs(percent_black(128, Dither::Auto) - 38) < 2);
}

TEST_CASE("auto prints a logo of any one colour solid, and keeps two colours apart", "[pictures]") {
  Workbench bench;
  const int colour = GENERATE(0, 76, 200);
  const Page page =
      bench.set({picture(bench, encoded(100, 40, [&](int x, int) { return Pixel{x < 50 ? colour : 255}; }))});
  CHECK(count_black(page.dots.black()) == 50 * 40);
  const Page two = bench.set(
      {picture(bench, encoded(120, 40, [](int x, int) { return Pixel{x < 40 ? 0 : (x < 80 ? 128 : 255)}; }))});
  CHECK(count_black(two.dots.black().cropped({0, 0, 40, 40})) == 1600);
  CHECK(count_black(two.dots.black().cropped({48, 0, 24, 40})) == 480);
}

TEST_CASE("auto keeps the thin lines of shrunk artwork, and takes a cream ground for paper", "[pictures]") {
  Workbench bench;
  // Twelve lines of 2 pixels, each a third of a dot when shrunk, and at every phase of one.
  const std::string lines = encoded(1200, 120, [](int x, int) { return Pixel{x % 97 >= 50 && x % 97 < 52 ? 0 : 255}; });
  const Page shrunk = bench.set({picture(bench, lines)}, 200);
  CHECK(count_black(shrunk.dots.black()) == 12 * 20);
  const std::string cream = encoded(100, 40, [](int x, int y) { return Pixel{x / 20 == 2 && y / 10 == 1 ? 20 : 232}; });
  CHECK(count_black(bench.set({picture(bench, cream)}).dots.black()) == 20 * 10);
  CHECK_THAT(bench.complaints({picture(bench, encoded(8, 8, [](int, int) { return Pixel{255}; }))}),
             contains("prints nothing"));
}

TEST_CASE("a photograph in an inverted box is no negative", "[pictures]") {
  Workbench bench;
  const Block photograph = picture(bench, encoded(128, 40, [](int x, int) { return Pixel{x * 3 / 2}; }));
  const Rect place{0, 0, 128, 40};
  CHECK(bench.set({bench.stack({photograph}, {.invert = true})}).dots.black().cropped(place) ==
        bench.set({photograph}).dots.black().cropped(place));
}

TEST_CASE("a JPEG is turned as its Exif orientation says", "[pictures]") {
  // Where the stored top left corner is shown, from the Exif standard's figure.
  const Rect corners[] = {{0, 0, 8, 8}, {24, 0, 8, 8}, {24, 8, 8, 8}, {0, 8, 8, 8},
                          {0, 0, 8, 8}, {8, 0, 8, 8},  {8, 24, 8, 8}, {0, 24, 8, 8}};
  const int orientation = GENERATE(range(1, 9));
  std::string file = encoded(
      32, 16, [](int x, int y) { return Pixel{x < 8 && y < 8 ? 0 : 255}; }, Format::Jpeg);
  file.insert(2, "\xFF\xE1\0\x22"s + "Exif\0\0II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0"s +
                     static_cast<char>(orientation) + std::string(7, '\0'));
  Workbench bench;
  const Page page = bench.set({picture(bench, file)});
  CHECK(page.dots.black().ink_bounds() == corners[orientation - 1]);
  CHECK(page.dots.height() == (orientation > 4 ? 32 : 16));
}

TEST_CASE("every kind of picture file prints the shape that it holds", "[pictures]") {
  const std::string name =
      GENERATE("palette.png", "palette-transparent.png", "1-bit.png", "16-bit.png", "grey-alpha.png", "interlaced.png",
               "progressive.jpg", "cmyk.jpg", "plain.gif", "plain.bmp", "os2.bmp", "run-length.bmp", "16-bit.bmp",
               "alpha.bmp", "lossy.webp", "alpha.webp", "animated.webp");
  CAPTURE(name);
  Workbench bench;
  const Page page = bench.set({picture(bench, read_file(PLATEN_SOURCE_DIR "/tests/layout/pictures/" + name))});
  CHECK(page.dots.black().ink_bounds() == Rect{8, 0, 16, 8});
  CHECK(count_black(page.dots.black()) == 16 * 8);
  CHECK(page.dots.height() == 16);
}

TEST_CASE("a GIF prints whatever follows its first frame, but not if that is cut short", "[pictures]") {
  Workbench bench;
  const std::string gif = read_file(PLATEN_SOURCE_DIR "/tests/layout/pictures/plain.gif");
  CHECK(count_black(bench.set({picture(bench, gif + "\r\n")}).dots.black()) == 16 * 8);
  CHECK(count_black(bench.set({picture(bench, gif.substr(0, gif.size() - 1))}).dots.black()) == 16 * 8);
  CHECK_THAT(bench.complaints({picture(bench, gif.substr(0, gif.size() - 4))}), contains("cut short"));
}

TEST_CASE("a file that cannot be printed is named for what it is", "[pictures]") {
  Workbench bench;
  const auto said = [&](std::string file) { return bench.complaints({picture(bench, std::move(file))}); };
  CHECK(said("<html><svg/></html>") ==
        "cannot print 'logo': it is a web page\nhint: save it as PNG, JPEG, WebP, BMP, GIF or SVG\n");
  CHECK_THAT(said("RIFF....WEBPVP8 "), contains("damaged, cut short"));
  CHECK_THAT(said("%PDF-1.7"), contains("a PDF document"));
  CHECK_THAT(said(plain(1, 1).replace(16, 8, "\0\x01\0\0\0\x01\0\0"s)),
             contains("65536 x 65536 pixels, over the limit of 64 million"));
  for (const Format format : {Format::Png, Format::Jpeg, Format::Bmp}) {
    const std::string whole = encoded(
        99, 99, [](int x, int y) { return Pixel{x * y % 256}; }, format);
    CHECK(said(whole).empty());
    CHECK_THAT(said(whole.substr(0, whole.size() * 2 / 3)), contains("damaged, cut short"));
  }
}

TEST_CASE("symbols have the modules and quiet zones of their standards, and their check digits", "[symbols]") {
  struct Case {
    Symbology type;
    std::string data, completed;
    int modules, quiet;
  };
  const Case one = GENERATE(
      Case{Symbology::Ean13, "400638133393", "4006381333931", 95, 11},
      Case{Symbology::Ean8, "9638507", "96385074", 67, 7}, Case{Symbology::UpcA, "03600029145", "036000291452", 95, 9},
      Case{Symbology::UpcE, "425261", "04252614", 51, 9}, Case{Symbology::Code128, "ABC", "ABC", 11 * 5 + 13, 10},
      Case{Symbology::Code93, "ABC", "ABC", 9 * 7 + 1, 10}, Case{Symbology::Code39, "ABC", "ABC", 13 * 5 - 1, 10},
      Case{Symbology::Itf, "1234", "1234", 4 + 36 + 5, 10},
      Case{Symbology::Codabar, "12", "A12A", 10 + 9 + 9 + 10 + 3, 10},
      Case{Symbology::Gs1_128, "(01)0200000000001", "(01)02000000000015", 11 * 11 + 13, 10},
      Case{Symbology::DataBar, "0200000000001", "(01)02000000000015", 96, 1},
      Case{Symbology::DataMatrix, "123456", "123456", 10, 1}, Case{Symbology::Aztec, "A", "A", 15, 1},
      Case{Symbology::Qr, "ORDER-0042", "ORDER-0042", 21, 4});
  CAPTURE(one.completed);
  Workbench bench;
  const Page page = bench.set({bench.block(Symbol{one.type, one.data, 2, 'M', Caption::None})});
  REQUIRE(page.symbols.size() == 1);
  CHECK(page.symbols[0].data == one.completed);
  CHECK(page.symbols[0].box.x == 2 * one.quiet);
  CHECK(page.symbols[0].box.width == 2 * one.modules);
}

TEST_CASE("a GS1-128 of over 48 characters prints with every zint, and its fields are still checked", "[symbols]") {
  Workbench bench;
  const auto with_date = [&](const std::string& date) {
    const std::string data = "(01)02000000000015(17)" + date + "(91)" + std::string(30, '7');
    return bench.block(Symbol{Symbology::Gs1_128, data, 2, 'M', Caption::None});
  };
  // Start, FNC1, 56 digits in pairs and the check character, then the stop.
  CHECK(bench.set({with_date("271231")}, 832).symbols.at(0).box.width == 2 * (11 * (2 + 28 + 1) + 13));
  CHECK_THAT(bench.complaints({with_date("271331")}, 832), contains("month"));
}

TEST_CASE("the longest barcode of each type is the same with every zint", "[symbols]") {
  struct Case {
    Symbology type;
    std::string longest, more;
  };
  const Case one = GENERATE(
      Case{Symbology::Code128, std::string(60, 'A'), "A"}, Case{Symbology::Code128, std::string(120, '1'), "11"},
      Case{Symbology::Gs1_128, "(91)" + std::string(58, 'A'), "A"}, Case{Symbology::Code39, std::string(85, 'A'), "A"},
      Case{Symbology::Code93, std::string(107, 'A'), "A"}, Case{Symbology::Itf, std::string(90, '1'), "11"},
      Case{Symbology::Codabar, std::string(58, '1'), "1"});
  CAPTURE(one.longest);
  CHECK_NOTHROW(encode({one.type, one.longest}));
  CHECK_THROWS_WITH(encode({one.type, one.longest + one.more}), contains("cannot hold these"));
}

TEST_CASE("a symbol takes the largest whole module that fits", "[symbols]") {
  Workbench bench;
  const auto module_of = [&](const Symbol& symbol, const BoxStyle& box) {
    return bench.set({bench.block(symbol, box)}).symbols[0].module;
  };
  CHECK(module_of({Symbology::Qr, std::string(500, 'a')}, {}) == 384 / (85 + 8));
  CHECK(module_of({Symbology::Qr, "A"}, {.width = mm(36)}) == 288 / 29);
  CHECK(module_of({Symbology::Qr, "A"}, {.height = dots(100)}) == 100 / 29);
  CHECK(module_of({Symbology::Pdf417, std::string(400, 'a')}, {}) == 2);
}

TEST_CASE("symbols stand beside text and each other, with captions clear of their bars", "[symbols]") {
  Workbench bench;
  const Block qr = bench.block(Symbol{Symbology::Qr, "ORDER-0042", 4}, {.width = kAuto});
  const Page page = bench.set({bench.row({qr, qr, bench.text("a\nb\nc")})});
  CHECK(page.symbols[1].box == Rect{116 + 12 + 16, 16, 84, 84});
  CHECK(page.lines[0].box.x == 2 * (116 + 12));

  const Page captioned = bench.set({bench.block(Symbol{Symbology::Ean13, "400638133393"}, {.height = mm(8)})});
  CHECK(captioned.symbols[0].box.height == 64);
  CHECK(lines_of(captioned) == Lines{"4006381333931"});
  CHECK(captioned.lines[0].box.y == 64);
}

TEST_CASE("a symbol in an inverted box is still black on white", "[symbols]") {
  Workbench bench;
  const Block qr = bench.block(Symbol{Symbology::Qr, "A", 4});
  CHECK(bench.set({bench.stack({qr}, {.invert = true})}).dots.black().cropped({0, 0, 116, 116}) ==
        bench.set({qr}, 116).dots.black());
}

TEST_CASE("a symbol that would not scan, or not as written, is an error", "[symbols]") {
  Workbench bench;
  const auto said = [&](const Symbol& symbol) { return bench.complaints({bench.block(symbol)}); };
  CHECK(said({.data = "ABCDEFGHIJKLMNO", .module = 2, .data_name = "order.id"}) ==
        "this barcode needs 440 dots, but test-head prints 384\n"
        "hint: order.id has 15 characters and 12 would fit; a <qr> would hold them all\n");
  CHECK_THAT(said({Symbology::Ean13, "400638133393", 4}), contains("hint: module=\"3\" would make it 339 dots"));
  CHECK_THAT(said({Symbology::Ean13, "4006381333930"}),
             contains("the check digit of 4006381333930 is wrong: it should be 1"));
  CHECK_THAT(said({Symbology::Ean13, "12345"}),
             contains("EAN-13 takes 12 digits, or 13 with the check digit, but '12345' has 5"));
  CHECK_THAT(said({Symbology::Ean13, "2,00E+12"}), contains("a spreadsheet has shortened"));
  CHECK_THAT(said({Symbology::Code39, "abc"}), contains("Code 39 cannot hold 'a'"));
  CHECK_THAT(said({Symbology::Itf, "02000000000014"}), contains("it should be 5"));
  CHECK_THAT(said({Symbology::Itf, "123"}), contains("an even number of digits"));
  CHECK_THAT(said({Symbology::Gs1_128, "(17)271399"}), contains("GS1-128 cannot hold '(17)271399'"));
  CHECK_THAT(said({Symbology::Qr, std::string(3000, 'a')}), contains("a QR code cannot hold these 3000 bytes"));
  CHECK_THAT(said({Symbology::Qr, ""}), contains("has no data"));
}

}  // namespace platen::test
