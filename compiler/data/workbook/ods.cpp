#include <algorithm>
#include <limits>
#include <set>

#include "compiler/data/ascii.h"
#include "compiler/data/unicode.h"
#include "compiler/data/workbook/elements.h"
#include "compiler/data/workbook/readers.h"
#include "compiler/data/workbook/times.h"
#include "core/limits.h"

namespace platen::front {
namespace {

using Kind = SheetCell::Kind;

/// Gathers the text of a paragraph, through its spans and links.
class TextGatherer : public pugi::xml_tree_walker {
 public:
  explicit TextGatherer(std::string& text) : text_(text) {}

  bool for_each(pugi::xml_node& node) override {
    if (depth() > skipped_depth_) return true;
    const std::string_view name = name_of(node);
    skipped_depth_ = name == "annotation" || name == "ruby-text" ? depth() : kNone;
    if (name == "s") text_.append(std::min(count_in(attribute_of(node, "c"), 1), kMostSpaces), ' ');
    text_ += name == "tab" ? "\t" : name == "line-break" ? "\n" : node.value();
    if (text_.size() > limits::kTextBytes) throw oversized_workbook("has a cell with more text than a value may have");
    return true;
  }

 private:
  static constexpr int kNone = std::numeric_limits<int>::max();
  static constexpr int kMostSpaces = limits::kTextBytes + 1;
  std::string& text_;
  int skipped_depth_ = kNone;
};

/// What the sheet shows. A comment's paragraphs lie deeper, and so are left out.
std::string shown_text(pugi::xml_node cell) {
  std::string text;
  for (pugi::xml_node child : cell.children()) {
    if (name_of(child) != "p" && name_of(child) != "h") continue;
    if (!text.empty()) text += '\n';
    TextGatherer gatherer(text);
    child.traverse(gatherer);
  }
  return text;
}

/// A cell holds its number as the sheet shows it too, and the zeros before and after the number's own digits there
/// tell its format. That spares reading styles, which are inherited from columns and chosen by conditions.
NumberLook look_of(const Decimal& number, std::string_view shown, bool is_percentage) {
  constexpr std::size_t kLongest = 64;
  NumberLook look{.is_percentage = is_percentage};
  const std::size_t first = shown.find_first_of("0123456789");
  if (first == std::string_view::npos || shown.size() > kLongest) return look;
  shown = shown.substr(first, shown.find_last_of("0123456789") + 1 - first);
  if (std::ranges::any_of(shown, is_letter)) return look;

  const Decimal size = ((number.sign() < 0 ? -number : number) * Decimal(is_percentage ? 100 : 1)).trimmed();
  const auto digits_in = [](std::string text) {
    std::erase_if(text, [](char c) { return !is_digit(c); });
    return text;
  };
  const std::string own = digits_in(size.to_string());
  const std::string seen = digits_in(std::string(shown));
  // Zero has no digit to go by, so there the mark decides.
  const std::size_t start =
      size.sign() != 0 ? seen.find(own) : digits_in(std::string(shown.substr(0, shown.find_last_of(".,")))).size() - 1;
  const std::size_t end = start + own.size();
  if (start == std::string::npos || seen.find_first_not_of('0') < start ||
      seen.find_first_not_of('0', end) != std::string::npos) {
    return look;
  }
  look.decimals = size.scale() + static_cast<int>(seen.size() - end);
  if (look.decimals == 0 && (start > 0 || has(shown, '-'))) {
    for (const char c : shown) look.digits += is_digit(c) ? "0" : has("-./ ", c) ? std::string(1, c) : "";
  } else {
    look.digits.assign(end - size.scale(), '0');
  }
  return look;
}

SheetCell cell_of(pugi::xml_node element) {
  if (!element.first_attribute() && !element.first_child()) return {};
  std::string shown = shown_text(element);
  std::string_view type;
  for (const pugi::xml_attribute attribute : element.attributes()) {
    // LibreOffice adds a type of its own, which alone tells a failed formula from a text.
    if (!std::string_view(attribute.name()).ends_with(":value-type")) continue;
    if (type.empty() || attribute.value() == std::string_view("error")) type = attribute.value();
  }
  const std::string_view stored = attribute_of(element, type == "date"      ? "date-value"
                                                        : type == "time"    ? "time-value"
                                                        : type == "boolean" ? "boolean-value"
                                                        : type == "string"  ? "string-value"
                                                                            : "value");
  if (!attribute_of(element, "formula").empty()) {
    if (type == "error" || shown.starts_with("Err:") || (shown.starts_with('#') && stored == "0"))
      return failure_cell(shown);
    if (type != "string" && stored.empty() && !child_of(element, "p")) return {Kind::Uncomputed};
  }
  if (type == "error") return failure_cell(shown);
  if (stored.empty() || type.empty()) return text_cell(std::move(shown));
  if (type == "string") return text_cell(std::string(stored));
  if (type == "date") return iso_time_cell(stored);
  if (type == "time") return duration_cell(stored);
  if (type == "boolean") return truth_cell(stored);
  const Decimal number = stored_number(stored);
  return number_cell(number, look_of(number, with_ascii_digits(shown), type == "percentage"));
}

/// A sheet's last row and column are repeated to its edge, a million times or so. Only those that hold something count.
class SheetBuilder {
 public:
  explicit SheetBuilder(std::string name) : sheet_(std::move(name)) {}

