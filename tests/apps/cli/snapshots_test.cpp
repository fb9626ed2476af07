#include "tests/support/catch.h"
#include "tests/support/process.h"

using platen::test::contains;
using platen::test::Finished;
using platen::test::Shell;

namespace {

const std::string kTest = "platen test shop -t epson-tm-t20iii ";

/// A folder with one template, whose snapshot is stored. Its ink is a block of `w` x 8 dots, under 8 blank rows.
struct Shop : Shell {
  Shop() {
    write("shop/bar.xml", "<receipt><include src='parts/bar.xml'/><drawer pin='{{ pin }}'/></receipt>");
    write("shop/parts/bar.xml", "<part><space height='8'/><box width='{{ w }}' height='8' invert='true'/></part>");
    write("shop/bar.json", R"({"w": 40, "pin": 2})");
    output(kTest + "--update");
  }
};

/// Reads a PNG file of indexed colours with Python's zlib, and prints "RRGGBB:count" for each colour but white.
const std::string kCountColours = R"sh(colours() { python3 - "$1" <<'END'
import collections, struct, sys, zlib
data, at, chunks = open(sys.argv[1], 'rb').read(), 8, {}
while at < len(data):
    size, = struct.unpack('>I', data[at:at + 4])
    chunks[data[at + 4:at + 8]] = data[at + 8:at + 8 + size]
    at += size + 12
width, height, depth = struct.unpack('>IIB', chunks[b'IHDR'][:9])
rows, stride = zlib.decompress(chunks[b'IDAT']), (width * depth + 7) // 8 + 1
index = lambda x, y: rows[y * stride + 1 + x * depth // 8] >> (8 - depth - x * depth % 8) & (1 << depth) - 1
seen = collections.Counter(chunks[b'PLTE'][3 * index(x, y):][:3].hex() for y in range(height) for x in range(width))
print(*(f'{colour}:{count}' for colour, count in sorted(seen.items()) if colour != 'ffffff'))
END
}
)sh";

}  // namespace

TEST_CASE("test: without snapshots it fails and stores none, and after --update it passes") {
  const Shell shell;
  shell.write("shop/a.xml", "<receipt><text>a</text></receipt>");
  shell.write("shop/pom.xml", "<project/>");
  const Finished first = shell.run(kTest);
  CHECK(first.exit_code == 1);
  CHECK_THAT(first.out, contains("new      a/epson-tm-t20iii\n1 new;"));
  CHECK_FALSE(shell.has("shop/snapshots"));
  CHECK_THAT(shell.output(kTest + "--update >/dev/null; " + kTest), contains("1 same;"));
  CHECK_FALSE(shell.has("shop/snapshot-report/a"));
}

TEST_CASE("test: changed paper is counted and drawn") {
  const Shop shop;
  const std::string stored = shop.read("shop/snapshots/bar/epson-tm-t20iii.png");
  shop.write("shop/bar.json", R"({"w": 43, "pin": 2})");
  const Finished wider = shop.run(kTest);
  CHECK(wider.exit_code == 1);
  CHECK_THAT(wider.out, contains("paper: 24 dots differ, from row 8\n"));
  const std::string pictures = "shop/snapshot-report/bar/epson-tm-t20iii.";
  CHECK(shop.read(pictures + "before.png") == stored);
  CHECK(shop.read(pictures + "after.png") ==
        shop.output("platen preview shop/bar.xml -d shop/bar.json -t epson-tm-t20iii -o -"));
  CHECK(shop.output(kCountColours + "colours " + pictures + "difference.png") == "0055ff:24 c4c4c4:320\n");
  shop.write("shop/bar.json", R"({"w": 39, "pin": 2})");
  CHECK(shop.run(kTest).exit_code == 1);
  CHECK(shop.output(kCountColours + "colours " + pictures + "difference.png") == "c4c4c4:312 e00000:8\n");
  CHECK(shop.read("shop/snapshots/bar/epson-tm-t20iii.png") == stored);
}

TEST_CASE("test: an action or a size that changes alone is a change") {
  const Shop shop;
  const bool action = GENERATE(true, false);
  shop.output(action ? "sed -i s/2/5/ shop/bar.json" : R"(sed -i 's/"bytes": /&1/' shop/snapshots/bar/*.json)");
  const Finished run = shop.run(kTest);
  CHECK(run.exit_code == 1);
  CHECK_THAT(run.out, contains(action ? "'drawer pin 2, 100 ms at row 16' is now 'drawer pin 5," : "size: 1"));
  CHECK_THAT(run.out, !contains("paper:") && !contains(action ? "size:" : "actions:"));
}

TEST_CASE("test: snapshots that were saved again by other tools still match") {
  const Shop shop;
  // A byte order mark and CRLF; and the same pixels in a file of other bytes.
  CHECK_THAT(shop.output(R"(sed -i -e '1s/^/\xEF\xBB\xBF/' -e 's/$/\r/' shop/snapshots/bar/*.json
                            echo >> shop/snapshots/bar/epson-tm-t20iii.png; )" +
                         kTest),
             contains("1 same;"));
}

