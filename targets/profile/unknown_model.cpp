#include "targets/profile/unknown_model.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "core/suggest.h"

namespace platen::targets {
namespace {

/// The ids of a product line, such as all that have "tm-t88" in them; else the nearest spelling.
std::vector<std::string> suggest_models(std::string_view asked, const std::vector<std::string_view>& ids) {
  constexpr std::size_t kMostNamed = 8;
  std::vector<std::string_view> line;
  for (const std::string_view id : ids) {
    if (id.find(asked) != std::string_view::npos) line.push_back(id);
  }
  if (line.empty() || line.size() > kMostNamed) return did_you_mean(asked, ids);
  std::string names;
  for (const std::string_view id : line) {
    if (!names.empty()) names += id == line.back() ? " or " : ", ";
    names += fmt::format("'{}'", id);
  }
  return {fmt::format("did you mean {}?", names)};
}

/// The small letters that `id` starts with: "zebra" of "Zebra ZD500", or "tsp" of "tsp100".
std::string first_word(std::string_view id) {
  std::string word;
  for (const char letter : id) {
    const char small = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    if (small < 'a' || small > 'z') break;
    word += small;
  }
  return word;
}

/// Those with a model of which `shows` holds for the maker and the rest of the id.
template <class Test>
std::vector<const ProfileFormat*> formats_where(ProfileFormats formats, Test shows) {
  std::vector<const ProfileFormat*> found;
  for (const ProfileFormat* format : formats) {
    const auto is_shown = [&](std::string_view id) {
      return shows(first_word(id), first_word(id.substr(id.find('-') + 1)));
    };
    if (std::ranges::any_of(model_ids({&format, 1}), is_shown)) found.push_back(format);
  }
  return found;
}

/// Empty if `id` shows no maker.
std::vector<const ProfileFormat*> makers_formats(std::string_view id, ProfileFormats formats) {
  const std::string word = first_word(id);
  if (word.empty() || word == "generic") return {};
  auto found = formats_where(formats, [&](const std::string& maker, const std::string&) { return maker == word; });
  if (found.empty())
    found = formats_where(formats, [&](const std::string&, const std::string& line) { return line == word; });
  if (found.empty()) {
    found = formats_where(formats, [&](const std::string& maker, const std::string&) {
      return word.size() > 3 && maker != "generic" && nearest(word, {maker});
    });
  }
  return found;
}

}  // namespace

std::vector<std::string> hints_for_unknown(std::string_view id, ProfileFormats formats,
                                           const std::vector<std::string_view>& own) {
  const std::vector<const ProfileFormat*> makers = makers_formats(id, formats);
  const std::vector<std::string> built_in = model_ids(makers.empty() ? formats : makers);
  std::vector<std::string_view> ids(built_in.begin(), built_in.end());
  ids.insert(ids.end(), own.begin(), own.end());
  std::vector<std::string> hints = suggest_models(id, ids);
  if (makers.empty() || makers == std::vector{formats.front()}) {
    hints.emplace_back(
        "'platen targets' lists the models; generic-58 and generic-80 suit most others that take ESC/POS");
    return hints;
  }
  std::vector<std::string> lists;
  lists.reserve(makers.size());
  for (const ProfileFormat* format : makers) lists.push_back(fmt::format("'platen targets {}'", format->language));
  hints.push_back(fmt::format("{} {} the models that speak this maker's language", fmt::join(lists, " and "),
                              lists.size() > 1 ? "list" : "lists"));
  return hints;
}

}  // namespace platen::targets
