#include "apps/server/ledger.h"

#include <fmt/format.h>

#include <ctime>

#include "apps/common/http_server.h"

namespace platen::server {
namespace {

constexpr int kStateFormat = 1;
constexpr int kApplicationId = 0x506C746E;  // "Pltn"

}  // namespace

Ledger::Ledger(std::string path, std::chrono::seconds keep) : database_(std::move(path)), keep_(keep) {
  check_format();
  database_.run("PRAGMA journal_mode = WAL");
  database_.run("PRAGMA cache_size = -256");  // In KB.
  drop_expired();
}

/// Nothing is written to a file that is somebody else's.
void Ledger::check_format() {
  const auto number = [&](const char* query) { return std::stoll(database_.run(query).at(0)); };
  const auto application = number("PRAGMA application_id");
  if (application == 0 && number("SELECT count(*) FROM sqlite_master") == 0) {
    database_.run("BEGIN");
    database_.run(fmt::format("PRAGMA application_id = {}", kApplicationId));
    database_.run(fmt::format("PRAGMA user_version = {}", kStateFormat));
    database_.run(
        "CREATE TABLE jobs (key TEXT PRIMARY KEY, digest TEXT NOT NULL, time INTEGER NOT NULL, "
        "status INTEGER NOT NULL, answer TEXT NOT NULL)");
    database_.run("CREATE INDEX jobs_by_time ON jobs (time)");
    database_.run("COMMIT");
  } else if (application != kApplicationId) {
    database_.fail("it is another program's database", {"name a new file, which the server makes"});
  } else if (const auto format = number("PRAGMA user_version"); format != kStateFormat) {
    database_.fail(fmt::format("it is in format {}, and this version of Platen reads only {}", format, kStateFormat));
  }
}

void Ledger::drop_expired() {
  const auto now = std::chrono::steady_clock::now();
  if (now < next_sweep_) return;
  database_.run("DELETE FROM jobs WHERE time < ?", {std::to_string(std::time(nullptr) - keep_.count())});
  next_sweep_ = now + std::chrono::minutes(1);
}

std::optional<Ledger::Entry> Ledger::find(const std::string& key) {
  if (const auto found = under_way_.find(key); found != under_way_.end()) return found->second;
  drop_expired();
  const std::vector<std::string> row = database_.run("SELECT digest, status, answer FROM jobs WHERE key = ?", {key});
  if (row.empty()) return std::nullopt;
  std::promise<Answer> answer;
  answer.set_value({std::stoi(row[1]), row[2]});
  return Entry{row[0], answer.get_future()};
}

Ledger::Claim::Claim(Ledger& ledger, std::string key, std::string digest)
    : ledger_(ledger), key_(std::move(key)), digest_(std::move(digest)) {
  if (key_.empty()) return;
  const std::lock_guard lock(ledger_.mutex_);
  if (const std::optional<Entry> entry = ledger_.find(key_)) {
    if (entry->digest != digest_)
      throw HttpRefusal(409, "this Idempotency-Key was used with another printer, template or data");
    first_ = entry->answer;
  } else {
    ledger_.under_way_[key_] = {digest_, promise_.emplace().get_future()};
  }
}

Ledger::Claim::~Claim() {
  if (promise_) settle(refusal(500, "the first request with this key failed; ask again for its outcome"));
}

bool Ledger::Claim::must_wait() const { return first_.wait_for(std::chrono::seconds(0)) != std::future_status::ready; }

/// Only this write waits for the disk. If a later one is lost with the power, the answer stays "unknown".
void Ledger::Claim::note_start(const Answer& answer) {
  if (key_.empty()) return;
  const std::lock_guard lock(ledger_.mutex_);
  ledger_.database_.run("PRAGMA synchronous = FULL");
  ledger_.database_.run("INSERT INTO jobs VALUES (?, ?, ?, ?, ?)", {key_, digest_, std::to_string(std::time(nullptr)),
                                                                    std::to_string(answer.status), answer.json});
  ledger_.database_.run("PRAGMA synchronous = NORMAL");
}

void Ledger::Claim::note_outcome(const Answer& answer) {
  if (key_.empty()) return;
  const std::lock_guard lock(ledger_.mutex_);
  ledger_.database_.run("UPDATE jobs SET status = ?, answer = ? WHERE key = ?",
                        {std::to_string(answer.status), answer.json, key_});
}

void Ledger::Claim::note_nothing_sent() {
  if (key_.empty()) return;
  const std::lock_guard lock(ledger_.mutex_);
  ledger_.database_.run("DELETE FROM jobs WHERE key = ?", {key_});
}

void Ledger::Claim::settle(const Answer& answer) {
  if (!promise_) return;
  const std::lock_guard lock(ledger_.mutex_);
  ledger_.under_way_.erase(key_);
  promise_->set_value(answer);
  promise_.reset();
}

}  // namespace platen::server
