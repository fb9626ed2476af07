#include <fmt/format.h>
#include <unicode/uchar.h>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "compiler/expression/messages.h"
#include "compiler/expression/operators.h"
#include "compiler/expression/plural_rules.h"
#include "compiler/expression/scanner_forms.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

using MessageKind = Message::Kind;

/// Against the budget, for ICU's choice of a plural.
constexpr std::size_t kPluralWork = 100;

bool has_right_to_left(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const UCharDirection direction = u_charDirection(static_cast<UChar32>(utf8::next(text, at)));
    if (direction == U_RIGHT_TO_LEFT || direction == U_RIGHT_TO_LEFT_ARABIC) return true;
  }
  return false;
}

/// Fills in one message, for people and for scanners.
class MessageWriter {
 public:
  MessageWriter(const FilterCall& call, Messages::Found found, std::string_view reader)
      : call_(call), evaluator_(call.evaluator()), message_(*found.message), section_(*found.section) {
    if (!call.arguments().empty()) values_ = evaluator_.require(call.arguments()[0]);
    // Plurals go by the language that the message is in, and numbers look like the others on the paper.
    grammar_ = evaluator_.formats.language(reader).is_written_like(section_.language) ? reader : section_.tag;
  }

  Value write() && {
    add(message_.pieces, {});
    const Value text = Value::text(for_people_);
    return evaluator_.has_symbols && for_scanners_ != for_people_ ? text.with_scanner_form(for_scanners_) : text;
  }

 private:
  /// `count` is what # stands for.
  void add(const std::vector<Message::Piece>& pieces, const Value& count) {
    for (const Message::Piece& piece : pieces) {
      evaluator_.budget.spend_work(1 + piece.branches.size());
      switch (piece.kind) {
        case MessageKind::Text:
          for_people_ += piece.text;
          for_scanners_ += piece.text;
          break;
        case MessageKind::Value: add_value(value_named(piece.text)); break;
        case MessageKind::Number: add_value(in_locale(number_named(piece.text))); break;
        case MessageKind::Integer: add_value(in_locale(number_named(piece.text).rounded(0))); break;
        case MessageKind::Count: add_value(count); break;
        case MessageKind::Select: add(branch_for(piece, value_named(piece.text).to_string()), {}); break;
        default: add_plural(piece);
      }
      check_text_size(for_people_.size());
    }
  }

  void add_plural(const Message::Piece& piece) {
    evaluator_.budget.spend_work(kPluralWork);
    const Decimal number = number_named(piece.text);
    const Decimal count = number - piece.offset;
    const auto exact =
        std::ranges::find_if(piece.branches, [&](const auto& branch) { return branch.exactly == number; });
    if (exact != piece.branches.end()) return add(exact->pieces, in_locale(count));
    const std::string category =
        evaluator_.formats.plural_rules(grammar_, piece.kind == MessageKind::Ordinal).category_of(count);
    add(branch_for(piece, category), in_locale(count));
  }

  /// ICU's parser has seen to it that there is an `other`.
  static const std::vector<Message::Piece>& branch_for(const Message::Piece& piece, std::string_view keyword) {
    const auto found = std::ranges::find(piece.branches, keyword, &Message::Branch::keyword);
    return found != piece.branches.end() ? found->pieces : branch_for(piece, "other");
  }

  /// As anywhere else, a value is ordered on its own, so that it cannot displace its neighbours.
  void add_value(const Value& value) {
    const std::string text = value.to_string();
    evaluator_.budget.spend_text(text.size());
    const bool isolates = section_.language.is_right_to_left || has_right_to_left(text);
    for_people_ += isolates ? "\u2068" + text + "\u2069" : text;
    value.for_scanners().append_to(for_scanners_);
  }

  Value in_locale(const Decimal& number) const {
    Formats& formats = evaluator_.formats;
    const std::string_view locale = evaluator_.conventions.locale;
    Value text = Value::text(formats.number(locale).format(number));
    if (!evaluator_.has_symbols) return text;
    const std::string plain = formats.scanner_locale(locale, false);
    return plain.empty() ? text
                         : paired(text, without_direction_marks(Value::text(formats.number(plain).format(number))));
  }

  Decimal number_named(const std::string& name) const {
    const Value& value = value_named(name);
    Decimal number = use_as_number(evaluator_, value, call_.arguments()[0]);
    evaluator_.budget.spend_work(number.weight());
    return number;
  }

  /// A message with one value may be given it bare.
  const Value& value_named(const std::string& name) const {
    const bool is_bare = !call_.arguments().empty() && values_.kind() != Value::Kind::Object;
    if (is_bare && message_.value_names.size() == 1) return values_;
    if (const Value* found = values_.find(name)) return *found;
    std::string fields;
    for (const std::string& each : message_.value_names)
      fields += fmt::format("{}'{}': …", fields.empty() ? "" : ", ", each);
    const Diagnostic place = diagnose(message_.where, "");
    throw Error(call_.where(),
                fmt::format("the message {} needs a value for {{{}}}", quote(call_.input().to_string()), name),
                {fmt::format("give its values as in t({{{}}})", fields),
                 fmt::format("in {} it stands at {}:{}", section_.tag, place.file, place.line)});
  }

  const FilterCall& call_;
  Evaluator& evaluator_;
  const Message& message_;
  const Messages::Section& section_;
  std::string_view grammar_;
  Value values_;
  std::string for_people_, for_scanners_;
};

Value translate(const FilterCall& call) {
  Evaluator& evaluator = call.evaluator();
  evaluator.budget.spend_work(evaluator.messages->section_count());
  const std::string_view reader = evaluator.conventions.language;
  const Messages::Found found =
      evaluator.messages->find(call.input().to_string(), evaluator.formats.language(reader), reader);
  return MessageWriter(call, found, reader).write();
}

constexpr Filter kMessageFilters[] = {
    {"t", "values?", "Gives the message of this name in the text's language, filled with a value or an object of them.",
     translate},
};

}  // namespace

std::span<const Filter> message_filters() { return kMessageFilters; }

}  // namespace platen::front
