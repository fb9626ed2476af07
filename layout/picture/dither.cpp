#include "layout/picture/dither.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <optional>
#include <span>

#include "layout/picture/resize.h"

namespace platen::layout {
namespace {

constexpr int kWhite = 255;
constexpr int kMiddle = 128;
constexpr int kDarkestPaper = 240;  // Anything lighter counts as unprinted.
constexpr int kFlatness = 6;        // Neighbours this close are the same colour, allowing for JPEG noise.
constexpr int kDistinct = 48;       // Colours this far apart must not print alike.
constexpr int kShadesInBin = 8;

/// Bayer's 8 x 8 matrix, as thresholds from 2 to 254.
int bayer_threshold(int x, int y) {
  int rank = 0;
  for (int bit = 0; bit < 3; ++bit) rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
  return rank * 4 + 2;
}

template <class Test>
Bitmap dots_where(const Greys& picture, Test is_black) {
  Bitmap dots(picture.size.width, picture.size.height);
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) dots.set(x, y, is_black(picture.at(x, y), x, y));
  }
  return dots;
}

/// Where a part of a dot's error goes, in sixteenths.
struct Spill {
  int ahead, below, sixteenths;
};
constexpr Spill kFloydSteinberg[] = {{1, 0, 7}, {-1, 1, 3}, {0, 1, 5}, {1, 1, 1}};
constexpr Spill kAtkinson[] = {{1, 0, 2}, {2, 0, 2}, {-1, 1, 2}, {0, 1, 2}, {1, 1, 2}, {0, 2, 2}};

/// Goes to and fro, so that the error leaves no diagonal grain. Pure black and white take none, and so stay clean.
Bitmap diffused(const Greys& picture, std::span<const Spill> spills) {
  constexpr int kReach = 2;
  const int width = picture.size.width;
  Bitmap dots(width, picture.size.height);
  std::array<std::vector<int>, kReach + 1> errors;
  errors.fill(std::vector<int>(width + 2 * kReach));
  for (int y = 0; y < dots.height(); ++y) {
    const int step = y % 2 == 0 ? 1 : -1;
    for (int x = step > 0 ? 0 : width - 1; x >= 0 && x < width; x += step) {
      const int shade = picture.at(x, y);
      const int wanted = shade == 0 || shade == kWhite ? shade : shade + errors[0][x + kReach] / 16;
      dots.set(x, y, wanted < kMiddle);
      const int error = wanted < kMiddle ? wanted : wanted - kWhite;
      for (const Spill& spill : spills)
        errors[spill.below][x + kReach + spill.ahead * step] += error * spill.sixteenths;
    }
    std::ranges::fill(errors[0], 0);
    std::rotate(errors.begin(), errors.begin() + 1, errors.end());
  }
  return dots;
}

bool is_flat_at(const Greys& picture, int x, int y) {
  const auto near = [&](int other_x, int other_y) {
    const int other =
        picture.at(std::clamp(other_x, 0, picture.size.width - 1), std::clamp(other_y, 0, picture.size.height - 1));
    return std::abs(other - picture.at(x, y)) <= kFlatness;
  };
  return near(x - 1, y) && near(x + 1, y) && near(x, y - 1) && near(x, y + 1);
}

/// The darkest colour of artwork: a picture on paper whose areas are a few flat colours. Nothing for a photograph.
std::optional<int> ink_of_artwork(const Greys& picture) {
  std::array<std::int64_t, (kWhite + 1) / kShadesInBin> flat{};
  std::int64_t paper = 0;
  std::int64_t dark = 0;
  for (int y = 0; y < picture.size.height; ++y) {
    for (int x = 0; x < picture.size.width; ++x) {
      const int shade = picture.at(x, y);
      paper += shade >= kDarkestPaper ? 1 : 0;
      dark += shade < kDistinct ? 1 : 0;
      if (shade < kDarkestPaper && is_flat_at(picture, x, y)) ++flat[shade / kShadesInBin];
    }
  }
  const std::int64_t all = std::ssize(picture.shades);
  const std::int64_t areas = std::accumulate(flat.begin(), flat.end(), std::int64_t{0});
  const auto darkest = std::ranges::find_if(flat, [&](std::int64_t count) { return count * 50 > areas; });
  const bool has_black = dark * 50 > all - paper || darkest == flat.end();
  const int ink =
      has_black ? *std::ranges::min_element(picture.shades) : static_cast<int>(darkest - flat.begin()) * kShadesInBin;

  constexpr int kFewColours = 5;
  std::ranges::sort(flat, std::greater());
  const bool few_colours = std::accumulate(flat.begin(), flat.begin() + kFewColours, std::int64_t{0}) * 10 >= areas * 9;
  const bool on_plain_ground = paper * 10 >= all || (paper > 0 && (paper + dark) * 10 >= all * 9);
  // A grainy photograph has no flat areas at all; neither has a line drawing, but that is mostly paper.
  const bool drawn = areas * 5 >= all - paper || paper * 3 >= all * 2 || (paper + dark) * 10 >= all * 9;
  return few_colours && on_plain_ground && drawn ? std::optional(ink) : std::nullopt;
}

