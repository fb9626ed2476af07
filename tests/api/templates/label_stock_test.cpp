// Labels side by side, serial numbers, and a locale that the caller chooses.

#include <fmt/format.h>

#include "tests/api/templates/printed.h"
#include "tests/support/catch.h"

using namespace platen;
using test::contains;
using test::need;

namespace {

/// Labels of 80 x 16 dots, 8 apart, each with a bar as many dots wide as its `n` is past a multiple of 50, and one
/// more.
Template bar_labels(const std::string& attributes) {
  return test::from_text("<label width='10mm' height='2mm' gap='1mm' column-gap='1mm' align='left' " + attributes +
                         "><box invert='true' height='8' width='{{ n % 50 + 1 }}'/></label>");
}

/// What each place of the paper holds, row by row; -1 for a blank one.
std::vector<int> numbers_on(const Preview& paper, int across) {
  std::vector<int> numbers;
  for (int y = 4; y < paper.height; y += 24) {
    for (int column = 0; column < across; ++column) {
      int width = 0;
      while (test::is_black(paper, 88 * column + width, y)) ++width;
      numbers.push_back(width - 1);
    }
  }
  while (!numbers.empty() && numbers.back() < 0) numbers.pop_back();
  return numbers;
}

}  // namespace

TEST_CASE("labels fill their rows in order, across runs and whatever the threads") {
  const int count = GENERATE(64, 131);
  const Data data{.serial = fmt::format("n=1..{}", count)};
  const Template labels = bar_labels("across='3' if='n != 7'");
  const Target model = test::target("generic-58");
  std::vector<int> expected;
  for (int n = 1; n <= count; ++n) {
    if (n != 7) expected.push_back(n % 50);
  }
  CHECK(numbers_on(need(labels.preview(data, model, {.threads = 3})), 3) == expected);
  const Program program = need(labels.compile(data, model));
  CHECK(program.statistics.documents == count - 1);
  CHECK((need(labels.compile(data, model, {.threads = 3})).bytes == program.bytes));
}

TEST_CASE("copies take the next places, also on a printer that counts them") {
  const Template labels = bar_labels("across='2' copies='{{ copies }}'");
  const Data data = Data::from_text("n,copies\n1,1\n2,6\n3,2\n", "d.csv");
  CHECK(numbers_on(need(labels.preview(data, test::target("generic-58"))), 2) ==
        std::vector{1, 2, 2, 2, 2, 2, 2, 3, 3});
  const Program program = need(labels.compile(data, test::target("zebra-zd421")));
  CHECK(program.statistics.documents == 9);
  CHECK_THAT(program.bytes, contains("^PQ2"));
}

TEST_CASE("a label in a row keeps its own record in an error, and the labels before it go out") {
  const Data data = Data::from_text("n,note\n1,a\n2,b\n3,c\nx,d\n5,e\n", "d.csv");
  const Outcome outcome = bar_labels("across='2'").stream(data, test::target("generic-58"), {}, [](const Part&) {});
  REQUIRE(outcome.diagnostics.size() == 1);
  CHECK(outcome.diagnostics[0].record == "record 4 (d.csv:5)");
  CHECK(outcome.last_record == 3);
  const auto wide = bar_labels("across='5'").compile({.serial = "n=1..2"}, test::target("generic-58"));
  CHECK_THAT(wide.diagnostics.at(0).message, contains("5 of these labels side by side are 432 dots"));
}

TEST_CASE("serial numbers keep their spelling, and go by the record") {
  const Template tag = test::from_text("<receipt><text>{{ code }}{{ name ?? '' }}</text></receipt>");
  const auto lines = [&](const Data& data) {
    const Result<Preview> preview = tag.preview(data, test::target("generic-58"));
    std::string text = preview ? preview->text : preview.diagnostics.at(0).message;
    std::erase(text, '\n');
    return text;
  };
  CHECK(lines({.serial = "code=7A098/x..7A100/x"}) == "7A098/x7A099/x7A100/x");
  Data some{.serial = "code=A001..A500"};
  some.records = {{137, 138}};
  CHECK(lines(some) == "A137A138");
  Data named = Data::from_text("name\na\nb\n", "d.csv");
  named.serial = "code=9";
  CHECK(lines(named) == "9a10b");
  named.serial = "code=9..9";
  CHECK(lines(named) == "there are more records than serial numbers");
  CHECK_THAT(lines({.serial = "code=5..1"}), contains("end before they start"));
  CHECK_THAT(lines({.serial = "code=A1..B5"}), contains("differ in more than their last number"));
  CHECK_THAT(lines({.serial = "code=1"}), contains("need an end"));
  CHECK_THAT(lines({.serial = "code=1..99999999"}), contains("than the limit"));
}

TEST_CASE("the caller's locale changes the language, and not the currency") {
  const Template total = test::from_text("<receipt locale='de-DE'><text>{{ 1234.5 | money }}</text></receipt>");
  const Target model = test::target("generic-58");
  CHECK(need(total.preview({}, model, {.locale = "en-US"})).text == "€1,234.50\n");
  CHECK_THAT(need(total.preview({}, model)).text, contains("1.234,50"));
  CHECK_FALSE(total.preview({}, model, {.locale = "no such"}));
}
