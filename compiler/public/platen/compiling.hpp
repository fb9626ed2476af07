#pragma once

// What goes into a compilation and what comes out of it, as plain values. <platen/platen.hpp> includes this.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "platen/diagnostic.h"
#include "platen/label_options.hpp"

namespace platen {

struct WorkspaceOptions {
  std::vector<std::string> include_dirs;
  std::vector<std::string> font_dirs;
  std::vector<std::string> profile_dirs;
  std::optional<std::string> root;  ///< No path in a template may leave this folder.
  bool system_fonts = true;
  bool use_disk = true;  ///< False: templates, pictures and profiles come from `Workspace::provide` alone.
};

/// A file that a workspace has read.
struct Input {
  std::string path;                          ///< For a built-in font, its file name.
  std::string kind;                          ///< Such as "template", "picture", "font" or "profile".
  std::optional<std::string_view> built_in;  ///< Its bytes, if it is part of Platen rather than on disk.
};

/// The records to compile. With neither `path` nor `text` there is one empty record.
struct Data {
  static Data from_file(std::string path);
  /// JSON, JSON Lines, CSV or the bytes of a workbook. `name` stands for it in messages, and its ending may tell the
  /// format.
  static Data from_text(std::string text, std::string name = "<data>");

  std::string path;                 ///< "-" is standard input.
  std::optional<std::string> text;  ///< Read instead of the file.

  /// How it is written, as for --data-format, --delimiter, --decimal and --encoding. What is empty is detected.
  std::string format, delimiter, decimal, encoding;

  using Pairs = std::vector<std::pair<std::string, std::string>>;
  Pairs with;  ///< A name and a file, whose content every record gets under that name.
  Pairs set;   ///< A dotted name and the text that it has in every record.

  /// The first and last numbers, from 1, of the records wanted. Empty: all.
  std::vector<std::pair<long, long>> records;

  int header_line = 0;  ///< The line or row that names a table's columns, from 1. 0: it is detected.
  /// "keep" or "skip" the rows of tables that look like totals. Empty: they are kept, with a warning.
  std::string totals;
  std::string sheet;        ///< A workbook's sheet, by name or by number from 1. Empty: the first that shows anything.
  std::string hidden_rows;  ///< As `totals`, for the rows that a sheet hides or filters out.
  /// A name and serial numbers for it, as in "code=A0001..A0500". With no `path` or `text`, each number is a record.
  /// With one, its records are numbered, and the last number may be left out.
  std::string serial;
};

struct CompileOptions {
  bool native = false;  ///< Use the printer's own font and symbols where it surely has them.
  bool tiles = true;    ///< False: keep nothing in the printer's memory.
  bool box_missing_glyphs = false;
  bool deny_warnings = false;  ///< Treat each warning as an error.
  int threads = 1;             ///< The bytes do not depend on it.

  // For Template::stream:
  bool keep_going = false;        ///< Go on past a faulty record.
  bool separate_records = false;  ///< Each record is a job of its own, and a Part.
  /// With that, dotted names whose values each Part is to carry. Where a record's documents have names, "document" is
  /// that name, and makes a Part for each.
  std::vector<std::string> key_fields;

  // For all ways of compiling. New members go last, since programs may initialise these by position.
  bool draft = false;   ///< As `native`, for all text that the printer's fonts can show, at their nearest size.
  bool safe = false;    ///< Send only plain bands from the left edge, on a model that has them.
  bool stored = false;  ///< Recall the pictures that have a `stored` key from the printer's flash memory.
  /// As `box_missing_glyphs`, but only for characters that come from the data. Unless set, it is true for a PrintJob,
  /// since a customer is waiting, and false elsewhere.
  std::optional<bool> box_missing_data_glyphs;
  LabelOptions label;
  std::optional<std::string> document;  ///< Only the documents whose root has this `name`.
  std::string locale;  ///< Such as "fr-CH": it stands in for the root's `locale`, but leaves the currency as it was.
};

struct Statistics {
  long records = 0;
  long faulty_records = 0;
  long documents = 0;
  std::uint64_t bytes = 0;
  std::uint64_t picture_bytes = 0;  ///< What the same paper would take as one picture.
  double paper_mm = 0;
  long moved_dots = 0;  ///< Moved by one place, where they would have spelled a real-time command.
  std::vector<std::pair<std::string, std::uint64_t>> bytes_by_kind;
};

/// A printer-ready job, verified on the virtual printer.
struct Program {
  std::string bytes;
  Statistics statistics;
};

/// The paper, a pixel a dot.
struct Preview {
  struct Action {
    std::string what;  ///< Such as "cut partial" or "drawer pin 2, 100 ms".
    int y = 0;
  };
  struct Box {
    int x = 0, y = 0, width = 0, height = 0;
  };

  int width = 0;
  int height = 0;
  double x_dots_per_mm = 8;
  double y_dots_per_mm = 8;
  std::string dots;       ///< Rows of (width + 7) / 8 bytes; 1 is ink, and the leftmost dot is the highest bit.
  std::string text;       ///< The laid-out lines, in reading order.
  std::vector<int> cuts;  ///< The rows above which the paper is cut.
  std::string red;        ///< Those of `dots` that are red, in the same form. Empty if none is.
  std::string outline;    ///< Those lines with the pictures, symbols, labels and actions among them, each named.
  std::vector<Action> actions;
  std::vector<Box> labels;

  /// In its colours. Where dots are not square, each takes several pixels, so that the paper keeps its proportions.
  std::string png() const;
  /// The same, with a blue dashed line at each cut and a blue frame round each label.
  std::string png_with_marks() const;
  /// Always a pixel a dot, with red as black.
  std::string pbm() const;
};

/// Some whole records of a job. In ESC/POS, its bytes set the printer up, and put it back, by themselves. In a language
/// that sets up once for a job, the first part does that and a last one, with no `ends`, undoes it; there a part stands
/// alone only with CompileOptions::separate_records. On stock with labels side by side, the last labels of a record may
/// come with the next part, which fills their row.
struct Part {
  struct End {
    long record = 0;
    std::size_t offset = 0;
  };

  long first_record = 0;
  long last_record = 0;
  std::string bytes;
  std::uint64_t data_read = 0;    ///< About how many bytes of the data lie before its end, for a progress bar.
  std::vector<End> ends;          ///< Where the bytes of each record that printed something end.
  std::vector<std::string> keys;  ///< See CompileOptions::key_fields.
  Preview preview;                ///< Filled instead of `bytes` by Template::stream_previews.
};

/// Is given the parts in order, one call at a time, but on any of the job's threads. What it throws ends the job, and
/// is thrown again to the caller.
using PartSink = std::function<void(const Part&)>;

/// What a stream did. Parts may have been delivered before an error.
struct Outcome {
  bool succeeded = false;
  long last_record = 0;  ///< The last one delivered; 0 if none was.
  Statistics statistics;
  std::vector<Diagnostic> diagnostics;
};

/// What one template and its data gave rise to on one model.
struct ModelDiagnostics {
  std::string model;  ///< Its id.
  std::vector<Diagnostic> diagnostics;
};

}  // namespace platen
