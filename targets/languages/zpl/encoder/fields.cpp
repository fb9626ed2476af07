#include "targets/languages/zpl/encoder/fields.h"

#include <utility>

#include "targets/label/planner/labels.h"
#include "targets/label/planner/shapes.h"
#include "targets/languages/zpl/encoder/commands.h"

namespace platen::targets::zpl {
namespace {

using label::Axis;
using label::is_solid;
using label::split_at_gaps;

constexpr int kRowGap = 4;
constexpr int kColumnGap = 16;

// Estimates, in bytes.
constexpr int kBoxPrice = 24;
constexpr int kFieldPrice = 34;
constexpr int kZ64FieldPrice = 160;  // With its code tables, and the loss of earlier rows to copy from.
constexpr int kChangesPerByte = 2;

/// Rectangles that hold all of some ink, and what they cost beyond that ink.
struct Cover {
  std::vector<Rect> areas;
  std::int64_t price = 0;

  void add(const Cover& more) {
    areas.insert(areas.end(), more.areas.begin(), more.areas.end());
    price += more.price;
  }
};

class CoverFinder {
 public:
  CoverFinder(const Bitmap& missing, const Bitmap& beneath, const Model& model)
      : missing_(missing), beneath_(beneath), model_(model), is_bare_(beneath.ink_bounds().empty()) {}

  std::vector<Rect> find() const {
    return join(split_at_gaps(missing_, label::whole(missing_), Axis::Rows, kRowGap),
                [&](Rect band) {
                  return join(split_at_gaps(missing_, band, Axis::Columns, kColumnGap),
                              [&](Rect piece) { return as_one(piece); });
                })
        .areas;
  }

 private:
  Cover as_one(Rect area) const {
    if (is_solid(missing_, area)) return {{area}, kBoxPrice};
    const std::int64_t repeated = is_bare_ ? 0 : label::count_changes(beneath_, area) / kChangesPerByte;
    if (model_.has(Encoding::Z64)) return {{area}, kZ64FieldPrice + repeated};
    const std::int64_t row_price = model_.has(Encoding::Runs) ? 1 : (area.width + 7) / 8 * 2;
    return {{area}, kFieldPrice + repeated + row_price * area.height};
  }

  /// Goes through `pieces` in order, and makes one field of each and those before it for as long as that is cheaper.
  template <class CoverOf>
  Cover join(const std::vector<Rect>& pieces, CoverOf cover_of) const {
    Cover done;
    Cover open;
    Rect bounds;
    for (const Rect& piece : pieces) {
      Cover next = cover_of(piece);
      Rect next_bounds = piece;
      if (!open.areas.empty()) {
        if (Cover both = as_one(label::united(bounds, piece)); both.price <= open.price + next.price) {
          next = std::move(both);
          next_bounds = next.areas.front();
        } else {
          done.add(open);
        }
      }
      open = std::move(next);
      bounds = next_bounds;
    }
    done.add(open);
    return done;
  }

  const Bitmap& missing_;
  const Bitmap& beneath_;
  const Model& model_;
  bool is_bare_;
};

Program draw_with(Bitmap missing, const Bitmap& beneath, std::vector<Rect> boxes, const Model& model) {
  for (const Rect& box : boxes) missing.fill(box, Ink::White);
  const std::vector<Rect> areas = CoverFinder(missing, beneath, model).find();
  Bitmap& source = missing;
  source.draw(beneath, 0, 0);
  Program fields;
  for (const Rect& area : areas) {
    if (is_solid(source, area)) {
      boxes.push_back(area);
    } else {
      for (const Graphic& graphic : graphics_of(source, area, model))
        fields.add(label::kGraphics, graphic_field(graphic));
    }
  }
  for (const Rect& box : boxes) fields.add(label::kBoxes, solid_box(box));
  return fields;
}

}  // namespace

Program draw_fields(const Bitmap& label, const Bitmap& beneath, const Model& model) {
  const Bitmap missing = label::without(label, beneath);
  Program best = draw_with(missing, beneath, {}, model);
  if (std::vector<Rect> lines = label::upright_lines(missing); !lines.empty()) {
    Program boxed = draw_with(missing, beneath, std::move(lines), model);
    if (boxed.bytes.size() < best.bytes.size()) best = std::move(boxed);
  }
  return best;
}

}  // namespace platen::targets::zpl
