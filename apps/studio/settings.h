#pragma once

#include <string>
#include <vector>

#include "platen/compiling.hpp"

namespace platen::studio {

/// What the command line says.
struct Settings {
  std::string template_path;  ///< Empty: start from the gallery, in the current folder. It need not exist yet.
  Data data;
  std::vector<std::string> models;
  std::string paper;
  std::string link;  ///< With `printers_path`, the name of one of those printers.
  std::string printers_path;
  WorkspaceOptions workspace;
  CompileOptions compile;
};

/// With the root and the models filled in, and each path as `spelled` has it. Throws Failure for a folder outside the
/// root, a missing file or an unknown model.
Settings settled(Settings settings);

/// The page knows a file by its name, so each must have only one, whether the list, a message or a flag names it: with
/// no "./" or needless "..", and relative unless the template's path is absolute.
std::string spelled(const Settings& settings, const std::string& path);

}  // namespace platen::studio
