// Telling the printer languages apart: by a printer's answers, by finished bytes, and by an id.

#include <algorithm>
#include <iterator>
#include <string>
#include <vector>

#include "tests/api/running_emulator.h"
#include "tests/support/catch.h"
#include "tests/targets/label/emulated.h"

namespace platen::test {
namespace {

/// A model of each language and dialect.
const std::vector<std::string> kModels{"epson-tm-t88v",     "generic-58",     "epson-tm-u220",       "custom-plus-ii",
                                       "star-tsp143iii",    "star-tsp654ii",  "star-mc-print3",      "star-sp700",
                                       "zebra-zd421",       "generic-zpl",    "tsc-te200",           "generic-epl2",
                                       "brother-ql-820nwb", "brother-ql-700", "dymo-labelwriter-450"};

std::string told(const std::vector<Diagnostic>& diagnostics) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics) {
    text += diagnostic.message + '\n';
    for (const std::string& hint : diagnostic.hints) text += hint + '\n';
  }
  return text;
}

std::vector<std::string> group(const std::string& name) { return target_group(name).value(); }

TEST_CASE("a probe with no language tells a Star from an ESC/POS printer") {
  const auto [model, language, known] =
      GENERATE(table<std::string, std::string, bool>({{"epson-tm-t88v", "escpos", true},
                                                      {"star-tsp143iii", "star", true},
                                                      {"star-tsp654ii", "star", false},
                                                      {"star-mc-print3", "star", false}}));
  const bool noise = GENERATE(false, true);
  CAPTURE(model, noise);
  RunningEmulator emulator(model, {.noise = noise, .split_replies = noise});
  const Identification found = need(emulator.printer().identify(Workspace()));
  CHECK(found.language == language);
  CHECK(found.model == (known ? std::optional(model) : std::nullopt));
  CHECK((known || std::ranges::count(found.candidates, model) == 1));
  CHECK(emulator.papers().empty());
  // GS I is ESC/POS's first question, and a Star would print its letter.
  CHECK((emulator.programs().at(0).find("\x1DI") != std::string::npos) == (language == "escpos"));
}

TEST_CASE("a Star that answers its greeting late is still asked in its own language") {
  using std::chrono::milliseconds;
  RunningEmulator emulator("star-tsp143iii", {.reply_delay = milliseconds(700)});
  CHECK(need(emulator.printer({.reply = milliseconds(400)}).identify(Workspace())).language == "star");
}

TEST_CASE("a probe with no language moves no paper, cutter or drawer in any language") {
  using std::chrono::milliseconds;
  for (const std::string& model : kModels) {
    CAPTURE(model);
    const bool is_receipt = std::ranges::count(group("receipt"), model) > 0 && model != "generic-58";
    RunningEmulator emulator(model);
    const milliseconds patience(is_receipt ? 1500 : 50);
    need(emulator.printer({.stall = 4 * patience, .reply = patience}).identify(Workspace()));
    const Preview paper = need(Workspace().draw_program(emulator.programs().at(0), target(model)));
    CHECK(paper.height == 0);
    CHECK(paper.actions.empty());
  }
}

TEST_CASE("finished bytes are refused by every model of another language, and by none of their own") {
  const Template source = from_text(
      GENERATE("<receipt><text>Rye</text></receipt>",
               "<label width='30mm' height='40mm' border='2'><text>Rye 4.25</text><space height='*'/><rule/></label>"));
  std::vector<Target> targets;
  std::ranges::transform(kModels, std::back_inserter(targets), target);
  for (const Target& maker : targets) {
    const std::string bytes = need(PrintJob::from_template(source, {}, maker)).bytes();
    for (const Target& taker : targets) {
      const Result<PrintJob> job = PrintJob::from_bytes(bytes, taker);
      CAPTURE(maker.id(), taker.id(), told(job.diagnostics).substr(0, 200));
      CHECK(job.value.has_value() == (maker.language() == taker.language()));
      if (!job) CHECK_THAT(told(job.diagnostics), contains("in the language '" + std::string(maker.language()) + "'"));
    }
  }
}

TEST_CASE("print sends nothing of a file in the wrong language") {
  CHECK_THAT(
      run_on("zebra-zd421", R"sh(shelf build -o job.bin; touch port
platen print job.bin -t epson-tm-t88v --to ./port 2>&1 || echo "exit $?"; test ! -s port)sh"),
      contains("these bytes are in the language 'zpl', but epson-tm-t88v speaks 'escpos'") && contains("exit 1"));
}

TEST_CASE("plain text, and a command that Platen does not know, are no other language") {
  CHECK(PrintJob::from_bytes("\x1B@Hello\n\x1B\x7F\x01world\n", target("epson-tm-t88v")).value.has_value());
  CHECK(PrintJob::from_bytes("Hello\n", target("star-tsp654ii")).value.has_value());
  CHECK(PrintJob::from_bytes("^XA^FO9,9^A0N,30^FDHello^FS^XZ", target("zebra-zd421")).value.has_value());
}

TEST_CASE("an id that is not listed suggests only models of its maker's language") {
  const auto said = [](const std::string& id) { return told(Workspace().load_target(id).diagnostics); };
  CHECK_THAT(said("star-tsp847"), contains("platen targets star") && !contains("generic-") && !contains("epson"));
  CHECK_THAT(said("zebra-zd999"), contains("platen targets zpl") && !contains("generic-58"));
  CHECK_THAT(said("brother-ql-820"), contains("'brother-ql-820nwb'") && !contains("generic-"));
  CHECK_THAT(said("ql-900"), contains("platen targets brother") && !contains("generic-"));
  CHECK_THAT(said("epson-tm-t99"), contains("generic-80"));
}

TEST_CASE("every model is a receipt or a label printer, and of one language; all is thermal ESC/POS") {
  const auto united = [](const std::vector<std::string>& names) {
    std::vector<std::string> ids;
    for (const std::string& name : names) std::ranges::copy(group(name), std::back_inserter(ids));
    std::ranges::sort(ids);
    return ids;
  };
  CHECK(group("every").size() >= 130);
  CHECK(united({"receipt", "label"}) == group("every"));
  CHECK(united({"escpos", "star"}) == group("receipt"));
  CHECK(united({"zpl", "tspl", "epl2", "brother", "dymo"}) == group("label"));
  CHECK(std::ranges::includes(group("escpos"), group("all")));
  CHECK(std::ranges::count(group("all"), "custom-plus-ii") == 1);
  CHECK(std::ranges::count(group("all"), "epson-tm-u220") == 0);
}

TEST_CASE("calibrate takes the answers of the language's own test page") {
  const Shell shell;
  CHECK_THAT(shell.output("platen calibrate --language star --no-print --columns 48 --starprnt yes --tiles no "
                          "--store 0 --cutter yes -o till.toml 2>/dev/null; platen targets ./till.toml --json"),
             contains(R"("language": "star")") && contains(R"("width_dots": 576)"));
  CHECK_THAT(shell.run("platen calibrate --no-print --columns 48").err, contains("another --language"));
  CHECK_THAT(shell.run("platen calibrate --no-print --language dymo").err, contains("dymo has no test page"));
}

}  // namespace
}  // namespace platen::test
