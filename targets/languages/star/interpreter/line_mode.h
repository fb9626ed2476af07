#pragma once

#include <map>
#include <optional>
#include <string>

#include "targets/backend/interpreter.h"
#include "targets/languages/star/interpreter/mechanism.h"
#include "targets/languages/star/interpreter/splitter.h"
#include "targets/paper/code_page_reader.h"

namespace platen::targets::star::interpreter {

/// All that is printed a line at a time: Line Mode, StarPRNT and the impact models' language. Its parts are in
/// line_motion.cpp, line_text.cpp, line_pictures.cpp and line_symbols.cpp.
class LineMode {
 public:
  LineMode(Mechanism& mechanism, const PrinterOptions& options)
      : mechanism_(mechanism),
        model_(mechanism.model),
        roll_(mechanism.roll),
        judge_(mechanism.judge),
        options_(options) {}

  /// Each is false if the command is not of that kind.
  bool obey_motion(const Command& command);
  bool obey_text(const Command& command);
  bool obey_picture(const Command& command);
  bool obey_symbol(const Command& command);

  /// What `text` would print as, for a listing.
  std::string spell(std::string_view text);

  /// Prints the pending line, if there is one, for a command that needs the line to itself.
  void clear_line();
  /// Drops it instead, and resets the modes.
  void cancel();
  /// Judges what the program leaves on the line and under the head.
  void finish();

 private:
  /// What ESC @ restores. An empty value is one that a memory switch decides.
  struct Modes {
    std::optional<int> pitch;  ///< In steps of the motor.
    std::optional<int> spacing;
    std::optional<int> cell_width;
    std::optional<int> code_page;
    std::optional<int> character_set;
    bool is_utf8 = false;
    int left = 0;
    int right = kMostWidth;
    int align = 0;
    int across = 1;
    int down = 1;
    bool bold = false;
    bool underline = false;
    bool highlight = false;
    bool download_set = false;
    bool one_way = false;
  };

  /// What the printer's own symbols will be drawn with.
  struct Symbols {
    std::string qr_data;
    int qr_level = 0;
    int qr_module = 3;
    std::string pdf417_data;
    Pdf417Shape pdf417_shape{.columns = 4, .level = 1};
    int pdf417_module = 2;
    int pdf417_row_height = 3;
  };

  // line_motion.cpp
  int steps_per_row() const { return model_.is_impact() ? 2 : 1; }
  int room() const { return std::min(modes_.right, model_.width_dots) - modes_.left; }
  int aligned(int width) const { return std::max(room() - width, 0) * modes_.align / 2; }
  void feed_lines(int count);
  void feed(int steps);
  void strike_line();
  void set_margin(const Command& command);
  void move_to(int x);
  /// Takes that much of the line, and gives the place.
  Rect take(int width, int height);

  // line_text.cpp
  int cell_width() const { return modes_.cell_width.value_or(model_.is_impact() ? 5 : kFontA.width); }
  int ink() const { return modes_.highlight && model_.red ? 1 : 0; }
  void set_scale(int& scale, int less_one);
  void print_text(std::string_view text);
  char32_t character_of(unsigned char byte);
  Rect take_cell();
  void print_character(char32_t character);
  bool print_download(int code);
  void define(int code, std::string_view rows);

  // line_pictures.cpp
  bool strip_fits(int columns);
  void print_strip(const Bitmap& dots);
  void print_pins(const Command& command);
  void print_band(const Command& command);

  // line_symbols.cpp
  void set_qr(const Command& command);
  void set_pdf417(const Command& command);
  void print_barcode(const Command& command);
  /// `rows`: of the whole symbol if `row_height` is 0.
  void print_symbol(ResidentSymbol symbol, int row_height, int rows = 0);

  Mechanism& mechanism_;
  const Model& model_;
  Roll& roll_;
  Judge& judge_;
  const PrinterOptions& options_;

  Modes modes_;
  Symbols symbols_;
  bool was_reset_ = false;
  int x_ = 0;             ///< From the left margin.
  int reach_ = 0;         ///< The furthest that it has been on this line.
  int spare_steps_ = 0;   ///< Fed, but less than a row.
  int lowest_print_ = 0;  ///< The row below all that an impact head has struck.
  bool has_characters_ = false;
  bool has_strip_ = false;
  std::string codes_on_line_;
  /// An empty picture: deleted. A missing code may hold another job's character, since they outlast a reset.
  std::map<int, Bitmap> downloads_;
  CodePageReader code_pages_;
};

}  // namespace platen::targets::star::interpreter
