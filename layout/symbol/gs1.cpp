#include "layout/symbol/gs1.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/diagnostics.h"
#include "layout/symbol/check_digit.h"

namespace platen::layout {
namespace {

/// The General Specifications' set of 82, and the '#' of their set of 39. Which of them a field takes is for zint.
constexpr std::string_view kFieldCharacters =
    "!\"#%&'()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";

struct Field {
  std::string identifier;  ///< With its brackets.
  std::size_t first = 0;   ///< The bytes of its content.
  std::size_t end = 0;
};

/// The size of the identifier that `text` starts with, brackets included; 0 if there is none.
std::size_t identifier_size(std::string_view text) {
  const std::size_t close = text.find_first_not_of(kDigits, 1);
  return text.starts_with('(') && close >= 3 && close <= 5 && text[close] == ')' ? close + 1 : 0;
}

/// The General Specifications' figure 7.8.5-2. All these fields are digits.
bool has_fixed_length(const Field& field) {
  const int group = (field.identifier[1] - '0') * 10 + field.identifier[2] - '0';
  return group <= 4 || (group >= 11 && group <= 20) || (group >= 31 && group <= 36) || group == 41;
}

/// With its check digit, for the keys that may come without it; otherwise 0.
std::size_t digits_of_key(std::string_view identifier) {
  if (identifier == "(00)") return 18;
  return identifier == "(01)" || identifier == "(02)" ? 14 : 0;
}

class FieldReader {
 public:
  FieldReader(const Symbol& symbol, std::vector<Diagnostic>& doubts)
      : symbol_(symbol), data_(symbol.data), doubts_(doubts) {}

  std::vector<Field> read() && {
    bool held_fields = false;
    for (const ValueBytes& value : symbol_.values) {
      held_fields = held_fields && at_ == value.first;
      read_fields(value.first);
      held_fields = holds_fields(value, held_fields);
      if (held_fields) {
        read_fields(value.end);
      } else {
        at_ = fields_.back().end = std::max(at_, value.end);
      }
    }
    read_fields(data_.size());
    return std::move(fields_);
  }

 private:
  /// Up to byte `end`, every bracket belongs to an identifier. One may reach past `end`, as in "({{ ai }})".
  void read_fields(std::size_t end) {
    while (at_ < end) {
      const std::string_view rest = data_.substr(at_);
      if (const std::size_t size = identifier_size(rest); size > 0) {
        at_ += size;
        fields_.push_back({std::string(rest.substr(0, size)), at_, at_});
      } else if (fields_.empty()) {
        throw Error({},
                    fmt::format("{} data starts with an identifier in brackets, but {} does not", name_of(symbol_.type),
                                in_quotes(data_)),
                    {"write it as in (01)02000000000015(10)LOT7"});
      } else if (rest.front() == '(' || rest.front() == ')') {
        throw Error({}, fmt::format("the bracket at {} is not that of a GS1 identifier", in_quotes(rest)),
                    {"an identifier has two to four digits, as in (10)",
                     "brackets are data only in a value that fills a field, as in (21){{ serial }}"});
      } else {
        fields_.back().end = ++at_;
      }
    }
  }

  bool holds_fields(const ValueBytes& value, bool follows_one_that_did) {
    if (fields_.empty()) return true;
    const Field& open = fields_.back();
    const std::string_view text = data_.substr(value.first, value.end - value.first);
    if (open.first == open.end || identifier_size(text) == 0) return false;
    if (follows_one_that_did || has_fixed_length(open)) return true;
    if (!value.joined) {
      doubts_.push_back(
          {.message =
               fmt::format("a value that starts with an identifier is taken as more of the field {}", open.identifier),
           .hints = {fmt::format("if {} is further fields, put '| verbatim' after it", in_quotes(text)),
                     "if it belongs to the field, join the two with ~, as in {{ prefix ~ serial }}"}});
    }
    return false;
  }

  const Symbol& symbol_;
  std::string_view data_;
  std::vector<Diagnostic>& doubts_;
  std::vector<Field> fields_;
  std::size_t at_ = 0;
};

std::string content_of(const Symbol& symbol, const Field& field, std::vector<Diagnostic>& doubts) {
  if (field.first == field.end) {
    throw Error(
        {}, fmt::format("the field {} of {} is empty", field.identifier, in_quotes(symbol.data)),
        {fmt::format(R"(to leave it out, write it as in <group if="x">{}{{{{ x }}}}</group>)", field.identifier)});
  }
  std::string content = symbol.data.substr(field.first, field.end - field.first);
  if (has_fixed_length(field) && content.find('(') != std::string::npos) {
    throw Error({}, fmt::format("the field {} takes only digits, not {}", field.identifier, in_quotes(content)),
                {"if the value holds further fields, put '| verbatim' after it"});
  }
  if (const std::size_t length = digits_of_key(field.identifier); length > 0) {
    return with_check_digit(symbol, {field.identifier, field.first, field.end, length}, doubts);
  }
  require_characters(symbol.type, content, kFieldCharacters,
                     R"(letters, digits and ! " % & ' ( ) * + , - . / : ; < = > ? _)");
  return content;
}

}  // namespace

bool brings_gs1_fields(std::string_view before, std::string_view text) {
  if (identifier_size(text) == 0) return false;
  if (before.empty()) return true;
  const std::string_view last = before.substr(before.find_last_not_of("0123456789)") + 1);
  const std::size_t bracket = last.find(')');
  const bool is_filled_field = before.starts_with('(') && bracket >= 2 && bracket <= 4 && bracket + 1 < last.size();
  return is_filled_field && has_fixed_length({"(" + std::string(last.substr(0, bracket + 1))});
}

SymbolData gs1_data(const Symbol& symbol) {
  SymbolData data;
  std::string last;
  for (const Field& field : FieldReader(symbol, data.doubts).read()) {
    const std::string content = content_of(symbol, field, data.doubts);
    data.text += field.identifier + content;
    data.plain = data.plain && content.find_first_of("()") == std::string::npos;
    // zint 2.11 puts no separator after (235), which would then swallow the next field. At the end it needs none.
    (field.identifier == "(235)" ? last : data.bytes) +=
        fmt::format("[{}]{}", field.identifier.substr(1, field.identifier.size() - 2), content);
  }
  data.bytes += last;
  return data;
}

}  // namespace platen::layout
