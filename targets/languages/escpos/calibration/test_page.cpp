#include "targets/languages/escpos/calibration/trials.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <stdexcept>

#include "targets/languages/escpos/encoder/commands.h"
#include "targets/languages/escpos/encoder/symbol_writer.h"

namespace platen::targets::escpos {
namespace {

/// Narrower than any head, so that nothing but the width test can run off the paper.
constexpr int kSampleWidth = 336;
constexpr std::array kWidths{360, 384, 420, 432, 448, 512, 546, 576, 640, 832};

/// Compiles blocks for a printer of which only `answers` are known.
std::string bytes_for(const PageCompiler& compile, const std::string& blocks, const CalibrationAnswers& answers) {
  return compile(fmt::format(R"(<receipt cut="none">{}</receipt>)", blocks), profile_text(answers));
}

/// The same with the plain bands that every printer has.
std::string as_bands(const PageCompiler& compile, const std::string& blocks, int width = kSampleWidth) {
  return bytes_for(compile, blocks, {{"width", width}});
}

std::string heading(std::string_view text) {
  return fmt::format(R"(<text font="sans" bold="true" invert="true" padding="0 6" margin="24 0 12">{}</text>)", text);
}

std::string width_test(const PageCompiler& compile) {
  std::string bytes = as_bands(compile, heading("1. Width"));
  for (const int width : kWidths) {
    bytes += as_bands(compile,
                      fmt::format(R"(<row gap="0" valign="middle" margin-bottom="4"><rule/>
      <text width="auto" border="2" padding="0 4" line-height="24">{}</text></row>)",
                                  width),
                      width);
  }
  return bytes + as_bands(compile, heading("2. Length of this bar") + R"(<rule width="320" thickness="12"/>)");
}

/// The planner never lays a cell over ink, so this is written by hand: twenty frames, each as a left half, a step back,
/// and a right half. Where the second cell wipes out the first, half of every frame is missing.
std::string overlapping_cells() {
  const std::string side = "\xFF\xFF\xFF\xFF\xFF\xFF";
  std::string edges;
  for (int column = 0; column < 4; ++column) edges += std::string("\xC0\x00\x03", 3);
  std::string bytes;
  const auto add = [&](std::string_view command) { bytes += command; };
  add(commands::initialise());
  add(commands::define_characters('a', 'b'));
  bytes += '\x06' + side + edges + '\x0C' + std::string(18, '\0') + edges + side;
  add(commands::user_characters(true));
  for (int frame = 0; frame < 20; ++frame)
    bytes +=
        "a\x1B\\\xF4\xFF"
        "b";  // ESC \ -12
  add(commands::print_and_feed(24));
  add(commands::user_characters(false));
  return bytes;
}

std::string trial_part(const PageCompiler& compile, const Trial& trial) {
  CalibrationAnswers assumed{{"width", kSampleWidth}};
  for (auto needed = std::ranges::find(kTrials, trial.name, &Trial::name); needed != kTrials.end();
       needed = std::ranges::find(kTrials, needed->needs, &Trial::name)) {
    assumed.emplace(needed->name, 1);
  }
  const std::string sample(trial.sample);
  const std::string again = R"(<text font="sans" size="0.8" margin="12 0">must match:</text>)";
  // The last LF prints whatever a printer has taken for text.
  return as_bands(compile, heading(fmt::format("{}. Test of {}", trial.letter, trial.name)) + sample + again) +
         (trial.name == "overlap" ? overlapping_cells() : bytes_for(compile, sample, assumed)) + '\n';
}

/// The columns of a box that fills a cell of font A.
std::string box_columns() {
  std::string columns(6, '\xFF');
  for (int column = 0; column < 8; ++column) columns += std::string("\xC0\x00\x03", 3);
  return columns.append(6, '\xFF');
}

/// Makes boxes of the codes from 33 up to `slots` from 32, and prints `lines` as plain tiles are printed.
std::string with_boxes(int slots, const std::string& lines) {
  std::string bytes(commands::initialise());
  bytes += commands::define_characters('!', ' ' + slots - 1);
  for (int code = 1; code < slots; ++code) bytes += '\x0C' + box_columns();
  bytes.append(commands::user_characters(true)).append(commands::line_spacing(commands::kTightSpacing));
  return bytes.append(lines).append(commands::user_characters(false));
}

std::string label(std::string_view text) { return fmt::format(R"(<text font="sans" margin="8 0 2">{}</text>)", text); }

/// These are written by hand so that each shows one thing: the planner would use only what it was told works.
std::string plain_tile_tests(const PageCompiler& compile) {
  constexpr int kRow = 24;
  constexpr int kSmallStore = 20;
  std::string row(kRow, '!');
  row += '\n';
  std::string bytes = as_bands(compile, heading("F. Plain tiles")) + with_boxes(kSmallStore, row + row + row);

  bytes += as_bands(compile, heading("G. Size of the store"));
  for (const int slots : {kSmallStore, 26, 95}) {
    std::string codes;
    for (int code = 1; code < slots; ++code) {
      codes += static_cast<char>(' ' + code);
      if (code % kRow == 0 || code + 1 == slots) codes += '\n';
    }
    bytes += as_bands(compile, label(std::to_string(slots))) + with_boxes(slots, codes);
  }

  const auto bar = [](int advance) {
    return fmt::format(R"(<text invert="true" align="right" width="{}" margin="3 0">{}</text>)", kRow * advance,
                       advance);
  };
  bytes +=
      as_bands(compile, heading("H. Advance") + bar(12)) + with_boxes(kSmallStore, row) + as_bands(compile, bar(13));

  std::string mixed;
  for (int pair = 0; pair < 8; ++pair)
    mixed.append("!").append(commands::bit_image(false, false, 12)).append(box_columns());
  return bytes + as_bands(compile, heading("I. Strips beside tiles")) + with_boxes(kSmallStore, mixed + '\n');
}

std::string symbol_tests(const PageCompiler& compile) {
  constexpr int kQrModules = 21;
  constexpr int kBarModules = 11 * (kSymbolText.size() + 2) + 13;
  Model model;
  model.commands = {"GS ( k", "GS H", "GS h", "GS k", "GS w"};
  model.symbols = {{layout::Symbology::Code128, layout::Symbology::Qr}, kTriedModule};
  const auto centred = [&](layout::Symbology type, int module, int modules, int height) {
    const layout::PlacedSymbol symbol{
        .box = {0, 0, module * modules, height}, .type = type, .data = std::string(kSymbolText), .module = module};
    return std::string(commands::alignment(1)) + symbol_commands(symbol, Abilities(model, {}));
  };
  // The bar is a raster, which the printer centres as it does the barcode.
  std::string bar(commands::raster(1, 1, (kBarModules * kTriedModule + 7) / 8, 16));
  Bitmap dots(kBarModules * kTriedModule, 16);
  dots.fill({0, 8, dots.width(), 8});
  for (int y = 0; y < dots.height(); ++y) dots.append_row_bytes(bar, 0, y, (dots.width() + 7) / 8);
  return as_bands(compile, heading("J. QR code")) + centred(layout::Symbology::Qr, 6, kQrModules, 6 * kQrModules) +
         '\n' + as_bands(compile, heading("K. Code 128")) +
         centred(layout::Symbology::Code128, kTriedModule, kBarModules, 60) + '\n' + bar;
}

std::string code_page_test(const PageCompiler& compile) {
  std::string bytes = as_bands(compile, heading("L. Code pages"));
  for (const PageTrial& page : kPageTrials) {
    bytes += as_bands(compile, label(page.name) + fmt::format("<text>{}</text>", page.letters));
    bytes.append(commands::code_page(page.number)).append(page.bytes).append("\n");
  }
  return bytes;
}

/// It ends with a cut that does not feed, so the blade falls as far up the scale as it is from the head.
std::string blade_test(const PageCompiler& compile) {
  const std::string scale = fmt::format(R"xml(<box height="{0}">
      <group for="i in range({1})">
        <let name="mark" value="{1} - i"/>
        <rule x="0" y="{{{{ i * 8 + 16 }}}}" margin="0" width="{{{{ 120 if mark % 4 == 0 else 60 }}}}"/>
        <text if="mark % 4 == 0" x="130" y="{{{{ i * 8 + 2 }}}}">{{{{ mark }}}}</text>
      </group></box>)xml",
                                        kScaleMillimetres * 8 + 16, kScaleMillimetres);
  return as_bands(compile, heading("3. Number at the edge") + scale) + "\x1DV\x01";
}

}  // namespace

std::string test_page(const PageCompiler& compile) {
  std::string bytes = width_test(compile);
  for (const Trial& trial : kTrials) bytes += trial_part(compile, trial);
  return bytes + plain_tile_tests(compile) + symbol_tests(compile) + code_page_test(compile) + blade_test(compile);
}

}  // namespace platen::targets::escpos
