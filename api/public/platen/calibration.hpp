#pragma once

// A profile for an unlisted printer: print the test page, put the questions to whoever holds it, and hand the answers
// back. An empty `language` is the first of `printer_languages`, and one that has no test page is an error.

#include <string>
#include <string_view>
#include <vector>

#include "platen/printer.hpp"
#include "platen/questions.hpp"

namespace platen {

Result<PrintJob> calibration_page(std::string_view language = {});

/// In the order in which to ask them.
Result<std::vector<CalibrationQuestion>> calibration_questions(std::string_view language = {});

/// A profile file. Every question that counts needs an answer in its range.
Result<std::string> calibrated_profile(const CalibrationAnswers& answers, std::string_view language = {});

}  // namespace platen
