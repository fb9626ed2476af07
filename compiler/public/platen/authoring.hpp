#pragma once

// What an editor of templates needs. The texts are part of the library, and last as long as it is loaded.

#include <cstdint>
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

/// A template or a data file as text.
struct FileText {
  std::string text;      ///< In UTF-8. Its line ends are the file's, and a byte-order mark is there as U+FEFF.
  std::string encoding;  ///< For people to read, such as "UTF-16LE" or "UTF-8 and Windows-1252".
};

/// A name that a template looks for in its data, with what its use tells of the value; or one that a record has.
struct DataField {
  enum class Kind : std::uint8_t { Flag, Text, Number, Date, Picture, List, Object };

  std::string name;
  Kind kind = Kind::Text;
  bool is_optional = false;  ///< A condition tests for it, it has a fallback, or nothing prints it.
  /// What takes the value, if that says more than its kind: a filter such as "money", a symbol's type such as "ean13"
  /// or "qr", or an attribute such as "locale".
  std::string use;
  std::string example;            ///< A text that it is compared with, or that its attribute takes.
  std::vector<DataField> fields;  ///< An Object's, in order of first use. A List has one with no name, for its items.
};

/// The language as an XML Schema.
std::string template_schema();

/// The name of the root element of an XML file, however that was saved; none if it is not well formed.
std::optional<std::string> root_element(std::string_view file);

/// The licences of the built-in fonts, each named for the fonts that it covers.
std::vector<BuiltInFile> font_licences();

/// The one of `names` that `word` is most likely a misspelling or a part of, by the rule of Platen's own hints.
std::optional<std::string> suggest_name(std::string_view word, const std::vector<std::string_view>& names);

}  // namespace platen
