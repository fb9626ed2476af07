#pragma once

#include <array>
#include <atomic>
#include <csignal>

namespace platen::cli {

/// While one lives, the first SIGINT, SIGTERM or SIGHUP is only noted. The same signal again ends the process.
class Interruption {
 public:
  Interruption() {
    noted_ = false;
    struct sigaction note {};
    note.sa_handler = [](int) { noted_ = true; };
    note.sa_flags = SA_RESETHAND;
    for (std::size_t i = 0; i < kSignals.size(); ++i) {
      sigaction(kSignals[i], nullptr, &before_[i]);
      if (before_[i].sa_handler != SIG_IGN) sigaction(kSignals[i], &note, nullptr);
    }
  }
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption() {
    for (std::size_t i = 0; i < kSignals.size(); ++i) sigaction(kSignals[i], &before_[i], nullptr);
  }

  static bool has_come() { return noted_; }

 private:
  static constexpr std::array kSignals{SIGINT, SIGTERM, SIGHUP};
  static inline std::atomic<bool> noted_ = false;
  std::array<struct sigaction, kSignals.size()> before_{};
};

}  // namespace platen::cli
