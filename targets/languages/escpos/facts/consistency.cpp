// What must hold between the facts of a profile for a program to be planned and printed with it.

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "targets/languages/escpos/facts/commands.h"
#include "targets/languages/escpos/facts/fields.h"
#include "targets/profile/hex.h"

namespace platen::targets::escpos {
namespace {

using Keys = FactChecker::Keys;

class Checker {
 public:
  Checker(const Model& model, const FactChecker& checker) : model_(model), checker_(checker) {}

  void check() const {
    check_command_names();
    check_real_time();
    if (model_.dialect == Dialect::CustomPlus) {
      check_dot_rows();
    } else if (model_.dialect == Dialect::Impact) {
      check_impact();
    } else {
      check_pictures();
      check_units();
    }
    check_colors();
    check_raster();
    check_tiles();
    check_stored_images();
    check_text();
    check_symbols();
    check_cutter();
    check_label_and_buzzer();
    check_identity();
    check_status();
  }

 private:
  [[noreturn]] void fail(Keys keys, std::string_view message, std::string_view hint = {}) const {
    checker_.fail(keys, message, hint);
    std::abort();  // GCC does not trust a virtual function's promise not to return.
  }

  void require(bool holds, Keys keys, std::string_view message, std::string_view hint = {}) const {
    if (!holds) fail(keys, message, hint);
  }

  /// If the fact `key` is `in_use`, the model must have all of `commands`.
  void needs(bool in_use, std::string_view key, Keys commands) const {
    for (const std::string_view command : commands) {
      if (!in_use || model_.has(command)) continue;
      fail({key, "commands"}, fmt::format("'{}' needs the command {}, which is not among 'commands'", key, command),
           fmt::format("if the printer has it, write commands.add = ['{}']", command));
    }
  }

  void check_command_names() const {
    for (const std::string& name : model_.commands) {
      if (command_named(name, model_.dialect) != nullptr) continue;
      fail({"commands", "dialect"}, fmt::format("this dialect has no command {}", name));
    }
  }

  void check_real_time() const {
    for (const std::string& bytes : model_.real_time) {
      // A sequence that could end in a letter or in the start of a command would be impossible to keep out.
      const bool known =
          bytes.starts_with("\x10\x04") || bytes.starts_with("\x10\x05") || bytes.starts_with("\x10\x14");
      const int last = known ? static_cast<unsigned char>(bytes.back()) : 0;
      if (known && bytes.size() <= 3 && (last <= 0x08 || (last >= 0x11 && last <= 0x1A))) continue;
      fail({"real_time"}, fmt::format("'{}' is not a real-time sequence", to_hex(bytes)),
           "each is 10 04, 10 05 or 10 14, and may have a third byte from 00 to 08 or from 11 to 1A");
    }
  }

  void check_dot_rows() const {
    needs(true, "dialect", {"GS W", "ESC A"});
    require(model_.width_dots % 8 == 0 && model_.width_dots <= 8 * 255, {"width_dots", "dialect"},
            "a dot row must be a whole number of bytes, and at most 255");
  }

  void check_impact() const {
    needs(true, "dialect", {"ESC @", "ESC *", "ESC J", "ESC U"});
    require(model_.width_dots <= model_.strips.most_columns && model_.width_dots <= 1023,
            {"width_dots", "strips.most_columns", "dialect"},
            "one strip must reach across the head, and holds at most 1023 columns",
            "count whole dots: 200 on 76 mm paper");
    require(!model_.label_sensor && model_.buzzer == Buzzer::None && model_.flash.bytes == 0,
            {"label.sensor", "buzzer", "flash.bytes", "dialect"},
            "this dialect has no label feed, buzzer or stored pictures");
    if (model_.text.fonts.empty()) return;
    needs(true, "text.fonts", {"ESC !", "LF"});
    require(model_.text.fonts[0] == layout::CellSize{6, 9} && model_.text.largest_scale <= 2,
            {"text.fonts", "text.largest_scale", "dialect"},
            "font A of an impact head is 6x9 whole dots, and can at most be doubled");
  }

