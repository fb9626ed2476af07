#include <fmt/format.h>

#include <charconv>
#include <filesystem>
#include <map>
#include <set>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/data/workbook/elements.h"
#include "compiler/data/workbook/format_code.h"
#include "compiler/data/workbook/readers.h"
#include "core/utf8.h"

namespace platen::front {
namespace {

using Kind = SheetCell::Kind;

/// The parts that one part refers to.
class Relations {
 public:
  Relations(Archive& archive, const std::filesystem::path& part) {
    const std::string xml = archive.read((part.parent_path() / "_rels" / part.filename()).generic_string() + ".rels");
    Elements elements(xml);
    while (const pugi::xml_node relation = elements.next({"Relationship"})) {
      const std::string_view type = attribute_of(relation, "Type");
      const std::string_view target = attribute_of(relation, "Target").substr(0, kLongestName);
      const std::string path = (part.parent_path() / target).lexically_normal().generic_string();
      by_id_.emplace(attribute_of(relation, "Id"), path);
      by_type_.emplace(type.substr(type.rfind('/') + 1), path);
    }
  }

  /// The part's name, or an empty one.
  std::string with_id(const std::string& id) { return by_id_[id]; }
  std::string of_type(const std::string& type) { return by_type_[type]; }

 private:
  static constexpr std::size_t kLongestName = 256;
  std::map<std::string, std::string> by_id_, by_type_;
};

/// Takes `_x000D_`, which stands for a UTF-16 unit that XML cannot hold.
std::optional<char32_t> take_escape(std::string_view& text) {
  unsigned unit = 0;
  if (text.size() < 7 || !text.starts_with("_x") || text[6] != '_' ||
      std::from_chars(text.data() + 2, text.data() + 6, unit, 16).ptr != text.data() + 6) {
    return std::nullopt;
  }
  text.remove_prefix(7);
  return unit;
}

void append_unescaped(std::string& text, pugi::xml_node element) {
  for (const pugi::xml_node piece : element.children()) {
    for (std::string_view rest = piece.value(); !rest.empty();) {
      if (std::optional<char32_t> unit = take_escape(rest)) {
        if (*unit >> 10 == 0x36) unit = 0x10000 + ((*unit & 0x3FF) << 10) + (take_escape(rest).value_or(0) & 0x3FF);
        utf8::append(text, *unit);
      } else {
        if (take(rest, '_')) text += '_';
        text += take_while(rest, [](char c) { return c != '_'; });
      }
    }
  }
}

/// Plain, or in runs of different styles. The reading of Japanese that may follow is no part of it.
SheetCell rich_text_cell(pugi::xml_node holder) {
  std::string text;
  for (const pugi::xml_node child : holder.children()) {
    if (name_of(child) == "t") append_unescaped(text, child);
    if (name_of(child) == "r") append_unescaped(text, child_of(child, "t"));
  }
  return text_cell(std::move(text));
}

std::vector<std::string> read_shared_texts(const std::string& xml) {
  std::vector<std::string> texts;
  Elements elements(xml);
  while (const pugi::xml_node item = elements.next({"si"})) texts.push_back(rich_text_cell(item).text);
  return texts;
}

/// By the number of a cell's style.
std::vector<CellFormat> read_formats(const std::string& xml) {
  std::map<int, CellFormat> own_formats;
  std::vector<int> ids;
  Elements elements(xml);
  while (const pugi::xml_node list = elements.next({"numFmts", "cellXfs"})) {
    for (const pugi::xml_node item : list.children()) {
      const int id = count_in(attribute_of(item, "numFmtId"), 0);
      if (name_of(item) == "numFmt") own_formats[id] = read_format_code(attribute_of(item, "formatCode"));
      if (name_of(item) == "xf") ids.push_back(id);
    }
    if (name_of(list) == "cellXfs") break;
  }
  std::vector<CellFormat> formats;
  formats.reserve(ids.size());
  for (const int id : ids) {
    formats.push_back(own_formats.contains(id) ? own_formats[id] : read_format_code(built_in_format_code(id)));
  }
  return formats;
}

struct Address {
  int row = 0;
  int column = 0;
};

Address address_in(std::string_view text) {
  std::string_view rest = text;
  take(rest, '$');
  const std::string_view letters = take_while(rest, is_letter);
  if (letters.empty() || letters.size() > 3) throw damaged_workbook(quote(text) + " is not the address of a cell");
  int column = 0;
  for (const char letter : letters) column = column * 26 + to_upper(letter) - 'A' + 1;
  take(rest, '$');
  return {count_in(rest, 0), column - 1};
}

CellRange range_in(std::string_view text) {
  const Address first = address_in(text.substr(0, text.find(':')));
  const Address last = address_in(text.substr(text.find(':') + 1));
  return {first.row, first.column, last.row, last.column};
}

/// A program that cannot calculate asks for all formulas to be calculated when the file is opened, and some write 0
/// for each result until then. A 0 is believed only in a column where another formula has a result.
void doubt_zero_results(Sheet& sheet) {
  const auto is_zero = [](const SheetCell& cell) {
    return cell.kind != Kind::Text && cell.text.find_first_not_of("0.:%-/ ") == std::string::npos;
  };
  std::set<int> calculated;
  sheet.revise([&](const SheetCell& cell) {
    if (cell.is_formula && !is_zero(cell)) calculated.insert(cell.column);
  });
  sheet.revise([&](SheetCell& cell) {
    if (cell.is_formula && !calculated.contains(cell.column)) cell = {Kind::Uncomputed, "", cell.column};
  });
}

class Workbook {
 public:
  Workbook(Archive& archive, const std::string& part) : archive_(archive), relations_(archive, part) {
    const std::string xml = archive.read(part);
    Elements elements(xml);
    if (!elements.next({}, "workbook")) throw not_a_workbook();
    while (const pugi::xml_node element = elements.next({"sheet", "workbookPr", "calcPr"})) {
      from_1904_ |= is_set(element, "date1904");
      awaits_calculation_ |= is_set(element, "fullCalcOnLoad");
      if (name_of(element) != "sheet") continue;
      const std::string_view state = attribute_of(element, "state");
      tabs_.push_back(
          {text_cell(std::string(attribute_of(element, "name"))).text, !state.empty() && state != "visible"});
      ids_.emplace_back(attribute_of(element, "id"));
    }
  }

