// What a symbol holds is what was meant, or the user is told.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>
#include <random>
#include <sstream>

#include "compiler/template/vocabulary.h"
#include "core/utf8.h"
#include "tests/api/templates/printed.h"
#include "tests/api/templates/scanners.h"
#include "tests/support/catch.h"

using namespace platen;
using test::contains;

namespace {

struct Printed {
  test::Scan scan;  ///< By ZXing, with '|' for the GS1 separator in `bytes`.
  std::optional<std::string> zbar;
  std::string said;
};

struct Symbol {
  std::string type;
  std::string content;
  Data::Pairs values;
  std::string attributes;
  std::string before;  ///< Elements.
  std::string locale = "en-US";
};

Printed print(const Symbol& symbol, const CompileOptions& options = {}) {
  static const Target model = test::target("epson-tm-t20iii");
  const bool is_qr = symbol.type == "qr";
  const std::string xml =
      fmt::format("<receipt locale='{4}'>{5}<{0} {1} {2}>{3}</{0}></receipt>", is_qr ? "qr" : "barcode",
                  is_qr ? "" : "caption='none' type='" + symbol.type + "'", symbol.attributes, symbol.content,
                  symbol.locale, symbol.before);
  const Result<Program> program = test::from_text(xml).compile({.set = symbol.values}, model, options);
  Printed printed;
  for (const Diagnostic& diagnostic : program.diagnostics) printed.said += to_string(diagnostic);
  if (!program) return printed;
  const Bitmap paper = targets::print_strictly(program->bytes, test::profile_of(model)).dots.black();
  printed.scan = test::scan_with_zxing(paper, symbol.type);
  if (symbol.type.starts_with("gs1")) std::ranges::replace(printed.scan.bytes, '\x1D', '|');
  printed.zbar = test::scan_with_zbar(paper, symbol.type);
  return printed;
}

/// What ZXing reads, or else the diagnostics if there are any.
std::string read(const Symbol& symbol) {
  const Printed printed = print(symbol);
  return printed.said.empty() ? printed.scan.bytes : printed.said;
}

std::string fields(const std::string& content, const Data::Pairs& values, const std::string& before = "") {
  return read({"gs1-datamatrix", content, values, "", before});
}

}  // namespace

TEST_CASE("brackets in a value that fills a GS1 field are data, however the value gets there") {
  const Data::Pairs serial{{"s", "aB(10)Qx"}};
  for (const char* content : {"(21){{ s }}", "{{ '(21)' ~ s }}", "({{ 21 }}){{ s | trim }}", "(21){{ 'aB(10)Qx' }}",
                              "{{ '(21)' ~ s if s }}", "<group if='s'>(21){{ t ?? s }}</group>"}) {
    CAPTURE(content);
    CHECK(fields(content, serial) == "21aB(10)Qx");
  }
  CHECK(fields("{{ '(21)' ~ s | upper }}", serial) == "21AB(10)QX");
  CHECK(fields("{{ ['(10)', 7, null, '(21)', s] | join }}", serial) == "107|21aB(10)Qx");
  CHECK(fields("{{ all }}", serial, "<let name='all' value='(21){{ s }}(10)7'/>") == "21aB(10)Qx|107");
  CHECK(fields("(21){{ s }}(10){{ lot }}", {{"s", "(10)"}, {"lot", ")1("}}) == "21(10)|10)1(");
  CHECK(fields("(21){{ s }}", {{"s", "(01)0200000000001"}}) == "21(01)0200000000001");
  CHECK(print({"gs1-128", "(21){{ s }}", serial}).zbar == "21aB(10)Qx");
  CHECK(print({"databar", "(21){{ s }}", serial}).zbar == "21aB(10)Qx");
  CHECK_THAT(fields("(21){{ s }}", {{"s", "a[10]b"}}), contains("cannot hold '['"));
  CHECK_THAT(fields("(21){{ s }}", {{"s",
                                     "a\x1D"
                                     "10b"}}),
             contains("cannot hold U+001D"));
  CHECK_THAT(fields("(17){{ d }}", {{"d", "281231(10)B"}}), contains("the field (17) takes only digits"));
  CHECK_THAT(fields("({{ ai }})7", {{"ai", "10)A(21"}}), contains("is not that of a GS1 identifier"));
  CHECK(fields("(235)AB(10)7", {}) == "107|235AB");
}

