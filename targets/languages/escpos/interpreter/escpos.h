#pragma once

#include <array>
#include <bitset>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "targets/backend/interpreter.h"
#include "targets/languages/escpos/interpreter/blit.h"
#include "targets/languages/escpos/interpreter/code_page.h"
#include "targets/languages/escpos/interpreter/firmware.h"
#include "targets/languages/escpos/interpreter/flash.h"
#include "targets/languages/escpos/interpreter/page_buffer.h"
#include "targets/languages/escpos/interpreter/pdf417.h"
#include "targets/paper/judge.h"
#include "targets/paper/roll.h"

namespace platen::targets::escpos::interpreter {

/// An ESC/POS printer, after Epson's Application Programming Guide. Its commands are in
/// the files escpos_*.cpp, by subject; the rest is in escpos.cpp.
class EscPos final : public Firmware {
 public:
  EscPos(const Model& model, const PrinterOptions& options, Roll& roll, Judge& judge);

  void obey(const Command& command) override;
  void finish() override;
  std::u32string spell(std::string_view text) override;

 private:
  static constexpr int kCodes = 128;
  using CodeSet = std::array<std::bitset<kCodes>, 2>;  ///< For fonts A and B.

  struct Symbol2d {
    int module = 3;
    char level = 'L';
    std::string data;
    int form = 0;  ///< Not 0: it has been given a model or a size that is not drawn.
  };

  /// The modes that standard mode and page mode do not share, as they are in the one that is not in force.
  struct OtherMode {
    std::optional<int> spacing;
    int gap = 0;
    int margin = 0;
    int justification = 0;
    bool sideways = false;
    bool upside_down = false;
  };

  /// The modes of double-byte characters, which ESC ! and ESC - leave alone.
  struct WideModes {
    Scale scale;
    bool underline = false;
    int gap_before = 0;
    int gap_after = 0;
    bool shift_jis = false;
    bool utf8 = false;
  };

  /// All that ESC @ resets. Lengths are in dots; an empty value has not been set.
  struct Modes {
    int x_units = 0;  ///< Per inch; 0: unknown.
    int y_units = 0;
    std::optional<int> spacing;
    int margin = 0;
    int area = 0;
    /// By the other reading, in which a margin narrows the area until GS W widens it. Strict printing must fit both.
    int narrowed_area = 0;
    int justification = 0;  ///< Halves of the spare room that go to the left.
    std::optional<std::vector<int>> tab_stops;
    OtherMode other_mode;

    int font = 0;
    Scale scale;
    int gap = 0;
    int ink = kBlackInk;
    bool bold = false;
    bool underline = false;
    bool reverse = false;
    bool sideways = false;
    bool upside_down = false;
    const CodePage* code_page = nullptr;
    int national_set = 0;
    WideModes wide;
    std::optional<bool> chinese;
    bool use_tiles = false;
    CodeSet defined;

    std::optional<Graphic> downloaded;  ///< GS *.
    std::optional<Graphic> buffered;    ///< GS ( L function 112.
    std::optional<Graphic> buffered_red;
    Scale buffered_scale;
    std::map<int, Graphic> graphics;  ///< Function 83, by key.
    std::size_t graphics_bytes = 0;

    std::optional<int> bar_height;
    std::optional<int> bar_module;
    int caption = 0;  ///< Bit 0 above, bit 1 below.
    int caption_font = 0;
    std::map<layout::Symbology, Symbol2d> symbols;
    Pdf417Settings pdf417;

    bool has_buffered() const { return buffered || buffered_red; }
  };

  /// The pending line. Positions count from the margin.
  struct Line {
    int x = 0;
    int reach = 0;  ///< The right end of what is on it.
    bool moved = false;
    bool has_dots = false;  ///< Tiles or strips, rather than resident characters alone.
    bool has_strips = false;
    bool has_text = false;
    bool mixes_heights = false;
    CodeSet codes;
  };

  /// For a model whose feeds are exact only for text.
  enum class Behind { Picture, Text, LooseFeed };

  // escpos.cpp
  void dispatch(const Command& command);
  void refuse_unmodelled(const Command& command);
  void obey_mechanism(const Command& command);
  void reset();
  void cut(Parameters p);
  void cut_here(bool feeds_itself);
  void feed_label();
  void pulse_drawer(int pin, int milliseconds);
  void sound_buzzer(Parameters body);

