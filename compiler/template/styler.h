#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "compiler/expression/evaluator.h"
#include "compiler/template/tree.h"
#include "compiler/template/word_list.h"

namespace platen::front {

/// What an element's classes and attributes set, the weakest first.
struct Settings {
  std::vector<const Setting*> all;

  const Setting* find(Property property) const {
    const Setting* strongest = nullptr;
    for (const Setting* each : all) strongest = each->property == property ? each : strongest;
    return strongest;
  }

  /// Each `read` leaves its target alone when the property is not set.
  template <typename Number>
  void read(Property property, Number& target) const {
    if (const Setting* found = find(property)) target = static_cast<Number>(found->number);
  }
  template <typename Number>
  void read(Property property, std::optional<Number>& target) const {
    if (const Setting* found = find(property)) target = static_cast<Number>(found->number);
  }
  void read(Property property, layout::Length& target) const {
    if (const Setting* found = find(property)) target = found->lengths.front();
  }
  void read(Property property, std::string_view& target) const {
    if (const Setting* found = find(property)) target = found->text;
  }
  void read(Property property, SourcePtr& target) const {
    if (const Setting* found = find(property)) target = found->file;
  }
};

/// What an element hands down to its children.
struct Inherited {
  const layout::TextStyle* style = nullptr;
  bool preformatted = false;
  bool invert = false;  ///< By a <span>.
  int isolate = 0;      ///< Tells each <span dir> from the others; 0 outside any.
  const WordList* bold_words = nullptr;
};

/// Throws Error at `where` if one of `names` is not a class of the template.
void check_classes(const Template& source, std::string_view names, Location where);

/// Works out styles for one document at a time, and owns them. Faults are thrown as Error.
class Styler {
 public:
  Styler(const Template& source, Resolver& resolver, Evaluator& evaluator)
      : template_(source), resolver_(resolver), evaluator_(evaluator) {}

  /// Drops all that the last document pointed to.
  void start_document();

  Settings settings_of(const Node& node);
  /// Null when the value holds {{ }} and comes out empty: the attribute then counts as not written.
  const Setting* setting_of(const Attribute& attribute, Tag tag);
  /// For a <style> that depends on the data.
  void define_class(const Node& style);

  Inherited root_style(std::string_view language);
  Inherited inherit(Inherited from, const Settings& settings);
  const layout::TextStyle* in_bold(const Inherited& look);
  const layout::BoxStyle* box_of(const Settings& settings);

 private:
  std::string text_of(const Attribute& attribute);
  const WordList* list_of(const Setting& words, std::string_view language);
  Setting compute(const Attribute& attribute, const std::string& text, Tag tag);
  SourcePtr read_file(const std::string& path, FileKind kind, Location where);
  void add_classes(std::string_view names, Settings& settings) const;

  const Template& template_;
  Resolver& resolver_;
  Evaluator& evaluator_;
  std::deque<Setting> computed_;
  std::deque<layout::TextStyle> styles_;
  std::deque<layout::BoxStyle> boxes_;
  std::map<std::string_view, Settings> computed_classes_;
  std::map<std::pair<std::string_view, std::string_view>, WordList> word_lists_;  ///< By their text and language.
  /// By the file that asks and the path. It outlives documents, so that a picture is decoded once.
  std::map<std::pair<const Source*, std::string>, SourcePtr> files_;
  std::size_t file_bytes_ = 0;
  std::uint32_t generation_ = 0;  ///< The resolver's, when they were read.
};

}  // namespace platen::front
