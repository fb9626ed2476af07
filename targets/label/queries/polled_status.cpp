#include "targets/label/queries/polled_status.h"

#include <utility>

namespace platen::targets::label {
namespace {

class PolledStatus final : public StatusProtocol {
 public:
  PolledStatus(Conversation& conversation, std::string_view query, StatusReader reader)
      : conversation_(conversation), query_(query), reader_(reader) {}

  bool has_queries() const override { return !query_.empty(); }
  void discard_input() override { conversation_.discard_input(); }
  bool gives_status() const override { return gives_status_; }
  Conditions conditions() const override { return conditions_; }

  bool ask_status(Deadline deadline) override {
    if (!await_status(deadline)) return false;
    if (query_.empty()) return true;
    discard_input();
    conversation_.send(query_);
    is_open_ = true;
    return await_status(deadline);
  }

  bool await_status(Deadline deadline) override {
    if (is_open_) listen(deadline);
    return !is_open_;
  }

  void drop_open_query() override {
    if (std::exchange(is_open_, false)) query_ = {};
  }

  /// An answer has no frame to tell it from noise, so only one that was asked for counts.
  bool listen(Deadline deadline) override {
    std::optional<Conditions> answer = conversation_.await(reader_, deadline);
    if (answer && std::exchange(is_open_, false)) {
      conditions_ = *answer;
      gives_status_ = true;
    }
    return answer.has_value();
  }

 private:
  Conversation& conversation_;
  std::string_view query_;
  StatusReader reader_;
  bool is_open_ = false;
  bool gives_status_ = false;
  Conditions conditions_;
};

}  // namespace

std::unique_ptr<StatusProtocol> make_polled_status(Conversation& conversation, std::string_view query,
                                                   StatusReader reader) {
  return std::make_unique<PolledStatus>(conversation, query, reader);
}

}  // namespace platen::targets::label
