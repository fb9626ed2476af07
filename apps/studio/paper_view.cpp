#include "apps/studio/paper_view.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace platen::studio {
namespace {

/// A browser draws no taller picture.
constexpr int kMostRows = 32'000;

Json rectangle(const Inspection::Box& box) {
  return {{"x", box.x}, {"y", box.y}, {"width", box.width}, {"height", box.height}};
}

/// Thin neighbours of one kind are shown as one.
std::vector<Inspection::Band> merged(const std::vector<Inspection::Band>& bands) {
  constexpr int kThin = 24;
  std::vector<Inspection::Band> shown;
  for (const Inspection::Band& band : bands) {
    if (!shown.empty() && shown.back().commands == band.commands && shown.back().height + band.height <= kThin) {
      shown.back().height += band.height;
      shown.back().bytes += band.bytes;
    } else {
      shown.push_back(band);
    }
  }
  return shown;
}

Json facts_of(const Inspection& inspection, const FileNamer& name_of) {
  const Preview& paper = inspection.paper;
  Json facts{{"width", paper.width},
             {"height", std::max(paper.height, 1)},
             {"xDotsPerMm", paper.x_dots_per_mm},
             {"yDotsPerMm", paper.y_dots_per_mm},
             {"bytes", inspection.program.bytes.size()},
             {"pictureBytes", inspection.program.statistics.picture_bytes},
             {"cuts", paper.cuts},
             {"labels", Json::array()},
             {"regions", Json::array()},
             {"bands", Json::array()}};
  for (const Inspection::Box& label : inspection.labels) facts["labels"].push_back(rectangle(label));
  std::map<std::string, std::string> names;
  for (const Inspection::Region& region : inspection.regions) {
    std::string& name = names[region.file];
    if (name.empty()) name = name_of(region.file);
    Json item = rectangle(region.box);
    item.update({{"file", name}, {"line", region.line}, {"column", region.column}, {"length", region.length}});
    facts["regions"].push_back(std::move(item));
  }
  for (const Inspection::Band& band : merged(inspection.bands)) {
    facts["bands"].push_back({{"y", band.y},
                              {"height", band.height},
                              {"kind", band.kind},
                              {"command", band.commands},
                              {"bytes", band.bytes}});
  }
  return facts;
}

}  // namespace

PaperView view_paper(const Template& source, const Data& data, const Target& target, const CompileOptions& options,
                     const FileNamer& name_of) {
  const Result<Inspection> inspection = source.inspect(data, target, options, kMostRows);
  PaperView view{inspection.diagnostics};
  if (!inspection) return view;
  if (inspection->is_too_long) {
    view.diagnostics.push_back(
        {.message = fmt::format("{:.0f} mm of paper is too long to show here", inspection->program.statistics.paper_mm),
         .hints = {"'platen preview' draws it"}});
    return view;
  }
  view.png = inspection->paper.png();
  view.facts = facts_of(*inspection, name_of);
  return view;
}

}  // namespace platen::studio
