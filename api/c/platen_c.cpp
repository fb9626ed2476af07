#include <charconv>

#include "api/c/handles.h"

using namespace platen::c_api;

namespace {

void set_data_option(platen::Data& data, std::string_view name, std::string_view value) {
  using platen::Data;
  constexpr std::pair<std::string_view, std::string Data::*> kTexts[] = {
      {"data-format", &Data::format},      {"delimiter", &Data::delimiter}, {"decimal", &Data::decimal},
      {"encoding", &Data::encoding},       {"totals", &Data::totals},       {"sheet", &Data::sheet},
      {"hidden-rows", &Data::hidden_rows}, {"serial", &Data::serial}};
  for (const auto& [known, member] : kTexts) {
    if (known != name) continue;
    data.*member = value;
    return;
  }
  if (name != "header-line") throw std::invalid_argument("there is no option '" + std::string(name) + "'");
  const char* end = value.data() + value.size();
  const auto parsed = std::from_chars(value.data(), end, data.header_line);
  if (parsed.ptr != end || parsed.ec != std::errc{} || data.header_line < 1) {
    throw std::invalid_argument("header-line takes a whole number from 1");
  }
}

void set_option(platen_template& source, std::string_view name, std::string_view value) {
  if (name == "locale") {
    source.options.locale = value;
  } else if (name == "document") {
    source.options.document = value;
  } else if (name == "missing-glyph") {
    if (value != "box" && value != "error") throw std::invalid_argument("missing-glyph is 'box' or 'error'");
    source.options.box_missing_glyphs = value == "box";
    source.options.box_missing_data_glyphs = value == "box";
  } else {
    set_data_option(source.reading, name, value);
  }
}

void set_option(platen::WorkspaceOptions& options, std::string_view name, const std::string& value) {
  if (name == "root") {
    options.root = value;
  } else if (name == "font-dir") {
    options.font_dirs.push_back(value);
  } else if (name == "include-dir") {
    options.include_dirs.push_back(value);
  } else if (name == "profile-dir") {
    options.profile_dirs.push_back(value);
  } else {
    throw std::invalid_argument("a workspace has no option '" + std::string(name) + "'");
  }
}

platen::WorkspaceOptions workspace_options(unsigned flags) {
  check_flags(flags, PLATEN_NO_SYSTEM_FONTS | PLATEN_NO_DISK);
  return {.system_fonts = (flags & PLATEN_NO_SYSTEM_FONTS) == 0, .use_disk = (flags & PLATEN_NO_DISK) == 0};
}

std::string json_of(const platen_result& result) {
  std::string list;
  for (std::size_t index = 0; index < result.diagnostics.size(); ++index) {
    list += index == 0 ? R"({"text":)" : R"(,{"text":)";
    list += platen::json_string(result.texts[index]) + ',' + platen::json_text(result.diagnostics[index]).substr(1);
  }
  return std::string(R"({"ok":)") + (result.ok ? "true" : "false") + R"(,"diagnostics":[)" + list + R"(],"value":)" +
         result.value_json + '}';
}

}  // namespace

const char* platen_version(void) { return platen::version().data(); }

const char* platen_target_id(size_t index) {
  return or_nothing([&]() -> const char* {
    static const std::vector<std::string> ids = platen::target_ids();
    return index < ids.size() ? ids[index].c_str() : nullptr;
  });
}

platen_workspace* platen_workspace_new(unsigned flags, const char* root, const char* font_dir) {
  return or_nothing([&] {
    platen::WorkspaceOptions options = workspace_options(flags);
    if (root != nullptr) options.root = root;
    if (font_dir != nullptr) options.font_dirs.emplace_back(font_dir);
    return new platen_workspace{platen::Workspace(std::move(options))};
  });
}

platen_workspace* platen_workspace_with(unsigned flags, const char* const* options, platen_result** report) {
  return new_handle<platen_workspace>(report, [&] {
    platen::WorkspaceOptions chosen = workspace_options(flags);
    for (const char* const* pair = options; pair != nullptr && pair[0] != nullptr; pair += 2)
      set_option(chosen, pair[0], &given(pair[1], "option's value"));
    return platen::Result<platen::Workspace>{platen::Workspace(std::move(chosen))};
  });
}

void platen_workspace_free(platen_workspace* workspace) { delete workspace; }

