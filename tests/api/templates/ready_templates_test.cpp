// The sums of the ready templates, worked out by hand from their sample data.

#include <algorithm>

#include "tests/support/catch.h"
#include "tests/support/compile.h"

using namespace platen;
using test::contains;
using test::need;

namespace {

/// What it prints, from the files that come with it, with one space for each run of white space.
std::string words_of_ready(std::string_view name) {
  const std::vector<ReadyTemplate> all = ready_templates();
  const ReadyTemplate& entry = all.at(std::ranges::find(all, name, &ReadyTemplate::name) - all.begin());
  const Workspace workspace({.use_disk = false});
  for (const BuiltInFile& file : entry.files) workspace.provide(std::string(file.name), std::string(file.bytes));
  const Template source = need(workspace.load_template(std::string(entry.source().name)));
  const Data data = Data::from_file(std::string(entry.data().name));
  std::string text = need(source.preview(data, test::target("generic-80"), {.deny_warnings = true})).text;
  std::ranges::replace(text, '\n', ' ');
  text.erase(std::unique(text.begin(), text.end(), [](char a, char b) { return a == ' ' && b == ' '; }), text.end());
  return text;
}

}  // namespace

TEST_CASE("the German receipt takes the VAT out of each rate's sum, in both languages") {
  // 12.37 x 19/119 = 1.975, and 11.02 x 7/107 = 0.721.
  CHECK_THAT(words_of_ready("receipt-de"),
             contains("Summe 23,39") && contains("Netto MwSt. Brutto A 19% 10,39 1,98 12,37 B 7% 10,30 0,72 11,02") &&
                 contains("Rückgeld 6,61") && contains("Umtausch bis 02.05.2026") && contains("Total €13.30 2 items") &&
                 contains("Net VAT Gross A 19% 4.12 0.78 4.90"));
}

TEST_CASE("the Indian invoice halves the GST, rounds to the rupee and writes it in lakhs") {
  // 1,20,852.00 + 2 x 543.75 + 2 x 8,919.18 = 1,39,777.86.
  CHECK_THAT(words_of_ready("tax-invoice-in"), contains("CGST 2.5% 543.75 SGST 2.5% 543.75 CGST 9% 8,919.18") &&
                                                   contains("Round off 0.14") && contains("₹1,39,778.00") &&
                                                   contains("Rupees One Lakh Thirty-Nine Thousand Seven"));
}

TEST_CASE("the web order is summed in cents, and the price labels come from their workbook") {
  CHECK_THAT(words_of_ready("web-order"),
             contains("Brewer’s") && contains("Goods €45.37") && contains("-€4.54") && contains("Paid €45.78"));
  CHECK_THAT(words_of_ready("price-labels"), contains("€4.10 €4.10") && contains("€7.90 €2.35"));
}
