#include <unicode/numberformatter.h>

#include "compiler/expression/number_style.h"
#include "tests/compiler/outline.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

constexpr const char* kData = R"({
  "name": "Ann", "price": 3.40, "code": "007", "nothing": null, "id": 12345678901234567890, "Unit price": 2,
  "time": "2026-03-14T17:42:05", "tags": ["b", "a"], "store": {"city": "Oslo"},
  "items": [{"name": "pear", "kind": "fruit", "qty": 2, "cost": 0.335},
            {"name": "Éclair", "kind": "cake", "qty": "10", "cost": 1.5, "note": "x"},
            {"name": "apple", "kind": "fruit", "qty": 2, "cost": 0.25}]})";

std::string printed(const std::string& expression, const std::string& root = "") {
  return Trial().run("<receipt " + root + "><text>\n{{ " + expression + " }}</text></receipt>", kData);
}

void check_values(Cases cases) {
  for (const auto& [expression, expected] : cases) {
    INFO(expression);
    CHECK(printed(expression) == expected);
  }
}

void check_errors(Cases cases) {
  for (const auto& [expression, part] : cases) {
    INFO(expression);
    CHECK_THAT(printed(expression), contains("2:") && contains(part));
  }
}

TEST_CASE("numbers are exact decimals that keep their decimals") {
  check_values({{"0.1 + 0.2", "0.3"},
                {"price * 2", "6.80"},
                {"id", "12345678901234567890"},
                {"id + 0.01", "12345678901234567890.01"},
                {"id * id", "152415787532388367501905199875019052100"},
                {"id * id / id", "12345678901234567890"},
                {"1 - id", "-12345678901234567889"},
                {"999999999999999999 + 1", "1000000000000000000"},
                {"id % 97", "3"},
                {"-7 % 3", "2"},
                {"6.49 / 0.25", "25.96"},
                {"6.80 / 2", "3.40"},
                {"2 / 3", "0.6666666666666666666666666667"},
                {"1 / 3000", "0.0003333333333333333333333333333"},
                {"2.675 | round(2)", "2.68"},
                {"-2.5 | round", "-3"},
                {"-0.001 | round(2)", "0.00"},
                {"1250 | round(-2)", "1300"},
                {"-1.2 | floor", "-2"},
                {"1.2 | ceil", "2"},
                {"-1.20 | abs", "1.20"}});
}

TEST_CASE("operators hold as tightly as the language says") {
  check_values({{"1 + 2 * 3", "7"},
                {"10 - 2 - 3", "5"},
                {"price - discount ?? 0 | money", "$3.40"},
                {"absent ?? -1 * 2", "-2"},
                {"absent.field ?? nothing ?? 'z'", "z"},
                {"'n' ~ 1 + 2", "n3"},
                {"not 1 == 2 and 2 lt 3", "true"},
                {"'' or 'guest'", "guest"},
                {"'a' if absent else 'b' if name else 'c' | upper", "B"},
                {"'a' if false", ""},
                {"'a' in tags and 'c' not in tags and 'n' in name and 'city' in store", "true"}});
}

TEST_CASE("names, indexes and literals reach all of the data") {
  check_values({{"data['Unit price']", "2"},
                {"tags[0] ~ tags[-1] ~ tags.1", "baa"},
                {"printer.columns ~ '/' ~ printer.width_mm", "48/72"},
                {"{'S': 'small'}['S']", "small"},
                {"range(2, 9, 3) | join('+')", "2+5+8"},
                {"'{{' ~ '}}'", "{{}}"},
                {"nothing", ""}});
}

TEST_CASE("text that spells a number counts as one, and keeps its zeros elsewhere") {
  check_values({{"code", "007"},
                {"code + 1", "8"},
                {"code == 7", "true"},
                {"'10' > '9'", "true"},
                {"'b' > 'a'", "true"},
                {"'y' if '0.00' or 'FALSE' or [] or nothing or absent or absent > 0 or nothing > 0 else 'n'", "n"}});
}

TEST_CASE("list filters evaluate their argument on each element") {
  check_values({{"items | sum(qty * cost | round(2))", "16.17"},
                {"[] | sum", "0"},
                {"items | where(note) | length", "1"},
                {"items | where(cost lt price / 10) | map(it.name) | join(',')", "pear,apple"},
                {"items | sort(it.name) | map(it.name) | join(',')", "apple,Éclair,pear"},
                {"items | sort(qty) | map(it.name) | join(',')", "pear,apple,Éclair"},
                {"items | sort(-qty, cost) | map(it.name) | join(',')", "Éclair,apple,pear"},
                {"items | group(kind) | map(key ~ (it.items | sum(qty))) | join(',')", "fruit4,cake10"},
                {"items | max(qty)", "10"},
                {"[3, 1, 3, 2] | unique | reverse | batch(2) | map(it | join) | join(' ')", "21 3"},
                {"(tags | first) ~ (name | last) ~ (id | slice(-4))", "bn7890"}});
}

