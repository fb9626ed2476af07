#include "targets/languages/escpos/facts/commands.h"
#include "tests/support/catch.h"
#include "tests/targets/languages/escpos/interpreter/programs.h"

namespace platen::targets::test {
namespace {

using platen::test::contains;

/// A model that takes every command, so that no warning is merely about its list.
const Profile& takes_all() {
  static const Profile profile = [] {
    std::string names;
    for (const escpos::CommandSpec& spec : commands_of(escpos::Dialect::EscPos))
      names += "'" + std::string(spec.name) + "', ";
    Resolver resolver;
    resolver.provide("all.toml", "format = 1\ninherits = 'epson-tm-t20iii'\nalso_accepts = [" + names + "]\n");
    return load_profile("all.toml", resolver);
  }();
  return profile;
}

std::string problems_in(const std::string& words) {
  std::string all;
  for (const DecodedCommand& command : read_program(bytes(words), takes_all()).commands)
    all += command.problem.value_or("");
  return all;
}

TEST_CASE("what reading leaves out or draws otherwise gets a warning") {
  const std::string qr = " 1D 28 6B 04 00 '1P01 1D 28 6B 03 00 '1Q0";
  const std::pair<std::string, const char*> cases[] = {
      {"1D 28 6B 04 00 '1A3 00" + qr, "Micro QR"},
      {"1D 28 6B 04 00 '1A1 00" + qr, "model 1"},
      {"1D 28 6B 03 00 '2Q0", "type 50"},
      {"1D 28 6B 05 00 '6B1 08 12 1D 28 6B 04 00 '6P01 1D 28 6B 03 00 '6Q0", "smallest square"},
      {"1D 6B 43 0D '4006381333932", "check digit should be 1"},
      {"1D 6B 4D 0D '0123456789012", "limited DataBar"},
      {"1D 3A 1D 3A 1D 5E 02 00 00", "GS ^"},
      {"1B 65 01", "ESC e"},
      {"1B 34 01", "ESC 4"},
      {"1D 62 01", "GS b"},
      {"1B 72 01", "second colour"},
      {"1B 2D 02", "second dot"},
      {"1B 3D 02", "another device"},
      {"1B 52 10", "national set"},
      {"1B 74 0C", "as page 0"},
      {"1B 74 10 81 0A", "byte 81"},
      {"1D 28 4E 02 00 30 32", "the colour is 50"},
      {"1D 28 4E 02 00 31 31", "not drawn here"},
      {"1D 28 45 04 00 05 03 02 00", "stored settings"},
      {"1D 28 4C 04 00 '0122", "function 49"},
      {"1C 32 FE A1 00*72", "shape of these"},
      {"1B 26 03 41 41 00 1B 25 01 1B 45 01 'A 0A", "neither bold"},
      {"1C 26 CA D5 0A", "read here as gb18030"},
      {"1D 28 6B 04 00 '5P01 1D 28 6B 03 00 '5Q0", "many models lack it"},
      {"1B 4C 0C", "831 rows"},
  };
  for (const auto& [words, warning] : cases) CHECK_THAT(problems_in(words), contains(warning));
}

TEST_CASE("the same commands pass in silence where they change nothing") {
  CHECK(problems_in("1B 34 00 1D 62 00 1B 72 00 1B 2D 01 1B 3D 01 1B 52 02 1D 28 45 02 00 06 03 1D 28 4C 02 00 '00 "
                    "1D 28 6B 04 00 '1A3 00 1D 28 6B 04 00 '1A2 00 1D 28 6B 04 00 '1P01 1D 28 6B 03 00 '1Q0 1B 53 18")
            .empty());
}

TEST_CASE("reading knows Epson's Vietnamese, Lithuanian and Kazakh pages") {
  const std::pair<const char*, std::u32string> cases[] = {
      {"1E AE B5 D6 FE", U"đàệỵ"}, {"1F A7 A1 D6", U"ĐĂỆ"},     {"2A 80 B5 D8 F4", U"ÇĄž„"},
      {"2B 80 B5 E0 F0", U"АĄрЁ"}, {"35 8D A3 BE C0", U"ҚӘңА"},
  };
  for (const auto& [words, expected] : cases) {
    std::u32string text;
    for (const ResidentCell& cell :
         read_program(bytes(std::string("1B 74 ") + words + " 0A"), model(kEpson)).paper.cells)
      text += cell.character;
    CAPTURE(words);
    CHECK((text == expected));
  }
}

}  // namespace
}  // namespace platen::targets::test
