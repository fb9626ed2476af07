#pragma once

// What a printer says of itself, and how long it is given to say it.

#include <chrono>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace platen {

struct Timeouts {
  std::chrono::milliseconds stall{15'000};  ///< To connect, for one's turn, and for any progress.
  std::chrono::milliseconds reply{1'500};   ///< For the answer to a query.
};

/// Later releases may add to these.
enum class Condition : std::uint8_t {
  Offline,
  CoverOpen,
  PaperOut,
  PaperLow,
  CutterError,
  Overheated,
  Fault,
  PresenterEmpty,
  WrongPaper
};

using Conditions = std::set<Condition>;

/// The most that is known of some bytes.
enum class Assurance : std::uint8_t {
  Sent,     ///< They left this computer.
  TakenIn,  ///< The printer has worked through them.
  Printed,  ///< The printer says that they are on paper.
};

/// In whole millimetres.
struct LabelSize {
  int length = 0;
  std::optional<int> gap;  ///< Not every printer tells it.

  bool operator==(const LabelSize& other) const { return length == other.length && gap == other.gap; }
};

/// What a printer says that it is loaded with.
struct Media {
  std::optional<bool> label_paper;
  std::optional<LabelSize> label;
  std::optional<int> width_mm;
  std::optional<std::string> paper;  ///< The model's paper that is like it, such as "29x90".
};

/// One question, and all that arrived while its answer was awaited.
struct Exchange {
  std::string query;          ///< As the manual writes it.
  std::optional<int> number;  ///< Where the language tells its queries apart by a number.
  std::string raw;
};

/// A fact of the model's profile that this unit contradicts.
struct Refinement {
  std::string key;
  bool value = false;
  std::string evidence;  ///< For the profile file, so with no quote or backslash.
};

/// The same for a fact whose value is a word.
struct WordRefinement {
  std::string key;
  std::string value;
  std::string evidence;
};

/// What a printer said of itself, and what follows. What it was not asked, or did not answer, is absent. `maker`,
/// `name` and `version` are the printer's own bytes, which may be anything.
struct Identification {
  std::vector<Exchange> exchanges;
  std::optional<int> model_id;
  std::optional<std::string> maker;
  std::optional<std::string> name;
  std::optional<std::string> version;
  std::optional<bool> cutter;
  std::optional<bool> multi_byte;
  Media media;
  /// The answers in one line of printable ASCII, for messages; empty if there were none.
  std::string summary;

  std::vector<std::string> candidates;  ///< The ids of the models that fit, or come nearest.
  std::optional<std::string> model;     ///< Absent unless the answers leave no doubt.
  std::vector<Refinement> refinements;
  /// With no `model`: the id of one whose programs are right on every candidate, if there is one.
  std::optional<std::string> stand_in;
  std::vector<WordRefinement> word_refinements;
  /// After silence: why, if the printer says so, as in PrinterStatus; and whether another sender may hold it.
  std::string problem;
  bool may_be_busy = false;
  std::string language;  ///< The one that it was asked in.

  bool is_silent() const { return summary.empty(); }
};

}  // namespace platen
