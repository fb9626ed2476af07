#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <set>

#include "api/internals.h"
#include "api/language_choice.h"
#include "compiler/pipeline/compiler.h"
#include "core/limits.h"
#include "platen/named_printers.hpp"
#include "printing/link/address.h"
#include "targets/profile/draft.h"

namespace platen {
namespace {

using targets::expect;
using targets::TomlNode;
using Kind = TomlNode::Kind;

constexpr int kFormat = 1;
constexpr std::size_t kLongestName = 64;

/// A key that stands for a flag with no value.
struct Switch {
  std::string_view key;
  void (*turn_on)(NamedPrinter&);
};

constexpr Switch kSwitches[] = {
    {"native", [](NamedPrinter& it) { it.compile.native = true; }},
    {"draft", [](NamedPrinter& it) { it.compile.draft = true; }},
    {"no-tiles", [](NamedPrinter& it) { it.compile.tiles = false; }},
    {"safe", [](NamedPrinter& it) { it.compile.safe = true; }},
    {"stored", [](NamedPrinter& it) { it.compile.stored = true; }},
    {"deny-warnings", [](NamedPrinter& it) { it.compile.deny_warnings = true; }},
    {"no-status", [](NamedPrinter& it) { it.print.ask_status = false; }},
    {"any-label", [](NamedPrinter& it) { it.print.check_labels = false; }},
    {"require-confirmation", [](NamedPrinter& it) { it.print.require_confirmation = true; }},
};
constexpr std::string_view kLabelKeys[] = {"darkness", "speed", "sensing", "finish"};
constexpr std::string_view kOtherKeys[] = {"to",      "target",        "paper",         "language",
                                           "timeout", "reply-timeout", "missing-glyph", "locale"};

Error error_at(const TomlNode& node, const Diagnostic& cause) {
  return {node.place.location(), cause.message, cause.hints};
}

/// A flag's name may be written with underscores, as the keys of a profile are.
std::string flag_name(std::string key) {
  std::ranges::replace(key, '_', '-');
  return key;
}

/// As it would follow a flag: `paper = 58` is as good as `paper = "58"`.
std::string word_of(const TomlNode& node) {
  if (node.kind == Kind::Integer || node.kind == Kind::Float) return fmt::format("{}", node.number);
  return expect(node, Kind::String, node.key).text;
}

std::chrono::milliseconds seconds_of(const TomlNode& node) {
  const bool is_number = node.kind == Kind::Integer || node.kind == Kind::Float;
  if (!is_number || std::isnan(node.number) || node.number < 0.01 || node.number > 86'400)
    throw Error(node.place.location(), fmt::format("'{}' takes a number of seconds from 0.01 to 86400", node.key));
  return std::chrono::milliseconds(std::llround(node.number * 1000));
}

Error unknown_key(const TomlNode& entry) {
  std::vector<std::string_view> keys(std::begin(kOtherKeys), std::end(kOtherKeys));
  keys.insert(keys.end(), std::begin(kLabelKeys), std::end(kLabelKeys));
  for (const Switch& each : kSwitches) keys.push_back(each.key);
  return {entry.key_place.location(), fmt::format("a printer has no key '{}'", entry.key),
          did_you_mean(flag_name(entry.key), keys)};
}

/// A name is part of a URL, and must not be taken for a link after --to.
void check_name(const TomlNode& table) {
  const auto is_unfit = [](unsigned char c) { return c < ' ' || c == 0x7F || c == '/' || c == ':'; };
  const std::string& name = table.key;
  if (!name.empty() && name.size() <= kLongestName && std::ranges::none_of(name, is_unfit)) return;
  throw Error(
      table.key_place.location(),
      fmt::format("a printer's name has 1 to {} bytes, and no slash, colon or control character", kLongestName));
}

/// One table under [printers]. Throws Error.
class EntryReader {
 public:
  EntryReader(const TomlNode& table, const Workspace& workspace, std::filesystem::path folder,
              const NamedPrinter& given)
      : table_(table), workspace_(workspace), folder_(std::move(folder)), given_(given) {}

  NamedPrinter read() && {
    check_name(table_);
    if (table_.kind != Kind::Table) {
      throw Error(table_.key_place.location(), "each printer is a table of its own",
                  {fmt::format("write [printers.NAME], and below it: to = \"tcp://HOST\"")});
    }
    printer_ = {.name = table_.key, .compile = given_.compile, .timeouts = given_.timeouts, .print = given_.print};
    std::set<std::string> seen;
    for (const TomlNode& entry : table_.children) {
      if (!seen.insert(flag_name(entry.key)).second)
        throw Error(entry.key_place.location(), fmt::format("'{}' is given twice", flag_name(entry.key)));
      read_key(flag_name(entry.key), entry);
    }
    read_link();
    read_model();
    read_label_options();
    if (printer_.print.require_confirmation && !printer_.print.ask_status)
      throw Error(table_.key_place.location(), "require-confirmation asks the printer, so it cannot go with no-status");
    return std::move(printer_);
  }

 private:
  void read_key(const std::string& key, const TomlNode& entry) {
    const Timeouts usual;
    if (const Switch* found = std::ranges::find(kSwitches, key, &Switch::key); found != std::end(kSwitches)) {
      if (expect(entry, Kind::Boolean, entry.key).number != 0) found->turn_on(printer_);
    } else if (key == "timeout") {
      if (const auto time = seconds_of(entry); given_.timeouts.stall == usual.stall) printer_.timeouts.stall = time;
    } else if (key == "reply-timeout") {
      if (const auto time = seconds_of(entry); given_.timeouts.reply == usual.reply) printer_.timeouts.reply = time;
    } else if (key == "locale") {
      const std::string& tag = expect(entry, Kind::String, entry.key).text;
      if (given_.compile.locale.empty()) printer_.compile.locale = tag;
    } else if (key == "missing-glyph") {
      read_missing_glyph(entry);
    } else if (std::ranges::count(kOtherKeys, key) + std::ranges::count(kLabelKeys, key) == 0) {
      throw unknown_key(entry);
    }
  }

  void read_missing_glyph(const TomlNode& entry) {
    const std::string word = word_of(entry);
    if (word != "error" && word != "box")
      throw Error(entry.place.location(), fmt::format(R"('{}' is "error" or "box")", entry.key));
    if (given_.compile.box_missing_data_glyphs) return;
    printer_.compile.box_missing_data_glyphs = printer_.compile.box_missing_glyphs = word == "box";
  }

  void read_link() {
    const TomlNode* to = table_.find("to");
    if (to == nullptr) {
      throw Error(table_.key_place.location(), fmt::format("the printer '{}' has no link", table_.key),
                  {R"(give it one, as in: to = "tcp://printer.local")"});
    }
    printer_.to = expect(*to, Kind::String, "to").text;
    try {
      if (printing::parse_address(printer_.to).kind == printing::Address::Kind::Device)
        printer_.to = (folder_ / printer_.to).string();
    } catch (const printing::AddressError& error) {
      throw Error(to->place.location(), error.what());
    }
  }

  void read_model() {
    const TomlNode* paper = table_.find("paper");
    if (paper != nullptr) printer_.paper = word_of(*paper);
    if (const TomlNode* target = table_.find("target")) {
      std::string id = expect(*target, Kind::String, "target").text;
      if (id.find('/') != std::string::npos || id.ends_with(".toml")) id = (folder_ / id).string();
      printer_.target = load_target(id, "", *target);
      if (paper != nullptr) printer_.target = load_target(id, printer_.paper, *paper);
    }
    const TomlNode* language = table_.find("language");
    if (language == nullptr) return;
    printer_.language = expect(*language, Kind::String, "language").text;
    if (const auto error = error_of([&] { chosen_language(printer_.language); })) throw error_at(*language, *error);
    if (printer_.target && printer_.target->language() != printer_.language) {
      throw Error(language->place.location(),
                  fmt::format("{} speaks {}", printer_.target->id(), printer_.target->language()));
    }
  }

  /// A fault inside a profile keeps its own place.
  Target load_target(const std::string& id, const std::string& paper, const TomlNode& asked_by) const {
    Result<Target> target = workspace_.load_target(id, paper);
    if (target) return *std::move(target);
    Diagnostic& cause = target.diagnostics.front();
    if (cause.line > 0) throw Error(cause);
    if (!cause.file.empty()) cause.message = fmt::format("{}: {}", cause.file, cause.message);
    throw error_at(asked_by, cause);
  }

  void read_label_options() {
    LabelOptions& label = printer_.compile.label;
    label = {};
    for (const std::string_view key : kLabelKeys) {
      const TomlNode* entry = table_.find(key);
      if (entry == nullptr) continue;
      std::optional<Diagnostic> error = set_label_option(label, key, word_of(*entry));
      if (!error && printer_.target) error = printer_.target->check(label);
      if (error) throw error_at(*entry, *error);
    }
    for (const auto& [key, text] : label_option_texts(given_.compile.label)) set_label_option(label, key, text);
  }

  const TomlNode& table_;
  const Workspace& workspace_;
  std::filesystem::path folder_;  ///< Relative paths start from the file's.
  const NamedPrinter& given_;
  NamedPrinter printer_;
};

/// The tables under [printers], in the file's order.
std::vector<const TomlNode*> entries_of(const TomlNode& root, const Source& source) {
  const TomlNode* format = root.find("format");
  if (format == nullptr) {
    throw Error({&source, 0, 0}, "this printers file does not say which format it is in",
                {fmt::format("start it with the line: format = {}", kFormat)});
  }
  if (expect(*format, Kind::Integer, "format").number != kFormat) {
    throw Error(format->place.location(), fmt::format("this version of Platen reads only format {}", kFormat),
                {"a printers file in a later format needs a later Platen"});
  }
  for (const TomlNode& entry : root.children) {
    if (entry.key == "format" || entry.key == "printers") continue;
    throw Error(entry.key_place.location(), fmt::format("unknown key '{}'", entry.key),
                {"after the format, all keys stand in tables named [printers.NAME]"});
  }
  const TomlNode* printers = root.find("printers");
  if (printers == nullptr || expect(*printers, Kind::Table, "printers").children.empty())
    throw Error({&source, 0, 0}, "this file names no printer", {"each is a table, such as [printers.bar]"});
  if (printers->children.size() > limits::kPrinters)
    throw Error(printers->key_place.location(), fmt::format("a file may name at most {} printers", limits::kPrinters));
  std::vector<const TomlNode*> entries;
  entries.reserve(printers->children.size());
  for (const TomlNode& entry : printers->children) entries.push_back(&entry);
  std::ranges::sort(entries, {},
                    [](const TomlNode* it) { return std::pair(it->key_place.line, it->key_place.column); });
  return entries;
}

}  // namespace

Result<std::vector<NamedPrinter>> load_printers(const Workspace& workspace, const std::string& path,
                                                const NamedPrinter& given) {
  std::vector<NamedPrinter> printers;
  std::vector<Diagnostic> errors;
  const auto noting_error = [&](const auto& step) {
    if (std::optional<Diagnostic> error = error_of(step)) errors.push_back(std::move(*error));
  };
  noting_error([&] {
    const SourcePtr source = Internals::environment(workspace).resolver.read(path, FileKind::Printers);
    const TomlNode root = targets::parse_toml(*source, name_of(FileKind::Printers));
    const std::filesystem::path folder = std::filesystem::path(path).parent_path();
    for (const TomlNode* entry : entries_of(root, *source))
      noting_error([&] { printers.push_back(EntryReader(*entry, workspace, folder, given).read()); });
  });
  if (!errors.empty()) return {.diagnostics = std::move(errors)};
  return {std::move(printers)};
}

}  // namespace platen
