#include "layout/draft/draft.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/utf8.h"
#include "layout/children.h"
#include "layout/draft/lettering.h"
#include "layout/lengths.h"

namespace platen::layout {
namespace {

constexpr int kTemplateCell = 12;  // The dots that a template allows for a character of size 1.
constexpr int kThickRule = 8;      // From here on a rule is a bar.
constexpr int kThickBorder = 3;    // From here on a border is meant to stand out.
constexpr Length kAuto{0, Unit::Auto};
const BoxStyle kNoBox;

struct Storage {
  std::deque<TextStyle> styles;
  std::deque<BoxStyle> boxes;
};

template <class Kind>
bool is(const Block& block) {
  return std::holds_alternative<Kind>(block.content);
}

/// Whether `block` is, or has inside it, a block of one of these kinds.
template <class... Kinds>
bool holds(const Block& block) {
  return (is<Kinds>(block) || ...) || std::ranges::any_of(children_of(block), holds<Kinds...>);
}

bool is_absolute(const Block& block) { return block.box->x.is_set() || block.box->y.is_set(); }
bool is_upright_rule(const Block& block) { return is<Rule>(block) && block.box->rotate % 180 != 0; }
bool is_distance(Length length) { return length.unit == Unit::Dots || length.unit == Unit::Millimetres; }

Length dots(int count) { return {static_cast<double>(count), Unit::Dots}; }

/// Lines that are half a line apart cannot be printed as one.
void settle(std::optional<VerticalAlign>& valign) {
  if (valign && valign != VerticalAlign::Bottom) valign = VerticalAlign::Top;
}

class Drafter {
 public:
  Drafter(const Head& head, DraftFit fit, Storage& storage)
      : head_(head),
        font_(*head.resident),
        cell_(font_.cell.width),
        ruler_{head.pitch.x_dots_per_mm, cell_},
        tight_(fit == DraftFit::Tight),
        storage_(storage),
        lettering_(head, storage.styles) {}

  void draft_root(Block& root, const std::optional<Stock>& label) {
    Manner manner{.room = head_.width, .widest = tight_ && !label ? 1 : font_.largest_scale};
    if (label) {
      manner.room = Ruler{ruler_.dots_per_mm, cell_, head_.width}.dots(label->width, head_.width);
      make_rigid(manner);
    }
    const std::optional<RuleStyle> frame = draft(root, manner);
    if (label) return;
    // Amounts at the right end then stand on the printer's last column.
    if (const int spare = head_.width % cell_; spare > 0 && !root.box->invert) {
      Length& margin = edit(root).margin.right;
      if (margin.unit != Unit::Percent) margin = dots(ruler_.dots(margin, 0) + spare);
    }
    if (!frame) return;
    std::vector<Block>& children = std::get<Stack>(root.content).children;
    const auto is_content = [](const Block& child) { return !is<Action>(child); };
    children.insert(std::find_if(children.rbegin(), children.rend(), is_content).base(), rule_like(root, *frame));
    children.insert(std::ranges::find_if(children, is_content), rule_like(root, *frame));
  }

 private:
  BoxStyle& edit(Block& block) {
    BoxStyle& box = storage_.boxes.emplace_back(*block.box);
    block.box = &box;
    return box;
  }

  int across(int usual_dots) const { return head_.default_dots(usual_dots, ruler_.dots_per_mm); }

  void make_rigid(Manner& manner) const {
    manner.rigid = true;
    manner.no_larger = tight_;
    manner.on_grid = false;
  }

  /// As many of the printer's cells as the template has characters in `length`.
  Length in_cells(Length length, bool at_least_one = false) const {
    if (!is_distance(length) || length.value <= 0) return length;
    const int cells = to_dots(static_cast<double>(ruler_.dots(length, 0)) / across(kTemplateCell));
    return dots(bounded(std::int64_t{std::max(cells, at_least_one ? 1 : 0)} * cell_));
  }

