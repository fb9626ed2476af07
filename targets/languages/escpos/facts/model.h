#pragma once

#include <cstdint>
#include <functional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "layout/page.h"
#include "targets/backend/status.h"
#include "targets/profile/code_page.h"
#include "targets/profile/profile.h"

namespace platen::targets::escpos {

/// Impact is the ESC/POS of the TM-U220, in which strips have eight rows and feeds count half rows.
enum class Dialect : std::uint8_t { EscPos, CustomPlus, Impact };

/// Units and feeds. Every length that the encoder sends is in dots, so a profile either sets the units or has
/// units of one dot by default.
struct Motion {
  int dpi = 203;                  ///< The number that makes a `GS P` unit one dot; not the true pitch.
  int default_x_units = 0;        ///< Per inch, after a reset; 0: unknown.
  int default_y_units = 0;        ///< The same down the paper.
  bool set_units = false;         ///< Send `GS P dpi dpi` after each reset.
  std::vector<int> unit_choices;  ///< What `GS P` takes; empty: any byte.
  int default_line_spacing = 0;   ///< In dots; 0: unknown.
  int longest_feed = 255;         ///< In dots, for one command.
  bool exact_feeds = true;        ///< False: blank paper between pictures must be sent as blank raster rows.
  /// A line spacing below a line's height gives way to that height. So `ESC 3 16` and `LF` feed exactly the 24 rows of
  /// a line of tiles or a strip whether a unit is a dot or half of one, even where other feeds are not exact.
  bool tight_lines = false;
  bool moves_left = false;
};

/// `GS v 0`.
struct RasterLimits {
  int most_rows = 0;
  int most_bytes = 0;           ///< Of data in one command; 0: no limit.
  int avoid_rows_multiple = 0;  ///< Heights that are a multiple of this are garbled; 0: none are.
  bool follows_margin = false;  ///< `GS L` places it at any dot.
  bool half_density = false;    ///< Modes 1 to 3.
};

/// `ESC *`.
struct StripLimits {
  int most_columns = 1023;
  bool half_density = false;  ///< Mode 32.
  bool eight_dot = false;     ///< Modes 0 and 1, printing each bit three rows tall.
  bool alone = false;         ///< They are not known to line up with characters, so they share no line with any.
};

/// `ESC &`.
struct TileLimits {
  int slots = 0;             ///< Of font A, from code 32 up; 0: not used.
  bool whole_cells = false;  ///< Only a character as wide as its cell, neither enlarged nor inverted, is known to work.
  int advance = 0;           ///< In dots, if it is more than the width of font A; 0: it is that width.
  bool cells_may_overlap = false;
};

/// A picture kept in the printer's RAM. It and the tiles erase each other.
struct StoredImageLimits {
  int download_blocks = 0;  ///< `GS *`: the most x times y; 0: not used.
  int graphics_bytes = 0;   ///< `GS ( L` functions 83 and 85: the most data; 0: not used.
};

/// Pictures that `GS ( L` keeps under keys, through resets and power cuts.
struct FlashFacts {
  int bytes = 0;            ///< For functions 67 and 69; 0: not used.
  bool lists_keys = false;  ///< It answers function 64.
};

/// The East Asian font that a unit was sold with, by the encoding that it is sent in.
enum class DoubleByte : std::uint8_t { None, ShiftJis, Gb2312, Big5, EucKr };

/// The resident fonts.
struct TextFacts {
  std::vector<layout::CellSize> fonts;  ///< Font A, then font B if its size is known.
  std::vector<int> baselines;           ///< Rows above each font's baseline; none: a line may not mix heights.
  int largest_scale = 1;
  std::vector<CodePage> code_pages;  ///< Those that it surely has; none: ASCII only.
  bool chinese_mode = false;         ///< It may start with double-byte text on, so `FS .` follows each reset.
  bool font_b_is_fixed = false;      ///< Font B has the listed size on every unit, so text may be set in it.
  DoubleByte double_byte = DoubleByte::None;
};

/// Symbols that the printer surely draws itself.
struct SymbolFacts {
  std::set<layout::Symbology> types;
  int widest_module = 0;  ///< `GS w`.
};

struct Cutter {
  std::string partial;       ///< The bytes to send; empty: the model lacks this cut.
  std::string full;          ///< The same for a full cut.
  bool feeds_itself = true;  ///< Those bytes first feed the last printed row past the blade.
  std::vector<int> modes;    ///< The values of m that `GS V` takes.
  double distance_mm = 20;   ///< From the head to the blade or the tear bar.
};

struct LabelFacts {
  std::string feed;  ///< The bytes that feed to the top of the next label.
};

/// `ESC ( A` has a different layout for each maker.
enum class Buzzer : std::uint8_t { None, CountAndTimes, PatternAndCount };

/// How the model answers `GS I n`. Which byte says what differs between makers, so each bit is named by a mask.
struct Identity {
  std::vector<int> queries;         ///< The values of n that it answers, without the twins 49 to 52 of 1 to 4.
  int model_id = -1;                ///< The answer to 1; -1: not known.
  int version_bytes = 1;            ///< The length of the answer to 3.
  std::vector<std::string> makers;  ///< The answers to 66 that it may give.
  std::vector<std::string> names;   ///< The answers to 67, each matched whole; the documented one first.
  std::string stand_in;             ///< If other models give its answers: one whose programs are right on them all.
  int multi_byte_mask = 0;          ///< In the answer to 2; 0: it has no such bit.
  int cutter_mask = 0;
  int label_mask = 0;  ///< Label or marked paper is selected.
};

/// Sent `query`, the model answers one byte at once. Any bit of `mask` in it means `condition`.
struct StatusRule {
  std::string query;
  int mask = 0;
  Condition condition = Condition::Fault;
};

/// How to learn that a job has ended.
enum class Completion : std::uint8_t {
  None,
  ProcessId,  ///< `GS ( H` function 48 is echoed once all before it is printed.
  Queued,     ///< `GS I 1` waits its turn in the buffer, so its answer shows that all before it was taken in.
};

struct StatusFacts {
  std::vector<StatusRule> rules;  ///< None: the model is not known to answer, and is not asked.
  Completion completion = Completion::None;
  bool automatic = false;  ///< It has Automatic Status Back (`GS a`), which another program may have left on.
};

/// What the planner adds to an edge's bytes, in bytes.
struct Charges {
  int band = 0;  ///< For each raster band or strip.
  int seam = 0;  ///< For each boundary that runs through ink, where the head may pause and leave a line.
};

/// The facts of one ESC/POS model.
struct Model : Hardware {
  Dialect dialect = Dialect::EscPos;
  int colors = 1;    ///< 2: its ribbon or its paper gives red too.
  std::string twin;  ///< The same model with tiles, which not every unit has. `--stats` shows what it would save.
  /// The commands that are safe to send, by their manual names: "LF", "HT", "ESC *", "GS v 0", "GS ( L", "FS .".
  /// The PLUS II's size bytes 00 to 04 are "NUL", "SOH", "STX", "ETX" and "EOT".
  std::set<std::string, std::less<>> commands;
  /// Further commands that it takes from other programs. Platen never sends them.
  std::set<std::string, std::less<>> also_accepts;
  Motion motion;
  RasterLimits raster;
  StripLimits strips;
  TileLimits tiles;
  StoredImageLimits stored_images;
  FlashFacts flash;
  TextFacts text;
  SymbolFacts symbols;
  Cutter cutter;
  LabelFacts label;
  Buzzer buzzer = Buzzer::None;
  /// Byte strings that the model obeys wherever they stand. Each starts with DLE (10) and is 2 or 3 bytes long.
  std::vector<std::string> real_time;
  Charges charges;
  Identity identity;
  StatusFacts status;

  bool has(std::string_view command) const { return commands.contains(command); }
};

}  // namespace platen::targets::escpos
