#pragma once

#include <string>
#include <vector>

#include "core/diagnostics.h"
#include "layout/page.h"
#include "targets/profile/profile.h"

namespace platen::targets {

/// Where a picture that the printer keeps under `key` gives exactly the page's dots. Its rows have no other ink.
struct StoredPlace {
  std::string key;
  Rect box;
};

/// A page as one model will print it. Both the preview and the program are made from it.
struct Sheet {
  /// Its dots include every row that is fed: up to the blade, and across a label's gap. Its actions are those that
  /// the model has. On a model with a label sensor, a Cut action of any type first feeds to the next label.
  layout::Page page;
  int content_rows = 0;             ///< Without the feed that ends it.
  int moved_dots = 0;               ///< Dots moved by one place, where no command could have printed them safely.
  int documents = 1;                ///< More than one if pages had to be joined.
  std::vector<StoredPlace> stored;  ///< What the encoder may recall rather than send, from the top down.
};

/// Fits the pages of one run to a model. `label_position` is how far the job's earlier labels reach, in rows and not
/// rounded, so that rounding never builds up; `label_advance` gives what a page adds to it.
std::vector<Sheet> prepare_run(std::vector<layout::Page> pages, const Profile& profile, double label_position,
                               Diagnostics& diagnostics);

inline double label_advance(const layout::Page& page) { return page.label ? page.label->rows : 0; }

/// Adds `next` to the bottom of `page`, with its actions and hints.
void append_page(layout::Page& page, const layout::Page& next);

/// Draws `other`, a label of the same stock, `x` dots to the right on `page`, and adds its actions and hints.
void add_beside(layout::Page& page, layout::Page other, int x);

/// Makes each cut of `page` one of this kind, and sees that one ends it.
void set_cuts(layout::Page& page, layout::Cut cut);

/// Opens `count` blank rows above row `y`, and moves down the hints from there on. Actions are left as they are.
void insert_rows(layout::Page& page, int y, int count);

}  // namespace platen::targets
