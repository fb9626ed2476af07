#include <platen.h>

#include "tests/support/catch.h"
#include "tests/support/process.h"

using platen::test::contains;

namespace {

/// A folder with Platen installed in it and a copy of the examples, where scripts see only that installation.
class Installed : public platen::test::Shell {
 public:
  Installed() {
    output("cmake --install " PLATEN_PROGRAM_DIR " --prefix prefix >/dev/null; cp -r prefix/share/platen/examples .");
  }

  std::string with_it(const std::string& script) const {
    return output(
        "export PATH=$PWD/prefix/bin:$PATH CMAKE_PREFIX_PATH=$PWD/prefix LD_LIBRARY_PATH=$PWD/prefix/" PLATEN_LIBDIR
        "\nexport PKG_CONFIG_PATH=$LD_LIBRARY_PATH/pkgconfig\ncd examples\n" +
        script);
  }
};

/// Makes a file newer than all that has been built, however coarse the clock of the file system.
const std::string kTouchLogo = "sleep 0.05; touch logo.png; ";

}  // namespace

TEST_CASE("the C++, C and Python examples give the program's bytes") {
  const Installed installed;
  const std::string same = installed.with_it(R"sh(
    cmake -S cpp -B till >/dev/null && cmake --build till >/dev/null
    echo '{"shop": "Tea House", "link": "https://example.com/r/7", "items": [{"name": "Sencha", "price": 3.60}]}' |
      platen build first.xml -d - -t generic-58 -o - | cmp - <(till/till first.xml generic-58) && echo c++
    cc -std=c99 -Wall -Wextra -Werror c/ticket.c $(pkg-config --cflags --libs platen) -o ticket
    echo "<receipt><text size='4' align='center'>42</text></receipt>" |
      platen build - -t epson-tm-t88v -o - | cmp - <(./ticket epson-tm-t88v '{"number": 42}') && echo c
    platen build grocery.xml -d grocery.json -t hprt-tp80k -o - |
      cmp - <(python3 python/receipt.py grocery.xml grocery.json hprt-tp80k) && echo python
    ./ticket epson-tm-t88v '{"numbr": 42}' 2>&1 || python3 python/receipt.py first.xml grocery.json generic-58 2>&1 || true)sh");
  CHECK(same.starts_with("c++\nc\npython\nticket.xml:1:"));
  CHECK_THAT(same, contains("first.xml:2:"));
}

TEST_CASE("the Make example rebuilds when the logo is touched, and not otherwise") {
  const std::string count = "make -C make | { grep -c '^platen build' || true; }; ";
  CHECK(Installed().with_it(count + count + kTouchLogo + count + count) == "3\n0\n3\n0\n");
}

TEST_CASE("a CMake snapshot test fails until its update target is built, and again after a change") {
  const Installed installed;
  installed.write("shop/receipts/a.xml", "<receipt><text>a</text></receipt>");
  installed.write("shop/CMakeLists.txt", R"(cmake_minimum_required(VERSION 3.22)
    project(Shop C)
    find_package(Platen REQUIRED)
    enable_testing()
    platen_add_snapshot_test(receipts FOLDER receipts TARGETS generic-58 generic-80 OPTIONS --safe))");
  const std::string test = "ctest --test-dir b --no-tests=error >/dev/null 2>&1 && echo passes || echo fails; ";
  CHECK(installed.with_it("cd ..; cmake -S shop -B b >/dev/null; " + test +
                          "cmake --build b --target receipts-update >/dev/null; " + test +
                          "sed -i 's/>a</>b</' shop/receipts/a.xml; " + test + "ls b/receipts-report/a | wc -l") ==
        "fails\npasses\nfails\n6\n");
}

TEST_CASE("the CMake example rebuilds when the logo is touched, and not otherwise") {
  const std::string generator = GENERATE("Ninja", "Unix Makefiles");
  const std::string count = "cmake --build built | { grep -c 'Building receipt' || true; }; ";
  CHECK(Installed().with_it("cmake -S cmake -B built -G '" + generator + "' >/dev/null; " + count + count + kTouchLogo +
                            count + count +
                            "platen build coupon.xml -d coupon.json -t custom-tg2460 -o - | cmp - <(built/firmware)") ==
        "3\n0\n3\n0\n");
}

