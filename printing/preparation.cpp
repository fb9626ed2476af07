#include "printing/preparation.h"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/pipeline/job.h"
#include "compiler/pipeline/stored_pictures.h"
#include "core/diagnostics.h"
#include "core/limits.h"

namespace platen::printing {
namespace {

void add_part(const Part& part, PreparedJob& job) {
  if (job.bytes.size() + part.bytes.size() > limits::kProgramBytes) {
    throw Error({},
                fmt::format("a job for a printer may have at most {} MB", limits::kProgramBytes / limits::kMegabyte),
                {fmt::format("print it in parts, starting with --records -{}", part.first_record - 1)});
  }
  for (const Part::End& end : part.ends) {
    if (!job.ends.empty() && job.ends.back().record == end.record) job.ends.pop_back();  // It spans two parts.
    job.ends.push_back({end.record, job.bytes.size() + end.offset});
  }
  job.bytes += part.bytes;
  if (!job.ends.empty()) job.ends.back().offset = job.bytes.size();
}

void add_label(const layout::Page& page, std::vector<LabelUse>& labels) {
  if ((!page.label && !page.stock) || labels.size() >= Diagnostics::kMost) return;
  const layout::LabelPitch size = page.label.value_or(layout::LabelPitch{});
  const auto is_same = [&](const LabelUse& use) {
    return use.stock == page.stock && use.size.height_mm == size.height_mm && use.size.gap_mm == size.gap_mm;
  };
  if (std::ranges::none_of(labels, is_same)) labels.push_back({size, diagnose(page.source, {}), page.stock});
}

}  // namespace

Result<PreparedJob> prepare(pipeline::Compiler& source, const Data& data,
                            const std::shared_ptr<const targets::Profile>& profile, const CompileOptions& options) {
  using pipeline::Products;
  CompileOptions lenient = options;
  lenient.box_missing_data_glyphs = options.box_missing_data_glyphs.value_or(true);
  PreparedJob prepared;
  std::set<std::string> keys;
  const auto add_run = [&](pipeline::Run& run) {
    add_part(run.part, prepared);
    keys.merge(run.stored_keys);
    for (const targets::Sheet& sheet : run.sheets) add_label(sheet.page, prepared.labels);
  };
  try {
    const Products products = profile->label_sensor ? Products::Both : Products::Bytes;
    Outcome outcome = pipeline::run_job(source, data, profile, lenient, products, add_run);
    if (!outcome.succeeded) return {.diagnostics = std::move(outcome.diagnostics)};
    for (const std::string& key : keys)
      prepared.stored_keys.push_back({key, diagnose(source.stored_pictures(profile)->place_of(key), {})});
    return {std::move(prepared), std::move(outcome.diagnostics)};
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
}

PreparedJob prepare_storing(pipeline::Compiler& source, const std::shared_ptr<const targets::Profile>& profile) {
  const std::shared_ptr<const pipeline::StoredPictures> stored = source.stored_pictures(profile);
  if (!stored) {
    throw Error({}, fmt::format("{} is not known to keep pictures", profile->id),
                {"its jobs draw them, with or without --stored"});
  }
  if (stored->pictures().empty())
    throw Error({}, "the template has no picture to store", {R"(give one a key: <image src="logo.png" stored="LG"/>)"});
  PreparedJob job{.bytes = stored->program().bytes, .writes_store = true};
  for (const targets::StoredPicture& picture : stored->pictures()) {
    const std::size_t end = stored->program().page_ends[job.stored_keys.size()];
    job.stored_keys.push_back({picture.key, diagnose(stored->place_of(picture.key), {}), end});
  }
  return job;
}

}  // namespace platen::printing