/// The picture with its ground made white, if that is one pale colour all round, as of cream paper or a scan.
std::optional<Greys> on_white_ground(const Greys& picture) {
  constexpr int kDarkestGround = 200;
  const auto [width, height] = picture.size;
  std::vector<std::uint8_t> edge;
  for (int x = 0; x < width; ++x) edge.insert(edge.end(), {picture.at(x, 0), picture.at(x, height - 1)});
  for (int y = 0; y < height; ++y) edge.insert(edge.end(), {picture.at(0, y), picture.at(width - 1, y)});
  std::ranges::sort(edge);
  const int darkest = edge[edge.size() / 10];
  const int lightest = edge[edge.size() * 9 / 10];
  if (darkest < kDarkestGround || darkest >= kDarkestPaper || lightest - darkest > 3 * kFlatness) return std::nullopt;
  Greys whitened = picture;
  for (std::uint8_t& shade : whitened.shades) shade = std::min(shade * kWhite / darkest, kWhite);
  // A plain pale picture is a tint, and no ground.
  return *std::ranges::min_element(whitened.shades) < kWhite - kDistinct ? std::optional(std::move(whitened))
                                                                         : std::nullopt;
}

/// Whether a dot is the darkest across a line that shrinking has made thinner than a dot, and so pale.
bool is_on_thin_line(const Greys& picture, int x, int y) {
  constexpr int kFaintest = 28;
  const auto across = [&](int step_x, int step_y) {
    const auto at = [&](int steps) {
      const int other_x = x + steps * step_x;
      const int other_y = y + steps * step_y;
      const bool inside = other_x >= 0 && other_x < picture.size.width && other_y >= 0 && other_y < picture.size.height;
      return inside ? picture.at(other_x, other_y) : kWhite;
    };
    const int rim = std::min(std::max(at(-1), at(-2)), std::max(at(1), at(2)));
    return at(0) <= at(-1) && at(0) < at(1) && rim - at(0) >= kFaintest;
  };
  return across(1, 0) || across(0, 1);
}

/// The darkest colour prints solid, with sharp edges; lighter areas get an even screen, so that none is lost.
Bitmap crisp(const Greys& artwork, Size size, int ink) {
  const Greys picture = resized(artwork, size);
  const bool shrunk = size.width < artwork.size.width;
  return dots_where(picture, [&](int shade, int x, int y) {
    const bool tint = shade > ink + kDistinct && shade < kDarkestPaper && is_flat_at(picture, x, y);
    if (tint) return shade < bayer_threshold(x, y);
    return shade < (ink + kWhite + 1) / 2 || (shrunk && shade < kDarkestPaper && is_on_thin_line(picture, x, y));
  });
}

/// A heated dot spreads into its neighbours, most visibly in the middle tones. Half ink becomes about 38%.
void correct_dot_gain(Greys& picture) {
  for (std::uint8_t& shade : picture.shades) shade += shade * (kWhite - shade) / (2 * kWhite);
}

std::optional<Bitmap> as_artwork(const Greys& picture, Size size) {
  const std::optional<Greys> whitened = on_white_ground(picture);
  const Greys& artwork = whitened ? *whitened : picture;
  const std::optional<int> ink = ink_of_artwork(artwork);
  return ink ? std::optional(crisp(artwork, size, *ink)) : std::nullopt;
}

}  // namespace

Dithered dithered(const Greys& picture, Size size, Dither method) {
  if (std::optional<Bitmap> dots = method == Dither::Auto ? as_artwork(picture, size) : std::nullopt)
    return {std::move(*dots)};
  Greys scaled = resized(picture, size);
  switch (method) {
    case Dither::Threshold: return {dots_where(scaled, [](int shade, int, int) { return shade < kMiddle; })};
    case Dither::Ordered:
      return {dots_where(scaled, [](int shade, int x, int y) { return shade < bayer_threshold(x, y); }), true};
    case Dither::Atkinson: return {diffused(scaled, kAtkinson), true};
    case Dither::Auto: correct_dot_gain(scaled); break;
    case Dither::FloydSteinberg: break;
  }
  return {diffused(scaled, kFloydSteinberg), true};
}

}  // namespace platen::layout
