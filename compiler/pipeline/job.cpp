#include "compiler/pipeline/job.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>

#include "compiler/pipeline/run_builder.h"
#include "compiler/pipeline/shares.h"
#include "compiler/template/tree.h"

namespace platen::pipeline {
namespace {

constexpr int kMostThreads = 256;

/// The threads of one job, each of which takes batches until there are none left.
class Crew {
 public:
  Crew(Compiler& compiler, const std::shared_ptr<const targets::Profile>& profile, RecordSource& source, JobState& job,
       Ledger& ledger)
      : compiler_(compiler), profile_(profile), source_(source), reader_(source), job_(job), ledger_(ledger) {}

  /// Throws what the first thread to fail threw.
  void run() {
    work(true);
    for (std::thread& helper : helpers_) helper.join();
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  /// The caller's thread starts the others, once it knows that there is more than one batch.
  void work(bool is_callers) noexcept {
    try {
      std::unique_ptr<Worker> worker = compiler_.take_worker(profile_, job_.options);
      for (std::optional<Batch> batch; !closed_ && (batch = reader_.next());) {
        if (is_callers && batch->number == 0 && !batch->is_last) start_helpers();
        compile(*batch, *worker);
      }
      compiler_.return_worker(std::move(worker));
    } catch (const Turns::CalledOff&) {
      // Another thread has failed, and its failure is the job's.
    } catch (...) {
      closed_ = true;
      job_.placing.call_off();
      job_.delivering.call_off();
      if (!has_failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  void start_helpers() {
    const int count = std::min(job_.options.threads, kMostThreads) - 1;
    try {
      for (int i = 0; i < count; ++i) helpers_.emplace_back([this] { work(false); });
    } catch (const std::system_error&) {
      return;  // The system has no more threads, or none. Those that there are do all the work.
    }
  }

  void compile(Batch& batch, Worker& worker) {
    Outbox outbox(ledger_, job_.delivering, batch.number);
    RunBuilder runs(job_, batch, worker, outbox);
    for (const front::RawRecord& record : batch.records) {
      LaidOut result = lay_out(record, worker, batch.names_records);
      // The records before a faulty one still go out.
      if (result.is_faulty && !job_.options.keep_going) runs.flush_all();
      if (!result.diagnostics.empty()) outbox.add(std::move(result.diagnostics));
      if (result.is_faulty) continue;
      for (Share& share : result.shares) {
        runs.add(record.number, std::move(share.pages), std::move(share.keys));
        if (job_.options.separate_records) runs.flush();
      }
      if (runs.is_full() && &record != &batch.records.back()) runs.flush();
    }
    runs.finish();
    outbox.add(std::move(batch.reading_fault));
    outbox.deliver();
    ledger_.count_records(static_cast<long>(batch.records.size()));
    if (ledger_.closed()) closed_ = true;
    job_.delivering.pass(batch.number);
  }

  struct LaidOut {
    std::vector<Share> shares;
    std::vector<Diagnostic> diagnostics;
    bool is_faulty = false;
  };

  LaidOut lay_out(const front::RawRecord& record, Worker& worker, bool names_record) const {
    LaidOut result;
    Diagnostics diagnostics;
    try {
      const front::Value value = source_.parse(record);
      std::vector<layout::Page> pages = worker.lay_out(value, diagnostics, job_.products != Products::Sheets);
      result.shares = share_out(value, std::move(pages), worker.page_names(), job_.options.key_fields);
    } catch (const Error& error) {
      diagnostics.add(error.diagnostic());
    }
    result.is_faulty = diagnostics.has_errors() || (job_.options.deny_warnings && !diagnostics.all().empty());
    result.diagnostics = diagnostics.all();
    for (Diagnostic& diagnostic : result.diagnostics) diagnostic.record = names_record ? source_.describe(record) : "";
    return result;
  }

  Compiler& compiler_;
  const std::shared_ptr<const targets::Profile>& profile_;
  const RecordSource& source_;
  BatchReader reader_;
  JobState& job_;
  Ledger& ledger_;  ///< Touched only in one's turn of `delivering`.
  std::vector<std::thread> helpers_;
  std::atomic<bool> closed_ = false;
  std::atomic<bool> has_failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

Outcome run_job(Compiler& compiler, const Data& data, const std::shared_ptr<const targets::Profile>& profile,
                const CompileOptions& options, Products products, const RunSink& sink) {
  if (options.safe) {
    CompileOptions plain = options;
    plain.safe = plain.tiles = plain.native = plain.draft = plain.stored = false;
    const auto plainest = std::make_shared<const targets::Profile>(targets::plainest(*profile));
    return run_job(compiler, data, plainest, plain, products, sink);
  }
  std::optional<RecordSource> source;
  std::shared_ptr<const StoredPictures> stored;
  try {
    targets::check_label_options(options.label, profile->capabilities.label_controls, profile->id);
    if (options.stored) stored = compiler.stored_pictures(profile);
    source.emplace(compiler.environment().resolver, data, &compiler.source().data_names);
  } catch (const Error& error) {
    return {.diagnostics = {error.diagnostic()}};
  }
  Ledger ledger(*profile, options, sink);
  JobState job{*profile, options, products, stored.get(),
               front::has_attribute(compiler.source().root, front::Property::Across)};
  Crew(compiler, profile, *source, job, ledger).run();
  if (job.frame) ledger.end_job(job.frame->end);
  if (source->is_empty()) {
    ledger.report({{.severity = Severity::Warning,
                    .file = data.path,
                    .message = "there are no records here, so nothing is printed"}});
  }
  Outcome outcome = std::move(ledger).finish();
  if (options.document && outcome.succeeded && outcome.statistics.documents == 0) {
    outcome.succeeded = !options.deny_warnings;
    outcome.diagnostics.push_back(
        {.severity = outcome.succeeded ? Severity::Warning : Severity::Error,
         .message = fmt::format("no document is named '{}', so nothing is printed", *options.document)});
  }
  return outcome;
}

}  // namespace platen::pipeline
