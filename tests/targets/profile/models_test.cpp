// The profiles as a user meets them: through the program and docs/printers.md.

#include <map>
#include <string>

#include "targets/languages/registry.h"
#include "tests/support/catch.h"
#include "tests/support/process.h"

namespace platen::targets {
namespace {

using test::contains;
using test::Shell;

/// Copies each ready template to NAME/NAME.xml, and defines `check NAME FLAG...`.
const std::string kReady = R"(names=$(platen new | cut -d' ' -f1)
  for name in $names; do platen new $name -o $name >/dev/null 2>&1; done
  check() { platen check $1/$1.xml -d $(ls $1/$1.* | grep -v xml$) "${@:2}"; }
)";

TEST_CASE("the table of models in the docs is what the profiles give") {
  const Shell shell;
  CHECK(shell.output(R"(grep -v '^| `[a-z0-9]*-' $SOURCE/docs/printers.md >page.md
    PLATEN=platen $SOURCE/scripts/printer-table page.md
    diff page.md $SOURCE/docs/printers.md && echo current || echo 'run scripts/printer-table')") == "current\n");
}

TEST_CASE("the ready templates compile on every other paper, but for a label that the head cannot print") {
  std::map<std::string, std::string> models_by_paper;
  for (const std::string& id : model_ids()) {
    Resolver resolver;
    const Profile profile = load_profile(id, resolver);
    if (!profile.capabilities.stocks.empty()) continue;  // Those papers are labels, each of its own size.
    for (const std::string& paper : profile.papers) {
      if (paper != profile.paper) models_by_paper[paper] += " " + id;
    }
  }
  REQUIRE(models_by_paper.contains("58"));
  for (const auto& entry : models_by_paper) {
    const Shell shell;
    CAPTURE(entry.first);
    const std::string faults = shell.output(kReady + "paper=" + entry.first + " models='" + entry.second + "'" + R"(
      for name in $names; do for model in $models; do for mode in "" --native; do
        if check $name -t $model --paper $paper $mode 2>said; then cat said
        elif ! grep -q 'error: this label is .* wide, but\|side by side are .* wide, but\|could not be scanned' said; then echo "$name on $model failed"; cat said; fi
      done; done; done)");
    CAPTURE(faults);
    CHECK(faults.empty());
  }
}

TEST_CASE("the profiles in the docs work by path and from a folder") {
  const Shell shell;
  CHECK(shell.output(kReady + R"(mkdir mine
    awk '/^```/ { file = $0 == "```toml" ? "mine/till" ++count ".toml" : ""; next } file { print >file }' \
      $SOURCE/docs/printers.md
    check retail -t ./mine/till1.toml,./mine/till2.toml
    check retail -t till1 --profile-dir mine --paper 58
    platen targets till1 --profile-dir mine --json | grep -o '"width_dots": [0-9][0-9]*')") == "\"width_dots\": 512\n");
}

TEST_CASE("the TM-L90 on labels feeds to the start of the next one, and does not cut") {
  const Shell shell;
  shell.output(kReady +
               "platen build shelf-label/*.xml -d shelf-label/*.csv -t epson-tm-l90 --paper 80-label -o labels.bin");
  CHECK_THAT(shell.read("labels.bin"), contains(std::string("\x1C(L\x02\0C1", 7)));
  CHECK_THAT(shell.read("labels.bin"), !contains("\x1DVB"));
}

TEST_CASE("a profile with Epson's label feed prints labels that pass the check") {
  const Shell shell;
  shell.write("labels.toml", R"(format = 1
    inherits = "epson-tm-l90"
    commands.add = ["FS ( L"]
    label = { sensor = true, feed = "1C 28 4C 02 00 42 30" })");
  shell.output(kReady + "platen build shelf-label/*.xml -d shelf-label/*.csv -t ./labels.toml -o labels.bin");
  CHECK_THAT(shell.read("labels.bin"), contains(std::string("\x1C(L\x02\0B0", 7)));
}

}  // namespace
}  // namespace platen::targets
