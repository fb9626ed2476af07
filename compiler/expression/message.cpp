#include "compiler/expression/message.h"

#include <fmt/format.h>
#include <unicode/messagepattern.h>

#include <algorithm>
#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/icu_status.h"
#include "compiler/data/wording.h"
#include "compiler/expression/locales.h"
#include "core/limits.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

using MessageKind = Message::Kind;
using Part = icu::MessagePattern::Part;

class MessageParser {
 public:
  MessageParser(const std::vector<const Passage*>& lines, Location where) : result_{.where = where} {
    std::size_t bytes = 0;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      if ((bytes += lines[index]->text().size() + 1) > limits::kMessageBytes + 1) {
        throw Error(where, fmt::format("this message is longer than the limit of {} bytes", limits::kMessageBytes));
      }
      if (index > 0) append(u"\n", where);
      append_line(*lines[index]);
    }
  }

  Message parse() && {
    UParseError fault{};
    pattern_.parse(icu::UnicodeString(units_.data(), static_cast<std::int32_t>(units_.size())), &fault, status_.code);
    if (status_.failed()) throw syntax_error(fault.offset);
    result_.pieces = read_pieces(0);
    return std::move(result_);
  }

 private:
  void append(std::u16string_view units, Location where) {
    units_ += units;
    places_.insert(places_.end(), units.size(), where);
  }

  void append_line(const Passage& line) {
    for (std::string_view rest = trimmed(line.text()); !rest.empty();) {
      if (const std::string_view space = take_while(rest, is_space); !space.empty()) append(u" ", line.locate(space));
      std::size_t size = 0;
      utf8::next(rest, size);
      append(to_utf16(rest.substr(0, size)), line.locate(rest.substr(0, size)));
      rest.remove_prefix(size);
    }
  }

  Location place_of(std::size_t index) const { return index < places_.size() ? places_[index] : result_.where; }
  Location place_of(const Part& part) const { return place_of(part.getIndex()); }
  std::string text_between(int from, int to) const {
    return to_utf8(std::u16string_view(units_).substr(from, to - from));
  }
  std::string text_of(const Part& part) const { return text_between(part.getIndex(), part.getLimit()); }
  const Part& peek() const { return pattern_.getPart(next_); }
  const Part& take_part() { return pattern_.getPart(next_++); }

  Error syntax_error(int index) const {
    constexpr std::string_view kExample = "write it as in {count, plural, one {# item} other {# items}}";
    switch (status_.code) {
      case U_UNMATCHED_BRACES:
        return {result_.where, "a { of this message is not closed", {"to print the brace, write '{'"}};
      case U_DEFAULT_KEYWORD_MISSING:
        return {result_.where, "a plural or select of this message has no case 'other'", {std::string(kExample)}};
      default:
        return {place_of(index),
                "this is not ICU's message format",
                {"a value is {name}, in single braces", std::string(kExample)}};
    }
  }

  /// From the start of the message, or of a branch, to its end.
  std::vector<Message::Piece> read_pieces(int depth) {
    if (depth > limits::kMessageDepth) {
      throw Error(place_of(peek()), fmt::format("this is nested deeper than the limit of {}", limits::kMessageDepth));
    }
    std::vector<Message::Piece> pieces;
    for (int done = take_part().getLimit();;) {
      const Part& part = take_part();
      if (part.getIndex() > done) pieces.push_back({MessageKind::Text, text_between(done, part.getIndex())});
      switch (part.getType()) {
        case UMSGPAT_PART_TYPE_MSG_LIMIT: return pieces;
        case UMSGPAT_PART_TYPE_REPLACE_NUMBER: pieces.push_back({MessageKind::Count}); break;
        case UMSGPAT_PART_TYPE_ARG_START: pieces.push_back(read_value(part, depth)); break;
        case UMSGPAT_PART_TYPE_SKIP_SYNTAX: refuse_quoted_value(part.getIndex()); break;
        default: break;
      }
      done = pattern_.getPart(next_ - 1).getLimit();
    }
  }

  /// In "l'{article}" the apostrophe starts a quotation, and the name would be printed in place of its value.
  void refuse_quoted_value(std::size_t index) {
    const std::u16string_view units = units_;
    // ICU skips the second of two apostrophes, and each end of a quotation.
    const bool follows_skipped = std::exchange(after_skipped_, index + 1) == index;
    if (!follows_skipped && units[index - 1] == u'\'') return;
    is_quoting_ = !is_quoting_;
    const std::u16string_view quoted = units.substr(index + 1);
    const bool is_value = quoted.starts_with(u'{') && quoted.find(u'}') < quoted.find(u'\'');
    const bool is_count = quoted.starts_with(u'#') && !quoted.starts_with(u"#'");
    if (!is_quoting_ || (!is_value && !is_count)) return;
    throw Error(place_of(index), "this apostrophe makes plain text of what follows it",
                {"for an apostrophe before a value, write ’ or two: l''{name}", "to print braces, write '{'name'}'"});
  }

  Message::Piece read_value(const Part& start, int depth) {
    Message::Piece piece{MessageKind::Value, text_of(take_part())};
    result_.value_names.insert(piece.text);
    switch (start.getArgType()) {
      case UMSGPAT_ARG_TYPE_NONE: break;
      case UMSGPAT_ARG_TYPE_PLURAL: piece.kind = MessageKind::Plural; break;
      case UMSGPAT_ARG_TYPE_SELECTORDINAL: piece.kind = MessageKind::Ordinal; break;
      case UMSGPAT_ARG_TYPE_SELECT: piece.kind = MessageKind::Select; break;
      case UMSGPAT_ARG_TYPE_CHOICE: throw Error(place_of(start), "'choice' is not read", {"use 'plural' or 'select'"});
      default: piece.kind = read_format();
    }
    if (Part::hasNumericValue(peek().getType()) != 0) piece.offset = read_number();
    while (peek().getType() == UMSGPAT_PART_TYPE_ARG_SELECTOR) piece.branches.push_back(read_branch(piece, depth));
    take_part();
    return piece;
  }

  MessageKind read_format() {
    const Part& type = take_part();
    const std::string style = peek().getType() == UMSGPAT_PART_TYPE_ARG_STYLE ? text_of(take_part()) : "";
    if (text_of(type) == "number" && trimmed(style).empty()) return MessageKind::Number;
    if (text_of(type) == "number" && trimmed(style) == "integer") return MessageKind::Integer;
    throw Error(place_of(type), "the formats of a message are 'number' and 'number, integer'",
                {"write only {name} here, and format the value in the template, as in t(day | date)"});
  }

  Decimal read_number() {
    const Part& part = take_part();
    if (const std::optional<Decimal> number = Decimal::parse(text_of(part))) return *number;
    throw Error(place_of(part), quote(text_of(part)) + " is not a number");
  }

  Message::Branch read_branch(const Message::Piece& piece, int depth) {
    const Part& selector = take_part();
    Message::Branch branch{text_of(selector)};
    if (Part::hasNumericValue(peek().getType()) != 0) {
      branch.exactly = read_number();
    } else if (piece.kind != MessageKind::Select && !has(" zero one two few many other ", " " + branch.keyword + " ")) {
      throw Error(place_of(selector), quote(branch.keyword) + " is not a case of a plural",
                  {"the cases are zero, one, two, few, many, other, and a number such as =0"});
    }
    if (std::ranges::find(piece.branches, branch.keyword, &Message::Branch::keyword) != piece.branches.end()) {
      throw Error(place_of(selector), fmt::format("the case {} is given twice", quote(branch.keyword)));
    }
    branch.pieces = read_pieces(depth + 1);
    return branch;
  }

  Message result_;
  std::u16string units_;
  std::vector<Location> places_;  ///< Of each unit.
  IcuStatus status_;
  icu::MessagePattern pattern_{UMSGPAT_APOS_DOUBLE_OPTIONAL, status_.code};
  int next_ = 0;
  std::size_t after_skipped_ = 0;
  bool is_quoting_ = false;
};

}  // namespace

Message parse_message(const std::vector<const Passage*>& lines, Location where) {
  return MessageParser(lines, where).parse();
}

}  // namespace platen::front
