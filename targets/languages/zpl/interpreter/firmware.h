#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <variant>

#include "targets/backend/interpreter.h"
#include "targets/label/interpreter/canvas.h"
#include "targets/languages/zpl/facts/model.h"
#include "targets/languages/zpl/interpreter/splitter.h"

namespace platen::targets::zpl::interpreter {

/// A ZPL printer that draws graphics and boxes, after the ZPL II Programming Guide. It has none of the printer's fonts
/// or barcodes, and says so wherever a program uses them.
///
/// Settings outlive a job, so a printer may be in any state when one starts. Strict printing therefore draws nothing
/// until the program has stated every setting that could move a dot. Reading assumes the factory's.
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
    Required,     ///< Before the first field.
    Foreign,      ///< Platen has no need of it.
    Calibration,  ///< It changes how the owner set the printer up.
  };

  struct Rule {
    std::string_view name;
    std::string_view meaning;
    Use use;
    void (Firmware::*obey)(Parameters&) = nullptr;  ///< Null if it changes no dot that is drawn here.
  };

  /// The field between its origin and ^FS.
  struct Field {
    bool has_origin = false;
    int x = 0;
    int y = 0;
    bool from_bottom = false;
    bool reversed = false;
    bool is_drawn = false;
  };

  /// The format between ^XA and ^XZ.
  struct Format {
    Field field;
    bool has_ended_field = false;
    int quantity = 1;
    std::string stored_as;  ///< After ^DF, commands are kept under this name and not obeyed.
    std::string stored_text;
  };

  /// A graphic, or the text of a format.
  using Stored = std::variant<Bitmap, std::string>;

  // firmware.cpp
  static std::span<const Rule> rules();
  static const Rule* rule_for(std::string_view name);
  void obey(const Command& command);
  int number(Parameters& parameters, std::string_view what, int least, int most, std::optional<int> omitted = {});
  char letter(Parameters& parameters, std::string_view choices);
  void start_format(Parameters&);
  void end_format(Parameters&);
  void set_quantity(Parameters& parameters);

  // settings.cpp
  void expect_no_field_yet();
  bool is_switched_on(Parameters& parameters, std::string_view off_and_on);
  void set_width(Parameters& parameters);
  void set_length(Parameters& parameters);
  void set_home(Parameters& parameters);
  void set_orientation(Parameters& parameters);
  void set_mirror(Parameters& parameters);
  void set_reverse(Parameters& parameters);
  void set_units(Parameters& parameters);
  void set_density(Parameters& parameters);
  void set_field_defaults(Parameters& parameters);
  void set_map_clear(Parameters& parameters);
  void set_shift(Parameters& parameters);
  void change_syntax(Parameters& parameters);
  void expect_asked(bool is_asked, std::string_view name);
  void set_darkness(Parameters& parameters);
  void add_darkness(Parameters& parameters);
  void set_speed(Parameters& parameters);
  void set_sensing(Parameters& parameters);
  void set_print_mode(Parameters& parameters);

  // fields.cpp
  void set_origin(Parameters& parameters);
  void set_foot(Parameters& parameters);
  void reverse_field(Parameters&);
  void end_field(Parameters&);
  Rect place_field(int width, int height);
  Ink ink_or_reverse(Ink ink) const;
  std::optional<Bitmap> read_graphic(Parameters& parameters, bool is_raw);
  void draw_graphic(const Bitmap& graphic);
  void graphic_field(Parameters& parameters);
  void graphic_box(Parameters& parameters);
  void field_data(Parameters&);
  void other_shape(Parameters&);

  // memory.cpp
  std::string object_name(Parameters& parameters, std::string_view extension);
  template <class Object>
  const Object* find_stored(const std::string& name);
  void store(const std::string& name, Stored object);
  void download_graphic(Parameters& parameters);
  void recall_graphic(Parameters& parameters);
  void delete_object(Parameters& parameters);
  void download_format(Parameters& parameters);
  void recall_format(Parameters& parameters);

  const Model& model_;
  Judge& judge_;
  label::Canvas canvas_;
  LabelOptions asked_;
  LabelOptions& settings_;
  std::size_t end_offset_ = 0;  ///< Of the command that is being obeyed.

  std::set<std::string_view> stated_;  ///< The required settings that the program has given.
  int home_x_ = 0;
  int home_y_ = 0;
  bool reverses_all_ = false;
  bool has_plain_darkness_ = false;  ///< ^MD is known to add nothing.
  bool in_format_ = false;
  Format format_;
  bool is_recalling_ = false;
  std::map<std::string, Stored> stored_;  ///< By full name, such as "R:LOGO.GRF".
  std::size_t stored_bytes_ = 0;
};

}  // namespace platen::targets::zpl::interpreter
