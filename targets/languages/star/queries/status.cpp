#include "targets/languages/star/queries/status.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "targets/languages/star/queries/replies.h"

namespace platen::targets::star {
namespace {

constexpr std::chrono::milliseconds kStatusPause{20};

class Monitor final : public StatusProtocol {
 public:
  Monitor(Conversation& conversation, const Model& model)
      : conversation_(conversation), has_queries_(model.has_status) {}

  bool has_queries() const override { return has_queries_; }
  void discard_input() override { discard_replies(conversation_); }
  bool gives_status() const override { return status_.has_value(); }
  Conditions conditions() const override { return status_ ? status_->conditions : Conditions{}; }
  std::size_t marks_answered() const override { return marks_answered_; }

  bool ask_status(Deadline deadline) override {
    if (!await_status(deadline)) return false;
    if (!has_queries_) return true;
    if (!std::exchange(has_asked_, true)) conversation_.send(kAutomaticStatusOff);
    send_count();
    conversation_.send(kStatusQuery);
    is_open_ = true;
    return await_status(deadline);
  }

  bool await_status(Deadline deadline) override {
    while (is_open_ && listen(deadline) && Clock::now() < deadline) {
    }
    return !is_open_;
  }

  void drop_open_query() override {
    if (std::exchange(is_open_, false)) has_queries_ = false;
  }

  Assurance try_marks() override {
    if (!status_ || !status_->counter) return Assurance::Sent;
    conversation_.send(kCount);
    counts_.push_back(0);
    const Deadline deadline = conversation_.reply_deadline();
    while (ask_status(deadline) && !counts_.empty() && Clock::now() < deadline) listen(Clock::now() + kStatusPause);
    return counts_.empty() ? Assurance::Printed : Assurance::Sent;
  }

  void send_mark() override {
    ++marks_sent_;
    send_count();
  }

  bool listen(Deadline deadline) override {
    const std::optional<Reply> reply = next_reply(conversation_, deadline);
    if (!reply) return false;
    if (!reply->status) return true;
    if (status_ && status_->counter && reply->status->counter) take_rise(*reply->status->counter - *status_->counter);
    status_ = reply->status;
    is_open_ = false;
    return true;
  }

 private:
  /// The counter wraps, so fewer than a whole turn of counts may wait at once. A later one then stands for the marks
  /// that had none.
  void send_count() {
    const std::size_t covered = counts_.empty() ? marks_answered_ : counts_.back();
    if (covered == marks_sent_ || counts_.size() + 1 >= kCounterRange) return;
    conversation_.send(kCount);
    counts_.push_back(marks_sent_);
  }

  /// A rise by more than was sent is another host's doing, and shows nothing.
  void take_rise(int difference) {
    const auto rise = static_cast<std::size_t>((difference + kCounterRange) % kCounterRange);
    if (rise == 0 || rise > counts_.size()) return;
    marks_answered_ = counts_[rise - 1];
    counts_.erase(counts_.begin(), counts_.begin() + static_cast<std::ptrdiff_t>(rise));
  }

  Conversation& conversation_;
  bool has_queries_;
  bool has_asked_ = false;
  bool is_open_ = false;
  std::optional<Reply::Status> status_;

  std::deque<std::size_t> counts_;  ///< For each ETB that is not counted yet, the marks that it stands for.
  std::size_t marks_sent_ = 0;
  std::size_t marks_answered_ = 0;
};

}  // namespace

std::unique_ptr<StatusProtocol> make_status_protocol(Conversation& conversation, const Model& model) {
  return std::make_unique<Monitor>(conversation, model);
}

}  // namespace platen::targets::star
