#include "targets/label/planner/backgrounds.h"

#include <algorithm>
#include <utility>

#include "targets/label/planner/labels.h"
#include "targets/label/planner/shapes.h"

namespace platen::targets::label {
namespace {

constexpr std::size_t kMostDesigns = 8;
constexpr int kGap = 12;
/// Bytes that may stand round the deletions at the end of a job.
constexpr std::size_t kEndPrice = 7;

std::int64_t ink_of(const Bitmap& dots) { return count_ink(dots, whole(dots)); }

/// Labels that look alike, down to the end of the shortest.
struct Design {
  const Bitmap* first = nullptr;
  Bitmap in_all;
  Bitmap in_any;
  std::size_t labels = 1;

  /// Takes a label that has at least a third of the ink that the others share.
  bool admit(const Bitmap& label) {
    if (label.width() != in_all.width()) return false;
    Bitmap shared = without(in_all, without(in_all, label));
    if (3 * ink_of(shared) <= ink_of(in_all)) return false;
    in_all = std::move(shared);
    in_any.draw(label, 0, 0);
    for (Bitmap* dots : {&in_all, &in_any}) dots->set_height(std::min(dots->height(), label.height()));
    ++labels;
    return true;
  }

  /// Blank wherever the labels differ: the dots that their texts happen to share there would not last.
  Bitmap fixed_part() const {
    const Bitmap changing = without(in_any, in_all);
    Bitmap dots = in_all;
    for (const Rect& band : split_at_gaps(changing, whole(changing), Axis::Rows, kGap)) {
      for (const Rect& area : split_at_gaps(changing, band, Axis::Columns, 2 * kGap)) dots.fill(area, Ink::White);
    }
    dots.set_height(dots.ink_bounds().bottom());
    return dots;
  }
};

std::vector<Design> designs_of(std::span<const Bitmap> labels) {
  std::vector<Design> designs;
  for (const Bitmap& label : labels) {
    const bool is_known = std::ranges::any_of(designs, [&](Design& design) { return design.admit(label); });
    if (!is_known && designs.size() < kMostDesigns) designs.push_back({&label, label, label});
  }
  return designs;
}

Program draw_bare(const Bitmap& label, const Painter& painter) {
  return painter.draw(label, Bitmap(label.width(), label.height()));
}

Program draw_over(const Bitmap& label, const Background& background, const Painter& painter) {
  Program program;
  program.add(kStoredPictures, background.recall);
  Bitmap beneath = background.dots;
  beneath.set_height(label.height());
  const Bitmap unwanted = without(beneath, label);
  for (const Rect& area : split_at_gaps(unwanted, whole(unwanted), Axis::Rows, kGap)) {
    program.add(kBoxes, painter.wipe(area));
    beneath.fill(area, Ink::White);
  }
  append(program, painter.draw(label, beneath));
  return program;
}

}  // namespace

Namer::Namer(std::span<const Bitmap> labels) {
  for (const Bitmap& label : labels) {
    for (int y = 0; y < label.height(); ++y) {
      for (const Bitmap::Word word : label.row(y)) mix(word);
    }
  }
}

std::string Namer::name(std::string_view data) {
  constexpr std::string_view kDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  for (const unsigned char byte : data) mix(byte);
  std::string text = "P";
  for (std::uint64_t rest = hash_; text.size() < 8; rest /= kDigits.size()) text += kDigits[rest % kDigits.size()];
  return text;
}

void Namer::mix(std::uint64_t value) {
  hash_ = (hash_ ^ value) * 0x9E3779B97F4A7C15;
  hash_ ^= hash_ >> 32;
}

std::vector<Background> choose_backgrounds(std::span<const Sheet> run, const Painter& painter, int room) {
  std::vector<Background> backgrounds;
  if (room == 0) return backgrounds;
  std::vector<Bitmap> labels;
  for_each_label(run, [&](Label label) { labels.push_back(std::move(label.dots)); });
  Namer namer(labels);
  for (const Design& design : designs_of(labels)) {
    if (design.labels < 2) continue;
    const Bitmap fixed = design.fixed_part();
    if (fixed.height() == 0) continue;
    Background background = painter.store(fixed, static_cast<int>(design.labels), namer);
    if (background.bytes == 0 || background.bytes > room) continue;
    const std::size_t with = design.labels * draw_over(*design.first, background, painter).bytes.size() +
                             background.download.size() + background.deletion.size() + kEndPrice;
    if (with >= design.labels * draw_bare(*design.first, painter).bytes.size()) continue;
    room -= background.bytes;
    backgrounds.push_back(std::move(background));
  }
  return backgrounds;
}

Program draw_label(const Bitmap& label, std::span<const Background> backgrounds, const Painter& painter) {
  const Background* best = nullptr;
  std::int64_t best_gain = 0;
  bool fits_well = false;
  for (const Background& background : backgrounds) {
    if (background.dots.width() != label.width() || background.dots.height() > label.height()) continue;
    const std::int64_t ink = ink_of(background.dots);
    const std::int64_t unwanted = ink_of(without(background.dots, label));
    if (ink - 2 * unwanted <= best_gain) continue;
    best = &background;
    best_gain = ink - 2 * unwanted;
    fits_well = 16 * unwanted < ink;
  }
  if (best == nullptr) return draw_bare(label, painter);
  Program over = draw_over(label, *best, painter);
  if (fits_well) return over;
  Program bare = draw_bare(label, painter);
  return over.bytes.size() < bare.bytes.size() ? std::move(over) : std::move(bare);
}

}  // namespace platen::targets::label
