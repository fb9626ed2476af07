#include "targets/languages/zpl/queries/status.h"

#include <algorithm>
#include <charconv>
#include <deque>
#include <utility>

#include "targets/languages/zpl/queries/replies.h"
#include "targets/profile/fact_fields.h"

namespace platen::targets::zpl {
namespace {

/// The bits of the last word after "ERRORS:". Any other error is a fault.
constexpr std::pair<std::uint32_t, Condition> kErrorBits[] = {
    {0x1, Condition::PaperOut},    {0x4, Condition::CoverOpen},   {0x8, Condition::CutterError},
    {0x30, Condition::Overheated}, {0x10000, Condition::Offline},
};

/// The count of waiting formats has three digits, so this may stand for more.
constexpr int kMostFormatsCounted = 999;

/// Nothing unless `reply` answers ~HQES.
std::optional<Conditions> errors_in(std::string_view reply) {
  const std::size_t start = reply.find("ERRORS:");
  if (start == std::string_view::npos) return std::nullopt;
  std::vector<std::string_view> words = parts_of(reply.substr(start, reply.find_first_of("\r\n", start) - start), ' ');
  std::erase(words, "");
  if (words.size() < 4) return std::nullopt;
  std::uint32_t bits = 0;
  const char* end = words[3].data() + words[3].size();
  if (const auto read = std::from_chars(words[3].data(), end, bits, 16); read.ec != std::errc{} || read.ptr != end) {
    return std::nullopt;
  }
  Conditions conditions;
  for (const auto& [mask, condition] : kErrorBits) {
    if ((bits & mask) != 0) conditions.insert(condition);
    bits &= ~mask;
  }
  if (bits != 0 || (conditions.empty() && words[1] != "0")) conditions.insert(Condition::Fault);
  return conditions;
}

/// The answer to ~HS.
struct HostStatus {
  Conditions conditions;
  int formats_waiting = 0;
  int labels_left = 0;
};

/// Puts that answer together from its three lines, which are told apart by how many fields they have.
class HostStatusReader {
 public:
  std::optional<HostStatus> take(std::string_view line) {
    const std::vector<std::string_view> fields = parts_of(line);
    const auto field = [&](int from_one) { return whole_number(fields[from_one - 1]); };
    const auto note = [&](bool holds, Condition condition) {
      if (holds) status_.conditions.insert(condition);
    };
    if (fields.size() == 12 && field(5) >= 0) {
      status_ = {.formats_waiting = field(5)};
      note(field(2) == 1, Condition::PaperOut);
      note(field(3) == 1, Condition::Offline);
      note(field(12) == 1, Condition::Overheated);
      lines_ = 1;
    } else if (fields.size() == 11 && lines_ == 1 && field(9) >= 0) {
      status_.labels_left = field(9);
      note(field(3) == 1, Condition::CoverOpen);
      note(field(4) == 1 && field(5) == 1, Condition::Fault);  // No ribbon, where one is used.
      lines_ = 2;
    } else if (fields.size() == 2 && std::exchange(lines_, 0) == 2) {
      return status_;
    }
    return std::nullopt;
  }

 private:
  HostStatus status_;
  int lines_ = 0;
};

class Monitor final : public StatusProtocol {
 public:
  Monitor(Conversation& conversation, const Model& model) : conversation_(conversation), queries_(model.queries) {}

  bool has_queries() const override { return !queries_.empty(); }
  void discard_input() override { conversation_.discard_input(); }
  bool gives_status() const override { return gives_status_; }
  Conditions conditions() const override { return conditions_; }
  std::size_t marks_answered() const override { return marks_answered_; }
  std::size_t signs_of_progress() const override { return marks_answered_ + changes_; }

  bool ask_status(Deadline deadline) override {
    if (!await_status(deadline)) return false;
    if (queries_.empty()) return true;
    const Query query = *queries_.begin();
    if (query == Query::Status || marks_answered_ < marks_sent_) ask_host_status();
    if (query == Query::Errors) conversation_.send("~HQES");
    is_open_ = true;
    return await_status(deadline);
  }

  bool await_status(Deadline deadline) override {
    while (is_open_ && listen(deadline) && Clock::now() < deadline) {
    }
    return !is_open_;
  }

  void drop_open_query() override {
    if (std::exchange(is_open_, false)) queries_.erase(queries_.begin());
  }

  Assurance try_marks() override {
    if (!queries_.contains(Query::Status)) return Assurance::Sent;
    ask_host_status();
    const Deadline deadline = conversation_.reply_deadline();
    while (!marks_when_asked_.empty() && listen(deadline) && Clock::now() < deadline) {
    }
    return marks_when_asked_.empty() ? Assurance::TakenIn : Assurance::Sent;
  }

  void send_mark() override {
    ++marks_sent_;
    ask_host_status();
  }

  bool listen(Deadline deadline) override {
    const std::optional<std::string> reply = next_reply(conversation_, deadline);
    if (!reply) return false;
    if (const std::optional<Conditions> errors = errors_in(*reply)) {
      take_conditions(Query::Errors, *errors);
    } else if (const std::optional<HostStatus> status = reader_.take(*reply)) {
      take_conditions(Query::Status, status->conditions);
      take_counts(*status);
    }
    return true;
  }

 private:
  void ask_host_status() {
    conversation_.send("~HS");
    marks_when_asked_.push_back(marks_sent_);
  }

  void take_conditions(Query answered, const Conditions& conditions) {
    if (queries_.empty() || answered != *queries_.begin()) return;
    conditions_ = conditions;
    gives_status_ = true;
    is_open_ = false;
  }

  /// If an answer was lost, this one is taken for an earlier query's, which can only understate.
  void take_counts(const HostStatus& status) {
    if (marks_when_asked_.empty()) return;
    const std::size_t marks = marks_when_asked_.front();
    marks_when_asked_.pop_front();
    const std::pair counts(status.formats_waiting, status.labels_left);
    if (std::exchange(counts_, counts) != counts) ++changes_;
    if (status.formats_waiting >= kMostFormatsCounted) return;
    const std::size_t unfinished = status.formats_waiting + (status.labels_left > 0 ? 1 : 0);
    marks_answered_ = std::max(marks_answered_, marks - std::min(marks, unfinished));
  }

  Conversation& conversation_;
  std::set<Query> queries_;  ///< The first is the one that gives the conditions.
  bool is_open_ = false;
  bool gives_status_ = false;
  Conditions conditions_;

  HostStatusReader reader_;
  std::deque<std::size_t> marks_when_asked_;  ///< For each ~HS that is not answered yet.
  std::size_t marks_sent_ = 0;
  std::size_t marks_answered_ = 0;
  std::pair<int, int> counts_;
  std::size_t changes_ = 0;
};

}  // namespace

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model) {
  return std::make_unique<Monitor>(conversation, model);
}

}  // namespace platen::targets::zpl