  void check_colors() const {
    if (model_.colors == 1) return;
    if (model_.dialect == Dialect::Impact) return needs(true, "colors", {"ESC r"});
    needs(true, "colors", {"GS ( L", "GS v 0"});
    require(model_.width_dots <= 1024, {"colors", "width_dots"}, "a picture in two colours is at most 1024 dots wide");
  }

  void check_pictures() const {
    const bool exact = model_.motion.exact_feeds;
    needs(true, "dialect", {"ESC @"});
    require(model_.has("GS v 0") || (model_.has("ESC *") && exact), {"commands", "motion.exact_feeds"},
            "this profile leaves no way to print a picture", "it needs GS v 0, or ESC * with motion.exact_feeds");
    needs(exact, "motion.exact_feeds", {"LF", "ESC 3", "ESC J"});
    needs(model_.motion.tight_lines, "motion.tight_lines", {"LF", "ESC 3"});
    require(model_.motion.longest_feed <= 255, {"motion.longest_feed", "dialect"},
            "ESC J cannot feed more than 255 dots");
  }

  void check_units() const {
    const Motion& motion = model_.motion;
    needs(motion.set_units, "motion.set_units", {"GS P"});
    if (motion.set_units) {
      const bool offered = motion.unit_choices.empty() || std::ranges::count(motion.unit_choices, motion.dpi) > 0;
      require(offered && motion.dpi <= 255, {"motion.dpi", "motion.unit_choices", "motion.set_units"},
              "GS P cannot set the motion units to one dot", "'motion.dpi' must be one of the units that it takes");
      return;
    }
    // Plain tiles do without ESC $ if its unit is in doubt, as on an heir that states another resolution.
    const bool moves = model_.has("GS L") || model_.has("GS W") || model_.has("ESC \\") ||
                       (model_.has("ESC $") && !motion.tight_lines);
    const bool feeds = (model_.has("ESC 3") && (motion.exact_feeds || !motion.tight_lines)) || model_.has("ESC J");
    require((!moves || motion.default_x_units == motion.dpi) && (!feeds || motion.default_y_units == motion.dpi),
            {"motion.dpi", "motion.default_x_units", "motion.default_y_units", "motion.set_units"},
            "the motion units are not known to be one dot",
            "make the default units equal to 'motion.dpi', or turn on 'motion.set_units'");
  }

  void check_raster() const {
    if (!model_.has("GS v 0")) return;
    const RasterLimits& raster = model_.raster;
    require(raster.most_rows > 0, {"raster.most_rows", "commands"}, "GS v 0 needs 'raster.most_rows'", "255 is safe");
    require(raster.most_bytes == 0 || raster.most_bytes * 8 >= model_.width_dots, {"raster.most_bytes", "width_dots"},
            "'raster.most_bytes' is less than one row");
    require(model_.width_dots <= 8 * 256, {"width_dots", "commands"}, "a row of GS v 0 holds at most 2048 dots",
            "a wider head needs ESC * instead");
    require(raster.avoid_rows_multiple != 1, {"raster.avoid_rows_multiple"}, "every height is a multiple of 1");
    needs(raster.follows_margin, "raster.follows_margin", {"GS L"});
  }

  void check_tiles() const {
    if (model_.tiles.slots == 0) return;
    needs(true, "tiles.slots", {"ESC &", "ESC %"});
    require(model_.motion.exact_feeds || model_.motion.tight_lines,
            {"tiles.slots", "motion.exact_feeds", "motion.tight_lines"},
            "tiles need 'motion.exact_feeds' or 'motion.tight_lines'");
    const auto fits = [](layout::CellSize cell) { return cell.width <= 16 && cell.height <= 24; };
    require(!model_.text.fonts.empty() && std::ranges::all_of(model_.text.fonts, fits), {"tiles.slots", "text.fonts"},
            "tiles need 'text.fonts', with cells of at most 16 x 24 dots");
    if (model_.tiles.advance == 0) return;
    require(model_.tiles.advance > model_.text.fonts[0].width, {"tiles.advance", "text.fonts"},
            "'tiles.advance' must be more than the width of font A", "0 means that it is that width");
    require(model_.has("ESC \\") || model_.has("ESC $"), {"tiles.advance", "commands"},
            "tiles that are wider than a space can be placed only with ESC \\ or ESC $");
  }

