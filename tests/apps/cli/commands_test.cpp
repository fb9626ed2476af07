#include "tests/support/catch.h"
#include "tests/support/process.h"

using platen::test::contains;
using platen::test::Shell;

namespace {

const std::string kGrocery = " $SOURCE/examples/grocery.xml -d $SOURCE/examples/grocery.json ";

}  // namespace

TEST_CASE("one command builds the grocery receipt for every model") {
  const Shell shell;
  shell.output("platen build" + kGrocery + "-t every -o 'out/{target}.bin'");
  CHECK(shell.output("ls out | sed 's/.bin$//' | LC_ALL=C sort") ==
        shell.output("platen targets | tail -n +2 | cut -d' ' -f1"));
  CHECK(shell.read("out/epson-tm-t20iii.bin").starts_with("\x1B@"));
  CHECK(shell.read("out/generic-80.bin").size() <= 48'000);
}

TEST_CASE("the decoded paper is the preview") {
  const Shell shell;
  shell.output("platen build" + kGrocery +
               "-t citizen-cbm-1000 -o - | platen decode - -t citizen-cbm-1000 -o paper.pbm\n"
               "platen preview" +
               kGrocery + "-t citizen-cbm-1000 -o page.pbm");
  CHECK(shell.read("page.pbm").starts_with("P4\n576 "));
  CHECK((shell.read("paper.pbm") == shell.read("page.pbm")));
}

TEST_CASE("OCR reads the grocery receipt's sums from its picture") {
  const Shell shell;
  const std::string model = GENERATE("generic-58", "generic-80");
  const std::string text = shell.output("platen preview" + kGrocery + "-t " + model +
                                        " -o page.png\n"
                                        "OMP_THREAD_LIMIT=1 tesseract page.png - --psm 6");
  for (const char* words : {"FIELD MARKET", "Sourdough loaf", "178.76", "14.75", "$193.51"})
    CHECK_THAT(text, contains(words));
}

TEST_CASE("the text preview keeps the columns") {
  const std::string text = Shell().output("platen preview" + kGrocery + "-t generic-58 -o - --format txt");
  CHECK_THAT(text, contains("\nSubtotal                  178.76\nTax 8.25%                  14.75\n"));
}

TEST_CASE("faulty input gives a located error and exit code 1, and leaves the old file whole") {
  const Shell shell;
  shell.write("good.xml", "<receipt>\n  <text>{{ price }}</text>\n</receipt>");
  shell.write("bad.xml", "<receipt>\n  <text>a</txet>\n</receipt>");
  shell.write("logo.xml", "<receipt>\n  <image src='no.png'/>\n</receipt>");
  shell.write("good.json", R"({"prize": 1})");
  shell.write("bad.json", "{\n  \"price\": ,\n}");
  shell.write("out.bin", "old");
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"bad.xml", "bad.xml:2:"},
      {"good.xml -d bad.json", "bad.json:2:12: error:"},
      {"good.xml -d good.json", "good.xml:2:12: error:"},
      {"good.xml -d good.json", "did you mean 'prize'?"},
      {"logo.xml", "logo.xml:2:"},
      {"none.xml", "none.xml: error: cannot read this template: No such file or directory"},
      {"good.xml -d none.json", "none.json: error: cannot read this data file"},
      {"good.xml --set price=1 --records 2", "there is no record 2: the data has 1"},
  }));
  const auto finished = shell.run("platen build " + arguments + " -t generic-80 -o out.bin");
  CHECK(finished.exit_code == 1);
  CHECK_THAT(finished.err, contains(message));
  CHECK(shell.read("out.bin") == "old");
  CHECK(shell.output("find . -name '.platen*'").empty());
}

TEST_CASE("an unknown model suggests the nearest") {
  const auto finished = Shell().run("platen check" + kGrocery + "-t epson-tm-t20ii1");
  CHECK(finished.exit_code == 1);
  CHECK_THAT(finished.err, contains("did you mean 'epson-tm-t20ii"));
}

