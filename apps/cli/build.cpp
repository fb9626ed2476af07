#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

#include "apps/cli/build_records.h"
#include "apps/cli/byte_format.h"
#include "apps/cli/commands.h"
#include "apps/cli/progress.h"
#include "apps/cli/record_ranges.h"
#include "apps/cli/statistics.h"
#include "apps/common/digest.h"
#include "apps/common/failure.h"
#include "apps/common/input_file.h"
#include "apps/common/output_file.h"

namespace platen::cli {
namespace {

/// An output file that takes printer bytes.
class ProgramFile {
 public:
  /// `most_bytes` of 0 is no limit.
  ProgramFile(const std::string& path, const Target& target, const std::string& format, std::uint64_t most_bytes,
              bool digests)
      : path_(path),
        file_(path),
        model_(target.id()),
        format_(format, path, model_),
        most_bytes_(most_bytes),
        digests_(digests) {}

  const std::string& path() const { return path_; }
  bool is_stream() const { return file_.is_stream(); }

  void add(std::string_view bytes) {
    size_ += bytes.size();
    if (most_bytes_ > 0 && size_ > most_bytes_) {
      throw Failure(
          {.file = path_,
           .message = fmt::format("the program has reached {} bytes, over the --max-bytes of {}", size_, most_bytes_),
           .hints = {"--stats shows what they are spent on"}});
    }
    write(format_.add(bytes));
  }

  WrittenFile commit() {
    write(format_.finish());
    file_.commit();
    return {path_, model_, digest_.size(), digests_ ? digest_.hex() : ""};
  }

 private:
  void write(std::string_view text) {
    file_.write(text);
    if (digests_) digest_.add(text);
  }

