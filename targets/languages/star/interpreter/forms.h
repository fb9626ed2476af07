#pragma once

#include <cstdint>
#include <string_view>

/// Star's commands as its manuals list them: how each is written, and who has it.
namespace platen::targets::star::interpreter {

enum class Op : std::uint8_t {
  Text,
  Unknown,
  Harmless,  ///< It changes nothing on the paper.
  NotShown,  ///< It would, but is not drawn here.
  Reset,
  Cancel,
  LineFeed,
  Return,
  FeedLines,
  FeedSteps,
  FeedPairs,
  TightLines,
  Pitch,
  PitchInSteps,
  LeftMargin,
  RightMargin,
  MoveTo,
  MoveBy,
  Align,
  Font,
  CellWidth,
  Spacing,
  Size,
  Width,
  Height,
  Wide,
  Bold,
  Highlight,
  Underline,
  CodePage,
  CharacterSet,
  Encoding,
  Define,
  Delete,
  DownloadSet,
  OneWay,
  Columns,
  StripRows,
  Pins,
  HalfPins,
  Band,
  PackedBand,
  Barcode,
  QrSetting,
  QrData,
  QrPrint,
  Pdf417Setting,
  Pdf417Data,
  Pdf417Print,
  Cut,
  PulseLength,
  FirstDrawer,
  SecondDrawer,
  Beep,
  BeepOnce,
  AskStatus,
  AutomaticStatus,
  Count,
  ClearCount,
  AskName,
  RasterReset,  ///< This and all after it are of raster mode.
  RasterEnter,
  RasterLeave,
  RasterClear,
  RasterSetting,
  RasterSkip,
  RasterEnd,
  RasterBeep,
  Row,
};

/// What follows a command's fixed parameters.
enum class Body : std::uint8_t {
  None,
  UntilNul,
  UntilRs,
  Counted,    ///< As many bytes as the last two parameters say, times `Form::unit`.
  Band,       ///< Width times height.
  PackedBand  ///< As many as four of the parameters say.
};

/// The places where a command is obeyed, as bits.
enum Place : std::uint8_t {
  kGraphic = 1,
  kGraphicRaster = 2,
  kLine = 4,
  kLineRaster = 8,
  kStarPrnt = 16,
  kImpact = 32,
};

struct Form {
  std::string_view prefix;
  std::string_view name;
  std::string_view does;
  Op op = Op::Unknown;
  unsigned places = 0;
  int parameters = 0;
  Body body = Body::None;
  int unit = 1;
};

/// The form that `bytes` start with, or the first that they are the start of; null if there is none. The rows of raster
/// mode are letters anywhere else.
const Form* find_form(std::string_view bytes, bool in_raster);

}  // namespace platen::targets::star::interpreter
