#include <fmt/format.h>

#include "tests/compiler/outline.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

std::string section(const std::string& tag, const std::string& text, const std::string& name = "a") {
  return fmt::format("\n<locale name='{}'><message name='{}'>{}</message></locale>", tag, name, text);
}

std::string translated(const std::string& sections, const std::string& locale, const std::string& use = "'a' | t",
                       const std::string& attributes = "") {
  Trial trial;
  trial.resolver.provide("m.xml", "<messages " + attributes + ">" + sections + "</messages>");
  return trial.told("<receipt messages='m.xml' locale='" + locale + "'><text>{{ " + use + " }}</text></receipt>");
}

TEST_CASE("a message comes from the country, its area, the language, and then the fallback") {
  std::string all;
  for (const char* tag : {"en", "es", "es-419", "es-MX", "pt-BR", "zh", "zh-Hant"}) all += section(tag, tag);
  all += section("de-CH", "", "other") + section("de", "de") + section("fr-CH", "fr-CH") + section("fr", "", "other");
  for (const auto& [reader, found] : {std::pair("es-MX", "es-MX"),
                                      {"es-AR", "es-419"},
                                      {"es-ES", "es"},
                                      {"de-CH", "de"},
                                      {"pt-PT", "pt-BR"},
                                      {"zh-TW", "zh-Hant"},
                                      {"zh-CN", "zh"},
                                      {"fr-FR", "en"},
                                      {"ja", "en"}}) {
    CHECK(translated(all, reader, "'a' | t", "fallback='en'") == found);
  }
}

TEST_CASE("plurals follow the rules of the language that the message is in") {
  const std::string cases = "{n, plural, =0 {none} one {# one} few {# few} many {# many} other {# other}}";
  const std::string each = "[0, 1, 2, 5, 22, 1.0] | map('a' | t(it)) | join('; ')";
  CHECK(translated(section("pl", cases), "pl", each) == "none; 1 one; 2 few; 5 many; 22 few; 1,0 other");
  CHECK(translated(section("en", cases), "pl", each, "fallback='en'") ==
        "none; 1 one; 2 other; 5 other; 22 other; 1,0 other");
  CHECK(translated(section("en", "{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}"), "en",
                   "[1, 11, 22, 1003] | map('a' | t(it)) | join(' ')") == "1st 11th 22nd 1,003rd");
  CHECK(translated(section("en", "{way, select, cash {{who} paid cash} other {card}}"), "en",
                   "'a' | t({'way': 'cash', 'who': '{way}'})") == "{way} paid cash");
}

TEST_CASE("apostrophes and braces print when they are quoted") {
  CHECK(translated(section("fr", "l''{x}, d'or, '{'{x}'}'"), "fr", "'a' | t('eau')") == "l'eau, d'or, {eau}");
  CHECK_THAT(translated(section("fr", "'{'{x}'}' l'{x}"), "fr"), contains("this apostrophe makes plain text"));
}

TEST_CASE("lang chooses the language of one element, in each turn of a loop") {
  Trial trial;
  trial.resolver.provide("m.xml", "<messages>" + section("de", "Summe") + section("en", "Total") + "</messages>");
  CHECK(trial.told("<receipt messages='m.xml' locale='de'><text for=\"tag in ['en', 'de', 'en']\" lang='{{ tag }}'>"
                   "{{ 'a' | t }}</text><text>{{ 'a' | t }} <span lang='en'>{{ 'a' | t }}</span> {{ 'a' | t }}</text>"
                   "</receipt>") == "Total|Summe|Total|Summe Total Summe");
}

TEST_CASE("a missing or faulty message is an error at its place") {
  const std::string english = section("en", "Total", "total");
  CHECK_THAT(translated(english, "en", "'totl' | t"),
             contains("1:48: m.xml has no message 'totl' [did you mean 'total'?]"));
  CHECK_THAT(translated(english, "de", "'total' | t"),
             contains("1:") && contains("has no message 'total' for the locale 'de'"));
  CHECK_THAT(translated(section("en", "{x} {y}"), "en", "'a' | t({'x': 1})"),
             contains("needs a value for {y}") && contains("m.xml:2"));
  CHECK_THAT(translated(section("en", "{n, plural, one {#}}"), "en"), contains("2:") && contains("no case 'other'"));
  CHECK_THAT(translated(section("en", "{n, plural, on {#} other {}}"), "en"), contains("'on' is not a case"));
  CHECK_THAT(translated(section("fr", "l'{x}"), "fr"), contains("this apostrophe makes plain text"));
  CHECK_THAT(translated(english + english, "en"), contains("3:1: the locale 'en' is given twice"));
  CHECK_THAT(translated(english, "en", "'total' | t", "version='2'"), contains("knows only version 1"));
  CHECK_THAT(Trial().told(receipt("<text>{{ 'a' | t }}</text>")), contains("the filter t needs messages"));
}

}  // namespace
}  // namespace platen::test
