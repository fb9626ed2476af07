#include "apps/common/module.h"

#include <dlfcn.h>

#include "apps/common/failure.h"

namespace platen {

void* load_from_module(const std::string& file, const std::string& symbol) {
  void* module = dlopen(file.c_str(), RTLD_NOW);
  void* address = module != nullptr ? dlsym(module, symbol.c_str()) : nullptr;
  if (address == nullptr) throw Failure({.message = std::string("cannot load a part of Platen: ") + dlerror()});
  return address;
}

}  // namespace platen
