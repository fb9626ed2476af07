#include "targets/languages/escpos/facts/commands.h"

#include <algorithm>
#include <array>

namespace platen::targets::escpos {
namespace {

constexpr char byte_named(std::string_view word) {
  constexpr std::string_view kAscii[] = {"NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",
                                         "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK",
                                         "SYN", "ETB", "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP"};
  constexpr std::string_view kHex = "0123456789ABCDEF";
  if (word.size() == 1) return word[0];
  if (word.back() == 'h') return static_cast<char>(kHex.find(word[0]) * 16 + kHex.find(word[1]));
  return static_cast<char>(std::ranges::find(kAscii, word) - std::begin(kAscii));
}

/// A place for each code of one byte, and for the first two bytes of each longer one.
constexpr int slot_of(std::string_view code) {
  const auto first = static_cast<unsigned char>(code[0]);
  if (!is_prefix(first) || code.size() < 2) return first;
  return 256 * (first == 0x10 ? 1 : first - 0x19) + static_cast<unsigned char>(code[1]);
}

template <std::size_t count>
struct Table {
  static_assert(count <= kMostCommands);
  std::array<CommandSpec, count> commands;
  std::array<std::uint8_t, 5 * 256> first{};  ///< By slot: the first command there, counted from 1.
};

/// Commands that share their first two bytes stand together in `rows`, the longer codes first.
template <std::size_t count>
constexpr Table<count> indexed(const CommandSpec (&rows)[count]) {
  Table<count> table;
  for (std::size_t index = count; index-- > 0;) {
    CommandSpec& command = table.commands[index] = rows[index];
    for (std::size_t start = 0; start < command.name.size();) {
      const std::size_t end = std::min(command.name.find(' ', start), command.name.size());
      command.code[command.code_size++] = byte_named(command.name.substr(start, end - start));
      start = end + 1;
    }
    table.first[slot_of({&command.code[0], command.code_size})] = index + 1;
  }
  return table;
}

// Epson's ESC/POS Command Reference, with the additions of the Citizen, Custom and HPRT manuals and of clones.
constexpr auto kEscPos = indexed({
    {"NUL", Op::NoEffect, 0, "padding"},
    {"BS", Op::NotDrawn, 0, "move back one character"},
    {"HT", Op::Tab, 0, "move to the next tab stop"},
    {"LF", Op::LineFeed, 0, "print the line and feed one line"},
    {"FF", Op::FormFeed, 0, "print the page in page mode, or else the line, and feed to the next label"},
    {"CR", Op::NoEffect, 0, "carriage return, ignored except by an impact head"},
    {"CAN", Op::ClearArea, 0, "clear the area, in page mode"},
    {"DLE EOT", Op::NoEffect, 1, "send status {b} at once"},
    {"DLE ENQ", Op::NoEffect, 1, "recover from an error at once, by method {b}"},
    {"DLE DC4", Op::RealTimePulse, 1, "carry out real-time function {b}", Tail::Pulse},
    {"ESC ACK", Op::NoEffect, 1, "ask a Star printer for its status; others pass over it"},
    {"ESC FF", Op::PrintPage, 0, "print the page, in page mode"},
    {"ESC SP", Op::CharacterGap, 1, "leave {b} units after each character"},
    {"ESC !", Op::PrintMode, 1, "set the print mode:"},
    {"ESC $", Op::MoveTo, 2, "move to {w} units from the margin"},
    {"ESC %", Op::UseTiles, 1, "turn user-defined characters {on}"},
    {"ESC &", Op::DefineTiles, 3, "define the characters{} from code {b} to {b}", Tail::Tiles},
    {"ESC ( A", Op::Buzzer, 2, "sound the buzzer", Tail::Counted16},
    {"ESC (", Op::NoEffect, 3, "function group {c}, with {w} bytes", Tail::Counted16},
    {"ESC *", Op::Strip, 3, "put a strip on the line: mode {b}, {w} columns", Tail::Strip},
    {"ESC -", Op::Underline, 1, "set the underline to {none|one dot|two dots}"},
    {"ESC 0", Op::NotDrawn, 0, "set the line spacing to 1/8 inch"},
    {"ESC 2", Op::DefaultSpacing, 0, "restore the default line spacing"},
    {"ESC 3", Op::Spacing, 1, "set the line spacing to {b} units"},
    {"ESC 4", Op::UnmodelledStyle, 1, "turn italics {on}"},
    {"ESC <", Op::NoEffect, 0, "send the head home"},
    {"ESC =", Op::NoEffect, 1, "select device {b}"},
    {"ESC ?", Op::DeleteTile, 1, "delete user-defined character {b}"},
    {"ESC @", Op::Reset, 0, "reset all modes"},
    {"ESC B", Op::SimpleBuzzer, 2, "beep {b} times, with length {b}"},
    {"ESC D", Op::TabStops, 0, "set the tab stops to columns:", Tail::TabStops},
    {"ESC E", Op::Bold, 1, "turn bold {on}"},
    {"ESC G", Op::Bold, 1, "turn double strike {on}"},
    {"ESC J", Op::FeedUnits, 1, "print the line and feed {b} units"},
    {"ESC K", Op::NotDrawn, 1, "print the line and feed back {b} units"},
    {"ESC L", Op::PageMode, 0, "enter page mode"},
    {"ESC M", Op::Font, 1, "select font {A|B|C|D|E}"},
    {"ESC R", Op::NationalSet, 1, "select national character set {b}"},
    {"ESC S", Op::StandardMode, 0, "leave page mode"},
    {"ESC T", Op::PageDirection, 1, "print {rightward|upward|leftward|downward}, in page mode"},
    {"ESC U", Op::NoEffect, 1, "turn one-way printing {on}"},
    {"ESC V", Op::UnmodelledStyle, 1, "turn sideways characters {on}"},
    {"ESC W", Op::PageArea, 8, "set the page-mode area at {w}, {w} to {w} x {w} units"},
    {"ESC \\", Op::MoveBy, 2, "move by {s} units"},
    {"ESC a", Op::Justify, 1, "align to the {left|centre|right}"},
    {"ESC c", Op::NoEffect, 2, "set sensor or panel option {c} to {b}"},
    {"ESC d", Op::FeedLines, 1, "print the line and feed {b} lines"},
    {"ESC e", Op::NotDrawn, 1, "print the line and feed back {b} lines"},
    {"ESC i", Op::CutNow, 0, "cut without feeding"},
    {"ESC m", Op::CutNow, 0, "cut partly without feeding"},
    {"ESC n", Op::NoEffect, 1, "allow {b} cm of paper after the near-end sensor"},
    {"ESC p", Op::Drawer, 3, "pulse drawer pin {2|5}: {b} x 2 ms on, {b} x 2 ms off"},
    {"ESC r", Op::NoEffect, 1, "print in {black|red}"},
    {"ESC t", Op::CodePage, 1, "select code page {b}"},
    {"ESC u", Op::NoEffect, 1, "send the drawer's status"},
    {"ESC v", Op::NoEffect, 0, "send the paper's status"},
    {"ESC {", Op::UnmodelledStyle, 1, "turn upside-down printing {on}"},
    {"ESC FAh", Op::NotDrawn, 5, "print flash bank {b} from row {W}, {W} rows"},
    {"ESC FFh", Op::NoEffect, 3, "write flash bank {b}: {w} words", Tail::Words16},
    {"FS !", Op::NoEffect, 1, "set the double-byte print mode to {b}"},
    {"FS &", Op::ChineseOn, 0, "turn double-byte characters on"},
    {"FS ( L", Op::LabelFeed, 2, "label function{}{} {b}", Tail::Counted16},
    {"FS (", Op::NoEffect, 3, "function group {c}, with {w} bytes", Tail::Counted16},
    {"FS -", Op::NoEffect, 1, "set the double-byte underline to {none|one dot|two dots}"},
    {"FS .", Op::ChineseOff, 0, "turn double-byte characters off"},
    {"FS 2", Op::NoEffect, 74, "define double-byte character {W}"},
    {"FS ?", Op::NoEffect, 2, "delete double-byte character {W}"},
    {"FS C", Op::NoEffect, 1, "select double-byte encoding {b}"},
    {"FS S", Op::NoEffect, 2, "leave {b} units before and {b} after each double-byte character"},
    {"FS W", Op::NoEffect, 1, "turn large double-byte characters {on}"},
    {"FS g 1", Op::NoEffect, 7, "write to flash", Tail::Counted16},
    {"FS g 3", Op::NoEffect, 7, "write characters to flash", Tail::Counted16},
    {"FS g", Op::NoEffect, 8, "read from flash"},
    {"FS p", Op::PrintFlashImage, 2, "print picture {b} from flash"},
    {"FS q", Op::DefineFlashImages, 1, "write {b} pictures to flash", Tail::FlashImages},
    {"GS FF", Op::LabelFeed, 0, "feed to the next label"},
    {"GS !", Op::Size, 1, "scale characters by"},
    {"GS $", Op::PageMoveTo, 2, "move down to {w} units, in page mode"},
    {"GS ( A", Op::NotDrawn, 2, "print a test page", Tail::Counted16},
    {"GS ( D", Op::NoEffect, 2, "turn real-time commands on or off", Tail::Counted16},
    {"GS ( E", Op::NoEffect, 2, "stored settings, function{}{} {b}", Tail::Counted16},
    {"GS ( H", Op::NoEffect, 2, "ask for a reply once printing is done", Tail::Counted16},
    {"GS ( K", Op::NoEffect, 2, "print control, function{}{} {b}", Tail::Counted16},
    {"GS ( L", Op::Graphics, 2, "graphics:", Tail::Counted16},
    {"GS ( k", Op::Symbol, 2, "", Tail::Counted16},
    {"GS (", Op::NoEffect, 3, "function group {c}, with {w} bytes", Tail::Counted16},
    {"GS *", Op::DefineImage, 2, "store a picture of {b} x {b} blocks of 8 x 8 dots", Tail::Blocks},
    {"GS /", Op::PrintImage, 1, "print the stored picture at {normal size|double width|double height|double size}"},
    {"GS 8 L", Op::Graphics, 4, "graphics:", Tail::Counted32},
    {"GS :", Op::NoEffect, 0, "start or end a macro"},
    {"GS <", Op::NoEffect, 0, "restart the mechanism and find the label"},
    {"GS A", Op::NoEffect, 2, "shift the top of the label {forward|back} by {b} units"},
    {"GS B", Op::Reverse, 1, "turn white on black {on}"},
    {"GS C 1", Op::NoEffect, 6, "count from {w} to {w} by {b}, {b} times each"},
    {"GS C", Op::NoEffect, 3, "set up the counter"},
    {"GS H", Op::BarCaption, 1, "put a barcode's caption {nowhere|above|below|above and below}"},
    {"GS I", Op::NoEffect, 1, "send identification {b}"},
    {"GS L", Op::Margin, 2, "set the left margin to {w} units"},
    {"GS P", Op::Units, 2, ""},
    {"GS S", Op::NotDrawn, 0, "feed to the mark, cut and eject"},
    {"GS T", Op::NotDrawn, 1, "{discard|print} the line and return to its start"},
    {"GS V", Op::Cut, 1, "", Tail::Cut},
    {"GS W", Op::AreaWidth, 2, "set the print area's width to {w} units"},
    {"GS \\", Op::PageMoveBy, 2, "move down by {s} units, in page mode"},
    {"GS ^", Op::NotDrawn, 3, "run the macro {b} times"},
    {"GS a", Op::NoEffect, 1, "set automatic status to {b}"},
    {"GS b", Op::UnmodelledStyle, 1, "turn smoothing {on}"},
    {"GS c", Op::NotDrawn, 0, "print the counter"},
    {"GS f", Op::NoEffect, 1, "set a barcode's caption in font {A|B|C}"},
    {"GS g", Op::NoEffect, 4, "reset or send a maintenance counter"},
    {"GS h", Op::BarHeight, 1, "make bars {b} dots tall"},
    {"GS j", Op::NoEffect, 1, "set automatic ink status to {b}"},
    {"GS k", Op::Barcode, 1, "print a barcode:", Tail::Barcode},
    {"GS l", Op::NoEffect, 4, "set labels to {w} mm with gaps of {w} mm"},
    {"GS r", Op::NoEffect, 1, "send status {b}"},
    {"GS v 0", Op::Raster, 5,
     "print a raster at {normal size|double width|double height|double size}: {w} bytes by {w} rows", Tail::Raster},
    {"GS w", Op::BarModule, 1, "make the narrowest bar {b} dots wide"},
    {"GS z 0", Op::NoEffect, 2, "set the waits for recovery"},
    {"GS ~", Op::UnmodelledStyle, 1, "turn the alignment of characters by their tops {on}"},
});

// The PLUS II OEM User Manual, chapter 3; codes below 1B 30 are from the Mini PLUS User Manual.
constexpr auto kCustomPlus = indexed({
    {"NUL", Op::Size, 0, "select small characters"},
    {"SOH", Op::Size, 0, "select wide characters"},
    {"STX", Op::Size, 0, "select tall characters"},
    {"ETX", Op::Size, 0, "select wide and tall characters"},
    {"EOT", Op::Size, 0, "return to small characters"},
    {"LF", Op::LineFeed, 0, "print the line and feed one line"},
    {"VT", Op::NotDrawn, 0, "feed as many lines as the byte before says"},
    {"CR", Op::NotDrawn, 0, "print the line"},
    {"SI", Op::NoEffect, 0, "set the CR/LF mode"},
    {"DLE EOT", Op::NoEffect, 1, "ask an ESC/POS printer for its status; this one passes over it"},
    {"DC1", Op::NotDrawn, 0, "start a coarse graphic line"},
    {"ESC ACK", Op::NoEffect, 1, "ask a Star printer for its status; others pass over it"},
    {"ESC #", Op::NoEffect, 1, "send identification {b}"},
    {"ESC 0", Op::NotDrawn, 0, "switch off"},
    {"ESC @", Op::Reset, 0, "restart, which takes 1.5 seconds"},
    {"ESC A", Op::FeedDots, 2, "feed {W} dots"},
    {"ESC I", Op::WideColumns, 0, "select 24 columns"},
    {"ESC M", Op::NotDrawn, 0, "take the two digits before as the default size"},
    {"ESC N", Op::Inverted, 0, "print text upside down"},
    {"ESC Q", Op::UnderlineOn, 0, "turn the underline on"},
    {"ESC R", Op::Upright, 0, "print text upright"},
    {"ESC W", Op::DotRow, 48, "print a whole dot row"},
    {"ESC a", Op::NotDrawn, 0, "take the two digits before as the gap between lines"},
    {"ESC c", Op::NotDrawn, 5, "print a barcode of type {c}, {b} dots tall, at {b}", Tail::Counted8},
    {"ESC h", Op::NarrowColumns, 0, "select 42 columns"},
    {"ESC i", Op::NarrowColumns, 0, "select 40 columns"},
    {"ESC m", Op::NoEffect, 0, "send the character size"},
    {"ESC q", Op::UnderlineOff, 0, "turn the underline off"},
    {"ESC s", Op::NoEffect, 1, "echo byte {b}"},
    {"ESC v", Op::NoEffect, 0, "send the status"},
    {"ESC FAh", Op::NotDrawn, 2, "print the flash bank from row {b}, {b} rows"},
    {"GS $", Op::RowShift, 1, "start the dot row {b} bytes from the left"},
    {"GS I", Op::NoEffect, 1, "send identification {b}"},
    {"GS U", Op::Reset, 0, "restore the factory settings and restart"},
    {"GS W", Op::DotRow, 1, "print a dot row of {b} bytes", Tail::Counted8},
});

template <std::size_t count>
const CommandSpec* find(const Table<count>& table, std::string_view bytes) {
  const std::size_t first = table.first[slot_of(bytes)];
  if (first == 0) return nullptr;
  for (std::size_t index = first - 1; index < count; ++index) {
    const CommandSpec& command = table.commands[index];
    if (index >= first && (command.code[0] != bytes[0] || command.code[1] != bytes[1])) break;
    if (command.code_size < 3 || (bytes.size() >= 3 && command.code[2] == bytes[2])) return &command;
  }
  return nullptr;
}

}  // namespace

std::span<const CommandSpec> commands_of(Dialect dialect) {
  if (dialect == Dialect::CustomPlus) return kCustomPlus.commands;
  return kEscPos.commands;
}

const CommandSpec* command_named(std::string_view name, Dialect dialect) {
  const std::span<const CommandSpec> commands = commands_of(dialect);
  const auto found = std::ranges::find(commands, name, &CommandSpec::name);
  return found == commands.end() ? nullptr : &*found;
}

const CommandSpec* command_at(std::string_view bytes, Dialect dialect) {
  return dialect == Dialect::CustomPlus ? find(kCustomPlus, bytes) : find(kEscPos, bytes);
}

}  // namespace platen::targets::escpos
