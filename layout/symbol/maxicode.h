#pragma once

#include <string>

#include "layout/symbol/encoding.h"

/// MaxiCode (ISO/IEC 16023). Failures are thrown as Error with no location.
namespace platen::layout {

/// A MaxiCode's data as its encoder takes it.
struct MaxiCodeMessage {
  int mode = 4;         ///< 2 has a postcode of digits, 3 one with letters, and 4 none.
  std::string primary;  ///< The postcode, and three digits each for the country and the service.
  std::string rest;
};

/// The destination is the symbol's own, or else that with which a carrier's message in `bytes` starts.
MaxiCodeMessage maxicode_message(const Symbol& symbol, const std::string& bytes);

/// Turns the 33 rows of 30 modules into hexagons around a bullseye, at the one size that the standard allows. A module
/// of the result is a dot.
void draw_maxicode(Encoding& encoding, Pitch pitch);

}  // namespace platen::layout
