#include "targets/languages/star/interpreter/forms.h"

#include <span>

namespace platen::targets::star::interpreter {
namespace {

using std::string_view_literals::operator""sv;

constexpr unsigned kRaster = kGraphicRaster | kLineRaster;
constexpr unsigned kThermal = kLine | kStarPrnt;
constexpr unsigned kLines = kThermal | kImpact;
constexpr unsigned kSignals = kLines | kGraphic | kGraphicRaster;
constexpr unsigned kAnywhere = kSignals | kLineRaster;

constexpr std::size_t kRowForms = 2;

/// The rows come first, and then the commonest. Control bytes are in octal, which a letter cannot run on.
constexpr Form kForms[] = {
    {"b", "b", "sends a row and moves down", Op::Row, kRaster, 2, Body::Counted},
    {"k", "k", "sends a row and stays on it", Op::Row, kRaster, 2, Body::Counted},
    {"\033*rY", "ESC * r Y", "skips rows", Op::RasterSkip, kRaster, 0, Body::UntilNul},
    {"\033X", "ESC X", "strip of 24 rows, by columns", Op::Columns, kThermal, 2, Body::Counted, 3},
    {"\033\035A", "ESC GS A", "moves to a dot", Op::MoveTo, kLines, 2},
    {"\012", "LF", "prints the line and feeds one pitch", Op::LineFeed, kLines},
    {"\033I", "ESC I", "prints the line and feeds by steps", Op::FeedSteps, kLines, 1},
    {"\033J", "ESC J", "prints the line and feeds by pairs of steps", Op::FeedPairs, kLines, 1},
    {"\033\035S", "ESC GS S", "band of rows", Op::Band, kStarPrnt, 6, Body::Band},
    {"\033K", "ESC K", "strip of 8 dots", Op::Pins, kLines, 2, Body::Counted},
    {"\033L", "ESC L", "strip of 8 dots, at double density", Op::HalfPins, kLines, 2, Body::Counted},
    {"\033k", "ESC k", "strip of 24 rows, by rows", Op::StripRows, kThermal, 2, Body::Counted, 24},
    {"\033\035X", "ESC GS X", "packed band of rows", Op::PackedBand, kStarPrnt, 10, Body::PackedBand},
    {"\033*rR", "ESC * r R", "resets raster mode", Op::RasterReset, kRaster | kGraphic | kLine},
    {"\033*rA", "ESC * r A", "enters raster mode", Op::RasterEnter, kRaster | kGraphic | kLine},
    {"\033*rB", "ESC * r B", "prints the rows and leaves raster mode", Op::RasterLeave, kRaster | kGraphic | kLine},
    {"\033*rC", "ESC * r C", "drops the rows", Op::RasterClear, kRaster},
    {"\033*rP", "ESC * r P", "sets the page length", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rQ", "ESC * r Q", "sets the quality", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rml", "ESC * r m l", "sets the left margin", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rmr", "ESC * r m r", "sets the right margin", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rE", "ESC * r E", "sets what ends a document", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rF", "ESC * r F", "sets what ends a page", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*re", "ESC * r e", "sets what ESC FF EM does", Op::RasterSetting, kGraphicRaster, 0, Body::UntilNul},
    {"\033*rD", "ESC * r D", "opens a drawer", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rK", "ESC * r K", "selects a colour", Op::RasterSetting, kRaster, 0, Body::UntilNul},
    {"\033*rV", "ESC * r V", "sounds the buzzer", Op::RasterBeep, kLineRaster, 1, Body::UntilNul},
    {"\033\014\004", "ESC FF EOT", "ends the document", Op::RasterEnd, kRaster},
    {"\033\014\000"sv, "ESC FF NUL", "ends the page", Op::RasterEnd, kRaster},
    {"\033\014\031", "ESC FF EM", "ends the page, even an empty one", Op::RasterEnd, kGraphicRaster},
    {"\033@", "ESC @", "prints the line and resets the modes", Op::Reset, kLines | kGraphic},
    {"\030", "CAN", "empties the buffers and resets, on arrival", Op::Cancel, kAnywhere},
    {"\033\006\030", "ESC ACK CAN", "resets the printer, on arrival", Op::Cancel, kAnywhere},
    {"\015", "CR", "does what a memory switch says", Op::Return, kLines},
    {"\033a", "ESC a", "prints the line and feeds by pitches", Op::FeedLines, kLines, 1},
    {"\0330", "ESC 0", "sets the tight line pitch", Op::TightLines, kLines},
    {"\033z", "ESC z", "sets the line pitch", Op::Pitch, kLines, 1},
    {"\033y", "ESC y", "sets the line pitch in steps", Op::PitchInSteps, kImpact, 1},
    {"\033l", "ESC l", "sets the left margin", Op::LeftMargin, kLines, 1},
    {"\033Q", "ESC Q", "sets the right margin", Op::RightMargin, kLines, 1},
    {"\033\035R", "ESC GS R", "moves by dots", Op::MoveBy, kLines, 2},
    {"\033\035a", "ESC GS a", "aligns lines", Op::Align, kLines, 1},
    {"\033\036F", "ESC RS F", "selects a font", Op::Font, kThermal, 1},
    {"\033M", "ESC M", "selects the narrowest pitch", Op::CellWidth, kLines},
    {"\033P", "ESC P", "selects the middle pitch", Op::CellWidth, kLines},
    {"\033:", "ESC :", "selects the widest pitch", Op::CellWidth, kLines},
    {"\033 ", "ESC SP", "sets the space after a character", Op::Spacing, kLines, 1},
    {"\033i", "ESC i", "sets the height and width of characters", Op::Size, kThermal, 2},
    {"\033W", "ESC W", "sets the width of characters", Op::Width, kLines, 1},
    {"\033h", "ESC h", "sets the height of characters", Op::Height, kLines, 1},
    {"\016", "SO", "double width on", Op::Wide, kLines},
    {"\024", "DC4", "double width off", Op::Wide, kLines},
    {"\033E", "ESC E", "bold on", Op::Bold, kLines},
    {"\033F", "ESC F", "bold off", Op::Bold, kLines},
    {"\0334", "ESC 4", "inverse or red on", Op::Highlight, kLines},
    {"\0335", "ESC 5", "inverse or red off", Op::Highlight, kLines},
    {"\033-", "ESC -", "sets the underline", Op::Underline, kLines, 1},
    {"\033\035t", "ESC GS t", "selects a code page", Op::CodePage, kLines, 1},
    {"\033R", "ESC R", "selects an international character set", Op::CharacterSet, kLines, 1},
    {"\033\035)U", "ESC GS ) U", "sets how text is encoded", Op::Encoding, kStarPrnt, 2, Body::Counted},
    {"\033&\001\001", "ESC & SOH SOH", "defines a download character", Op::Define, kThermal, 49},
    {"\033&\001\000"sv, "ESC & SOH NUL", "deletes a download character", Op::Delete, kThermal, 1},
    {"\033%", "ESC %", "turns download characters on or off", Op::DownloadSet, kLines, 1},
    {"\033U", "ESC U", "prints one way or both", Op::OneWay, kImpact, 1},
    {"\033b", "ESC b", "barcode", Op::Barcode, kThermal, 4, Body::UntilRs},
    {"\033\035yS", "ESC GS y S", "sets a QR code's model, level or module", Op::QrSetting, kThermal, 2},
    {"\033\035yD1", "ESC GS y D 1", "stores a QR code's data", Op::QrData, kThermal, 3, Body::Counted},
    {"\033\035yP", "ESC GS y P", "prints the QR code", Op::QrPrint, kThermal},
    {"\033\035xS0", "ESC GS x S 0", "sets a PDF417's shape", Op::Pdf417Setting, kThermal, 3},
    {"\033\035xS1", "ESC GS x S 1", "sets a PDF417's level", Op::Pdf417Setting, kThermal, 1},
    {"\033\035xS2", "ESC GS x S 2", "sets a PDF417's module", Op::Pdf417Setting, kThermal, 1},
    {"\033\035xS3", "ESC GS x S 3", "sets a PDF417's row height", Op::Pdf417Setting, kThermal, 1},
    {"\033\035xD", "ESC GS x D", "stores a PDF417's data", Op::Pdf417Data, kThermal, 2, Body::Counted},
    {"\033\035xP", "ESC GS x P", "prints the PDF417", Op::Pdf417Print, kThermal},
    {"\033d", "ESC d", "cuts", Op::Cut, kLines, 1},
    {"\033\007", "ESC BEL", "sets the first drawer's pulse", Op::PulseLength, kSignals, 2},
    {"\007", "BEL", "opens the first drawer", Op::FirstDrawer, kSignals},
    {"\034", "FS", "opens the first drawer", Op::FirstDrawer, kSignals},
    {"\032", "SUB", "opens the second drawer", Op::SecondDrawer, kSignals},
    {"\031", "EM", "opens the second drawer", Op::SecondDrawer, kSignals},
    {"\033\035\031\021", "ESC GS EM DC1", "sets the buzzer's pulse", Op::Harmless, kSignals, 3},
    {"\033\035\031\022", "ESC GS EM DC2", "sounds the buzzer", Op::Beep, kSignals, 3},
    {"\033\035\007", "ESC GS BEL", "sounds the buzzer once", Op::BeepOnce, kSignals, 3},
    {"\033\006\001", "ESC ACK SOH", "asks for the status", Op::AskStatus, kAnywhere},
    {"\005", "ENQ", "asks for a byte of status", Op::Harmless, kAnywhere},
    {"\004", "EOT", "asks for a byte of status", Op::Harmless, kAnywhere},
    {"\033\036a", "ESC RS a", "turns automatic status on or off", Op::AutomaticStatus, kAnywhere, 1},
    {"\027", "ETB", "raises the counter when printing ends", Op::Count, kAnywhere},
    {"\033\036E", "ESC RS E", "clears the counter", Op::ClearCount, kAnywhere, 1},
    {"\033\035\003", "ESC GS ETX", "asks for word when printing ends", Op::Harmless, kAnywhere, 3},
    {"\033#*\012\000"sv, "ESC # * LF NUL", "asks for the model's name", Op::AskName,
     kGraphic | kGraphicRaster | kStarPrnt},
    {"\033\035)I", "ESC GS ) I", "asks for information", Op::Harmless, kGraphic | kGraphicRaster | kStarPrnt, 2,
     Body::Counted},
    {"\033\036d", "ESC RS d", "sets the density", Op::Harmless, kLines | kGraphic, 1},
    {"\033\036r", "ESC RS r", "sets the speed", Op::Harmless, kLines | kGraphic, 1},
    {"\033s", "ESC s", "sets the space round East Asian characters", Op::Harmless, kLines, 2},
    {"\033/", "ESC /", "sets the slashed zero", Op::Harmless, kLines, 1},
    {"\022", "DC2", "upside-down printing off", Op::Harmless, kLines},
    {"\000"sv, "NUL", "does nothing", Op::Harmless, kAnywhere},
    {"\017", "SI", "upside-down printing on", Op::NotShown, kLines},
    {"\011", "HT", "moves to the next tab", Op::NotShown, kLines},
    {"\033D", "ESC D", "sets the tabs", Op::NotShown, kLines, 0, Body::UntilNul},
    {"\033_", "ESC _", "sets the overline", Op::NotShown, kLines, 1},
    {"\033$", "ESC $", "turns Shift JIS on or off", Op::NotShown, kLines, 1},
    {"\033\036A", "ESC RS A", "sets the print width", Op::NotShown, kLines | kGraphic, 1},
    {"\033\036C", "ESC RS C", "selects two-colour paper", Op::NotShown, kThermal | kGraphic, 1},
    {"\033\034p", "ESC FS p", "prints a stored logo", Op::NotShown, kLines, 2},
};

}  // namespace

const Form* find_form(std::string_view bytes, bool in_raster) {
  for (const Form& form : std::span(kForms).subspan(in_raster ? 0 : kRowForms)) {
    if (bytes.starts_with(form.prefix) || form.prefix.starts_with(bytes)) return &form;
  }
  return nullptr;
}

}  // namespace platen::targets::star::interpreter
