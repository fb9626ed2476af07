#include "compiler/data/workbook/archive.h"

#include <fmt/format.h>
#include <minizip/unzip.h>

#include <array>
#include <cstdint>
#include <map>

#include "compiler/data/ascii.h"
#include "compiler/data/encoding.h"
#include "compiler/data/wording.h"
#include "core/limits.h"
#include "fonts/handles.h"

namespace platen::front {
namespace {

/// What minizip takes for a file.
struct Memory {
  std::string_view bytes;
  std::uint64_t at = 0;

  zlib_filefunc64_def functions() {
    return {
        .zopen64_file = [](void* self, const void*, int) { return self; },
        .zread_file = [](void* self, void*, void* into, uLong size) { return of(self).read(into, size); },
        .ztell64_file = [](void* self, void*) -> ZPOS64_T { return of(self).at; },
        .zseek64_file = [](void* self, void*, ZPOS64_T offset, int origin) { return of(self).seek(offset, origin); },
        .zclose_file = [](void*, void*) { return 0; },
        .zerror_file = [](void*, void*) { return 0; },
        .opaque = this};
  }

 private:
  static Memory& of(void* self) { return *static_cast<Memory*>(self); }

  uLong read(void* into, uLong size) {
    const std::size_t count = bytes.copy(static_cast<char*>(into), size, static_cast<std::size_t>(at));
    at += count;
    return count;
  }

  long seek(std::uint64_t offset, int origin) {
    offset += origin == ZLIB_FILEFUNC_SEEK_CUR ? at : origin == ZLIB_FILEFUNC_SEEK_END ? bytes.size() : 0;
    if (offset > bytes.size()) return -1;
    at = offset;
    return 0;
  }
};

struct Entry {
  unz64_file_pos place{};
  std::uint64_t size = 0;
  bool is_encrypted = false;
};

std::string plain_name(std::string_view name) {
  std::string plain = lowered(name);
  std::ranges::replace(plain, '\\', '/');
  return plain.starts_with('/') ? plain.substr(1) : plain;
}

std::string in_utf8(std::string text) {
  const EncodingSign sign = encoding_sign(std::string_view(text).substr(0, 4));
  text.erase(0, sign.mark_size);
  if (sign.encoding.empty() || names_utf8(sign.encoding)) return text;
  return decoded(text, sign.encoding);
}

}  // namespace

struct Archive::State {
  Memory memory;
  fonts::Handle<void, unzClose> zip;
  std::map<std::string, Entry> entries;
  std::uint64_t bytes_left = limits::kWorkbookUnpackedBytes;
};

Archive::Archive(std::string_view bytes) : state_(std::make_unique<State>(State{{bytes}})) {
  zlib_filefunc64_def functions = state_->memory.functions();
  state_->zip.reset(unzOpen2_64("", &functions));
  void* zip = state_->zip.get();
  if (zip == nullptr) throw damaged_workbook("its list of contents is missing, as when a download is cut short");
  for (int status = unzGoToFirstFile(zip); status != UNZ_END_OF_LIST_OF_FILE; status = unzGoToNextFile(zip)) {
    std::array<char, 512> name{};
    unz_file_info64 facts{};
    Entry entry;
    if (status != UNZ_OK || unzGetFilePos64(zip, &entry.place) != UNZ_OK ||
        unzGetCurrentFileInfo64(zip, &facts, name.data(), name.size() - 1, nullptr, 0, nullptr, 0) != UNZ_OK) {
      throw damaged_workbook("its list of contents cannot be read");
    }
    entry.size = facts.uncompressed_size;
    entry.is_encrypted = (facts.flag & 1) != 0;
    state_->entries[plain_name(name.data())] = entry;
  }
}

Archive::~Archive() = default;

bool Archive::holds(std::string_view name) const { return state_->entries.contains(plain_name(name)); }

std::string Archive::read(std::string_view name) {
  const auto found = state_->entries.find(plain_name(name));
  if (found == state_->entries.end()) return {};
  const Entry& entry = found->second;
  if (entry.is_encrypted) throw locked_workbook();
  if (entry.size > state_->bytes_left) {
    throw oversized_workbook(
        fmt::format("unpacks to more than the limit of {} MB", limits::kWorkbookUnpackedBytes / limits::kMegabyte));
  }
  state_->bytes_left -= entry.size;
  void* zip = state_->zip.get();
  std::string text(static_cast<std::size_t>(entry.size), '\0');
  // Closing compares the checksum.
  const bool is_whole = unzGoToFilePos64(zip, &entry.place) == UNZ_OK && unzOpenCurrentFile(zip) == UNZ_OK &&
                        unzReadCurrentFile(zip, text.data(), static_cast<unsigned>(text.size())) == std::ssize(text) &&
                        unzCloseCurrentFile(zip) == UNZ_OK;
  if (!is_whole) throw damaged_workbook(fmt::format("its part {} cannot be unpacked", quote(name)));
  return in_utf8(std::move(text));
}

Fault damaged_workbook(std::string_view cause) {
  return Fault(fmt::format("this workbook is damaged: {}", cause), "open it in a spreadsheet program and save it anew");
}

Fault locked_workbook() { return Fault("this workbook is locked with a password", "save a copy without one"); }

Fault not_a_workbook() {
  return Fault("this is a zip file, but no .xlsx or .ods workbook",
               "save it in one of those formats; if it is an archive, unpack it first");
}

Fault oversized_workbook(std::string_view excess) {
  return Fault(fmt::format("this workbook {}", excess), "save the sheet as \"CSV UTF-8\", which may be of any length");
}

}  // namespace platen::front
