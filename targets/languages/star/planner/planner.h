#pragma once

#include <optional>
#include <span>

#include "targets/backend/encoder.h"
#include "targets/languages/star/planner/plan.h"
#include "targets/planning/code_pages.h"

// The planner decides how each row of a run is printed on a model that has lines. It writes no bytes.
//
// Star has no compression that every model is known to take, so the saving is all in what is left out. A strip of 24
// rows leaves out blank columns, and suits text. A raster row or a band leaves out what lies right of its ink, and
// suits a rule, which as a strip would cost twenty times as much. A feed leaves out blank rows. The ways exclude each
// other row by row, so the best mix is a shortest path down the page (path.h).
//
// Lines of resident characters or of tiles are further edges of that path. No source says how a strip lines up beside
// characters, so such a line is offered only if it holds all the ink of its rows.

namespace platen::targets::star {

/// What layout may ask of the model's own fonts, if it has any.
std::optional<layout::ResidentFont> resident_font_of(const Model& model);

class Planner {
 public:
  Planner(const Model& model, EncodeOptions options);

  Plan plan(std::span<const Sheet> run);

 private:
  std::vector<CellLine> text_lines(const layout::Page& page);
  void add_steps(const layout::Page& page, std::span<const CellLine> lines, Plan& plan) const;

  const Model& model_;
  std::optional<layout::ResidentFont> font_;  ///< Only if it is to be used.
  int tile_slots_;
  CodePages code_pages_;
};

}  // namespace platen::targets::star
