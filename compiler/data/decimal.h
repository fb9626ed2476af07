#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace platen::front {

/// A fault in a value or in what was asked of it. It has no place: the caller that knows one turns it into an Error.
class Fault : public std::runtime_error {
 public:
  explicit Fault(const std::string& message, const std::string& hint = {}) : runtime_error(message), hint_(hint) {}
  std::string hint() const { return hint_.what(); }

 private:
  std::runtime_error hint_;  // Unlike a string, it is copied without throwing.
};

enum class Rounding : std::uint8_t {
  HalfAwayFromZero,
  HalfTowardZero,
  HalfEven,
  AwayFromZero,
  TowardZero,
  Floor,
  Ceiling
};

/// An exact decimal number that remembers its decimals: 3.40 equals 3.4 but prints differently.
/// Up to 18 digits need no allocation. A result beyond limits::kNumberDigits throws Fault.
class Decimal {
 public:
  Decimal() = default;
  /// `units` / 10^`scale`.
  explicit Decimal(std::int64_t units, int scale = 0) : units_(units), scale_(scale) {}
  /// From text such as "-12.50", "+.5" or "1e3", with nothing around it and no more digits than the limit.
  static std::optional<Decimal> parse(std::string_view text);

  int sign() const { return (units_ > 0 ? 1 : 0) - (units_ < 0 ? 1 : 0); }
  /// The number of decimals.
  int scale() const { return scale_; }
  /// The value, if it is whole and fits.
  std::optional<std::int64_t> to_integer() const;
  /// A measure of the work of computing with it: 0 for an everyday number, otherwise about its digits.
  int weight() const;
  /// Plain digits, with no exponent and no negative zero.
  void append_to(std::string& text) const;
  std::string to_string() const;

  /// With exactly `decimals` decimals; a negative count rounds to tens, hundreds and so on.
  Decimal rounded(int decimals, Rounding rounding = Rounding::HalfAwayFromZero) const;
  /// A multiple of `step`, which is above zero, with as many decimals as that has.
  Decimal rounded_to(const Decimal& step, Rounding rounding) const;
  /// Without zeros at the end of the fraction, as long as `fewest_decimals` remain.
  Decimal trimmed(int fewest_decimals = 0) const;

  Decimal operator-() const;
  Decimal operator+(const Decimal& other) const;
  Decimal operator-(const Decimal& other) const { return *this + -other; }
  Decimal operator*(const Decimal& other) const;
  /// Exact where that is possible, and otherwise to at least 28 digits. Dividing by zero throws Fault.
  Decimal operator/(const Decimal& divisor) const;
  /// Has the sign of the divisor, as in Jinja.
  Decimal operator%(const Decimal& divisor) const;

  std::weak_ordering operator<=>(const Decimal& other) const;
  bool operator==(const Decimal& other) const { return std::is_eq(*this <=> other); }

 private:
  struct Big;
  static Decimal from(Big units, int scale);
  Big units_at(int scale) const;
  std::optional<std::int64_t> small_units_at(int scale) const;

  std::int64_t units_ = 0;  ///< With `big_`, only the sign.
  int scale_ = 0;
  std::shared_ptr<const Big> big_;
};

}  // namespace platen::front
