#include "compiler/preview/outline.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "core/utf8.h"
#include "layout/symbol/symbol_data.h"

namespace platen::preview {
namespace {

using layout::Action;

/// On one line, and in UTF-8 even if the data is not.
std::string in_quotes(std::string_view data) {
  const bool is_text = utf8::find_invalid(data) == std::string_view::npos;
  std::string text = "\"";
  for (const char c : data) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') text += '\\';
    const bool shows = byte >= ' ' && byte != 0x7F && (is_text || byte < 0x80);
    text += shows ? std::string(1, c) : c == '\n' ? "\\n" : fmt::format("\\x{:02X}", byte);
  }
  return text + '"';
}

std::string in_columns(std::string_view description) {
  const std::size_t space = description.find(' ');
  return fmt::format("{:8} {}", description.substr(0, space), description.substr(space + 1));
}

}  // namespace

std::string describe(const Action& action) {
  switch (action.kind) {
    case Action::Kind::Drawer: return fmt::format("drawer pin {}, {} ms", action.pin, action.milliseconds);
    case Action::Kind::Beep: return fmt::format("beep {} {}", action.count, action.count == 1 ? "time" : "times");
    case Action::Kind::Cut: break;
  }
  return action.cut == layout::Cut::None   ? "feed to the next label"
         : action.cut == layout::Cut::Full ? "cut full"
                                           : "cut partial";
}

std::string page_outline(const layout::Page& page, std::span<const TextRow> rows) {
  // An action at a row comes before what is printed from that row on.
  std::vector<TextRow> entries;
  if (page.label)
    entries.push_back(
        {0, fmt::format("label {:g} mm long, then a gap of {:g} mm", page.label->height_mm, page.label->gap_mm)});
  for (const Action& action : page.actions) entries.push_back({action.y, describe(action)});
  for (const TextRow& row : rows) entries.push_back({row.y, "text |" + row.text});
  for (const layout::Region& region : page.regions) {
    if (region.picture)
      entries.push_back({region.box.y, fmt::format("picture {} x {} dots", region.box.width, region.box.height)});
  }
  for (const layout::PlacedSymbol& symbol : page.symbols) {
    std::string_view name = layout::name_of(symbol.type);
    if (name.starts_with("a ")) name.remove_prefix(2);
    entries.push_back({symbol.box.y, fmt::format("symbol {} {}", name, in_quotes(symbol.data))});
  }
  std::ranges::stable_sort(entries, {}, &TextRow::y);
  std::string outline;
  for (const TextRow& entry : entries) outline += in_columns(entry.text) + '\n';
  return outline;
}

}  // namespace platen::preview
