#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "targets/paper/judge.h"

namespace platen::targets::label {

inline constexpr std::string_view kWhiteSpace = " \t\r\n";

/// Takes a command's parameters one by one.
class Parameters {
 public:
  explicit Parameters(std::string_view text) : rest_(text) {}

  /// Up to the next comma, without white space at its ends. Empty if it is omitted.
  std::string_view text();
  /// The nearest value in range, as a printer takes it. Anything else than a whole number in range is a fault.
  int number(Judge& judge, std::string_view what, int least, int most, std::optional<int> omitted = {});
  /// All that is left, as it stands.
  std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

/// Nothing unless all of `text` is a whole number.
std::optional<int> number_in(std::string_view text);
std::string in_capitals(std::string_view text);
std::string_view trimmed(std::string_view text);
/// The start of some text of a program, fit for a message.
std::string excerpt(std::string_view text);

}  // namespace platen::targets::label
