#pragma once

#include <cstddef>

/// The HTTP server is a module of its own, which only the commands that serve load. Debian's cpp-httplib is a shared
/// library that brings OpenSSL with it, and every other command would pay for loading them. Only plain C types cross
/// this boundary, as the two sides may have different copies of the C++ runtime. HttpServer is its C++ face.
extern "C" {

struct PlatenHttpText {
  const char* bytes;
  std::size_t size;
};

struct PlatenHttpPair {
  PlatenHttpText name;
  PlatenHttpText value;
};

struct PlatenHttpPairs {
  const PlatenHttpPair* items;
  std::size_t count;
};

/// A request whose body is still unread. All of it lasts until the handler returns.
struct PlatenHttpRequest {
  PlatenHttpText method;
  PlatenHttpText path;
  PlatenHttpPairs query;
  PlatenHttpPairs headers;

  void* exchange;
  /// Gives 200, or the status with which to refuse it: 413 if it has more than `most` bytes, and otherwise 400.
  int (*read_body)(void* exchange, std::size_t most, PlatenHttpText* body);
  void (*respond)(void* exchange, int status, PlatenHttpPairs headers, PlatenHttpText body);
};

/// None of the functions may throw.
struct PlatenHttpService {
  const char* host;
  int port;  ///< 0: any free one.
  int most_connections;
  int stop;  ///< A descriptor that becomes readable when it is time to stop; -1 if there is none.

  void* context;
  void (*listening)(void* context, int port);
  void (*request)(void* context, const PlatenHttpRequest* request);  ///< Called on many threads.
  void (*stopping)(void* context);  ///< No more requests will start. Those in hand are then waited for.
};

/// Gives false at once if it cannot listen there.
bool platen_http_serve(const PlatenHttpService* service);
/// Serves one connection on this thread, and closes it. The fuzzer comes in here.
void platen_http_attend(const PlatenHttpService* service, int socket);
}
