#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "compiler/data/decimal.h"

namespace platen::front {

struct Field;

/// How a file writes the decimal mark.
enum class DecimalMark : std::uint8_t { Unknown, Point, Comma };

/// Why a column of a CSV file is read with its decimal mark, from the surest reason to the least sure.
enum class MarkBasis : std::uint8_t {
  Stated,       ///< By a flag, or by the filter that wrote the number.
  OwnColumn,    ///< It holds a number that can be read in only one way.
  OtherColumn,  ///< Another column does, and that number is neither a date nor a list.
  Presumed,     ///< From the delimiter, or from what may be a date or a list.
  Suspect,      ///< And the column looks as if it had no decimals: 990 beside 1.990.
};

struct ColumnMark {
  DecimalMark mark = DecimalMark::Unknown;
  MarkBasis basis = MarkBasis::Presumed;
};

/// Where in a data file an object stood.
struct Row {
  std::string file;
  long number = 0;  ///< Among the file's records, from 1.
  int line = 0;
  bool looks_like_total = false;
  bool is_hidden = false;  ///< In its sheet. Both are set only while the user has not said what becomes of such rows.
};

/// A piece of data. It is cheap to copy and never changes, so threads may share it.
class Value {
 public:
  enum class Kind : std::uint8_t { Null, Boolean, Number, Text, List, Object };

  /// What is known of a CSV cell, or of what a filter wrote, beyond its text.
  struct Cell {
    std::string text;
    std::optional<Decimal> number;  ///< As the file spells numbers: "1.234,50" may be one.
    std::optional<Fault> doubt;     ///< Thrown when it is wanted as a number and has none.
    bool damaged = false;           ///< The doubt is thrown when it is printed or tested, too.
    ColumnMark column;              ///< What it was read with.
    bool only_text = false;         ///< The template has said that it means nothing but its characters.
    std::string scanner_form;
  };

  Value() = default;
  explicit Value(Decimal number) : content_(std::move(number)) {}
  static Value boolean(bool truth);
  static Value integer(std::int64_t number) { return Value(Decimal(number)); }
  /// `text` is UTF-8.
  static Value text(std::string_view text);
  /// Text that lies in `owner`, and is not copied.
  static Value text(std::string_view text, const std::shared_ptr<const void>& owner);
  static Value cell(Cell cell);
  /// Lists and objects throw Fault when they are nested far deeper than any data file may be.
  static Value list(std::vector<Value> items);
  /// With `loose_names`, as for the columns of a CSV file, `unit_price` finds the field "Unit Price".
  static Value object(std::vector<Field> fields, bool loose_names = false);

  Kind kind() const;
  bool is_null() const { return content_.index() == 0; }

  /// The content, if it is of that kind; otherwise null or empty.
  const Decimal* number() const { return std::get_if<Decimal>(&content_); }
  const Cell* cell() const;
  std::string_view text() const;
  std::span<const Value> items() const;
  std::span<const Field> fields() const;
  bool has_loose_names() const;
  bool is_only_text() const { return cell() != nullptr && cell()->only_text; }
  /// Null unless it is an object that was given one.
  const Row* row() const;
  /// A copy that knows its row, if it is an object.
  Value from_row(Row row) const;
  /// The field called `name`, or null. Throws Fault when a loose name fits several.
  const Value* find(std::string_view name) const;

  /// False are null, false, zero, empty text, lists and objects, and text that spells zero or "false".
  /// Throws Fault for a damaged cell.
  bool is_true() const;
  /// The number that it is or spells. Throws Fault for a CSV cell that could be read in two ways.
  std::optional<Decimal> to_number() const;
  /// Appends what it prints as. Throws Fault for a list, an object or a damaged cell.
  void append_to(std::string& text) const;
  std::string to_string() const;
  /// A text or number that prints as `text` in a symbol; see compiler/expression/scanner_forms.h.
  Value with_scanner_form(std::string_view text) const;
  bool has_scanner_form() const;
  /// That text, or else the value itself.
  Value for_scanners() const;
  /// For messages: "the text 'abc'", "a list".
  std::string describe() const;

 private:
  struct Text {
    std::shared_ptr<const char> start;
    std::size_t size = 0;
    std::size_t scanner_form_size = 0;  ///< It follows the text.
  };
  struct List;
  struct Object;
  using CellPtr = std::shared_ptr<const Cell>;
  using ListPtr = std::shared_ptr<const List>;
  using ObjectPtr = std::shared_ptr<const Object>;

  int depth() const;

  std::variant<std::monostate, bool, Decimal, Text, CellPtr, ListPtr, ObjectPtr> content_;
};

struct Field {
  std::string name;
  Value value;
};

/// What is left of a column's name when case and the ways of parting words are taken away.
std::string loose_form(std::string_view name);
/// Names in that form.
using NameSet = std::set<std::string, std::less<>>;

/// Whether `text` is the word for false as a spreadsheet in another language than English saves it.
bool is_spreadsheet_false(std::string_view text);

/// `record` with the field at `dotted_path`, such as "store.name", set to `value`. Objects on the way are made
/// where they are missing; a number picks an item of a list. Throws Error when the path cannot be followed.
Value with_field(const Value& record, std::string_view dotted_path, Value value);

}  // namespace platen::front
