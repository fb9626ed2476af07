#pragma once

#include <httplib.h>

#include <array>
#include <chrono>
#include <cstddef>
#include <string>

namespace platen::http {

/// One connection, which it closes. The library's own stream lets a request have any number of headers, and take any
/// time; this one reads only what has been allowed.
class SocketStream final : public httplib::Stream {
 public:
  using Clock = std::chrono::steady_clock;

  /// No read waits once `stop` is readable.
  SocketStream(int socket, int stop) : socket_(socket), stop_(stop) {}
  SocketStream(const SocketStream&) = delete;
  SocketStream& operator=(const SocketStream&) = delete;
  ~SocketStream() override;

  /// From now on, so many bytes may be read in so long.
  void allow(std::size_t bytes, Clock::duration time);
  bool is_over_allowance() const { return allowance_ == 0; }
  bool has_failed() const { return has_failed_; }
  /// Closing with unread input resets the connection, and the client may then lose the answer. So this ends our side,
  /// and drops what still comes for a moment.
  void linger();

  bool is_readable() const override;
  bool is_writable() const override { return true; }
  ssize_t read(char* into, std::size_t size) override;
  ssize_t write(const char* bytes, std::size_t size) override;
  void get_remote_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  void get_local_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
  /// The library would refuse a descriptor that is too high for select, which is not used here.
  socket_t socket() const override { return INVALID_SOCKET; }

 private:
  bool fill();

  int socket_;
  int stop_;
  std::size_t allowance_ = 0;
  Clock::time_point deadline_;
  bool has_failed_ = false;  ///< A read has.
  std::array<char, 16 << 10> buffer_{};
  std::size_t start_ = 0;
  std::size_t end_ = 0;
};

}  // namespace platen::http
