#include "apps/cli/commands.h"
#include "apps/cli/inputs.h"
#include "apps/cli/picture_format.h"
#include "apps/common/output_file.h"

namespace platen::cli {
namespace {

class DrawPreview : public Subcommand {
 public:
  Flags flags() override {
    return Flags{input_flag(arguments_, "TEMPLATE", "The XML template, or - for standard input").required(),
                 target_flag(arguments_, "The model, several split by commas, or 'all'").required(),
                 output_flag(arguments_,
                             "The file to write, or - for standard output; with {target} and {n} as for build")
                     .required(),
                 choice_flag("--format", arguments_.format, {"png", "pbm", "txt", "outline"},
                             "What to write (default: by the file's ending)"),
                 switch_flag("--marks", marks_, "Draw cuts and the edges of labels, in blue, on a PNG")} +
           compile_flags(arguments_);
  }

  ExitCode run() override {
    OutputName name = output_name(arguments_);
    const std::string format = picture_format(arguments_);
    if (marks_ && format != "png") throw UsageError("--marks draws only on a PNG; --format outline lists the cuts");
    const auto file_of = [&](const Preview& paper) {
      return marks_ ? paper.png_with_marks() : picture_file(paper, format);
    };
    DiagnosticLog log;
    const Inputs inputs(arguments_, log);
    if (!inputs.ready()) return kFaultyInput;
    const CompileOptions options = options_for(arguments_, name);
    for (const Target& target : inputs.targets) {
      if (name.names_record()) {
        const auto write = [&](const Part& part) {
          write_file(spare_inputs(inputs.workspace, name.for_record(target.id(), part)), file_of(part.preview));
        };
        Outcome outcome = inputs.source->stream_previews(inputs.data, target, options, write);
        log.report_on({target.id(), std::move(outcome.diagnostics)}, inputs.targets.size());
      } else {
        Result<Preview> preview = inputs.source->preview(inputs.data, target, options);
        log.report_on({target.id(), std::move(preview.diagnostics)}, inputs.targets.size());
        if (!preview.value) continue;
        write_file(spare_inputs(inputs.workspace, name.for_job(target.id())), file_of(*preview.value));
      }
    }
    return log.failed() ? kFaultyInput : kDone;
  }

 private:
  bool marks_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> make_preview() { return std::make_unique<DrawPreview>(); }

}  // namespace platen::cli
