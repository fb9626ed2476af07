#include "targets/languages/star/planner/planner.h"

#include "targets/languages/star/planner/path.h"
#include "targets/languages/star/planner/tiles.h"
#include "targets/planning/resident_lines.h"

namespace platen::targets::star {

std::optional<layout::ResidentFont> resident_font_of(const Model& model) {
  if (model.fonts.empty()) return std::nullopt;
  return layout::ResidentFont{.cell = model.fonts[0],
                              .largest_scale = model.largest_scale(),
                              .small_cell = model.fonts.size() > 1 ? model.fonts[1] : layout::CellSize{},
                              .reverse = !model.is_impact(),
                              .has = repertoire_of(CodePages(model.code_pages))};
}

/// Resident text leaves tiles next to nothing to print, so the two are never used together.
Planner::Planner(const Model& model, EncodeOptions options)
    : model_(model),
      font_(options.native ? resident_font_of(model) : std::nullopt),
      tile_slots_(options.tiles && !font_ ? model.tile_slots : 0),
      code_pages_(model.code_pages) {}

Plan Planner::plan(std::span<const Sheet> run) {
  Tiler tiler(tile_slots_);
  std::vector<std::vector<CellLine>> lines;
  for (const Sheet& sheet : run)
    lines.push_back(tile_slots_ > 0 ? tiler.cut_lines(sheet.page) : text_lines(sheet.page));

  Plan plan;
  for (std::size_t page = 0; page < run.size(); ++page) {
    for (CellLine& line : lines[page]) line.cost += tile_slots_ > 0 ? tiler.cost_of(line) : 0;
    add_steps(run[page].page, lines[page], plan);
  }
  tile_slots_ > 0 ? tiler.allocate_slots(plan) : code_pages_.encode(plan.cells);
  return plan;
}

std::vector<CellLine> Planner::text_lines(const layout::Page& page) {
  std::vector<CellLine> lines;
  if (!font_) return lines;
  for (ResidentLine& line : resident_lines(page, *font_, code_pages_)) {
    if (!line.holds_all_ink) continue;
    const int bytes = static_cast<int>(line.cells.size()) + line.runs * cost::kMove;
    lines.push_back({line.top, line.rows, line.down, line.small, bytes, std::move(line.cells)});
  }
  return lines;
}

/// No edge crosses a cut. A drawer or beep waits for the end of the edge that it falls in.
void Planner::add_steps(const layout::Page& page, std::span<const CellLine> lines, Plan& plan) const {
  std::vector<Step> path;
  int top = 0;
  const auto find_path_to = [&](int bottom) {
    if (bottom > top) find_path(model_, page.dots.black(), top, bottom, lines, path);
    top = bottom;
  };
  for (const layout::Action& action : page.actions) {
    if (action.kind == layout::Action::Kind::Cut) find_path_to(action.y);
  }
  find_path_to(page.dots.height());

  int action = 0;
  const auto add_actions_up_to = [&](int y) {
    for (; action < std::ssize(page.actions) && page.actions[action].y <= y; ++action)
      plan.steps.push_back({.kind = Step::Kind::Action, .index = action, .page = &page});
  };
  for (Step& step : path) {
    add_actions_up_to(step.top);
    step.page = &page;
    if (step.kind == Step::Kind::Cells) {
      const CellLine& line = lines[step.index];
      const std::size_t first = plan.cells.size();
      plan.cells.insert(plan.cells.end(), line.cells.begin(), line.cells.end());
      step.cells = Slice::since(first, plan.cells);
      step.down = line.down;
      step.small = line.small;
    }
    plan.steps.push_back(step);
  }
  add_actions_up_to(page.dots.height());
  plan.steps.push_back({.kind = Step::Kind::PageEnd, .page = &page});
}

}  // namespace platen::targets::star