  void check_stored_images() const {
    needs(model_.stored_images.download_blocks > 0, "stored_images.download_blocks", {"GS *", "GS /"});
    needs(model_.stored_images.graphics_bytes > 0, "stored_images.graphics_bytes", {"GS ( L"});
    needs(model_.flash.bytes > 0, "flash.bytes", {"GS ( L", "GS 8 L"});
  }

  void check_text() const {
    const TextFacts& text = model_.text;
    needs(text.chinese_mode, "text.chinese_mode", {"FS ."});
    needs(!text.code_pages.empty(), "text.code_pages", {"ESC t"});
    needs(text.double_byte != DoubleByte::None, "text.double_byte", {"FS &", "FS ."});
    needs(text.double_byte == DoubleByte::ShiftJis, "text.double_byte", {"FS C"});
    require(text.double_byte == DoubleByte::None || text.chinese_mode, {"text.double_byte", "text.chinese_mode"},
            "a unit with a double-byte font may start with it on, so it needs 'text.chinese_mode'");
    require(text.fonts.size() <= 2, {"text.fonts"}, "only fonts A and B can be listed");
    for (std::size_t font = 0; font < std::min(text.baselines.size(), text.fonts.size()); ++font) {
      require(text.baselines[font] <= text.fonts[font].height, {"text.baselines", "text.fonts"},
              "a baseline lies below its cell");
    }
    for (const layout::CellSize cell : text.fonts) check_tallest_line(cell.height);
    check_code_pages(text.code_pages, checker_);
  }

  /// The command that prints a line also feeds past it, so no line may be taller than the longest feed.
  void check_tallest_line(int cell_height) const {
    const int tallest = cell_height * model_.text.largest_scale;
    const int longest = model_.motion.longest_feed;
    if (tallest <= longest) return;
    fail({"motion.longest_feed", "text.largest_scale", "text.fonts"},
         fmt::format("the largest characters are {} dots high, but one command feeds only {}", tallest, longest),
         longest < cell_height ? "raise 'motion.longest_feed', or leave this font out of 'text.fonts'"
                               : fmt::format("write text.largest_scale = {}", longest / cell_height));
  }

  void check_symbols() const {
    const SymbolFacts& symbols = model_.symbols;
    const bool has_2d = symbols.types.lower_bound(layout::Symbology::Pdf417) != symbols.types.end();
    const bool has_bars = !symbols.types.empty() && *symbols.types.begin() < layout::Symbology::Pdf417;
    needs(has_2d, "symbols.types", {"GS ( k"});
    needs(has_bars, "symbols.types", {"GS k", "GS h", "GS w"});
    require(!has_bars || symbols.widest_module >= 2, {"symbols.types", "symbols.widest_module"},
            "barcodes need 'symbols.widest_module' of 2 or more");
  }

  void check_cutter() const {
    const Cutter& cutter = model_.cutter;
    if (!model_.cutter_fitted) return;
    require(!cutter.partial.empty() || !cutter.full.empty(), {"cutter.fitted", "cutter.partial", "cutter.full"},
            "a cutter needs the bytes of 'cutter.partial' or 'cutter.full'");
    if (!cutter.partial.empty()) check_cut("cutter.partial", cutter.partial);
    if (!cutter.full.empty()) check_cut("cutter.full", cutter.full);
  }

