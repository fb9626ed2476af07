#include "layout/symbol/symbol_data.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/diagnostics.h"
#include "core/utf8.h"
#include "layout/symbol/character_set.h"
#include "layout/symbol/check_digit.h"
#include "layout/symbol/gs1.h"
#include "layout/symbol/retail.h"

namespace platen::layout {
namespace {

/// Such as "2,00E+12".
bool looks_like_exponent(std::string_view data) {
  return data.find_first_not_of("0123456789.,Ee+") == std::string_view::npos &&
         (data.find("E+") != std::string_view::npos || data.find("e+") != std::string_view::npos);
}

std::string completed(const Symbol& symbol, std::size_t length, std::vector<Diagnostic>& doubts) {
  return with_check_digit(symbol, {name_of(symbol.type), 0, symbol.data.size(), length}, doubts);
}

/// An EAN or UPC of `length` digits, with the add-on that may follow it after a '+'.
std::string retail_text(const Symbol& symbol, std::size_t length, std::vector<Diagnostic>& doubts) {
  const std::string& data = symbol.data;
  const std::size_t plus = data.find_first_not_of(kDigits);
  if (plus == 0 || plus == std::string::npos || data[plus] != '+') return completed(symbol, length, doubts);
  if (symbol.type == Symbology::Ean8) {
    throw Error({}, fmt::format("EAN-8 takes no add-on, but {} has one", in_quotes(data)),
                {"add-ons go with ean13, upca and upce"});
  }
  const std::string add_on = data.substr(plus + 1);
  if ((add_on.size() != 2 && add_on.size() != 5) || add_on.find_first_not_of(kDigits) != std::string::npos) {
    throw Error({},
                fmt::format("an add-on has 2 or 5 digits, but that of {} is {}", in_quotes(data), in_quotes(add_on)),
                {"keep its leading zeros, as in +05; pad(2, '0') restores them"});
  }
  return with_check_digit(symbol, {name_of(symbol.type), 0, plus, length}, doubts) + '+' + add_on;
}

/// What only some types have would be ignored by the others.
void check_options(const Symbol& symbol) {
  const auto refuse = [&](std::string_view option, std::string_view types) {
    throw Error({}, fmt::format("{} is for {}, not for {}", option, types, name_of(symbol.type)));
  };
  const bool is_maxicode = symbol.type == Symbology::MaxiCode;
  if (symbol.caption == Caption::Retail && !is_retail(symbol.type)) refuse(R"(caption="retail")", "EAN and UPC");
  if (symbol.level != 'M' && !is_qr(symbol.type)) refuse("level", "QR codes");
  if (symbol.module > 0 && is_maxicode) refuse("module", "symbols of any size");
  if (symbol.destination.is_given() && !is_maxicode) refuse("a postcode, country or service", "MaxiCode");
}

std::string itf_text(const Symbol& symbol, std::vector<Diagnostic>& doubts) {
  const std::string& data = symbol.data;
  const bool has_its_length = data.size() == kTradeItemDigits - 1 || data.size() == kTradeItemDigits;
  if (symbol.check_digit == CheckDigit::Auto ? has_its_length : symbol.check_digit != CheckDigit::None) {
    return with_check_digit(symbol, {"ITF-14", 0, data.size(), kTradeItemDigits}, doubts);
  }
  require_digits(symbol.type, data);
  if (data.size() % 2 == 0) return data;
  throw Error({}, fmt::format("ITF takes an even number of digits, but {} has {}", in_quotes(data), data.size()),
              {"add a leading zero"});
}

std::string codabar_text(const Symbol& symbol) {
  const auto is_guard = [](char letter) { return std::string_view("ABCD").find(letter) != std::string_view::npos; };
  const std::string& data = symbol.data;
  const bool guarded = data.size() > 2 && is_guard(data.front()) && is_guard(data.back());
  const std::string_view body = guarded ? std::string_view(data).substr(1, data.size() - 2) : data;
  require_characters(symbol.type, body, "0123456789-$:/.+", "digits and - $ : / . + between two of the letters A to D");
  return guarded ? data : "A" + data + "A";
}

/// For the types that have no GS1 fields.
std::string text_of(const Symbol& symbol, std::vector<Diagnostic>& doubts) {
  switch (symbol.type) {
    case Symbology::Ean13: return retail_text(symbol, 13, doubts);
    case Symbology::UpcA: return retail_text(symbol, 12, doubts);
    case Symbology::Ean8:
    case Symbology::UpcE: return retail_text(symbol, 8, doubts);
    case Symbology::DataBar: return "(01)" + completed(symbol, kTradeItemDigits, doubts);
    case Symbology::Itf: return itf_text(symbol, doubts);
    default: break;
  }
  if (symbol.check_digit == CheckDigit::Add) {
    throw Error({}, fmt::format("{} has no check digit that Platen could add to its data", name_of(symbol.type)),
                {"check-digit is for EAN, UPC, ITF and GS1 codes"});
  }
  if (symbol.type == Symbology::Code39) {
    require_characters(symbol.type, symbol.data, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%",
                       "capital letters, digits, spaces and - . $ / + %");
  }
  return symbol.type == Symbology::Codabar ? codabar_text(symbol) : symbol.data;
}

}  // namespace

std::string_view name_of(Symbology type) {
  constexpr std::string_view kNames[] = {
      "Code 128",    "GS1-128",        "EAN-13", "EAN-8",   "UPC-A",       "UPC-E",
      "Code 39",     "Code 93",        "ITF",    "Codabar", "GS1 DataBar", "PDF417",
      "Data Matrix", "GS1 DataMatrix", "Aztec",  "GS1 QR",  "MaxiCode",    "a QR code"};
  return kNames[static_cast<int>(type)];
}

std::string in_quotes(std::string_view data) {
  constexpr int kMostCharacters = 64;
  const std::size_t end = utf8::offset_of(data, kMostCharacters);
  return fmt::format("'{}{}'", data.substr(0, end), end < data.size() ? "…" : "");
}

void require_characters(Symbology type, std::string_view data, std::string_view allowed, std::string_view in_words) {
  const std::size_t start = data.find_first_not_of(allowed);
  if (start == std::string_view::npos) return;
  if (looks_like_exponent(data)) {
    throw Error(
        {}, fmt::format("{} is a number that a spreadsheet has shortened, and its digits are lost", in_quotes(data)),
        {"format the column as text, enter the codes again, and save the file anew"});
  }
  if (allowed == kDigits && data.find_first_not_of("0123456789.,") == std::string_view::npos) {
    throw Error(
        {}, fmt::format("{} is written as a quantity, but {} takes only digits", in_quotes(data), name_of(type)),
        {"a spreadsheet may have formatted the code as a number; format the column as text, and save the file anew"});
  }
  std::size_t end = start;
  const char32_t character = utf8::next(data, end);
  const std::string shown = character <= ' ' || (character >= 0x7F && character <= 0xA0)
                                ? fmt::format("U+{:04X}", static_cast<std::uint32_t>(character))
                                : fmt::format("'{}'", data.substr(start, end - start));
  throw Error({}, fmt::format("{} cannot hold {}, in {}: it takes {}", name_of(type), shown, in_quotes(data), in_words),
              {character < 0x80 ? R"(type="code128" holds any ASCII)" : "a <qr> holds text in any script"});
}

void require_digits(Symbology type, std::string_view data) { require_characters(type, data, kDigits, "only digits"); }

SymbolData checked_data(const Symbol& symbol) {
  if (symbol.data.empty()) {
    throw Error({}, "this symbol has no data", {R"(if the value may be empty, put if="…" on the element)"});
  }
  check_options(symbol);
  const Symbology type = symbol.type;
  const bool has_fields = type == Symbology::Gs1_128 || type == Symbology::Gs1DataMatrix || type == Symbology::Gs1Qr ||
                          (type == Symbology::DataBar && symbol.data.front() == '(');
  std::vector<Diagnostic> doubts;
  SymbolData data = has_fields ? gs1_data(symbol) : in_character_set(symbol, text_of(symbol, doubts));
  data.doubts.insert(data.doubts.end(), doubts.begin(), doubts.end());
  const bool has_add_on = is_retail(type) && data.text.find('+') != std::string::npos;
  if (has_add_on || type == Symbology::Gs1Qr || type == Symbology::MaxiCode) data.plain = false;
  return data;
}

}  // namespace platen::layout
