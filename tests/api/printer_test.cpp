#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>

#include "tests/api/running_emulator.h"
#include "tests/support/catch.h"
#include "tests/support/temporary_folder.h"

namespace platen::test {
namespace {

using namespace std::chrono_literals;

const std::string kT88 = "epson-tm-t88v";
const std::string kCitizen = "citizen-cbm-1000-label";

Data tickets(int count) { return Data::from_text(numbers(count), "n.csv"); }

PrintJob job_of(int count, const std::string& model = kT88) {
  return need(PrintJob::from_template(from_text(kTicket), tickets(count), target(model)));
}

TEST_CASE("a printer is identified, asked and printed to over one connection, and the paper is the preview") {
  RunningEmulator emulator(kT88);
  Printer printer = emulator.printer();
  const Workspace workspace;
  const Identification found = need(printer.identify(workspace));
  CHECK(found.name == "TM-T88V");
  const Target model = need(workspace.load_identified(found));
  CHECK(model.id() == kT88);
  const PrinterStatus status = need(printer.status(model));
  CHECK((status.answered && status.conditions.empty() && status.problem.empty()));

  const PrintJob job = need(PrintJob::from_template(from_text(kTicket), tickets(3), model));
  const PrintReport report = printer.print(job);
  CHECK(report.succeeded());
  CHECK(report.assurance == Assurance::Printed);
  CHECK(report.summary == "printed 3 records (" + std::to_string(job.bytes().size()) + " bytes)");
  CHECK(emulator.programs().size() == 1);
  CHECK(emulator.papers().at(0)->dots.starts_with(from_text(kTicket).preview(tickets(3), model)->dots));
}

TEST_CASE("one Printer prints job after job, and lets others in between") {
  RunningEmulator emulator(kT88);
  Printer first = emulator.printer();
  Printer second = emulator.printer();
  const PrintJob job = job_of(1);
  CHECK(first.print(job).assurance == Assurance::Printed);
  CHECK(second.status(job.target())->answered);
  second.disconnect();
  CHECK(first.print(job).assurance == Assurance::Printed);
  CHECK(emulator.papers().size() == 2);
}

TEST_CASE("progress runs from nothing to the whole job, and never back") {
  const RunningEmulator emulator(kT88, {.buffer = 512, .rate = 20'000});
  const PrintJob job = job_of(70);
  std::vector<PrintProgress> seen;
  const PrintReport report =
      emulator.printer().print(job, {.on_progress = [&](const PrintProgress& now) { seen.push_back(now); }});
  REQUIRE(report.succeeded());
  CHECK(seen.front().sent.bytes == 0);
  CHECK(seen.front().job.records == 70);
  CHECK(seen.back().confirmed.bytes == job.bytes().size());
  CHECK(std::ranges::is_sorted(seen, {}, [](const PrintProgress& now) { return now.confirmed.records; }));
  CHECK(std::ranges::all_of(seen, [](const PrintProgress& now) { return now.confirmed.bytes <= now.sent.bytes; }));
}

TEST_CASE("a cancelled job stops between two commands, and the next one prints") {
  RunningEmulator emulator("generic-58");
  Printer printer = emulator.printer();
  const PrintJob job = job_of(50, "generic-58");
  bool enough = false;
  const PrintReport report =
      printer.print(job, {.ask_status = false,
                          .on_progress = [&](const PrintProgress& now) { enough = enough || now.sent.records >= 2; },
                          .cancelled = [&] { return enough; }});
  CHECK(report.trouble == Trouble::Cancelled);
  CHECK((report.sent.records >= 2 && report.sent.records < 50));
  CHECK(report.sent.next_record == report.sent.records + 1);
  CHECK(printer.print(job_of(1, "generic-58"), {.ask_status = false}).succeeded());
  CHECK(emulator.programs().at(0) == job.bytes().substr(0, report.sent.bytes));
  CHECK(emulator.papers().at(0).diagnostics.empty());
}

TEST_CASE("what a callback throws reaches the caller, and frees the printer") {
  const RunningEmulator emulator(kT88);
  Printer printer = emulator.printer();
  CHECK_THROWS_AS(printer.print(job_of(1), {.on_progress = [](const PrintProgress&) { throw std::domain_error(""); }}),
                  std::domain_error);
  CHECK(emulator.printer().print(job_of(1)).assurance == Assurance::Printed);
}

TEST_CASE("a printer without paper says so, and gets nothing") {
  const RunningEmulator emulator(kT88, {.paper_out = true});
  Printer printer = emulator.printer();
  const PrinterStatus status = need(printer.status(target(kT88)));
  CHECK(status.conditions.contains(Condition::PaperOut));
  CHECK(status.problem == "the printer is out of paper");
  const PrintReport report = printer.print(job_of(1));
  CHECK(report.trouble == Trouble::NotReady);
  CHECK(report.conditions.contains(Condition::PaperOut));
  CHECK(report.sent.bytes == 0);
  CHECK(report.diagnostics.at(0).message == "the printer is out of paper; nothing of the job was sent");
}

TEST_CASE("trouble under way has its kind, and the report says what is confirmed") {
  SECTION("the paper runs out") {
    const PrintReport report = RunningEmulator(kT88, {.paper_out_after = 1500}).printer().print(job_of(70));
    CHECK(report.trouble == Trouble::NotReady);
    CHECK((report.confirmed.records > 0 && report.confirmed.bytes <= 1500));
  }
  SECTION("the link drops") {
    CHECK(RunningEmulator(kT88, {.drop_after = 1500}).printer().print(job_of(70)).trouble == Trouble::LinkLost);
  }
  SECTION("the printer stalls") {
    const CustomLink blocked{.write = [](std::string_view, auto) { return Result<std::size_t>{0}; }};
    CHECK(need(Printer::open(blocked, {.stall = 50ms})).print(job_of(1)).trouble == Trouble::TimedOut);
  }
}

TEST_CASE("a silent printer has no status and no model") {
  const RunningEmulator emulator(kT88, {.silent = true});
  Printer printer = emulator.printer({.stall = 1s, .reply = 50ms});
  CHECK(!printer.status(target(kT88))->answered);
  const Identification found = need(printer.identify(Workspace()));
  CHECK(found.is_silent());
  CHECK(Workspace().load_identified(found).diagnostics.at(0).message ==
        "the printer does not answer when asked what it is");
  CHECK(!identified_profile(found));
}

TEST_CASE("other labels stop a job at the template's line, even after the template is gone") {
  const PrintJob job = need(PrintJob::from_template(from_text(kLabel), {}, target(kCitizen)));
  RunningEmulator emulator(kCitizen, {.label = LabelSize{48, 3}});
  Printer printer = emulator.printer();
  const PrintReport report = printer.print(job);
  CHECK(report.trouble == Trouble::WrongLabels);
  CHECK(report.diagnostics.at(0).message == "this label is 30 mm long, but those in the printer are 48 mm");
  CHECK((report.diagnostics.at(0).file == "test.xml" && report.diagnostics.at(0).line == 2));
  CHECK(printer.print(job, {.check_labels = false}).succeeded());
  CHECK(emulator.papers().size() == 1);

  const PrintReport fitting = RunningEmulator(kCitizen, {.label = LabelSize{30, 3}}).printer().print(job);
  CHECK((fitting.succeeded() && fitting.diagnostics.empty()));
}

TEST_CASE("a link that the caller supplies carries queries, answers and the job") {
  std::string heard, answers;
  bool lost = false;
  const CustomLink link{.write = [&](std::string_view bytes, auto) -> Result<std::size_t> {
                          if (lost) return {.diagnostics = {{.message = "unplugged"}}};
                          heard += bytes.front();
                          // DLE EOT n; bits 5 and 6 of the answer to 4 are the paper's end.
                          if (heard.size() >= 3 && heard.substr(heard.size() - 3, 2) == "\x10\x04")
                            answers += heard.back() == 4 ? '\x72' : '\x12';
                          return {1};
                        },
                        .read = [&](auto) { return Result<std::string>{std::exchange(answers, "")}; }};
  Printer printer = need(Printer::open(link));
  CHECK(printer.status(target(kT88))->conditions == Conditions{Condition::PaperOut});

  heard.clear();
  const PrintJob job = job_of(2);
  Printer one_way = need(Printer::open(CustomLink{.write = link.write}));
  CHECK(!*one_way.connect());
  CHECK_THAT(one_way.identify(Workspace()).diagnostics.at(0).message, contains("one-way"));
  CHECK(one_way.print(job).succeeded());
  CHECK(heard == job.bytes());

  lost = true;
  CHECK(printer.print(job).summary == "the link to the printer was lost: unplugged; nothing of the job was sent");
}

TEST_CASE("a pipe whose reader has gone is a lost link, and raises no signal") {
  const TemporaryFolder folder;
  REQUIRE(mkfifo(folder.path("lp").c_str(), 0600) == 0);
  const int reader = open(folder.path("lp").c_str(), O_RDONLY | O_NONBLOCK);
  Printer printer = need(Printer::open(folder.path("lp")));
  REQUIRE(printer.connect());
  close(reader);
  CHECK(printer.print(job_of(1)).trouble == Trouble::LinkLost);
}

TEST_CASE("a printer that was restarted since its status was asked is connected to again") {
  std::optional<RunningEmulator> emulator(kT88);
  const std::string address = emulator->address();
  Printer printer = emulator->printer();
  CHECK(printer.status(target(kT88))->answered);
  emulator.emplace(kT88, EmulatorOptions{}, std::stoi(address.substr(address.rfind(':') + 1)));
  CHECK(printer.print(job_of(1)).assurance == Assurance::Printed);
}

TEST_CASE("finished bytes go as they are, with a warning of what the model lacks") {
  const std::string band("\x1Dv0\0\1\0\1\0\xFF", 9);
  const Result<PrintJob> job = PrintJob::from_bytes(band, target("custom-tg2460"), "x.bin");
  CHECK((job.diagnostics.at(0).file == "x.bin" && job.diagnostics.at(0).severity == Severity::Warning));
  RunningEmulator emulator("custom-tg2460");
  CHECK(emulator.printer().print(*job, {.ask_status = false}).succeeded());
  CHECK(emulator.programs() == std::vector{band});
}

TEST_CASE("what cannot work is an error, and nothing is sent") {
  CHECK(!Printer::open("tcp://"));
  CHECK(!Printer::open(CustomLink{}));
  CHECK(!Printer::open("./no-such-printer", {.stall = -1ms}));
  CHECK(!PrintJob::from_template(from_text(kTicket), Data::from_text(R"([{"n": 1}, {}])"), target(kT88)));

  const PrintReport report = need(Printer::open("./no-such-printer")).print(job_of(1));
  CHECK(report.trouble == Trouble::Unreachable);
  CHECK(report.summary == "cannot open ./no-such-printer: No such file or directory");

  RunningEmulator emulator(kT88);
  CHECK_THAT(emulator.printer().identify(Workspace(), "escpoz").diagnostics.at(0).message,
             contains("no printer language 'escpoz'"));
  CHECK(emulator.programs().empty());
  CHECK(!Emulator::listen(target(kT88), "127.0.0.1", 65536));
  CHECK(!Emulator::listen(target("generic-58"), "127.0.0.1", 0, {.label = LabelSize{30, 3}}));
}

TEST_CASE("a profile is made from the answers about a test page, if none is missing") {
  CHECK(calibration_page()->bytes().size() > 1000);
  CalibrationAnswers answers;
  CHECK(!calibrated_profile(answers));
  for (const CalibrationQuestion& question : need(calibration_questions())) {
    if (question.needs.empty()) answers[question.name] = question.least;
  }
  answers["width"] = 448;
  const Workspace workspace;
  workspace.provide("mine.toml", need(calibrated_profile(answers)));
  CHECK(workspace.load_target("mine.toml")->width_dots() == 448);
  answers["width"] = 1;
  CHECK_THAT(calibrated_profile(answers).diagnostics.at(0).message, contains("'width'"));
}

}  // namespace
}  // namespace platen::test
