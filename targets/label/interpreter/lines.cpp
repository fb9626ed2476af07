#include "targets/label/interpreter/lines.h"

#include <algorithm>

#include "targets/label/interpreter/parameters.h"

namespace platen::targets::label {

Line line_at(const LineSyntax& syntax, std::string_view program, std::size_t offset) {
  std::string_view rest = program.substr(offset);
  Line line;
  const std::optional<Counted> counted = syntax.counted(rest.substr(0, kLongestHead));
  if (counted) {
    line.text = rest.substr(0, counted->text);
    line.data = rest.substr(line.text.size(), counted->data);
    line.missing = counted->data - line.data.size();
  } else {
    line.text = rest.substr(0, rest.find('\n'));
    if (line.text.size() < rest.size() && line.text.ends_with('\r')) line.text.remove_suffix(1);
  }
  rest.remove_prefix(line.text.size() + line.data.size());
  if (rest.starts_with("\r\n")) {
    line.ending = LineEnd::CrLf;
    rest.remove_prefix(2);
  } else if (rest.starts_with('\n')) {
    line.ending = LineEnd::Lf;
    rest.remove_prefix(1);
  }
  line.end = program.size() - rest.size();
  line.is_whole = counted ? line.missing == 0 : line.ending != LineEnd::None;
  return line;
}

std::size_t next_boundary(const LineSyntax& syntax, std::string_view program, std::size_t offset) {
  std::size_t at = 0;
  bool is_whole = true;
  bool in_label = false;
  while (at < program.size() && (at < offset || in_label)) {
    const Line line = line_at(syntax, program, at);
    in_label = in_label ? !syntax.prints_label(line.text) : syntax.starts_label(line.text);
    is_whole = line.is_whole;
    at = line.end;
  }
  return at < offset || in_label || !is_whole ? program.size() + 1 : at;
}

std::optional<Counted> counted_picture(std::string_view start, std::string_view name, int more,
                                       std::string_view last_marks) {
  constexpr int kMostCount = 65535;
  if (!start.starts_with(name)) return std::nullopt;
  std::size_t at = name.size();
  std::size_t bytes = 1;
  for (int index = 0; index < 4 + more; ++index) {
    const std::size_t end = start.find_first_of(",\n", at);
    if (end == std::string_view::npos) return std::nullopt;
    const bool may_end_so = index == 3 + more && last_marks.find(start[end]) != std::string_view::npos;
    const std::optional<int> number = number_in(trimmed(start.substr(at, end - at)));
    if (!number || (start[end] != ',' && !may_end_so)) return std::nullopt;
    if (index == 2 || index == 3) {
      if (*number < 0 || *number > kMostCount) return std::nullopt;
      bytes *= *number;
    }
    at = end + 1;
  }
  return Counted{at, bytes};
}

}  // namespace platen::targets::label
