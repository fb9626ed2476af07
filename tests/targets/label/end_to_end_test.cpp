// The label languages as a user meets them: through the program, and its own virtual printers.

#include <sstream>

#include "tests/support/catch.h"
#include "tests/targets/label/emulated.h"

namespace platen::test {
namespace {

TEST_CASE("labels reach a noisy printer whole, from a template or from a finished file") {
  const std::string model = GENERATE("tsc-te200", "zebra-lp2844");
  const std::string port = GENERATE("--listen 127.0.0.1:0", "--pty");
  const std::string notes = run_on(model, "start " + port + R"sh( --jobs 2 --noise
ship build --records 1-3 -o job
ship preview --records 1-3 -o want.pbm
ship print --records 1-3 --to $link >/dev/null 2>said
until [[ -e out/job-0001.pbm ]]; do sleep 0.05; kill -0 $pid; done
platen print job -t $model --to $link >/dev/null 2>>said
finish; cmp want.pbm out/job-0001.pbm; cmp want.pbm out/job-0002.pbm; cat notes; grep warning said || true)sh");
  CAPTURE(model, port, notes);
  CHECK(notes.empty());
}

TEST_CASE("a TSPL or EPL2 printer that cannot print says why") {
  const std::string model = GENERATE("tsc-te200", "zebra-lp2844");
  const auto told = [&](const std::string& flag) {
    return run_on(model, "start --listen 127.0.0.1:0 " + flag + R"sh(
ship print --records 1 --to $link 2>&1 || echo "exit $?")sh");
  };
  CHECK_THAT(told("--paper-out"), contains("out of paper") && contains("exit 3"));
  CHECK_THAT(told("--cover-open"), contains("cover is open") && contains("exit 3"));
}

TEST_CASE("a printer that is asked in TSPL is known, and printed on without -t") {
  CHECK_THAT(run_on("tsc-ttp-244-pro", R"sh(start --listen 127.0.0.1:0 --jobs 1 --noise --split-replies
platen probe --to $link --language tspl
platen print $labels/shipping.xml -d $labels/addresses.jsonl --records 1 --language tspl --to $link
finish; ship preview --records 1 -o want.pbm; cmp want.pbm out/job-0001.pbm)sh"),
             contains("tsc-ttp-244-pro"));
}

TEST_CASE("ten thousand copies are one label and a count, unless they differ") {
  const std::string model = GENERATE("zebra-zd421", "tsc-te200", "generic-epl2");
  std::istringstream sizes(run_on(model, R"sh(
label() { echo "<label width='4in' height='6in' copies='$1'><text>$2</text></label>" >l.xml; }
label 1 A; platen build l.xml -t $model -o - | wc -c
label 10000 A; platen build l.xml -t $model -o - | wc -c
label 3 '{{ copy.index }}'; platen build l.xml -t $model -o job; platen preview l.xml -t $model -o want.pbm
platen decode job -t $model -o got.pbm >/dev/null; cmp want.pbm got.pbm)sh"));
  int one = 0;
  int many = 0;
  REQUIRE((sizes >> one >> many));
  CHECK(many > one);
  CHECK(many <= one + 8);
}

TEST_CASE("a receipt decodes to its preview on continuous stock, and is refused on labels") {
  const std::string model = GENERATE("generic-zpl", "tsc-te300", "generic-tspl", "generic-epl2");
  CHECK_THAT(run_on(model, R"sh(
cafe() { platen "$1" $labels/../cafe.xml -d $labels/../cafe.json -t $model "${@:2}"; }
cafe build --sensing continuous --finish cut -o job; cafe preview -o want.pbm
platen decode job -t $model -o got.pbm >/dev/null; cmp want.pbm got.pbm
cafe check --sensing gap 2>&1 || true)sh"),
             contains("needs continuous stock"));
}

TEST_CASE("an option that the model lacks is an error that says what it takes") {
  CHECK_THAT(run_on("tsc-te200", "ship check --darkness 16 2>&1 || true"),
             contains("the darkness of tsc-te200 can be 0 to 15, not 16"));
  CHECK_THAT(run_on("zebra-zq520", "ship check --finish cut 2>&1 || true"),
             contains("the finish of zebra-zq520 can be tear, not cut"));
}

TEST_CASE("body text and a barcode's modules are as large on paper at 300 dpi as at 203") {
  const auto ink_mm = [](const std::string& model, const std::string& block, double dots_per_mm) {
    return std::stoi(run_on(model, "echo '<label width=\"90mm\" height=\"30mm\">" + block + R"sh(</label>' >l.xml
platen preview l.xml -t $model -o l.pbm
python3 -c '
_, size, data = open("l.pbm", "rb").read().split(b"\n", 2)
step = (int(size.split()[0]) + 7) // 8
ink = 0
for at in range(0, len(data), step): ink |= int.from_bytes(data[at:at + step], "big")
print(len(f"{ink:b}".strip("0")))')sh")) /
           dots_per_mm;
  };
  const std::string block =
      GENERATE("<text>HHHHHHHHHHHHHHHHHHHHHHHHHHHHHH</text>", "<barcode type=\"ean13\">200000000012</barcode>");
  const double coarse = ink_mm("tsc-te200", block, 8);
  // A cell or a module is whole dots: 18 for 17.7, and 4 for 4.4.
  CHECK(std::abs(ink_mm("tsc-te300", block, 300 / 25.4) / coarse - 1) <= (block.starts_with("<text") ? 0.03 : 0.11));
}

TEST_CASE("the ready labels keep their size wherever it fits") {
  CHECK(run_on("tsc-te200", R"sh(for name in shipping-label food-label; do
  platen new $name -o $name >/dev/null 2>&1
  platen build $name/$name.xml -d $(ls $name/$name.* | grep -v xml$) -t $model -o - | grep -a '^SIZE'
done)sh") == "SIZE 101.6 mm,152.4 mm\r\nSIZE 58 mm,60 mm\r\n");
}

}  // namespace
}  // namespace platen::test
