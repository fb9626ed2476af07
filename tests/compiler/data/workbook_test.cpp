#include <fmt/format.h>

#include "tests/compiler/outline.h"
#include "tests/support/catch.h"
#include "tests/support/workbooks.h"

namespace platen::test {
namespace {

/// A row of an .xlsx sheet. What starts with '<' is a cell's XML, with a digit a number, and otherwise a text.
std::string row(const std::vector<std::string>& cells, const std::string& attributes = {}) {
  std::string xml = "<row " + attributes + ">";
  for (const std::string& cell : cells) {
    const bool is_number = cell.find_first_not_of("0123456789.") == std::string::npos;
    xml += cell.starts_with('<') ? cell
           : is_number           ? "<c><v>" + cell + "</v></c>"
                                 : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
  }
  return xml + "</row>";
}

std::string told_of_workbook(const std::string& text, const std::string& workbook,
                             const front::DataOptions& options = {}) {
  return Trial{.data_name = "book", .options = options}.told(receipt("<text>" + text + "</text>"), workbook);
}

/// A workbook whose one record has `stored` as v, in the format with that code.
Xlsx with_number(const std::string& stored, const std::string& code) {
  return {.one = row({"v"}) + row({"<c s='1'><v>" + stored + "</v></c>"}),
          .styles = "<numFmts><numFmt numFmtId='164' formatCode='" + code +
                    "'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
                    "<cellXfs><xf/><xf numFmtId='164'/></cellXfs>"};
}

std::string ods_row(const std::string& cells, const std::string& attributes = {}) {
  return "<t:table-row " + attributes + ">" + cells + "</t:table-row>";
}

std::string ods_cell(const std::string& shown, const std::string& attributes = "o:value-type='string'") {
  return "<t:table-cell " + attributes + "><x:p>" + shown + "</x:p></t:table-cell>";
}

std::string ods_sheet(const std::string& rows) { return ods("<t:table t:name='Prices'>" + rows + "</t:table>"); }

TEST_CASE("a number prints as the sheet shows it, but for rounding, currency and thousands") {
  struct Case {
    std::string stored, code, shown, printed;
  };
  for (const auto& [stored, code, shown, printed] : std::vector<Case>{
           {"4.0999999999999996", "General", "4.1", "4.1"},
           {"0.30000000000000004", "General", "0,3", "0.3"},
           {"4.006381333931E+12", "General", "4.00638E+12", "4006381333931"},
           {"42", "00000", "00042", "00042"},
           {"0", "000", "000", "000"},
           {"0", "0.00", "0,00", "0.00"},
           {"12345678", "00000\\-0000", "01234-5678", "01234-5678"},
           {"4.1", "0.00", "4.10", "4.10"},
           {"4.125", "0.00", "4.13", "4.125"},
           {"1000", "#,##0", "1.000", "1000"},
           {"1000", "# ##0", "1 000", "1000"},
           {"-1234.5", "[$€-407]\\ #,##0.00;[Red]\\(0.00\\)", "(€ 1.234,50)", "-1234.50"},
           {"3", "0 \"days\"", "3 days", "3"},
           {"100", "0.00E+00", "1.00E+02", "100"},
           {"7.4999999999999997E-2", "0.00%", "7,50 %", "7.50%"},
       }) {
    CAPTURE(stored, code);
    CHECK(told_of_workbook("{{ v }}", with_number(stored, code).bytes()) == printed);
    const std::string type = code.ends_with('%') ? "percentage" : "float";
    const std::string cell = ods_cell(shown, fmt::format("o:value-type='{}' o:value='{}'", type, stored));
    CHECK(told_of_workbook("{{ v }}", ods_sheet(ods_row(ods_cell("v")) + ods_row(cell))) == printed);
  }
  CHECK(told_of_workbook("{{ 200 * v }}", with_number("0.19", "0%").bytes()) == "38.00");
  CHECK(told_of_workbook("{{ v + 1 }}", with_number("42", "00000").bytes()) == "43");
  CHECK(told_of_workbook("{{ v | number(2) }}", with_number("1.25", "0.000").bytes()) == "1.25");
}

TEST_CASE("a count of days is a date if its format is one") {
  // 14 March 2026 is 126 years, 31 leap days and 72 days after 1 January 1900, which is day 1, and the count has a
  // leap day in 1900 as well. 1 January 1904 is its day 1462.
  CHECK(told_of_workbook("{{ v }}", with_number("46095", "dd/mm/yyyy").bytes()) == "2026-03-14");
  CHECK(told_of_workbook("{{ v | date('d MMM y H:mm') }}",
                         with_number("46095.737499999996", "[$-409]d\\-mmm\\ h:mm").bytes()) == "14 Mar 2026 17:42");
  CHECK(told_of_workbook("{{ v }}", with_number("0.7375", "h:mm AM/PM").bytes()) == "17:42:00");
  CHECK(told_of_workbook("{{ v }}", with_number("1.5", "[h]:mm").bytes()) == "36:00:00");
  CHECK(told_of_workbook("{{ v }}", with_number("59", "yyyy").bytes()) == "1900-02-28");
  for (const char* none : {"60", "0", "-3", "1e9"}) {
    CHECK_THAT(told_of_workbook("{{ v }}", with_number(none, "yyyy").bytes()),
               contains("A2 of the sheet 'Prices' has the format"));
  }
  Xlsx from_1904 = with_number("44633", "");
  from_1904.styles = "<cellXfs><xf/><xf numFmtId='14'/></cellXfs>";
  from_1904.book.insert(0, "<workbookPr date1904='1'/>");
  CHECK(told_of_workbook("{{ v }}", from_1904.bytes()) == "2026-03-14");
  CHECK_THAT(told_of_workbook("{{ v | date }}", with_number("46095", "General").bytes()), contains("count of days"));

  const std::string cells = ods_cell("14.3.", "o:value-type='date' o:date-value='2026-03-14T00:00:00'") +
                            ods_cell("5 PM", "o:value-type='time' o:time-value='PT17H42M00.5S'");
  CHECK(told_of_workbook("{{ a }} {{ b }}", ods_sheet(ods_row(ods_cell("a") + ods_cell("b")) + ods_row(cells))) ==
        "2026-03-14 17:42:00.500");
}

TEST_CASE("text keeps its runs and spaces, and leaves out readings and comments") {
  const Xlsx book{.one = row({"v", "w"}) + row({"<c t='s'><v>1</v></c>", "<c t='b'><v>0</v></c>"}),
                  .texts =
                      "<si/><x:si><x:r><x:t>a</x:t></x:r><x:r><x:t> </x:t></x:r><x:r><x:t>&amp;_x005F_x0041_"
                      "<![CDATA[</si>]]></x:t></x:r><x:rPh><x:t>エー</x:t></x:rPh></x:si>"};
  CHECK(told_of_workbook("{{ v }} {{ 'yes' if w else 'no' }}", book.bytes()) == "a &_x0041_</si> no");
  const std::string cell =
      "<t:table-cell><o:annotation><x:p>note</x:p></o:annotation><x:p>a<x:s x:c='2'/><x:span>b</x:span></x:p>"
      "<x:p>c</x:p></t:table-cell>";
  CHECK(told_of_workbook("{{ v | replace(' ', '_') }}", ods_sheet(ods_row(ods_cell("v")) + ods_row(cell))) ==
        "a__b\nc");
  CHECK(told_of_workbook("{{ v * 2 }}", Xlsx{row({"v"}) + row({"4,79"}) + row({"<c><v>1.5</v></c>"})}.bytes()) ==
        "9.58 / 3.0");
}

TEST_CASE("a cell with no true value is an error, but only where it is used") {
  const auto book = [](const std::string& cell, const std::string& more = {}) {
    return Xlsx{.one = row({"name", "v"}) + row({"Rye", cell}) + more,
                .book = "<sheet name='Prices' r:id='one'/><calcPr fullCalcOnLoad='1'/>"}
        .bytes();
  };
  for (const auto& [cell, cause] : std::vector<std::pair<std::string, std::string>>{
           {"<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "the spreadsheet error #DIV/0!"},
           {"<c><f>A1</f><v/></c>", "a formula, but not its result"},
           {"<c><f>A1</f><v>0</v></c>", "a formula, but not its result"},
           {"1234567890123450000", "'1234567890123450000', but a spreadsheet keeps only the first 15 digits"}}) {
    CHECK(told_of_workbook("{{ name }}", book(cell)) == "Rye");
    CHECK_THAT(told_of_workbook("{{ v ?? 0 }}", book(cell)), contains("cell B2 of the sheet 'Prices' holds " + cause));
  }
  CHECK(told_of_workbook("{{ v }}", book("<c><f>A1</f><v>0</v></c>", row({"Oat", "<c><f>A1</f><v>7</v></c>"}))) ==
        "0 / 7");
  const auto in_ods = [](const std::string& cell) {
    return told_of_workbook("{{ v }}", ods_sheet(ods_row(ods_cell("v")) + ods_row(cell)));
  };
  CHECK_THAT(in_ods("<t:table-cell t:formula='of:=1'/>"), contains("not its result"));
  CHECK_THAT(in_ods(ods_cell("#NV", "o:value-type='string' c:value-type='error'")), contains("error #NV"));
}

TEST_CASE("titles, merged cells, hidden rows and totals are taken as a person sees them") {
  const std::string xlsx =
      Xlsx{row({"Stock"}, "r='1'") + row({"Group", "Name", "Unit Price"}, "r='3'") + row({"Fruit", "Fig", "1.5"}) +
           row({"<c r='B5' t='str'><v>Pear</v></c>", "2"}, "hidden='1'") + row({"Veg", "Leek", "4"}) + row({"<c/>"}) +
           row({"Total", "<c r='C8'><v>7.5</v></c>"}) +
           "<mergeCell ref='A1:C1'/><mergeCell ref='A4:A5'/><mergeCell ref='A6:A7'/>"}
          .bytes();
  const auto number = [](const std::string& text) {
    return ods_cell(text, "o:value-type='float' o:value='" + text + "'");
  };
  const std::string rest = "<t:table-cell t:number-columns-repeated='16381'/>";
  const std::string same = ods_sheet(
      ods_row(ods_cell("Stock")) + ods_row(rest) +
      ods_row(ods_cell("Group") + ods_cell("Name") + ods_cell("Unit Price")) +
      ods_row(ods_cell("Fruit", "t:number-rows-spanned='2'") + ods_cell("Fig") + number("1.5") + rest) +
      ods_row("<t:covered-table-cell><x:p>old</x:p></t:covered-table-cell>" + ods_cell("Pear") + number("2"),
              "t:visibility='filter'") +
      "<t:table-row-group>" + ods_row(ods_cell("Veg") + ods_cell("Leek") + number("4")) + "</t:table-row-group>" +
      ods_row(rest) + ods_row(ods_cell("Total") + "<t:table-cell/>" + number("7.5")) +
      ods_row(rest, "t:number-rows-repeated='1048568'"));
  const std::string text = "{{ group }} {{ name }} {{ unit_price }}";
  for (const std::string& book : {xlsx, same}) {
    CHECK(told_of_workbook(text, book, {.totals = "skip", .hidden_rows = "keep"}) ==
          "Fruit Fig 1.5 / Fruit Pear 2 / Veg Leek 4");
    CHECK(told_of_workbook(text, book, {.totals = "skip", .hidden_rows = "skip"}) == "Fruit Fig 1.5 / Veg Leek 4");
    CHECK_THAT(told_of_workbook(text, book),
               contains("hidden or filtered out") && contains("the row at book:8 looks like a total"));
    CHECK(told_of_workbook("{{ veg }}", book, {.header_line = 6, .totals = "keep"}) == "Total");
    CHECK_THAT(told_of_workbook(text, book, {.header_line = 2}), contains("nothing in row 2"));
  }
  CHECK(told_of_workbook("{{ a }}{{ b }}", ods_sheet(ods_row(ods_cell("a") + ods_cell("b")) +
                                                     ods_row(ods_cell("x", "t:number-columns-repeated='2'"),
                                                             "t:number-rows-repeated='2'"))) == "xx / xx");
}

TEST_CASE("a sheet is chosen by name or number, and otherwise is the first that shows anything") {
  const Xlsx xlsx{.one = row({"v"}) + row({"old"}),
                  .book = "<sheet name='Old' state='hidden' r:id='one'/><sheet name='Käse' r:id='two'/>",
                  .two = row({"v"}) + row({"new"})};
  const auto table = [](const std::string& attributes, const std::string& value) {
    return "<t:table " + attributes + ">" + ods_row(ods_cell("v")) + ods_row(ods_cell(value)) + "</t:table>";
  };
  const std::string same =
      ods(table("t:name='Old' t:style-name='h'", "old") + "<t:table t:name='Empty'/>" + table("t:name='Käse'", "new"),
          "<s:style s:name='h'><s:table-properties t:display='false'/></s:style>");
  for (const std::string& book : {xlsx.bytes(), same}) {
    CHECK(told_of_workbook("{{ v }}", book) == "new");
    CHECK(told_of_workbook("{{ v }}", book, {.sheet = "KÄSE"}) == "new");
    CHECK(told_of_workbook("{{ v }}", book, {.sheet = "1"}) == "old");
    CHECK_THAT(told_of_workbook("{{ v }}", book, {.sheet = "Cheese"}),
               contains("no sheet 'Cheese'") && contains("and 'Käse'"));
  }
  CHECK_THAT(told_of_workbook("{{ v }}", same, {.sheet = "Empty"}), contains("the sheet 'Empty' is empty"));
}

TEST_CASE("a damaged, foreign or oversized workbook is refused by name") {
  const std::string good = Xlsx{row({"v"}) + row({"Rye"})}.bytes();
  std::string altered = good;
  altered.replace(altered.find("Rye"), 3, "Oat");
  std::string bomb = good;
  bomb[bomb.rfind("xl/1.xml") - 19] = 0x7F;  // The highest byte of its unpacked size.
  const std::string vast = ods_row(ods_cell(std::string(10'000, 'x'), "t:number-columns-repeated='16000'"),
                                   "t:number-rows-repeated='1000000'");
  for (const auto& [book, cause] : std::vector<std::pair<std::string, std::string>>{
           {good.substr(0, good.size() / 2), "cut short"},
           {altered, "its part 'xl/1.xml' cannot be unpacked"},
           {bomb, "unpacks to more than the limit of 256 MB"},
           {ods_sheet(vast), "more text than the limit of 256 MB"},
           {Xlsx{row({"v"}) + "<row><c>"}.bytes(), "cut short"},
           {Xlsx{row({"v"}, "r='2'") + row({"w"}, "r='1'")}.bytes(), "out of order"},
           {Xlsx{row({"<c t='s'><v>5</v></c>"})}.bytes(), "a text that is missing"},
           {zipped({{"notes.txt", "x"}}), "no .xlsx or .ods workbook"},
           {zipped({{"content.xml", "x"}, {"META-INF/manifest.xml", "<encryption-data/>"}}), "password"},
           {"\xD0\xCF\x11\xE0", "the old format .xls"}}) {
    CHECK_THAT(told_of_workbook("{{ v }}", book), contains(cause));
  }
}

}  // namespace
}  // namespace platen::test
