#pragma once

#include <functional>

#include "apps/server/settings.h"

namespace platen::server {

/// Serves until the descriptor `stop` is readable, and then until the requests in hand are answered. `workspace` finds
/// the models. Throws Failure if it cannot start.
void serve(const Settings& settings, const Workspace& workspace, int stop,
           const std::function<void(int port)>& listening);

}  // namespace platen::server
