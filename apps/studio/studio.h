#pragma once

#include <string>

#include "apps/common/json.h"
#include "apps/studio/folder.h"
#include "apps/studio/models.h"
#include "apps/studio/printing.h"
#include "apps/studio/settings.h"
#include "apps/studio/watcher.h"

namespace platen::studio {

/// Answers the page's requests. The page holds the unsaved text and sends it with each, so any number of tabs may
/// share one Studio, on any threads.
class Studio {
 public:
  /// Throws Failure for a missing file, an unknown model or a faulty printers file.
  explicit Studio(const Settings& settings);

  /// Throws Refused, Failure, or Json::exception for a request of the wrong shape.
  Json answer(std::string_view route, const Json& request);

 private:
  Json start() const;
  Json list_files();
  Json read(const std::string& name) const;
  Json upload(const Json& request) const;
  Json render(const Json& request);
  Json wait_for_change(const Json& request);
  Json download(const Json& request) const;

  Settings settings_;
  Folder folder_;
  Models models_;
  Printing printing_;
  Watcher watcher_;
  std::string run_;  ///< Differs each time that the studio is started, so that an open page can tell.
};

}  // namespace platen::studio
