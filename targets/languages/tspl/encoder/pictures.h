#pragma once

#include <string>
#include <vector>

#include "core/planes.h"
#include "targets/profile/capabilities.h"

/// Pictures whose bytes hold no real-time command.
///
/// A printer obeys ESC ! and ~ ! out of turn, and ESC ! R resets it. No source says that it does not look for them in
/// a picture's data, so none is sent there. A picture is divided between the two bytes. A model that takes only one
/// picture for a label has a dot moved instead, before the preview is made.
namespace platen::targets::tspl {

struct Picture {
  Rect area;
  std::string data;
};

/// `area`, which is whole bytes, as the data of one or more BITMAP commands.
std::vector<Picture> bitmaps_of(const Bitmap& dots, Rect area);

/// The same as BMP files of one bit a dot.
std::vector<Picture> bmp_files_of(const Bitmap& dots, Rect area);

/// Moves a dot by one place wherever the ink of a label, sent as one bitmap, would spell a real-time command.
Repairs keep_to_one_bitmap(Planes& dots, int top, int bottom);

}  // namespace platen::targets::tspl
