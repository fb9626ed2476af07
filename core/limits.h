#pragma once

#include <cstddef>
#include <cstdint>

/// What Platen refuses, so that no input can exhaust time or memory. docs/limits.md lists the same figures.
namespace platen::limits {

inline constexpr std::size_t kMegabyte = std::size_t{1} << 20;

inline constexpr std::size_t kTemplateBytes = 16 * kMegabyte;
inline constexpr std::size_t kProfileBytes = kMegabyte;  ///< A printers file too.
inline constexpr std::size_t kPrinters = 200;            ///< In one printers file.
inline constexpr std::size_t kMessagesBytes = 4 * kMegabyte;
inline constexpr std::size_t kMessageBytes = 8192;  ///< One message of such a file.
inline constexpr std::size_t kMessageLocales = 500;
inline constexpr int kMessageDepth = 10;                     ///< Of plurals and selections inside each other.
inline constexpr std::size_t kRecordBytes = 32 * kMegabyte;  ///< One record; a data file has no limit.
inline constexpr std::size_t kWorkbookBytes = 64 * kMegabyte;
inline constexpr std::size_t kWorkbookUnpackedBytes = 256 * kMegabyte;  ///< The parts that are read; a sheet's text.
inline constexpr std::size_t kWorkbookRowBytes = 16 * kMegabyte;        ///< As XML.
inline constexpr std::int64_t kWorkbookCells = 4'000'000;               ///< Those of one sheet that hold something.
inline constexpr std::size_t kSvgBytes = 8 * kMegabyte;
inline constexpr int kSvgElements = 100'000;
inline constexpr std::size_t kPictureBytes = 64 * kMegabyte;
inline constexpr std::size_t kFontBytes = 256 * kMegabyte;
inline constexpr std::size_t kProgramBytes = 256 * kMegabyte;  ///< A program that is read to be decoded or sent.
inline constexpr std::size_t kProgramSteps = 2'000'000;        ///< Commands of such a program that are decoded.

inline constexpr int kElementDepth = 200;  ///< Through includes too.
inline constexpr int kDataDepth = 200;
inline constexpr int kExpressionDepth = 100;
inline constexpr int kNames = 2000;                     ///< Of <let> and loops, visible at one place.
inline constexpr std::int64_t kLoopSteps = 2'000'000;   ///< For one record: all loops, ranges and list filters.
inline constexpr std::int64_t kWork = 60'000'000;       ///< For one record: elements, operators, each 4 bytes of text.
inline constexpr std::int64_t kDataValues = 4'000'000;  ///< In one record.
inline constexpr int kNumberDigits = 1000;
inline constexpr std::size_t kTextBytes = 4 * kMegabyte;  ///< One value, and all the text of one document.
inline constexpr std::int64_t kBlocks = 500'000;          ///< In one document.
inline constexpr int kSymbols = 50'000;                   ///< Barcodes and QR codes in one record.
inline constexpr int kCopies = 10'000;
inline constexpr int kLabelsAcross = 20;
inline constexpr std::int64_t kSerialNumbers = 10'000'000;  ///< In a range.
inline constexpr std::size_t kWordListBytes = 16'384;       ///< Of `bold-words`.

inline constexpr int kFontSizeDots = 2000;
inline constexpr std::size_t kGlyphBytes = 256 * kMegabyte;  ///< All the distinct glyphs of one document, as dots.
inline constexpr std::size_t kMarks = 250;                   ///< On one letter.
inline constexpr int kBrackets = 2000;  ///< In a paragraph with right-to-left text: pairing them is quadratic.
inline constexpr int kTableColumns = 1000;
inline constexpr std::int64_t kPicturePixels = 64'000'000;
inline constexpr std::int64_t kRecordPixels = 500'000'000;   ///< Read and made, at each size, for one record.
inline constexpr std::int64_t kPaintedDots = 4'000'000'000;  ///< For one record; overlaps count again.
inline constexpr int kPaperRows = 1'600'000;                 ///< One document: 200 m at 8 dots a millimetre.
inline constexpr int kRecordRows = 4'000'000;                ///< All the documents and copies of one record.

}  // namespace platen::limits
