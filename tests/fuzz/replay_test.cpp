#include "tests/fuzz/entries/entries.h"
#include "tests/support/catch.h"
#include "tests/support/temporary_folder.h"

TEST_CASE("each fuzzer's seeds and past findings are accepted or refused, as their names say") {
  const std::string name =
      GENERATE("template", "data", "workbook", "text", "messages", "picture", "profile", "printers", "request",
               "decoder", "labels", "brother", "dymo", "star", "impact", "replies", "bmp");
  int accepted = 0;
  for (const auto& file : std::filesystem::directory_iterator(PLATEN_SOURCE_DIR "/tests/fuzz/inputs/" + name)) {
    CAPTURE(file.path());
    const bool good = file.path().filename().string().starts_with("good-");
    CHECK(platen::fuzz::entry_named(name)(platen::test::read_file(file.path())) == good);
    accepted += good ? 1 : 0;
  }
  CHECK(accepted > 0);
}
