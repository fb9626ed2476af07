#include "apps/server/log.h"

#include <fmt/chrono.h>

#include <cstdio>
#include <ctime>

namespace platen::server {

void log_event(std::string_view event, const Json& facts) {
  Json line{{"time", fmt::format("{:%FT%TZ}", fmt::gmtime(std::time(nullptr)))}, {"event", event}};
  line.update(facts);
  std::fputs((dump(line) + '\n').c_str(), stderr);
}

}  // namespace platen::server
