#include "layout/symbol/maxicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <utility>

#include "core/diagnostics.h"

namespace platen::layout {
namespace {

// In micrometres.
constexpr int kColumnStep = 880;
constexpr int kRowStep = 762;
constexpr int kHexagonHeight = 1016;
constexpr int kInkedWidth = 780;  // Neighbours do not touch, so that spreading dots leave the light ones open.
constexpr int kRingRadii[] = {510, 1180, 1860, 2530, 3200, 3870};

bool is_number(std::string_view text) { return !text.empty() && text.find_first_not_of("0123456789") == text.npos; }

MaxiCodeMessage addressed(std::string_view postcode, std::string_view country_and_service, std::string rest) {
  constexpr std::size_t kMostDigits = 9;
  constexpr std::size_t kMostCharacters = 6;
  const bool is_numeric = is_number(postcode);
  const bool is_plain = postcode.find_first_not_of("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ ") == postcode.npos;
  if (postcode.empty() || !is_plain || postcode.size() > (is_numeric ? kMostDigits : kMostCharacters)) {
    throw Error({}, fmt::format("MaxiCode cannot hold the postcode {}", in_quotes(postcode)),
                {"it takes up to 9 digits, or up to 6 capitals, digits and spaces; replace() and slice() shorten it"});
  }
  return {is_numeric ? 2 : 3, fmt::format("{}{}", postcode, country_and_service), std::move(rest)};
}

/// ISO/IEC 15434's format 01: a header, a version of two digits, and then the destination's three fields.
std::optional<MaxiCodeMessage> carrier_message(const std::string& bytes) {
  constexpr std::string_view kHeader = "[)>\03601\035";
  constexpr char kSeparator = '\035';
  constexpr std::size_t kStart = kHeader.size() + 2;
  const std::size_t end = bytes.starts_with(kHeader) ? bytes.find(kSeparator, kStart) : std::string::npos;
  if (end == std::string::npos || end + 8 >= bytes.size() || bytes[end + 4] != kSeparator ||
      bytes[end + 8] != kSeparator) {
    return std::nullopt;
  }
  const std::string codes = bytes.substr(end + 1, 3) + bytes.substr(end + 5, 3);
  if (!is_number(codes)) return std::nullopt;
  return addressed(bytes.substr(kStart, end - kStart), codes, bytes.substr(0, kStart) + bytes.substr(end + 9));
}

/// The dots whose centres pass `is_inked`, which is given micrometres from the middle of a box of that size.
template <class Test>
Bitmap shape_of(int width, int height, Pitch pitch, Test is_inked) {
  Bitmap dots(to_dots(width * pitch.x_dots_per_mm / 1000), to_dots(height * pitch.y_dots_per_mm / 1000));
  for (int y = 0; y < dots.height(); ++y) {
    const std::int64_t down = to_dots((2 * y + 1 - dots.height()) * 500 / pitch.y_dots_per_mm);
    for (int x = 0; x < dots.width(); ++x) {
      dots.set(x, y, is_inked(to_dots((2 * x + 1 - dots.width()) * 500 / pitch.x_dots_per_mm), down));
    }
  }
  return dots;
}

}  // namespace

MaxiCodeMessage maxicode_message(const Symbol& symbol, const std::string& bytes) {
  const Destination& to = symbol.destination;
  if (!to.is_given()) return carrier_message(bytes).value_or(MaxiCodeMessage{.rest = bytes});
  if (!to.postcode || !to.country || !to.service) {
    throw Error({}, "a MaxiCode's postcode, country and service go together",
                {R"(give all three, as in postcode="152382802" country="840" service="1")"});
  }
  return addressed(*to.postcode, fmt::format("{:03}{:03}", *to.country, *to.service), bytes);
}

void draw_maxicode(Encoding& encoding, Pitch pitch) {
  constexpr double kCoarsest = 7;
  if (std::min(pitch.x_dots_per_mm, pitch.y_dots_per_mm) < kCoarsest) {
    throw Error({}, "this printer's dots are too coarse for a MaxiCode, which has one size",
                {"it needs 180 dpi or more; a <qr> can be as large as it has to be"});
  }
  const auto across = [&](int length) { return length * pitch.x_dots_per_mm / 1000; };
  const auto down = [&](int length) { return length * pitch.y_dots_per_mm / 1000; };
  const Bitmap hexagon = shape_of(kInkedWidth, kInkedWidth * 1155 / 1000, pitch, [](std::int64_t x, std::int64_t y) {
    return 500 * std::abs(x) + 866 * std::abs(y) <= 500 * kInkedWidth;
  });
  const Bitmap bullseye = shape_of(2 * kRingRadii[5], 2 * kRingRadii[5], pitch, [](std::int64_t x, std::int64_t y) {
    return std::ranges::count_if(kRingRadii, [&](int radius) { return x * x + y * y >= radius * radius; }) % 2 == 1;
  });

  const Bitmap& grid = encoding.modules;
  Bitmap dots(to_dots(across(grid.width() * kColumnStep)),
              to_dots(down((grid.height() - 1) * kRowStep + kHexagonHeight)));
  const auto put = [&](const Bitmap& shape, int column, int row) {
    const int x = column * kColumnStep + (row % 2 + 1) * kColumnStep / 2;
    const int y = row * kRowStep + kHexagonHeight / 2;
    dots.draw(shape, to_dots(across(x) - shape.width() / 2.0), to_dots(down(y) - shape.height() / 2.0));
  };
  for (int row = 0; row < grid.height(); ++row) {
    for (int column = 0; column < grid.width(); ++column) {
      if (grid.get(column, row)) put(hexagon, column, row);
    }
  }
  put(bullseye, 14, 16);
  const int quiet_x = to_dots(across(kColumnStep));
  const int quiet_y = to_dots(down(kRowStep));
  encoding.modules = std::move(dots);
  encoding.quiet = {quiet_y, quiet_x, quiet_y, quiet_x};
}

}  // namespace platen::layout
