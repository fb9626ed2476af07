#pragma once

#include <vector>

#include "printing/prepared_job.h"

namespace platen::printing {

/// Another stock or length is an error. Another gap is a warning, since the sensor finds each label whatever its gap,
/// and so is roll paper.
std::vector<Diagnostic> check_labels(const std::vector<LabelUse>& labels, const Media& loaded);

}  // namespace platen::printing
