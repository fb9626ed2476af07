#include <fmt/format.h>

#include <algorithm>
#include <iostream>
#include <map>

#include "apps/cli/commands.h"
#include "apps/cli/console.h"
#include "apps/cli/link_flags.h"
#include "apps/cli/printer_dialogue.h"
#include "apps/common/input_file.h"
#include "apps/common/output_file.h"
#include "platen/platen.hpp"

namespace platen::cli {
namespace {

/// Standard input has ended.
struct NoAnswer {};

/// Asks until `take` accepts the answer, unless the flag has given one.
template <class Take>
auto answer(const std::string& given, const std::string& question, Take take) {
  if (!given.empty()) return take(given);
  for (std::string line;;) {
    print_note(question + " ");
    if (!std::getline(std::cin, line)) {
      print_note("\n");
      throw NoAnswer{};
    }
    try {
      const std::size_t first = std::min(line.find_first_not_of(" \t\r"), line.size());
      return take(line.substr(first, line.find_last_not_of(" \t\r") + 1 - first));
    } catch (const UsageError& error) {
      print_note(fmt::format("{}\n", error.what()));
    }
  }
}

int ask_number(const std::string& flag, const std::string& given, const std::string& question, int least, int most) {
  return answer(given, question,
                [&](const std::string& text) { return static_cast<int>(whole_number(flag, text, least, most)); });
}

bool ask_yes(const std::string& given, const std::string& question) {
  return answer(given, question + " [y/n]", [](const std::string& text) {
    if (text == "y" || text == "Y" || text == "yes") return true;
    if (text == "n" || text == "N" || text == "no") return false;
    throw UsageError("the answer is yes or no");
  });
}

std::string report_text(const std::vector<CalibrationQuestion>& questions, const CalibrationAnswers& answers) {
  std::string text = fmt::format(
      "Platen calibration report, format 1, from Platen {}\n\n"
      "Please fill these in, and add a photograph of the test page if you can.\n"
      "Maker:\nModel:\nFirmware (on the printer's self-test page):\nLink (USB, serial, network or Bluetooth):\n\n",
      version());
  for (const CalibrationQuestion& question : questions) {
    const auto found = answers.find(question.name);
    std::string answer = "-";
    if (found != answers.end())
      answer = !question.unit.empty() ? std::to_string(found->second) : found->second != 0 ? "yes" : "no";
    text += fmt::format("{:<12} {:<4} {}\n", question.name, answer, question.summary);
  }
  return text;
}

/// The flags are declared before --language is read.
std::vector<CalibrationQuestion> questions_of_all_languages() {
  std::vector<CalibrationQuestion> all;
  for (const PrinterLanguage& language : printer_languages()) {
    if (const auto questions = calibration_questions(language.name))
      all.insert(all.end(), questions->begin(), questions->end());
  }
  return all;
}

class Calibrate : public Subcommand {
 public:
  Flags flags() override {
    Flags answers;
    for (const CalibrationQuestion& question : questions_of_all_languages()) {
      if (given_.contains(question.name)) continue;
      const std::string flag = "--" + question.name;
      std::string& given = given_[question.name];
      answers.push_back(question.unit.empty() ? choice_flag(flag, given, {"yes", "no"}, question.summary)
                                              : text_flag(flag, question.unit, given, question.summary));
    }
    for (Flag& flag : answers) flag.group = "Answers, asked for if they are not given";
    Flag link = link_flag(link_);
    link.is_required = false;
    return Flags{link, language_flag(language_, "The language of the test page, if it is not the first of"),
                 output_flag(arguments_, "The profile to write (default: printer.toml)"),
                 text_flag("--report", "FILE", report_,
                           "The report to write (default: the profile's name, ending in .report.txt)"),
                 switch_flag("--no-print", prints_, "The page is already printed: only take the answers", false)} +
           answers;
  }

  ExitCode run() override {
    choose_questions();
    if (prints_ && link_.empty())
      throw UsageError("--to must name the printer, or --no-print say that the page is printed");
    const std::string path = arguments_.output.empty() ? "printer.toml" : arguments_.output;
    if (arguments_.output.empty() && file_id(path))
      throw UsageError("there is a printer.toml here already; name the profile to write, or to replace, with -o");
    const std::string report =
        report_.empty() && path.ends_with(".toml") ? path.substr(0, path.size() - 5) + ".report.txt" : report_;
    if (report == path) throw UsageError("--report and -o name the same file");
    if (prints_ && !print_page()) return kPrinterTrouble;
    const CalibrationAnswers answers = ask();
    write_file(path, need(calibrated_profile(answers, language_)));
    if (path != "-")
      print_note(fmt::format("Wrote {0}. Use it with -t {1}{0}\n", path,
                             path.ends_with(".toml") || path[0] == '/' ? "" : "./"));
    if (report.empty()) return kDone;
    write_file(report, report_text(questions_, answers));
    if (report != "-")
      print_note(fmt::format("Wrote {}. If you send it to Platen's authors, they can list this printer.\n", report));
    return kDone;
  }

 private:
  void choose_questions() {
    const Result<std::vector<CalibrationQuestion>> questions = calibration_questions(language_);
    if (!questions)
      throw UsageError(questions.diagnostics.front().message + "; " + questions.diagnostics.front().hints.front());
    questions_ = *questions;
    for (const auto& [name, given] : given_) {
      if (!given.empty() && std::ranges::count(questions_, name, &CalibrationQuestion::name) == 0)
        throw UsageError(fmt::format("--{} belongs to the test page of another --language", name));
    }
  }

  bool print_page() const {
    const PrintReport report = need(Printer::open(link_)).print(need(calibration_page(language_)));
    DiagnosticLog().report(explain(report));
    if (report.succeeded())
      print_note("The test page is sent. If it is not cut, tear it off without feeding the paper.\n");
    return report.succeeded();
  }

  /// A command line that gives all the answers that are needed is asked nothing more.
  CalibrationAnswers ask() const {
    CalibrationAnswers answers;
    bool is_asking = false;
    for (const CalibrationQuestion& question : questions_) {
      const auto needed = answers.find(question.needs);
      if (!question.needs.empty() && (needed == answers.end() || needed->second == 0)) continue;
      const std::string flag = "--" + question.name;
      const std::string& given = given_.at(question.name);
      if (given.empty() && question.may_be_left_out && !is_asking) continue;
      is_asking = is_asking || given.empty();
      try {
        const int answer = question.unit.empty()
                               ? static_cast<int>(ask_yes(given, question.prompt))
                               : ask_number(flag, given, question.prompt, question.least, question.most);
        answers[question.name] = answer;
      } catch (const NoAnswer&) {
        if (!question.may_be_left_out) {
          throw UsageError(
              fmt::format("there was no answer; {} gives it, and --no-print spares a second test page", flag));
        }
        is_asking = false;
      }
    }
    return answers;
  }

  std::vector<CalibrationQuestion> questions_;
  std::string language_;
  std::string link_;
  std::string report_;
  bool prints_ = true;
  std::map<std::string, std::string> given_;
};

}  // namespace

std::unique_ptr<Subcommand> make_calibrate() { return std::make_unique<Calibrate>(); }

}  // namespace platen::cli
