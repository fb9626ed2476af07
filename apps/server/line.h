#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <list>
#include <mutex>

namespace platen::server {

/// How many requests may wait for printers. Each holds a connection, so all lines together get only a share of those:
/// stalled printers must leave some for the others.
struct WaitingRoom {
  int most_for_one = 0;
  int most_for_all = 0;
  std::atomic<int> waiting = 0;
};

/// The requests for one link, in order of arrival. There is no spool and no thread of the printer's own: each request
/// prints on the thread of its connection when it is first in line.
class Line {
 public:
  explicit Line(WaitingRoom& room) : room_(room) {}

  /// Counts a request against the limits while it lives. Throws HttpRefusal if there is no room.
  class Seat {
   public:
    explicit Seat(Line& line);
    Seat(const Seat&) = delete;
    Seat& operator=(const Seat&) = delete;
    ~Seat();

   private:
    Line& line_;
  };

  /// A place at the end of the line, which is kept while it lives.
  class Place {
   public:
    explicit Place(Line& line);
    Place(const Place&) = delete;
    Place& operator=(const Place&) = delete;
    ~Place();

    /// Whether it came first in time, and before the line was closed.
    bool await_turn(std::chrono::milliseconds longest);

   private:
    Line& line_;
    std::list<Place*>::iterator entry_;
  };

  int seats_taken();
  /// Sends away all who wait, now and later.
  void close();

 private:
  WaitingRoom& room_;
  std::mutex mutex_;
  std::condition_variable moved_;
  std::list<Place*> places_;
  int seats_ = 0;
  bool is_closed_ = false;
};

}  // namespace platen::server
