#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/expression/expression.h"
#include "compiler/expression/locales.h"
#include "compiler/expression/message.h"

namespace platen::front {

/// The translations of one template. They never change, so threads may share them.
class Messages {
 public:
  /// Those of one locale.
  struct Section {
    std::string tag;
    Language language;
    std::map<std::string, Message, std::less<>> messages;
  };
  struct Found {
    const Section* section = nullptr;
    const Message* message = nullptr;
  };

  /// `fallback` is the language that stands in when a reader's own has nothing.
  Messages(std::string file, std::vector<Section> sections, std::optional<Language> fallback)
      : file_(std::move(file)), sections_(std::move(sections)), fallback_(std::move(fallback)) {}

  /// The message for a reader of `language`, whose tag is `tag`. Throws Fault.
  Found find(std::string_view name, const Language& language, std::string_view tag) const;
  /// Throws Fault unless some locale has that message.
  void check_has(std::string_view name) const;
  std::size_t section_count() const { return sections_.size(); }

 private:
  std::vector<const Section*> sections_for(const Language& language) const;

  std::string file_;
  std::vector<Section> sections_;
  std::optional<Language> fallback_;
};

/// Throws Error for a use of the filter `t` that no record could satisfy. `messages` may be null.
void check_message_names(const Expression& expression, const Messages* messages);

}  // namespace platen::front
