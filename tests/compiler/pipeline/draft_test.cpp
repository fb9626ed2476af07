#include <algorithm>

#include <fmt/format.h>

#include "compiler/preview/stand_ins.h"
#include "core/utf8.h"
#include "tests/support/catch.h"
#include "tests/support/compile.h"
#include "tests/support/internals.h"

using namespace platen;
using test::contains;
using test::need;

namespace {

const CompileOptions kDraft{.draft = true};
const CompileOptions kNative{.native = true};

/// What the virtual printer made of a program.
struct Printed {
  std::string bytes;
  targets::Paper paper;

  /// The printer's own characters, with one space for each gap.
  std::vector<std::string> lines() const {
    std::vector<std::string> lines;
    const Rect* last = nullptr;
    for (const targets::ResidentCell& cell : paper.cells) {
      if (last == nullptr || last->y != cell.box.y) {
        lines.emplace_back();
      } else if (last->right() < cell.box.x) {
        lines.back() += ' ';
      }
      utf8::append(lines.back(), cell.character);
      last = &cell.box;
    }
    return lines;
  }
  Rect box_of(char32_t character) const {
    const auto cell = std::ranges::find(paper.cells, character, &targets::ResidentCell::character);
    REQUIRE(cell != paper.cells.end());
    return cell->box;
  }
  std::string size_of(char32_t character) const {
    return fmt::format("{}x{}", box_of(character).width, box_of(character).height);
  }
  bool has_dots() const { return !paper.dots.black().ink_bounds().empty(); }
};

using Lines = std::vector<std::string>;

Printed print(const Template& source, const Data& data, const Target& target, const CompileOptions& options) {
  const Workspace workspace;
  preview::StandIns stand_ins(test::fonts_of(workspace));
  Printed result{need(source.compile(data, target, options)).bytes};
  result.paper = targets::print_strictly(result.bytes, test::profile_of(target), stand_ins.printer_options());
  return result;
}

Printed print(const std::string& content, const Target& target, const CompileOptions& options = kDraft) {
  return print(test::from_text("<receipt>" + content + "</receipt>"), {}, target, options);
}

Printed print(const std::string& content, const std::string& model, const CompileOptions& options = kDraft) {
  return print(content, test::target(model), options);
}

std::string times(int count, const std::string& text) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

Template ready(const std::string& name) { return test::from_file("templates/" + name + ".xml"); }
Data sample(const std::string& name) { return Data::from_file(test::source_file("templates/" + name + ".json")); }

Target epson_with_font(const std::string& font) {
  const Workspace workspace;
  workspace.provide("unit.toml", "format = 1\ninherits = 'epson-tm-t20iii'\ntext.double_byte = '" + font + "'\n");
  return need(workspace.load_target("unit.toml"));
}

}  // namespace

TEST_CASE("drafts of the five Latin receipts take at most a third of their dot-exact bytes", "[draft]") {
  const Target target = test::target(GENERATE("custom-tg2460", "custom-plus-ii", "hprt-tp80k", "generic-80"));
  std::size_t exact = 0;
  std::size_t draft = 0;
  for (const std::string name : {"retail", "restaurant", "card-slip", "kitchen", "queue-ticket"}) {
    exact += need(ready(name).compile(sample(name), target)).bytes.size();
    const Printed printed = print(ready(name), sample(name), target, kDraft);
    draft += printed.bytes.size();
    CHECK(std::ranges::count(printed.paper.cells, U'?', &targets::ResidentCell::character) == 0);
  }
  CAPTURE(target.id());
  CHECK(3 * draft <= exact);
}

TEST_CASE("a draft sets any font in the printer's, with amounts whole and on its last column", "[draft]") {
  const auto [model, right] = GENERATE(table<std::string, int>(
      {{"custom-plus-ii", 24 * 16}, {"custom-tg2460", 32 * 14}, {"generic-58", 32 * 12}, {"epson-tm-t88v", 42 * 12}}));
  CAPTURE(model);
  const Printed printed = print(R"(
      <table font="sans" italic="true" columns="* 96" padding-left="5" size="1.1">
        <tr><td bold="true">Tea</td><td align="right">1,234.57</td></tr>
        <tr valign="middle"><td>Bun</td><td align="right">0.98</td></tr>
      </table>)",
                                model);
  CHECK(printed.lines() == Lines{"Tea 1,234.57", "Bun 0.98"});
  CHECK(printed.box_of('7').right() == right);
  CHECK(printed.box_of('8').right() == right);
  CHECK_FALSE(printed.has_dots());
}

