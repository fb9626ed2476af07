#include "layout/actions.h"

#include <algorithm>

namespace platen::layout {
namespace {

Cut own_cut(const DocumentContext& context, const Page& page) {
  const bool continuous = !page.label || (page.label->gap_mm == 0 && !context.head.label_sensor);
  return context.document.cut.value_or(continuous ? Cut::Partial : Cut::None);
}

bool has_ink(const Planes& dots, int top, int bottom) {
  for (int y = top; y < bottom; ++y) {
    if (!dots.row_is_blank(y)) return true;
  }
  return false;
}

}  // namespace

void add_actions(const DocumentContext& context, const Tree& tree, Page& page) {
  const int end = page.dots.height();
  int last_cut = 0;
  int searched = 0;  // The rows from `last_cut` up to this one are blank.
  const auto printed_by = [&](int y) {
    if (has_ink(page.dots, searched, y)) return true;
    searched = y;
    return false;
  };
  const auto add = [&](const Action& action) {
    if (action.kind == Action::Kind::Cut) {
      if (action.cut == Cut::None || !printed_by(action.y)) return;
      last_cut = searched = action.y;
    }
    page.actions.push_back(action);
  };

  const Node& root = tree.nodes.front();
  for (const Node& child : tree.children(root)) {
    if (child.as<Action>() == nullptr) continue;
    Action action = *child.as<Action>();
    // On a turned label, the blocks do not follow one another down the paper.
    const bool is_whole = root.rotate != 0 || page.is_die_cut();
    action.y = is_whole ? end : root.box.y + root.inset.top + root.drop + child.box.y;
    action.source = child.block->source;
    if (is_whole && action.kind == Action::Kind::Cut && &child != &tree.children(root).back()) {
      context.diagnostics.warning(action.source,
                                  std::string(root.rotate != 0 ? "a turned" : "a die-cut") +
                                      " label cannot be cut between its blocks, so it is cut at its end");
    }
    add(action);
  }
  if (printed_by(end)) {
    add({.kind = Action::Kind::Cut, .y = end, .cut = own_cut(context, page), .source = page.source});
  } else if (!page.label) {
    page.dots.set_height(last_cut);
    for (Action& action : page.actions) action.y = std::min(action.y, last_cut);
    std::erase_if(page.lines, [&](const TextLine& line) { return line.box.y >= last_cut; });
    std::erase_if(page.regions, [&](const Region& region) { return region.box.y >= last_cut; });
    for (Region& region : page.regions) region.box.height = std::min(region.box.height, last_cut - region.box.y);
  }
}

}  // namespace platen::layout
