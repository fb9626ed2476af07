#include "compiler/data/decimal.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>

#include "compiler/data/ascii.h"
#include "compiler/data/natural.h"
#include "core/limits.h"

namespace platen::front {

struct Decimal::Big {
  Natural size;
  bool negative = false;
};

namespace {

constexpr int kSmallDigits = 18;
constexpr int kQuotientDigits = 28;

constexpr auto kPowersOfTen = [] {
  std::array<std::int64_t, kSmallDigits + 1> powers{1};
  for (int i = 1; i <= kSmallDigits; ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

bool is_small(std::int64_t units) { return units > -kPowersOfTen.back() && units < kPowersOfTen.back(); }

std::optional<std::int64_t> small_product(std::int64_t a, std::int64_t b) {
  std::int64_t product = 0;
  if (__builtin_mul_overflow(a, b, &product) || !is_small(product)) return std::nullopt;
  return product;
}

/// Whether a number that was cut short, losing something, moves one unit away from zero. `lost` is how that compares
/// with half a unit.
bool rounds_away(Rounding rounding, bool negative, std::weak_ordering lost, bool kept_is_odd) {
  switch (rounding) {
    case Rounding::HalfAwayFromZero: return std::is_gteq(lost);
    case Rounding::HalfTowardZero: return std::is_gt(lost);
    case Rounding::HalfEven: return std::is_gt(lost) || (std::is_eq(lost) && kept_is_odd);
    case Rounding::AwayFromZero: return true;
    case Rounding::TowardZero: return false;
    default: return negative == (rounding == Rounding::Floor);
  }
}

/// The parts of a number as it is written.
struct Spelling {
  bool negative = false;
  std::string_view whole, fraction;
  int exponent = 0;
};

bool take_sign(std::string_view& text) { return !take(text, '+') && take(text, '-'); }

std::optional<Spelling> spelling_of(std::string_view text) {
  Spelling spelling;
  spelling.negative = take_sign(text);
  spelling.whole = take_digits(text);
  if (take(text, '.')) spelling.fraction = take_digits(text);
  if (spelling.whole.empty() && spelling.fraction.empty()) return std::nullopt;
  if (take(text, 'e') || take(text, 'E')) {
    const bool negative = take_sign(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty() || digits.size() > 6) return std::nullopt;
    spelling.exponent = negative ? -to_int(digits) : to_int(digits);
  }
  if (!text.empty()) return std::nullopt;
  return spelling;
}

}  // namespace

std::optional<Decimal> Decimal::parse(std::string_view text) {
  const std::optional<Spelling> spelling = spelling_of(text);
  if (!spelling) return std::nullopt;
  const auto& [negative, whole, fraction, exponent] = *spelling;
  const std::int64_t scale = std::ssize(fraction) - exponent;
  const std::int64_t zeros = std::max<std::int64_t>(-scale, 0);
  const std::int64_t digits = std::ssize(whole) + std::ssize(fraction) + zeros;
  if (digits > limits::kNumberDigits || scale > limits::kNumberDigits) return std::nullopt;
  if (digits > kSmallDigits) {
    const Natural size = Natural::from_digits(std::string(whole).append(fraction).append(zeros, '0'));
    return from({size, negative}, scale + zeros);
  }
  std::int64_t units = 0;
  for (const char digit : whole) units = units * 10 + (digit - '0');
  for (const char digit : fraction) units = units * 10 + (digit - '0');
  return Decimal((negative ? -units : units) * kPowersOfTen[zeros], scale + zeros);
}

std::optional<std::int64_t> Decimal::to_integer() const {
  const Decimal whole = trimmed();
  if (whole.big_ || whole.scale_ != 0) return std::nullopt;
  return whole.units_;
}

int Decimal::weight() const { return big_ ? big_->size.digit_count() + scale_ : scale_ > kSmallDigits ? scale_ : 0; }

void Decimal::append_to(std::string& text) const {
  std::array<char, 20> buffer{};
  const std::string many = big_ ? big_->size.to_string() : std::string();
  const std::string_view digits =
      big_ ? many
           : std::string_view(buffer.data(),
                              std::to_chars(buffer.data(), buffer.data() + buffer.size(), std::abs(units_)).ptr);
  const std::size_t decimals = std::min<std::size_t>(scale_, digits.size());
  if (units_ < 0) text += '-';
  text += digits.size() > decimals ? digits.substr(0, digits.size() - decimals) : "0";
  if (scale_ == 0) return;
  text += '.';
  text.append(scale_ - decimals, '0').append(digits.substr(digits.size() - decimals));
}

std::string Decimal::to_string() const {
  std::string text;
  append_to(text);
  return text;
}

Decimal Decimal::rounded(int decimals, Rounding rounding) const {
  if (decimals >= scale_) {
    const std::optional<std::int64_t> units = small_units_at(decimals);
    return units ? Decimal(*units, decimals) : from(units_at(decimals), decimals);
  }
  const int dropped = scale_ - decimals;
  if (!big_ && dropped <= kSmallDigits && decimals >= 0) {
    const std::int64_t lost = std::abs(units_ % kPowersOfTen[dropped]);
    const std::int64_t kept = units_ / kPowersOfTen[dropped];
    const bool away = lost != 0 && rounds_away(rounding, units_ < 0, lost * 2 <=> kPowersOfTen[dropped], kept % 2 != 0);
    return Decimal(kept + (away ? sign() : 0), decimals);
  }
  const Natural unit = Natural(1).times_power_of_ten(dropped);
  auto [kept, lost] = units_at(scale_).size.divided_by(unit);
  const bool is_odd = !kept.divided_by(Natural(2)).second.is_zero();
  if (!lost.is_zero() && rounds_away(rounding, units_ < 0, lost + lost <=> unit, is_odd)) kept = kept + Natural(1);
  return from({kept.times_power_of_ten(std::max(-decimals, 0)), units_ < 0}, std::max(decimals, 0));
}

Decimal Decimal::rounded_to(const Decimal& step, Rounding rounding) const {
  const Decimal size = sign() < 0 ? -*this : *this;
  const Decimal lost = size % step;
  Decimal kept = size - lost;
  const bool is_odd = (kept % (step + step)).sign() != 0;
  if (lost.sign() != 0 && rounds_away(rounding, sign() < 0, lost + lost <=> step, is_odd)) kept = kept + step;
  return (sign() < 0 ? -kept : kept).rounded(step.scale_);
}

Decimal Decimal::trimmed(int fewest_decimals) const {
  if (big_) {
    const std::string digits = big_->size.to_string();
    const int zeros = static_cast<int>(digits.size() - 1 - digits.find_last_not_of('0'));
    return rounded(std::max(scale_ - zeros, std::min(fewest_decimals, scale_)));
  }
  Decimal result = *this;
  for (; result.scale_ > fewest_decimals && result.units_ % 10 == 0; --result.scale_) result.units_ /= 10;
  return result;
}

Decimal Decimal::operator-() const { return big_ ? from({big_->size, units_ > 0}, scale_) : Decimal(-units_, scale_); }

Decimal Decimal::operator+(const Decimal& other) const {
  const int scale = std::max(scale_, other.scale_);
  const std::optional<std::int64_t> left = small_units_at(scale);
  const std::optional<std::int64_t> right = other.small_units_at(scale);
  if (left && right && is_small(*left + *right)) return Decimal(*left + *right, scale);
  Big larger = units_at(scale);
  Big smaller = other.units_at(scale);
  if (larger.size < smaller.size) std::swap(larger, smaller);
  const bool alike = larger.negative == smaller.negative;
  return from({alike ? larger.size + smaller.size : larger.size - smaller.size, larger.negative}, scale);
}

Decimal Decimal::operator*(const Decimal& other) const {
  const int scale = scale_ + other.scale_;
  if (!big_ && !other.big_ && scale <= limits::kNumberDigits) {
    if (const std::optional<std::int64_t> units = small_product(units_, other.units_)) return Decimal(*units, scale);
  }
  return from({units_at(scale_).size * other.units_at(other.scale_).size, sign() != other.sign()}, scale);
}

Decimal Decimal::operator/(const Decimal& divisor) const {
  if (divisor.sign() == 0) throw Fault("division by zero");
  const int fewest_decimals = std::max(scale_ - divisor.scale_, 0);
  for (int scale = fewest_decimals; !divisor.big_; ++scale) {
    const std::optional<std::int64_t> units = small_units_at(scale + divisor.scale_);
    if (!units) break;
    if (*units % divisor.units_ == 0) return Decimal(*units / divisor.units_, scale);
  }
  const Natural below = divisor.units_at(divisor.scale_).size;
  const int order = (units_at(scale_).size.digit_count() - scale_) - (below.digit_count() - divisor.scale_);
  const int scale = std::max(fewest_decimals, kQuotientDigits + std::max(-order, 0));
  auto [quotient, rest] = units_at(scale + divisor.scale_).size.divided_by(below);
  if (rest + rest >= below) quotient = quotient + Natural(1);
  const Decimal result = from({quotient, sign() != divisor.sign()}, scale);
  return rest.is_zero() ? result.trimmed(fewest_decimals) : result;
}

Decimal Decimal::operator%(const Decimal& divisor) const {
  if (divisor.sign() == 0) throw Fault("division by zero");
  const int scale = std::max(scale_, divisor.scale_);
  const std::optional<std::int64_t> above = small_units_at(scale);
  const std::optional<std::int64_t> below = divisor.small_units_at(scale);
  const Decimal rest =
      above && below ? Decimal(*above % *below, scale)
                     : from({units_at(scale).size.divided_by(divisor.units_at(scale).size).second, units_ < 0}, scale);
  return rest.sign() == -divisor.sign() ? rest + divisor : rest;
}

std::weak_ordering Decimal::operator<=>(const Decimal& other) const {
  if (sign() != other.sign()) return sign() <=> other.sign();
  const int scale = std::max(scale_, other.scale_);
  const std::optional<std::int64_t> left = small_units_at(scale);
  const std::optional<std::int64_t> right = other.small_units_at(scale);
  if (left && right) return *left <=> *right;
  const Natural own = units_at(scale).size;
  const Natural others = other.units_at(scale).size;
  return units_ < 0 ? others <=> own : own <=> others;
}

Decimal Decimal::from(Big units, int scale) {
  const int digits = units.size.digit_count();
  if (digits > limits::kNumberDigits || scale > limits::kNumberDigits) {
    throw Fault(fmt::format("this number has more digits than the limit of {}", limits::kNumberDigits),
                "round the steps on the way to it");
  }
  const int sign = units.negative ? -1 : 1;
  if (digits <= kSmallDigits) return Decimal(sign * static_cast<std::int64_t>(units.size.to_integer()), scale);
  Decimal result(sign, scale);
  result.big_ = std::make_shared<const Big>(std::move(units));
  return result;
}

Decimal::Big Decimal::units_at(int scale) const {
  const Natural size = big_ ? big_->size : Natural(std::abs(units_));
  return {size.times_power_of_ten(scale - scale_), units_ < 0};
}

std::optional<std::int64_t> Decimal::small_units_at(int scale) const {
  if (big_ || scale - scale_ > kSmallDigits) return std::nullopt;
  return small_product(units_, kPowersOfTen[scale - scale_]);
}

}  // namespace platen::front
