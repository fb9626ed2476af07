#pragma once

#include <algorithm>
#include <array>
#include <cstdlib>
#include <random>
#include <string>
#include <vector>

#include "targets/backend/backend.h"
#include "targets/languages/registry.h"
#include "targets/verify/verify.h"

/// Pages made without layout, and the way from them to verified bytes.
namespace platen::test {

inline targets::Profile model(const std::string& id) {
  Resolver resolver;
  return targets::load_profile(id, resolver);
}

/// That model, with further lines in its profile.
inline targets::Profile heir_of(const std::string& id, const std::string& facts) {
  Resolver resolver;
  resolver.provide("heir.toml", "format = 1\ninherits = '" + id + "'\n" + facts);
  return targets::load_profile("heir.toml", resolver);
}

struct Printed {
  std::vector<targets::Sheet> sheets;
  targets::Program program;
  targets::Paper paper;

  std::size_t spent(std::string_view kind) const {
    return std::ranges::find(program.spending.items(), kind, &targets::Spending::Item::kind)->bytes;
  }
};

/// Throws if the virtual printer refuses the program or prints anything but the sheets.
inline Printed print(std::vector<layout::Page> pages, const targets::Profile& profile,
                     targets::EncodeOptions options = {}) {
  Diagnostics diagnostics;
  Printed printed{targets::prepare_run(std::move(pages), profile, 0, diagnostics)};
  const auto encoder = profile.backend->encoder(options);
  const auto frame = encoder->frame_job(printed.sheets);
  printed.program = encoder->encode(printed.sheets, *frame);
  printed.paper = targets::verify(printed.program.bytes, *frame, printed.sheets, profile);
  return printed;
}

/// A blank page for that model, with all its inks.
inline layout::Page blank_page(const targets::Profile& profile, int rows) {
  return {Planes(profile.width_dots, rows, profile.capabilities.inks)};
}

/// PLATEN_SEEDS=2000 makes a long soak of the same tests.
inline unsigned seed_count(unsigned usual) {
  const char* wanted = std::getenv("PLATEN_SEEDS");
  return wanted != nullptr ? std::stoul(wanted) : usual;
}

/// Blackens the dots that `bytes` spell, along a row or down a column.
inline void spell(Bitmap& dots, int x, int y, const std::string& bytes, bool down) {
  for (int bit = 0; bit < static_cast<int>(bytes.size()) * 8; ++bit) {
    const int at_x = x + (down ? 0 : bit);
    const int at_y = y + (down ? bit : 0);
    if (at_x < dots.width() && at_y < dots.height()) dots.set(at_x, at_y, (bytes[bit / 8] >> (7 - bit % 8) & 1) != 0);
  }
}

/// Pages with all that the planner has an edge for, and real-time sequences among it.
class RandomPages {
 public:
  explicit RandomPages(unsigned seed) : random_(seed) {}

  /// From `least` to `most`, the same with every standard library.
  int between(int least, int most) { return least + static_cast<int>(random_() % (most - least + 1)); }

  Bitmap noise(int width, int height, int percent) {
    Bitmap dots(width, height);
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) dots.set(x, y, between(0, 99) < percent);
    }
    return dots;
  }

  /// A line of glyphs from an alphabet of `letters`, each `advance` wide, with the hints that layout would give.
  void add_text(layout::Page& page, int x, int baseline, int em, int advance, int count, int letters) {
    const int top = baseline - em * 3 / 4;
    layout::GlyphRun run{baseline, em, top, baseline, static_cast<std::uint32_t>(page.glyphs.size())};
    for (; count > 0 && x + advance <= page.dots.width(); --count, x += advance) {
      const int letter = between(0, letters);
      if (letter == letters) continue;
      page.dots.black().draw(RandomPages(em * 1000 + letter).noise(advance - 2, baseline - top, 40), x + 1, top);
      const auto at = [](int value) { return static_cast<std::int16_t>(value); };
      page.glyphs.push_back({at(x), at(advance), at(x + 1), at(x + advance - 1)});
      ++run.glyph_count;
    }
    page.runs.push_back(run);
  }

  layout::Page page(int width, int most_rows) {
    layout::Page page{Planes(width, between(1, most_rows))};
    const int height = page.dots.height();
    for (int item = between(0, 9); item > 0; --item)
      add_item(page, between(0, 2) == 0 ? 0 : between(0, width - 1), between(0, height - 1));
    using Kind = layout::Action::Kind;
    if (between(0, 3) == 0) page.actions.push_back({.kind = Kind::Drawer, .y = between(0, height / 2)});
    if (between(0, 3) == 0 && height > 2)
      page.actions.push_back({.kind = Kind::Cut, .y = between(height / 2 + 1, height - 1)});
    if (between(0, 3) != 0) page.actions.push_back({.kind = Kind::Cut, .y = height});
    return page;
  }

  /// The same for a model. If it has two inks, some patches of the page are red.
  layout::Page page(const targets::Profile& profile, int most_rows) {
    layout::Page result = page(profile.width_dots, most_rows);
    if (profile.capabilities.inks == 1) return result;
    Planes dots(profile.width_dots, result.dots.height(), 2);
    dots.black() = result.dots.black();
    for (int patch = between(0, 3); patch > 0; --patch) {
      const int x = between(0, 1) == 0 ? 0 : between(0, dots.width() - 1);
      const int y = between(0, dots.height() - 1);
      const Rect area{x, y, between(1, dots.width() - x), between(1, std::min(dots.height() - y, 150))};
      dots[kRedInk].draw(dots.black().cropped(area), x, y);
      dots.black().fill(area, Ink::White);
    }
    result.dots = std::move(dots);
    return result;
  }

 private:
  void add_item(layout::Page& page, int x, int y) {
    Bitmap& dots = page.dots.black();
    const std::vector<std::string> sequences{"\x10\x04\x01", "\x10\x05\x02", "\x10\x14\x01", "\x10\x04\x14"};
    switch (between(0, 7)) {
      case 0: return dots.draw(noise(between(1, dots.width()), between(1, 70), between(5, 60)), x, y);
      case 1: return dots.draw(noise(between(1, 60), between(1, 50), 50).scaled(between(1, 6), between(1, 6)), x, y);
      case 2: return dots.fill({x, y, between(1, dots.width()), between(1, 60)}, Ink::Flip);
      case 3: return dots.draw(noise(between(1, 100), 1, 50).scaled(between(2, 3), between(20, 90)), x, y);
      case 4:
        for (int i = between(1, 30); i > 0; --i) spell(dots, x / 8 * 8, y + i, sequences[between(0, 3)], false);
        return;
      case 5:
        for (int i = between(1, 30); i > 0; --i) spell(dots, x + i, y + i, sequences[between(0, 3)], true);
        return;
      default: {
        const int em = std::array{15, 16, 20, 20, 20, 24, 40}[between(0, 6)];
        for (int line = between(1, 6), baseline = y + em; line > 0 && baseline < dots.height();
             --line, baseline += em * 3 / 2) {
          add_text(page, x, baseline, em, (em * 3 + 2) / 5, between(1, 64), between(3, 200));
        }
      }
    }
  }

  std::mt19937 random_;
};

}  // namespace platen::test
