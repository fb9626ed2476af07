// Filters for a value that stands in the syntax of a symbol's data.

#include <fmt/format.h>

#include "compiler/data/ascii.h"
#include "compiler/expression/filters.h"
#include "platen/base64.hpp"

namespace platen::front {
namespace {

/// RFC 3986: all but its unreserved characters.
Value urlencode(const FilterCall& call) {
  std::string result;
  for (const char c : call.input().to_string()) {
    const bool is_kept = is_letter(c) || is_digit(c) || has("-._~", c);
    result += is_kept ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
  }
  return Value::text(result);
}

Value escape(const FilterCall& call) {
  const std::string text = call.input().to_string();
  const std::string special = call.text_argument(0, ";,");
  if (!is_all_ascii(special)) throw Fault("escape takes only ASCII characters");
  std::string result;
  for (std::string_view rest = text; !rest.empty();) {
    if (take(rest, "\r\n") || take(rest, '\n') || take(rest, '\r')) {
      result += "\\n";
      continue;
    }
    if (rest.front() == '\\' || has(special, rest.front())) result += '\\';
    result += rest.front();
    rest.remove_prefix(1);
  }
  return Value::text(result);
}

Value in_base64(const FilterCall& call) { return Value::text(base64(call.input().to_string())); }

Value verbatim(const FilterCall& call) { return call.input(); }

constexpr Filter kSymbolFilters[] = {
    {"urlencode", "", "Makes text safe as one part of a web address.", urlencode, Filter::Input::Text},
    {"escape", "characters?", "Puts a backslash before itself and ; and , or those given; a line break becomes \\n.",
     escape, Filter::Input::Text},
    {"base64", "", "Gives the text's UTF-8 bytes in base64.", in_base64, Filter::Input::Text},
    {"verbatim", "", "Lets a value in a symbol bring structure of its own, such as GS1 identifiers.", verbatim},
};

}  // namespace

std::span<const Filter> symbol_filters() { return kSymbolFilters; }

bool is_filter(const Expression& expression, std::string_view name) {
  return expression.filter != nullptr && expression.filter->name == name;
}

bool is_escaped(const Expression& expression) {
  return is_filter(expression, "urlencode") || is_filter(expression, "escape");
}

}  // namespace platen::front
