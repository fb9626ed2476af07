#include "apps/common/http/socket_stream.h"

#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>

namespace platen::http {
namespace {

using namespace std::chrono_literals;
using Clock = SocketStream::Clock;

constexpr auto kLingerTime = 2s;
constexpr auto kWriteTime = 30s;

/// False if the deadline or the stop comes first.
bool wait_for(int socket, short events, int stop, Clock::time_point deadline) {
  std::array<pollfd, 2> watched{{{socket, events, 0}, {stop, POLLIN, 0}}};
  while (true) {
    const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
    if (left <= 0ms) return false;
    if (poll(watched.data(), watched.size(), static_cast<int>(left.count())) >= 0) return watched[0].revents != 0;
    if (errno != EINTR) return false;
  }
}

}  // namespace

SocketStream::~SocketStream() { close(socket_); }

void SocketStream::allow(std::size_t bytes, Clock::duration time) {
  allowance_ = bytes;
  deadline_ = Clock::now() + time;
}

void SocketStream::linger() {
  shutdown(socket_, SHUT_WR);
  deadline_ = Clock::now() + kLingerTime;
  while (fill()) {
  }
}

bool SocketStream::is_readable() const { return start_ < end_ || wait_for(socket_, POLLIN, stop_, deadline_); }

bool SocketStream::fill() {
  if (!wait_for(socket_, POLLIN, stop_, deadline_)) return false;
  start_ = 0;
  end_ = std::max<ssize_t>(recv(socket_, buffer_.data(), buffer_.size(), MSG_DONTWAIT), 0);
  return end_ > 0;
}

/// The end of the stream is an error too, so that a body which was cut short never passes for a whole one.
ssize_t SocketStream::read(char* into, std::size_t size) {
  has_failed_ = has_failed_ || allowance_ == 0 || (start_ == end_ && !fill());
  if (has_failed_) return -1;
  const std::size_t count = std::min({size, end_ - start_, allowance_});
  std::copy_n(buffer_.data() + start_, count, into);
  start_ += count;
  allowance_ -= count;
  return static_cast<ssize_t>(count);
}

ssize_t SocketStream::write(const char* bytes, std::size_t size) {
  const Clock::time_point deadline = Clock::now() + kWriteTime;
  for (std::size_t done = 0; done < size;) {
    const ssize_t count = send(socket_, bytes + done, size - done, MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count >= 0) {
      done += count;
    } else if ((errno != EAGAIN && errno != EINTR) || !wait_for(socket_, POLLOUT, -1, deadline)) {
      return -1;
    }
  }
  return static_cast<ssize_t>(size);
}

}  // namespace platen::http
