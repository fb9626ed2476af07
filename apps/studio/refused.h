#pragma once

#include <stdexcept>
#include <string>

namespace platen::studio {

/// A request that is turned down, with its HTTP status.
class Refused : public std::runtime_error {
 public:
  Refused(int code, const std::string& message) : std::runtime_error(message), status(code) {}
  int status;
};

}  // namespace platen::studio
