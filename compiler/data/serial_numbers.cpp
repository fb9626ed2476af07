#include "compiler/data/serial_numbers.h"

#include <fmt/format.h>

#include <charconv>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "core/limits.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

constexpr std::size_t kMostDigits = 18;

Error refusal(std::string message) {
  return {{}, std::move(message), {"serial numbers are given as in n=1..500 or code=A0001..A0500"}};
}

/// A serial number, cut around the digits that count. Those of a very long one that come before them stay as they are.
struct SerialForm {
  std::string_view before, digits, after;
  std::int64_t number = 0;

  explicit SerialForm(std::string_view text) {
    const std::size_t end = text.find_last_of("0123456789") + 1;
    if (end == 0) throw refusal(fmt::format("the serial number {} has no digits", quote(text)));
    std::size_t start = end;
    while (start > 0 && is_digit(text[start - 1]) && end - start < kMostDigits) --start;
    before = text.substr(0, start);
    digits = text.substr(start, end - start);
    after = text.substr(end);
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
  }
};

}  // namespace

SerialNumbers::SerialNumbers(std::string_view text, bool needs_last) {
  if (utf8::find_invalid(text) != std::string_view::npos) throw refusal("the serial numbers are not UTF-8");
  const std::size_t equals = text.find('=');
  if (equals == 0 || equals == std::string_view::npos) {
    throw refusal(fmt::format("the serial numbers {} have no name", quote(text)));
  }
  name_ = text.substr(0, equals);
  const std::string_view range = text.substr(equals + 1);
  const std::size_t dots = std::min(range.find(".."), range.size());
  const SerialForm first(range.substr(0, dots));
  before_ = first.before;
  after_ = first.after;
  first_ = first.number;
  digits_ = first.digits.size();
  if (dots + 2 >= range.size()) {
    if (needs_last) throw refusal(fmt::format("with no data file, the serial numbers {} need an end", quote(range)));
    return;
  }
  const SerialForm last(range.substr(dots + 2));
  if (last.before != first.before || last.after != first.after) {
    throw refusal(fmt::format("the ends of {} differ in more than their last number", quote(range)));
  }
  count_ = last.number - first.number + 1;
  if (count_ < 1) throw refusal(fmt::format("the serial numbers {} end before they start", quote(range)));
  if (count_ > limits::kSerialNumbers) {
    throw refusal(fmt::format("{} are more serial numbers than the limit of {}", quote(range), limits::kSerialNumbers));
  }
}

Value SerialNumbers::of_record(std::int64_t record) const {
  const std::string digits = fmt::format("{:0{}}", first_ + record - 1, digits_);
  if (record > count_ || digits.size() > kMostDigits) throw Error({}, "there are more records than serial numbers");
  return Value::text(before_ + digits + after_);
}

}  // namespace platen::front
