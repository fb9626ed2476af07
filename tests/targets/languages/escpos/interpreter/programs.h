#pragma once

#include <map>
#include <string>
#include <vector>

#include "targets/languages/escpos/backend.h"
#include "targets/languages/registry.h"
#include "targets/verify/virtual_printer.h"
#include "tests/targets/words.h"

namespace platen::targets::test {

inline constexpr const char* kEpson = "epson-tm-t20iii";
inline constexpr const char* kCitizen = "citizen-cbm-1000";
inline constexpr const char* kPlus = "custom-plus-ii";

inline const Profile& model(const std::string& id) {
  static std::map<std::string, Profile> loaded;
  Resolver resolver;
  if (!loaded.contains(id)) loaded[id] = load_profile(id, resolver);
  return loaded[id];
}

using platen::test::bytes;

inline std::string spelled(Rect box) {
  return std::to_string(box.x) + "," + std::to_string(box.y) + " " + std::to_string(box.width) + "x" +
         std::to_string(box.height);
}

}  // namespace platen::targets::test