TEST_CASE("a value brings its own GS1 identifiers where no field waits for it, or when the template says so") {
  const Data::Pairs values{{"all", "(10)B7(21)9"}, {"more", "(22)5"}, {"lot", "B7"}};
  CHECK(fields("{{ all }}", values) == "10B7|219");
  CHECK(fields("{{ all }}{{ more }}", values) == "10B7|219|225");
  CHECK(fields("(17)281231{{ all }}", values) == "1728123110B7|219");
  CHECK(fields("(10){{ lot }}{{ '(21)' ~ lot if lot }}", values) == "10B7|21B7");
  CHECK_THAT(fields("(10){{ lot }}{{ more }}", values), contains("is taken as more of the field (10)"));
  CHECK(fields("(10){{ lot }}{{ more | verbatim }}", values) == "10B7|225");
  CHECK(fields("(10){{ lot ~ more }}", values) == "10B7(22)5");
}

TEST_CASE("what map or replace puts into GS1 fields stays data") {
  const Data::Pairs values{{"s", "aB(10)Qx"}, {"form", "(10)LOT(21)SN"}, {"lot", "SN7"}};
  const std::string list = R"x(<let name="all" value="[{'ai': 10, 'v': lot}, {'ai': 21, 'v': s}]"/>)x";
  const std::string mapped = "all | map('(' ~ ai ~ ')' ~ v)";
  CHECK(fields("{{ " + mapped + " | join }}", values, list) == "10SN7|21aB(10)Qx");
  CHECK(fields("(17)281231{{ " + mapped + " | join('') }}", values, list) == "1728123110SN7|21aB(10)Qx");
  CHECK(fields("{{ each | join }}", values, list + "<let name='each' value=\"" + mapped + "\"/>") ==
        "10SN7|21aB(10)Qx");
  CHECK(fields("{{ '(21)SN' | replace('SN', s) }}", values) == "21aB(10)Qx");
  CHECK(fields("{{ form | replace('SN', s) | replace('LOT', lot) }}", values) == "10SN7|21aB(10)Qx");
  CHECK(fields("{{ '(21)' ~ s | replace('B', '') }}", values) == "21a(10)Qx");
  CHECK(fields("{{ code }}", values, R"x(<let name="code" value="'(21)SN' | replace('SN', s)"/>)x") == "21aB(10)Qx");
  // A value that is only tidied, or put together from values, still brings its identifiers.
  CHECK(fields("{{ code | replace(' ', '') }}", {{"code", "(10) B7 (21) 9"}}) == "10B7|219");
  CHECK(fields("{{ code | split | map(it | upper) | join }}", {{"code", "(10) b7 (21) 9"}}) == "10B7|219");
}

