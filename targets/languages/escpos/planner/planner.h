#pragma once

#include <span>
#include <vector>

#include "layout/page.h"
#include "targets/languages/escpos/planner/abilities.h"
#include "targets/languages/escpos/planner/path.h"
#include "targets/languages/escpos/planner/plan.h"
#include "targets/languages/escpos/planner/repeated_pictures.h"
#include "targets/languages/escpos/planner/slots.h"
#include "targets/languages/escpos/planner/tile_prices.h"
#include "targets/languages/escpos/planner/tiler.h"
#include "targets/planning/code_pages.h"

// The planner decides how each row of a run is to be printed. It writes no bytes: its Plan goes to the encoder.
//
// The problem. A page could be sent as one picture, at about 70 bytes a row, which on a serial line takes most of a
// minute. ESC/POS has cheaper ways, but each fits only some rows and some models: a feed passes blank rows, a band or a
// strip sends only the inked part of a few rows, and a user-defined character (a tile) sends a cell of dots once and
// then costs one byte wherever the same dots come again. The ways exclude each other row by row, and some leave state
// behind, such as a margin, that the next has to pay to undo.
//
// The design. For one page that is a shortest path from the top row to the bottom (path.h), which finds the best mix
// with no rules of thumb about when to switch. Feeds, bands and strips are cheap to price, so the search tries them
// from every row. Lines of tiles are not, so they are tried only in windows (window.h): a glyph gives the same tile
// again only if it has the same place in its cell, so windows hang from the baselines that layout reports. Those hints
// can make a program smaller but never wrong, since tiles are cut from the page's own dots (tiler.h).
//
// Why it is not exact. A tile's price is its definition shared among its uses, its uses depend on the paths of all the
// pages, and the paths depend on the prices; on top of that the printer has at most 95 slots. Solving all that at once
// is as hard as choosing where to build warehouses. So the prices start from a guess, trial plans of the run's first
// pages revise them (tile_prices.h), and only when the paths are fixed are slots given out, by next use, which is then
// known exactly (slots.h). A poor price costs bytes and nothing else: every program is verified.

namespace platen::targets::escpos {

/// The bytes that make the printer draw a symbol itself; 0 if it cannot. They depend on the data, so the encoder
/// counts.
using SymbolCost = int (*)(const layout::PlacedSymbol&, const Abilities&);

/// A picture that the encoder offers to keep in the printer, and what printing it from there takes.
struct Recall {
  const RepeatedPicture* picture = nullptr;
  bool shifted = false;  ///< It needs a left margin.
  int bytes = 0;
  std::span<const FlashPlace> from_flash;  ///< These are there already, and erase nothing.
};

/// Chooses the commands for a run. It keeps its working memory from run to run, and nothing else.
class Planner {
 public:
  Planner(const Model& model, EncodeOptions options, SymbolCost symbol_cost);
  Planner(const Planner&) = delete;
  Planner& operator=(const Planner&) = delete;

  /// `pages` have been through `prepare_run`. The plan lasts until the next call. A planner that uses tiles cannot be
  /// given a picture to store, since the two erase each other.
  const Plan& plan(std::span<const layout::Page* const> pages, Recall recall = {});

  const Abilities& abilities() const { return abilities_; }

 private:
  struct ExaminedPage {
    const layout::Page* page = nullptr;
    Rows rows;
    Slice windows;
    Slice options;
  };

  void find_windows(std::span<const layout::Page* const> pages);
  void find_free_codes();
  void examine_page(const layout::Page& page, const std::vector<Window>& resident_windows);
  int slot_count() const { return static_cast<int>(free_codes_.count()); }
  void guess_prices(std::size_t trial_pages);
  void find_paths_and_prices(Recall recall);
  void find_paths(std::size_t page_count, Recall recall);
  void gather_offers(const ExaminedPage& examined, Recall recall);
  void add_steps(const layout::Page& page, const Rows& rows, std::span<const FlashPlace> ready);
  void add_cells(Step& line);

  Abilities abilities_;
  SymbolCost symbol_cost_;
  TileTable tiles_;
  CodePages code_pages_;
  Tiler tiler_;
  TilePrices prices_;
  TileChooser chooser_;
  PathFinder path_finder_;

  std::vector<Window> windows_;
  std::vector<ExaminedPage> pages_;
  std::vector<Cell> resident_;
  std::vector<TileOption> options_;
  SlotCodes free_codes_;
  std::vector<Offer> offers_;
  std::vector<Step> path_;
  Plan plan_;
};

}  // namespace platen::targets::escpos
