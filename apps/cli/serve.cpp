#include <fmt/format.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <tuple>

#include "apps/cli/commands.h"
#include "apps/cli/console.h"
#include "apps/cli/link_flags.h"
#include "apps/common/input_file.h"
#include "apps/server/gate.h"
#include "apps/server/server.h"

namespace platen::cli {
namespace {

constexpr std::size_t kShortestToken = 16;
constexpr std::size_t kLongestToken = 1024;

/// A descriptor that becomes readable at SIGINT or SIGTERM. The same signal again ends the program at once.
int descriptor_for_stop_signals() {
  static const int kDescriptor = eventfd(0, EFD_CLOEXEC);
  struct sigaction note {};
  note.sa_handler = [](int) { eventfd_write(kDescriptor, 1); };
  note.sa_flags = SA_RESETHAND | SA_RESTART;
  for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &note, nullptr);
  return kDescriptor;
}

/// It is no flag's value, since other users can read a command line.
std::string read_token(const std::string& file) {
  const char* variable = std::getenv("PLATEN_TOKEN");
  if (file.empty() && variable == nullptr) return {};
  std::string token = file.empty() ? variable : read_file(file, 2 * kLongestToken);
  if (token.starts_with("\xEF\xBB\xBF")) token.erase(0, 3);
  token.erase(token.find_last_not_of(" \t\r\n") + 1);
  const auto is_fit = [](char c) { return c > ' ' && c < 0x7F && c != '%'; };
  if (token.size() >= kShortestToken && token.size() <= kLongestToken && std::ranges::all_of(token, is_fit))
    return token;
  throw Failure({.file = file.empty() ? "PLATEN_TOKEN" : file,
                 .message = fmt::format("a token has {} to {} ASCII characters, with no space or %", kShortestToken,
                                        kLongestToken),
                 .hints = {"this makes one: head -c 24 /dev/urandom | base64"}});
}

class Serve : public Subcommand {
 public:
  Flags flags() override {
    return Flags{text_flag("--templates", "DIR", settings_.templates, "The folder of the templates").required(),
                 text_flag("--printers", "FILE", printers_file_, "The named printers").required(),
                 text_flag("--state", "FILE", settings_.state, "The SQLite file for keys and outcomes; it is made")
                     .required(),
                 {"--listen", "HOST:PORT", "Port 0 picks a free one (default: 127.0.0.1:9180)",
                  [this](const std::string& text) { std::tie(settings_.host, settings_.port) = listen_address(text); }},
                 text_flag("--token-file", "FILE", token_file_,
                           "Demand this bearer token (default: $PLATEN_TOKEN). One is needed beyond loopback"),
                 origin_flag(),
                 number_flag("--keep-keys", "HOURS", settings_.keep_keys, 1, 24 * 366,
                             "How long an Idempotency-Key is kept (default: 72)"),
                 switch_flag("--require-confirmation", usual_.print.require_confirmation,
                             "Send nothing to a printer that will not confirm the job")} +
           timeout_flags(usual_.timeouts) + limit_flags() + shared_flags();
  }

  ExitCode run() override {
    settings_.token = read_token(token_file_);
    if (settings_.token.empty() && !server::is_loopback(settings_.host)) {
      throw UsageError(
          fmt::format("other computers can reach {}, so a token is needed: give --token-file FILE", settings_.host));
    }
    settings_.workspace = arguments_.workspace;
    settings_.data = arguments_.data;
    settings_.compile = usual_.compile = arguments_.compile;
    const Workspace workspace(arguments_.workspace);
    auto printers = DiagnosticLog().take(load_printers(workspace, printers_file_, usual_));
    if (!printers) return kFaultyInput;
    settings_.printers = std::move(*printers);
    server::serve(settings_, workspace, descriptor_for_stop_signals(), [&](int port) {
      const std::string& host = settings_.host;
      print_result(fmt::format("http://{}:{}\n", host.find(':') == std::string::npos ? host : '[' + host + ']', port));
    });
    return kDone;
  }

 private:
  Flag origin_flag() {
    Flag flag{"--allow-origin", "ORIGIN", "Let pages of this origin call, as in https://till.example",
              [this](const std::string& text) {
                const std::optional<std::string> origin = server::origin_from(text);
                if (!origin) throw UsageError(fmt::format("--allow-origin takes SCHEME://HOST[:PORT], not '{}'", text));
                settings_.origins.push_back(*origin);
              }};
    flag.repeats = true;
    return flag;
  }

  Flags limit_flags() {
    Flags limits{number_flag("--max-body", "BYTES", settings_.most_body_bytes, 1, 64 << 20,
                             "The largest body of a request (default: 1048576)"),
                 number_flag("--max-waiting", "N", settings_.most_waiting, 0, 10'000,
                             "How many jobs may wait for one printer (default: 64)"),
                 seconds_flag("--max-wait", settings_.longest_wait, "How long a job may wait behind others"),
                 number_flag("--max-connections", "N", settings_.most_connections, 1, 10'000,
                             "How many connections are served at once (default: 256)")};
    for (Flag& flag : limits) flag.group = "Limits";
    return limits;
  }

  /// Those of `build`, but for what a request or the printers file says. Requests are compiled side by side already.
  Flags shared_flags() {
    Flags shared = compile_flags(arguments_);
    arguments_.compile.threads = 1;
    for (const char* names : {"-d,--data", "--records", "--serial", "--paper", "--document", "-j,--jobs"})
      std::erase_if(shared, [&](const Flag& flag) { return flag.names == names; });
    return shared;
  }

  server::Settings settings_;
  NamedPrinter usual_;
  std::string printers_file_;
  std::string token_file_;
};

}  // namespace

std::unique_ptr<Subcommand> make_serve() { return std::make_unique<Serve>(); }

}  // namespace platen::cli
