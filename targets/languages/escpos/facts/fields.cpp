#include "targets/languages/escpos/facts/fields.h"

#include <fmt/format.h>

#include "core/suggest.h"
#include "targets/languages/escpos/facts/commands.h"
#include "targets/profile/hex.h"

namespace platen::targets::escpos {
namespace {

/// Each in the order of its enumeration.
constexpr std::string_view kDialects[] = {"escpos", "custom-plus", "impact"};
constexpr std::string_view kBuzzers[] = {"none", "count-and-times", "pattern-and-count"};
constexpr std::string_view kDoubleBytes[] = {"none", "shift-jis", "gb2312", "big5", "euc-kr"};
constexpr std::string_view kCompletions[] = {"none", "process-id", "queued"};
constexpr std::string_view kConditions[] = {"offline",      "cover-open", "paper-out", "paper-low",
                                            "cutter-error", "overheated", "fault",     "presenter-empty"};
static_assert(std::size(kConditions) == static_cast<int>(Condition::PresenterEmpty) + 1);

std::string without_spaces(std::string_view name) {
  std::string text(name);
  std::erase(text, ' ');
  return text;
}

/// "10 04 04 & 60:paper-out".
struct StatusRuleSpelling {
  using Conditions = Choice<Condition, kConditions>;

  static std::string spell(const StatusRule& rule) {
    return fmt::format("{} & {:02X}:{}", to_hex(rule.query), rule.mask, Conditions::spell(rule.condition));
  }

  static StatusRule parse(const std::string& text) {
    const std::string packed = without_spaces(text);
    const std::size_t ampersand = packed.find('&');
    const std::size_t colon = packed.find(':', ampersand);
    const bool shaped = colon != std::string::npos && colon == ampersand + 3;
    const auto query = from_hex(packed.substr(0, ampersand));
    const auto mask = shaped ? from_hex(packed.substr(ampersand + 1, 2)) : std::nullopt;
    if (!query || query->empty() || !mask || mask->size() != 1 || mask->front() == 0) {
      throw BadFactText{
          text,
          fmt::format("'{}' is not a status rule", text),
          {"write the query and the mask in hex, then the condition, such as \"10 04 04 & 60:paper-out\""}};
    }
    try {
      return {*query, static_cast<unsigned char>(mask->front()), Conditions::parse(packed.substr(colon + 1))};
    } catch (BadFactText& bad) {
      bad.text = text;  // The whole item is what can be found in the file.
      throw;
    }
  }
};

/// A command of either dialect, by its name in the manuals.
struct CommandName {
  static std::string spell(const std::string& name) { return name; }