TEST_CASE("the installed server finds its modules, and its unit names it") {
  CHECK(Installed().with_it(R"sh(
    grep -c "^ExecStart=$(command -v platen) serve " ../prefix/lib/systemd/system/platen.service
    printf 'format = 1\n[printers.till]\nto = "./lp0"' >printers.toml
    coproc exec platen serve --templates . --printers printers.toml --state state.db --listen 127.0.0.1:0
    trap "kill $COPROC_PID" EXIT; read -r address <&"${COPROC[0]}"
    curl -s --noproxy '*' --data-binary @first.json "$address/render?template=first&target=generic-58" |
      cmp - <(platen build first.xml -d first.json -t generic-58 -o -) && echo same)sh") == "1\nsame\n");
}

TEST_CASE("the C library exports the C API and nothing else") {
  const platen::test::Shell shell;
  CHECK(shell.output("nm -D --defined-only " PLATEN_PROGRAM_DIR "/libplaten.so | cut -d' ' -f3 | sort") ==
        shell.output("grep -o 'platen_[a-z_]*(' $SOURCE/api/public/platen/platen.h | tr -d '(' | sort"));
}

TEST_CASE("the Debian package names its libraries and holds the help files") {
  const std::string listing =
      platen::test::Shell().output("cpack --config " PLATEN_PROGRAM_DIR
                                   "/CPackConfig.cmake -B . >/dev/null; dpkg-deb -f *.deb Depends; dpkg-deb -c *.deb");
  for (const char* part : {"libharfbuzz0b", "libzint", "usr/bin/platen", "man1/platen.1.gz", "completions/platen",
                           "platen.xsd", "font-licences.txt", "libsqlite3-0", "platen-sqlite.so", "openapi.json",
                           "usr/lib/systemd/system/platen.service"}) {
    CHECK_THAT(listing, contains(part));
  }
}

TEST_CASE("the C API answers NULL and bad input with a failed result") {
  platen_result* result = platen_compile(nullptr, nullptr, 0, nullptr, 0);
  CHECK(platen_result_ok(result) == 0);
  CHECK(platen_result_size(result) == 0);
  CHECK(platen_result_diagnostic(result, 0)->message == std::string("the template is NULL"));
  CHECK(platen_result_diagnostic(result, 1) == nullptr);
  platen_result_free(result);

  platen_workspace* workspace = platen_workspace_new(PLATEN_NO_DISK, nullptr, nullptr);
  const std::string xml = "<receipt>\n<text>{{ name }}</text></receipt>";
  platen_workspace_provide(workspace, "a.xml", xml.data(), xml.size());
  CHECK(platen_template_load(workspace, PLATEN_SOURCE_DIR "/examples/first.xml", nullptr) == nullptr);
  platen_template* source = platen_template_load(workspace, "a.xml", nullptr);
  platen_target* target = platen_target_load(workspace, platen_target_id(0), nullptr, nullptr);
  platen_workspace_free(workspace);

  result = platen_preview(source, "name\nRye\n", 9, target, PLATEN_CSV, PLATEN_TEXT);
  CHECK(reinterpret_cast<const char*>(platen_result_bytes(result)) == std::string("Rye\n"));
  platen_result_free(result);
  result = platen_compile(source, "{}", 2, target, 0);
  CHECK(platen_result_diagnostic(result, 0)->line == 2);
  platen_result_free(result);
  result = platen_compile(source, nullptr, 0, target, PLATEN_NO_DISK);
  CHECK_THAT(platen_result_diagnostic(result, 0)->message, contains("meant for another function"));
  platen_result_free(result);
  CHECK(platen_workspace_new(PLATEN_NO_TILES, nullptr, nullptr) == nullptr);
  CHECK(platen_target_width(target) == 384);
  platen_template_free(source);
  platen_target_free(target);
}
