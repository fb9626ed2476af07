#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "targets/backend/interpreter.h"
#include "targets/label/interpreter/canvas.h"
#include "targets/label/interpreter/lines.h"
#include "targets/label/interpreter/parameters.h"
#include "targets/languages/epl2/facts/model.h"

namespace platen::targets::epl2::interpreter {

using label::Parameters;

/// An EPL2 printer that draws graphics and rectangles, after the EPL Programming Guide. It has none of the printer's
/// fonts or barcodes, and says so wherever a program uses them.
///
/// Settings outlive a job, so strict printing draws nothing until the program has stated the width and the length. A
/// printer draws graphics last, wherever they stand, so strict printing wants them last in the program too.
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
  enum class Use : std::uint8_t { Safe, Foreign };

  struct Rule {
    std::string_view name;
    std::string_view meaning;
    Use use;
    void (Firmware::*obey)(Parameters&) = nullptr;  ///< Null if it changes no dot that is drawn here.
  };

  // firmware.cpp
  static std::span<const Rule> rules();
  static const Rule* rule_for(std::string_view text);
  void clear(Parameters&);
  void print(Parameters& parameters);
  Rect place(Parameters& parameters);
  Rect rectangle(Parameters& parameters);
  void graphic(Parameters& parameters);
  void line(Parameters& parameters, Ink ink);
  void black_line(Parameters& parameters) { line(parameters, Ink::Black); }
  void white_line(Parameters& parameters) { line(parameters, Ink::White); }
  void flipping_line(Parameters& parameters) { line(parameters, Ink::Flip); }
  void box(Parameters& parameters);
  void own_drawing(Parameters& parameters);

  // settings.cpp
  void expect_asked(bool is_asked);
  void start_new_image();
  void set_width(Parameters& parameters);
  void set_length(Parameters& parameters);
  void set_reference(Parameters& parameters);
  void print_from_top(Parameters& /*none*/) { canvas_.shape.upside_down = false; }
  void print_from_bottom(Parameters& /*none*/) { canvas_.shape.upside_down = true; }
  void set_density(Parameters& parameters);
  void set_speed(Parameters& parameters);
  void set_options(Parameters& parameters);

  const Model& model_;
  Judge& judge_;
  label::Canvas canvas_;
  LabelOptions asked_;
  LabelOptions& settings_;
  label::Line line_;  ///< The one that is being obeyed.

  bool has_length_ = false;
  int reference_x_ = 0;
  int reference_y_ = 0;
  bool is_cleared_ = false;  ///< N has come since the last q, Q and P.
  bool is_drawn_ = false;    ///< Since the last N or P.
  bool has_graphic_ = false;
};

}  // namespace platen::targets::epl2::interpreter
