#include "tests/fuzz/entries/request.h"

#include <sys/socket.h>
#include <unistd.h>

#include <array>

#include "apps/common/http/http.h"
#include "apps/server/call.h"
#include "apps/server/gate.h"

namespace platen::fuzz {

bool read_request(std::string_view bytes) {
  // It must fit in the socket's buffer. The client hangs up at once, so no answer has to.
  bytes = bytes.substr(0, 32 << 10);
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data()) != 0) throw std::runtime_error("there are no sockets");
  send(ends[0], bytes.data(), bytes.size(), MSG_DONTWAIT);
  shutdown(ends[0], SHUT_RDWR);

  bool was_accepted = false;
  const PlatenHttpService service{
      .stop = -1, .context = &was_accepted, .request = [](void* accepted, const PlatenHttpRequest* plain) {
        const HttpRequest request(*plain);
        const server::Gate gate("", {"https://till.example"});
        HttpReply reply;
        try {
          gate.check(request);
          server::read_call(request, 4096).digest();
          *static_cast<bool*>(accepted) = true;
        } catch (const HttpRefusal& refused) {
          reply.status = refused.status;
        }
        gate.label(request, reply);
        plain->respond(plain->exchange, reply.status, {}, {"", 0});
      }};
  platen_http_attend(&service, ends[1]);
  close(ends[0]);
  return was_accepted;
}

}  // namespace platen::fuzz
