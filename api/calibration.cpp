#include "platen/calibration.hpp"

#include "api/internals.h"
#include "api/language_choice.h"
#include "printing/calibration.h"

namespace platen {
namespace {

const targets::Calibration& calibration_of(std::string_view name) {
  const targets::Language& language = chosen_language(name);
  if (language.calibration == nullptr) {
    throw Error({}, fmt::format("{} has no test page", language.name()),
                {fmt::format("start from a listed model: {}", language.fallback_advice)});
  }
  return *language.calibration;
}

}  // namespace

Result<PrintJob> calibration_page(std::string_view language) {
  return result_of<PrintJob>([&] {
    const targets::Calibration& calibration = calibration_of(language);
    // The page tries what the carrier is not known to have, so the warnings about that are left out.
    return *PrintJob::from_bytes(printing::test_page(calibration),
                                 *Workspace().load_target(std::string(calibration.carrier)));
  });
}

Result<std::vector<CalibrationQuestion>> calibration_questions(std::string_view language) {
  return result_of<std::vector<CalibrationQuestion>>([&] { return calibration_of(language).questions(); });
}

Result<std::string> calibrated_profile(const CalibrationAnswers& answers, std::string_view language) {
  return result_of<std::string>([&] { return printing::calibrated_profile(calibration_of(language), answers); });
}

}  // namespace platen
