// Brother's rolls as a user meets them: through the program, and its own virtual printers.

#include "tests/support/catch.h"
#include "tests/targets/label/emulated.h"

namespace platen::test {
namespace {

std::string on_ql(const std::string& script) { return run_on("brother-ql-820nwb", script); }

/// The listing of a label of that size.
std::string listing_of(const std::string& size, const std::string& flags = {}) {
  return on_ql("label " + size + "; platen build l.xml -t $model -o job " + flags + "; platen decode job -t $model");
}

TEST_CASE("a label's size chooses die-cut labels, or else tape") {
  CHECK_THAT(listing_of("29mm 90mm"), contains("991 rows on 29 x 90 mm labels"));
  CHECK_THAT(listing_of("62mm 29mm"), contains("271 rows on 62 x 29 mm labels"));
  CHECK_THAT(listing_of("29mm 1in"), contains("300 rows on 29 mm tape"));
  CHECK_THAT(listing_of("46mm 1in"), contains("300 rows on 62 mm tape"));
  CHECK_THAT(listing_of("62mm 5mm"), contains("150 rows on 62 mm tape"));
  CHECK_THAT(listing_of("29mm 90mm", "--paper 29"), contains("1062 rows on 29 mm tape"));
}

TEST_CASE("a document that the named roll cannot hold is an error") {
  const auto said = [](const std::string& script) { return on_ql(script + " -t $model --paper 29x90 2>&1 || true"); };
  CHECK_THAT(said("label 90mm 29mm; platen check l.xml"), contains("90 mm wide") && contains("rotate=\"90\""));
  CHECK_THAT(said("echo '<receipt><text>A</text></receipt>' >r.xml; platen check r.xml"), contains("continuous stock"));
}

TEST_CASE("labels are cut unless the template or --finish says otherwise") {
  CHECK_THAT(listing_of("62mm 29mm"), contains("automatic cut: on"));
  CHECK_THAT(listing_of("62mm 29mm 'cut=\"none\"'"), contains("automatic cut: off"));
  CHECK_THAT(listing_of("62mm 29mm", "--finish tear"), contains("automatic cut: off"));
}

TEST_CASE("a QL is identified with its roll, and prints what was previewed") {
  const std::string port = GENERATE("--listen 127.0.0.1:0", "--pty");
  CHECK_THAT(
      on_ql("start " + port + R"sh( --paper 29x90 --jobs 1 --noise
platen probe --to $link --language brother --json
label 29mm 90mm 'copies="3"'
platen print l.xml --language brother --to $link
finish; platen preview l.xml -t $model --paper 29x90 -o want.pbm; cmp want.pbm out/job-0001.pbm; test ! -s notes)sh"),
      contains(R"("target": "brother-ql-820nwb")") && contains(R"("paper": "29x90")") && contains("took it all in"));
}

TEST_CASE("a QL that cannot print says why") {
  const auto told = [](const std::string& flags, const std::string& more = {}) {
    return on_ql("start --listen 127.0.0.1:0 " + flags + "; shelf print --to $link " + more +
                 " 2>&1 || echo \"exit $?\"");
  };
  CHECK_THAT(told("--paper 29x90"), contains("for 62 mm tape, but the printer holds 29 x 90 mm labels") &&
                                        contains("--paper 29x90") && contains("exit 1"));
  CHECK_THAT(told("--paper 62red"), contains("other paper than the job is for") && contains("exit 3"));
  CHECK_THAT(told("--paper-out"), contains("out of paper") && contains("exit 3"));
  CHECK_THAT(told("--cover-open"), contains("cover is open") && contains("exit 3"));
}

TEST_CASE("red is decoded as it was previewed on black and red tape, and is black on other tape") {
  CHECK(on_ql(R"sh(echo '<receipt size="3"><text>A</text><text color="red">B</text></receipt>' >r.xml
for paper in 62red 62; do
  platen build r.xml -t $model --paper $paper -o job; platen preview r.xml -t $model --paper $paper -o $paper.png
  platen decode job -t $model --paper $paper -o got.png >/dev/null; cmp $paper.png got.png
done
cmp -s 62.png 62red.png || echo differ)sh") == "differ\n");
}

}  // namespace
}  // namespace platen::test