  // escpos_motion.cpp
  void obey_motion(const Command& command);
  int room_by_manual() const { return std::min(modes_.area, model_.width_dots - modes_.margin); }
  int room() const {
    return in_page_mode_ ? page_->length_along() : judge_.strict() ? modes_.narrowed_area : room_by_manual();
  }
  void set_line_spacing(int units);
  int to_dots(int units, int per_inch, std::string_view axis);
  bool swaps_units() const { return in_page_mode_ && page_->is_sideways(); }
  int across(int units) { return to_dots(units, swaps_units() ? modes_.y_units : modes_.x_units, "horizontal"); }
  int down(int units) { return to_dots(units, swaps_units() ? modes_.x_units : modes_.y_units, "vertical"); }
  int spacing();
  bool at_line_start();
  void set_units(Parameters p);
  void set_tab_stops(Parameters p);
  void move_to(int x);
  void tab();
  int take_cells(int count, int advance, int height, int baseline);
  int justified(int width);
  void print_line(int rows);
  void feed(int rows);
  void check_position();

  // escpos_text.cpp
  void obey_text_mode(const Command& command);
  layout::CellSize cell_of(int font);
  /// These two are as the paper sees them, so sideways characters swap their sides.
  layout::CellSize cell();
  Scale scale() const { return modes_.sideways ? Scale{modes_.scale.down, modes_.scale.across} : modes_.scale; }
  int advance() { return (cell().width + modes_.gap) * scale().across; }
  /// Where tiles advance further than other characters, how many at the start of `bytes` are of one kind.
  std::size_t run_of_one_advance(std::string_view bytes) const;
  int advance_of(unsigned char byte);
  int baseline();
  char32_t character_of(unsigned char byte);
  bool is_tile(unsigned char byte) const {
    return modes_.use_tiles && byte < kCodes && modes_.defined[modes_.font][byte];
  }
  void set_print_mode(int bits);
  void set_size(Scale scale);
  void set_style(const Command& command);
  void select_colour(Parameters body);
  void define_tiles(Parameters p);
  void print_text(const Command& text);
  void print_cells(std::string_view bytes, std::size_t offset);
  void print_tile(const Tile& tile, Rect box);
  void print_resident(unsigned char byte, Rect box);

  // escpos_multi_byte.cpp
  void set_wide_mode(const Command& command);
  const char* multi_byte_encoding() const;
  void print_multi_byte(const Command& text);
  void check_double_byte(const Character& character, Parameters bytes);
  void print_decoded(const Character& character);

  // escpos_pictures.cpp
  void obey_picture(const Command& command);
  void put_strip(Parameters p);
  void print_raster(Parameters p);
  void check_raster(int mode, int stride, int rows);
  void print_picture(RowImage image, Scale scale, RowImage red = {});
  void print_buffered();
  void print_stored(const Graphic* graphic, Scale scale);
  void download_image(Parameters p);
  void print_downloaded(int mode);
  void graphics(Parameters body);
  void buffer_graphic(Parameters body);
  void define_graphic(Parameters body);
  void print_graphic(Parameters body);
  void erase_graphic(int key);
  void erase_images();
  void write_flash(const Command& command);

  // escpos_symbols.cpp
  void obey_symbol(const Command& command);
  void print_barcode(Parameters p);
  void check_stand_in(const ResidentSymbol& symbol, int modules);
  void put_caption(std::string_view text, int centre, int baseline);
  void print_caption(std::string_view text, int centre);
  void symbol_function(Parameters body);
  void print_2d(layout::Symbology type, const Symbol2d& stored);
  layout::CellSize measure(const ResidentSymbol& symbol, layout::CellSize estimate);
  void print_symbol(ResidentSymbol symbol, int caption);
  void put_symbol(ResidentSymbol symbol, int caption);

  // escpos_page.cpp
  PageBuffer& page();
  void obey_page(const Command& command);
  void obey_in_page_mode(const Command& command);
  void set_page_frame(const Command& command);
  void switch_mode();
  void swap_standard_modes();
  void leave_page_mode();
  void end_page_line(int rows);

  const Model& model_;
  const PrinterOptions& options_;
  Roll& roll_;
  Judge& judge_;
  const Command* command_ = nullptr;  ///< The one being obeyed.
  Modes modes_;
  Line line_;
  std::vector<char> taken_;  ///< For each column from the margin, whether the line has a cell there.
  Behind behind_ = Behind::Picture;
  CodePageReader code_pages_;
  Flash flash_;
  bool wrote_flash_ = false;
  std::optional<PageBuffer> page_;  ///< Made when it is first needed.
  bool in_page_mode_ = false;
  std::array<std::array<Tile, kCodes>, 2> tiles_;  ///< Valid where `Modes::defined` says so.
};

}  // namespace platen::targets::escpos::interpreter