  void add_row(pugi::xml_node row) {
    const std::vector<Run> runs = runs_of(row);
    const std::string_view visibility = attribute_of(row, "visibility");
    const int end = next_row_ + count_of(row, "number-rows-repeated");
    for (; next_row_ < end && !runs.empty(); ++next_row_) {
      sheet_.start_row(next_row_, !visibility.empty() && visibility != "visible");
      for (const Run& run : runs) {
        for (int column = run.first; column < run.end; ++column) add_cell(run, column);
      }
    }
    next_row_ = std::min(end, Sheet::kRows + 1);
  }

  Sheet finish() {
    for (const CellRange& range : merged_) sheet_.merge(range);
    return std::move(sheet_);
  }

 private:
  /// Equal cells side by side.
  struct Run {
    SheetCell cell;
    int first = 0, end = 0;
    int rows_spanned = 1;
  };

  static int count_of(pugi::xml_node element, std::string_view name) {
    return std::max(count_in(attribute_of(element, name), 1), 1);
  }

  static std::vector<Run> runs_of(pugi::xml_node row) {
    std::vector<Run> runs;
    std::size_t bytes = 0;
    int column = 0;
    for (const pugi::xml_node element : row.children()) {
      const bool is_covered = name_of(element) == "covered-table-cell";
      if (!is_covered && name_of(element) != "table-cell") continue;
      const int end = column + count_of(element, "number-columns-repeated");
      SheetCell cell = is_covered ? SheetCell() : cell_of(element);
      if ((bytes += cell.text.size()) > limits::kWorkbookRowBytes)
        throw oversized_workbook("has a row of too much text");
      if (!cell.is_empty()) runs.push_back({std::move(cell), column, end, count_of(element, "number-rows-spanned")});
      column = std::min(end, Sheet::kColumns);
    }
    return runs;
  }

  void add_cell(const Run& run, int column) {
    sheet_.add(column, run.cell);
    if (run.rows_spanned > 1) merged_.push_back({next_row_, column, next_row_ + run.rows_spanned - 1, column});
  }

  Sheet sheet_;
  std::vector<CellRange> merged_;
  int next_row_ = 1;
};

std::vector<SheetTab> tabs_in(std::string_view xml) {
  std::set<std::string, std::less<>> hiding_styles;
  std::vector<SheetTab> tabs;
  Elements elements(xml);
  while (const pugi::xml_node element = elements.next({"style"}, "spreadsheet")) {
    if (name_of(element) == "spreadsheet") break;
    if (attribute_of(child_of(element, "table-properties"), "display") == "false") {
      hiding_styles.emplace(attribute_of(element, "name"));
    }
  }
  while (const pugi::xml_node table = elements.next({}, "table")) {
    tabs.push_back({text_cell(std::string(attribute_of(table, "name"))).text,
                    hiding_styles.contains(attribute_of(table, "style-name"))});
  }
  return tabs;
}

}  // namespace

Sheet read_ods(Archive& archive, std::string_view wanted) {
  if (has(archive.read("META-INF/manifest.xml"), "encryption-data")) throw locked_workbook();
  const std::string xml = archive.read("content.xml");
  const std::vector<SheetTab> tabs = tabs_in(xml);
  if (tabs.empty()) throw not_a_workbook();
  const std::vector<std::size_t> places = sheets_to_try(tabs, wanted);
  Elements elements(xml);
  elements.next({}, "spreadsheet");
  std::size_t begun = 0;
  for (const std::size_t place : places) {
    for (; begun <= place; ++begun) elements.next({}, "table");
    SheetBuilder builder(tabs[place].name);
    for (pugi::xml_node row; name_of(row = elements.next({"table-row"}, "table")) == "table-row";) builder.add_row(row);
    ++begun;
    if (Sheet sheet = builder.finish(); !sheet.rows().empty()) return sheet;
  }
  return Sheet(tabs[places.front()].name);
}

}  // namespace platen::front
