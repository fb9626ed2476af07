// Date arithmetic, rounding, words and amounts. The dates of clock changes are those of the IANA database.

#include <fmt/format.h>

#include "tests/compiler/outline.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

std::string gives(const std::string& expression, const std::string& root = "") {
  return Trial().told("<receipt " + root + "><text>{{ " + expression + " }}</text></receipt>");
}

std::string later(const char* start, const char* step, const char* zone = nullptr) {
  return gives(fmt::format("'{}' | date_add({}) | date('yyyy-MM-dd HH:mm')", start, step),
               zone != nullptr ? fmt::format("timezone='{}'", zone) : "");
}

TEST_CASE("adding months ends on the last day of a month that is too short") {
  CHECK(later("2026-01-31", "1, 'months'") == "2026-02-28 00:00");
  CHECK(later("2028-01-31T09:30", "1, 'month'") == "2028-02-29 09:30");
  CHECK(later("2026-03-31", "-13, 'months'") == "2025-02-28 00:00");
  CHECK(later("2028-02-29", "1, 'years'") == "2029-02-28 00:00");
  CHECK(later("2026-12-30", "3, 'days'") == "2027-01-02 00:00");
  CHECK(later("2026-12-31T23:30", "1.5, 'hours'") == "2027-01-01 01:00");
  CHECK(gives("'23:50' | date_add(20, 'minutes') | date('HH:mm')") == "00:10");
}

TEST_CASE("hours are elapsed time and days are on the calendar, when the clocks change") {
  CHECK(later("2026-03-28T18:00", "24, 'hours'", "Europe/Berlin") == "2026-03-29 19:00");
  CHECK(later("2026-03-28T18:00", "1, 'days'", "Europe/Berlin") == "2026-03-29 18:00");
  CHECK(later("2026-03-28T17:00Z", "1, 'days'", "Europe/Berlin") == "2026-03-29 18:00");
  CHECK(later("2026-03-28T02:30", "1, 'days'", "Europe/Berlin") == "2026-03-29 03:30");
  CHECK(later("2026-11-01T00:30", "2, 'hours'", "America/New_York") == "2026-11-01 01:30");
  CHECK(gives("'2026-11-01T00:30' | date_add(1, 'hours') | date_add(1, 'hours') | date('HH:mm z')",
              "timezone='America/New_York'") == "01:30 EST");
  // Chile skips midnight.
  CHECK(later("2026-09-05", "1, 'days'", "America/Santiago") == "2026-09-06 00:00");
  CHECK(gives("'2026-03-29T18:00' | date_diff('2026-03-28T18:00', 'hours')", "timezone='Europe/Berlin'") == "23");
  CHECK(gives("'2026-03-29T18:00' | date_diff('2026-03-28T18:00')", "timezone='Europe/Berlin'") == "1");
}

TEST_CASE("a difference counts whole units, toward zero") {
  CHECK(gives("'2026-03-13' | date_diff('2008-03-14', 'years')") == "17");
  CHECK(gives("'2026-03-14' | date_diff('2008-03-14', 'years')") == "18");
  CHECK(gives("'2026-02-28' | date_diff('2026-01-31', 'months')") == "1");
  CHECK(gives("'2026-01-01' | date_diff('2026-01-14', 'weeks')") == "-1");
  CHECK(gives("'2026-01-01T12:00Z' | date_diff('2026-01-01T12:00+01:00', 'minutes')") == "60");
}

TEST_CASE("date arithmetic that has no answer is refused") {
  CHECK_THAT(later("2026-01-01", "1, 'fortnights'"), contains("'fortnights' is not a unit of time"));
  CHECK_THAT(later("2026-01-01", "1.5, 'months'"), contains("months are added whole"));
  CHECK_THAT(later("2026-01-01", "99999999999999999999, 'days'"), contains("outside the years 1 to 9999"));
  CHECK_THAT(later("17:00", "1, 'days'"), contains("needs a date"));
  CHECK_THAT(gives("'2026-01-01T12:00Z' | date_diff('2026-01-01T10:00', 'hours')"), contains("offset from UTC"));
}

TEST_CASE("a weekday that is not that of the date is told") {
  CHECK(gives("'Sat 14 Mar 2026' | parse_date('EEE d MMM y') | date") == "Mar 14, 2026");
  CHECK_THAT(gives("'Fri 14 Mar 2026' | parse_date('EEE d MMM y') | date"),
             contains("Mar 14, 2026 ! this says Friday, but 2026-03-14 is a Saturday"));
  CHECK(gives("'Sonntag, 15.03.2026' | parse_date('EEEE, dd.MM.y') | date", "locale='de'") == "15.03.2026");
}

