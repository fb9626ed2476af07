// How content makes do with its room, from XML to the preview.

#include "tests/api/templates/printed.h"
#include "tests/support/catch.h"

using namespace platen;
using test::contains;
using test::is_black;
using test::need;
using test::receipt;

namespace {

Result<Preview> preview_of(const std::string& xml) {
  return test::from_text(xml).preview({}, test::target("generic-58"));
}

std::string text_of_blocks(const std::string& blocks) { return need(preview_of(receipt(blocks))).text; }

std::string complaints(const std::string& xml) {
  std::string messages;
  for (const Diagnostic& diagnostic : preview_of(xml).diagnostics) messages += diagnostic.message;
  return messages;
}

std::string label(const std::string& blocks) { return "<label width='46mm' height='20mm'>" + blocks + "</label>"; }

}  // namespace

TEST_CASE("a row with no widths stays on one line if it can") {
  // 8 and 7 characters of 24 dots, and a gap of one, are the 384 dots of the head.
  const std::string row = "<row size='2'><text>Order 27</text><text align='right'>Seat C4</text></row>";
  CHECK((need(preview_of(receipt(row))).dots ==
         need(preview_of(receipt("<text size='2'>Order 27 Seat C4</text>"))).dots));
  const std::string uneven = "<row><text>Paid by card ending 0042</text><text align='right'>14.75</text></row>";
  CHECK(need(preview_of(receipt(uneven))).height == 30);
}

TEST_CASE("an amount is the last thing to be broken, and then with a warning") {
  CHECK_THAT(text_of_blocks("<row size='2'><text>Subtotal</text><text align='right'>$1,234.50</text></row>"),
             contains("$1,234.50"));
  CHECK_THAT(
      text_of_blocks("<table columns='* auto auto auto'><tr><td>Cappuccino grande</td><td>2 kg</td><td>12.50 EUR</td>"
                     "<td>25.00 EUR</td></tr></table>"),
      contains("2 kg 12.50 EUR 25.00 EUR"));
  CHECK_THAT(complaints(receipt("<text width='6ch'>1,234.50</text>")), contains("a number here is broken"));
  CHECK(complaints(receipt("<text width='6ch'>20000000001012.</text>")).empty());
}

TEST_CASE("a word or a short number that is broken is told, unless it may be") {
  const auto in_cell = [](const std::string& text, const std::string& attributes = "") {
    return "<table columns='7ch *' size='2'><tr><td " + attributes + ">" + text + "</td><td>1</td></tr></table>";
  };
  for (const char* word : {"Mushroom risotto", "Шампиньоны", "A1234567"}) {
    CHECK_THAT(complaints(receipt(in_cell(word))), contains("a word here is broken"));
    CHECK(complaints(receipt(in_cell(word, "overflow='wrap'"))).empty());
  }
  for (const char* number : {"¥1280000", "-1234.50", "12'345.50", "١٢٣٤٥٦٫٥٠١٢"}) {
    CHECK_THAT(complaints(receipt(in_cell(number))), contains("a number here is broken"));
  }
  CHECK_THAT(complaints(receipt(in_cell("1,234.50", "overflow='wrap'"))), contains("a number here is broken"));
  for (const char* other :
       {"https://example.com/receipts", "9f86d081884c7d659a2f", "==========", "抹茶ラテと抹茶ケーキ"}) {
    CHECK(complaints(receipt(in_cell(other))).empty());
  }
  CHECK(text_of_blocks(in_cell("Mushroom risotto", "overflow='wrap'")) == text_of_blocks(in_cell("Mushroom risotto")));
  for (const char* limit : {"", " lines='3'", " height='200'"}) {
    const std::string shrunk = in_cell("Mushroom risotto", std::string("overflow='shrink'") + limit);
    CHECK_THAT(text_of_blocks(shrunk), contains("Mushroom"));
    CHECK(complaints(receipt(shrunk)).empty());
  }
}

TEST_CASE("both spellings of an accent give the same dots, in every style") {
  for (const char* style : {"", "bold='true'", "italic='true'", "font='sans'", "size='0.75'"}) {
    const auto dots_of = [&](const std::string& text) {
      return need(preview_of(receipt("<text " + std::string(style) + ">" + text + "</text>"))).dots;
    };
    CHECK((dots_of("Ph\u1EDF Vi\u1EC7t \u1EA8m \uD55C") ==
           dots_of("Pho\u031B\u0309 Vie\u0302\u0323t \u00C2\u0309m \u1112\u1161\u11AB")));
  }
  CHECK(text_of_blocks("<text>e\u0301\uFA19</text>") == "\u00E9\uFA19\n");
}

