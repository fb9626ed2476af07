// The one file that includes CLI11.
#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "apps/cli/command.h"
#include "apps/cli/console.h"
#include "platen/platen.hpp"

namespace platen::cli {
namespace {

void declare(CLI::App& app, const Flag& flag) {
  CLI::Option* option = nullptr;
  if (flag.value_name.empty()) {
    option = app.add_flag_callback(
        flag.names, [take = flag.take] { take(""); }, flag.help);
  } else if (flag.repeats) {
    const auto take_all = [take = flag.take](const std::vector<std::string>& values) {
      std::ranges::for_each(values, take);
    };
    option =
        app.add_option_function<std::vector<std::string>>(flag.names, take_all, flag.help)->allow_extra_args(false);
  } else {
    option = app.add_option_function<std::string>(flag.names, flag.take, flag.help);
  }
  option->type_name(flag.is_positional() ? "" : flag.value_name)->required(flag.is_required)->group(flag.group);
  if (flag.splits_at_commas) option->delimiter(',');
  if (!flag.choices.empty()) option->check(CLI::IsMember(flag.choices).description(""));
}

UsageError unknown_command(std::string_view word) {
  std::vector<std::string_view> names;
  for (const SubcommandInfo& info : commands()) names.push_back(info.name);
  const std::optional<std::string> meant = suggest_name(word, names);
  return UsageError{fmt::format("there is no command '{}'; {}", word,
                                meant ? fmt::format("did you mean '{}'?", *meant) : "'platen --help' lists them")};
}

}  // namespace

/// CLI11 is slow to set options up, so only the command in use and its options are declared.
std::unique_ptr<Subcommand> parse_command_line(int argc, const char* const* argv) {
  CLI::App app("Compiles XML receipt and label templates to printer bytes.", "platen");
  app.get_formatter()->column_width(32);
  app.set_version_flag("--version", fmt::format("platen {}", version()));
  app.require_subcommand(1);
  const std::string word = argc > 1 ? argv[1] : "";
  std::unique_ptr<Subcommand> command;
  const bool is_known = std::ranges::count(commands(), word, &SubcommandInfo::name) > 0;
  for (const SubcommandInfo& info : commands()) {
    if (is_known && word != info.name) continue;
    CLI::App* part = app.add_subcommand(std::string(info.name), std::string(info.summary));
    if (word != info.name) continue;
    command = info.make();
    for (const Flag& flag : command->flags()) declare(*part, flag);
    part->footer(fmt::format("Example: platen {} {}", info.name, info.example));
  }
  app.footer(
      "'platen COMMAND --help' shows a command's flags.\n"
      "Exit codes: 0 done, 1 faulty input, 2 wrong usage, 3 printer or link trouble.");
  if (argc < 2) throw UsageError("a command is needed\n\n" + app.help());
  if (!command && !word.starts_with('-')) throw unknown_command(word);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() != 0) {
      throw UsageError(fmt::format("{}\n'platen {}--help' shows the flags.", error.what(), command ? word + ' ' : ""));
    }
    std::ostringstream text;
    app.exit(error, text, text);
    print_result(text.str());
    return nullptr;
  }
  return command;
}

}  // namespace platen::cli
