#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "apps/cli/commands.h"
#include "apps/cli/inputs.h"
#include "apps/cli/snapshot_cases.h"
#include "apps/cli/snapshot_report.h"

namespace platen::cli {
namespace {

namespace fs = std::filesystem;
using Kind = SnapshotResult::Kind;

class TestSnapshots : public Subcommand {
 public:
  Flags flags() override {
    Flags flags =
        Flags{text_flag("DIR", "DIR", arguments_.input, "The folder of templates, each with its sample data beside it")
                  .required(),
              target_flag(arguments_, "The model, several split by commas, or a group such as 'all'").required(),
              switch_flag("--update", update_, "Accept the changes: make the snapshots what is printed now"),
              text_flag("--snapshots", "DIR", snapshots_, "Where the snapshots are (default: DIR/snapshots)"),
              text_flag("--report", "DIR", report_, "Where to write the report (default: DIR/snapshot-report)")} +
        compile_flags(arguments_);
    std::erase_if(flags, [](const Flag& flag) { return flag.names == "-d,--data"; });
    return flags;
  }

  ExitCode run() override {
    const fs::path folder = arguments_.input;
    if (snapshots_.empty()) snapshots_ = (folder / "snapshots").string();
    if (report_.empty()) report_ = (folder / "snapshot-report").string();
    std::error_code unknown;
    if (!fs::is_directory(folder, unknown))
      throw Failure({.file = folder.string(), .message = "there is no such folder"});
    const std::vector<FoundTemplate> templates = find_templates(folder);
    if (templates.empty()) throw Failure({.file = folder.string(), .message = "there is no template in this folder"});

    const Workspace workspace(arguments_.workspace);
    for (const std::string& name : target_names(arguments_))
      targets_.push_back(need(workspace.load_target(name, arguments_.paper)));
    for (const FoundTemplate& found : templates) test_template(found);
    find_those_gone();
    return finish();
  }

 private:
  /// The model and what changes its bytes, so that one folder can hold snapshots of several ways to print.
  std::string printer_name(const Target& target) const {
    const CompileOptions& options = arguments_.compile;
    std::string name = target.id() + (arguments_.paper.empty() ? "" : ".paper-" + arguments_.paper);
    for (const auto& [is_on, word] :
         {std::pair{options.native, ".native"}, std::pair{options.draft, ".draft"}, std::pair{options.safe, ".safe"},
          std::pair{!options.tiles, ".no-tiles"}, std::pair{options.stored, ".stored"}}) {
      if (is_on) name += word;
    }
    return name;
  }

  void test_template(const FoundTemplate& found) {
    const Result<Template> source = load_template(Workspace(arguments_.workspace), found.file.string(), arguments_);
    log_.report(source.diagnostics);
    for (const Sample& sample : found.samples) {
      Data data = arguments_.data;
      data.path = sample.file.string();
      for (const Target& target : targets_) {
        SnapshotResult result{.name = (found.name / (sample.prefix + printer_name(target))).generic_string()};
        expected_.insert((fs::path(snapshots_) / result.name).lexically_normal());
        std::vector<Diagnostic> diagnostics = source.diagnostics;
        if (source) {
          diagnostics = test_case(*source.value, data, target, result);
          log_.report_on({target.id(), diagnostics}, targets_.size());
        }
        note_errors(diagnostics, result);
        results_.push_back(std::move(result));
      }
    }
  }

  std::vector<Diagnostic> test_case(const Template& source, const Data& data, const Target& target,
                                    SnapshotResult& result) const {
    const Outcome compiled = source.stream(data, target, arguments_.compile, {});
    std::vector<Diagnostic> diagnostics = compiled.diagnostics;
    if (!compiled.succeeded) return diagnostics;
    try {
      const Preview paper = need(source.preview(data, target, arguments_.compile));
      compare(take_snapshot(printer_name(target), paper, compiled.statistics.bytes), result);
    } catch (const Failure& failure) {
      diagnostics.push_back(failure.diagnostic());
    }
    return diagnostics;
  }

  void compare(Snapshot now, SnapshotResult& result) const {
    const fs::path name = fs::path(snapshots_) / result.name;
    if (std::optional<Snapshot> stored = read_snapshot(name)) {
      SnapshotChanges changes = compare_snapshots(name, *stored, now);
      if (changes.descriptions.empty()) return;
      result.kind = Kind::Changed;
      result.notes = std::move(changes.descriptions);
      result.difference_png = std::move(changes.difference_png);
      result.before = std::move(*stored);
    } else {
      result.kind = Kind::New;
    }
    if (update_) write_snapshot(name, now);
    result.after = std::move(now);
  }

  static void note_errors(const std::vector<Diagnostic>& diagnostics, SnapshotResult& result) {
    for (const Diagnostic& diagnostic : diagnostics) {
      if (diagnostic.severity != Severity::Error) continue;
      result.kind = Kind::Faulty;
      result.notes.push_back(to_string(diagnostic));
    }
  }

  /// A template or a sample that has vanished is a change too. Snapshots for other printers are not this run's.
  void find_those_gone() {
    for (const fs::path& name : find_snapshots(snapshots_)) {
      const auto is_for = [&](const Target& target) {
        return ('.' + name.filename().string()).ends_with('.' + printer_name(target));
      };
      if (expected_.contains(name.lexically_normal()) || std::ranges::none_of(targets_, is_for)) continue;
      SnapshotResult result{.kind = Kind::Gone, .name = name.lexically_relative(snapshots_).generic_string()};
      try {
        result.before = read_snapshot(name).value_or(Snapshot{});
        if (update_) remove_snapshot(name);
      } catch (const Failure& failure) {
        log_.report(failure.diagnostic());
        note_errors({failure.diagnostic()}, result);
      }
      results_.push_back(std::move(result));
    }
  }

  ExitCode finish() const {
    bool differs = false;
    for (const SnapshotResult& result : results_) {
      if (result.kind == Kind::Same) continue;
      print_result(fmt::format("{:8} {}\n", name_of(result.kind), result.name));
      if (result.kind == Kind::Faulty) continue;
      differs = true;
      for (const std::string& note : result.notes) print_result(fmt::format("{:8}   {}\n", "", note));
    }
    const fs::path page = write_report(report_, results_);
    print_result(fmt::format("{}; the report is {}\n", count_results(results_), page.string()));
    if (differs)
      print_result(update_ ? "the snapshots are updated\n" : "if that is as intended, run again with --update\n");
    return log_.failed() || (differs && !update_) ? kFaultyInput : kDone;
  }

  bool update_ = false;
  std::string snapshots_;
  std::string report_;
  DiagnosticLog log_;
  std::vector<Target> targets_;
  std::set<fs::path> expected_;
  std::vector<SnapshotResult> results_;
};

}  // namespace

std::unique_ptr<Subcommand> make_test() { return std::make_unique<TestSnapshots>(); }

}  // namespace platen::cli
