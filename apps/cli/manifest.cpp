#include <filesystem>

#include "apps/cli/build_records.h"
#include "apps/common/digest.h"
#include "apps/common/input_file.h"
#include "apps/common/json.h"
#include "platen/platen.hpp"

namespace platen::cli {
namespace {

Json entry(const std::string& path, const std::string& kind, std::string_view bytes) {
  Digest digest;
  digest.add(bytes);
  return {{"path", path}, {"kind", kind}, {"size", digest.size()}, {"sha256", digest.hex()}};
}

/// A data file may be of any length, so it is read again in pieces. A pipe cannot be.
Json entry_on_disk(const Input& input) {
  Json result{{"path", input.path}, {"kind", input.kind}, {"size", nullptr}, {"sha256", nullptr}};
  if (!std::filesystem::is_regular_file(input.path)) return result;
  Digest digest;
  read_in_pieces(input.path, [&](std::string_view piece) { digest.add(piece); });
  result["size"] = digest.size();
  result["sha256"] = digest.hex();
  return result;
}

}  // namespace

std::string manifest_text(const std::vector<WrittenFile>& outputs, const Inputs& inputs, const Arguments& arguments) {
  Json manifest{{"version", version()},
                {"targets", Json::array()},
                {"options",
                 {{"native", arguments.compile.native},
                  {"draft", arguments.compile.draft},
                  {"tiles", arguments.compile.tiles},
                  {"safe", arguments.compile.safe},
                  {"stored", arguments.compile.stored},
                  {"paper", arguments.paper},
                  {"format", arguments.format},
                  {"system_fonts", arguments.workspace.system_fonts},
                  {"missing_glyph", arguments.compile.box_missing_glyphs ? "box" : "error"},
                  {"data_format", arguments.data.format},
                  {"delimiter", arguments.data.delimiter},
                  {"decimal", arguments.data.decimal},
                  {"encoding", arguments.data.encoding},
                  {"header_line", arguments.data.header_line},
                  {"totals", arguments.data.totals},
                  {"sheet", arguments.data.sheet},
                  {"hidden_rows", arguments.data.hidden_rows},
                  {"serial", arguments.data.serial},
                  {"locale", arguments.compile.locale},
                  {"with", Json::object()},
                  {"set", Json::object()},
                  {"records", arguments.data.records}}},
                {"inputs", Json::array()},
                {"fonts", Json::array()},
                {"outputs", Json::array()}};
  for (const Target& target : inputs.targets) manifest["targets"].push_back(target.id());
  for (const auto& [name, text] : label_option_texts(arguments.compile.label)) manifest["options"][name] = text;
  for (const auto& [name, path] : arguments.data.with) manifest["options"]["with"][name] = path;
  for (const auto& [name, text] : arguments.data.set) manifest["options"]["set"][name] = text;
  if (inputs.piped_template) manifest["inputs"].push_back(entry("-", "template", *inputs.piped_template));
  if (inputs.data.text) manifest["inputs"].push_back(entry("-", "data", *inputs.data.text));
  for (const Input& input : inputs.workspace.inputs()) {
    Json item = input.built_in ? entry(input.path, input.kind, *input.built_in) : entry_on_disk(input);
    if (input.kind == "font") item["built_in"] = input.built_in.has_value();
    manifest[input.kind == "font" ? "fonts" : "inputs"].push_back(std::move(item));
  }
  for (const WrittenFile& file : outputs) {
    manifest["outputs"].push_back(
        {{"path", file.path}, {"target", file.target}, {"size", file.size}, {"sha256", file.sha256}});
  }
  return dump(manifest, 2) + '\n';
}

}  // namespace platen::cli