TEST_CASE("each mode of rounding treats halves and signs in its own way") {
  for (const auto& [mode, results] : {std::pair("half-up", "3 4 -3 2"),
                                      {"half-down", "2 3 -2 2"},
                                      {"half-even", "2 4 -2 2"},
                                      {"up", "3 4 -3 3"},
                                      {"down", "2 3 -2 2"},
                                      {"floor", "2 3 -3 2"},
                                      {"ceil", "3 4 -2 3"}}) {
    for (const char* filter : {"round(0", "round_to(1"}) {
      CHECK(gives(fmt::format("[2.5, 3.5, -2.5, 2.1] | map(it | {}, '{}')) | join(' ')", filter, mode)) == results);
    }
  }
  CHECK(gives("12345678901234567890.125 | round(2, 'half-even')") == "12345678901234567890.12");
  CHECK(gives("[1.02, 1.025, 1.08, -1.03] | map(it | round_to(0.05)) | join(' ')") == "1.00 1.05 1.10 -1.05");
  CHECK_THAT(gives("1 | round_to(0)"), contains("a step above zero"));
  CHECK_THAT(gives("1 | round(2, 'even')"), contains("'even' is not a way of rounding"));
}

TEST_CASE("minor units follow ISO 4217, and money takes its decimals") {
  CHECK(gives("1999 | from_minor | money", "currency='EUR'") == "€19.99");
  CHECK(gives("1999 | from_minor('JPY') | money('JPY')") == "¥1,999");
  CHECK(gives("1999 | from_minor('kwd')") == "1.999");
  CHECK(gives("-5 | from_minor") == "-0.05");
  CHECK_THAT(gives("1999 | from_minor('JPY') | money"), contains("is in JPY, but is printed as USD"));
  CHECK_THAT(gives("19.99 | from_minor"), contains("may not count the smallest unit"));
  CHECK(gives("1.5 | money(0)") == "$2");
  CHECK(gives("1.7994 | money('EUR', 3)") == "€1.799");
  CHECK(gives("1.7994 | money('EUR', 'de', 3)") == "1,799\u00A0€");
}

TEST_CASE("words are those of the locale") {
  CHECK(gives("12345678 | words", "locale='en-IN'") ==
        "one crore twenty-three lakh forty-five thousand six hundred seventy-eight");
  CHECK(gives("1200000.00 | words") == "one million two hundred thousand");
  CHECK(gives("-2.05 | words") == "minus two point zero five");
  CHECK(gives("80 | words('fr')") == "quatre-vingts");
  CHECK_THAT(gives("1234567890123456 | words"), contains("too many digits"));
  CHECK_THAT(gives("5 | words('zu')"), contains("no words for numbers"));
}

TEST_CASE("amounts are read as accounts write them, or refused") {
  for (const auto& [text, number] : {std::pair("$9.00", "9.00"),
                                     {"12%", "12"},
                                     {"(3.50)", "-3.50"},
                                     {"($1,234.50)", "-1234.50"},
                                     {"3,50-", "-3.50"},
                                     {"-$4.00", "-4.00"},
                                     {"1.234,50 €", "1234.50"},
                                     {"$ -", "0"}}) {
    CHECK(gives(fmt::format("'{}' | amount", text)) == number);
  }
  CHECK_THAT(gives("'1.250' | amount"), contains("could be 1.250 or 1250"));
  CHECK_THAT(gives("'$1.5k' | amount"), contains("may change the size"));
  CHECK_THAT(gives("'(-3.50)' | amount"), contains("is not an amount"));
  CHECK_THAT(gives("'free' | amount"), contains("is not an amount"));
}

TEST_CASE("zeros are trimmed only from a fraction") {
  CHECK(gives("[100, 100.0, 2.50, 0.00] | map(it | trim_zeros) | join(' ')") == "100 100 2.5 0");
  CHECK(gives("2.5000 | trim_zeros(2)") == "2.50");
  CHECK(gives("1234.5 | number(3) | trim_zeros", "locale='de'") == "1.234,5");
}

TEST_CASE("entities are unescaped once, and base64 gives the vectors of RFC 4648") {
  CHECK(gives("'A &amp;amp;amp; B &amp; C &amp;#xE9;&amp;euro;' | unescape") == "A &amp; B & C é€");
  CHECK_THAT(gives("'&amp;nosuch;' | unescape"), contains("&nosuch; ! '&nosuch;' is not an entity"));
  CHECK(gives("['f', 'fo', 'foo', 'foobar', 'é'] | map(it | base64) | join(' ')") == "Zg== Zm8= Zm9v Zm9vYmFy w6k=");
}

}  // namespace
}  // namespace platen::test
