#include "apps/cli/flags.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <sys/stat.h>

#include <algorithm>
#include <charconv>
#include <thread>

#include "apps/cli/console.h"
#include "apps/cli/record_ranges.h"
#include "apps/common/failure.h"

namespace platen::cli {
namespace {

Data::Pairs::value_type name_and_value(const std::string& flag, const std::string& text) {
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos)
    throw UsageError(fmt::format("{} takes NAME=…, not '{}'", flag, text));
  return {text.substr(0, equals), text.substr(equals + 1)};
}

Flag repeated(std::string names, std::string value_name, std::string help,
              std::function<void(const std::string&)> take) {
  return {.names = std::move(names),
          .value_name = std::move(value_name),
          .help = std::move(help),
          .take = std::move(take),
          .repeats = true};
}

/// A misspelt folder would change the result without a word.
Flag folders_flag(std::string names, std::vector<std::string>& folders, std::string help) {
  return repeated(std::move(names), "DIR", std::move(help), [&folders](const std::string& folder) {
    struct stat facts {};
    if (stat(folder.c_str(), &facts) != 0 || !S_ISDIR(facts.st_mode))
      throw Failure({.file = folder, .message = "there is no such folder"});
    folders.push_back(folder);
  });
}

Flag split_at_commas(Flag flag) {
  flag.splits_at_commas = true;
  return flag;
}

Flags in_group(const std::string& group, Flags flags) {
  for (Flag& flag : flags) flag.group = group;
  return flags;
}

/// One of the flags that say how the data is written.
Flag spelling_flag(std::string name, std::string value_name, Data& data, std::string Data::*option, std::string help) {
  return {std::move(name), std::move(value_name), std::move(help), [&data, option](const std::string& text) {
            data.*option = text;
            if (const std::optional<Diagnostic> error = check_data_options(data))
              throw UsageError(error->message + "; " + error->hints.front());
          }};
}

Flags data_flags(Data& data) {
  return {
      text_flag("-d,--data", "FILE", data.path,
                "JSON, JSON Lines, CSV or an .xlsx or .ods workbook, or - for standard input"),
      repeated("--set", "NAME=TEXT", "Give every record this text, as in store.name=Kiosk",
               [&data](const std::string& pair) { data.set.push_back(name_and_value("--set", pair)); }),
      repeated("--with", "NAME=FILE", "Give every record this file's data, as in store=store.json",
               [&data](const std::string& pair) { data.with.push_back(name_and_value("--with", pair)); }),
      text_flag("--serial", "NAME=FIRST..LAST", data.serial,
                "A record for each serial number, as in code=A0001..A0500; with -d, number its records"),
      split_at_commas(repeated("--records", "RANGES", "Only these records, as in 7,137-200",
                               [&data](const std::string& range) { data.records.push_back(record_range(range)); })),
      choice_flag("--data-format", data.format, {"json", "jsonl", "csv", "xlsx", "ods"},
                  "Override the detected format"),
      spelling_flag("--delimiter", "CHAR", data, &Data::delimiter, "Override the detected CSV delimiter: , ; or tab"),
      spelling_flag("--decimal", "CHAR", data, &Data::decimal,
                    "Override the detected decimal sign of a CSV file: . or ,"),
      spelling_flag("--encoding", "NAME", data, &Data::encoding, "Override the detected encoding, as in windows-1252"),
      number_flag("--header-line", "N", data.header_line, 1, 1'000'000,
                  "Override the detected line or row of a table's column names"),
      choice_flag("--totals", data.totals, {"keep", "skip"}, "What to do with a row that looks like a total"),
      text_flag("--sheet", "NAME", data.sheet, "The workbook's sheet, by name or number (default: the first)"),
      choice_flag("--hidden-rows", data.hidden_rows, {"keep", "skip"}, "What to do with the rows that a sheet hides"),
  };
}

Flag label_flag(const std::string& name, std::string value_name, LabelOptions& label, std::string help) {
  return {"--" + name, std::move(value_name), std::move(help), [&label, name](const std::string& text) {
            if (const std::optional<Diagnostic> error = set_label_option(label, name, text))
              throw UsageError("--" + error->message);
          }};
}

Flags label_flags(LabelOptions& label) {
  const auto choice = [&](const std::string& name, std::vector<std::string> choices, std::string help) {
    Flag flag = label_flag(name, fmt::format("{}", fmt::join(choices, "|")), label, std::move(help));
    flag.choices = std::move(choices);
    return flag;
  };
  return {label_flag("darkness", "N", label, "Darkness on the model's own scale, such as 0 to 30 on a Zebra"),
          label_flag("speed", "N", label, "Print speed in inches a second"),
          choice("sensing", {"gap", "mark", "continuous"}, "How the printer finds the start of a label"),
          choice("finish", {"tear", "peel", "cut"}, "What it does with each finished label")};
}

Flags diagnostic_flags(CompileOptions& compile) {
  return {{"--diagnostics",
           "text|json",
           "How to write errors and warnings; json is an object a line",
           [](const std::string& form) { DiagnosticLog::use_json(form == "json"); },
           {"text", "json"}},
          switch_flag("--deny-warnings", compile.deny_warnings, "Treat warnings as errors")};
}

Flags file_flags(WorkspaceOptions& workspace, CompileOptions& compile) {
  return {
      list_flag("-I,--include-dir", "DIR", workspace.include_dirs, "Also look here for parts, pictures and fonts"),
      {"--root", "DIR", "Let no path in the template leave this folder",
       [&workspace](const std::string& folder) { workspace.root = folder; }},
      folders_flag("--font-dir", workspace.font_dirs, "Also look here for font families and fallback fonts"),
      switch_flag("--no-system-fonts", workspace.system_fonts, "Use only built-in fonts and those that you name",
                  false),
      {"--missing-glyph",
       "error|box",
       "What a character that no font has gives (default: error, but print boxes those of the data)",
       [&compile](const std::string& value) {
         compile.box_missing_data_glyphs = compile.box_missing_glyphs = value == "box";
       },
       {"error", "box"}},
  };
}

}  // namespace