TEST_CASE("test: each sample and each way of printing has its own snapshot, and one that is gone is a change") {
  const Shop shop;
  shop.write("shop/bar.csv", "w,pin\n10,2\n");
  shop.write("shop/bar.samples/wide.json", R"({"w": 300, "pin": 2})");
  shop.output(kTest + "--update; " + kTest + "--update --safe; rm shop/bar.csv");
  const Finished gone = shop.run(kTest);
  CHECK(gone.exit_code == 1);
  CHECK_THAT(gone.out, contains("gone     bar/csv.epson-tm-t20iii\n2 same, 1 gone;"));
  CHECK(shop.output(kTest + "--update >/dev/null; cd shop/snapshots/bar; LC_ALL=C ls *.json") ==
        "csv.epson-tm-t20iii.safe.json\nepson-tm-t20iii.json\nepson-tm-t20iii.safe.json\n"
        "wide.json.epson-tm-t20iii.json\nwide.json.epson-tm-t20iii.safe.json\n");
}

TEST_CASE("test: a fault fails even --update, is named, and costs no snapshot") {
  const Shop shop;
  const auto [file, text, message] = GENERATE(table<std::string, std::string, std::string>({
      {"bar.xml", "<receipt><text></receipt>", "shop/bar.xml:1:"},
      {"bar.json", R"({"pin": 2})", "shop/parts/bar.xml:1:"},
      {"snapshots/bar/epson-tm-t20iii.json", "{\n<<<<<<< HEAD", "t20iii.json:2:1: error: this snapshot is damaged"},
      {"snapshots/bar/epson-tm-t20iii.json", R"({"format": 2})", "has format 2"},
      {"snapshots/bar/epson-tm-t20iii.json", R"({"format": 1, "printer": 3})",
       "\"printer\" is missing or of the wrong"},
      {"snapshots/bar/epson-tm-t20iii.png", "version 1 of a pointer file", "t20iii.png"},
  }));
  shop.write("shop/" + file, text);
  const std::string stored = shop.output("cat shop/snapshots/bar/*");
  const Finished run = shop.run(kTest + "--update");
  CHECK(run.exit_code == 1);
  CHECK_THAT(run.err, contains(message));
  CHECK_THAT(run.out, contains("1 faulty;"));
  CHECK(shop.output("cat shop/snapshots/bar/*") == stored);
}

TEST_CASE("test: text stays text in the report, which replaces no other page") {
  const Shell shell;
  shell.write("shop/<i>.xml", "<receipt><text>{{ t }}</text></receipt>");
  shell.output(kTest + "--update --set t=a");
  CHECK(shell.run(kTest + "--set 't=<script>&'").exit_code == 1);
  const std::string page = shell.read("shop/snapshot-report/index.html");
  CHECK_THAT(page, contains("<del>text     |a</del><ins>text     |&lt;script&gt;&amp;</ins>") && !contains("<i>"));
  shell.write("site/index.html", "mine");
  CHECK(shell.run(kTest + "--set t=a --report site").exit_code == 1);
  CHECK(shell.read("site/index.html") == "mine");
}

TEST_CASE("an outline lists symbols, pictures and actions among the lines") {
  const Shell shell;
  shell.write("t.xml", R"(<receipt cut="full"><text>cut full</text><qr>{{ q }}</qr><cut/>
    <image src="logo.png" width="80" height="40"/><barcode type="ean13">400638133393</barcode><drawer pin="5"/></receipt>)");
  shell.write("d.json", R"({"q": "a\n\"b\""})");
  const std::string outline =
      shell.output("platen preview t.xml -d d.json -I $SOURCE/examples -t epson-tm-t20iii --format outline -o -");
  CHECK_THAT(outline, Catch::Matchers::Matches(R"(text     \|cut full
symbol   QR code "a\\n\\"b\\""
cut      partial
picture  \d+ x \d+ dots
symbol   EAN-13 "4006381333931"
(text .*
)*drawer   pin 5, 100 ms
cut      partial
)"));
  // The TM-T20III can only cut partially, and the TM-T88V only right through.
  CHECK_THAT(shell.output("platen preview t.xml -d d.json -I $SOURCE/examples -t epson-tm-t88v --format outline -o -"),
             Catch::Matchers::EndsWith("cut      full\n"));
}

TEST_CASE("the flag --marks adds cuts and label edges in blue, and leaves the ink") {
  const Shell shell;
  const std::string block = "<space height='8'/><box width='40' height='8' invert='true'/><space height='8'/>";
  const std::string preview =
      kCountColours + "platen preview t.xml -t generic-zpl,epson-tm-t20iii --marks -o '{target}.png'; ";
  // Two cuts, each two rows high and dashed 8 in 12 across 576 dots.
  shell.write("t.xml", "<receipt>" + block + "<cut/>" + block + "</receipt>");
  CHECK(shell.output(preview + "colours epson*.png") == "000000:640 0055ff:1536\n");
  // The outermost dots of 160 x 80.
  shell.write("t.xml", "<label width='20mm' height='10mm' padding='4'>" + block + "</label>");
  CHECK(shell.output(preview + "colours generic-zpl.png") == "000000:320 0055ff:476\n");
  CHECK(shell.run("platen preview t.xml -t generic-58 --marks -o t.pbm").exit_code == 2);
}
