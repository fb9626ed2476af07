#include "compiler/preview/inspection.h"

#include <algorithm>
#include <map>
#include <utility>

#include "compiler/preview/outline.h"
#include "compiler/preview/picture_files.h"
#include "core/diagnostics.h"
#include "targets/backend/backend.h"

namespace platen::preview {
namespace {

void add_regions(Inspection& inspection, std::span<const targets::Sheet> sheets) {
  // Finding a line takes a walk through the file, and a loop names the same place many times.
  std::map<std::pair<const Source*, std::uint32_t>, Diagnostic> places;
  int top = 0;
  for (const targets::Sheet& sheet : sheets) {
    for (const layout::Region& region : sheet.page.regions) {
      if (region.source.source == nullptr || region.box.empty()) continue;
      const auto [place, is_new] = places.try_emplace({region.source.source, region.source.offset});
      if (is_new) place->second = diagnose(region.source, "");
      const Inspection::Box box{region.box.x, top + region.box.y, region.box.width, region.box.height};
      if (is_label(sheet.page, region)) inspection.labels.push_back(box);
      const Diagnostic& at = place->second;
      inspection.regions.push_back({box, at.file, at.line, at.column, at.length});
    }
    top += sheet.page.dots.height();
  }
}

std::vector<Inspection::Band> bands_of(const targets::Reading& reading, const targets::Backend& backend) {
  std::vector<Inspection::Band> bands;
  auto first = reading.commands.begin();
  std::size_t paid = 0;
  for (const targets::PaperBand& band : reading.paper.bands) {
    const auto end = std::find_if(first, reading.commands.end(),
                                  [&](const targets::DecodedCommand& it) { return it.offset >= band.end_offset; });
    if (end == first) continue;
    const auto cell =
        std::ranges::partition_point(reading.paper.cells, [&](const auto& it) { return it.box.y < band.y; });
    const bool has_resident_text = cell != reading.paper.cells.end() && cell->box.y < band.y + band.height;
    const auto [kind, commands] = backend.method_of({std::exchange(first, end), end}, has_resident_text);
    bands.push_back({band.y, band.height, std::string(kind), std::string(commands), band.end_offset - paid});
    paid = band.end_offset;
  }
  return bands;
}

}  // namespace

Preview of_paper(const targets::Paper& paper, StandIns& stand_ins, Pitch pitch) {
  Preview preview = of_dots(stand_ins.draw(paper), pitch);
  for (const targets::PaperEvent& event : paper.events) {
    if (event.kind == targets::PaperEvent::Kind::Cut) preview.cuts.push_back(event.y);
  }
  return preview;
}

Inspection inspect(Program program, std::span<const targets::Sheet> sheets, const targets::Profile& profile,
                   fonts::Library& fonts, std::string_view earlier) {
  StandIns stand_ins(fonts);
  const targets::Reading reading = targets::read_program(program.bytes, profile, stand_ins.printer_options(earlier));
  Inspection inspection{.program = std::move(program),
                        .paper = of_paper(reading.paper, stand_ins, profile.pitch),
                        .bands = bands_of(reading, *profile.backend)};
  add_regions(inspection, sheets);
  return inspection;
}

}  // namespace platen::preview
