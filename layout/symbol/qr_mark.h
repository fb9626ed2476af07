#pragma once

#include "core/bitmap.h"
#include "layout/lengths.h"

/// A mark in the middle of a QR code, and whether the code still scans (ISO/IEC 18004).
///
/// A mark is damage that error correction must repair. The share of the area that it covers says little: one module
/// spoils a whole codeword, and each block of codewords is repaired on its own. So the codewords under the mark are
/// counted, block by block. All of them count as wrong, whatever their colour, so that a mark which suits one record
/// suits every other of that size; and a quarter of the correction is left for the faults of printing and scanning.
namespace platen::layout {

/// The side, in modules, of the largest square that may be covered in the middle of a symbol `modules` wide. It is odd,
/// as `modules` is; 0 if there is no room for any.
int largest_qr_mark(int modules, char level);

/// The Swiss QR-bill's white cross on a black square, with its white border.
Bitmap swiss_cross(Size size);

}  // namespace platen::layout