  void check_cut(std::string_view key, std::string_view bytes) const {
    const CommandSpec* command = command_at(bytes, model_.dialect);
    const bool has_mode = command != nullptr && command->op == Op::Cut && bytes.size() > 2;
    const int mode = has_mode ? static_cast<unsigned char>(bytes[2]) : 0;
    const bool feeds = mode >= 65;
    const bool whole = has_mode ? bytes.size() == (feeds ? 4U : 3U)
                                : command != nullptr && command->op == Op::CutNow && bytes.size() == 2;
    require(whole, {key}, "these bytes are not one cut command", "cuts are 1D 56 m, 1D 56 m n, 1B 69 and 1B 6D");
    needs(true, key, {command->name});
    require(!has_mode || std::ranges::count(model_.cutter.modes, mode) > 0, {key, "cutter.modes"},
            "the mode of this cut is not among 'cutter.modes'");
    require(feeds == model_.cutter.feeds_itself, {key, "cutter.feeds_itself"},
            "'cutter.feeds_itself' disagrees with the bytes of the cut", "only 1D 56 m n feeds to the blade");
  }

  void check_label_and_buzzer() const {
    needs(model_.buzzer != Buzzer::None, "buzzer", {"ESC ( A"});
    if (!model_.label_sensor) return;
    const std::string& feed = model_.label.feed;
    const CommandSpec* command = feed.empty() ? nullptr : command_at(feed, model_.dialect);
    if (command == nullptr || (command->op != Op::FormFeed && command->op != Op::LabelFeed)) {
      fail({"label.sensor", "label.feed"}, "a label sensor needs a label feed in 'label.feed'",
           "such as FF, which is \"0C\"");
    }
    needs(true, "label.feed", {command->name});
  }

  /// If the fact `key` is `in_use`, the model must answer `GS I query`.
  void needs_answer(bool in_use, std::string_view key, int query) const {
    if (!in_use || std::ranges::count(model_.identity.queries, query) > 0) return;
    fail({key, "identity.queries"},
         fmt::format("'{}' needs GS I {}, which is not among 'identity.queries'", key, query),
         fmt::format("if the printer answers it, write identity.queries.add = [{}]", query));
  }

  void check_identity() const {
    const Identity& identity = model_.identity;
    needs(!identity.queries.empty(), "identity.queries", {"GS I"});
    needs_answer(identity.model_id >= 0, "identity.model_id", 1);
    needs_answer(identity.multi_byte_mask != 0, "identity.multi_byte_mask", 2);
    needs_answer(identity.cutter_mask != 0, "identity.cutter_mask", 2);
    needs_answer(identity.label_mask != 0, "identity.label_mask", 2);
    needs_answer(!identity.makers.empty(), "identity.makers", 66);
    needs_answer(!identity.names.empty(), "identity.names", 67);
  }

  void check_status() const {
    const StatusFacts& status = model_.status;
    for (const StatusRule& rule : status.rules) check_status_query(rule.query);
    needs(status.completion == Completion::ProcessId, "status.completion", {"GS ( H"});
    needs_answer(status.completion == Completion::Queued, "status.completion", 1);
    needs(status.automatic, "status.automatic", {"GS a"});
  }

  void check_status_query(std::string_view bytes) const {
    const CommandSpec* command = command_at(bytes, model_.dialect);
    const std::string_view name = command == nullptr ? "" : command->name;
    if (name == "ESC v" ? bytes.size() != 2 : (name != "DLE EOT" && name != "GS r") || bytes.size() != 3) {
      fail({"status.rules", "dialect"}, fmt::format("'{}' is not one status query", to_hex(bytes)),
           "queries are 10 04 n, 1D 72 n and 1B 76");
    }
    needs(true, "status.rules", {name});
  }

  const Model& model_;
  const FactChecker& checker_;
};

}  // namespace

void check_consistency(const Model& model, const FactChecker& checker) { Checker(model, checker).check(); }

}  // namespace platen::targets::escpos