  /// Returns the style of the rules that should stand above and below the block for a frame or ground that it has lost.
  std::optional<RuleStyle> draft(Block& block, Manner manner) {
    if (block.box->rotate != 0) return {};
    if (is<Rule>(block) && !manner.rigid) spell_rule(block, manner);
    if (is<Symbol>(block)) {
      manner.widest = 1;
      block.style = lettering_.restyle(*block.style, manner);
    }
    if (std::ranges::any_of(children_of(block), is_absolute)) make_rigid(manner);
    if (!holds<Paragraph, Rule, Symbol>(block) || (manner.rigid && block.box->invert)) return {};
    const std::optional<RuleStyle> frame =
        manner.rigid || !holds<Paragraph>(block) ? std::nullopt : flatten_box(block, manner);
    const BoxStyle& box = *block.box;
    if (box.width.unit != Unit::Ch) {
      manner.room = std::min(manner.room, Ruler{ruler_.dots_per_mm, cell_, manner.room}.dots(box.width, manner.room));
    }
    for (const Length edge : {box.margin.left, box.margin.right, box.padding.left, box.padding.right})
      manner.room = bounded(manner.room - ruler_.dots(edge, 0));

    if (is<Row>(block) && !manner.rigid && holds<Picture, Symbol>(block) && holds<Paragraph>(block)) stack_up(block);
    if (is<Paragraph>(block)) lettering_.letter(block, manner);
    if (is<Stack>(block)) draft_stack(block, manner);
    if (is<Row>(block)) draft_row(block, manner);
    if (is<Table>(block)) draft_table(block, manner, frame.has_value());
    return frame;
  }

  /// Takes from a box all the ink that would share rows with its text, and puts its sides on cells.
  std::optional<RuleStyle> flatten_box(Block& block, Manner& manner) {
    BoxStyle& box = edit(block);
    std::optional<RuleStyle> frame;
    if (const int border = ruler_.stroke(box.border); border > 0) {
      frame = border >= across(kThickBorder) ? RuleStyle::Double : RuleStyle::Solid;
      box.padding.top = box.padding.bottom = {};
      if (is<Table>(block)) box.padding = {};
    }
    box.border = box.radius = {};
    if (box.invert && font_.reverse && !holds<Picture, Symbol, Space>(block)) {
      manner.on_black = true;
      manner.on_grid = false;
      frame.reset();
      box.padding.top = box.padding.bottom = box.height = {};
    } else if (std::exchange(box.invert, false)) {
      manner.emphasised = true;
      frame = RuleStyle::Double;
      box.padding = {};
    } else if (manner.on_black) {
      box.margin.top = box.margin.bottom = box.padding.top = box.padding.bottom = box.height = {};
    }
    for (Length* edge : {&box.margin.left, &box.margin.right, &box.padding.left, &box.padding.right})
      *edge = in_cells(*edge);
    if (tight_) box.height = {};
    return frame;
  }

  void draft_stack(Block& block, const Manner& manner) {
    if (!manner.rigid) block.style = lettering_.restyle(*block.style, manner);
    for (Block& child : children_of(block)) {
      if (const std::optional<RuleStyle> frame = draft(child, manner)) put_between_rules(child, *frame);
    }
  }

  void draft_row(Block& block, Manner manner) {
    Row& row = std::get<Row>(block.content);
    if (!manner.rigid) {
      if (std::erase_if(row.children, is_upright_rule) > 0 && row.gap.value == 0) row.gap = dots(cell_);
      row.gap = in_cells(row.gap, true);
      std::vector<Length*> widths;
      for (Block& child : row.children) {
        if (holds<Paragraph>(child) && is_distance(child.box->width)) widths.push_back(&edit(child).width);
      }
      fit_columns(widths);
    }
    const int grid = draft_line(block, row.gap, manner);
    if (manner.rigid) return;
    block.style = lettering_.restyle(*block.style, manner);
    if (row.gap.value > 0 && ruler_.dots(row.gap, grid) <= grid) row.gap = dots(grid);
  }

