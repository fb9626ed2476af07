#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "targets/backend/interpreter.h"
#include "targets/label/interpreter/canvas.h"
#include "targets/label/interpreter/lines.h"
#include "targets/label/interpreter/parameters.h"
#include "targets/languages/tspl/facts/model.h"

namespace platen::targets::tspl::interpreter {

using label::Parameters;

/// A TSPL printer that draws bitmaps and rectangles, after the TSPL/TSPL2 Programming Manual. It has none of the
/// printer's fonts or barcodes, and says so wherever a program uses them.
///
/// Settings outlive a job, so strict printing prints nothing until the program has stated the size, the direction and
/// the origin. It also wants the image cleared for each label, since only an inference says what PRINT leaves there.
class Firmware final : public Interpreter {
 public:
  Firmware(const Model& model, Roll& roll, Judge& judge, const PrinterOptions& options)
      : model_(model),
        judge_(judge),
        canvas_(roll, judge, options.folds_copies),
        asked_(options.label),
        settings_(roll.settings()) {}

  DecodedCommand describe(std::string_view program, std::size_t offset) override;
  void obey(std::string_view program, std::size_t& offset) override;
  void finish() override;

 private:
  /// What strict printing makes of a command.
  enum class Use : std::uint8_t {
    Safe,
    Piece,    ///< Only on a model that takes a label in pieces.
    Foreign,  ///< Platen has no need of it.
  };

  struct Rule {
    std::string_view name;
    std::string_view meaning;
    Use use;
    void (Firmware::*obey)(Parameters&) = nullptr;  ///< Null if it changes no dot that is drawn here.
  };

  struct Command {
    const Rule* rule = nullptr;  ///< Null if it is unknown.
    std::string_view parameters;
  };

  struct File {
    std::size_t bytes = 0;
    std::optional<Bitmap> picture;
  };

  // firmware.cpp
  static std::span<const Rule> rules();
  static Command command_of(std::string_view text);
  void judge_line();
  void clear(Parameters&);
  void print(Parameters& parameters);

  // settings.cpp
  std::optional<double> length(Parameters& parameters, double dots_per_mm);
  void expect_asked(bool is_asked);
  void set_size(Parameters& parameters);
  void set_direction(Parameters& parameters);
  void set_reference(Parameters& parameters);
  void set_shift(Parameters& parameters);
  void set_sensing(Parameters& parameters, Sensing sensing);
  void set_gap(Parameters& parameters) { set_sensing(parameters, Sensing::Gap); }
  void set_mark(Parameters& parameters) { set_sensing(parameters, Sensing::Mark); }
  void set_density(Parameters& parameters);
  void set_speed(Parameters& parameters);
  void set_finisher(Parameters& parameters, std::optional<bool>& is_on, std::string_view on);
  void set_tear(Parameters& parameters) { set_finisher(parameters, tears_, "ON"); }
  void set_peel(Parameters& parameters) { set_finisher(parameters, peels_, "ON"); }
  void set_cutter(Parameters& parameters) { set_finisher(parameters, cuts_, "1"); }

  // drawing.cpp
  Rect place(Parameters& parameters);
  Rect rectangle(Parameters& parameters);
  void bitmap(Parameters& parameters);
  void bar(Parameters& parameters) { canvas_.fill(rectangle(parameters), Ink::Black); }
  void erase(Parameters& parameters) { canvas_.wipe(rectangle(parameters)); }
  void reverse(Parameters& parameters) { canvas_.fill(rectangle(parameters), Ink::Flip); }
  void box(Parameters& parameters);
  void own_drawing(Parameters&);

  // files.cpp
  std::string file_name(Parameters& parameters);
  void download(Parameters& parameters);
  void put_bmp(Parameters& parameters);
  void kill_file(Parameters& parameters);

  const Model& model_;
  Judge& judge_;
  label::Canvas canvas_;
  LabelOptions asked_;
  LabelOptions& settings_;
  label::Line line_;  ///< The one that is being obeyed.

  bool has_direction_ = false;
  bool has_reference_ = false;
  int reference_x_ = 0;
  int reference_y_ = 0;
  std::optional<bool> tears_;
  std::optional<bool> peels_;
  std::optional<bool> cuts_;

  bool is_cleared_ = false;  ///< CLS has come since the last SIZE and the last PRINT.
  int drawings_ = 0;         ///< Since the last CLS or PRINT.
  std::map<std::string, File> files_;
  std::size_t stored_bytes_ = 0;
};

}  // namespace platen::targets::tspl::interpreter
