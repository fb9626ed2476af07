#include "printing/label_check.h"

#include <fmt/format.h>

#include <cmath>
#include <optional>

#include "core/diagnostics.h"

namespace platen::printing {
namespace {

constexpr double kToleranceMm = 1;  // The printer measures in whole millimetres.

std::optional<Diagnostic> compare(const LabelUse& use, const LabelSize& loaded) {
  Diagnostic found = use.place;
  if (std::abs(use.size.height_mm - loaded.length) > kToleranceMm) {
    found.message = fmt::format("this label is {:g} mm long, but those in the printer are {} mm", use.size.height_mm,
                                loaded.length);
    found.hints = {"load the right labels or change the template"};
    return found;
  }
  if (!loaded.gap || std::abs(use.size.gap_mm - *loaded.gap) <= kToleranceMm) return std::nullopt;
  found.severity = Severity::Warning;
  found.message =
      fmt::format("this label's gap is {:g} mm, but the printer measures {} mm", use.size.gap_mm, *loaded.gap);
  return found;
}

std::optional<Diagnostic> compare(const LabelUse& use, const LabelStock& wanted, const Media& media) {
  const LabelStock loaded{.width_mm = media.width_mm.value_or(0), .length_mm = media.label ? media.label->length : 0};
  if (!media.width_mm || (loaded.width_mm == wanted.width_mm && loaded.length_mm == wanted.length_mm)) {
    return std::nullopt;
  }
  Diagnostic found = use.place;
  found.message =
      fmt::format("this is laid out for {}, but the printer holds {}", wanted.description(), loaded.description());
  found.hints = {"load that roll"};
  if (media.paper) found.hints.back() += fmt::format(", or lay it out for this one with --paper {}", *media.paper);
  return found;
}

}  // namespace

std::vector<Diagnostic> check_labels(const std::vector<LabelUse>& labels, const Media& loaded) {
  Diagnostics diagnostics;
  for (const LabelUse& use : labels) {
    std::optional<Diagnostic> found;
    if (use.stock) {
      found = compare(use, *use.stock, loaded);
    } else if (loaded.label) {
      found = compare(use, *loaded.label);
    }
    if (found) diagnostics.add(std::move(*found));
  }
  if (loaded.label_paper == false && !loaded.width_mm)
    diagnostics.warning({}, "the printer says that it is set to roll paper, not labels");
  return diagnostics.all();
}

}  // namespace platen::printing
