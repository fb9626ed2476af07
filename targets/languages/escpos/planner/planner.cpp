#include "targets/languages/escpos/planner/planner.h"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "targets/languages/escpos/planner/resident_text.h"

namespace platen::targets::escpos {
namespace {

using Pages = std::span<const layout::Page* const>;

/// The pages whose paths are found several times, to learn better prices for the whole run.
constexpr std::size_t kTrialPages = 6;
constexpr int kMostTrials = 3;
/// Prices have settled when they miss the plan's cost by less than one part in this many.
constexpr int kSettledShare = 200;

/// The printer draws a symbol on rows of its own.
bool can_stand_alone(const Rect& symbol, const Bitmap& dots) {
  const InkMask ink(dots, symbol.y, symbol.height);
  return ink.next_ink(0) == symbol.x && ink.next_ink(symbol.right()) == kNoInk;
}

}  // namespace

Planner::Planner(const Model& model, EncodeOptions options, SymbolCost symbol_cost)
    : abilities_(model, options),
      symbol_cost_(symbol_cost),
      tiles_(abilities_.real_time, abilities_.tiles() && model.tiles.whole_cells ? model.text.fonts[0].width : 0),
      code_pages_(code_pages_of(model)),
      tiler_(abilities_, tiles_),
      prices_(tiles_),
      chooser_(abilities_),
      path_finder_(abilities_) {}

const Plan& Planner::plan(Pages pages, Recall recall) {
  find_windows(pages);
  if (abilities_.tiles()) {
    find_paths_and_prices(recall);
  } else {
    find_paths(pages_.size(), recall);
  }

  plan_.tiles = &tiles_;
  plan_.from_flash = recall.from_flash;
  plan_.definitions.clear();
  if (abilities_.native) code_pages_.encode(plan_.cells);
  if (abilities_.tiles()) allocate_slots(plan_, free_codes_);
  return plan_;
}

/// New prices can also lead to a worse plan, so when the trials cover the run, the best of them is kept.
void Planner::find_paths_and_prices(Recall recall) {
  const std::size_t trial = std::min(pages_.size(), kTrialPages);
  guess_prices(trial);
  Plan best;
  for (int round = 0; round < kMostTrials; ++round) {
    find_paths(trial, recall);
    const std::int64_t underestimate = std::llround(prices_.revise(plan_, slot_count()));
    plan_.cost += underestimate;
    const bool settled = underestimate * kSettledShare <= plan_.cost;
    if (round == 0 || plan_.cost < best.cost) std::swap(best, plan_);
    if (settled) break;
  }
  if (trial < pages_.size()) return find_paths(pages_.size(), recall);
  plan_ = std::move(best);
}

/// Resident text comes first, for the whole run, as it decides how many slots there are.
void Planner::find_windows(Pages pages) {
  tiles_.clear();
  windows_.clear();
  pages_.clear();
  resident_.clear();
  options_.clear();
  std::vector<std::vector<Window>> resident_windows(pages.size());
  for (std::size_t page = 0; abilities_.native && page < pages.size(); ++page) {
    place_resident_windows(*pages[page], abilities_, code_pages_, resident_windows[page], resident_);
  }
  find_free_codes();
  for (std::size_t page = 0; page < pages.size(); ++page) examine_page(*pages[page], resident_windows[page]);
}

void Planner::examine_page(const layout::Page& page, const std::vector<Window>& resident_windows) {
  Rows rows(page.dots.black());
  const auto first = static_cast<std::ptrdiff_t>(windows_.size());
  windows_.insert(windows_.end(), resident_windows.begin(), resident_windows.end());
  place_windows(page, rows, resident_windows, abilities_, windows_);
  const auto identity = [](const Window& window) { return std::tuple(window.top, window.mode, window.resident.count); };
  const auto order = [&](const Window& window) { return std::pair(identity(window), window.text); };
  std::ranges::sort(windows_.begin() + first, windows_.end(), {}, order);
  const auto same = [&](const Window& a, const Window& b) { return identity(a) == identity(b); };
  windows_.erase(std::unique(windows_.begin() + first, windows_.end(), same), windows_.end());
  pages_.push_back({&page, std::move(rows), Slice::since(first, windows_)});
  const std::size_t first_option = options_.size();
  tiler_.examine(page, pages_.back().windows.of(windows_), resident_, slot_count(), options_);
  pages_.back().options = Slice::since(first_option, options_);
}

/// The space stays blank, and a code that resident text uses stays the printer's, so the user-defined set can be on
/// throughout.
void Planner::find_free_codes() {
  free_codes_ = {};
  for (int code = ' ' + 1; code < ' ' + abilities_.model.tiles.slots && code <= '~'; ++code) {
    free_codes_.set(code);
  }
  for (const Cell& cell : resident_) {
    if (cell.character <= '~') free_codes_.reset(cell.character);
  }
}

void Planner::guess_prices(std::size_t trial_pages) {
  std::vector<std::span<const TileOption>> options;
  options.reserve(pages_.size());
  for (const ExaminedPage& page : pages_) options.emplace_back(page.options.of(options_));
  prices_.guess(options, trial_pages);
}

void Planner::find_paths(std::size_t page_count, Recall recall) {
  plan_.steps.clear();
  plan_.cells.clear();
  plan_.cost = 0;
  for (const ExaminedPage& page : std::span(pages_).first(page_count)) {
    gather_offers(page, recall);
    add_steps(*page.page, page.rows, recall.from_flash);
  }
}

void Planner::gather_offers(const ExaminedPage& examined, Recall recall) {
  const layout::Page& page = *examined.page;
  offers_.clear();
  for (Window& window : examined.windows.of(windows_)) {
    chooser_.choose(window, window.options.of(options_), prices_.all());
    if (window.cost >= cost::kImpossible) continue;
    const bool cheap = window.all_resident || (window.text && window.cost * 3 < window.pieces_cost * 2);
    offers_.push_back(
        {.certain = cheap && !examined.rows.is_seam(window.top) && !examined.rows.is_seam(window.bottom()),
         .top = window.top,
         .bottom = window.bottom(),
         .cost = window.cost,
         .index = static_cast<int>(&window - windows_.data()),
         .feeds_on = !abilities_.dot_rows && (abilities_.feeds || (abilities_.text_feeds && window.all_resident))});
  }
  const std::size_t lines = offers_.size();
  for (int index = 0; abilities_.native && index < static_cast<int>(page.symbols.size()); ++index) {
    const Rect& box = page.symbols[index].box;
    const int bytes = can_stand_alone(box, page.dots.black()) ? symbol_cost_(page.symbols[index], abilities_) : 0;
    if (bytes > 0)
      offers_.push_back(
          {Step::Kind::Symbol, box.x > 0 && abilities_.margins, false, box.y, box.bottom(), bytes, index});
  }
  if (recall.picture != nullptr) {
    for (const auto& [place, top] : recall.picture->places) {
      if (place != &page) continue;
      offers_.push_back({Step::Kind::Stored, recall.shifted, false, top, top + recall.picture->rows, recall.bytes});
    }
  }
  for (int index = 0; index < std::ssize(recall.from_flash); ++index) {
    const auto& [place, command, box, has_red] = recall.from_flash[index];
    if (place != &page || has_red || (box.x > 0 && !abilities_.band_margins)) continue;
    offers_.push_back(
        {Step::Kind::Flash, box.x > 0, true, box.y, box.bottom(), static_cast<int>(command.size()), index});
  }
  if (offers_.size() > lines) std::ranges::stable_sort(offers_, {}, &Offer::top);

  // An offer with a rival for its rows is not certain.
  int reach = 0;
  for (std::size_t i = 0; i < offers_.size(); ++i) {
    Offer& offer = offers_[i];
    if (offer.top < reach || (i + 1 < offers_.size() && offers_[i + 1].top < offer.bottom)) offer.certain = false;
    reach = std::max(reach, offer.bottom);
  }
}

/// No edge crosses a cut, or enters rows that have red. A drawer or beep waits for the end of the edge that it falls
/// in.
void Planner::add_steps(const layout::Page& page, const Rows& rows, std::span<const FlashPlace> ready) {
  path_.clear();
  int top = 0;
  const auto find_path_to = [&](int bottom) {
    if (bottom > top) plan_.cost += path_finder_.find(rows, top, bottom, offers_, path_);
    top = bottom;
  };
  int next = 0;
  const auto find_path_round_red = [&](int bottom) {
    for (; next < std::ssize(ready); ++next) {
      const FlashPlace& place = ready[next];
      if (place.page != &page || !place.has_red) continue;
      if (place.box.y >= bottom) break;
      find_path_to(place.box.y);
      path_.push_back({.kind = Step::Kind::Flash, .top = top, .bottom = place.box.bottom(), .index = next});
      top = place.box.bottom();
    }
    find_path_to(bottom);
  };
  for (const layout::Action& action : page.actions) {
    if (action.kind == layout::Action::Kind::Cut) find_path_round_red(action.y);
  }
  find_path_round_red(page.dots.height());

  int action = 0;
  const auto add_actions_up_to = [&](int y) {
    for (; action < static_cast<int>(page.actions.size()) && page.actions[action].y <= y; ++action) {
      plan_.steps.push_back({.kind = Step::Kind::Action, .index = action, .page = &page});
    }
  };
  for (Step& step : path_) {
    add_actions_up_to(step.top);
    step.page = &page;
    if (step.kind == Step::Kind::Line && step.index >= 0) add_cells(step);
    plan_.steps.push_back(step);
  }
  add_actions_up_to(page.dots.height());
  plan_.steps.push_back({.kind = Step::Kind::PageEnd, .page = &page});
}

void Planner::add_cells(Step& line) {
  const Window& window = windows_[line.index];
  const std::size_t first = plan_.cells.size();
  const int span = abilities_.tiles() ? abilities_.tile_cell->width * window.mode.across : 0;
  int ink = window.first_ink;
  bool ink_between = false;
  for (const TileOption& option : window.options.of(options_)) {
    if (!option.chosen) continue;
    Cell& cell = plan_.cells.emplace_back();
    cell.tile = option.tile;
    cell.x = option.x;
    cell.extent = option.extent < span ? option.extent : 0;
    cell.invert = option.invert;
    ink_between = ink_between || ink < option.x;
    ink = option.next_ink;
  }
  line.has_pieces = ink_between || ink < kNoInk;
  line.takes_pieces = window.takes_pieces;
  line.mode = window.mode;
  for (const Cell& cell : window.resident.of(resident_)) plan_.cells.push_back(cell);
  line.cells = Slice::since(first, plan_.cells);
  if (window.resident.count > 0) std::ranges::sort(line.cells.of(plan_.cells), {}, &Cell::x);
}

}  // namespace platen::targets::escpos
