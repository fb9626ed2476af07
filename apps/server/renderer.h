#pragma once

#include <map>
#include <mutex>
#include <string>
#include <utility>

#include "apps/server/call.h"
#include "apps/server/settings.h"
#include "apps/server/shelf.h"

namespace platen::server {

/// Bytes and pictures for any model that has an id. Any thread may use it.
class Renderer {
 public:
  Renderer(const Settings& settings, Workspace workspace) : settings_(settings), workspace_(std::move(workspace)) {}

  /// The file that `call` asks for. Throws HttpRefusal if there is no such template or model.
  Result<std::string> render(const Call& call, Shelf& shelf);

 private:
  Result<Target> target_for(const Call& call);

  const Settings& settings_;
  Workspace workspace_;
  std::mutex mutex_;
  std::map<std::pair<std::string, std::string>, Target> targets_;  ///< By id and paper.
};

}  // namespace platen::server
