#include <fmt/format.h>
#include <spawn.h>
#include <unistd.h>

#include <csignal>

#include "apps/cli/commands.h"
#include "apps/cli/console.h"
#include "apps/cli/inputs.h"
#include "apps/cli/link_flags.h"
#include "apps/studio/server.h"

namespace platen::cli {
namespace {

void open_in_browser(std::string address) {
  std::string opener = "xdg-open";
  const std::array<char*, 3> words{opener.data(), address.data(), nullptr};
  std::signal(SIGCHLD, SIG_IGN);  // Nobody waits for it.
  pid_t child = 0;
  if (posix_spawnp(&child, opener.c_str(), nullptr, nullptr, words.data(), environ) != 0) {
    print_note("There is no xdg-open here, so open that address in a browser.\n");
  }
}

class Studio : public Subcommand {
 public:
  Flags flags() override {
    return Flags{input_flag(arguments_, "TEMPLATE", "The XML template; without it, the page offers the ready ones"),
                 target_flag(arguments_, "The models to show at first, split by commas"),
                 text_flag("--to", "LINK", link_,
                           "Where Print sends: tcp://HOST[:9100], serial:/dev/ttyS0?baud=19200&flow=xonxoff, a "
                           "device's path, or a name from --printers"),
                 text_flag("--printers", "FILE", printers_file_, "Named printers for Print to choose from"),
                 number_flag("--port", "N", port_, 0, 65'535, "The port on 127.0.0.1 (default: a free one)"),
                 switch_flag("--no-open", opens_, "Do not start a browser", false)} +
           compile_flags(arguments_);
  }

  ExitCode run() override {
    if (arguments_.input == "-" || arguments_.data.path == "-")
      throw UsageError("the studio follows files, so it cannot read standard input");
    if (arguments_.input.empty() && !arguments_.data.path.empty())
      throw UsageError("-d needs a template to go with it");
    if (!arguments_.data.records.empty())
      throw UsageError("the studio steps through all the records, so it takes no --records");
    if (!link_.empty() && printers_file_.empty()) check_link(link_);
    if (!arguments_.targets.empty()) arguments_.targets = target_names(arguments_);
    studio::Studio studio({arguments_.input, arguments_.data, arguments_.targets, arguments_.paper, link_,
                           printers_file_, arguments_.workspace, arguments_.compile});
    studio::serve(studio, port_, [&](const std::string& address) {
      print_result(address + '\n');
      print_note("The studio is running. Ctrl+C stops it.\n");
      if (opens_) open_in_browser(address);
    });
    return kDone;
  }

 private:
  std::string link_;
  std::string printers_file_;
  int port_ = 0;
  bool opens_ = true;
};

}  // namespace

std::unique_ptr<Subcommand> make_studio() { return std::make_unique<Studio>(); }

}  // namespace platen::cli
