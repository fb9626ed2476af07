#pragma once

#include <string_view>

namespace platen::targets {

/// The characters from 80 to FF of a code page that ICU lacks, with a space for each gap; empty for any other page.
std::u32string_view own_code_page(std::string_view name);

}  // namespace platen::targets
