#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "platen/label_options.hpp"
#include "targets/sheet/sheet.h"

namespace platen::targets {

struct EncodeOptions {
  bool tiles = true;    ///< False for `--no-tiles`: nothing is kept in the printer's memory.
  bool native = false;  ///< The printer's own font and symbols may stand in for drawn ones.
  LabelOptions label;   ///< Only what the model's LabelControls allow.
  bool operator==(const EncodeOptions&) const = default;
};

/// What bytes are spent on. The language names the kinds, for people, with texts that last for ever.
class Spending {
 public:
  struct Item {
    std::string_view kind;
    std::size_t bytes = 0;
  };

  void add(std::string_view kind, std::size_t bytes);
  void add(const Spending& more);
  /// In the order in which they were first added, even with no bytes.
  const std::vector<Item>& items() const { return items_; }

 private:
  std::vector<Item> items_;
};

/// The bytes of one run, or of the start or end of a job.
struct Program {
  std::string bytes;
  Spending spending;
  std::vector<std::size_t> page_ends;  ///< For each sheet of a run, the byte after it.

  void add(std::string_view kind, std::string_view more) {
    bytes += more;
    spending.add(kind, more.size());
  }
};

/// What stands round the runs of a job: the start sends once what they all rely on, such as settings or a stored
/// picture, and the end takes it away. A run may rely on the start but never on another run, since runs are encoded on
/// any thread, and each is verified alone between the two. A language derives from this to note what it has stored.
struct JobFrame {
  virtual ~JobFrame() = default;

  Program start;
  Program end;
};

/// Turns sheets into the smallest program that it can find for one model. One for each thread; it points to its
/// Backend. Its bytes depend only on its arguments, and are not yet verified.
class Encoder {
 public:
  virtual ~Encoder() = default;

  /// Called once for a job, on the encoder of any of its threads.
  virtual std::shared_ptr<const JobFrame> frame_job(std::span<const Sheet> /*first_run*/) {
    return std::make_shared<const JobFrame>();
  }
  /// `frame` is what `frame_job` gave for this job.
  virtual Program encode(std::span<const Sheet> run, const JobFrame& frame) = 0;
};

}  // namespace platen::targets