  std::string path_;
  OutputFile file_;
  std::string model_;
  ByteFormat format_;
  std::uint64_t most_bytes_;
  bool digests_;
  std::uint64_t size_ = 0;
  Digest digest_;
};

class Build : public Subcommand {
 public:
  Flags flags() override {
    arguments_.format = "bin";
    return Flags{
               input_flag(arguments_, "TEMPLATE", "The XML template, or - for standard input").required(),
               target_flag(
                   arguments_,
                   "The model: an id (see 'platen targets'), a profile's path, several split by commas, or 'all'")
                   .required(),
               output_flag(arguments_,
                           "The file to write, or - for standard output. {target} stands for the model; {n}, {n:03} or "
                           "a field such as {order.id} give a file for each record, and {document} for each of its "
                           "named documents")
                   .required(),
               choice_flag("--format", arguments_.format, {"bin", "hex", "base64", "c"},
                           "How to write the bytes; c is a header with an array (default: bin)"),
               switch_flag("--stats", statistics_, "Show what the bytes are spent on, and how long they take"),
               number_flag("--baud", "N", baud_, 1, 2'000'000'000, "The link speed for --stats (default 9600)"),
               number_flag("--max-bytes", "N", most_bytes_, 1, std::int64_t{1} << 60,
                           "Fail if a file's program is longer"),
               text_flag("--depfile", "FILE", depfile_, "Write what was read, as a rule for Make or Ninja"),
               text_flag("--manifest", "FILE", manifest_, "Write the SHA-256 of every input, font and output, as JSON"),
               keep_going_flag(arguments_)} +
           compile_flags(arguments_);
  }

  ExitCode run() override {
    OutputName name = output_name(arguments_);
    if (arguments_.output == "-" && arguments_.format == "bin" && isatty(STDOUT_FILENO) == 1) {
      throw UsageError("printer bytes are not written to a terminal; name a file with -o, use a pipe, or --format hex");
    }
    if (arguments_.output == "-" && !depfile_.empty())
      throw UsageError("--depfile needs an output file to make a rule for");
    if (!depfile_.empty() && depfile_ == manifest_) throw UsageError("--depfile and --manifest name the same file");
    const Inputs inputs(arguments_, log_, statistics_ || !manifest_.empty());
    if (!inputs.ready()) return kFaultyInput;
    for (const Target& target : inputs.targets) {
      try {
        build(inputs, target, name);
      } catch (const Failure& error) {
        log_.report_on({target.id(), {error.diagnostic()}}, inputs.targets.size());
      }
    }
    if (log_.failed()) return kFaultyInput;
    if (!manifest_.empty()) write_record(inputs, manifest_, manifest_text(written_, inputs, arguments_));
    if (!depfile_.empty()) write_record(inputs, depfile_, depfile_text(written_, inputs.workspace.inputs()));
    return kDone;
  }

 private:
  void build(const Inputs& inputs, const Target& target, OutputName& name) {
    const CompileOptions options = options_for(arguments_, name);
    const Outcome outcome = options.separate_records ? build_each_record(inputs, target, options, name)
                                                     : build_job(inputs, target, options, name.for_job(target.id()));
    log_.report_on({target.id(), outcome.diagnostics}, inputs.targets.size());
    if (statistics_ && outcome.succeeded)
      print_note(describe_statistics(outcome.statistics, inputs, target, options, baud_));
  }

  Outcome build_job(const Inputs& inputs, const Target& target, const CompileOptions& options,
                    const std::string& path) {
    ProgramFile file = open(inputs, target, path);
    Outcome outcome = stream(inputs, target, options, [&](const Part& part) { file.add(part.bytes); });
    if (outcome.succeeded || (options.keep_going && outcome.last_record > 0)) {
      commit(inputs, file);
    } else if (file.is_stream() && outcome.last_record > 0) {
      outcome.diagnostics.push_back(
          {.message = fmt::format("the last record sent was record {}", outcome.last_record),
           .hints = {fmt::format("--records {} sends the rest", records_from(inputs.data, outcome.last_record + 1))}});
    }
    return outcome;
  }

  Outcome build_each_record(const Inputs& inputs, const Target& target, const CompileOptions& options,
                            OutputName& name) {
    return stream(inputs, target, options, [&](const Part& part) {
      try {
        ProgramFile file = open(inputs, target, name.for_record(target.id(), part));
        file.add(part.bytes);
        commit(inputs, file);
      } catch (const Failure& error) {
        if (!options.keep_going) throw;
        log_.report(error.diagnostic());
      }
    });
  }

  static Outcome stream(const Inputs& inputs, const Target& target, const CompileOptions& options,
                        const PartSink& sink) {
    std::error_code unknown;
    const std::uint64_t size =
        inputs.data.text ? inputs.data.text->size() : std::filesystem::file_size(inputs.data.path, unknown);
    Progress progress;
    return inputs.source->stream(inputs.data, target, options, [&](const Part& part) {
      sink(part);
      progress.show(part.data_read, unknown ? 0 : size, fmt::format("{}: record {}", target.id(), part.last_record));
    });
  }

  ProgramFile open(const Inputs& inputs, const Target& target, const std::string& path) const {
    return {spare_inputs(inputs.workspace, path), target, arguments_.format, most_bytes_, !manifest_.empty()};
  }

  /// The depfile or the manifest.
  void write_record(const Inputs& inputs, const std::string& path, const std::string& text) const {
    const std::optional<FileId> identity = file_id(path);
    const auto is_it = [&](const WrittenFile& file) { return file_id(file.path) == identity; };
    if (identity && std::ranges::any_of(written_, is_it)) {
      throw Failure(
          {.file = path, .message = "this is the program's file, so it cannot be the depfile or the manifest too"});
    }
    write_file(spare_inputs(inputs.workspace, path), text);
  }

  void commit(const Inputs& inputs, ProgramFile& file) {
    // More has been read since the file was opened.
    spare_inputs(inputs.workspace, file.path());
    WrittenFile written = file.commit();
    if (!depfile_.empty() || !manifest_.empty()) written_.push_back(std::move(written));
  }

  bool statistics_ = false;
  int baud_ = 9600;
  std::uint64_t most_bytes_ = 0;
  std::string depfile_;
  std::string manifest_;
  DiagnosticLog log_;
  std::vector<WrittenFile> written_;
};

}  // namespace

std::unique_ptr<Subcommand> make_build() { return std::make_unique<Build>(); }

}  // namespace platen::cli