  static std::string parse(const std::string& name) {
    if (command_named(name, Dialect::EscPos) != nullptr || command_named(name, Dialect::CustomPlus) != nullptr)
      return name;
    std::vector<std::string_view> known;
    for (const CommandSpec& command : commands_of(Dialect::EscPos)) {
      // Names are so short that a slip in the spacing is as near to other commands as to the right one.
      if (without_spaces(command.name) == without_spaces(name)) {
        known = {command.name};
        break;
      }
      known.push_back(command.name);
    }
    throw BadFactText{name, fmt::format("unknown command '{}'", name), did_you_mean(name, known)};
  }
};

}  // namespace

std::string_view spelling_of(DoubleByte font) { return kDoubleBytes[static_cast<int>(font)]; }

std::vector<FactField> fields_of(Model& model) {
  return {
      spelled_fact<Choice<Dialect, kDialects>>("dialect", model.dialect, "The command language"),
      plain_fact("colors", model.colors, "2 if its ribbon or its paper gives red as well as black", 1, 2),
      plain_fact("twin", model.twin, "The same model with a faster way of printing, which not every unit has"),
      spelled_list<CommandName>("commands", model.commands, "Commands that are safe to send"),
      spelled_list<CommandName>("also_accepts", model.also_accepts,
                                "Commands that it takes from other programs, but is never sent"),
      spelled_list<HexBytes>("real_time", model.real_time, "Byte sequences that it obeys even inside other commands"),
      plain_fact("motion.dpi", model.motion.dpi, "The units an inch that make a motion unit one dot", 25, 1200),
      plain_fact("motion.default_x_units", model.motion.default_x_units,
                 "Motion units an inch across, after a reset; 0: unknown", 0, 2400),
      plain_fact("motion.default_y_units", model.motion.default_y_units,
                 "Motion units an inch down, after a reset; 0: unknown", 0, 2400),
      plain_fact("motion.set_units", model.motion.set_units, "Whether GS P follows each reset"),
      plain_fact("motion.unit_choices", model.motion.unit_choices, "The units that GS P takes; none: any", 0, 255),
      plain_fact("motion.default_line_spacing", model.motion.default_line_spacing,
                 "Dots from line to line after a reset; 0: unknown", 0, 255),
      plain_fact("motion.longest_feed", model.motion.longest_feed, "The most dots that one command feeds", 24, 65535),
      plain_fact("motion.exact_feeds", model.motion.exact_feeds, "Whether feeds between pictures are exact to the dot"),
      plain_fact("motion.tight_lines", model.motion.tight_lines,
                 "Whether a line spacing below a line's height gives way to that height"),
      plain_fact("motion.moves_left", model.motion.moves_left, "Whether the print position may move leftward"),
      plain_fact("raster.most_rows", model.raster.most_rows, "The most rows in one GS v 0", 0, 65535),
      plain_fact("raster.most_bytes", model.raster.most_bytes, "The most data in one GS v 0; 0: no limit", 0,
                 16'777'216),
      plain_fact("raster.avoid_rows_multiple", model.raster.avoid_rows_multiple,
                 "Rasters whose height is a multiple of this are garbled; 0: none", 0, 65535),
      plain_fact("raster.follows_margin", model.raster.follows_margin, "Whether GS L places a raster at any dot"),
      plain_fact("raster.half_density", model.raster.half_density,
                 "Whether GS v 0 can double the width and the height"),
      plain_fact("strips.most_columns", model.strips.most_columns, "The most columns in one ESC *", 8, 65535),
      plain_fact("strips.half_density", model.strips.half_density, "Whether ESC * can double the width"),
      plain_fact("strips.eight_dot", model.strips.eight_dot,
                 "Whether the 8-dot modes of ESC * print each bit three rows tall"),
      plain_fact("strips.alone", model.strips.alone, "Whether ESC * must share no line with characters"),
      plain_fact("tiles.slots", model.tiles.slots,
                 "The codes from 32 up that can be user-defined characters of font A; 0: not used", 0, 95),
      plain_fact("tiles.whole_cells", model.tiles.whole_cells,
                 "Whether they must fill their cells, and be neither enlarged nor inverted"),
      plain_fact("tiles.advance", model.tiles.advance,
                 "Their advance in dots, if it is more than the width of font A; 0: it is not", 0, 15),
      plain_fact("tiles.cells_may_overlap", model.tiles.cells_may_overlap,
                 "Whether cells that overlap on a line are known to add their dots"),
      plain_fact("stored_images.download_blocks", model.stored_images.download_blocks,
                 "The most 8 x 8 blocks in GS *; 0: not used", 0, 12240),
      plain_fact("stored_images.graphics_bytes", model.stored_images.graphics_bytes,
                 "Bytes of RAM for GS ( L pictures; 0: not used", 0, 16'777'216),
      plain_fact("flash.bytes", model.flash.bytes, "Bytes of flash for the keyed pictures of GS ( L; 0: not used", 0,
                 16'777'216),
      plain_fact("flash.lists_keys", model.flash.lists_keys, "Whether it answers GS ( L function 64 with those keys"),
      spelled_list<CellSpelling>("text.fonts", model.text.fonts, "The cells of the resident fonts, A first"),
      plain_fact("text.baselines", model.text.baselines,
                 "Rows above each font's baseline; none: a line may not mix heights", 1, 64),
      plain_fact("text.largest_scale", model.text.largest_scale, "The largest enlargement of a character", 1, 8),
      spelled_list<CodePageSpelling>("text.code_pages", model.text.code_pages,
                                     "The code pages that it surely has, by ESC t number and ICU name"),
      plain_fact("text.chinese_mode", model.text.chinese_mode, "Whether it may start with double-byte characters on"),
      plain_fact("text.font_b_is_fixed", model.text.font_b_is_fixed,
                 "Whether font B is known to have its listed size, so that text may be set in it"),
      spelled_fact<Choice<DoubleByte, kDoubleBytes>>("text.double_byte", model.text.double_byte,
                                                     "The East Asian font that this unit has, by its encoding"),
      spelled_list<SymbologySpelling>("symbols.types", model.symbols.types,
                                      "The symbols that it draws itself at a known width"),
      plain_fact("symbols.widest_module", model.symbols.widest_module, "The widest module that GS w takes", 0, 16),
      spelled_fact<HexBytes>("cutter.partial", model.cutter.partial, "The bytes of a partial cut; empty: it has none"),
      spelled_fact<HexBytes>("cutter.full", model.cutter.full, "The bytes of a full cut; empty: it has none"),
      plain_fact("cutter.feeds_itself", model.cutter.feeds_itself,
                 "Whether those bytes first feed the last row past the blade"),
      plain_fact("cutter.modes", model.cutter.modes, "The modes that GS V takes", 0, 255),
      plain_fact("cutter.distance_mm", model.cutter.distance_mm,
                 "Millimetres from the head to the blade or the tear bar", 0, 200),
      spelled_fact<HexBytes>("label.feed", model.label.feed, "The bytes that feed to the top of the next label"),
      spelled_fact<Choice<Buzzer, kBuzzers>>("buzzer", model.buzzer, "The layout of its ESC ( A"),
      plain_fact("identity.queries", model.identity.queries, "The values of n that GS I answers", 1, 255),
      plain_fact("identity.model_id", model.identity.model_id, "The answer to GS I 1; -1: not known", -1, 255),
      plain_fact("identity.version_bytes", model.identity.version_bytes, "The length of the answer to GS I 3", 1, 16),
      plain_fact("identity.makers", model.identity.makers, "The answers to GS I 66 that it may give"),
      plain_fact("identity.names", model.identity.names, "The answers to GS I 67 that it may give"),
      plain_fact("identity.stand_in", model.identity.stand_in,
                 "If other models give its answers: one whose programs are right on them all"),
      plain_fact("identity.multi_byte_mask", model.identity.multi_byte_mask,
                 "The bit of GS I 2 for multi-byte characters; 0: none", 0, 255),
      plain_fact("identity.cutter_mask", model.identity.cutter_mask, "The bit of GS I 2 for a cutter; 0: none", 0, 255),
      plain_fact("identity.label_mask", model.identity.label_mask,
                 "The bit of GS I 2 for label or marked paper; 0: none", 0, 255),
      spelled_list<StatusRuleSpelling>("status.rules", model.status.rules,
                                       "Its status queries, and what the bits of each answer mean"),
      spelled_fact<Choice<Completion, kCompletions>>("status.completion", model.status.completion,
                                                     "How to learn that a job has ended"),
      plain_fact("status.automatic", model.status.automatic, "Whether it has Automatic Status Back"),
      plain_fact("charges.band", model.charges.band, "Bytes that the planner charges for each band", 0, 10'000),
      plain_fact("charges.seam", model.charges.seam, "Bytes that the planner charges for each seam through ink", 0,
                 10'000),
  };
}

}  // namespace platen::targets::escpos
