#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "targets/backend/responder.h"

namespace platen::targets {

/// For a language whose commands all wait their turn in the buffer. A printer that has stopped does not work through
/// its buffer, so it answers at once. An `Event` is what a command that bears on the answers asks of the printer.
template <class Event>
class QueuedResponder : public Responder {
 public:
  void receive(std::string_view bytes, Sensors sensors) override {
    job_.rest += bytes;
    std::size_t done = 0;
    while (done < job_.rest.size()) {
      const Heard heard = hear(std::string_view(job_.rest).substr(done));
      if (heard.size == 0) break;
      done += heard.size;
      if (heard.event && job_.waiting.size() < kMostAnswers) job_.waiting.emplace_back(job_.heard + done, *heard.event);
    }
    job_.heard += done;
    job_.rest.erase(0, done);
    if (sensors.offline()) reach(job_.heard, sensors);
  }

  void reach(std::size_t taken, Sensors sensors) override {
    for (; !job_.waiting.empty() && job_.waiting.front().first <= taken; job_.waiting.pop_front()) {
      act_on(job_.waiting.front().second, sensors);
    }
  }

  void on_sensors_changed(Sensors sensors) override {
    if (sensors.offline()) reach(job_.heard, sensors);
  }

  std::vector<std::string> take_answers() override { return std::exchange(job_.answers, {}); }
  bool inside_command() const override { return !job_.rest.empty(); }
  void end_job() override { job_ = {}; }

 protected:
  struct Heard {
    std::size_t size = 0;  ///< 0: the command has not all arrived.
    std::optional<Event> event;
  };

  /// The command that `bytes` start with, on its arrival.
  virtual Heard hear(std::string_view bytes) = 0;
  virtual void act_on(Event event, Sensors sensors) = 0;

  void say(std::string answer) {
    if (job_.answers.size() < kMostAnswers) job_.answers.push_back(std::move(answer));
  }

 private:
  struct Job {
    std::size_t heard = 0;
    std::string rest;                                   ///< The start of the next command.
    std::deque<std::pair<std::size_t, Event>> waiting;  ///< By the byte after its command.
    std::vector<std::string> answers;
  };

  Job job_;
};

}  // namespace platen::targets