TEST_CASE("wrong usage gives exit code 2 and says what to do") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"", "a command is needed"},
      {"biuld", "did you mean 'build'?"},
      {"build a.xml -o a.bin", "--target is required"},
      {"build a.xml -t all -o a.bin", "several models need {target}"},
      {"build a.xml -t generic-58 -o a.bin --records 9-3", "--records takes numbers"},
      {"preview a.xml -t generic-58 -o a.gif", "must end in .png, .pbm or .txt"},
  }));
  const auto finished = Shell().run("platen " + arguments);
  CHECK(finished.exit_code == 2);
  CHECK_THAT(finished.err, contains(message));
  CHECK(finished.out.empty());
}

TEST_CASE("the database is listed as JSON") {
  CHECK(Shell().output("platen targets --json | python3 -c \"import json, sys\n"
                       "print({m['id']: m['width_dots'] for m in json.load(sys.stdin)}['custom-tg2460'])\"") ==
        "448\n");
}

TEST_CASE("each ready template, copied by 'new', compiles without a warning for every model") {
  const Shell shell;
  const auto finished = shell.run(R"(set -e
    for name in $(platen new | cut -d' ' -f1); do
      platen new $name -o $name >/dev/null 2>&1
      for mode in "" --native; do platen check $name/$name.xml -d $(ls $name/$name.* | grep -v xml$) -t all $mode; done
      echo $name
    done | wc -l)");
  CHECK(finished.err.empty());
  CHECK(finished.out == "15\n");
}

TEST_CASE("'new' overwrites nothing") {
  const Shell shell;
  shell.write("retail.json", "mine");
  CHECK(shell.run("platen new retail").exit_code == 1);
  CHECK(shell.output("ls") == "retail.json\n");
  CHECK(shell.read("retail.json") == "mine");
}

TEST_CASE("a CSV file gives a file for each record, named by its number or a field") {
  const Shell shell;
  shell.write("store.json", R"({"town": "Ulm"})");
  shell.write("tag.xml", "<receipt><text>{{ name }} {{ store.town }} {{ note }}</text></receipt>");
  shell.write("tags.csv", "name\nRye\n../Oat\nSpelt\nRye\n");
  const std::string preview =
      "platen preview tag.xml -d tags.csv -t generic-58 --with store=store.json --set note=new ";
  shell.output(preview + "--records 2-3 -o 'out/{n:03}-{name}.txt'");
  CHECK(shell.output("ls out") == "002-_.._Oat.txt\n003-Spelt.txt\n");
  CHECK(shell.read("out/003-Spelt.txt") == "Spelt Ulm new\n");
  CHECK_THAT(shell.run(preview + "-o 'out/{name}.txt'").err,
             contains("records 1 and 4 would both be written to this file"));
}

TEST_CASE("calibration prints its page, asks what is not given, and writes a profile that shrinks the program") {
  const Shell shell;
  shell.output(R"sh(exec 3< <(platen emulate -t generic-80 --listen 127.0.0.1:0 --out jobs --jobs 1 2>/dev/null)
    read -r link <&3
    printf 'y\nperhaps\ny\ny\ny\nn\n14\n' | platen calibrate --to $link --width 576 --bar 40 --cutter yes -o till.toml
    read -r picture <&3; test -s $picture)sh");
  CHECK(shell.output("platen build" + kGrocery + "-t till.toml -o -").size() < 6'500);
  CHECK_THAT(shell.read("till.report.txt"), contains("\ntiles        yes ") && contains("\nplain-tiles  -  "));
  shell.output(
      "platen calibrate --no-print --width 384 --bar 40 --feeds no --cutter no --edge 14 --plain-tiles yes --store 95 "
      "-o plain.toml 2>&1");
  CHECK(shell.output("platen build" + kGrocery + "-t plain.toml -o -").size() < 9'000);
  const auto unanswered = shell.run("platen calibrate --no-print --width 384");
  CHECK(unanswered.exit_code == 2);
  CHECK_THAT(unanswered.err, contains("--bar gives it"));
}

TEST_CASE("an EAN-13 from the data that has lost its leading zero gives a warning") {
  const platen::test::Shell shell;
  shell.write("t.xml", "<receipt><barcode type='ean13'>{{ ean }}</barcode></receipt>");
  // 036000291452 is a whole UPC-A, and so is 200000000011, which is a shop's own code.
  const std::string check = "platen check t.xml -t generic-58 --set ean=";
  CHECK_THAT(shell.run(check + "036000291452").err, contains("may have lost a leading zero"));
  for (const char* code : {"0036000291452", "036000291453", "200000000011"}) CHECK(shell.run(check + code).err.empty());
}
