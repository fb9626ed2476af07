#include "targets/backend/queued_status.h"

#include <deque>

namespace platen::targets {
namespace {

class QueuedStatus final : public StatusProtocol {
 public:
  QueuedStatus(Conversation& conversation, std::string_view query, ReportReader reader)
      : conversation_(conversation), query_(query), reader_(reader) {}

  bool has_queries() const override { return true; }
  void discard_input() override { conversation_.discard_input(); }
  bool gives_status() const override { return gives_status_; }
  Conditions conditions() const override { return conditions_; }
  std::size_t marks_answered() const override { return marks_passed_; }
  std::size_t signs_of_progress() const override { return marks_reached_ + marks_passed_ + notices_; }

  bool ask_status(Deadline deadline) override {
    if (!await_status(deadline)) return false;
    ask();
    answers_awaited_ = marks_when_asked_.size();
    return await_status(deadline);
  }

  bool await_status(Deadline deadline) override {
    while (answers_awaited_ > 0 && listen(deadline) && Clock::now() < deadline) {
    }
    return answers_awaited_ == 0;
  }

  void drop_open_query() override { gives_status_ = false; }
  Assurance try_marks() override { return gives_status_ ? Assurance::TakenIn : Assurance::Sent; }

  void send_mark() override {
    ++marks_sent_;
    ask();
  }

  bool listen(Deadline deadline) override {
    const std::optional<StatusReport> report = conversation_.await(reader_, deadline);
    if (!report) return false;
    conditions_ = report->conditions;
    if (report->is_answer && !marks_when_asked_.empty()) {
      gives_status_ = true;
      // A printer that has stopped may answer out of turn.
      if (conditions_.empty()) marks_reached_ = marks_when_asked_.front();
      marks_when_asked_.pop_front();
      if (answers_awaited_ > 0) --answers_awaited_;
    } else if (!report->is_answer) {
      ++notices_;
    }
    if (conditions_.empty() && !report->is_busy) marks_passed_ = marks_reached_;
    return true;
  }

 private:
  void ask() {
    conversation_.send(query_);
    marks_when_asked_.push_back(marks_sent_);
  }

  Conversation& conversation_;
  std::string_view query_;
  ReportReader reader_;

  bool gives_status_ = false;
  Conditions conditions_;
  std::deque<std::size_t> marks_when_asked_;  ///< For each query that is not answered yet.
  std::size_t answers_awaited_ = 0;           ///< Up to that of the open status query.
  std::size_t marks_sent_ = 0;
  std::size_t marks_reached_ = 0;
  std::size_t marks_passed_ = 0;
  std::size_t notices_ = 0;
};

}  // namespace

std::unique_ptr<StatusProtocol> make_queued_status(Conversation& conversation, std::string_view query,
                                                   ReportReader reader) {
  return std::make_unique<QueuedStatus>(conversation, query, reader);
}

}  // namespace platen::targets
