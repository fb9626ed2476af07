// Strips, rasters and the pictures that the printer holds.

#include <algorithm>
#include <utility>

#include "targets/languages/escpos/interpreter/escpos.h"

namespace platen::targets::escpos::interpreter {
namespace {

constexpr int kWidestRasterBytes = 256;
constexpr int kStripBaseline = 21;
/// Function 112's limits differ by model; every Epson takes these.
constexpr int kMostBufferedRows = 512;
constexpr std::size_t kMostBufferedBytes = 32778;

/// The m of GS v 0 and GS /.
Scale scale_of(int mode) { return {1 + (mode & 1), 1 + (mode >> 1)}; }

}  // namespace

void EscPos::obey_picture(const Command& command) {
  const Parameters p = command.parameters();
  switch (command.spec->op) {
    case Op::Strip: return put_strip(p);
    case Op::Raster: return print_raster(p);
    case Op::DefineImage: return download_image(p);
    case Op::PrintImage: return print_downloaded(p.choice(0));
    case Op::Graphics: return Flash::is_written_by(command) ? write_flash(command) : graphics(command.tail());
    case Op::DefineFlashImages: return write_flash(command);
    case Op::PrintFlashImage:
      if (judge_.in_range("the mode", p.choice(1), 0, 3))
        print_stored(flash_.numbered(p.byte(0)), scale_of(p.choice(1)));
      return;

    default: return refuse_unmodelled(command);
  }
}

void EscPos::put_strip(Parameters p) {
  const int mode = p.byte(0);
  if ((mode & ~33) != 0) return judge_.fault("ESC * has no mode {}, so its data prints as text", mode);
  const ColumnImage image{p.from(3).bytes, p.word(1), mode >= 32 ? 3 : 1};
  const Scale scale{2 - (mode & 1), 3 / image.depth};
  if ((mode == 32 && !model_.strips.half_density) || (mode < 32 && !model_.strips.eight_dot)) {
    judge_.refuse_if_strict("mode {} of ESC * is not safe on this model", mode);
  }
  judge_.in_range("the number of columns", image.columns, 1, model_.strips.most_columns);
  if (line_.has_text && (modes_.font != 0 || modes_.scale != Scale{}))
    judge_.refuse_if_strict("a strip may share a line only with plain font A");
  const int width = std::clamp(room() - line_.x, 0, image.columns * scale.across);
  if (width < image.columns * scale.across) {
    judge_.fault("a strip of {} dots at dot {} runs past the print area of {}", image.columns * scale.across, line_.x,
                 room());
  }
  if (width == 0) return;
  const int x = modes_.margin + line_.x;
  const int y = take_cells(1, width, kStripRows, kStripBaseline);
  line_.has_dots = line_.has_strips = true;
  draw_columns(roll_.dots(), image, scale, x, y, x + width);
}

void EscPos::print_raster(Parameters p) {
  const int mode = p.choice(0);
  if (!judge_.in_range("the mode", mode, 0, 3)) return;
  check_raster(mode, p.word(1), p.word(3));
  print_picture({p.from(5).bytes, 8 * p.word(1), p.word(3)}, scale_of(mode));
}

void EscPos::check_raster(int mode, int stride, int rows) {
  const RasterLimits& limits = model_.raster;
  judge_.in_range("the width in bytes", stride, 1, kWidestRasterBytes);
  judge_.in_range("the number of rows", rows, 1, limits.most_rows);
  if (limits.most_bytes != 0 && command_->tail().size() > static_cast<std::size_t>(limits.most_bytes)) {
    judge_.fault("a raster of {} bytes is more than the {} that this model surely takes", command_->tail().size(),
                 limits.most_bytes);
  }
  if (limits.avoid_rows_multiple != 0 && rows % limits.avoid_rows_multiple == 0) {
    judge_.fault("this model may garble a raster whose height is a multiple of {}", limits.avoid_rows_multiple);
  }
  if (mode != 0 && !limits.half_density) judge_.refuse_if_strict("mode {} of GS v 0 is not safe on this model", mode);
  if (modes_.margin != 0 && !limits.follows_margin)
    judge_.refuse_if_strict("GS L is not known to move a raster on this model");
}

/// The manuals disagree on whether a move places a picture; reading takes it that it does. In page mode a picture
/// joins the line, and stands on its baseline.
void EscPos::print_picture(RowImage image, Scale scale, RowImage red) {
  if (in_page_mode_) {
    const int x = line_.x;
    const int height = image.height * scale.down;
    if (image.width == 0 || height == 0) return;
    if (height > PageBuffer::kMostRows) return judge_.fault("the picture is taller than any page");
    roll_.count_text(height + image.bytes.size() / 64);
    const int y = take_cells(1, std::clamp(room() - x, 0, image.width * scale.across), height, height);
    if (x >= room() || !draw_rows(roll_.dots(), image, scale, x, y, room()))
      judge_.fault("the picture has ink past the area of {} dots", room());
    return;
  }
  if ((judge_.strict() || roll_.line_height() > 0) && !at_line_start()) return;
  const int width = std::max(image.width, red.width);
  const int height = std::max(image.height, red.height);
  if (width == 0 || height == 0) return;
  check_position();
  const int x = modes_.margin + line_.x + justified(line_.x + width * scale.across);
  const int y = roll_.make_room(height * scale.down, 0);
  const auto draw = [&](RowImage rows, int ink) {
    return rows.height == 0 || draw_rows(roll_.dots(ink), rows, scale, x, y, modes_.margin + room());
  };
  if (const bool is_black_whole = draw(image, kBlackInk); !draw(red, kRedInk) || !is_black_whole) {
    judge_.fault("the picture has ink past the print area of {} dots", room());
  }
  roll_.feed(0, command_->end());
  line_ = {};
  behind_ = Behind::Picture;
}

void EscPos::print_stored(const Graphic* graphic, Scale scale) {
  if (graphic == nullptr) return judge_.fault("it prints a picture that is not stored, or has been erased");
  print_picture(graphic->image(), scale);
}

/// FS q ends in a reset.
void EscPos::write_flash(const Command& command) {
  if (!at_line_start() || !flash_.write(command)) return;
  wrote_flash_ = true;
  if (command.spec->op == Op::DefineFlashImages) reset();
}

void EscPos::erase_graphic(int key) {
  const auto found = modes_.graphics.find(key);
  if (found == modes_.graphics.end()) return;
  modes_.graphics_bytes -= found->second.bytes.size();
  modes_.graphics.erase(found);
}

void EscPos::erase_images() {
  modes_.downloaded.reset();
  modes_.graphics.clear();
  modes_.graphics_bytes = 0;
}

void EscPos::download_image(Parameters p) {
  const int across = p.byte(0);
  const int down = p.byte(1);
  if (!judge_.in_range("the width in blocks", across, 1, 255) || !judge_.in_range("the height in blocks", down, 1, 48))
    return;
  if (across * down > model_.stored_images.download_blocks) {
    judge_.refuse_if_strict("{} blocks are more than the {} that this model surely stores", across * down,
                            model_.stored_images.download_blocks);
  }
  erase_images();
  modes_.defined = {};
  modes_.downloaded = graphic_from_columns(p.from(2).bytes, 8 * across, 8 * down);
}

void EscPos::print_downloaded(int mode) {
  if (judge_.in_range("the mode", mode, 0, 3))
    print_stored(modes_.downloaded ? &*modes_.downloaded : nullptr, scale_of(mode));
}

/// `body` is 30, the function, and its parameters.
void EscPos::graphics(Parameters body) {
  if (!judge_.in_range("the byte before the function", body.byte(0), 48, 48)) return;
  const int function = body.byte(1);
  switch (function) {
    case 112:
    case 113: return buffer_graphic(body);
    case 2:
    case 50:
      if (body.size() != 2) return judge_.fault("the length disagrees with the function");
      return print_buffered();
    case 83:
    case 84: return define_graphic(body);
    case 69:
    case 85: return print_graphic(body);
    default: break;
  }
  judge_.refuse_if_strict("graphics function {} is not known to be safe", function);
  constexpr int kQueries[] = {0, 3, 4, 48, 51, 52, 64, 80};
  if (function == 81) {
    modes_.graphics.clear();
    modes_.graphics_bytes = 0;
  } else if (function == 82) {
    erase_graphic(body.word(2));
  } else if (std::ranges::count(kQueries, function) == 0) {
    judge_.fault("the effect of graphics function {} is not drawn here", function);
  }
}

void EscPos::print_buffered() {
  if (!modes_.has_buffered()) return print_stored(nullptr, {});
  const Graphic black = std::exchange(modes_.buffered, std::nullopt).value_or(Graphic{});
  const Graphic red = std::exchange(modes_.buffered_red, std::nullopt).value_or(Graphic{});
  print_picture(black.image(), modes_.buffered_scale, red.image());
}

/// 30 70 30 bx by c xL xH yL yH, then rows; or 71 and columns. c is 31 for black and 32 for red, and each colour may
/// come once before they are printed together. In page mode it goes straight onto the page.
void EscPos::buffer_graphic(Parameters body) {
  const Scale scale{body.byte(3), body.byte(4)};
  if ((!in_page_mode_ && !at_line_start()) || !judge_.in_range("the tone", body.byte(2), 48, 48) ||
      !judge_.in_range("the colour", body.byte(5), 49, in_page_mode_ ? 49 : 48 + model_.colors) ||
      !judge_.in_range("the scale across", scale.across, 1, 2) ||
      !judge_.in_range("the scale down", scale.down, 1, 2)) {
    return;
  }
  std::optional<Graphic>& buffer = body.byte(5) == 49 ? modes_.buffered : modes_.buffered_red;
  if (buffer) judge_.fault("a picture is already waiting in the print buffer, and is not drawn here");
  if (body.word(8) > kMostBufferedRows || body.size() > kMostBufferedBytes) {
    judge_.refuse_if_strict("more than {} rows or {} bytes may not fit in the print buffer", kMostBufferedRows,
                            kMostBufferedBytes);
  }
  buffer = read_graphic(body.from(6), body.from(10), body.byte(1) == 113, judge_);
  modes_.buffered_scale = scale;
  if (!in_page_mode_ || !modes_.buffered) return;
  print_picture(modes_.buffered->image(), scale);
  modes_.buffered.reset();
}

void EscPos::define_graphic(Parameters body) {
  std::optional<Graphic> image = read_keyed_graphic(body, body.byte(1) == 84, judge_);
  if (!image) return;
  const auto old = modes_.graphics.find(body.word(3));
  const std::size_t total =
      modes_.graphics_bytes + image->bytes.size() - (old == modes_.graphics.end() ? 0 : old->second.bytes.size());
  if (total > static_cast<std::size_t>(model_.stored_images.graphics_bytes)) {
    return judge_.fault("stored pictures need {} bytes, but this model surely holds only {}", total,
                        model_.stored_images.graphics_bytes);
  }
  modes_.defined = {};
  modes_.downloaded.reset();
  modes_.graphics[body.word(3)] = std::move(*image);
  modes_.graphics_bytes = total;
}

/// 30 55 k1 k2 sx sy for a picture in RAM, and 30 45 for one in flash.
void EscPos::print_graphic(Parameters body) {
  if (body.size() != 6) return judge_.fault("the length disagrees with the function");
  const Scale scale{body.byte(4), body.byte(5)};
  if (!judge_.in_range("the scale across", scale.across, 1, 2) || !judge_.in_range("the scale down", scale.down, 1, 2))
    return;
  if (body.byte(1) == 69) return print_stored(flash_.keyed(body.bytes.substr(2, 2)), scale);
  const auto found = modes_.graphics.find(body.word(2));
  print_stored(found == modes_.graphics.end() ? nullptr : &found->second, scale);
}

}  // namespace platen::targets::escpos::interpreter
