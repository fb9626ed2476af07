#pragma once

#include <string>

#include "printing/prepared_job.h"

namespace platen::printing {

/// The report of a job of which nothing has been sent.
PrintReport unstarted(const PreparedJob& job);

/// Gives the report of a job that has ended its summary and, after trouble, its error. `cause` is that trouble in
/// words, such as "the printer is out of paper", and `hints` say what would help.
void conclude(PrintReport& report, const std::string& cause, std::vector<std::string> hints = {});

}  // namespace platen::printing