TEST_CASE("text filters count what a reader sees as characters") {
  check_values({{"'straße' | upper", "STRASSE"},
                {"'ANN-marie lee' | title", "Ann-Marie Lee"},
                {R"('e\u0301te\u0301' | length)", "3"},
                {"'abcdef' | truncate(4)", "abc…"},
                {"-5 | pad(4, '0')", "-005"},
                {"'a' | pad(3)", "  a"},
                {"'a' | pad(4, '.', 'both')", ".a.."},
                {"'a-b--c' | split('-') | join('/') | replace('//', '+')", "a/b+c"},
                {R"('[' ~ (' a\u00a0' | trim) ~ ']')", "[a]"},
                {"absent | default('x')", "x"}});
  CHECK(printed("'istanbul' | upper", "lang='tr'") == "İSTANBUL");
}

TEST_CASE("money and numbers follow the locale and never print a negative zero") {
  CHECK(printed("1234.5 | money") == "$1,234.50");
  CHECK(printed("1234.5 | money", "locale='de-DE' currency='EUR'") == "1.234,50\u00A0€");
  CHECK(printed("1234.5 | money", "locale='ja-JP'") == "￥1,235");
  check_values({{"-0.004 | money", "$0.00"},
                {"-2.675 | money('eur')", "-€2.68"},
                {"12345678.9 | number(2, 'en-IN')", "1,23,45,678.90"},
                {"id | number", "12,345,678,901,234,567,890"},
                {"(-1234.5 | money_parts).whole ~ '|' ~ (-1234.5 | money_parts).sign", "1,234|-"}});
}

TEST_CASE("the learnt style of every locale writes what ICU writes") {
  std::int32_t count = 0;
  const icu::Locale* locales = icu::Locale::getAvailableLocales(count);
  REQUIRE(count > 100);
  for (const icu::Locale& locale : std::span(locales, count)) {
    UErrorCode status = U_ZERO_ERROR;
    const auto tag = locale.toLanguageTag<std::string>(status);
    for (const std::string currency : {"", "EUR", "JPY", "KWD", "TRY", "CVE"}) {
      const auto style =
          currency.empty() ? front::NumberStyle::for_numbers(tag) : front::NumberStyle::for_money(tag, currency);
      const std::string skeleton = currency.empty() ? ".00" : "currency/" + currency;
      // Without the keyword, ICU 72 applies the oddities of the country's own currency to all: 7$00 € in Cape Verde.
      icu::Locale with_currency = locale;
      with_currency.setKeywordValue("currency", currency.c_str(), status);
      const auto formatter = icu::number::NumberFormatter::forSkeleton(skeleton.c_str(), status).locale(with_currency);
      for (const char* number : {"0", "-7", "1234", "12345", "-1234567890123456789012"}) {
        std::string expected;
        formatter.formatDecimal(number, status).toString(status).toUTF8String(expected);
        const int decimals = currency.empty() ? 2 : style.currency_decimals;
        INFO(tag << ' ' << currency);
        CHECK(style.format(front::Decimal::parse(number)->rounded(decimals)) == expected);
      }
    }
  }
}

TEST_CASE("times print as written unless a timezone is set") {
  check_values({{"time | date('yyyy-MM-dd HH:mm:ss')", "2026-03-14 17:42:05"},
                {"time | date('EEE d MMM yy, h:mm a')", "Sat 14 Mar 26, 5:42 PM"},
                {R"(time | date("H'h'mm 'o''clock'"))", "17h42 o'clock"},
                {"(time | date('HH:mm dd/MM')) ~ (time | date(' H MM/dd'))", "17:42 14/03 17 03/14"},
                {"time | date", "Mar 14, 2026"},
                {"time | date('d MMMM', 'fr')", "14 mars"},
                {"time | date('y', 'th-TH')", "2569"},
                {"time | date('HH', 'ar-EG')", "١٧"},
                {"'2026-03-14 23:30+05:30' | date('HH:mm xxx')", "23:30 +05:30"},
                {"'09:05' | date('h.mm')", "9.05"},
                {"86399 | date('y-MM-dd HH:mm:ss')", "1970-01-01 23:59:59"},
                {"'03/04/69' | parse_date('dd/MM/yy')", "2069-04-03"},
                {"'4 Mar 1970 8:00' | parse_date('d MMM y H:mm', 'th')", "1970-03-04T08:00:00"},
                {"'29.02.' | parse_date('dd.MM.') | date('MMM d')", "Feb 29"}});
  const std::string paris = "timezone='Europe/Paris'";
  CHECK(printed("'2026-01-31T23:30:00Z' | date('dd HH:mm')", paris) == "01 00:30");
  CHECK(printed("'2026-07-01T12:00:00-04:00' | date('HH:mm z', 'en-GB')", paris) == "18:00 CEST");
  CHECK(printed("time | date('HH:mm xxx')", paris) == "17:42 +01:00");
  CHECK(printed("0 | date('HH:mm')", "timezone='+05:30'") == "05:30");
}

