#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace platen::fonts {

/// The bytes of a built-in font file such as "NotoSans-Bold.ttf", which last as long as the program. A port that loads
/// fonts only when they are needed replaces built_in_files.cpp.
std::optional<std::string_view> built_in_file(const std::string& name);

}  // namespace platen::fonts