TEST_CASE("a value that holds the separator of its symbol's format is told, until a filter settles it") {
  const auto qr = [](const std::string& content, const std::string& value) {
    return read({"qr", content, {{"v", value}}});
  };
  CHECK_THAT(qr("https://a.test/?n={{ v }}", "Rye & Oat"), contains("'v' holds '&', which a web address uses"));
  CHECK_THAT(qr("https://a.test/r/{{ v }}", "#12"), contains("urlencode"));
  CHECK_THAT(qr("{{ 'upi://pay?pn=' ~ v }}", "A&am=1"), contains("urlencode"));
  CHECK(qr("https://a.test/?n={{ v | urlencode }}", "é & 5%") == "https://a.test/?n=%C3%A9%20%26%205%25");
  CHECK(qr("https://a.test/?n={{ v | verbatim }}", "1&m=2") == "https://a.test/?n=1&m=2");
  CHECK(qr("https://a.test/?{{ v }}", "n=1&m=2") == "https://a.test/?n=1&m=2");
  CHECK(qr("https://a.test/?n={{ v }}", "a%20b") == "https://a.test/?n=a%20b");
  CHECK(qr("{{ v }}", "https://a.test/?n=1&m=2;3") == "https://a.test/?n=1&m=2;3");
  CHECK_THAT(qr("WIFI:S:Mill;P:{{ v }};;", "a;b"), contains("| escape"));
  CHECK(qr("WIFI:S:Mill;P:{{ v | escape }};;", R"(a;b\)") == R"(WIFI:S:Mill;P:a\;b\\;;)");
  CHECK_THAT(qr("BCD\n002\n{{ v }}\nDE02", "Mill\nXX99"), contains("holds a line break"));
  CHECK_THAT(qr("{{ [v, 'R7'] | join('|') }}", "A|B"), contains("holds '|'"));
  CHECK_THAT(qr("SPD*1.0*MSG:{{ v }}", "x*AM:1"), contains("holds '*'"));
  CHECK_THAT(qr(R"({"n": "{{ v }}"})", R"(12" pizza)"), contains(R"(holds '"')"));
  CHECK(qr("Thanks, {{ v }}, and goodbye", "Lee, J") == "Thanks, Lee, J, and goodbye");
}

TEST_CASE("a locale's calendar and digits stay out of symbols, whichever way the value takes") {
  const std::string locale = GENERATE("th-TH", "fa-IR", "ar-SA", "ar-EG", "bn-BD", "he-IL", "ja-JP-u-ca-japanese");
  CAPTURE(locale);
  const auto in = [&](const std::string& type, const std::string& content, const std::string& before = "") {
    return read({type, content, {{"d", "2028-03-14"}}, "", before, locale});
  };
  CHECK(in("gs1-datamatrix", "(17){{ d | date('yyMMdd') }}") == "17280314");
  CHECK(in("gs1-128", "(17){{ e }}", R"x(<let name="e" value="d | date('yyMMdd')"/>)x") == "17280314");
  CHECK(in("qr", "{{ e | lower }}", R"(<let name="e" value="A{{ d | date('yMMdd') }}"/>)") == "a20280314");
  CHECK(in("qr", R"x(<group for="e in [d] | map(it | date('y-MM'))">{{ e | split('-') | join('/') }}</group>)x") ==
        "2028/03");
  CHECK(in("qr", "{{ ('L' ~ (d | date('yyMM'))) | pad(6, '0') }}") == "0L2803");
  CHECK(in("qr", "{{ 'X' | replace('X', d | date('y')) }}") == "2028");
  CHECK(in("qr", "{{ d | date('yyyy-MM-dd') | parse_date('yyyy-MM-dd') | date('yyMMdd') }}") == "280314");
  CHECK(in("code128", "{{ 12.5 | number(2) }} {{ (7.25 | money_parts('USD')).fraction }}") == "12.50 25");
  CHECK_THAT(in("qr", "{{ 12.5 | money('USD') }}"), contains("12.50") && !contains("\u200F"));
}

TEST_CASE("the text beside a symbol keeps the locale's calendar, and a filter may name one for the symbol") {
  const std::string year = R"x(<let name="y" value="'2028-03-14' | date('y')"/>)x";
  const Template both =
      test::from_text("<receipt locale='th-TH'>" + year + "<text>{{ y }}</text><barcode>{{ y }}</barcode></receipt>");
  CHECK_THAT(test::need(both.preview({}, test::target("generic-58"))).text, contains("2571\n") && contains(" 2028\n"));
  CHECK(read({"qr", "{{ y % 100 }} {{ y == 2571 }}", {}, "", year, "th-TH"}) == "28 true");
  CHECK(read({"qr", "{{ '2028-03-14' | date('y', 'th-TH') }}"}) == "2028");
  CHECK(read({"qr", "{{ '2028-03-14' | date('y', 'th-u-ca-buddhist') }}"}) == "2571");
}

TEST_CASE("a code that may already end in its check digit is told, until check-digit settles it") {
  struct Case {
    std::string type, content, digits, added, included;
  };
  const Case one = GENERATE(
      Case{"databar", "", "2000000000015", "20000000000158", "02000000000015"},
      Case{"itf", "", "2000000000015", "20000000000158", "02000000000015"},
      Case{"itf", "", "0036000291452", "00360002914522", "00036000291452"},
      Case{"gs1-128", "(01)", "2000000000015", "0120000000000158", "0102000000000015"},
      Case{"gs1-datamatrix", "(02)", "2000000000015", "0220000000000158", "0202000000000015"},
      Case{"gs1-128", "(00)", "20000000000000008", "00200000000000000080", "00020000000000000008"},
      Case{"upca", "", "12345678905", "123456789050", "012345678905"},
      Case{"ean13", "", "036000291452", "0360002914522", "0036000291452"},
      Case{"ean8", "", "1234565", "12345656", "01234565"}, Case{"upce", "", "1234565", "12345656", "01234565"});
  CAPTURE(one.type, one.digits);
  const auto with = [&](const std::string& attributes) {
    return Symbol{one.type, one.content + "{{ code }}", {{"code", one.digits}}, attributes};
  };
  const Printed guessed = print(with(""));
  CHECK(guessed.scan.bytes.ends_with(one.added));
  CHECK_THAT(guessed.said, contains("warning: this") && contains(R"(check-digit="included")") && contains(one.digits));
  CHECK(read(with("check-digit='add'")) == guessed.scan.bytes);
  CHECK(read(with("check-digit='included'")).ends_with(one.included));
}

TEST_CASE("a code whose length is beyond doubt is not told, and a wrong one is refused") {
  CHECK(read({"upca", "{{ c }}", {{"c", "03600029145"}}}) == "036000291452");
  CHECK(read({"upca", "1{{ c }}", {{"c", "2345678905"}}}) == "123456789050");
  CHECK(read({"ean13", "{{ c }}", {{"c", "200000000004"}}}) == "2000000000046");
  CHECK(read({"ean13", "02000000000015", {}, "check-digit='included'"}) == "2000000000015");
  CHECK(read({"itf", "12345678901234", {}, "check-digit='none'"}) == "12345678901234");
  CHECK_THAT(read({"itf", "12345678901234"}), contains("it should be 1") && contains(R"(check-digit="none")"));
  CHECK_THAT(read({"upca", "12345678901", {}, "check-digit='included'"}), contains("is wrong"));
  CHECK_THAT(read({"gs1-128", "(01)036000291452"}), contains(R"(check-digit="included" makes it 00036000291452)"));
  CHECK_THAT(read({"upce", "4252614"}), contains(R"(check-digit="included" makes it 04252614)"));
  CHECK_THAT(read({"code39", "A1", {}, "check-digit='add'"}), contains("has no check digit"));
}

TEST_CASE("text beyond ASCII names its character set in every 2D type, and no printer is left to encode it") {
  const std::string type = GENERATE("qr", "datamatrix", "aztec", "pdf417");
  const std::string text = "Café Müller €5";
  for (const bool native : {false, true}) {
    const Printed printed = print({type, text}, {.native = native});
    CHECK(printed.scan.has_eci);
    CHECK(printed.scan.text == text);
    CHECK(printed.zbar.value_or(text) == text);
  }
  CHECK_FALSE(print({type, "Cafe", {}, "encoding='utf-8'"}).scan.has_eci);
  const Printed bare = print({type, text, {}, "encoding='no-eci'"}, {.native = true});
  CHECK((bare.scan.bytes == text && !bare.scan.has_eci));
  const Printed latin = print({type, "Cafe\u0301", {}, "encoding='ISO-8859-1 no-eci'"});
  CHECK((latin.scan.bytes == "Caf\xE9" && !latin.scan.has_eci));
}

TEST_CASE("each character set is converted to, and named by its own ECI") {
  const std::map<std::string, std::string> samples{
      {"utf-8", "é€抹"},      {"iso-8859-1", "ðé"},   {"iso-8859-2", "łő"},    {"iso-8859-3", "ħĝ"},
      {"iso-8859-4", "ķā"},   {"iso-8859-5", "Жя"},   {"iso-8859-6", "شاي"},   {"iso-8859-7", "Ωά"},
      {"iso-8859-8", "שלום"}, {"iso-8859-9", "ğı"},   {"iso-8859-10", "ŋĸ"},   {"iso-8859-11", "ชา"},
      {"iso-8859-13", "ėų"},  {"iso-8859-14", "ŵẁ"},  {"iso-8859-15", "€œ"},   {"windows-1250", "śť"},
      {"windows-1251", "Жя"}, {"windows-1252", "€œ"}, {"windows-1256", "چاي"}, {"shift_jis", "抹茶"},
      {"big5", "綠茶"},       {"gb2312", "绿茶"},     {"euc-kr", "녹차"}};
  std::istringstream names{std::string(front::find_element("qr")->find_attribute("encoding")->choices)};
  for (std::string name; names >> name && name != "no-eci";) {
    CAPTURE(name);
    const std::string& text = samples.at(name);
    const Printed printed = print({"qr", text, {}, "encoding='" + name + "'"});
    CHECK(printed.scan.text == text);
    CHECK((printed.scan.bytes == text) == (name == "utf-8"));
  }
  CHECK_THAT(read({"qr", "€5", {}, "encoding='iso-8859-1'"}), contains("iso-8859-1 has no '€'"));
  CHECK(read({"code128", "Café", {}, "encoding='iso-8859-1'"}) == "Caf\xE9");
  CHECK_THAT(read({"code128", "Café"}), contains("beyond ASCII"));
  CHECK_THAT(read({"qr", "BCD\n002\n1\nSCT\n\nMüller"}), contains(R"(write encoding="no-eci")"));
  CHECK_THAT(read({"qr", "ST00011|Name=Чай"}), contains(R"(write encoding="windows-1251 no-eci")"));
}

namespace {

/// Data for each type, and what a scanner should make of it.
class RandomData {
 public:
  struct Sample {
    Symbol symbol;
    std::string expected;
  };

  explicit RandomData(unsigned seed) : random_(seed) {}

  Sample sample_for(const std::string& type) {
    const auto whole = [&](const std::string& data) { return Sample{{type, "{{ v }}", {{"v", data}}}, data}; };
    if (type == "ean13") return whole(checked(digits(1, U"123456789") + digits(11)));
    if (type == "ean8") return whole(checked(digits(7)));
    if (type == "upca") return whole(checked(digits(11)));
    if (type == "upce") return whole(upce());
    if (type == "itf") return whole(checked(digits(5 + 2 * below(6))));
    if (type == "code39") return whole(text(4, 10, U"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. "));
    if (type == "codabar") return whole("A" + text(4, 14, U"0123456789-$:/.+") + "B");
    if (type == "code93") return whole(text(3, 10, kAscii));
    if (type == "code128") return whole(text(2, 8, kAscii) + digits(below(10)));
    if (type == "maxicode") return whole(text(1, 20, kAscii) + text(0, 3, U"é€抹") + digits(below(20)));
    if (type == "databar" || type.starts_with("gs1")) return fields(type);
    return whole(text(1, 30, kAscii) + text(0, 20, U"aZ 09\néüß€Жя抹茶ｱ녹ش☕😀") + digits(below(20)));
  }

 private:
  static constexpr std::u32string_view kAscii =
      U" !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~";

  std::size_t below(std::size_t bound) { return random_() % bound; }

  std::string digits(std::size_t count, std::u32string_view from = U"0123456789") {
    std::string result;
    for (; count > 0; --count) utf8::append(result, from[below(from.size())]);
    return result;
  }
  std::string text(std::size_t least, std::size_t most, std::u32string_view from) {
    return digits(least + below(most - least + 1), from);
  }

  static std::string checked(const std::string& body) {
    int sum = 0;
    int weight = 3;
    for (auto digit = body.rbegin(); digit != body.rend(); ++digit, weight = 4 - weight) sum += (*digit - '0') * weight;
    return body + std::to_string((1000 - sum) % 10);
  }

  /// One that ends in 5 to 9 stands for a UPC-A with four zeros before that digit.
  std::string upce() {
    std::string start = "0" + digits(4);
    start += digits(1, U"123456789");
    const std::string last = digits(1, U"56789");
    return start + last + checked(start + "0000" + last).back();
  }

  Sample fields(const std::string& type) {
    constexpr std::u32string_view kAwkward = U"()()10219aZ-/%";
    // In DataBar a separator goes back to numeric mode, which ZBar 0.23 overlooks unless it is in that mode already.
    const std::string lot = type == "databar" ? digits(2 + 2 * below(3)) : text(1, 4, kAwkward);
    const std::string serial = text(1, 5, kAwkward);
    return {{type, "(10){{ lot }}(21){{ serial }}", {{"lot", lot}, {"serial", serial}}},
            "10" + lot +
                "\x1D"
                "21" +
                serial};
  }

  std::mt19937 random_;
};

}  // namespace

TEST_CASE("a symbol of random data scans back the same in ZXing and in ZBar") {
  const char* wanted = std::getenv("PLATEN_SEEDS");
  const unsigned seeds = wanted != nullptr ? std::stoul(wanted) : 20;
  std::istringstream types(fmt::format("{} qr", front::find_element("barcode")->find_attribute("type")->choices));
  for (std::string type; types >> type;) {
    for (unsigned seed = 1; seed <= seeds; ++seed) {
      const RandomData::Sample sample = RandomData(seed).sample_for(type);
      CAPTURE(type, seed, sample.expected);
      const Printed printed = print(sample.symbol);
      CHECK(printed.said.empty());
      CHECK(printed.zbar.value_or(sample.expected) == sample.expected);
      // ZXing 1.4 ends a GS1 QR at its first percent sign.
      if (type == "gs1-qr" && sample.expected.find('%') != std::string::npos) continue;
      // ZXing writes DataBar's identifiers in brackets, and in some versions leaves out Codabar's start and stop.
      const std::string& bytes = printed.scan.bytes;
      const Data::Pairs& values = sample.symbol.values;
      if (type == "databar" && bytes.starts_with('(')) {
        CHECK(bytes == fmt::format("(10){}(21){}", values[0].second, values[1].second));
      } else {
        CHECK((type == "codabar" && !bytes.starts_with('A') ? "A" + bytes + "B" : printed.scan.text) ==
              sample.expected);
      }
    }
  }
}
