#pragma once

#include <string>
#include <string_view>

#include "targets/profile/profile.h"

namespace platen::printing {

/// Throws Error, about the file `name`, if `program` is plainly in another language than the model's.
///
/// Languages share many bytes, and a program in the right one may well hold a command that Platen has never heard of.
/// So another language must both recognise the program and make more sense of its start than the model does.
void check_language(std::string_view program, const targets::Profile& profile, const std::string& name);

}  // namespace platen::printing
