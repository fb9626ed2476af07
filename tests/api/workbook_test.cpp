#include "platen/platen.h"
#include "tests/support/catch.h"
#include "tests/support/workbooks.h"

namespace platen::test {
namespace {

TEST_CASE("a C program reads the sheet of its choice from a workbook in memory") {
  const auto sheet = [](const std::string& name) {
    return "<row><c t='str'><v>name</v></c></row><row><c t='str'><v>" + name + "</v></c></row>";
  };
  const std::string book =
      Xlsx{.one = sheet("Rye"), .book = "<sheet name='A' id='one'/><sheet name='B' id='two'/>", .two = sheet("Oat")}
          .bytes();
  const std::string_view xml = "<receipt><text>{{ name }}</text></receipt>";
  platen_workspace* workspace = platen_workspace_new(PLATEN_NO_DISK, nullptr, nullptr);
  platen_workspace_provide(workspace, "t.xml", xml.data(), xml.size());
  platen_target* model = platen_target_load(workspace, "generic-58", nullptr, nullptr);
  platen_template* first = platen_template_load(workspace, "t.xml", nullptr);
  platen_template* second = platen_template_with(first, "sheet", "B", nullptr);
  CHECK(platen_template_with(first, "sheets", "B", nullptr) == nullptr);
  CHECK(platen_template_with(first, "totals", "drop", nullptr) == nullptr);
  for (const auto& [source, name] : {std::pair(first, "Rye"), std::pair(second, "Oat")}) {
    platen_result* result = platen_preview(source, book.data(), book.size(), model, 0, PLATEN_TEXT);
    CHECK_THAT(reinterpret_cast<const char*>(platen_result_bytes(result)), contains(name));
    platen_result_free(result);
    platen_template_free(source);
  }
  platen_target_free(model);
  platen_workspace_free(workspace);
}

}  // namespace
}  // namespace platen::test
