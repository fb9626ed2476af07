#include <fmt/format.h>

#include <chrono>
#include <cstdlib>
#include <random>

#include "tests/compiler/outline.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

using namespace std::string_literals;

std::string told_in_locale(const std::string& expression, const std::string& locale = "en-US",
                           const std::string& data = "{}") {
  return Trial().told("<receipt locale='" + locale + "'><text>{{ " + expression + " }}</text></receipt>", data);
}

std::string date_of(const std::string& json) { return told_in_locale("d | date", "en-US", "{\"d\": " + json + "}"); }

TEST_CASE("digits that may be a date are not taken for Unix seconds without a word") {
  CHECK(date_of("\"260314\"") ==
        "1:34: '260314' is no ISO 8601 date, and as Unix seconds it would be before 1974 [say how it is written, "
        "before date(), as in parse_date('yyMMdd'); if it is Unix seconds, parse_date('unix') says so]");
  for (const char* json : {"260314", "14032026", "\"14032026\"", "3142026", "2026", "0"}) {
    CHECK_THAT(date_of(json), contains("before 1974"));
  }
  CHECK_THAT(date_of("46115.75"), contains("count of days"));
  CHECK_THAT(date_of("2026031417"), contains("parse_date('yyyyMMddHH')"));
  CHECK_THAT(date_of("\"2603141742\""), contains("puts it in 2052") && contains("parse_date('yyMMddHHmm')"));
  CHECK(date_of("1773510120") == "Mar 14, 2026");
  CHECK(date_of("1801011200") == "Jan 27, 2027");
  CHECK(date_of("20260314") == "Mar 14, 2026");
  CHECK(told_in_locale("260314 | parse_date('yyMMdd') | date") == "Mar 14, 2026");
  CHECK(told_in_locale("260314 | parse_date('unix') | date") == "Jan 4, 1970");
}

TEST_CASE("a number too large for Unix seconds gets the advice that fits it") {
  CHECK(date_of("20260314174200") ==
        "1:34: '20260314174200' is too large for a time in Unix seconds [if it is a date and a time, read it with "
        "parse_date('yyyyMMddHHmmss')]");
  CHECK_THAT(date_of("202603141742"), contains("parse_date('yyyyMMddHHmm')"));
  CHECK_THAT(date_of("260314174200"), contains("parse_date('yyMMddHHmmss')"));
  CHECK_THAT(date_of("1773510120000"), contains("divide it by 1000]"));
  CHECK_THAT(date_of("1773510120000000"), contains("divide it by 1000000]"));
  CHECK(told_in_locale("20260314174200 | parse_date('yyyyMMddHHmmss')") == "2026-03-14T17:42:00");
}

TEST_CASE("AM and PM count beside an hour of 24") {
  CHECK(told_in_locale("'3/4/2026 9:15 PM' | parse_date('M/d/yyyy H:mm a')") == "2026-03-04T21:15:00");
  for (const auto& [text, time] : {std::pair("9:15 AM", "09:15"),
                                   {"12:15 AM", "00:15"},
                                   {"0:15 AM", "00:15"},
                                   {"12:15 PM", "12:15"},
                                   {"21:15 PM", "21:15"}}) {
    CHECK(told_in_locale("'"s + text + "' | parse_date('H:mm a') | date('HH:mm')") == time);
  }
  CHECK(told_in_locale("'午後9:15' | parse_date('aH:mm')", "ja-JP") == "21:15:00");
  CHECK(told_in_locale("'9:15 PM' | parse_date('kk:mm a')") == "21:15:00");
  CHECK_THAT(told_in_locale("'21:15 AM' | parse_date('H:mm a')"), contains("is not a date of the pattern"));
}

TEST_CASE("a date is read in the locale's calendar or the Gregorian, as its year shows") {
  CHECK(told_in_locale("'14/03/2569' | parse_date('dd/MM/yyyy') | date('dd/MM/yyyy')", "th-TH") == "14/03/2569");
  for (const char* text : {"14/03/2569", "14/03/2026", "๑๔/๐๓/๒๕๖๙"}) {
    CHECK(told_in_locale("'"s + text + "' | parse_date('dd/MM/yyyy')", "th-TH") == "2026-03-14");
  }
  CHECK(told_in_locale("'14 Mar 2569' | parse_date('d MMM y')", "th-TH") == "2026-03-14");
  CHECK(told_in_locale("'14/03/69' | parse_date('dd/MM/yy')", "th-TH") == "2026-03-14");
  // The Persian year 1405 starts on 21 March 2026.
  CHECK(told_in_locale("'1405/01/01' | parse_date('yyyy/MM/dd')", "fa-IR") == "2026-03-21");
  CHECK(told_in_locale("'115/03/14' | parse_date('y/MM/dd')", "zh-TW-u-ca-roc") == "2026-03-14");
  CHECK(told_in_locale("'45/03/14' | parse_date('y/MM/dd', 'zh-TW-u-ca-roc')") == "1956-03-14");
  CHECK(told_in_locale("'平成31年4月30日' | parse_date('Gy年M月d日')", "ja-JP-u-ca-japanese") == "2019-04-30");
  CHECK(told_in_locale("'令和8年3月14日' | parse_date('Gy年M月d日')", "ja-JP-u-ca-japanese") == "2026-03-14");
}

