#pragma once

// All of Platen's C++ API. docs/api.md is its manual.

#include <string_view>

#include "platen/answers.hpp"
#include "platen/authoring.hpp"
#include "platen/base64.hpp"
#include "platen/calibration.hpp"
#include "platen/comparing.hpp"
#include "platen/compiling.hpp"
#include "platen/diagnostic.h"
#include "platen/editing.hpp"
#include "platen/emulating.hpp"
#include "platen/emulator.hpp"
#include "platen/facts.hpp"
#include "platen/inspection.hpp"
#include "platen/json.hpp"
#include "platen/label_options.hpp"
#include "platen/named_printers.hpp"
#include "platen/printer.hpp"
#include "platen/printing.hpp"
#include "platen/questions.hpp"
#include "platen/result.hpp"
#include "platen/target.hpp"
#include "platen/template.hpp"
#include "platen/workspace.hpp"

namespace platen {

/// Such as "0.1.0".
std::string_view version();

}  // namespace platen
