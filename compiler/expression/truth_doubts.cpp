#include <fmt/format.h>

#include <algorithm>

#include "compiler/data/ascii.h"
#include "compiler/data/quantity.h"
#include "compiler/data/unicode.h"
#include "compiler/data/wording.h"
#include "compiler/expression/doubts.h"
#include "compiler/expression/evaluator.h"

namespace platen::front {
namespace {

using Kind = Value::Kind;

/// No word for yes or no, and no zero with its unit, has more bytes.
constexpr std::size_t kLongest = 32;

// As `folded` gives them, with a space on either side.
constexpr std::string_view kNoWords =
    " no n off f nein non não nao nee nej nei ei nie ne nem hayır tidak không όχι нет ні לא لا नहीं ไม่ いいえ なし 否 "
    "无 無 "
    "아니오 아니요 falsch faux falso onwaar fałsz nepravda falskt falsk usann epätosi hamis yanliş ложь ☐ ";
constexpr std::string_view kNothingWords = " none null nil nan n/a n.a. \\n undefined - -- – — [] {} ";
constexpr std::string_view kYesWords =
    " yes y on t x ja oui sí si sì sim tak ano igen evet kyllä да так ναι כן نعم हाँ ใช่ はい 是 예 wahr vrai verdadero "
    "verdadeiro vero waar prawda pravda sant sand sann tosi igaz doğru истина ✓ ✔ ☑ ";

bool is_among(std::string_view text, std::string_view words) {
  if (text.empty() || text.size() > kLongest || has(text, ' ')) return false;
  return has(words, " " + folded(text) + " ");
}

/// "0%", "0,00 €", and "$ -" as accounting formats write it.
bool is_zero_amount(std::string_view text) {
  const std::string_view sign = find_currency_sign(text);
  if (!sign.empty() && (text.starts_with(sign) || text.ends_with(sign))) {
    const std::string_view rest = text.substr(text.starts_with(sign) ? sign.size() : 0, text.size() - sign.size());
    if (stripped(rest) == "-") return true;
  }
  const std::optional<Quantity> quantity = quantity_in(text);
  return quantity && quantity->preferring(DecimalMark::Point).sign() == 0;
}

/// Whether `other` is another way of writing `truth`.
bool spells_truth(const Value& other, bool truth) {
  if (other.number() != nullptr) return *other.number() == Decimal(truth ? 1 : 0);
  return other.text() == (truth ? "1" : "0") || is_among(stripped(other.text()), truth ? kYesWords : kNoWords);
}

bool holds_number(const Value& text, const Decimal& number) {
  const std::optional<Quantity> quantity = quantity_in(text.text());
  if (!quantity || (text.cell() != nullptr ? text.cell()->number : text.to_number())) return false;
  return quantity->by_point == number || quantity->by_comma == number;
}

}  // namespace

void doubt_truth(Evaluator& evaluator, const Value& value, const Expression& source) {
  if (value.text().size() > kLongest || value.is_only_text()) return;
  const std::string_view text = stripped(value.text());
  const bool is_zero = is_zero_amount(text);
  if (!is_zero && !text.empty() && !is_among(text, kNoWords) && !is_among(text, kNothingWords)) return;
  evaluator.warn(source.where, Doubt::Truth, [&] {
    const std::string_view cure = is_zero ? "to test its number, write '| parse_number' after it"
                                          : "compare it with the word that you mean, as in == 'yes'";
    return diagnose(source.where,
                    fmt::format("the text {} counts as true, though it may mean {}", quote(value.text()),
                                is_zero ? "zero" : "no or nothing"),
                    {fmt::format("{}; if any text is to be true, write '| as_text'", cure)});
  });
}

void doubt_equality(Evaluator& evaluator, const Value& a, const Value& b, bool equal, Location where) {
  if (a.is_only_text() || b.is_only_text()) return;
  const auto warn = [&](const std::string& message, const char* hint) {
    evaluator.warn(where, Doubt::Equality, [&] { return diagnose(where, message, {hint}); });
  };
  if (equal) {
    if (a.kind() != Kind::Text || b.kind() != Kind::Text || trimmed(a.text()) == trimmed(b.text())) return;
    if ((is_spelt_as_code(a.text()) || is_spelt_as_code(b.text())) && a.to_number()) {
      warn(fmt::format("{} and {} count as equal, since they spell one number", quote(a.text()), quote(b.text())),
           "to compare codes, write (a | as_text) == b; to compare numbers, (a | parse_number) == b");
    }
    return;
  }
  if (a.kind() == b.kind()) return;
  for (const auto& [one, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    if (one->kind() == Kind::Boolean && spells_truth(*other, one->is_true())) {
      warn(fmt::format("{} is not equal to {}, though it may mean that", other->describe(), one->describe()),
           "compare it with what the data holds, as in == 'yes' or == 1");
    } else if (one->number() != nullptr && other->kind() == Kind::Text && holds_number(*other, *one->number())) {
      warn(fmt::format("{} is not equal to {}, though it may mean that", other->describe(), one->describe()),
           "to compare its number, write (a | parse_number) == b");
    }
  }
}

void doubt_row(Evaluator& evaluator, const Value& item, Location where) {
  const Row* row = item.row();
  if (row == nullptr) return;
  if (row->is_hidden) {
    evaluator.warn(where, Doubt::HiddenRow, [&] {
      return diagnose(where,
                      fmt::format("rows that are hidden or filtered out in {} are used like the others", row->file),
                      {"--hidden-rows skip leaves them out, and --hidden-rows keep says that they belong"});
    });
  }
  if (!row->looks_like_total) return;
  evaluator.warn(where, Doubt::Total, [&] {
    return diagnose(where,
                    fmt::format("the row at {}:{} looks like a total of those above it, but is used as one of them",
                                row->file, row->line),
                    {"--totals skip leaves such rows out, and --totals keep says that they belong"});
  });
}

}  // namespace platen::front
