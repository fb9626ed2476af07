#include "compiler/preview/sheet_preview.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/preview/outline.h"
#include "compiler/preview/page_text.h"
#include "compiler/preview/picture_files.h"
#include "core/limits.h"

namespace platen::preview {

Builder::Builder(const targets::Profile& profile)
    : head_(targets::head_of(profile, false)), preview_(of_dots(Planes(profile.width_dots, 0), profile.pitch)) {}

void Builder::add(std::span<const targets::Sheet> sheets) {
  for (const targets::Sheet& sheet : sheets) {
    if (preview_.height > 2 * limits::kRecordRows) {
      throw Error({},
                  fmt::format("the paper is longer than {} rows, too long for one preview", 2 * limits::kRecordRows),
                  {"choose some records with --records, or put {n} in the file name for a picture each"});
    }
    for (const layout::Action& action : sheet.page.actions) {
      const bool cuts = action.kind == layout::Action::Kind::Cut && action.cut != layout::Cut::None;
      if (cuts) preview_.cuts.push_back(preview_.height + action.y);
      preview_.actions.push_back({describe(action), preview_.height + action.y});
    }
    for (const layout::Region& region : sheet.page.regions) {
      const Rect& box = region.box;
      if (is_label(sheet.page, region))
        preview_.labels.push_back({box.x, preview_.height + box.y, box.width, box.height});
    }
    if (sheet.content_rows > 0) content_rows_ = preview_.height + sheet.content_rows;
    append_dots(preview_, sheet.page.dots);
    if (!preview_.text.empty()) preview_.text += '\n';
    const std::vector<TextRow> rows = text_rows(sheet.page, head_);
    for (const TextRow& row : rows) preview_.text += row.text + '\n';
    preview_.outline += page_outline(sheet.page, rows);
  }
}

Preview Builder::finish() && {
  preview_.height = content_rows_;
  preview_.dots.resize(static_cast<std::size_t>(content_rows_) * ((preview_.width + 7) / 8));
  if (!preview_.red.empty()) preview_.red.resize(preview_.dots.size());
  for (int& cut : preview_.cuts) cut = std::min(cut, content_rows_);
  return std::move(preview_);
}

Preview of_sheets(std::span<const targets::Sheet> sheets, const targets::Profile& profile) {
  Builder builder(profile);
  builder.add(sheets);
  return std::move(builder).finish();
}

}  // namespace platen::preview
