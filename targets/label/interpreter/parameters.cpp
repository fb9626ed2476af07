#include "targets/label/interpreter/parameters.h"

#include <algorithm>
#include <charconv>

#include "targets/backend/conversation.h"

namespace platen::targets::label {

std::string_view Parameters::text() {
  const std::size_t comma = rest_.find(',');
  const std::string_view first = rest_.substr(0, comma);
  rest_.remove_prefix(comma == std::string_view::npos ? rest_.size() : comma + 1);
  return trimmed(first);
}

int Parameters::number(Judge& judge, std::string_view what, int least, int most, std::optional<int> omitted) {
  const std::string_view digits = text();
  if (digits.empty() && omitted) return *omitted;
  const std::optional<int> value = number_in(digits);
  if (!value) {
    judge.fault("{} is '{}', but must be a whole number from {} to {}", what, excerpt(digits), least, most);
    return std::clamp(number_in(digits.substr(0, digits.find('.'))).value_or(omitted.value_or(least)), least, most);
  }
  judge.in_range(what, *value, least, most);
  return std::clamp(*value, least, most);
}

std::optional<int> number_in(std::string_view text) {
  int number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc{} && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::string in_capitals(std::string_view text) {
  std::string capitals(text);
  for (char& letter : capitals) {
    if (letter >= 'a' && letter <= 'z') letter = static_cast<char>(letter - 'a' + 'A');
  }
  return capitals;
}

std::string_view trimmed(std::string_view text) {
  text = text.substr(0, text.find_last_not_of(kWhiteSpace) + 1);
  return text.substr(std::min(text.find_first_not_of(kWhiteSpace), text.size()));
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kMostShown = 32;
  text = text.substr(0, text.find_last_not_of(kWhiteSpace) + 1);
  std::string safe;
  for (const char letter : text.substr(0, kMostShown)) safe += letter == '"' ? "\"" : shown({&letter, 1});
  return text.size() > kMostShown ? safe + "..." : safe;
}

}  // namespace platen::targets::label
