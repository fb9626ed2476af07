#pragma once

#include <mutex>
#include <string>
#include <vector>

#include "apps/common/json.h"
#include "apps/studio/draft.h"
#include "apps/studio/models.h"
#include "apps/studio/settings.h"
#include "platen/named_printers.hpp"

namespace platen::studio {

/// Print. The page chooses among the link and the named printers that the command line gave, and can name no other.
class Printing {
 public:
  /// Throws Failure if the printers file is faulty, or lacks the name that --to gives.
  explicit Printing(const Settings& settings);

  /// Empty if there is none, as when --to names a printer of the file.
  const std::string& link() const { return link_; }
  /// Each has its `name` and `link`. The one that --to names is the first.
  Json named_printers() const;
  /// The models of the named printers, as `Models::load` takes them.
  std::vector<std::string> columns(const Models& models) const;

  /// Sends one `record`: to the link, compiled for `model`, or to the named `printer`. With an empty `printer`, each
  /// document goes to the one that bears its name. Throws Refused or Failure unless every printer took its job.
  Json print(const Draft& draft, const Models& models, const Json& request);
  /// Throws Refused if there is nowhere to print.
  void check_connected() const;

 private:
  Result<std::vector<NamedReport>> send(const Draft& draft, const Models& models, const Json& request) const;

  std::string link_;
  std::vector<NamedPrinter> printers_;
  std::mutex busy_;
};

}  // namespace platen::studio