  void draft_table(Block& block, const Manner& manner, bool was_ruled) {
    auto& table = std::get<Table>(block.content);
    if (!manner.rigid) {
      settle(block.valign);
      table.gap = was_ruled ? dots(cell_) : in_cells(table.gap, true);
      std::vector<Length*> widths;
      for (Length& column : table.columns) {
        if (is_distance(column)) widths.push_back(&column);
      }
      fit_columns(widths);
    }
    const int columns = columns_to_rule(table);
    std::vector<Block> rows;
    bool is_rule_due = false;
    RuleStyle rule = RuleStyle::Solid;
    int grid = cell_;
    for (Block& row : table.rows) {
      Manner own = manner;
      const std::optional<RuleStyle> frame = manner.rigid ? std::nullopt : flatten_box(row, own);
      if (!manner.rigid || !row.box->invert) grid = std::max(grid, draft_line(row, table.gap, own));
      const bool is_heading = was_ruled && rows.empty();
      rule = frame.value_or(rule);
      if ((is_rule_due || frame) && !is_heading && columns > 0) rows.push_back(rule_row(row, rule, columns));
      // A ruled table keeps the line under its heading. One under every row would double its length.
      is_rule_due = frame || is_heading;
      rows.push_back(std::move(row));
    }
    if (is_rule_due && columns > 0 && !was_ruled) rows.push_back(rule_row(block, rule, columns));
    table.rows = std::move(rows);
    if (manner.rigid) return;
    Manner narrow = manner;
    narrow.widest = 1;
    block.style = lettering_.restyle(*block.style, narrow);
    if (table.gap.value > 0 && ruler_.dots(table.gap, grid) <= grid) table.gap = dots(grid);
  }

  /// The children of a Row or a TableRow, which share printed lines. Returns the step in which those can be placed.
  int draft_line(Block& row, Length gap, Manner& manner) {
    const std::span<Block> columns = children_of(row);
    if (columns.empty()) return cell_;
    manner.widest = lettering_.widest_that_fits(columns, ruler_.dots(gap, 0), manner);
    const bool touch = gap.value <= 0 && columns.size() > 1;
    manner.on_grid = manner.on_grid && !touch;
    for (Block& column : columns) {
      if (touch && !manner.rigid && holds<Paragraph>(column)) {
        BoxStyle& box = edit(column);
        for (Length* edge : {&box.margin.left, &box.margin.right, &box.padding.left, &box.padding.right})
          *edge = in_cells(*edge, true);
      }
      draft(column, manner);
    }
    if (!manner.rigid && columns.size() > 1) align_tops(row);
    return lettering_.level(columns);
  }

  void align_tops(Block& row) {
    settle(row.valign);
    const BoxStyle* first = nullptr;
    for (Block& column : children_of(row)) {
      if (!holds<Paragraph>(column) || column.box->rotate != 0) continue;
      settle(column.valign);
      if (first == nullptr) first = column.box;
      BoxStyle& box = edit(column);
      box.margin = {first->margin.top, box.margin.right, first->margin.bottom, box.margin.left};
      box.padding = {first->padding.top, box.padding.right, first->padding.bottom, box.padding.left};
    }
  }

  /// Columns of fixed widths keep their numbers of characters or, if that did not fit, take what their text needs.
  void fit_columns(std::span<Length* const> widths) const {
    const auto widest = std::ranges::max_element(widths, {}, [&](const Length* one) { return ruler_.dots(*one); });
    for (Length* width : widths) {
      *width = !tight_ ? in_cells(*width, true) : width == *widest ? Length{1, Unit::Share} : kAuto;
    }
  }

  /// 0 if a row cannot be put between the others.
  static int columns_to_rule(const Table& table) {
    auto most = static_cast<std::int64_t>(table.columns.size());
    for (const Block& row : table.rows) {
      std::int64_t count = 0;
      for (const Block& cell : children_of(row)) {
        if (cell.rowspan > 1) return 0;
        count += std::max(cell.colspan, 1);
      }
      most = std::max(most, count);
    }
    return bounded(most);
  }

