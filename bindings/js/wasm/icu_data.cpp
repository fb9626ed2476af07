// Stands in for ICU's umapfile.cpp. Finding no data inside itself, ICU looks for a file for each item, such as
// icu/icudt72l/curr/de.res, and JavaScript finds that in the package.
#include <udatamem.h>
#include <umapfile.h>

#include <cstdlib>
#include <string_view>

#include "bindings/js/wasm/imports.h"

// NOLINTBEGIN(readability-identifier-naming): ICU's names
UBool uprv_mapFile(UDataMemory* pdm, const char* path, UErrorCode* status) {
  constexpr std::string_view kFolder = "icu/" U_ICUDATA_NAME "/";
  if (U_FAILURE(*status) != 0) return 0;
  UDataMemory_init(pdm);
  std::size_t size = 0;
  char* bytes =
      std::string_view(path).starts_with(kFolder) ? platen_host_icu_item(path + kFolder.size(), &size) : nullptr;
  if (bytes == nullptr) return 0;
  pdm->map = bytes;
  pdm->mapAddr = bytes;
  pdm->pHeader = reinterpret_cast<const DataHeader*>(bytes);
  return 1;
}

void uprv_unmapFile(UDataMemory* pData) {
  if (pData == nullptr || pData->map == nullptr) return;
  std::free(pData->map);
  pData->map = nullptr;
  pData->mapAddr = nullptr;
  pData->pHeader = nullptr;
}
// NOLINTEND(readability-identifier-naming)
