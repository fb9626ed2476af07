#include "platen/editing.hpp"

#include "tests/support/catch.h"

namespace platen::test {
namespace {

using namespace std::string_literals;

/// Such as "items:list(:object(qty:number))". A ? marks what is optional.
std::string spelled_out(const std::vector<DataField>& fields) {
  const std::vector<std::string> kinds{"flag", "text", "number", "date", "picture", "list", "object"};
  std::string text;
  for (const DataField& field : fields) {
    text += (text.empty() ? "" : " ") + field.name + (field.is_optional ? "?:" : ":");
    text += kinds.at(static_cast<std::size_t>(field.kind));
    if (!field.fields.empty()) text += "(" + spelled_out(field.fields) + ")";
  }
  return text;
}

std::vector<DataField> fields_used_in(const std::string& content) {
  const Workspace workspace({.system_fonts = false, .use_disk = false});
  workspace.provide("t.xml", "<receipt>" + content + "</receipt>");
  workspace.provide("part.xml", "<part><text>{{ till }}</text></part>");
  return data_fields(*workspace.load_template("t.xml"));
}

TEST_CASE("a file is decoded as compiling would, and encoded to the same bytes", "[editing]") {
  struct Case {
    std::string bytes, stated, text, encoding;
  };
  for (const Case& each :
       std::vector<Case>{{"a\r\nCr\xC3\xA8me", "", "a\r\nCrème", "UTF-8"},
                         {"a\nCr\xE8me \x80", "", "a\nCrème €", "Windows-1252"},
                         {"Th\xC3\xA9\nCr\xE8me\n", "", "Thé\nCrème\n", "UTF-8 and Windows-1252"},
                         {"\xFF\xFE\xE9\0\n\0"s, "", "\uFEFFé\n", "UTF-16LE"},
                         {"\x92\x83", "shift_jis", "茶", "shift_jis"},
                         {"<?xml encoding='koi8-r'?>\xDE", "", "<?xml encoding='koi8-r'?>ч", "koi8-r"}}) {
    CAPTURE(each.text);
    const FileText file = *decode_file(each.bytes, each.stated);
    CHECK(file.text == each.text);
    CHECK(file.encoding == each.encoding);
    CHECK(*encode_file(file.text, each.bytes, each.stated) == each.bytes);
  }
}

TEST_CASE("a character that a file's encoding lacks is a located error, even an invisible one", "[editing]") {
  for (const std::string character : {"Ł", "\u200B"}) {
    const Result<std::string> bytes = encode_file("Crème\né" + character, "Cr\xE8me");
    REQUIRE_FALSE(bytes);
    CHECK_THAT(bytes.diagnostics.front().message, contains("Windows-1252 has no"));
    CHECK(bytes.diagnostics.front().line == 2);
    CHECK(bytes.diagnostics.front().column == 2);
  }
}

TEST_CASE("a file whose encoding is not known, or is broken, is not given as text", "[editing]") {
  CHECK_FALSE(decode_file("name\n\x92\x83\x82\xC6\x82\xA8\x89\xD9\x8E\x71\n"));
  CHECK_FALSE(decode_file("\xEF\xBB\xBF\xE8"));
  CHECK_FALSE(decode_file("\xFF\xFE\x00\xD8"s));
}

TEST_CASE("a template's use of its names tells their kinds", "[editing]") {
  CHECK(spelled_out(fields_used_in("<text>{{ shop.name }} {{ at | date('d') }} {{ a + 1 }}</text>")) ==
        "shop:object(name:text) at:date a:number");
  CHECK(spelled_out(fields_used_in("<text for='it2 in items'>{{ it2.name }} {{ loop.index }}</text>"
                                   "<text>{{ items | sum(qty * rate) }} {{ rate }}</text>")) ==
        "items:list(:object(name:text qty:number)) rate:number");
  CHECK(spelled_out(fields_used_in("<text if='paid'>{{ note ?? '' }}</text><image src='{{ logo }}'/>")) ==
        "paid?:flag note?:text logo:picture");
  CHECK(spelled_out(fields_used_in("<text if='note'>{{ note }}</text><text if='due > 0'>{{ due }}</text>")) ==
        "note?:text due:number");
  CHECK(spelled_out(fields_used_in("<let name='own' value='1'/><text>{{ own }}</text><include src='part.xml'/>")) ==
        "till:text");
  CHECK(fields_used_in("<barcode type='ean13'>{{ code }}</barcode>").front().use == "ean13");
}

TEST_CASE("the fields of data are those of its first record", "[editing]") {
  const Workspace workspace;
  const auto fields = *record_fields(workspace, Data::from_text(R"({"a": 1.50, "b": [{"c": "x"}]} {"z": 1})"));
  CHECK(spelled_out(fields) == "a:number b:list(:object(c:text))");
  CHECK(fields.front().example == "1.50");
  CHECK_FALSE(record_fields(workspace, Data::from_text("{\"a\":")));
}

}  // namespace
}  // namespace platen::test