  void stack_up(Block& row) {
    std::vector<Block> children = std::move(std::get<Row>(row.content).children);
    std::erase_if(children, is_upright_rule);
    for (Block& child : children) {
      BoxStyle& box = edit(child);
      if (holds<Paragraph>(child) || box.width.unit == Unit::Share) box.width = {};
      if (box.height.unit == Unit::Share) box.height = {};
    }
    edit(row).height = {};
    row.content = Stack{std::move(children)};
  }

  /// A character takes one byte for a cell's width of rule, and even a single row of dots takes more.
  void spell_rule(Block& block, const Manner& manner) {
    const Rule rule = std::get<Rule>(block.content);
    const int thickness = thickness_of(rule, Ruler{head_.pitch.y_dots_per_mm}, head_);
    const Length width = block.box->width;
    const int length = Ruler{ruler_.dots_per_mm, cell_, manner.room}.dots(width, manner.room);
    if (thickness == 0 || width.unit == Unit::Auto || length < 2 * cell_) return;
    const bool is_bar = thickness >= across(kThickRule) && rule.style == RuleStyle::Solid;
    const Block spelled = text_rule(block, is_bar ? either("█", "#") : character_of(rule.style));
    // A rule that is narrower than its room follows `align`, as a paragraph does not.
    BoxStyle& box = edit(block);
    const int indent = aligned(block.style->align, is_rtl(*block.style), 2);
    if (width.is_set() && width.unit != Unit::Share && !box.margin.left.is_set() && !box.margin.right.is_set()) {
      if (indent > 0) box.margin.left = kAuto;
      if (indent < 2) box.margin.right = kAuto;
    }
    block.style = spelled.style;
    block.content = spelled.content;
  }

  std::string_view either(std::string_view best, std::string_view ascii) const {
    std::size_t at = 0;
    return font_.has(utf8::next(best, at)) ? best : ascii;
  }

  std::string_view character_of(RuleStyle style) const {
    switch (style) {
      case RuleStyle::Solid: return either("─", "-");
      case RuleStyle::Double: return either("═", "=");
      case RuleStyle::Dotted: return either("·", ".");
      default: return "-";
    }
  }

  Block text_rule(const Block& like, std::string_view character) {
    return {.source = like.source,
            .style = lettering_.restyle({.color = like.style->color}, {}),
            .box = &kNoBox,
            .content = Paragraph{.leader = character}};
  }

  Block rule_like(const Block& like, RuleStyle style) { return text_rule(like, character_of(style)); }

  Block rule_row(const Block& like, RuleStyle style, int columns) {
    Block cell = rule_like(like, style);
    cell.colspan = columns;
    return {.source = like.source, .style = cell.style, .box = &kNoBox, .content = TableRow{{cell}}};
  }

  /// The three take the block's place in its stack.
  void put_between_rules(Block& block, RuleStyle style) {
    Block whole{.source = block.source, .style = block.style, .box = block.box, .valign = block.valign};
    edit(whole).padding = {};
    BoxStyle& inner = edit(block);
    inner = {.padding = inner.padding};
    Stack stack;
    stack.children.push_back(rule_like(block, style));
    stack.children.push_back(std::move(block));
    stack.children.push_back(stack.children.front());
    whole.content = std::move(stack);
    block = std::move(whole);
  }

  const Head& head_;
  const ResidentFont& font_;
  int cell_;
  Ruler ruler_;
  bool tight_;
  Storage& storage_;
  Lettering lettering_;
};

}  // namespace

Document draft_of(const Document& document, const Head& head, DraftFit fit) {
  Document draft = document;
  const auto storage = std::make_shared<Storage>();
  draft.storage = storage;
  Drafter(head, fit, *storage).draft_root(draft.root, draft.label);
  return draft;
}

}  // namespace platen::layout
