#include <fmt/format.h>

#include <future>
#include <map>
#include <set>

#include "platen/platen.hpp"
#include "targets/languages/escpos/backend.h"
#include "targets/languages/registry.h"
#include "targets/profile/profile.h"
#include "tests/support/catch.h"
#include "tests/support/process.h"

namespace platen::test {
namespace {

/// `start MODEL PORT FAULT…` runs an emulator and sets $link. `same_paper ARGS…` waits for its next picture, which must
/// be the preview and then only the blank feed that a preview leaves out. `fails` shows messages and the exit code.
constexpr std::string_view kPrelude = R"sh(
start() {
  local port=(--listen 127.0.0.1:0); [[ $2 == pty ]] && port=(--pty)
  mkfifo lines
  timeout --foreground 60 platen emulate -t "$1" "${port[@]}" --out out --format pbm "${@:3}" >lines 2>notes &
  pid=$!; trap 'kill $pid 2>/dev/null || true' EXIT
  exec 4<lines; read -r link <&4
  if [[ $2 == pty ]]; then link+='?baud=460800'; fi
}
same_paper() {
  read -r picture <&4; platen preview "$@" -o want.pbm
  tail -n +3 want.pbm >want; tail -n +3 "$picture" >got
  local size=$(wc -c <want)
  ((size > 0)); cmp -n $size want got >&2
  [[ $(tail -c +$((size + 1)) got | tr -d '\0' | wc -c) == 0 ]]
  cat notes
}
fails() { "$@" 2>&1 || echo "exit $?"; }
corpus=$SOURCE/tests/corpus
cafe=("$corpus/cafe.xml" -d "$corpus/cafe.json")
labels=("$corpus/shelf-label.xml" -d "$corpus/shelf-label.csv")
echo '<receipt><text>Ticket {{ n }}</text></receipt>' >t.xml
{ echo n; seq 70; } >t.csv
)sh";

std::string run(const std::string& script) { return Shell().output(std::string(kPrelude) + script); }

/// These scripts mostly wait, so they run side by side.
std::future<std::string> launch(const std::string& script) { return std::async(std::launch::async, run, script); }

TEST_CASE("each model with a name or an id of its own is identified, and prints the preview") {
  const std::set<std::string> nameless_with_shared_id = {"bixolon-srp-350", "epson-tm-t88ii"};
  std::map<std::string, std::future<std::string>> outputs;
  const std::vector<std::string> ids = targets::models_of_group("escpos").value();
  for (const std::string& id : ids) {
    Resolver resolver;
    const targets::escpos::Identity identity = targets::escpos::model_of(targets::load_profile(id, resolver)).identity;
    if ((identity.model_id < 0 && identity.names.empty()) || nameless_with_shared_id.contains(id)) continue;
    if (!identity.stand_in.empty()) continue;
    outputs[id] = launch("id=" + id + R"(; start $id tcp
platen print t.xml --set n=1 --to $link --reply-timeout 5; same_paper t.xml --set n=1 -t $id)");
  }
  CHECK(outputs.size() >= 20);
  for (auto& [id, output] : outputs) CHECK_THAT(output.get(), contains(id + ": printed") || contains(id + ": sent"));
}

TEST_CASE("a printer that answers as a TM-T88III may be a clone, and gets what is right on both") {
  for (const std::string id : {"epson-tm-t88iii", "rongta-rp326"}) {
    CAPTURE(id);
    const std::string start = "start " + id + " tcp; ";
    CHECK_THAT(run(start + "fails platen probe --to $link --reply-timeout 0.5 --save till.toml; test ! -e till.toml"),
               contains("it may be: epson-tm-t88iii, rongta-rp326, rongta-rp820") && contains("exit 3"));
    CHECK_THAT(run(start + "platen print t.xml --set n=1 --to $link --reply-timeout 0.5 2>&1"),
               contains("warning: the printer's answers do not settle its model") && contains("generic-80-512: sent"));
    // That model's own virtual printer finds no fault in the job, and prints the same dots.
    CHECK(run(R"(platen build t.xml --set n=1 -t generic-80-512 -o job.bin
platen decode job.bin -t generic-80-512 -o expected.pbm
printf 'format = 1\ninherits = ")" +
              id + R"("\nwidth_dots = 512' >unit.toml
platen decode job.bin -t ./unit.toml -o paper.pbm 2>&1; cmp paper.pbm expected.pbm && echo same)") == "same\n");
  }
}

TEST_CASE("the owner's profile settles which of the printers that answer alike it is") {
  CHECK_THAT(run(R"(mkdir mine; printf 'format = 1\ninherits = "epson-tm-t88iii"' >mine/till.toml
start epson-tm-t88iii tcp; platen print t.xml --set n=1 --to $link --profile-dir mine 2>&1)"),
             contains("till: sent") && !contains("warning"));
}

TEST_CASE("models that share an id and give no name are candidates") {
  CHECK_THAT(run("start epson-tm-t88ii tcp; fails platen probe --to $link --save till.toml; test ! -e till.toml"),
             contains("it may be: bixolon-srp-350, epson-tm-t88ii") && contains("exit 3"));
}

TEST_CASE("the paper is the preview through noise, delays and a small slow buffer") {
  const std::string faults = " --noise --split-replies --reply-delay 5 --buffer 1500 --rate 30000\n";
  std::multimap<std::string, std::future<std::string>> outputs;
  for (const std::string port : {" tcp", " pty"}) {
    for (const std::string id : {"epson-tm-t88v", "citizen-cbm-1000", "custom-tg2460", "custom-plus-ii"}) {
      outputs.emplace(
          id, launch(fmt::format(
                  R"(start {0}{1}{2}platen print "${{cafe[@]}}" --to "$link"; same_paper "${{cafe[@]}}" -t {0})", id,
                  port, faults)));
    }
  }
  for (auto& [id, output] : outputs) CHECK_THAT(output.get(), contains(id + ": ") && !contains("warning"));
}

TEST_CASE("models without an id print when they are named") {
  for (const std::string id : {"custom-tg1260", "citizen-ppu-231ii", "generic-58"}) {
    CHECK_THAT(run("id=" + id + R"(; start $id tcp; platen print "${cafe[@]}" -t $id --to $link --reply-timeout 0.3
same_paper "${cafe[@]}" -t $id)"),
               contains(id + ": sent"));
  }
}

TEST_CASE("many records are confirmed, and a faulty last one stops them all") {
  CHECK_THAT(run(R"(start epson-tm-t88v tcp
echo '[{"n": 1}, {}]' >bad.json; fails platen print t.xml -d bad.json --to $link | tail -1
platen print t.xml -d t.csv --to $link; same_paper t.xml -d t.csv -t epson-tm-t88v)"),
             contains("exit 1\nepson-tm-t88v: printed 70 records"));
}

TEST_CASE("trouble gives exit code 3 and says how far the job got") {
  const std::pair<std::string, std::string> cases[] = {
      {"--paper-out", "the printer is out of paper; nothing of the job was sent"},
      {"--cover-open", "the printer's cover is open; nothing of the job was sent"},
      {"--paper-out-after 1500", "confirmed printing up to record"},
      {"--drop-after 1500", "the link to the printer was lost"},
      {"--buffer 500 --rate 1", "timed out"},
  };
  for (const std::string port : {"tcp ", "pty "}) {
    for (const auto& [fault, message] : cases) {
      CAPTURE(port, fault);
      const std::string timeouts = message == "timed out" ? "--timeout 0.3 --reply-timeout 0.2" : "";
      CHECK_THAT(run(fmt::format(
                     "start epson-tm-t88v {}{}\nfails platen print t.xml -d t.csv -t epson-tm-t88v --to \"$link\" {}",
                     port, fault, timeouts)),
                 contains(message) && contains("exit 3"));
    }
  }
}

TEST_CASE("the range that sends the rest keeps to the records that were asked for") {
  CHECK_THAT(run(R"(start epson-tm-t88v tcp --paper-out-after 1500
fails platen print t.xml -d t.csv --records 2-65,69 -t epson-tm-t88v --to $link)"),
             contains("confirmed printing up to record") && contains("-65,69 sends all that is not confirmed"));
}

TEST_CASE("bytes that the printer took before it dropped the link are never called unsent") {
  CHECK_THAT(run(R"(start epson-tm-t88v tcp --drop-after 3000; fails platen print "${cafe[@]}" --to $link)"),
             contains("bytes were sent") && contains("exit 3"));
}

TEST_CASE("a signal stops a job under way, and the printer is left between commands") {
  const std::string output = run(R"(start generic-58 tcp --buffer 4000 --rate 200000
{ echo n; seq 3000; } >long.csv
platen print t.xml -d long.csv -t generic-58 --to $link 2>said & sender=$!
until ls -l /proc/$sender/fd | grep socket >/dev/null; do sleep 0.01; done
sleep 0.5; kill $sender; wait $sender || echo "exit $?"; read -r picture <&4; cat said notes)");
  CHECK_THAT(output,
             contains("exit 3") && contains("interrupted; ") && contains("- sends the rest") && !contains("warning"));
}

TEST_CASE("a profile in the user's folder is listed, and identified in place of its parent") {
  CHECK_THAT(run(R"(mkdir mine; printf 'format = 1\ninherits = "epson-tm-t88v"\nwidth_dots = 360\n' >mine/till.toml
platen targets --profile-dir mine | grep ^till; start mine/till.toml tcp
platen print t.xml --set n=1 --to $link --profile-dir mine; same_paper t.xml --set n=1 -t mine/till.toml)"),
             contains("till ") && contains("till: printed"));
}

TEST_CASE("a picture is not sent as printer bytes") {
  CHECK_THAT(run("touch lp0; fails platen print $corpus/logo.png -t generic-58 --to ./lp0; test ! -s lp0"),
             contains("this is a picture") && contains("exit 1"));
}

TEST_CASE("a silent printer is not guessed at, but prints when it is named") {
  CHECK_THAT(run(R"(start epson-tm-t88v tcp --silent; to=(--to $link --reply-timeout 0.1 --timeout 2)
fails platen probe --json "${to[@]}"; fails platen print "${cafe[@]}" "${to[@]}" | tail -1
platen print "${cafe[@]}" "${to[@]}" -t epson-tm-t88v; same_paper "${cafe[@]}" -t epson-tm-t88v)"),
             contains("\"target\": null") && contains("exit 3\nexit 3\nepson-tm-t88v: sent"));
}

TEST_CASE("a printer is asked in the language given, and silence hints at the flag") {
  CHECK_THAT(run(R"(start epson-tm-t88v tcp; platen probe --to $link --language escpos --reply-timeout 5 | grep ^target
fails platen probe --to $link --language morse | tail -1; fails platen print t.xml --to $link --language morse | tail -1)"),
             contains("epson-tm-t88v\nexit 2\nexit 2"));
  CHECK_THAT(run("start epson-tm-t88v tcp --silent; fails platen probe --to $link --reply-timeout 0.05 --timeout 1"),
             contains("asked in escpos alone; --language NAME") &&
                 contains("name its model with -t; 'platen targets escpos'"));
}

TEST_CASE("a saved profile builds offline what print sends") {
  CHECK_THAT(run(R"(start custom-tg2460 tcp --no-cutter
platen probe --to $link --json --save till.toml; cat till.toml
platen build "${cafe[@]}" -t till.toml -o cafe.bin; platen print cafe.bin --to $link
same_paper "${cafe[@]}" -t till.toml)"),
             contains("\"target\": \"custom-tg2460\"") && contains("\"bytes\": \"6D\"") &&
                 contains("cutter.fitted = { value = false"));
}

TEST_CASE("the labels in the printer are checked against the template") {
  for (const std::string target : {"", " -t citizen-cbm-1000-label"}) {
    CHECK_THAT(
        run("start citizen-cbm-1000-label tcp --label 48,3\nfails platen print \"${labels[@]}\" --to $link" + target),
        contains("shelf-label.xml:2:") && contains("is 30 mm long, but those in the printer are 48 mm") &&
            contains("; --any-label prints it") && contains("exit 1"));
  }
  CHECK_THAT(run(R"(start citizen-cbm-1000-label pty --label 30,19 --noise --split-replies
platen print "${labels[@]}" --to "$link" 2>&1; same_paper "${labels[@]}" -t citizen-cbm-1000-label)"),
             contains("the printer measures 19 mm") && contains("citizen-cbm-1000-label: sent"));
}

TEST_CASE("finished bytes go to a one-way device as they are, after a warning") {
  CHECK_THAT(run(R"(printf '\x1b@\x1dv0\0\1\0\1\0\xff' >x.bin; touch lp0
platen print x.bin -t custom-tg2460 --to ./lp0 2>&1; cmp x.bin lp0
fails platen print x.bin --to ./lp0; fails platen print x.bin --to lp0)"),
             contains("x.bin: warning: byte 2, GS v 0") && contains("name its model with -t\nexit 3") &&
                 contains("/dev/usb/lp0\nexit 2"));
}

}  // namespace
}  // namespace platen::test
