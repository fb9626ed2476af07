#include "apps/server/log.h"

#include <array>
#include <cstdio>
#include <ctime>

namespace platen::server {

void log_event(std::string_view event, const Json& facts) {
  const std::time_t now = std::time(nullptr);
  std::tm parts{};
  std::array<char, 32> time{};
  std::strftime(time.data(), time.size(), "%FT%TZ", gmtime_r(&now, &parts));
  Json line{{"time", time.data()}, {"event", event}};
  line.update(facts);
  std::fputs((dump(line) + '\n').c_str(), stderr);
}

}  // namespace platen::server