TEST_CASE("a date that could be misread is refused with advice") {
  check_errors({{"'03/04/2026' | date", "parse_date('dd/MM/yyyy') or parse_date('MM/dd/yyyy')"},
                {"'2026-02-30' | date", "no such date"},
                {"1773510120000 | date", "divide it by 1000"},
                {"time | date('YYYY-MM-dd')", "write 'y'"},
                {"time | date('yyyy-mm-dd')", "write 'M' for the month"},
                {"'14/03/2026 12:30' | parse_date('dd/mm/yyyy HH:mm')", "write 'M' for the month"},
                {"time | date('HH:MM')", "write 'm' for the minute"},
                {"time | date('HH:mm:SS')", "write 's' for the second"},
                {"time | date('hh:mm A')", "write 'a'"},
                {"'12:30' | parse_date('hh:mm')", "write 'H'"},
                {"time | date('%Y')", "strftime"},
                {"'12:00' | date('y')", "needs a date"},
                {"'31/02/2026' | parse_date('dd/MM/yyyy')", "is not a date of the pattern"},
                {"'1/2/26' | parse_date('d/M/yyyy')", "is not a date of the pattern"}});
}

TEST_CASE("a faulty expression names its place, its cause and a way out") {
  CHECK(printed("1 + prise | money") == "2:8: 'prise' is missing [did you mean 'price'?]");
  CHECK(printed("1 &lt; store.cty") == "2:11: 'store.cty' is missing [did you mean 'city'?]");
  CHECK(printed("price | mony") == "2:12: unknown filter 'mony' [did you mean 'money'?]");
  check_errors({{"unit_price", "data['Unit price']"},
                {"price | round + 1", "(price | round) +"},
                {"items | sort(name)", "write it.name"},
                {"items | sum(qty * cst)", "did you mean 'cost'?"},
                {"name * 2", "'name' is the text 'Ann', not a number"},
                {"nothing | money", "is empty (null), not a number"},
                {"1 / 0", "division by zero"},
                {"tags", "a list cannot be printed"},
                {"tags[2]", "has 2 items"},
                {"price | money('EURO')", "unknown currency"},
                {"price | number(2, 'xx-YY')", "unknown locale"},
                {"price | floor(1, 2)", "too many arguments"},
                {"name = 'x'", "'==' compares"},
                {"1 lt 2 lt 3", "cannot be chained"},
                {"'open", "no closing quote"}});
}

TEST_CASE("a habit from Jinja that would give a wrong result is refused with the right spelling") {
  check_errors({{"price - discount | default(0) | money", "default would stand in for all of 'price - discount'"},
                {"items | sort('cost')", "write sort(cost)"},
                {"items | map('Unit cost')", "write map(it['Unit cost'])"},
                {"'y' if items | length > 1 else 'n'", "(items | length) >"},
                {"price * 2 | round + 1", "(price * 2 | round) +"}});
  check_values({{"(price - discount) | default(1)", "1"}, {"absent | money | default('-')", "-"}});
  CHECK_THAT(Trial().run(receipt("<text>{{- price }}</text>"), kData), contains("would turn the value's sign"));
  CHECK(Trial().run(receipt("<text>{{-price}} {{ - price }}</text>"), kData) == "-3.40 -3.40");
  CHECK_THAT(Trial().run(receipt("<text for='i in items if i.qty'/>"), kData), contains("an attribute of its own"));
  CHECK_THAT(Trial().run(receipt("<text if='{{ price }} > 5'/>"), kData), contains("take no {{ }}"));
}

TEST_CASE("a condition on a field that every element lacks gives a warning if it looks misspelt") {
  const auto warnings = [](const std::string& condition) {
    Trial trial;
    CHECK(trial.run(receipt("<text>{{ items | where(" + condition + ") | length }}</text>"), kData) == "0");
    std::string hints;
    for (const Diagnostic& warning : trial.diagnostics.all()) hints += warning.hints.front();
    return hints;
  };
  CHECK(warnings("qyt > 1") == "did you mean 'qty'?");
  CHECK(warnings("refunded").empty());
}

TEST_CASE("no expression can exhaust the stack, time or memory") {
  std::string chain = "1";
  std::string power = "id";
  for (int i = 0; i < 5000; ++i) chain += "+1";
  for (int i = 0; i < 60; ++i) power += "*id";
  CHECK_THAT(printed(std::string(100'000, '(')), contains("nested deeper"));
  CHECK_THAT(printed(std::string(100'000, '-') + "1"), contains("nested deeper"));
  CHECK_THAT(printed(chain), contains("nested deeper"));
  CHECK_THAT(printed(power), contains("more digits than the limit"));
  check_errors({{"range(1000000000000) | length", "loop steps"},
                {"range(2000) | map(range(2000) | sum) | sum", "loop steps"},
                {"'a' | pad(100000, 'a') | replace('a', 'a' | pad(100000))", "more text than the limit"},
                {"range(100000) | map(it | pad(100000)) | length", "more work than the limit of 60000000 units"}});
}

}  // namespace
}  // namespace platen::test