TEST_CASE("a draft takes the nearest size that the model has", "[draft]") {
  const auto [model, attributes, size] = GENERATE(table<std::string, std::string, std::string>({
      {"epson-tm-t20iii", "size='0.7'", "9x17"},
      {"citizen-cbm-1000", "size='0.8'", "9x24"},
      {"epson-tm-l90", "size='0.7'", "12x24"},  // Its Japanese units have another font B.
      {"generic-80", "size='0.7'", "12x24"},
      {"epson-tm-t20iii", "size='1.3'", "12x24"},
      {"epson-tm-t20iii", "size='1.5'", "12x48"},
      {"epson-tm-t20iii", "size='1.9'", "24x48"},
      {"epson-tm-t20iii", "size='8mm'", "36x72"},
      {"epson-tm-t20iii", "letter-spacing='12'", "24x24"},
      {"generic-80", "size='1.5'", "12x48"},
      {"generic-80", "size='5'", "24x48"},
      {"custom-plus-ii", "size='2'", "16x48"},
      {"custom-plus-ii", "size='3'", "32x48"},
      {"custom-plus-ii", "letter-spacing='20'", "32x24"},
  }));
  CAPTURE(model, attributes);
  const Printed printed = print("<text font='sans' align='center' " + attributes + ">Tea</text>", model);
  CHECK(printed.size_of('T') == size);
  CHECK_FALSE(printed.has_dots());
}

TEST_CASE("native text has font B and double height or width alone for mono text that asks for them", "[draft]") {
  const auto native = [](const std::string& attributes) {
    return print("<text " + attributes + ">Tea</text>", "epson-tm-t20iii", kNative);
  };
  CHECK(native("size='0.75'").size_of('T') == "9x17");
  CHECK(native("size='1.5'").size_of('T') == "12x48");
  CHECK(native("letter-spacing='1ch'").size_of('T') == "24x24");
  CHECK(native("size='1.25'").lines().empty());
  CHECK(native("font='sans'").lines().empty());
}

TEST_CASE("enlarged text is narrowed before it breaks a line with an amount", "[draft]") {
  const std::string total = "<row size='2'><text>Amount due</text><text width='auto'>12,345.67</text></row>";
  CHECK(print(total, "generic-80").size_of('7') == "24x48");
  const Printed narrow = print(total, "generic-58");
  CHECK(narrow.size_of('7') == "12x48");
  CHECK(narrow.lines() == Lines{"Amount due 12,345.67"});
}

TEST_CASE("texts side by side share a height, and keep their widths where the model allows", "[draft]") {
  const std::string row = "<row valign='baseline'><text>Due</text><text size='3' width='auto'>9.50</text></row>";
  const Printed clone = print(row, "generic-58");
  CHECK(clone.size_of('D') == "12x48");
  CHECK(clone.size_of('9') == "24x48");
  CHECK_FALSE(clone.has_dots());
  const Printed plus = print(row, "custom-plus-ii");
  CHECK(plus.size_of('D') == "16x48");
  CHECK(plus.size_of('9') == "16x48");
}

TEST_CASE("rules, frames and bars become characters", "[draft]") {
  CHECK(print("<rule/><rule style='double'/><rule style='dashed'/><rule thickness='10'/>", "generic-58").lines() ==
        Lines{times(32, "─"), times(32, "═"), times(32, "-"), times(32, "█")});
  CHECK(print("<rule width='50%' align='center'/>", "generic-58").box_of(U'─').x == 96);
  CHECK(print("<text border='1' radius='6' padding='4'>Tea</text>", "custom-plus-ii").lines() ==
        Lines{times(24, "-"), "Tea", times(24, "-")});
  CHECK(print("<table border='1'><tr><td>a</td><td>b</td></tr><tr><td>1</td><td>2</td></tr></table>", "custom-plus-ii")
            .lines() == Lines{times(24, "-"), "a b", times(24, "-"), "1 2", times(24, "-")});

  const std::string bar = "<text invert='true' align='center' padding='5' radius='8' size='2'>Tea</text>";
  CHECK(print(bar, "custom-plus-ii").lines() == Lines{times(24, "="), "Tea", times(24, "=")});
  const Printed reversed = print(bar, "hprt-tp80k");
  CHECK(reversed.lines() == Lines{"Tea"});
  CHECK(reversed.paper.cells.at(0).invert);
  CHECK(reversed.paper.dots.black().ink_bounds() == Rect{0, 0, 576, 48});
  CHECK(reversed.bytes.size() < 80);
}

