#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdint>
#include <filesystem>

#include "apps/cli/commands.h"
#include "apps/cli/console.h"
#include "apps/cli/inputs.h"
#include "apps/cli/link_flags.h"
#include "apps/cli/picture_format.h"
#include "apps/common/output_file.h"
#include "platen/emulator.hpp"

namespace platen::cli {
namespace {

namespace fs = std::filesystem;

constexpr std::int64_t kMostBytes = std::min<std::uint64_t>(std::uint64_t{1} << 40, SIZE_MAX);

/// While one lives, SIGINT and SIGTERM stop the emulator. A second signal ends the program at once.
class StopAtSignals {
 public:
  explicit StopAtSignals(const Emulator& emulator) {
    emulator_ = &emulator;
    for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, stop);
  }
  StopAtSignals(const StopAtSignals&) = delete;
  StopAtSignals& operator=(const StopAtSignals&) = delete;
  ~StopAtSignals() { emulator_ = nullptr; }

 private:
  static void stop(int signal) {
    std::signal(signal, SIG_DFL);
    if (const Emulator* emulator = emulator_) emulator->stop();
  }

  static inline std::atomic<const Emulator*> emulator_ = nullptr;
};

Result<Emulator> listen_at(const std::string& address, const Target& target, const EmulatorOptions& options) {
  const auto [host, port] = listen_address(address);
  return Emulator::listen(target, host, port, options);
}

LabelSize label_paper(const std::string& text) {
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos)
    throw UsageError(fmt::format("--label takes LENGTH,GAP in millimetres, such as 40,3, not '{}'", text));
  return {static_cast<int>(whole_number("the length of --label", text.substr(0, comma), 1, 65535)),
          static_cast<int>(whole_number("the gap of --label", text.substr(comma + 1), 0, 65535))};
}

/// The folder where the pictures go. Other emulators may share it.
class Tray {
 public:
  Tray(fs::path folder, std::string format) : folder_(std::move(folder)), format_(std::move(format)) {
    std::error_code failed;
    fs::create_directories(folder_, failed);
    if (!failed && access(folder_.c_str(), W_OK) != 0) failed.assign(errno, std::generic_category());
    if (failed)
      throw Failure({.file = folder_.string(), .message = "cannot write to this folder: " + failed.message()});
  }

  /// Gives the picture the first free name, whole, and returns its path.
  std::string add(const Preview& picture) {
    const std::string draft = (folder_ / fmt::format(".job-{}", getpid())).string();
    write_file(draft, picture_file(picture, format_));
    while (true) {
      std::string path = (folder_ / fmt::format("job-{:04}.{}", ++number_, format_)).string();
      std::error_code failed;
      fs::create_hard_link(draft, path, failed);
      if (failed && fs::exists(fs::symlink_status(path))) continue;
      if (failed) fs::rename(draft, path);  // Some file systems have no hard links.
      fs::remove(draft, failed);
      return path;
    }
  }

 private:
  fs::path folder_;
  std::string format_;
  std::int64_t number_ = 0;
};

class Emulate : public Subcommand {
 public:
  Flags flags() override {
    Flags faults{
        switch_flag("--paper-out", options_.paper_out, "Have no paper, and so be offline"),
        number_flag("--paper-out-after", "BYTES", options_.paper_out_after, 0, kMostBytes,
                    "Run out of paper after taking this many bytes"),
        switch_flag("--cover-open", options_.cover_open, "Have the cover open, and so be offline"),
        switch_flag("--silent", options_.silent, "Answer no query"),
        number_flag("--buffer", "BYTES", options_.buffer, 1, 64 << 20, "The size of the receive buffer"),
        number_flag("--rate", "BYTES_PER_SECOND", options_.rate, 1, kMostBytes, "How fast the buffer is printed"),
        number_flag("--drop-after", "BYTES", options_.drop_after, 0, kMostBytes,
                    "Drop the link after this many bytes of a job"),
        number_flag("--reply-delay", "MS", options_.reply_delay, 0, 600'000, "Answer this many milliseconds late"),
        switch_flag("--split-replies", options_.split_replies, "Answer a byte at a time"),
        switch_flag("--noise", options_.noise, "Mix XON, XOFF and unasked status into the answers")};
    for (Flag& flag : faults) flag.group = "Faults";
    return Flags{target_flag(arguments_, "The model to act as").required(),
                 text_flag("--listen", "HOST:PORT", address_, "Take jobs over TCP; port 0 picks a free one"),
                 switch_flag("--pty", terminal_, "Take jobs on a pseudo-terminal, as on a serial line"),
                 text_flag("--out", "DIR", arguments_.output, "The folder for a picture of each job").required(),
                 choice_flag("--format", format_, {"png", "pbm"}, "The kind of picture (default: png)"),
                 number_flag("--jobs", "N", jobs_left_, 1, kMostBytes, "Exit after this many pictures"),
                 switch_flag("--no-cutter", options_.no_cutter, "Have no cutter fitted"),
                 {"--label", "LENGTH,GAP", "Have labels loaded, of this length and gap in millimetres",
                  [this](const std::string& text) { options_.label = label_paper(text); }}} +
           profile_flags(arguments_) + std::move(faults);
  }

  ExitCode run() override {
    if (terminal_ == !address_.empty()) throw UsageError("give either --listen HOST:PORT or --pty");
    const Workspace workspace(arguments_.workspace);
    const Target target = load_one_target(arguments_, workspace);
    if (options_.label && !target.may_take_labels())
      throw UsageError(fmt::format("--label needs a model that takes labels, and {} is not known to", target.id()));
    std::optional<Emulator> emulator = DiagnosticLog().take(terminal_ ? Emulator::open_terminal(target, options_)
                                                                      : listen_at(address_, target, options_));
    if (!emulator) return kPrinterTrouble;
    Tray tray(arguments_.output, format_);
    const StopAtSignals signals(*emulator);
    print_result(emulator->address() + '\n');
    const std::optional<Diagnostic> error = emulator->serve([&](const ReceivedJob& job) {
      print(job, emulator->target(), workspace, tray);
      return jobs_left_ > 0;
    });
    if (error) throw PrinterFailure(*error);
    return kDone;
  }

 private:
  /// The warnings come before the path, so that whoever waits for the path has them all.
  void print(const ReceivedJob& job, const Target& target, const Workspace& workspace, Tray& tray) {
    Result<Preview> drawn = workspace.draw_program_after(job.earlier, job.program, target);
    std::vector<Diagnostic> warnings = drawn.diagnostics;
    const Preview paper = need(std::move(drawn));
    const std::string name = paper.height > 0 ? tray.add(paper) : "platen";
    for (const std::string& note : job.notes) warnings.push_back({.severity = Severity::Warning, .message = note});
    DiagnosticLog().report_about(name, std::move(warnings));
    if (paper.height == 0) return;
    print_result(name + '\n');
    --jobs_left_;
  }

  std::string address_;
  bool terminal_ = false;
  std::string format_ = "png";
  std::uint64_t jobs_left_ = UINT64_MAX;
  EmulatorOptions options_;
};

}  // namespace

std::unique_ptr<Subcommand> make_emulate() { return std::make_unique<Emulate>(); }

}  // namespace platen::cli
