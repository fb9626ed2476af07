#include "targets/languages/zpl/interpreter/graphic_data.h"

#define ZLIB_CONST
#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <new>
#include <optional>
#include <utility>

#include "targets/languages/zpl/interpreter/splitter.h"

#include "platen/base64.hpp"

namespace platen::targets::zpl::interpreter {
namespace {

bool is_space(char byte) { return byte == ' ' || byte == '\r' || byte == '\n' || byte == '\t'; }

void judge_size(std::size_t given, std::size_t size, Judge& judge) {
  if (given < size) judge.fault("the data has only {} of its {} bytes", given, size);
  if (given > size) judge.refuse_if_strict("the data has more than its {} bytes", size);
}

/// Hex digits, and the letters and marks that repeat them. Places are counted in digits.
class HexReader {
 public:
  HexReader(std::size_t size, std::size_t row_bytes, Judge& judge)
      : bytes_(size, '\0'), end_(2 * size), row_(2 * row_bytes), judge_(judge) {}

  std::string read(std::string_view data, bool has_runs) {
    bool uses_runs = false;
    for (const char letter : data) {
      if (is_space(letter)) continue;
      if (at_ >= end_) {
        judge_size(bytes_.size() + 1, bytes_.size(), judge_);
        break;
      }
      if (take_digit(letter)) continue;
      if (!take_count(letter) && !take_mark(letter)) {
        judge_.fault("byte {:02X} cannot stand in hex data", static_cast<unsigned char>(letter));
        break;
      }
      uses_runs = true;
    }
    if (uses_runs && !has_runs) judge_.fault("this model is not known to take runs in hex data");
    judge_size(at_ / 2, bytes_.size(), judge_);
    return std::move(bytes_);
  }

 private:
  bool take_digit(char letter) {
    int digit = 0;
    if (letter >= '0' && letter <= '9') {
      digit = letter - '0';
    } else if (letter >= 'A' && letter <= 'F') {
      digit = letter - 'A' + 10;
    } else if (letter >= 'a' && letter <= 'f') {
      judge_.refuse_if_strict("a hex digit is in lower case");
      digit = letter - 'a' + 10;
    } else {
      return false;
    }
    const std::size_t count = std::max<std::size_t>(std::exchange(count_, 0), 1);
    if (count > 1 && count > left_in_row()) judge_.refuse_if_strict("a run crosses the end of its row");
    put(digit, count);
    return true;
  }

  bool take_count(char letter) {
    const bool is_small = letter >= 'G' && letter <= 'Y';
    if (!is_small && (letter < 'g' || letter > 'z')) return false;
    count_ = std::min(end_ + 1, count_ + (is_small ? letter - 'G' + 1 : (letter - 'g' + 1) * 20));
    return true;
  }

  bool take_mark(char mark) {
    if (mark != ',' && mark != '!' && mark != ':') return false;
    if (std::exchange(count_, 0) > 0) judge_.fault("a count is not followed by a digit");
    if (mark != ':') {
      put(mark == '!' ? 15 : 0, left_in_row());
    } else if (at_ < row_ || left_in_row() < row_) {
      judge_.fault("a colon must follow a whole row");
      put(0, left_in_row());
    } else {
      const std::size_t count = std::min(row_, end_ - at_);
      std::copy_n(&bytes_[(at_ - row_) / 2], count / 2, &bytes_[at_ / 2]);
      at_ += count;
    }
    return true;
  }

  std::size_t left_in_row() const { return row_ - at_ % row_; }

  void put(int digit, std::size_t count) {
    const std::size_t end = std::min(end_, at_ + count);
    for (; digit != 0 && at_ < end; ++at_) {
      bytes_[at_ / 2] = static_cast<char>(bytes_[at_ / 2] | digit << (at_ % 2 == 0 ? 4 : 0));
    }
    at_ = end;
  }

  std::string bytes_;
  std::size_t end_;
  std::size_t row_;
  Judge& judge_;
  std::size_t at_ = 0;
  std::size_t count_ = 0;  ///< What the letters before the next digit add up to.
};

/// Stops after `most` bytes. The guide's one example is gzip, so reading takes that too.
std::optional<std::string> inflated(std::string_view packed, std::size_t most, bool takes_gzip) {
  std::string bytes(most, '\0');
  z_stream stream{};
  if (inflateInit2(&stream, MAX_WBITS + (takes_gzip ? 32 : 0)) != Z_OK) throw std::bad_alloc();
  stream.next_in = reinterpret_cast<const Bytef*>(packed.data());
  stream.avail_in = static_cast<uInt>(packed.size());
  stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
  stream.avail_out = static_cast<uInt>(most);
  const bool is_sound = inflate(&stream, Z_FINISH) == Z_STREAM_END || stream.avail_out == 0;
  bytes.resize(stream.total_out);
  inflateEnd(&stream);
  return is_sound ? std::optional(std::move(bytes)) : std::nullopt;
}

/// `data` follows ":Z64:" or ":B64:".
std::string read_base64(std::string_view data, bool is_packed, std::size_t size, Judge& judge) {
  std::string text(data);
  if (std::erase_if(text, is_space) > 0) judge.refuse_if_strict("there is white space in base64 data");
  const std::size_t colon = std::min(text.find(':'), text.size());
  const std::string stated = in_capitals(std::string_view(text).substr(std::min(colon + 1, text.size())));
  text.resize(colon);
  if (const std::string crc = fmt::format("{:04X}", crc16(text)); stated != crc) {
    judge.fault("the data does not end in its CRC, {}, so the printer drops it", crc);
    return {};
  }
  if (text.size() % 4 != 0) judge.refuse_if_strict("the base64 data is not padded");
  std::optional<std::string> bytes = from_base64(text);
  if (bytes && is_packed) bytes = inflated(*bytes, size + 1, !judge.strict());
  if (!bytes) {
    judge.fault("the data is not {}", is_packed ? "a zlib stream in base64" : "base64");
    return {};
  }
  judge_size(bytes->size(), size, judge);
  bytes->resize(size);
  return *std::move(bytes);
}

}  // namespace

unsigned crc16(std::string_view text) {
  unsigned crc = 0;
  for (const unsigned char byte : text) {
    crc ^= byte << 8;
    for (int bit = 0; bit < 8; ++bit) crc = (crc << 1 ^ ((crc & 0x8000) != 0 ? 0x1021 : 0)) & 0xFFFF;
  }
  return crc;
}

std::string read_graphic_data(std::string_view data, std::size_t size, std::size_t row_bytes, const Model& model,
                              Judge& judge) {
  data.remove_prefix(std::min(data.find_first_not_of(kWhiteSpace), data.size()));
  const bool is_packed = data.starts_with(":Z64:");
  if (!is_packed && !data.starts_with(":B64:")) {
    return HexReader(size, row_bytes, judge).read(data, model.has(Encoding::Runs));
  }
  if (!model.has(Encoding::Z64)) judge.fault("this model is not known to take {}", data.substr(1, 3));
  return read_base64(data.substr(5), is_packed, size, judge);
}

}  // namespace platen::targets::zpl::interpreter