TEST_CASE("what the printer's font cannot show is drawn", "[draft]") {
  const Printed strips = print("<text font='sans'>Tea €2</text>", "hprt-tp80k");
  CHECK(strips.lines() == Lines{"Tea 2"});
  CHECK(strips.has_dots());
  CHECK(print("<text>Price 9<sup>99</sup> <s>12</s></text>", "hprt-tp80k").lines() == Lines{"Price 9"});

  const Template arabic = test::from_text("<receipt font='sans'><text>شاي أخضر</text></receipt>");
  const Target clone = test::target("generic-58");
  CHECK(need(arabic.compile({}, clone, kDraft)).bytes == need(arabic.compile({}, clone)).bytes);
}

TEST_CASE("text leaves the side of a symbol, whose dots stay as they were", "[draft]") {
  const std::string row = "<row><qr width='auto' module='4'>HELLO</qr><text font='sans'>Scan me</text></row>";
  const Printed printed = print(row, "generic-58");
  CHECK(printed.lines() == Lines{"Scan me"});
  const Bitmap& dots = printed.paper.dots.black();
  const Printed alone = print("<qr module='4'>HELLO</qr>", "generic-58", {});
  const Rect symbol = alone.paper.dots.black().ink_bounds();
  CHECK(dots.ink_bounds() == symbol);
  CHECK(dots.cropped(symbol) == alone.paper.dots.black().cropped(symbol));
  CHECK(printed.box_of('S').y >= symbol.bottom() + 4 * 4);
}

TEST_CASE("a draft that does not fit gives way, and never fails where the template prints", "[draft]") {
  const Printed columns =
      print("<row gap='0'><text width='288'>Tea</text><text width='96' align='right'>1,234.57</text></row>",
            "custom-plus-ii");
  CHECK(columns.lines() == Lines{"Tea 1,234.57"});

  const Template label = test::from_text(
      "<label width='48mm' height='7mm' font='sans'><text>Tea</text><text size='0.6'>small print</text></label>");
  const Printed printed = print(label, {}, test::target("generic-58"), kDraft);
  CHECK(printed.lines() == Lines{"Tea"});
  CHECK(printed.has_dots());
}

TEST_CASE("the preview of a draft is the draft", "[draft]") {
  const Template source = test::from_text("<receipt font='sans'><text>Tea</text><rule style='dashed'/></receipt>");
  CHECK_THAT(need(source.preview({}, test::target("custom-plus-ii"), kDraft)).text, contains(times(24, "-")));
}

TEST_CASE("East Asian text is the printer's only where its profile names the font", "[draft]") {
  // The codes are those of JIS X 0208, GB 2312, Big5 and KS X 1001.
  const auto [font, text, codes] = GENERATE(table<std::string, std::string, std::string>({
      {"shift-jis", "日本", "\x1C\x43\x01\x1C&\x93\xFA\x96\x7B"},
      {"gb2312", "中文", "\x1C&\xD6\xD0\xCE\xC4"},
      {"big5", "中文", "\x1C&\xA4\xA4\xA4\xE5"},
      {"euc-kr", "한글", "\x1C&\xC7\xD1\xB1\xDB"},
  }));
  CAPTURE(font);
  const std::string content = "<text>" + text + " £5</text><text size='2'>" + text + "</text>";
  const Printed printed = print(content, epson_with_font(font), GENERATE(kDraft, kNative));
  CHECK(printed.lines() == Lines{text + " £5", text});
  CHECK(printed.paper.cells.front().box.width == 24);
  CHECK(printed.paper.cells.back().box.width == 48);
  CHECK_THAT(printed.bytes, contains(codes));
  CHECK_FALSE(printed.has_dots());
  CHECK(print("<text>" + text + "</text>", "epson-tm-t20iii").lines().empty());
}

TEST_CASE("a Japanese unit draws what its standard lacks, and gets no font B", "[draft]") {
  const Target japanese = epson_with_font("shift-jis");
  CHECK(print("<text>高髙</text>", japanese).lines() == Lines{"高"});  // The second is IBM's addition.
  CHECK(print("<text size='0.7'>Tea</text>", japanese).size_of('T') == "12x24");
}

TEST_CASE("placed text that a cut parts is drawn, since the feed to the blade falls inside it", "[draft]") {
  const auto lines = [](int rows) {
    const std::string content = "<text x='0' y='0'>TEA</text><space height='{}'/><cut/><space height='40'/>";
    return print(fmt::format(fmt::runtime(content), rows), "cashino-kp-628e").lines();
  };
  CHECK(lines(GENERATE(12, 23)).empty());
  CHECK(lines(30) == Lines{"TEA"});
}
