#include "printing/link/custom_link.h"

#include <algorithm>
#include <thread>

namespace platen::printing {
namespace {

using std::chrono::milliseconds;
using targets::Clock;
using targets::Deadline;
using targets::LinkError;

milliseconds time_until(Deadline deadline) {
  return std::max(std::chrono::ceil<milliseconds>(deadline - Clock::now()), milliseconds{0});
}

template <class T>
T value_of(Result<T> result) {
  if (result) return std::move(*result.value);
  const std::string cause = result.diagnostics.empty() ? "" : ": " + result.diagnostics.front().message;
  throw LinkError("the link to the printer was lost" + cause);
}

/// A Link gives nothing only at its deadline, but the caller's functions may give up sooner, so they are asked again.
class CallersLink final : public targets::Link {
 public:
  explicit CallersLink(const CustomLink& link) : link_(link) {}

  std::size_t write(std::string_view bytes, Deadline deadline) override {
    while (true) {
      const std::size_t count = value_of(link_.write(bytes, time_until(deadline)));
      if (count > bytes.size()) throw LinkError("the link claims to have taken more bytes than it was given");
      if (count > 0 || !rest(deadline)) return count;
    }
  }

  std::string read(Deadline deadline) override {
    while (true) {
      const bool was_readable = can_read();
      if (!was_readable && unsent() > 0) expect_link();
      std::string bytes = was_readable ? value_of(link_.read(time_until(deadline))) : "";
      if (!bytes.empty() || can_read() != was_readable || !rest(deadline)) return bytes;
    }
  }

  bool can_read() const override { return link_.read && !(link_.has_closed && link_.has_closed()); }
  bool may_be_busy() const override { return link_.is_shared && link_.read; }
  std::size_t unsent() override { return link_.unsent ? link_.unsent() : 0; }
  std::size_t held_back() override { return link_.held_back ? link_.held_back() : 0; }
  void release_hold() override { set_hold(HoldRule::Forget); }
  void pass_holds(bool on) override { set_hold(on ? HoldRule::Pass : HoldRule::Obey); }

  void finish(Deadline deadline) override {
    if (!link_.finish) return;
    link_.finish();
    if (!link_.has_closed) return;
    while (!link_.has_closed() && Clock::now() < deadline) read(std::min(deadline, Clock::now() + milliseconds{10}));
    expect_link();
  }

 private:
  /// Where nothing can be read, only a write shows that the link has been lost.
  void expect_link() const { value_of(link_.write({}, {})); }

  void set_hold(HoldRule rule) const {
    if (link_.set_hold) link_.set_hold(rule);
  }

  /// False if there is no time left.
  static bool rest(Deadline deadline) {
    if (Clock::now() >= deadline) return false;
    std::this_thread::sleep_until(std::min(deadline, Clock::now() + milliseconds{1}));
    return true;
  }

  const CustomLink& link_;
};

}  // namespace

std::unique_ptr<targets::Link> open_custom(const CustomLink& link) { return std::make_unique<CallersLink>(link); }

}  // namespace platen::printing
