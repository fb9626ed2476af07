#include "apps/common/http/http.h"

#include <fcntl.h>
#include <httplib.h>
#include <poll.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <list>
#include <string_view>
#include <thread>

#include "apps/common/http/exchange.h"

namespace platen::http {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kHeadBytes = 64 << 10;
constexpr auto kHeadTime = 10s;
/// Clients are told of half of it, so that none sends a request just as its connection is closed.
constexpr auto kIdleTime = 10s;

/// The library's handlers get no pointer of ours, but run on the thread of their connection.
thread_local Exchange* current_exchange = nullptr;

bool is_readable(int descriptor, int milliseconds) {
  pollfd watched{descriptor, POLLIN, 0};
  return poll(&watched, 1, milliseconds) > 0;
}

/// Answers without the library. `status` may have headers after it.
void refuse(int socket, const std::string& status, const std::string& error) {
  const std::string body = R"({"error":")" + error + R"("})";
  const std::string answer =
      "HTTP/1.1 " + status +
      "\r\nConnection: close\r\nContent-Type: application/json\r\nContent-Length: " + std::to_string(body.size()) +
      "\r\n\r\n" + body;
  send(socket, answer.data(), answer.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
}

void turn_away(int socket) {
  refuse(socket, "429 Too Many Requests\r\nRetry-After: 1", "the server has too many connections");
}

/// The library reads and writes HTTP, and this class has the connections. The library's own pool has a fixed number of
/// threads and a queue with no limit, so requests that wait for one printer would hold up all others. Here each
/// connection has a thread, up to a stated number.
class Server : public httplib::Server {
 public:
  explicit Server(const PlatenHttpService& service) : service_(service) {
    set_tcp_nodelay(true);
    set_keep_alive_timeout((kIdleTime / 2).count());
    set_keep_alive_max_count(1'000'000);
    // The library's default would share a port that is in use.
    set_socket_options([](socket_t socket) {
      const int on = 1;
      setsockopt(socket, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);
    });
    set_pre_routing_handler([](const httplib::Request& request, httplib::Response& response) {
      current_exchange->take_head(const_cast<httplib::Request&>(request));
      if (request.method == "POST") return HandlerResponse::Unhandled;
      current_exchange->answer(request, response, nullptr);
      return HandlerResponse::Handled;
    });
    Post("/", [](const httplib::Request& request, httplib::Response& response, const httplib::ContentReader& reader) {
      current_exchange->answer(request, response, &reader);
    });
  }

  bool run() {
    const int port = service_.port == 0 ? bind_to_any_port(service_.host)
                                        : (bind_to_port(service_.host, service_.port) ? service_.port : -1);
    if (port < 0) return false;
    const int listener = svr_sock_;
    ::listen(listener, SOMAXCONN);  // The library lets only five wait.
    fcntl(listener, F_SETFL, O_NONBLOCK);
    service_.listening(service_.context, port);
    std::array<pollfd, 2> watched{{{listener, POLLIN, 0}, {service_.stop, POLLIN, 0}}};
    while (watched[1].revents == 0) {
      if (poll(watched.data(), watched.size(), -1) > 0 && watched[0].revents != 0) accept_from(listener);
    }
    close(listener);
    service_.stopping(service_.context);
    for (Connection& connection : connections_) connection.thread.join();
    return true;
  }

  /// Closes the socket.
  void attend(int socket, bool is_served) {
    SocketStream stream(socket, service_.stop);
    if (!is_served) turn_away(socket);
    try {
      while (is_served && answer_next(stream)) {
      }
    } catch (const std::exception&) {
      // The library guards our handlers, but not its own reading of a head, which throws at a Range that overflows.
      current_exchange = nullptr;
      refuse(socket, "400 Bad Request", "the request's head cannot be read");
    }
    stream.linger();
  }

 private:
  struct Connection {
    std::thread thread;
    bool is_served = false;
    std::atomic<bool> has_ended = false;
  };

  /// As many again as are served may be in the course of being turned away. Any more are closed at once.
  void accept_from(int listener) {
    const int socket = accept4(listener, nullptr, nullptr, SOCK_CLOEXEC);
    if (socket < 0) {
      if (errno == EMFILE || errno == ENFILE) std::this_thread::sleep_for(10ms);
      return;
    }
    connections_.remove_if([](Connection& connection) {
      if (connection.has_ended) connection.thread.join();
      return !connection.thread.joinable();
    });
    const auto served = std::ranges::count(connections_, true, &Connection::is_served);
    Connection& connection = connections_.emplace_back();
    connection.is_served = served < service_.most_connections;
    try {
      if (std::ssize(connections_) - served <= service_.most_connections) {
        connection.thread = std::thread([this, socket, &connection] {
          attend(socket, connection.is_served);
          connection.has_ended = true;
        });
      }
    } catch (const std::system_error&) {
      // The system has no thread to spare.
    }
    if (connection.thread.joinable()) return;
    connections_.pop_back();
    turn_away(socket);
    close(socket);
  }

  /// Whether the connection is good for another.
  bool answer_next(SocketStream& stream) {
    stream.allow(0, kIdleTime);
    if (!stream.is_readable() || is_readable(service_.stop, 0)) return false;
    stream.allow(kHeadBytes, kHeadTime);
    Exchange exchange(service_, stream);
    current_exchange = &exchange;
    bool is_closed = false;
    const bool was_written = process(*this, stream, is_closed);
    current_exchange = nullptr;
    return was_written && !is_closed && exchange.is_complete();
  }

  /// Later versions of the library take the two addresses as well.
  template <class Self>
  static bool process(Self& self, SocketStream& stream, bool& is_closed) {
    if constexpr (requires { self.process_request(stream, false, is_closed, nullptr); }) {
      return self.process_request(stream, false, is_closed, nullptr);
    } else {
      return self.process_request(stream, "", 0, "", 0, false, is_closed, nullptr);
    }
  }

  const PlatenHttpService& service_;
  std::list<Connection> connections_;
};

}  // namespace
}  // namespace platen::http

bool platen_http_serve(const PlatenHttpService* service) { return platen::http::Server(*service).run(); }

void platen_http_attend(const PlatenHttpService* service, int socket) {
  platen::http::Server(*service).attend(socket, true);
}