Flag switch_flag(std::string names, bool& value, std::string help, bool sets_to) {
  return {std::move(names), "", std::move(help), [&value, sets_to](const std::string&) { value = sets_to; }};
}

Flag text_flag(std::string names, std::string value_name, std::string& value, std::string help) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&value](const std::string& text) { value = text; }};
}

Flag list_flag(std::string names, std::string value_name, std::vector<std::string>& values, std::string help) {
  return repeated(std::move(names), std::move(value_name), std::move(help),
                  [&values](const std::string& text) { values.push_back(text); });
}

Flag choice_flag(std::string names, std::string& value, std::vector<std::string> choices, std::string help) {
  std::string value_name;
  for (const std::string& choice : choices) value_name += (value_name.empty() ? "" : "|") + choice;
  Flag flag = text_flag(std::move(names), value_name, value, std::move(help));
  flag.choices = std::move(choices);
  return flag;
}

std::int64_t whole_number(const std::string& flag, const std::string& text, std::int64_t least, std::int64_t most) {
  std::int64_t value = 0;
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data(), end, value);
  if (parsed.ptr == end && parsed.ec == std::errc{} && least <= value && value <= most) return value;
  throw UsageError(fmt::format("{} takes a whole number from {} to {}, not '{}'", flag.substr(flag.rfind(',') + 1),
                               least, most, text));
}

Flags operator+(Flags flags, Flags more) {
  std::ranges::move(more, std::back_inserter(flags));
  return flags;
}

Flag input_flag(Arguments& arguments, std::string name, std::string help) {
  return text_flag(std::move(name), "FILE", arguments.input, std::move(help));
}

Flag output_flag(Arguments& arguments, std::string help) {
  return text_flag("-o,--output", "FILE", arguments.output, std::move(help));
}

Flag target_flag(Arguments& arguments, std::string help) {
  return split_at_commas(list_flag("-t,--target", "MODEL", arguments.targets, std::move(help)));
}

Flag keep_going_flag(Arguments& arguments) {
  return switch_flag("--keep-going", arguments.compile.keep_going,
                     "Leave out faulty records and do the rest; the exit code is still 1");
}

Flags profile_flags(Arguments& arguments) {
  return {
      text_flag("--paper", "NAME", arguments.paper, "A paper width or mode of the model, such as 58"),
      folders_flag("--profile-dir", arguments.workspace.profile_dirs, "A folder of your own profiles, each ID.toml")};
}

Flags compile_flags(Arguments& arguments) {
  CompileOptions& compile = arguments.compile;
  compile.threads = static_cast<int>(std::clamp(std::thread::hardware_concurrency(), 1U, 4U));
  return profile_flags(arguments) +
         Flags{
             switch_flag("--native", compile.native,
                         "Use the printer's own font and barcodes: fewest bytes, not dot-exact"),
             switch_flag("--draft", compile.draft, "As --native, for all text in any font: fast on any printer"),
             switch_flag("--no-tiles", compile.tiles, "Keep nothing in the printer's memory", false),
             switch_flag("--safe", compile.safe, "Send only plain bands from the left edge: slow, but the surest way"),
             switch_flag("--stored", compile.stored, "Recall the logos that 'platen store' has put in the printer"),
             {"--document", "NAME", "Only the documents whose root has this name",
              [&compile](const std::string& name) { compile.document = name; }},
             text_flag("--locale", "TAG", compile.locale,
                       "Print in this language, such as fr-CH, whatever the template's locale"),
             number_flag("-j,--jobs", "N", compile.threads, 1, 256,
                         "Threads for many records (default: one a core, up to 4)")} +
         in_group("Label printers (what is not given stays as set on the printer)", label_flags(compile.label)) +
         in_group("Data", data_flags(arguments.data)) + in_group("Diagnostics", diagnostic_flags(compile)) +
         in_group("Files and fonts", file_flags(arguments.workspace, compile));
}

}  // namespace platen::cli