int platen_workspace_provide(platen_workspace* workspace, const char* path, const void* bytes, size_t size) {
  if (workspace == nullptr || path == nullptr || (bytes == nullptr && size > 0)) return 0;
  return or_nothing([&] {
    workspace->workspace.provide(path, size == 0 ? std::string() : std::string(static_cast<const char*>(bytes), size));
    return 1;
  });
}

platen_template* platen_template_load(const platen_workspace* workspace, const char* path, platen_result** report) {
  return new_handle<platen_template>(report, [&] { return or_default(workspace).load_template(&given(path, "path")); });
}

platen_template* platen_template_with(const platen_template* source, const char* name, const char* value,
                                      platen_result** report) {
  return new_handle<platen_template>(report, [&] {
    platen_template changed = given(source, "template");
    set_option(changed, &given(name, "option's name"), &given(value, "option's value"));
    const std::optional<platen::Diagnostic> error = platen::check_data_options(changed.reading);
    return error ? platen::Result<platen_template>{std::nullopt, {*error}} : platen::Result<platen_template>{changed};
  });
}

platen_target* platen_target_load(const platen_workspace* workspace, const char* id_or_path, const char* paper,
                                  platen_result** report) {
  return new_handle<platen_target>(
      report, [&] { return or_default(workspace).load_target(&given(id_or_path, "model's id"), or_empty(paper)); });
}

platen_target* platen_target_with(const platen_target* target, const char* option, const char* value,
                                  platen_result** report) {
  return new_handle<platen_target>(report, [&]() -> platen::Result<platen_target> {
    platen_target changed = given(target, "target");
    auto error = platen::set_label_option(changed.label, &given(option, "option"), &given(value, "value"));
    if (!error) error = changed.target.check(changed.label);
    if (error) return {.diagnostics = {std::move(*error)}};
    return {std::move(changed)};
  });
}

platen_result* platen_target_describe(const platen_target* target) {
  return result_of([&] { return new platen_result(true, {}, {}, platen::json_text(given(target, "target").target)); });
}

const char* platen_target_name(const platen_target* target) {
  return target != nullptr ? target->target.id().c_str() : "";
}

int platen_target_width(const platen_target* target) { return target != nullptr ? target->target.width_dots() : 0; }

void platen_template_free(platen_template* source) { delete source; }

void platen_target_free(platen_target* target) { delete target; }

platen_result* platen_compile(const platen_template* source, const char* data, size_t size, const platen_target* target,
                              unsigned flags) {
  return result_of([&] {
    auto program = given(source, "template")
                       .source.compile(data_of(source, data, size, flags), given(target, "target").target,
                                       options_of(source, target, flags));
    if (!program) return new platen_result(false, {}, std::move(program.diagnostics));
    return new platen_result(true, std::move(program.value->bytes), std::move(program.diagnostics),
                             platen::json_text(program->statistics));
  });
}

platen_result* platen_preview(const platen_template* source, const char* data, size_t size, const platen_target* target,
                              unsigned flags, int format) {
  return result_of([&] {
    if (format < PLATEN_PNG || format > PLATEN_TEXT) throw std::invalid_argument("the preview's format is unknown");
    auto page = given(source, "template")
                    .source.preview(data_of(source, data, size, flags), given(target, "target").target,
                                    options_of(source, target, flags));
    std::string bytes;
    if (page) bytes = format == PLATEN_PNG ? page->png() : format == PLATEN_PBM ? page->pbm() : page->text;
    return new platen_result(page.value.has_value(), std::move(bytes), std::move(page.diagnostics),
                             page ? platen::json_text(*page) : "null");
  });
}

int platen_result_ok(const platen_result* result) { return result != nullptr && result->ok ? 1 : 0; }

const unsigned char* platen_result_bytes(const platen_result* result) {
  return reinterpret_cast<const unsigned char*>(result != nullptr ? result->bytes.c_str() : "");
}

size_t platen_result_size(const platen_result* result) { return result != nullptr ? result->bytes.size() : 0; }

const platen_diagnostic* platen_result_diagnostic(const platen_result* result, size_t index) {
  return result != nullptr && index < result->views.size() ? &result->views[index] : nullptr;
}

const platen_progress* platen_result_progress(const platen_result* result) {
  return result != nullptr && result->progress ? &*result->progress : nullptr;
}

const char* platen_result_json(const platen_result* result) {
  const char* text = or_nothing([&] {
    std::call_once(given(result, "result").json_made, [&] { result->json = json_of(*result); });
    return result->json.c_str();
  });
  return text != nullptr ? text : R"({"ok":false,"diagnostics":[],"value":null})";
}

void platen_result_free(platen_result* result) { delete result; }
