#include "platen/template.hpp"

#include <utility>

#include "api/internals.h"
#include "compiler/pipeline/job.h"
#include "compiler/pipeline/stored_pictures.h"
#include "compiler/preview/inspection.h"
#include "compiler/preview/sheet_preview.h"

namespace platen {
namespace {

using pipeline::Products;

/// A limit that the job as a whole passes ends it with an Error. The caller's sink cannot throw one of those.
Outcome run(pipeline::Compiler& compiler, const Data& data, const Target& target, const CompileOptions& options,
            Products products, const pipeline::RunSink& sink) {
  try {
    return pipeline::run_job(compiler, data, Internals::profile(target), options, products, sink);
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
}

/// `make` is called only if the job succeeded.
template <class Make>
auto result_if(Outcome outcome, Make make) -> Result<decltype(make())> {
  if (!outcome.succeeded) return {.diagnostics = std::move(outcome.diagnostics)};
  return {make(), std::move(outcome.diagnostics)};
}

}  // namespace

Result<Program> Template::compile(const Data& data, const Target& target, const CompileOptions& options) const {
  Program program;
  Outcome outcome = stream(data, target, options, [&](const Part& part) { program.bytes += part.bytes; });
  program.statistics = std::move(outcome.statistics);
  return result_if(std::move(outcome), [&] { return std::move(program); });
}

Result<Preview> Template::preview(const Data& data, const Target& target, const CompileOptions& options) const {
  preview::Builder builder(*Internals::profile(target));
  const auto add = [&](pipeline::Run& done) { builder.add(done.sheets); };
  return result_if(run(*compiler_, data, target, options, Products::Sheets, add),
                   [&] { return std::move(builder).finish(); });
}

Outcome Template::stream(const Data& data, const Target& target, const CompileOptions& options,
                         const PartSink& sink) const {
  return run(*compiler_, data, target, options, Products::Bytes, [&](pipeline::Run& done) {
    if (sink) sink(done.part);
  });
}

Outcome Template::stream_previews(const Data& data, const Target& target, const CompileOptions& options,
                                  const PartSink& sink) const {
  return run(*compiler_, data, target, options, Products::Sheets, [&](pipeline::Run& done) {
    done.part.preview = preview::of_sheets(done.sheets, *Internals::profile(target));
    if (sink) sink(done.part);
  });
}

Result<Inspection> Template::inspect(const Data& data, const Target& target, const CompileOptions& options,
                                     int most_rows) const {
  Program program;
  std::vector<targets::Sheet> sheets;
  std::int64_t rows = 0;
  Outcome outcome = run(*compiler_, data, target, options, Products::Both, [&](pipeline::Run& done) {
    program.bytes += done.part.bytes;
    rows += done.rows;
    if (rows > most_rows) return;
    for (targets::Sheet& sheet : done.sheets) {
      const int copies = std::exchange(sheet.page.copies, 1);
      sheets.insert(sheets.end(), copies - 1, sheet);
      sheets.push_back(std::move(sheet));
    }
  });
  program.statistics = std::move(outcome.statistics);
  return result_if(std::move(outcome), [&] {
    if (rows > most_rows) return Inspection{.program = std::move(program), .is_too_long = true};
    const auto stored =
        options.stored && !options.safe ? compiler_->stored_pictures(Internals::profile(target)) : nullptr;
    return preview::inspect(std::move(program), sheets, *Internals::profile(target), compiler_->environment().fonts,
                            stored ? stored->program().bytes : std::string_view());
  });
}

}  // namespace platen
