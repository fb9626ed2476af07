#include "layout/symbol/encoding.h"

#include <fmt/format.h>
#include <zint.h>

#include <algorithm>
#include <new>
#include <optional>

#include "core/diagnostics.h"
#include "core/utf8.h"
#include "fonts/handles.h"
#include "layout/symbol/character_set.h"
#include "layout/symbol/maxicode.h"

namespace platen::layout {
namespace {

constexpr int kPdf417RowModules = 3;
constexpr int kPdf417Quiet = 2;
constexpr int kPdf417ColumnModules = 17;
constexpr int kAddOnQuiet = 5;
constexpr std::size_t kTradeItemSize = 18;  // "(01)" and 14 digits.

/// How zint is asked for a type, and the quiet zones of the type's standard.
struct Recipe {
  int symbology = 0;
  Sides quiet{0, 10, 0, 10};
  int input_mode = DATA_MODE;
  const MaxiCodeMessage* message = nullptr;
};

Recipe recipe_for(Symbology type, std::string_view data) {
  const auto all_round = [](int modules) { return Sides{modules, modules, modules, modules}; };
  const auto after_bars = [&](int modules) { return data.find('+') == std::string_view::npos ? modules : kAddOnQuiet; };
  switch (type) {
    case Symbology::Code128: return {BARCODE_CODE128};
    case Symbology::Gs1_128: return {.symbology = BARCODE_GS1_128, .input_mode = GS1_MODE};
    case Symbology::Ean13: return {BARCODE_EANX_CHK, {0, after_bars(7), 0, 11}};
    case Symbology::Ean8: return {BARCODE_EANX_CHK, {0, 7, 0, 7}};
    case Symbology::UpcA: return {BARCODE_UPCA_CHK, {0, after_bars(9), 0, 9}};
    case Symbology::UpcE: return {BARCODE_UPCE_CHK, {0, after_bars(7), 0, 9}};
    case Symbology::Code39: return {BARCODE_CODE39};
    case Symbology::Code93: return {BARCODE_CODE93};
    case Symbology::Itf: return {BARCODE_C25INTER};
    case Symbology::Codabar: return {BARCODE_CODABAR};
    case Symbology::DataBar:
      if (data.size() == kTradeItemSize && data.starts_with("(01)")) return {BARCODE_DBAR_OMN, {0, 1, 0, 1}};
      return {BARCODE_DBAR_EXP, {0, 1, 0, 1}, GS1_MODE};
    case Symbology::Pdf417:
      // The only way of zint 2.11, which later versions call fast.
      return {BARCODE_PDF417, all_round(kPdf417Quiet), DATA_MODE | FAST_MODE};
    case Symbology::DataMatrix: return {BARCODE_DATAMATRIX, all_round(1)};
    case Symbology::Gs1DataMatrix: return {BARCODE_DATAMATRIX, all_round(1), GS1_MODE};
    case Symbology::Aztec: return {BARCODE_AZTEC, all_round(1)};
    case Symbology::Gs1Qr: return {BARCODE_QRCODE, all_round(4), GS1_MODE};
    case Symbology::MaxiCode: return {BARCODE_MAXICODE, all_round(1)};
    case Symbology::Qr: break;
  }
  return {BARCODE_QRCODE, all_round(4)};
}

/// Later versions of zint allow longer bars than 2.11 does. All are held to its limits, so that a template does not
/// print on one system and fail on another.
bool is_too_long(Symbology type, std::string_view data, int modules) {
  switch (type) {
    case Symbology::Code128: return modules > 695;  // 60 symbol characters.
    case Symbology::Gs1_128: return modules > 706;  // And the FNC1 that starts them.
    case Symbology::Code93: return modules > 1000;  // 107 symbol characters.
    case Symbology::Code39: return data.size() > 85;
    case Symbology::Itf: return data.size() > 90;
    case Symbology::Codabar: return data.size() > 60;
    default: return false;
  }
}

/// zint's message without its number, as in "Error 261: Invalid AI".
std::string cause_of(const zint_symbol& zint) {
  const std::string_view text = zint.errtxt;
  const std::size_t colon = text.find(": ");
  return std::string(colon == std::string_view::npos ? text : text.substr(colon + 2));
}

Bitmap modules_of(const zint_symbol& zint) {
  Bitmap modules(zint.width, zint.rows);
  for (int y = 0; y < zint.rows; ++y) {
    for (int x = 0; x < zint.width; ++x) modules.set(x, y, (zint.encoded_data[y][x / 8] >> (x % 8) & 1) != 0);
  }
  // Codabar ends with the gap that would come before another character.
  if (zint.symbology == BARCODE_CODABAR) return modules.cropped(modules.ink_bounds());
  return zint.symbology == BARCODE_PDF417 ? modules.scaled(1, kPdf417RowModules) : modules;
}

/// What zint made of some data. `status` is 0, or one of its warnings or errors.
struct Attempt {
  fonts::Handle<zint_symbol, ZBarcode_Delete> zint;
  int status = 0;
};

Attempt ask_zint(const Recipe& recipe, std::string_view input, int eci = 0, char level = 'M', int columns = 0) {
  fonts::Handle<zint_symbol, ZBarcode_Delete> zint(ZBarcode_Create());
  if (!zint) throw std::bad_alloc();
  zint->symbology = recipe.symbology;
  zint->input_mode = recipe.input_mode;
  zint->eci = eci;
  zint->option_2 = columns;
  if (recipe.symbology == BARCODE_QRCODE) zint->option_1 = static_cast<int>(std::string_view("LMQH").find(level)) + 1;
  if (recipe.symbology == BARCODE_DATAMATRIX) zint->option_3 = DM_SQUARE;
  // The least gap before an add-on, 7 modules, would leave a retail caption's last digit no room.
  if (recipe.symbology == BARCODE_UPCE_CHK) zint->option_2 = 9;
  if (recipe.message != nullptr) {
    zint->option_1 = recipe.message->mode;
    recipe.message->primary.copy(zint->primary, sizeof zint->primary - 1);
    input = recipe.message->rest;
  }
  const int status =
      ZBarcode_Encode(zint.get(), reinterpret_cast<const unsigned char*>(input.data()), static_cast<int>(input.size()));
  return {std::move(zint), status};
}

/// Throws Error for whatever zint objects to, its warnings included.
void check_attempt(const Symbol& symbol, const SymbolData& given, const Attempt& attempt) {
  const std::string& data = given.bytes;
  if (attempt.status == ZINT_ERROR_TOO_LONG || is_too_long(symbol.type, data, attempt.zint->width)) {
    const bool can_lower = symbol.type == Symbology::Qr && symbol.level != 'L';
    const std::string cause =
        attempt.status == ZINT_ERROR_TOO_LONG ? cause_of(*attempt.zint) : "a two-dimensional symbol holds far more";
    throw Error(
        {}, fmt::format("{} cannot hold these {} bytes: {}", name_of(symbol.type), data.size(), in_quotes(given.text)),
        {can_lower ? R"(level="L" holds the most: 2953 bytes)" : cause});
  }
  if (attempt.status == 0) return;
  if (symbol.type == Symbology::Gs1_128 && attempt.status < ZINT_ERROR) {
    // From 2.13 on, zint warns of more than 48 characters too, which 2.11 lets through. Only
    // its wording tells that from a faulty field, so the fields are checked in a symbol that has no such limit.
    if (ask_zint(recipe_for(Symbology::Gs1DataMatrix, data), data).status == 0) return;
  }
  throw Error(
      {}, fmt::format("{} cannot hold {}: {}", name_of(symbol.type), in_quotes(given.text), cause_of(*attempt.zint)));
}

/// `columns` is for PDF417; 0 leaves it to zint.
Encoding encode_data(const Symbol& symbol, SymbolData data, int columns = 0) {
  Recipe recipe = recipe_for(symbol.type, data.text);
  std::optional<MaxiCodeMessage> message;
  if (symbol.type == Symbology::MaxiCode) recipe.message = &message.emplace(maxicode_message(symbol, data.bytes));
  const std::string_view input = std::string_view(data.bytes).substr(recipe.symbology == BARCODE_DBAR_OMN ? 4 : 0);
  const Attempt attempt = ask_zint(recipe, input, data.eci, symbol.level, columns);
  check_attempt(symbol, data, attempt);
  return {modules_of(*attempt.zint), recipe.quiet, std::move(data)};
}

std::optional<Encoding> try_encoding(const Symbol& symbol, std::string text, int columns = 0) {
  try {
    return encode_data(symbol, in_character_set(symbol, std::move(text)), columns);
  } catch (const Error&) {
    return std::nullopt;
  }
}

bool fits(const Symbol& symbol, std::string data, int modules) {
  const std::optional<Encoding> encoding = try_encoding(symbol, std::move(data));
  return encoding && encoding->extent().width <= modules;
}

/// How many of the data's first characters make a symbol at most `modules` wide.
int characters_that_fit(const Symbol& symbol, int modules) {
  const auto fits_with = [&](int count) {
    return fits(symbol, symbol.data.substr(0, utf8::offset_of(symbol.data, count)), modules);
  };
  int fitting = 0;
  for (int too_many = utf8::length(symbol.data); too_many - fitting > 1;) {
    const int middle = (fitting + too_many) / 2;
    (fits_with(middle) ? fitting : too_many) = middle;
  }
  // Code 128 packs digits in pairs, so one more can be narrower.
  return fitting + 2 < utf8::length(symbol.data) && fits_with(fitting + 2) ? fitting + 2 : fitting;
}

}  // namespace

Encoding encode(const Symbol& symbol) { return encode_data(symbol, checked_data(symbol)); }

int pdf417_width(int columns) {
  constexpr int kFixedColumns = 4;  // Start, stop and two row indicators; the stop has one module more.
  return (columns + kFixedColumns) * kPdf417ColumnModules + 1 + 2 * kPdf417Quiet;
}

void narrow_pdf417(const Symbol& symbol, int modules, Encoding& encoding) {
  const int columns = (modules - pdf417_width(0)) / kPdf417ColumnModules;
  if (encoding.extent().width <= modules || columns < 1) return;
  if (std::optional<Encoding> narrow = try_encoding(symbol, encoding.data.text, columns)) encoding = std::move(*narrow);
}

std::string advice_for_width(const Symbol& symbol, int modules) {
  switch (symbol.type) {
    case Symbology::Ean13:
    case Symbology::Ean8:
    case Symbology::UpcA:
    case Symbology::UpcE:
    case Symbology::Codabar: return "give it more of the width; its quiet zones count too";
    case Symbology::Gs1_128:
    case Symbology::Gs1Qr:
    case Symbology::DataBar: return R"(type="gs1-datamatrix" holds the same data in far less width)";
    default: break;
  }
  const int count = characters_that_fit(symbol, modules);
  if (count == 0) return "give it more of the width; its quiet zones count too";
  std::string advice =
      fmt::format("{} has {} characters and {} would fit", symbol.data_name.empty() ? "the data" : symbol.data_name,
                  utf8::length(symbol.data), count);
  const Symbol as_qr{.type = Symbology::Qr, .level = symbol.type == Symbology::Qr ? 'L' : 'M'};
  if (fits(as_qr, symbol.data, modules)) {
    advice += symbol.type == Symbology::Qr ? R"(; level="L" would hold them all)" : "; a <qr> would hold them all";
  }
  return advice;
}

}  // namespace platen::layout
