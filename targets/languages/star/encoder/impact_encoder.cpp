// The SP700's encoder. Its sweeps are planned as for any impact head (targets/planning/passes.h). This head may change
// colour within a line, but no command is known to print a line without feeding, so the two passes of one place are
// joined into one line.

#include <algorithm>
#include <optional>
#include <utility>

#include "targets/languages/star/encoder/cell_writer.h"
#include "targets/languages/star/encoder/commands.h"
#include "targets/languages/star/encoder/encoder.h"
#include "targets/languages/star/encoder/output.h"
#include "targets/languages/star/planner/planner.h"
#include "targets/languages/star/planner/real_time.h"
#include "targets/planning/passes.h"

namespace platen::targets::star {
namespace {

constexpr int kLongestPinFeed = 255;

/// A strip in which each column has one colour.
struct MixedStrip {
  std::string columns;
  std::vector<bool> is_red;

  void set(std::size_t x, unsigned pins, bool red) {
    if (pins == 0) return;
    columns.resize(x + 1);
    is_red.resize(x + 1);
    columns[x] = static_cast<char>(pins);
    is_red[x] = red;
  }
};

/// Where a column has both colours, the one without the top row waits for a second strip, which is one row lower.
std::pair<MixedStrip, MixedStrip> mix_colours(std::span<const Pass> passes) {
  std::string_view planes[2];
  for (const Pass& pass : passes) planes[pass.ink] = pass.columns;
  MixedStrip upper;
  MixedStrip lower;
  for (std::size_t x = 0; x < std::max(planes[0].size(), planes[1].size()); ++x) {
    const auto pins_of = [&](int ink) {
      return x < planes[ink].size() ? static_cast<unsigned char>(planes[ink][x]) : 0U;
    };
    const unsigned black = pins_of(kBlackInk);
    const unsigned red = pins_of(kRedInk);
    upper.set(x, std::max(black, red), red > black);
    lower.set(x, std::min(black, red) << 1, red < black);
  }
  return {std::move(upper), std::move(lower)};
}

/// Writes one run.
class SweepWriter {
 public:
  explicit SweepWriter(const Model& model) : model_(model), cells_(model) {
    program_.add(spent::kSetUp, commands::reset());
  }

  void write(const layout::Page& page, std::span<const Pass> passes) {
    y_ = 0;
    const auto print_to = [&](int bottom) {
      while (!passes.empty() && passes[0].top < bottom) {
        const std::size_t count = passes.size() > 1 && passes[1].top == passes[0].top ? 2 : 1;
        passes[0].cells.empty() ? write_strips(passes.first(count)) : write_text(passes.first(count));
        passes = passes.subspan(count);
      }
      feed_to(bottom);
    };
    for (const layout::Action& action : page.actions) {
      print_to(action.y);
      program_.add(spent::kActions, action_of(action, model_));
    }
    print_to(page.dots.height());
    program_.page_ends.push_back(program_.bytes.size());
  }

  Program finish() && {
    program_.add(spent::kSetUp, cells_.back_to_plain());
    if (!program_.page_ends.empty()) program_.page_ends.back() = program_.bytes.size();
    return std::move(program_);
  }

 private:
  void write_strips(std::span<const Pass> passes) {
    const auto [upper, lower] = mix_colours(passes);
    write_strip(upper, passes[0].top);
    if (!lower.columns.empty()) write_strip(lower, passes[0].top + 1);
  }

  /// A piece ends where the colour changes, and inside a real-time sequence.
  void write_strip(const MixedStrip& strip, int top) {
    start_line(top, true);
    const std::string_view columns = strip.columns;
    for (std::size_t left = 0; left < columns.size();) {
      const bool red = strip.is_red[columns.find_first_not_of('\0', left)];
      std::size_t right = left;
      while (right < columns.size() && (columns[right] == 0 || strip.is_red[right] == red)) ++right;
      std::string_view piece = columns.substr(left, right - left);
      if (const std::size_t at = find_real_time(piece); at != std::string_view::npos) piece = piece.substr(0, at + 1);
      program_.add(spent::kStrips, cells_.plain_style(red) + commands::pin_strip(static_cast<int>(piece.size())));
      program_.add(spent::kStrips, piece);
      left += piece.size();
    }
  }

  void write_text(std::span<const Pass> passes) {
    start_line(passes[0].top, passes[0].down > 1);
    std::vector<Cell> cells;
    for (const Pass& pass : passes) cells.insert(cells.end(), pass.cells.begin(), pass.cells.end());
    std::ranges::sort(cells, {}, &Cell::x);
    program_.add(spent::kText, cells_.line(cells, passes[0].down, false));
  }

  /// Sweeps in both directions are quicker, but do not line up with each other.
  void start_line(int top, bool one_way) {
    feed_to(top);
    if (std::exchange(one_way_, one_way) != one_way) program_.add(spent::kSetUp, commands::one_way(one_way));
  }

  /// Also prints the pending line, which always starts above `y`.
  void feed_to(int y) {
    while (y_ < y) {
      const int rows = std::min(y - y_, kLongestPinFeed);
      program_.add(spent::kFeeds, commands::feed_pairs(rows));
      y_ += rows;
    }
  }

  const Model& model_;
  CellWriter cells_;
  Program program_;
  int y_ = 0;
  std::optional<bool> one_way_;
};

class ImpactEncoder final : public Encoder {
 public:
  ImpactEncoder(const Model& model, EncodeOptions options)
      : model_(model), font_(options.native ? resident_font_of(model) : std::nullopt), code_pages_(model.code_pages) {}

  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    SweepWriter writer(model_);
    for (const Sheet& sheet : run) {
      writer.write(sheet.page,
                   plan_passes(sheet.page, font_ ? &*font_ : nullptr, code_pages_, cost::kPieceHeader + cost::kFeed));
    }
    return std::move(writer).finish();
  }

 private:
  const Model& model_;
  std::optional<layout::ResidentFont> font_;
  CodePages code_pages_;
};

}  // namespace

std::unique_ptr<Encoder> make_impact_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<ImpactEncoder>(model, options);
}

}  // namespace platen::targets::star
