#include "apps/cli/snapshot_report.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>

#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "apps/common/output_file.h"
#include "platen/base64.hpp"

namespace platen::cli {
namespace {

namespace fs = std::filesystem;
using Kind = SnapshotResult::Kind;

constexpr std::array<std::string_view, 3> kPictures{"before", "after", "difference"};
constexpr std::string_view kStart = R"(<!doctype html>
<meta name="generator" content="platen test">
)";
constexpr std::string_view kHead = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Platen snapshots</title>
<style>
body { font: 15px/1.5 system-ui, sans-serif; margin: 2rem; color: #1d2125; background: #f1f2f4 }
h2 { font-size: 1.1rem; margin: 2.5rem 0 .5rem; overflow-wrap: anywhere }
h2 span { font-size: .8rem; padding: .15rem .5rem; border-radius: .3rem; color: #fff; background: #44546f }
pre { margin: .3rem 0; white-space: pre-wrap }
del, ins { display: block; text-decoration: none; width: fit-content }
del { background: #ffd9d4 } ins { background: #cfe5ff }
.pictures { display: flex; gap: 1rem; align-items: start; margin-top: 1rem }
figure { margin: 0; min-width: 0 }
img { max-width: 100%; box-sizing: border-box; border: 8px solid #fff; box-shadow: 0 1px 4px #0004 }
</style>
<h1>Platen snapshots</h1>
)";

std::string as_html(std::string_view text) {
  std::string html;
  for (const char c : text) html += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  return html;
}

std::array<const std::string*, 3> pictures_of(const SnapshotResult& result) {
  return {&result.before.png, &result.after.png, &result.difference_png};
}

/// Those of `lines` that `others` lacks, each in the element `tag`.
std::string lines_not_in(const std::vector<std::string>& lines, const std::vector<std::string>& others,
                         std::string_view tag) {
  std::multiset<std::string_view> unmatched(others.begin(), others.end());
  std::string html;
  for (const std::string& line : lines) {
    if (unmatched.extract(line).empty()) html += fmt::format("<{0}>{1}</{0}>", tag, as_html(line));
  }
  return html;
}

std::string section(const SnapshotResult& result) {
  std::string html = fmt::format("<h2><span>{}</span> {}</h2>\n", name_of(result.kind), as_html(result.name));
  for (const std::string& note : result.notes) html += fmt::format("<pre>{}</pre>\n", as_html(note));
  if (result.kind == Kind::Changed) {
    html += fmt::format("<pre>{}{}</pre>\n", lines_not_in(result.before.outline, result.after.outline, "del"),
                        lines_not_in(result.after.outline, result.before.outline, "ins"));
  }
  constexpr std::array kCaptions{"Before", "After", "Difference: red is gone, blue is new"};
  html += "<div class=\"pictures\">\n";
  for (std::size_t i = 0; i < kPictures.size(); ++i) {
    const std::string& png = *pictures_of(result)[i];
    if (png.empty()) continue;
    html += fmt::format(R"(<figure><figcaption>{}</figcaption><img alt="{}" src="data:image/png;base64,{}"></figure>)",
                        kCaptions[i], kPictures[i], base64(png));
  }
  return html + "\n</div>\n";
}

/// The folder may be any that the user named, so only what a report would have written is touched.
void remove_earlier_report(const fs::path& page) {
  std::error_code ignored;
  if (!fs::exists(page, ignored)) return;
  if (read_file(page.string(), kStart.size()) != kStart) {
    throw Failure({.file = page.string(),
                   .message = "this is not a report of 'platen test', so it is not replaced",
                   .hints = {"name another folder with --report"}});
  }
  std::vector<fs::path> pictures;
  for (fs::recursive_directory_iterator entry(page.parent_path(), ignored), end; entry != end;
       entry.increment(ignored)) {
    const std::string path = entry->path().string();
    const auto is_it = [&](std::string_view kind) { return path.ends_with(fmt::format(".{}.png", kind)); };
    if (std::ranges::any_of(kPictures, is_it)) pictures.push_back(entry->path());
  }
  for (const fs::path& picture : pictures) {
    fs::remove(picture, ignored);
    fs::remove(picture.parent_path(), ignored);  // Only an empty folder goes.
  }
}

}  // namespace

std::string_view name_of(Kind kind) {
  return std::array{"same", "changed", "new", "gone", "faulty"}[static_cast<std::size_t>(kind)];
}

std::string count_results(const std::vector<SnapshotResult>& results) {
  std::string text;
  for (const Kind kind : {Kind::Same, Kind::Changed, Kind::New, Kind::Gone, Kind::Faulty}) {
    if (const auto count = std::ranges::count(results, kind, &SnapshotResult::kind))
      text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count, name_of(kind));
  }
  return text;
}

fs::path write_report(const fs::path& folder, const std::vector<SnapshotResult>& results) {
  fs::path page = folder / "index.html";
  remove_earlier_report(page);
  std::string html = fmt::format("{}{}<p>{}.</p>\n", kStart, kHead, count_results(results));
  for (const SnapshotResult& result : results) {
    if (result.kind == Kind::Same) continue;
    html += section(result);
    for (std::size_t i = 0; i < kPictures.size(); ++i) {
      const std::string& png = *pictures_of(result)[i];
      if (!png.empty()) write_file(fmt::format("{}.{}.png", (folder / result.name).string(), kPictures[i]), png);
    }
  }
  write_file(page.string(), html);
  return page;
}

}  // namespace platen::cli
