// The test page has only commands that Line Mode and StarPRNT share. Its tiles hold no byte that cuts, opens a drawer
// or resets, in case the printer lacks ESC & and takes them for text. Its tests have the letters and the flags of their
// kin on the page for ESC/POS.

#include "targets/languages/star/calibration.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "targets/languages/star/encoder/commands.h"
#include "targets/languages/star/encoder/pictures.h"

namespace platen::targets::star {
namespace {

constexpr int kFewestColumns = 24;
constexpr int kMostColumns = kMostWidth / kFontA.width;
constexpr int kTilesInLine = 24;
constexpr int kTriedSlots[] = {24, 48, 72, kMostSlots};

/// A bar down the left, and another across the top or the bottom.
Tile corner_tile(bool at_top) {
  Tile tile;
  tile.fill(0xF000);
  std::fill_n(at_top ? tile.begin() : tile.end() - 4, 4, 0xFFF0);
  return tile;
}

/// Defines the codes of the slots from `first` up to `last` as `tile`, and prints them as one line.
std::string line_of_tiles(int first, int last, const Tile& tile) {
  std::string definitions;
  std::string codes;
  for (int slot = first; slot < last; ++slot) {
    const auto code = static_cast<std::uint8_t>(' ' + 1 + slot);
    definitions += commands::define_character({code, tile});
    codes += static_cast<char>(code);
  }
  return definitions + commands::download_set(true) + codes + commands::line_feed() + commands::download_set(false);
}

/// What a whole line of `tile` should look like, as a strip.
std::string line_of_dots(const Tile& tile) {
  Bitmap dots(kTilesInLine * kFontA.width, kFontA.height);
  for (int y = 0; y < dots.height(); ++y) {
    for (int x = 0; x < dots.width(); ++x) dots.set(x, y, (tile[y] << x % kFontA.width & 0x8000) != 0);
  }
  return strip_of(dots, 0) + commands::line_feed();
}

/// Digits that count the columns, and so wrap after the last that the head has.
std::string column_ruler() {
  std::string tens;
  std::string units;
  for (int column = 1; column <= kMostColumns; ++column) {
    tens += static_cast<char>('0' + column / 10);
    units += static_cast<char>('0' + column % 10);
  }
  return "1. Tens:\n" + tens + "\n   Units:\n" + units + "\n\n";
}

std::string test_page(const PageCompiler& /*compile*/) {
  std::string page = commands::reset() + commands::tight_lines() + commands::font(0) + commands::no_spacing() +
                     commands::plain_ascii() + "Platen test page\n\n" + column_ruler();
  // The second line defines the first one's codes again, as a long job does.
  page += "D. Upper half:\n";
  for (const bool at_top : {true, false}) page += line_of_tiles(0, kTilesInLine, corner_tile(at_top));
  page += "   Lower half:\n";
  for (const bool at_top : {true, false}) page += line_of_dots(corner_tile(at_top));
  page += "\nG.\n";
  int first = 0;
  for (const int slots : kTriedSlots)
    page += fmt::format("{}\n", slots) + line_of_tiles(std::exchange(first, slots), slots, corner_tile(true));
  return page + std::string(8, '\n') + commands::cut(false);
}

std::vector<CalibrationQuestion> questions() {
  return {
      {"columns", "The number that the last digits of the rulers' first lines make",
       "1. Which number do the last digits of the first line of tens and of units make?", "N", kFewestColumns,
       kMostColumns},
      {"starprnt", "Whether it speaks StarPRNT rather than Line Mode",
       "2. Is it an mC, an mPOP, a TSP100IV or an SM portable, which speak StarPRNT?"},
      {"tiles", "Whether the two halves of test D match",
       "D. Do the two halves match exactly, gaps included, with no stray letters?"},
      {"store", "The largest number of test G with only corners below it",
       "G. What is the largest number that has only corners below it?", "CODES", kTriedSlots[0], kMostSlots, "tiles"},
      {"cutter", "Whether the printer cut the page", "3. Did the printer cut the page?"},
  };
}

/// The heads of 400 and of 832 dots have four to spare beside their columns.
std::string profile_text(const CalibrationAnswers& answers) {
  const int columns = answers.at("columns");
  const int spare_dots = columns == 33 || columns == 69 ? 4 : 0;
  return fmt::format(
      "# Written by 'platen calibrate'.\nformat = 1\ninherits = \"{}\"\n\nmodel = \"calibrated\"\nwidth_dots = {}\n"
      "cutter.fitted = {}\ntiles.slots = {}\n",
      answers.at("starprnt") != 0 ? "star-prnt" : "star-line", columns * kFontA.width + spare_dots,
      answers.at("cutter") != 0, answers.at("store"));
}

}  // namespace

const Calibration& calibration() {
  static constexpr Calibration kCalibration{"star-tsp654ii", test_page, questions, profile_text};
  return kCalibration;
}

}  // namespace platen::targets::star
