#pragma once

#include "layout/canvas.h"

namespace platen::layout {

/// Puts `sheet`, turned clockwise by `degrees`, on `canvas` with its top left corner then at (x, y), and carries over
/// what it records. The sheet started with the canvas's ground, in its colours.
void lay_turned(Page sheet, int degrees, int x, int y, const Canvas& canvas);

/// Turns each piece of `page` between two of its cuts upside down, so that the pieces still come out in order.
void turn_pieces_over(Page& page);

}  // namespace platen::layout
