#pragma once

// What an editor of templates needs. The texts are part of the library, and last as long as it is loaded.

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace platen {

struct BuiltInFile {
  std::string_view name;  ///< A relative path.
  std::string_view bytes;
};

/// A template to start from.
struct ReadyTemplate {
  std::string_view name;
  std::string_view description;
  std::vector<BuiltInFile> files;  ///< The template, its sample data, then its parts and messages.

  const BuiltInFile& source() const { return files[0]; }
  const BuiltInFile& data() const { return files[1]; }
};

/// Sorted by name.
std::vector<ReadyTemplate> ready_templates();

/// The words of the template language, for completion and help.
struct Vocabulary {
  struct Attribute {
    std::string_view name;
    std::string_view description;
    std::vector<std::string_view> values;  ///< Those to offer; none if it is free text or a number.
  };
  struct Element {
    std::string_view name;
    std::string_view description;
    std::vector<Attribute> attributes;
    std::vector<std::string_view> children;
  };
  struct Filter {
    std::string_view name;
    std::string_view description;
    std::string_view parameters;  ///< Such as "width, fill?": '?' marks what may be left out.
  };

  std::vector<std::string_view> roots;
  std::vector<Element> elements;
  std::vector<Filter> filters;
};

Vocabulary template_vocabulary();

/// The language as an XML Schema.
std::string template_schema();

/// The name of the root element of an XML file, however that was saved; none if it is not well formed.
std::optional<std::string> root_element(std::string_view file);

/// The licences of the built-in fonts, each named for the fonts that it covers.
std::vector<BuiltInFile> font_licences();

/// The one of `names` that `word` is most likely a misspelling or a part of, by the rule of Platen's own hints.
std::optional<std::string> suggest_name(std::string_view word, const std::vector<std::string_view>& names);

}  // namespace platen