TEST_CASE("when printing, a character of the data that no font has is a box and a warning") {
  const Workspace workspace({.system_fonts = false});
  const auto job_of = [&](const std::string& text, const CompileOptions& options = {}) {
    const std::string name = std::to_string(text.size()) + ".xml";
    workspace.provide(name, receipt("<text>" + text + "</text>"));
    return PrintJob::from_template(need(workspace.load_template(name)), {.set = {{"note", "Thanks 🥹"}}},
                                   test::target("generic-58"), options);
  };
  const Result<PrintJob> job = job_of("{{ note }}");
  REQUIRE((job && job.diagnostics.size() == 1));
  CHECK_THAT(job.diagnostics[0].message, contains("U+1F979") && contains("a box is printed"));
  CHECK_FALSE(job_of("{{ note }} 🥹"));
  CHECK_FALSE(job_of("{{ note }}", {.box_missing_data_glyphs = false}));
}

TEST_CASE("a value that breaks out of a class name or a folder is told") {
  const auto with_class = [](const std::string& value) {
    return complaints(
        receipt("<style name='tag-a'/><style name='b'/><text class=\"tag-{{ " + value + " }}\">x</text>"));
  };
  CHECK(with_class("'a'").empty());
  CHECK_THAT(with_class("'a b'"), contains("adds a second class"));
  CHECK(with_class("'a b' | verbatim").empty());
  CHECK_THAT(complaints(receipt(R"(<image src="logos/{{ '../x' }}.png"/>)")), contains("leads out of the folder"));
}

TEST_CASE("base64 with no prefix is told in a few words") {
  const auto said = [](const std::string& source) {
    const Result<Preview> preview = test::from_text(receipt("<image src='{{ logo }}'/>"))
                                        .preview({.set = {{"logo", source}}}, test::target("generic-58"));
    const std::string text = to_string(preview.diagnostics.at(0));
    return text.size() < 400 ? text : "too long";
  };
  const std::string rest(28'000, 'A');
  CHECK_THAT(said("/9j/" + rest), contains("add the prefix data:image/jpeg;base64,"));
  CHECK_THAT(said("iVBORw0KGgo" + rest), contains("add the prefix data:image/png;base64,"));
  CHECK_THAT(said("image/png;base64," + rest), contains("the whole prefix"));
  CHECK_THAT(said("data:image/png,iVBORw0KGgo" + rest), contains("write ;base64"));
  CHECK_THAT(said("<svg>" + rest), contains("not the name of a file"));
}

TEST_CASE("shrinking keeps the lines that breaks ask for") {
  CHECK(text_of_blocks("<text size='2' overflow='shrink'>Line one<br/>two</text>") ==
        text_of_blocks("<text size='2'>Line one<br/>two</text>"));
}

TEST_CASE("on a label, what has no size of its own takes the height that is left") {
  const std::string qr = "<qr width='auto'>https://example.com/abc</qr>";
  for (const std::string& blocks :
       {"<row><text>Name</text>" + qr + "</row>", "<text>Title</text>" + qr, qr + "<text>Below</text>",
        std::string("<row><text>Name</text><text width='60' rotate='90'>Keep refrigerated</text></row>")}) {
    CAPTURE(blocks);
    CHECK(complaints(label(blocks)).empty());
  }
  CHECK_THAT(complaints(label("<text>Title</text><qr module='5'>https://example.com/abc</qr>")), contains("too tall"));
}

TEST_CASE("a turned rule in a row is as tall as the row") {
  const Preview paper =
      need(preview_of(receipt("<row gap='0'><space width='100' height='70'/><rule rotate='90'/></row>")));
  CHECK(paper.height == 70);
  for (const int y : {0, 69}) CHECK((is_black(paper, 100, y) && is_black(paper, 101, y) && !is_black(paper, 102, y)));
}

TEST_CASE("the table rows that ask for a share take a fixed height's spare") {
  const Preview paper = need(preview_of(
      receipt("<table height='200'><tr height='*'><td>a</td></tr><tr invert='true'><td>b</td></tr></table>")));
  CHECK((!is_black(paper, 300, 169) && is_black(paper, 300, 170)));
}

TEST_CASE("a rounded corner that cuts into content is reported, and a quiet zone leaves the frame whole") {
  CHECK_THAT(complaints(receipt("<box invert='true' radius='45'><text>TAKE AWAY<br/>Table 4<br/>Hall</text></box>")),
             contains("a rounded corner cuts"));
  CHECK(complaints(
            receipt("<text invert='true' radius='999'>A pill</text>"
                    "<text width='60' height='60' radius='30' invert='true' align='center' padding='15 0'>1</text>"))
            .empty());
  const Preview framed =
      need(preview_of(receipt("<box border='2' radius='30' width='auto'><qr module='3'>a</qr></box>")));
  CHECK(is_black(framed, 12, 6));  // 18 and 24 dots from the centre of an arc of 30.
}

TEST_CASE("white text can be placed on a black panel") {
  const std::string xml = receipt(
      "<box height='120'><box x='0' y='0' width='200' height='60' invert='true'/><text x='24' y='10' "
      "invert='true'>SALE</text></box>");
  const std::string nested =
      receipt("<box height='120'><text width='200' height='60' invert='true' padding='10 24'>SALE</text></box>");
  CHECK(complaints(xml).empty());
  CHECK((need(preview_of(xml)).dots == need(preview_of(nested)).dots));
}
