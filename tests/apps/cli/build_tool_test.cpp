#include "tests/support/catch.h"
#include "tests/support/process.h"

using platen::test::contains;
using platen::test::Shell;

namespace {

const std::string kGroceryJob =
    "platen build $SOURCE/examples/grocery.xml -d $SOURCE/examples/grocery.json -t epson-tm-t88v ";

}  // namespace

TEST_CASE("the bytes are the same under any locale, time zone, folder and thread count") {
  const Shell shell;
  shell.write("t.xml",
              "<receipt locale='de-DE'><text>{{ t | date('EEEE d MMMM y, HH:mm') }} {{ n | money }} {{ 'i' | upper "
              "}}</text></receipt>");
  CHECK(shell.output(R"sh(
    for n in $(seq 200); do echo "{\"t\": 17000${n}0, \"n\": $n.5}"; done > d.jsonl
    mkdir below
    { LC_ALL=C TZ=UTC platen build t.xml -d d.jsonl -t epson-tm-t88v -j1 -o - | sha256sum
      LC_ALL=tr_TR.UTF-8 LANG=ar_EG TZ=Asia/Kathmandu platen build t.xml -d d.jsonl -t epson-tm-t88v -j3 -o - | sha256sum
      cd below; LC_ALL=ja_JP TZ=America/Lima platen build ../t.xml -d - -t epson-tm-t88v -o - <../d.jsonl | sha256sum
    } 2>/dev/null | uniq | wc -l)sh") == "1\n");
}

TEST_CASE("the manifest's digests are those that sha256sum gives") {
  const std::string checked = Shell().output(R"sh(
    platen build $SOURCE/examples/coupon.xml -d $SOURCE/examples/coupon.json -t generic-58,generic-80 -o '{target}.bin' --manifest m.json
    python3 -c "
import json, os
m = json.load(open('m.json'))
assert m['targets'] == ['generic-58', 'generic-80'] and m['fonts'][0]['built_in']
for f in m['inputs'] + m['outputs']:
    assert f['size'] == os.path.getsize(f['path'])
    print(f['sha256'], '', f['path'])" | sha256sum -c | sed 's|.*/||')sh");
  CHECK(checked == "coupon.json: OK\ncoupon.xml: OK\nlogo.png: OK\ngeneric-58.bin: OK\ngeneric-80.bin: OK\n");
}

TEST_CASE("Make and Ninja follow a depfile with awkward names") {
  const Shell shell;
  shell.write("t.xml", "<receipt><include src='my parts/#1 $a: b.xml'/></receipt>");
  shell.write("my parts/#1 $a: b.xml", "<part><text>a</text></part>");
  const std::string command = "platen build t.xml -t generic-58 -o out.bin --depfile out.d && echo built";
  shell.write("Makefile", "out.bin:\n\t@" + command + "\n-include out.d\n");
  shell.write("build.ninja",
              "rule r\n  command = " + command + "\n  description = r\n  depfile = out.d\nbuild out.bin: r\n");
  const std::string count = std::string(GENERATE("make", "ninja")) + " | { grep -c '^built' || true; }; ";
  CHECK(shell.output(count + count + "sleep 0.05; touch my*/*; " + count + count) == "1\n0\n1\n0\n");
}

TEST_CASE("Make follows names that hold its own signs") {
  const Shell shell;
  const std::string name = GENERATE("a=b.xml", "a;b.xml", "a|b.xml");
  shell.write("t.xml", "<receipt><include src='" + name + "'/></receipt>");
  shell.write(name, "<part><text>a</text></part>");
  shell.write("Makefile",
              "out.bin:\n\t@platen build t.xml -t generic-58 -o $@ --depfile out.d; echo built\n-include out.d\n");
  CHECK(shell.output("make -s; make -s; sleep 0.05; touch a*; make -s; make -s") == "built\nbuilt\n");
}

TEST_CASE("the manifest holds the flags that change how data is read") {
  const Shell shell;
  shell.write("t.xml", "<receipt><text for='item in items'>{{ item.price | number }}</text></receipt>");
  shell.write("items.csv", "name;price\nTV;1.299\n");
  const std::string flags = " t.xml --with items=items.csv --decimal comma -t generic-58 -o ";
  CHECK(shell.output("platen preview" + flags + "- --format txt") == "1,299\n");
  CHECK_THAT(shell.output("platen build" + flags + "x.bin --manifest -"),
             contains(R"("decimal": "comma")") && contains(R"("items": "items.csv")"));
  for (const char* flag : {"--decimal x", "--delimiter xy", "--encoding none"})
    CHECK(shell.run(std::string("platen check t.xml ") + flag).exit_code == 2);
}

TEST_CASE("hex and Base64 decode to the binary") {
  const Shell shell;
  shell.output(kGroceryJob + "-o x.bin; " + kGroceryJob + "-o - --format base64 | base64 -d >64.bin; " + kGroceryJob +
               "-o - --format hex | tr a-f A-F | basenc -d --base16 >16.bin");
  CHECK((shell.read("64.bin") == shell.read("x.bin")));
  CHECK((shell.read("16.bin") == shell.read("x.bin")));
}

TEST_CASE("the C headers of two models cannot hide each other") {
  const Shell shell;
  shell.output(
      "platen build $SOURCE/examples/coupon.xml -d $SOURCE/examples/coupon.json -t generic-58,generic-80 --format c -o "
      "'{target}/c.h'");
  shell.write("twice.c", "#include \"generic-58/c.h\"\n#include \"generic-58/c.h\"\n");
  shell.write("both.c", "#include \"generic-58/c.h\"\n#include \"generic-80/c.h\"\n");
  CHECK(shell.run("cc -fsyntax-only twice.c").exit_code == 0);
  CHECK_THAT(shell.run("cc -fsyntax-only both.c").err, contains("redefinition"));
}

TEST_CASE("a byte limit and denied warnings fail the build and write nothing") {
  const Shell shell;
  const auto large = shell.run(kGroceryJob + "-o x.bin --max-bytes 1000");
  CHECK(large.exit_code == 1);
  CHECK_THAT(large.err, contains("over the --max-bytes of 1000"));
  shell.write("t.xml", "<receipt><text>a</text>\n<beep/></receipt>");
  const auto denied = shell.run("platen build t.xml -t generic-58 -o x.bin --deny-warnings --diagnostics json");
  CHECK(denied.exit_code == 1);
  CHECK(denied.err.starts_with(R"({"severity":"error","file":"t.xml","line":2,"column":1,)"));
  CHECK_FALSE(shell.has("x.bin"));
  CHECK(shell.run("platen build t.xml -t generic-58 -o x.bin").exit_code == 0);
}

TEST_CASE("a faulty record is named by its line, and going on builds the rest") {
  const Shell shell;
  shell.write("t.xml", "<receipt><text>{{ price | money }}</text></receipt>");
  shell.write("d.csv", "name,price\nA,1\nB,free\nC,3\n");
  const auto finished = shell.run("platen build t.xml -d d.csv -t generic-58 -o 'out/{n}.bin' --keep-going");
  CHECK(finished.exit_code == 1);
  CHECK_THAT(finished.err, contains("in record 2 (d.csv:3)"));
  CHECK(shell.output("ls out") == "1.bin\n3.bin\n");
  CHECK_THAT(shell.run("platen build t.xml -d d.csv -t generic-58 -o - >sent").err,
             contains("the last record sent was record 1"));
}

TEST_CASE("going on passes a record whose file cannot be written, and says when the rest cannot be read") {
  const Shell shell;
  shell.write("t.xml", "<receipt><text>{{ name }}</text></receipt>");
  shell.write("d.csv", "name\nA\nA\nC\n");
  CHECK(shell.run("platen build t.xml -d d.csv -t generic-58 -o 'out/{name}' --keep-going").exit_code == 1);
  CHECK(shell.output("ls out") == "A\nC\n");
  shell.write("d.json", "[{\"name\": \"12\" pizza\"},\n{\"name\": \"B\"}]");
  CHECK_THAT(shell.run("platen check t.xml -d d.json -t generic-58 --keep-going").err,
             contains("the rest of the JSON array is not read"));
}

TEST_CASE("colour shows on a terminal only, and not with NO_COLOR") {
  const Shell shell;
  const std::string on_terminal = R"sh(python3 -c "import pty; pty.spawn(['platen', 'check', 'none.xml'])")sh";
  CHECK_THAT(shell.output("TERM=xterm NO_COLOR= " + on_terminal), contains("\x1b[1;31merror"));
  CHECK_THAT(shell.output("TERM=xterm NO_COLOR=1 " + on_terminal), !contains("\x1b"));
  CHECK_THAT(shell.run("TERM=xterm platen check none.xml").err, !contains("\x1b"));
}

TEST_CASE("without system fonts, a character that needs one is an error") {
  const auto finished =
      Shell().run("echo '<receipt><text>茶</text></receipt>' | platen check - -t generic-58 --no-system-fonts");
  CHECK(finished.exit_code == 1);
  CHECK_THAT(finished.err, contains("U+8336"));
}

TEST_CASE("bash completes commands, flags and models") {
  CHECK(Shell().output(R"sh(source <(platen generate bash)
    try() { COMP_WORDS=(platen "$@"); COMP_CWORD=$#; _platen; echo "${COMPREPLY[@]}"; }
    try bu; try build --dep; try build -t custom-tg1; try new ret)sh") == "build\n--depfile\ncustom-tg1260\nretail\n");
}

TEST_CASE("a full disk, a closed pipe and an interrupt leave no half-written file") {
  const Shell shell;
  shell.write("x.bin", "old");
  CHECK(shell.run("ulimit -f 2; " + kGroceryJob + "-o x.bin").exit_code == 1);
  CHECK(shell.run(kGroceryJob + "-o /dev/full").exit_code == 1);
  const std::string endless =
      "echo '<receipt><text>a</text></receipt>' >t.xml; yes {} | platen build t.xml -d - -t generic-58 ";
  CHECK(shell.run(endless + "-o - | head -c1; exit ${PIPESTATUS[1]}").exit_code == 1);
  CHECK(shell.run(endless + "-o x.bin & until ls .platen* 2>/dev/null; do sleep 0.01; done; kill $!; wait $!")
            .exit_code == 143);
  CHECK(shell.read("x.bin") == "old");
  CHECK(shell.output("ls -A") == "t.xml\nx.bin\n");
}
