// Pictures that are stored in the printer.

#include <algorithm>
#include <utility>

#include "targets/backend/conversation.h"
#include "targets/languages/tspl/interpreter/firmware.h"

namespace platen::targets::tspl::interpreter {
namespace {

constexpr std::size_t kMostFiles = 1000;
constexpr std::size_t kMostBytes = 16 << 20;
constexpr std::size_t kLongestName = 32;
/// The work of trying a name, in bytes painted.
constexpr std::int64_t kStepWork = 64;

/// Such as "LOGO.BMP", with one to eight capitals or digits.
bool is_safe_name(std::string_view name) {
  if (!name.ends_with(".BMP") || name.size() < 5 || name.size() > 12) return false;
  return std::ranges::all_of(name.substr(0, name.size() - 4), [](char letter) {
    return (letter >= 'A' && letter <= 'Z') || (letter >= '0' && letter <= '9');
  });
}

/// Nothing unless it is uncompressed, with one bit a dot. Colour 0 is taken to be black, since no source says that a
/// printer reads the palette.
std::optional<Bitmap> read_bmp(std::string_view file, Judge& judge) {
  constexpr std::size_t kHeaderBytes = 62;
  if (file.size() < kHeaderBytes || !file.starts_with("BM")) return std::nullopt;
  const auto number = [&](std::size_t at) {
    std::uint64_t value = 0;
    for (std::size_t byte = 4; byte-- > 0;) value = value << 8 | static_cast<unsigned char>(file[at + byte]);
    return value;
  };
  const std::uint64_t start = number(10);
  const std::uint64_t width = number(18);
  const std::uint64_t height = number(22);
  const std::uint64_t row_bytes = (width + 31) / 32 * 4;
  const std::uint64_t largest = label::kLargestPlace;
  const bool is_plain = number(14) >= 40 && number(26) >> 16 == 1 && number(30) == 0;
  if (!is_plain || width == 0 || std::max(width, height) > largest || start + row_bytes * height > file.size()) {
    return std::nullopt;
  }
  if (number(2) != file.size() || number(14) != 40 || number(54) != 0 || number(58) != 0xFFFFFF) {
    judge.refuse_if_strict("the file is not the plainest kind of BMP, with black as colour 0");
  }
  std::string rows;
  for (std::uint64_t row = height; row-- > 0;) rows += file.substr(start + row * row_bytes, row_bytes);
  return label::from_negative(rows, static_cast<int>(row_bytes))
      .cropped({0, 0, static_cast<int>(width), static_cast<int>(height)});
}

}  // namespace

/// A letter before the name says which memory is meant. Here they are all one.
std::string Firmware::file_name(Parameters& parameters) {
  std::string_view text = parameters.text();
  if (text.size() == 1) {
    judge_.refuse_if_strict("the file is not in RAM");
    text = parameters.text();
  }
  if (text.size() >= 2 && text.starts_with('"') && text.ends_with('"')) {
    text = text.substr(1, text.size() - 2);
  } else {
    judge_.fault("a file's name must stand in quotes");
  }
  std::string name = shown(text.substr(0, kLongestName));
  if (!is_safe_name(name)) judge_.refuse_if_strict("'{}' is not the name of one BMP file", name);
  return name;
}

void Firmware::download(Parameters& parameters) {
  const std::string name = file_name(parameters);
  if (parameters.text().empty() || line_.data.empty()) return judge_.fault("Platen does not store programs");
  if (const auto old = files_.extract(name)) {
    judge_.refuse_if_strict("{} is replaced", name);
    stored_bytes_ -= old.mapped().bytes;
  }
  const std::size_t bytes = stored_bytes_ + line_.data.size();
  if (bytes > static_cast<std::size_t>(model_.stored_bytes)) {
    judge_.refuse_if_strict("this model is not known to store more than {} bytes", model_.stored_bytes);
  }
  if (bytes > kMostBytes || files_.size() >= kMostFiles) {
    return judge_.fault("Platen keeps at most {} files, of {} MB in all", kMostFiles, kMostBytes >> 20);
  }
  stored_bytes_ = bytes;
  files_.emplace(name, File{line_.data.size(), read_bmp(line_.data, judge_)});
}

void Firmware::put_bmp(Parameters& parameters) {
  const Rect corner = place(parameters);
  const std::string name = file_name(parameters);
  const auto found = files_.find(name);
  if (found == files_.end()) return judge_.fault("this job has not stored {}", name);
  if (!found->second.picture) return judge_.fault("{} is not an uncompressed BMP of one bit a dot", name);
  canvas_.draw(*found->second.picture, corner.x, corner.y, Ink::Black);
}

/// "*" and "*.BMP" stand for all that end so.
void Firmware::kill_file(Parameters& parameters) {
  const std::string name = file_name(parameters);
  if (!files_.contains(name)) judge_.refuse_if_strict("this job has not stored {}", name);
  canvas_.charge(kStepWork * std::ssize(files_));
  std::erase_if(files_, [&](const auto& entry) {
    const bool is_deleted = name.starts_with('*') ? entry.first.ends_with(name.substr(1)) : entry.first == name;
    if (is_deleted) stored_bytes_ -= entry.second.bytes;
    return is_deleted;
  });
}

}  // namespace platen::targets::tspl::interpreter
