#pragma once

#include <chrono>
#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

#include "platen/answers.hpp"

namespace platen::targets {

using Clock = std::chrono::steady_clock;
using Deadline = Clock::time_point;

/// Software flow control, which may stand anywhere in what a printer sends.
inline constexpr char kXon = 0x11;
inline constexpr char kXoff = 0x13;

inline bool is_flow_control(char byte) { return byte == kXon || byte == kXoff; }

/// The printer cannot be reached, has stopped, or has gone.
class LinkError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;

  /// The message of a wait in vain starts with these words, whoever waited.
  bool is_timeout() const { return std::string_view(what()).starts_with("timed out"); }
};

/// A byte stream to a printer and, on most links, back. No call waits past its deadline. Failures throw LinkError.
class Link {
 public:
  virtual ~Link() = default;

  /// Takes as many of the bytes as flow control and pacing allow; 0 if none could go in time.
  virtual std::size_t write(std::string_view bytes, Deadline deadline) = 0;
  /// What has arrived, XON and XOFF included; empty if nothing came in time.
  virtual std::string read(Deadline deadline) = 0;
  /// False once nothing more can arrive: the link is one-way, or the printer has closed its side.
  virtual bool can_read() const = 0;

  /// Whether the link opens, and takes bytes, even while the printer serves another sender, as a network's does. Then
  /// only an answer, or the far end's closing after us, shows that anybody is there.
  virtual bool may_be_busy() const { return false; }

  /// Bytes that were taken but are not known to have left this computer. They are dropped with the link.
  virtual std::size_t unsent() { return 0; }
  /// Those of them that surely have not.
  virtual std::size_t held_back() { return unsent(); }
  /// Forgets an XOFF, which was data after all.
  virtual void release_hold() {}
  /// While this is on, bytes go despite an XOFF. It is for status queries, which a printer hears even when offline.
  virtual void pass_holds(bool /*on*/) {}
  /// Ends the stream, and gives the other side until `deadline` to show that it did not take it all. It may be
  /// called again.
  virtual void finish(Deadline /*deadline*/) {}
};

}  // namespace platen::targets