  Sheet read(std::string_view wanted) {
    const std::vector<std::size_t> places = sheets_to_try(tabs_, wanted);
    formats_ = read_formats(archive_.read(relations_.of_type("styles")));
    texts_ = read_shared_texts(archive_.read(relations_.of_type("sharedStrings")));
    for (const std::size_t place : places) {
      if (Sheet sheet = read_sheet(place); !sheet.rows().empty()) return sheet;
    }
    return Sheet(tabs_[places.front()].name);
  }

 private:
  Sheet read_sheet(std::size_t place) {
    Sheet sheet(tabs_[place].name);
    const std::string xml = archive_.read(relations_.with_id(ids_[place]));
    if (xml.empty()) throw damaged_workbook(fmt::format("its sheet {} is missing", quote(sheet.name())));
    Elements elements(xml);
    int number = 0;
    while (const pugi::xml_node element = elements.next({"row", "mergeCell"})) {
      if (name_of(element) == "mergeCell") {
        sheet.merge(range_in(attribute_of(element, "ref")));
      } else if (child_of(element, "c") || !element.first_child()) {  // A drawing's anchor has a <row> too.
        number = count_in(attribute_of(element, "r"), number + 1);
        sheet.start_row(number, is_set(element, "hidden"));
        add_cells(element, sheet);
      }
    }
    if (awaits_calculation_) doubt_zero_results(sheet);
    return sheet;
  }

  void add_cells(pugi::xml_node row, Sheet& sheet) const {
    int column = -1;
    for (const pugi::xml_node element : row.children()) {
      if (name_of(element) != "c") continue;
      const std::string_view address = attribute_of(element, "r");
      column = address.empty() ? column + 1 : address_in(address).column;
      SheetCell cell = cell_of(element);
      cell.is_formula = !child_of(element, "f").empty();
      sheet.add(column, std::move(cell));
    }
  }

  SheetCell cell_of(pugi::xml_node element) const {
    const std::string_view type = attribute_of(element, "t");
    if (const pugi::xml_node own_text = child_of(element, "is")) return rich_text_cell(own_text);
    const pugi::xml_node value = child_of(element, "v");
    if (value && (type == "str" || type == "inlineStr")) {
      std::string text;
      append_unescaped(text, value);
      return text_cell(std::move(text));
    }
    const std::string_view stored = trimmed(value.child_value());
    if (stored.empty()) return {child_of(element, "f") ? Kind::Uncomputed : Kind::Text};
    if (type == "s") return {Kind::Text, shared_text(count_in(stored, 0))};
    if (type == "b") return truth_cell(stored);
    if (type == "e") return failure_cell(stored);
    if (type == "d") return iso_time_cell(stored);
    const CellFormat& format = format_of(count_in(attribute_of(element, "s"), 0));
    if (format.time != TimeLook::None) return serial_time_cell(stored_number(stored), format.time, from_1904_);
    return number_cell(stored_number(stored), format.number);
  }

  const std::string& shared_text(std::size_t index) const {
    if (index >= texts_.size()) throw damaged_workbook("a cell refers to a text that is missing");
    return texts_[index];
  }

  const CellFormat& format_of(std::size_t style) const {
    static const CellFormat general;
    if (style < formats_.size()) return formats_[style];
    if (style > 0) throw damaged_workbook("a cell refers to a style that is missing");
    return general;
  }

  Archive& archive_;
  Relations relations_;
  std::vector<SheetTab> tabs_;
  std::vector<std::string> ids_;
  std::vector<std::string> texts_;
  std::vector<CellFormat> formats_;
  bool from_1904_ = false;
  bool awaits_calculation_ = false;
};

}  // namespace

Sheet read_xlsx(Archive& archive, std::string_view wanted) {
  const std::string part = Relations(archive, "").of_type("officeDocument");
  if (part.ends_with(".bin")) throw Fault("this workbook is in the binary format .xlsb", "save it as .xlsx");
  return Workbook(archive, part.empty() ? "xl/workbook.xml" : part).read(wanted);
}

}  // namespace platen::front
