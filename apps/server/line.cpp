#include "apps/server/line.h"

#include "apps/common/http_server.h"

namespace platen::server {

/// An idle printer is never refused.
Line::Seat::Seat(Line& line) : line_(line) {
  WaitingRoom& room = line_.room_;
  const std::lock_guard lock(line_.mutex_);
  if (line_.seats_ > room.most_for_one || (line_.seats_ > 0 && room.waiting >= room.most_for_all))
    throw HttpRefusal(429, "too many jobs are waiting for this printer");
  ++line_.seats_;
  ++room.waiting;
}

Line::Seat::~Seat() {
  const std::lock_guard lock(line_.mutex_);
  --line_.seats_;
  --line_.room_.waiting;
}

Line::Place::Place(Line& line) : line_(line) {
  const std::lock_guard lock(line_.mutex_);
  entry_ = line_.places_.insert(line_.places_.end(), this);
}

Line::Place::~Place() {
  const std::lock_guard lock(line_.mutex_);
  line_.places_.erase(entry_);
  line_.moved_.notify_all();
}

bool Line::Place::await_turn(std::chrono::milliseconds longest) {
  std::unique_lock lock(line_.mutex_);
  return line_.moved_.wait_for(lock, longest, [&] { return line_.is_closed_ || line_.places_.front() == this; }) &&
         !line_.is_closed_;
}

int Line::seats_taken() {
  const std::lock_guard lock(mutex_);
  return seats_;
}

void Line::close() {
  const std::lock_guard lock(mutex_);
  is_closed_ = true;
  moved_.notify_all();
}

}  // namespace platen::server
