#pragma once

// What the C API's handles hold, and how its functions keep exceptions in. It is written on the C++ API alone.

#include <mutex>
#include <stdexcept>

#include "platen/platen.h"
#include "platen/platen.hpp"

struct platen_workspace {
  platen::Workspace workspace;
};

struct platen_template {
  platen::Template source;
  platen::Data reading;            ///< How its data is written.
  platen::CompileOptions options;  ///< Those that are not flags.
};

struct platen_target {
  platen::Target target;
  platen::LabelOptions label;
};

struct platen_result {
  platen_result(bool succeeded, std::string content, std::vector<platen::Diagnostic> found, std::string value = "null")
      : ok(succeeded), bytes(std::move(content)), diagnostics(std::move(found)), value_json(std::move(value)) {
    texts.reserve(diagnostics.size());
    for (const platen::Diagnostic& it : diagnostics) {
      views.push_back({it.severity == platen::Severity::Error ? 1 : 0, it.file.c_str(), it.line, it.column,
                       it.message.c_str(), texts.emplace_back(platen::to_string(it)).c_str(), it.record.c_str()});
    }
  }

  bool ok;
  std::string bytes;
  std::vector<platen::Diagnostic> diagnostics;
  std::string value_json;
  std::vector<std::string> texts;
  std::vector<platen_diagnostic> views;
  std::optional<platen_progress> progress;
  mutable std::once_flag json_made;
  mutable std::string json;
};

namespace platen::c_api {

/// What `make` returns, or a null or zero if it throws.
template <class Make>
auto or_nothing(Make make) noexcept -> decltype(make()) {
  try {
    return make();
  } catch (...) {
    return {};
  }
}

/// What `make` returns, or a result that says what it threw.
template <class Make>
platen_result* result_of(Make make) noexcept {
  return or_nothing([&]() -> platen_result* {
    try {
      return make();
    } catch (const std::exception& error) {
      return new platen_result(false, {}, {{.message = error.what()}});
    }
  });
}

template <class T>
T& given(T* pointer, const char* name) {
  if (pointer == nullptr) throw std::invalid_argument(std::string("the ") + name + " is NULL");
  return *pointer;
}

inline void hand_over(platen_result* result, platen_result** report) {
  if (report != nullptr) {
    *report = result;
  } else {
    delete result;
  }
}

/// A handle for the value of the Result that `make` returns, or null.
template <class Handle, class Make>
Handle* new_handle(platen_result** report, Make make) {
  Handle* handle = nullptr;
  platen_result* result = result_of([&] {
    auto made = make();
    if (made) handle = new Handle{std::move(*made.value)};
    return new platen_result(handle != nullptr, {}, std::move(made.diagnostics));
  });
  hand_over(result, report);
  return handle;
}

inline Workspace or_default(const platen_workspace* workspace) {
  return workspace != nullptr ? workspace->workspace : Workspace();
}

inline std::string or_empty(const char* text) { return text != nullptr ? text : ""; }

inline Data data_of(const platen_template* source, const char* data, size_t size, unsigned flags) {
  Data result = given(source, "template").reading;
  if (data == nullptr) return result;
  result.text.emplace(data, size);
  if ((flags & PLATEN_CSV) != 0) result.format = "csv";
  return result;
}

inline void check_flags(unsigned flags, unsigned known) {
  if ((flags & ~known) != 0) throw std::invalid_argument("a flag is unknown, or meant for another function");
}

inline CompileOptions options_of(const platen_template* source, const platen_target* target, unsigned flags) {
  check_flags(flags, PLATEN_NATIVE | PLATEN_NO_TILES | PLATEN_BOX_MISSING_GLYPHS | PLATEN_DENY_WARNINGS | PLATEN_CSV |
                         PLATEN_SAFE | PLATEN_DRAFT | PLATEN_STORED);
  CompileOptions options = given(source, "template").options;
  options.native = (flags & PLATEN_NATIVE) != 0;
  options.tiles = (flags & PLATEN_NO_TILES) == 0;
  options.box_missing_glyphs |= (flags & PLATEN_BOX_MISSING_GLYPHS) != 0;
  options.deny_warnings = (flags & PLATEN_DENY_WARNINGS) != 0;
  options.draft = (flags & PLATEN_DRAFT) != 0;
  options.safe = (flags & PLATEN_SAFE) != 0;
  options.stored = (flags & PLATEN_STORED) != 0;
  options.label = given(target, "target").label;
  return options;
}

}  // namespace platen::c_api
