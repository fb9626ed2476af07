#include "targets/languages/star/queries/responder.h"

#include <algorithm>
#include <deque>
#include <utility>

#include "targets/backend/link.h"
#include "targets/languages/star/interpreter/splitter.h"

namespace platen::targets::star {
namespace {

using interpreter::Op;

class StarResponder final : public Responder {
 public:
  StarResponder(const Model& model, const ResponderOptions& options)
      : model_(model), has_noise_(options.noise), job_{interpreter::Splitter(model.dialect)} {}

  void receive(std::string_view bytes, Sensors sensors) override {
    const auto skipped = static_cast<std::size_t>(std::min<std::uint64_t>(job_.data_left, bytes.size()));
    job_.data_left -= skipped;
    job_.received += bytes.size();
    const std::string text = std::exchange(job_.head, {}).append(bytes.substr(skipped));
    for (std::size_t at = 0; at < text.size();) {
      const interpreter::Command command = job_.splitter.peek(text, at);
      if (!command.has_known_end) {
        job_.head = text.substr(at);
        return;
      }
      // Of a command that it lacks, a printer drops the first two bytes and reads on.
      const std::uint64_t end = !command.is_obeyed && text[at] == '\x1B' ? at + 2 : command.end;
      if (end > text.size()) {
        job_.data_left = end - text.size();
        return;
      }
      at = static_cast<std::size_t>(end);
      job_.splitter.pass(command);
      if (command.is_obeyed && model_.has_status) hear(command, job_.received - (text.size() - at), sensors);
    }
  }

  void reach(std::size_t taken, Sensors sensors) override {
    for (; !job_.waiting.empty() && job_.waiting.front().first <= taken; job_.waiting.pop_front()) {
      const Op op = job_.waiting.front().second;
      if (op == Op::AskName) {
        if (!model_.names.empty()) answer(name(sensors));
        continue;
      }
      has_counted_ = op == Op::Count;
      counter_ = has_counted_ ? (counter_ + 1) % 32 : 0;
      on_sensors_changed(sensors);
    }
  }

  void on_sensors_changed(Sensors sensors) override {
    if (is_automatic_) answer(frame(sensors));
  }

  std::vector<std::string> take_answers() override { return std::exchange(job_.answers, {}); }
  bool inside_command() const override { return job_.splitter.in_raster() || job_.data_left > 0 || !job_.head.empty(); }
  void end_job() override { job_ = {interpreter::Splitter(model_.dialect)}; }

 private:
  struct Job {
    interpreter::Splitter splitter;
    std::size_t received = 0;
    std::string head;  ///< The start of a command whose length is not known yet.
    std::uint64_t data_left = 0;
    std::deque<std::pair<std::size_t, Op>> waiting;  ///< By where each ends.
    std::vector<std::string> answers;
  };

  void hear(const interpreter::Command& command, std::size_t end, Sensors sensors) {
    const Op op = command.form->op;
    if (op == Op::AskStatus) answer(frame(sensors));
    if (op == Op::AutomaticStatus) is_automatic_ = command.number(0) != 0;
    if ((op == Op::Count || op == Op::ClearCount || op == Op::AskName) && job_.waiting.size() < kMostAnswers)
      job_.waiting.emplace_back(end, op);
  }

  void answer(std::string text) {
    if (job_.answers.size() < kMostAnswers) job_.answers.push_back(has_noise_ ? kXon + text : std::move(text));
  }

  /// Nine bytes of version 3. On a network, a length and `more` follow.
  std::string frame(Sensors sensors, const std::string& more = {}) {
    std::string bytes(9, '\0');
    bytes[0] = 0x23;
    bytes[1] = has_noise_ ? '\x86' : '\x06';
    bytes[2] = static_cast<char>((std::exchange(has_counted_, false) ? 0x02 : 0) | (sensors.offline() ? 0x08 : 0) |
                                 (sensors.cover_open ? 0x20 : 0));
    bytes[5] = sensors.paper_out ? '\x08' : '\0';
    bytes[7] = static_cast<char>((counter_ & 0x18) << 2 | (counter_ & 7) << 1);
    return has_noise_ ? bytes + length_of(more) + more : bytes;
  }

  std::string name(Sensors sensors) {
    const std::string text = "\x1B#*," + model_.names.front().substr(0, 200) + "Ver0.0\n" + '\0';
    return has_noise_ ? frame(sensors, "11:B" + length_of(text) + text + ";") : text;
  }

  static std::string length_of(const std::string& text) { return {'\0', static_cast<char>(text.size())}; }

  const Model& model_;
  bool has_noise_;
  bool is_automatic_ = false;
  bool has_counted_ = false;
  int counter_ = 0;
  Job job_;
};

}  // namespace

std::unique_ptr<Responder> make_responder(const Model& model, const ResponderOptions& options) {
  return std::make_unique<StarResponder>(model, options);
}

}  // namespace platen::targets::star
