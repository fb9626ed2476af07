// The commands that need a link to a printer or a server, and so are only in the native program.
#include "apps/cli/commands.h"

namespace platen::cli {
namespace {

[[noreturn]] void refuse(const std::string& command, const std::string& instead = {}) {
  throw UsageError("'" + command + "' is in the native program, and not in the npm package" + instead);
}

constexpr const char* kUsePrinter = "; in JavaScript, use the package's Printer";

}  // namespace

std::unique_ptr<Subcommand> make_calibrate() { refuse("calibrate"); }
std::unique_ptr<Subcommand> make_emulate() { refuse("emulate"); }
std::unique_ptr<Subcommand> make_print() { refuse("print", kUsePrinter); }
std::unique_ptr<Subcommand> make_probe() { refuse("probe", kUsePrinter); }
std::unique_ptr<Subcommand> make_serve() { refuse("serve"); }
std::unique_ptr<Subcommand> make_store() { refuse("store", kUsePrinter); }
std::unique_ptr<Subcommand> make_studio() { refuse("studio"); }

}  // namespace platen::cli
