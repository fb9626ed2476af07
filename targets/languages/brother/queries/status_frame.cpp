#include "targets/languages/brother/queries/status_frame.h"

#include <algorithm>

namespace platen::targets::brother {
namespace {

constexpr std::string_view kHeader = "\x80 B";
constexpr std::size_t kSize = 32;

enum Place : std::uint8_t {
  kSeries = 3,
  kModel = 4,
  kErrors = 8,
  kMoreErrors = 9,
  kWidth = 10,
  kMediaType = 11,
  kLength = 17,
  kType = 18,
  kPhase = 19,
};

constexpr int kTape = 0x4A;
constexpr int kDieCut = 0x4B;

}  // namespace

std::string StatusFrame::bytes() const {
  std::string frame(kHeader);
  frame.resize(kSize);
  const auto put = [&](Place place, int value) { frame[place] = static_cast<char>(value); };
  put(kSeries, series);
  put(kModel, model_id);
  put(kErrors, errors);
  put(kMoreErrors, errors >> 8);
  put(kWidth, width_mm);
  if (width_mm > 0) put(kMediaType, length_mm > 0 ? kDieCut : kTape);
  put(kLength, length_mm);
  put(kType, static_cast<int>(type));
  put(kPhase, is_printing ? 1 : 0);
  return frame;
}

std::optional<StatusFrame> take_frame(std::string& pending) {
  const std::size_t start = pending.find(kHeader);
  pending.erase(0, start != std::string::npos ? start : pending.size() - std::min(pending.size(), kHeader.size() - 1));
  if (pending.size() < kSize) return std::nullopt;
  const auto at = [&](Place place) -> int { return static_cast<unsigned char>(pending[place]); };
  const StatusFrame frame{.series = at(kSeries),
                          .model_id = at(kModel),
                          .errors = at(kErrors) | at(kMoreErrors) << 8,
                          .width_mm = at(kWidth),
                          .length_mm = at(kLength),
                          .type = static_cast<StatusFrame::Type>(at(kType)),
                          .is_printing = at(kPhase) != 0};
  pending.erase(0, kSize);
  return frame;
}

}  // namespace platen::targets::brother
