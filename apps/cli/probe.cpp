#include <fmt/format.h>

#include "apps/cli/commands.h"
#include "apps/cli/link_flags.h"
#include "apps/cli/printer_dialogue.h"
#include "apps/common/failure.h"
#include "apps/common/json.h"
#include "apps/common/output_file.h"

namespace platen::cli {
namespace {

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

std::string in_hex(std::string_view bytes) {
  std::string text;
  for (const unsigned char byte : bytes) text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
  return text;
}

/// A printer's text, made safe for a terminal.
std::string printable(std::string_view bytes) {
  std::string text;
  for (const char byte : bytes) {
    const bool is_plain = byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
    text += is_plain ? std::string(1, byte) : "\\x" + in_hex({&byte, 1});
  }
  return text;
}

Json findings_of(const Identification& found) {
  Json json;
  json["target"] = or_null(found.model);
  json["language"] = found.is_silent() ? Json() : Json(found.language);
  json["candidates"] = found.candidates;
  json["model_id"] = or_null(found.model_id);
  json["maker"] = or_null(found.maker);
  json["name"] = or_null(found.name);
  json["version"] = or_null(found.version);
  json["cutter"] = or_null(found.cutter);
  json["label_paper"] = or_null(found.media.label_paper);
  json["multi_byte"] = or_null(found.multi_byte);
  json["paper"] = or_null(found.media.paper);
  json["paper_width_mm"] = or_null(found.media.width_mm);
  json["label_length_mm"] = found.media.label ? Json(found.media.label->length) : Json();
  json["label_gap_mm"] = found.media.label ? or_null(found.media.label->gap) : Json();
  json["problem"] = found.problem.empty() ? Json() : Json(found.problem);
  json["replies"] = Json::array();
  for (const Exchange& exchange : found.exchanges) {
    Json& reply = json["replies"].emplace_back();
    reply["query"] = exchange.number ? Json(*exchange.number) : Json(exchange.query);
    reply["bytes"] = in_hex(exchange.raw);
  }
  return json;
}

std::string table_of(const Identification& found) {
  std::string text;
  const auto add = [&](std::string_view name, const std::string& value) {
    text += fmt::format("{:<17}{}\n", name, value);
  };
  const Json findings = findings_of(found);
  for (const auto& entry : findings.items()) {
    const Json& value = entry.value();
    if (value.is_string()) add(entry.key(), printable(value.get<std::string>()));
    if (value.is_boolean()) add(entry.key(), value.get<bool>() ? "yes" : "no");
    if (value.is_number() && entry.key() != "model_id") add(entry.key(), value.dump());
  }
  for (const Exchange& exchange : found.exchanges) {
    add(exchange.query, exchange.raw.empty() ? "no answer" : in_hex(exchange.raw));
  }
  return text;
}

class Probe : public Subcommand {
 public:
  Flags flags() override {
    return Flags{link_flag(address_),
                 language_flag(language_),
                 switch_flag("--json", json_, "Write the findings and the raw replies as JSON"),
                 text_flag("--save", "FILE", arguments_.output, "Write a profile of this unit, for -t FILE"),
                 seconds_flag("--timeout", timeouts_.stall,
                              "How long to wait to connect, and for a printer that is busy"),
                 seconds_flag("--reply-timeout", timeouts_.reply, "How long to wait for each answer")} +
           profile_flags(arguments_);
  }

  ExitCode run() override {
    if (json_ && arguments_.output == "-") throw UsageError("--json and --save cannot both use standard output");
    const Workspace workspace(arguments_.workspace);
    Printer printer = need(Printer::open(address_, timeouts_));
    Identification found = identify(printer, workspace, language_);
    found.stand_in.reset();  // It would do for a job, but is not what the printer is.
    printer.disconnect();
    if (arguments_.output != "-") {
      print_result(json_ ? findings_of(found).dump(2, ' ', true, Json::error_handler_t::replace) + "\n"
                         : table_of(found));
    }
    DiagnosticLog log;
    if (!load_identified(found, workspace, arguments_.paper, log)) return found.model ? kFaultyInput : kPrinterTrouble;
    if (!arguments_.output.empty()) write_file(arguments_.output, need(identified_profile(found, arguments_.paper)));
    return kDone;
  }

 private:
  std::string address_;
  std::string language_;
  Timeouts timeouts_{.stall = std::chrono::seconds(5)};
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> make_probe() { return std::make_unique<Probe>(); }

}  // namespace platen::cli
