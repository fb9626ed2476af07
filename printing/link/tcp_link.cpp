#include "printing/link/tcp_link.h"

#include <fmt/format.h>
#include <linux/sockios.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

#include <cerrno>

#include "printing/link/descriptor_link.h"

namespace platen::printing {
namespace {

int pending_error(const Descriptor& socket) {
  int error = 0;
  socklen_t size = sizeof error;
  return getsockopt(socket.number(), SOL_SOCKET, SO_ERROR, &error, &size) == 0 ? error : errno;
}

class TcpLink final : public DescriptorLink {
 public:
  TcpLink(Descriptor socket, int pace) : DescriptorLink(std::move(socket), true, pace) {
    const int on = 1;
    setsockopt(descriptor().number(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  }

  /// Left alone, the system would go on delivering a job that was reported as stopped.
  ~TcpLink() override {
    const linger at_once{1, 0};
    if (unsent() > 0) setsockopt(descriptor().number(), SOL_SOCKET, SO_LINGER, &at_once, sizeof at_once);
  }

  bool may_be_busy() const override { return true; }

  /// All that the printer has not acknowledged.
  std::size_t unsent() override { return queued(SIOCOUTQ); }
  /// A printer may take bytes and reset the connection without acknowledging them.
  std::size_t held_back() override { return queued(SIOCOUTQNSD); }

  /// Closing a socket with unread input resets the connection, and a printer may then drop what it holds.
  void finish(Deadline deadline) override {
    finished_ = true;
    shutdown(descriptor().number(), SHUT_WR);
    while (can_read() && Clock::now() < deadline) read(deadline);
    on_hang_up();
  }

 private:
  std::size_t queued(int request) const {
    int count = 0;
    return !finished_ && ioctl(descriptor().number(), request, &count) == 0 ? count : 0;
  }

  ssize_t put(std::string_view bytes) override {
    return send(descriptor().number(), bytes.data(), bytes.size(), MSG_NOSIGNAL);
  }

  void on_empty_read() override { stop_reading(); }

  void on_hang_up() override {
    if (const int error = pending_error(descriptor())) fail(error);
    if (!finished_) DescriptorLink::on_hang_up();
  }

  bool finished_ = false;
};

/// An errno value, or 0.
int connect_to(const Descriptor& socket, const addrinfo& host, Deadline deadline) {
  if (socket.number() < 0) return errno;
  if (connect(socket.number(), host.ai_addr, host.ai_addrlen) == 0) return 0;
  if (errno != EINPROGRESS) return errno;
  return wait_for(socket, POLLOUT, deadline) == 0 ? ETIMEDOUT : pending_error(socket);
}

}  // namespace

std::unique_ptr<Link> open_tcp(const Address& address, Deadline deadline) {
  const addrinfo wanted{.ai_flags = AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
  addrinfo* found = nullptr;
  if (const int error = getaddrinfo(address.place.c_str(), std::to_string(address.port).c_str(), &wanted, &found)) {
    throw LinkError(fmt::format("cannot find the host '{}': {}", address.place, gai_strerror(error)));
  }
  const std::unique_ptr<addrinfo, void (*)(addrinfo*)> hosts(found, freeaddrinfo);
  int error = 0;
  for (const addrinfo* host = hosts.get(); host != nullptr; host = host->ai_next) {
    Descriptor socket(::socket(host->ai_family, host->ai_socktype | SOCK_NONBLOCK | SOCK_CLOEXEC, host->ai_protocol));
    // An address that never answers leaves half the time for those after it.
    error = connect_to(socket, *host, host->ai_next == nullptr ? deadline : deadline - (deadline - Clock::now()) / 2);
    if (error == 0) return std::make_unique<TcpLink>(std::move(socket), address.pace.value_or(0));
  }
  throw LinkError(fmt::format("cannot connect to {}, port {}: {}", address.place, address.port, cause_of(error)));
}

}  // namespace platen::printing
