#include "targets/label/queries/line_responder.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "targets/backend/link.h"

namespace platen::targets::label {
namespace {

class LineResponder final : public Responder {
 public:
  LineResponder(const LineSyntax& syntax, Answerer answerer, bool noise)
      : syntax_(syntax), answerer_(std::move(answerer)), noise_(noise) {}

  void receive(std::string_view bytes, Sensors sensors) override {
    const std::size_t skipped = std::min(job_.data_left, bytes.size());
    job_.data_left -= skipped;
    const std::string text = std::exchange(job_.head, {}).append(bytes.substr(skipped));
    for (std::size_t at = 0; at < text.size();) {
      const Line line = line_at(syntax_, text, at);
      if (line.is_whole) {
        hear(line.text, sensors);
      } else if (line.missing > 0) {
        job_.data_left = line.missing;
      } else {
        job_.head = text.substr(at, kLongestHead);
      }
      at = line.end;
    }
  }

  std::vector<std::string> take_answers() override { return std::exchange(job_.answers, {}); }
  bool inside_command() const override { return job_.in_label || job_.data_left > 0 || !job_.head.empty(); }
  void end_job() override { job_ = {}; }

 private:
  struct Job {
    std::string head;  ///< The start of a line that has not ended.
    std::size_t data_left = 0;
    bool in_label = false;
    std::vector<std::string> answers;
  };

  void hear(std::string_view text, Sensors sensors) {
    job_.in_label = job_.in_label ? !syntax_.prints_label(text) : syntax_.starts_label(text);
    std::string answer = answerer_(text, sensors);
    if (answer.empty() || job_.answers.size() >= kMostAnswers) return;
    if (noise_) answer.insert(answer.begin(), kXon);
    job_.answers.push_back(std::move(answer));
  }

  const LineSyntax& syntax_;
  Answerer answerer_;
  bool noise_;
  Job job_;
};

}  // namespace

std::unique_ptr<Responder> make_line_responder(const LineSyntax& syntax, Answerer answerer, bool noise) {
  return std::make_unique<LineResponder>(syntax, std::move(answerer), noise);
}

}  // namespace platen::targets::label
