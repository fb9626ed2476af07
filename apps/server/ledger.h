#pragma once

#include <chrono>
#include <future>
#include <map>
#include <mutex>
#include <optional>
#include <string>

#include "apps/server/answer.h"
#include "apps/server/database.h"

namespace platen::server {

/// The idempotency keys of jobs, each with a digest of its request and the answer to a repeat.
///
/// Paper cannot be part of a transaction, so a crash can always fall between printing and noting it. The ledger errs on
/// one side only. Before a job's first byte, the answer "unknown" is put on disk under its key, and the true outcome
/// later replaces it. Whatever becomes of the process or the power in between, the key is never free for a job that may
/// be on paper, and a start needs no recovery. Until that first byte a key is only in memory, so a job that was still
/// waiting at a crash can be tried again.
///
/// Any thread may use it. Trouble with the file is thrown as Failure.
class Ledger {
 public:
  Ledger(std::string path, std::chrono::seconds keep);

  /// One request's dealings with its key. An empty key is always new, and is not kept.
  class Claim {
   public:
    /// Throws HttpRefusal if the key belongs to a request with another digest.
    Claim(Ledger& ledger, std::string key, std::string digest);
    Claim(const Claim&) = delete;
    Claim& operator=(const Claim&) = delete;
    ~Claim();

    bool is_repeat() const { return first_.valid(); }
    /// Of a repeat: whether the first request is still under way; and its answer, which is waited for.
    bool must_wait() const;
    const Answer& first_answer() const { return first_.get(); }

    /// Returns once `answer` is safely on disk. Nothing may be sent before.
    void note_start(const Answer& answer);
    /// After that: keeps the true outcome; or frees the key, as nothing was sent after all.
    void note_outcome(const Answer& answer);
    void note_nothing_sent();
    /// Gives the repeats that are waiting their answer.
    void settle(const Answer& answer);

   private:
    Ledger& ledger_;
    std::string key_;
    std::string digest_;
    std::shared_future<Answer> first_;
    std::optional<std::promise<Answer>> promise_;  ///< While this request holds the key.
  };

 private:
  struct Entry {
    std::string digest;
    std::shared_future<Answer> answer;
  };

  void check_format();
  void drop_expired();
  std::optional<Entry> find(const std::string& key);

  std::mutex mutex_;
  Database database_;
  std::chrono::seconds keep_;
  std::chrono::steady_clock::time_point next_sweep_;
  std::map<std::string, Entry> under_way_;
};

}  // namespace platen::server
