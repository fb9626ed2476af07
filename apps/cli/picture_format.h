#pragma once

#include <fmt/format.h>
#include <unistd.h>

#include <string>

#include "apps/cli/arguments.h"

namespace platen::cli {

/// "png", "pbm", "txt" or "outline": as --format says, or else the ending of -o. Standard output is text on a terminal,
/// and otherwise PNG. Throws UsageError.
inline std::string picture_format(const Arguments& arguments) {
  const std::string& path = arguments.output;
  const bool terminal = path == "-" && isatty(STDOUT_FILENO) == 1;
  std::string format = arguments.format;
  if (format.empty()) format = path != "-" ? path.substr(path.rfind('.') + 1) : terminal ? "txt" : "png";
  for (char& c : format) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  if (format != "png" && format != "pbm" && format != "txt" && arguments.format != "outline") {
    throw UsageError(fmt::format("'{}' must end in .png, .pbm or .txt", path));
  }
  if (terminal && (format == "png" || format == "pbm"))
    throw UsageError("a picture is not written to a terminal; name a file with -o");
  return format;
}

inline std::string picture_file(const Preview& preview, const std::string& format) {
  if (format == "outline") return preview.outline;
  return format == "png" ? preview.png() : format == "pbm" ? preview.pbm() : preview.text;
}

}  // namespace platen::cli
