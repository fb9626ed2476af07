#include "tests/compiler/outline.h"
#include "tests/support/catch.h"

namespace platen::test {
namespace {

using namespace std::string_literals;

std::string repeated(const std::string& text, int count) {
  std::string all;
  for (int i = 0; i < count; ++i) all += text;
  return all;
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

std::string labels(const std::string& name, const std::string& data, const front::DataOptions& options = {}) {
  return Trial{.data_name = name, .options = options}.run(
      receipt("<text>{{ name }} {{ unit_price | number(2) }}</text>"), data);
}

/// Each record as "line=n", or "line!" when it is faulty.
std::string survey(const std::string& name, const std::string& data) {
  Resolver resolver({.use_disk = false});
  resolver.provide(name, data);
  front::RecordReader reader(resolver, name, {});
  std::string text;
  while (const std::optional<front::RawRecord> record = reader.next()) {
    text += std::to_string(record->line);
    try {
      text += "=" + reader.parse(*record).find("n")->to_string() + " ";
    } catch (const Error&) {
      text += "! ";
    }
  }
  return text;
}

TEST_CASE("JSON records come as one object, several, lines or an array") {
  CHECK(survey("d.json", "{\"n\": 1}") == "1=1 ");
  CHECK(survey("d.json", "{\"n\":1}{\"n\":\"}\\\"\"}\n{\n \"n\": 3\n}") == "1=1 1=}\" 2=3 ");
  CHECK(survey("d.jsonl", "{\"n\":1}\r\n \r\n{\"n\":2}") == "1=1 3=2 ");
  CHECK(survey("d.jsonl", "{\n\"n\":1\n}\n") == "1=1 ");
  CHECK(survey("data", "\xEF\xBB\xBF [\n{\"n\":1e3},\n{\"n\":\"\\ud83d\\ude42\"}]\n") == "2=1000 3=🙂 ");
  CHECK(survey("d.json", "[]").empty());
  CHECK(survey("d.json", utf16(u"\uFEFF{\"n\":\"é🙂\"}", true)) == "1=é🙂 ");
}

TEST_CASE("a faulty line or row spoils only itself") {
  for (const char* fault : {"{\"n\":", "{\"n\":\"a", "{\"n\":[1,", "{\"n\":1,}", "oops", "7"}) {
    for (const char* name : {"d.jsonl", "d.json"}) {
      INFO(name << ' ' << fault);
      CHECK(survey(name, "{\"n\":1}\n"s + fault + "\n{\"n\":3}\n{\"n\":4}\n") == "1=1 2! 3=3 4=4 ");
    }
  }
  CHECK(survey("d.csv", "n,m\n1,a\n\"2,b\n3,\"c\"\n4\n5,e,f\n6,\"x\ny\"\n7,g") == "2=1 3! 4=3 5! 6! 7=6 9=7 ");
}

TEST_CASE("lines are counted rightly across the seams of the buffer") {
  const std::string rows = repeated("1,ab\r\n", 50'000);
  CHECK(survey("d.csv", "n,m\r\n" + rows + "2,z").ends_with(" 50001=1 50002=2 "));
  const std::u16string wide(rows.begin(), rows.end());
  CHECK(survey("d.csv", utf16(u"n,m\r\n" + wide + u"2,z", false)).ends_with(" 50001=1 50002=2 "));
  CHECK(
      Trial().run(receipt(""), "[" + repeated("{\"é\":1},", 20'000) + "{x}]").starts_with("1:160003: expected a name"));
}

TEST_CASE("faulty JSON is refused at its place") {
  const std::initializer_list<std::pair<std::string, const char*>> cases{
      {"{\"a\": 1,\n}", "1:8: JSON allows no comma after the last item"},
      {"{\"a\": 1,\n \"a\": 2}", "2:2: the key 'a' is given twice"},
      {"{\"a\": 007}", "1:7: a JSON number cannot start with 0"},
      {"{\"a\": NaN}", "1:7: expected a value in the JSON, but found 'NaN'"},
      {"{\"a\": 1e999999}", "1:7: this number has more digits"},
      {"{\"a\": \"\\ud83d\"}", "1:8: this escape is half of a character"},
      {"{\"a\": \"caf\xE9\"}", "--encoding windows-1252"},
      {"{\"a\": [1", "1:9: the JSON ends"},
      {"[{}", "ends before the JSON array's ']'"},
      {"// note\n{}", "JSON has no comments"},
      {"{\"a\":" + std::string(100'000, '['), "nested deeper"},
      {" \n", "the data file is empty"},
      {"PK\x03\x04", "this workbook is damaged"},
  };
  for (const auto& [data, part] : cases) CHECK_THAT(Trial().run(receipt(""), data), contains(part));
}

TEST_CASE("CSV as spreadsheets save it gives the values of a clean file") {
  for (const std::string& data : {
           "name,unit_price\nKäse,1234.50\n\"A, B\",2.5\n"s,
           "\xEF\xBB\xBFName , Unit Price\r\nKäse , \"1,234.50\"\r\n \"A, B\" ,2.5"s,
           "name;unitPrice\rKäse;1.234,50\rA, B;2,5\r"s,
           "name;UNIT-PRICE;\nKäse;1\u00A0234,50;\n;;\n\nA, B;2,5;\n;;\n"s,
           "name\tunit_price\nK\xE4se\t1'234.50\nA, B\t2.5E+00\n"s,
           "sep=|\nname|unit_price\nKäse|1234.5\nA, B|2.5\n"s,
           "Price list,,\nWeek,12,\n,,\nid,name,unit_price\n1,Käse,\"1234,5\"\n2,\"A, B\",\"2,50\"\n"s,
           "# Exported today\n,name,unit_price\n0,Käse,1234.5\n1,\"A, B\",2.5\n"s,
           "Price list,March\n\nname,unit_price\nKäse,1234.5\u00A0\n\"A, B\",2.5\n"s,
           utf16(u"\uFEFFname\tunit_price\r\nKäse\t1234,5\r\nA, B\t2,5\r\n", false),
       }) {
    INFO(data);
    CHECK(labels("d.csv", data) == "Käse 1,234.50 / A, B 2.50");
    CHECK(labels("no-extension", data) == "Käse 1,234.50 / A, B 2.50");
  }
  CHECK(labels("d.csv", "name,unit_price\n0042,1\n=\"007\",1\n12\" pie,1\n\"a\r\n\"\"b\"\"\",1\n,1.250") ==
        "0042 1.00 / 007 1.00 / 12\" pie 1.00 / a\n\"b\" 1.00 / 1.25");
}

TEST_CASE("what a CSV file leaves in doubt is an error that names the flag, and the flag settles it") {
  const std::string thousands = "name;unit_price\nA;1.250\n";
  CHECK_THAT(labels("d.csv", thousands), contains("could be 1.250 or 1250") && contains("--decimal"));
  CHECK_THAT(labels("d.csv", "name,unit_price\nA,\"1,250\"\n"), contains("--decimal"));
  CHECK_THAT(labels("d.csv", thousands + "B;1.5\nC;2,5\n"), contains("--decimal"));
  CHECK(labels("d.csv", thousands, {.decimal = "comma"}) == "A 1,250.00");
  CHECK(labels("d.csv", thousands, {.decimal = "."}) == "A 1.25");
  CHECK(labels("d.csv", thousands + "B;2,5\n") == "A 1,250.00 / B 2.50");
  CHECK_THAT(labels("d.csv", "name;unit_price\nA;2,5\n", {.decimal = "point"}), contains("read with a decimal point"));

  const std::string japanese = "name,unit_price\n\x96\x95\x92\x83,1\n";
  CHECK_THAT(labels("d.csv", japanese), contains("2:1:") && contains("--encoding"));
  CHECK(labels("d.csv", japanese, {.encoding = "Shift_JIS"}) == "抹茶 1.00");
  CHECK(labels("d.json", "name:unit_price\nA:1\n", {.format = "csv", .delimiter = ":"}) == "A 1.00");
}

TEST_CASE("a date or a list in another column does not decide how a price is read") {
  CHECK_THAT(labels("d.csv", "name;unit_price;until\nTV;1.299;31.12\n"), contains("could be 1.299 or 1299"));
  CHECK_THAT(labels("d.csv", "name,unit_price,sizes\nTV,\"1,299\",\"8,10\"\n"), contains("could be 1299 or 1.299"));
  CHECK_THAT(labels("d.csv", "name,unit_price,aisles\nTea,1.250,\"3,4\"\n"), contains("--decimal"));
  CHECK(labels("d.csv", "name;unit_price\nA;1.250\nB;4.79\n") == "A 1.25 / B 4.79");
  CHECK(labels("d.csv", "name;unit_price;kg\nTV;1.299;7,5\n") == "TV 1,299.00");
}

TEST_CASE("a currency column is refused with its cure, which keeps the file's decimal mark") {
  const std::string data = "price;was\n1.299 €;999,00 €\n";
  const auto printed = [&](const std::string& expression) {
    return Trial{.data_name = "d.csv"}.run(receipt("<text>{{ " + expression + " }}</text>"), data);
  };
  CHECK(printed("price") == "1.299 €");
  CHECK_THAT(printed("price | number"), contains("has a currency sign") && contains("replace('€', '')"));
  CHECK_THAT(printed("price lt was"), contains("has a currency sign"));
  for (const char* cure :
       {"replace('€', '')", "split | first", "slice(0, -2) | trim", "replace('.', '') | split | first"}) {
    CHECK(printed("price | "s + cure + " | number(2)") == "1,299.00");
  }
  CHECK(printed("was | replace(',', '.') | replace('€', '') | number(1)") == "999.0");
}

TEST_CASE("a header that cannot be told from its rows is found by the template's names, or named by its line") {
  const std::string noted = "name,unit_price,\nTea,1,see note\n";
  const std::string titled = "Prices,for,March\nname,unit_price,kind\nTea,1,leaf\n";
  CHECK(labels("d.csv", noted) == "Tea 1.00");
  CHECK(labels("d.csv", titled) == "Tea 1.00");
  CHECK_THAT(labels("d.csv", "Name,for,March\n" + titled),
             contains("'unit_price' is missing") && contains("--header-line"));
  CHECK(labels("d.csv", titled, {.header_line = 2}) == "Tea 1.00");
  CHECK_THAT(labels("d.csv", titled, {.header_line = 9}), contains("nothing on line 9"));
  CHECK(Trial{.data_name = "d.csv"}.run(receipt("<text>{{ city }}</text>"), ",name,city\na,Tea,X\nb,Rice,Y\n") ==
        "X / Y");
}

TEST_CASE("a column is found by its loose name among many") {
  std::string header = "Name,Unit Price";
  for (int i = 0; i < 40; ++i) header += ",Column " + std::to_string(i);
  CHECK(labels("d.csv", header + "\nTea,2" + repeated(",x", 40)) == "Tea 2.00");
  CHECK_THAT(labels("d.csv", header + ",unitprice\nTea,2" + repeated(",x", 41)), contains("fits two columns"));
}

TEST_CASE("short words in other legacy encodings do not pass for Western ones") {
  // Чай in Windows-1251, 茶 in GBK, and Müsli and Café in Mac Roman.
  for (const char* name : {"\xD7\xE0\xE9", "\xB2\xE8", "M\x9Fsli", "Caf\x8E"}) {
    CHECK_THAT(labels("d.csv", "name,unit_price\n"s + name + ",1\n"), contains("--encoding"));
  }
  CHECK(labels("d.csv", "name,unit_price\n\x8Cufs \xE0 la cr\xE8me \xBD,1\n") == "Œufs à la crème ½ 1.00");
}

TEST_CASE("the byte 5C of Shift_JIS is the yen sign that its writer saw") {
  CHECK(labels("d.csv", "name,unit_price\n\\100,1\n", {.encoding = "cp932"}) == "¥100 1.00");
  CHECK(labels("d.csv", "name,unit_price\n\\100,1\n", {.encoding = "gbk"}) == "\\100 1.00");
  CHECK(Trial().run("<?xml version='1.0' encoding='Shift_JIS'?>" + receipt(R"(<text>\{{ 5 ~ '\u0041' }}</text>)")) ==
        "¥5A");
}

TEST_CASE("a spreadsheet's false is false in its own language, and its errors are neither true nor false") {
  const auto tested = [](const std::string& cell) {
    return Trial{.data_name = "d.csv"}.run(receipt("<text if='was'>sale</text><else><text>no</text></else>"),
                                           "n,was\n1," + cell);
  };
  for (const char* cell : {"FALSE", "FALSCH", "FAUX", "ЛОЖЬ", "\u00A0"}) CHECK(tested(cell) == "no");
  CHECK(tested("WAHR") == "sale");
  CHECK_THAT(tested("#N/A"), contains("spreadsheet error #N/A"));
}

TEST_CASE("a date of bare digits in a spreadsheet is never taken for a day in 1970") {
  const auto date = [](const std::string& cell) {
    return Trial{.data_name = "d.csv"}.run(receipt("<text>{{ day | date('y-MM-dd') }}</text>"), "n,day\n1," + cell);
  };
  for (const char* cell : {"14032026", "260314"}) CHECK_THAT(date(cell), contains("parse_date"));
  CHECK(date("20260314") == "2026-03-14");
  CHECK(date("1773510120") == "2026-03-14");
}

TEST_CASE("a cell that a spreadsheet damaged is never printed") {
  CHECK_THAT(labels("d.csv", "name;unit_price\n2,00E+12;1\n"),
             contains("a spreadsheet turned this value into 2,00E+12"));
  CHECK_THAT(labels("d.csv", "name,unit_price\n#N/A,1\n"), contains("spreadsheet error #N/A"));
  CHECK_THAT(labels("d.csv", "name,unit_price\nA,6,49\n"), contains("2:1: this row has 3 cells"));
  CHECK_THAT(labels("d.csv", "name,unit_price,\nA,6,49\n"), contains("2:1: this row has 3 cells"));
  CHECK_THAT(labels("d.csv", "name,unit_price,unit_price\nA,1,2\n"), contains("several columns"));
  CHECK_THAT(labels("d.csv", "name,Unit Price,unitprice\nA,1,2\n"), contains("fits two columns"));
  CHECK(labels("d.csv", "name,unit_price,unused\nA,1,2.00E+12\n") == "A 1.00");
}

TEST_CASE("a whole file is an object or a list, and can be set into a record") {
  Resolver resolver({.use_disk = false});
  resolver.provide("one.json", R"({"store": {"name": "A"}, "tags": [1, 2]})");
  resolver.provide("one.csv", "n\n1\n");
  const front::Value record = front::read_whole(resolver, "one.json", {});
  CHECK(front::read_whole(resolver, "one.csv", {}).items().size() == 1);

  const front::Value changed = with_field(record, "store.address.city", front::Value::text("Oslo"));
  CHECK(changed.find("store")->find("address")->find("city")->text() == "Oslo");
  CHECK(changed.find("store")->find("name")->text() == "A");
  CHECK(record.find("store")->find("address") == nullptr);
  CHECK(with_field(record, "tags.1", front::Value::integer(5)).find("tags")->items()[1].to_string() == "5");
  CHECK_THROWS_WITH(with_field(record, "store.name.x", {}),
                    "cannot set 'store.name.x': the text 'A' cannot have a field 'x'");
}

}  // namespace
}  // namespace platen::test
