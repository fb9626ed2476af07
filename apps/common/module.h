#pragma once

#include <string>

namespace platen {

/// Loads one of the program's modules for good, and gives the address of `symbol` in it. It is found by the program's
/// run path: beside it in the build folder, and under lib/platen when installed. Throws Failure.
void* load_from_module(const std::string& file, const std::string& symbol);

}  // namespace platen