TEST_CASE("a date that both calendars could have is told, until one is named") {
  CHECK(told_in_locale("'14/03/26' | parse_date('dd/MM/yy')", "th-TH") ==
        "2026-03-14 ! '14/03/26' is read as 2026-03-14, but may be 1983-03-14: it is a date in both the buddhist and "
        "the Gregorian calendar [name the calendar in parse_date's second argument: 'th-TH-u-ca-buddhist' or "
        "'th-TH-u-ca-gregory']");
  CHECK(told_in_locale("'14/03/26' | parse_date('dd/MM/yy', 'th-TH-u-ca-gregory')", "th-TH") == "2026-03-14");
  CHECK(told_in_locale("'14/03/26' | parse_date('dd/MM/yy', 'th-TH-u-ca-buddhist')", "th-TH") == "1983-03-14");
  CHECK_THAT(told_in_locale("'2569-03-14' | date('y')", "th-TH"), contains("3112 ! ") && contains("buddhist calendar"));
  CHECK_THAT(told_in_locale("'1404/12/23' | date", "fa-IR"), contains("persian calendar"));
  CHECK(told_in_locale("'2569-03-14' | parse_date('yyyy-MM-dd') | date('y')", "th-TH") == "2569");
}

TEST_CASE("a date that is printed and parsed in one calendar is the same day") {
  namespace chrono = std::chrono;
  const std::string locale =
      GENERATE(as<std::string>(), "en-US", "de-DE", "ar-EG", "mr-IN", "my-MM", "th-TH", "th-TH-u-nu-thai", "fa-IR",
               "ps-AF", "en-US-u-ca-buddhist", "en-US-u-ca-persian", "ja-JP-u-ca-japanese", "zh-TW-u-ca-roc", "ar-SA",
               "ar-SA-u-ca-islamic-umalqura", "ar-AE-u-ca-islamic-civil", "en-GB-u-ca-islamic", "he-IL-u-ca-hebrew",
               "en-US-u-ca-hebrew", "hi-IN-u-ca-indian", "ar-EG-u-ca-coptic", "am-ET-u-ca-ethiopic",
               "zh-CN-u-ca-chinese", "ko-KR-u-ca-dangi", "en-US-u-ca-iso8601");
  const char* wanted = std::getenv("PLATEN_SEEDS");
  const long count = wanted != nullptr ? std::strtol(wanted, nullptr, 10) : 40;
  std::mt19937 random(locale.size());
  std::string data;
  std::string days;
  for (long i = 0; i < count; ++i) {
    // From 2020, so that all lie in the era that a pattern without one is read in.
    const chrono::year_month_day day(chrono::sys_days(chrono::year(2020) / 1 / 1) + chrono::days(random() % 7300));
    const std::string iso = fmt::format("{}-{:02}-{:02}", static_cast<int>(day.year()),
                                        static_cast<unsigned>(day.month()), static_cast<unsigned>(day.day()));
    data += fmt::format("{{\"d\": \"{}\"}}\n", iso);
    days += (days.empty() ? "" : " / ") + iso;
  }
  for (const char* pattern : {"dd/MM/yyyy", "d MMMM y", "G y-M-d", "EEEE d MMM y", "short", "medium", "long", "full"}) {
    INFO(locale << ' ' << pattern);
    const std::string text = fmt::format("{{{{ d | date('{0}') | parse_date('{0}') }}}}", pattern);
    CHECK(Trial().run(fmt::format("<receipt locale='{}'><text>{}</text></receipt>", locale, text), data) == days);
  }
}

TEST_CASE("a day of no year keeps its place in another calendar") {
  for (const char* locale : {"th-TH", "en-US-u-ca-persian", "en-US-u-ca-islamic-civil"}) {
    for (const char* day : {"05/01", "20/11"}) {
      CHECK(told_in_locale("'"s + day + "' | parse_date('dd/MM') | date('dd/MM')", locale).substr(0, 5) == day);
    }
  }
}

}  // namespace
}  // namespace platen::test
