// Star's and the impact models as a user meets them: through the program, and its own virtual printer.

#include "tests/support/catch.h"
#include "tests/support/process.h"

namespace platen::test {
namespace {

/// `start` runs an emulator and waits for its link, and `finish` for its exit.
constexpr std::string_view kPrelude = R"sh(
start() {
  rm -f lines; mkfifo lines
  timeout --foreground 60 platen emulate -t $model --out out --format pbm "$@" >lines 2>notes &
  pid=$!; trap 'kill $pid 2>/dev/null || true' EXIT
  exec 4<lines; read -r link <&4
}
finish() { cat <&4 >/dev/null; wait $pid; }
kitchen() { platen "$1" $SOURCE/templates/kitchen.xml -d $SOURCE/templates/kitchen.json "${@:2}"; }
)sh";

std::string run_on(const std::string& model, const std::string& script) {
  return Shell().output("model=" + model + std::string(kPrelude) + script);
}

TEST_CASE("a ticket reaches a slow, noisy printer whole, from a template or from a finished file") {
  const std::string model =
      GENERATE("star-tsp143", "star-tsp143iii", "star-tsp654ii", "star-mc-print3", "star-sp700", "epson-tm-u220");
  const std::string notes = run_on(model, R"sh(start --listen 127.0.0.1:0 --jobs 2 --noise --split-replies --rate 100000
kitchen build -t $model -o job.bin; kitchen preview -t $model -o want.pbm
kitchen print -t $model --to $link >/dev/null 2>&1
until [[ -e out/job-0001.pbm ]]; do sleep 0.05; kill -0 $pid; done
platen print job.bin -t $model --to $link >/dev/null 2>&1
finish; cmp want.pbm out/job-0001.pbm; cmp want.pbm out/job-0002.pbm; cat notes)sh");
  CAPTURE(model, notes);
  CHECK(notes.empty());
}

TEST_CASE("a Star or an impact printer that cannot print says why") {
  const std::string model = GENERATE("star-tsp143iii", "star-tsp654ii", "star-sp700", "epson-tm-u220");
  const auto told = [&](const std::string& flags) {
    return run_on(model, "start --listen 127.0.0.1:0 " + flags + R"sh(
kitchen print -t $model --to $link 2>&1 || echo "exit $?")sh");
  };
  CAPTURE(model);
  CHECK_THAT(told("--paper-out"), contains("out of paper") && contains("exit 3"));
  CHECK_THAT(told("--cover-open"), contains("cover is open") && contains("exit 3"));
  CHECK_THAT(told("--paper-out-after 500"), contains("out of paper") && contains("exit 3"));
}

TEST_CASE("a probe names the printer, or those that it may be, and prints nothing") {
  const auto [model, language, other] = GENERATE(table<std::string, std::string, std::string>({
      {"star-tsp143iii", "star", "star-tsp654ii"},
      {"star-tsp654ii", "star", "star-tsp143iii"},
      {"star-sp700", "star", "star-tsp143iii"},
      {"epson-tm-u220", "escpos", "bixolon-srp-275"},
      {"bixolon-srp-275", "escpos", "epson-tm-u220"},
  }));
  const std::string said = run_on(model, "start --listen 127.0.0.1:0 --noise; platen probe --to $link --language " +
                                             language + " 2>&1 || true; kill $pid; finish || true; ls out");
  CHECK_THAT(said, contains(model) && !contains(other) && !contains("job-"));
}

TEST_CASE("a draft of the kitchen ticket is mostly the printer's own characters") {
  const std::string model = GENERATE("star-tsp654ii", "star-mc-print3", "star-sp700", "epson-tm-u220");
  const std::string listing = run_on(model, R"sh(kitchen build -t $model -o drawn.bin
kitchen build -t $model --draft -o draft.bin
(( 2 * $(wc -c <draft.bin) < $(wc -c <drawn.bin) )); platen decode draft.bin -t $model)sh");
  CHECK_THAT(listing, contains("Calamari") && contains("sesame"));
}

TEST_CASE("an impact head has its usual columns, and a line in both colours keeps them") {
  const auto [model, columns, red] = GENERATE(table<std::string, int, std::string>(
      {{"epson-tm-u220", 33, "ESC r"}, {"bixolon-srp-275", 33, "ESC r"}, {"star-sp700", 35, "ESC 4"}}));
  const std::string line(columns, 'x');
  const std::string listing = run_on(model, "echo '<receipt><text>" + line + R"sh(</text>
<text>Soup <span color="red">hot</span> {{ printer.colors }}</text></receipt>' >t.xml
platen build t.xml -t $model --draft -o t.bin; platen decode t.bin -t $model)sh");
  CHECK_THAT(listing, contains('"' + line + '"') && contains(red) && contains("hot") && contains("2\""));
}

TEST_CASE("a symbol that pins could not make scannable is an error") {
  CHECK_THAT(run_on(GENERATE("epson-tm-u220", "star-sp700"), R"sh(
echo '<receipt><barcode type="code128">A long text that has no room here</barcode></receipt>' >t.xml
platen check t.xml -t $model 2>&1 || echo "exit $?")sh"),
             contains("t.xml:1:") && contains("could not be scanned") && contains("exit 1"));
}

}  // namespace
}  // namespace platen::test
