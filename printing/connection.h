#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <set>

#include "compiler/pipeline/compiler.h"
#include "printing/prepared_job.h"
#include "targets/backend/language.h"

namespace platen::printing {

/// What a Printer holds: the way to open its link, and the link while it is open. Each step takes the link, and gives
/// it back only if it is fit for the next, so that no failure or exception leaves one open in an unknown state.
class Connection {
 public:
  /// Throws LinkError.
  using Opener = std::function<std::unique_ptr<targets::Link>()>;

  Connection(Opener open, const Timeouts& timeouts) : open_(std::move(open)), timeouts_(timeouts) {}

  /// Gives whether the link is two-way. This and the next two throw LinkError.
  bool connect();
  /// With no `language`, the printer's answer to a greeting chooses it. Throws Error for a faulty profile.
  Identification identify(const targets::Language* language, pipeline::Environment& environment);
  /// See ask_first_status.
  PrinterStatus status(const targets::Profile& profile, const PrintOptions* for_job = nullptr);
  /// See PictureStore::ask_keys.
  std::optional<std::set<std::string>> stored_keys(const targets::Profile& profile);

  PrintReport print(const PreparedJob& job, const targets::Profile& profile, const PrintOptions& options);
  void disconnect() { held_.reset(); }
  const Timeouts& timeouts() const { return timeouts_; }

 private:
  struct OpenLink {
    OpenLink(std::unique_ptr<targets::Link> opened, const Timeouts& timeouts)
        : link(std::move(opened)), conversation(*link, timeouts), two_way(link->can_read()) {}

    bool is_alive();

    std::unique_ptr<targets::Link> link;
    targets::Conversation conversation;
    bool two_way;
    Media identified_media;
  };

  std::unique_ptr<OpenLink> take_link();

  Opener open_;
  Timeouts timeouts_;
  std::unique_ptr<OpenLink> held_;
};

}  // namespace platen::printing
