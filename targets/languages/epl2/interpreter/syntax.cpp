// Where a command of EPL2 ends.

#include "targets/label/interpreter/parameters.h"
#include "targets/languages/epl2/interpreter/interpreter.h"

namespace platen::targets::epl2::interpreter {
namespace {

/// Drivers put LF in place of the comma before a graphic's data. GM"NAME"size is followed by a line's end and a file.
std::optional<label::Counted> counted(std::string_view start) {
  if (!start.starts_with("GM\"")) return label::counted_picture(start, "GW", 0, "\n");
  const std::size_t end = start.find('\n');
  if (end == std::string_view::npos) return std::nullopt;
  const std::size_t from = start.rfind('"', end) + 1;
  const int size = label::number_in(label::trimmed(start.substr(from, end - from))).value_or(-1);
  return size < 0 ? std::nullopt : std::optional(label::Counted{end + 1, static_cast<std::size_t>(size)});
}

}  // namespace

const label::LineSyntax& syntax() {
  static constexpr label::LineSyntax kSyntax{
      .counted = counted,
      .starts_label = [](std::string_view text) { return text == "N"; },
      .prints_label = [](std::string_view text) { return text.starts_with('P'); },
  };
  return kSyntax;
}

}  // namespace platen::targets::epl2::interpreter
