#pragma once

#include <initializer_list>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "core/embedded.h"
#include "targets/profile/fact_fields.h"
#include "targets/profile/profile.h"

/// What a language tells the reader of profile files. That reader knows TOML, inheritance, papers and evidence; the
/// language knows which facts there are, and what must hold between them.
namespace platen::targets {

/// The widest head that a profile may state. Pages keep positions in 16 bits.
inline constexpr int kWidestHead = 8192;

/// Reports facts that contradict each other, at the last statement that took part.
class FactChecker {
 public:
  using Keys = std::initializer_list<std::string_view>;

  /// Throws Error. With no statement of any of the keys, it points at the file.
  [[noreturn]] virtual void fail(Keys keys, std::string_view message, std::string_view hint) const = 0;
  /// False if every file is built in, so that a slow check can be left to the tests.
  virtual bool has_user_file() const = 0;

  void require(bool holds, Keys keys, std::string_view message, std::string_view hint = {}) const {
    if (!holds) fail(keys, message, hint);
  }

 protected:
  ~FactChecker() = default;
};

/// A model's facts while its files are being read. Each starts as the choice that is safe on any printer.
class ModelDraft {
 public:
  virtual ~ModelDraft() = default;

  virtual Hardware& hardware() = 0;
  /// The facts beyond those of Hardware. Released keys never change.
  virtual std::vector<FactField> fields() = 0;
  /// The member of its `stocks_fact`, if it has that.
  virtual std::span<const LabelStock> stocks() const { return {}; }
  /// Fails unless a program can be planned and printed with these facts.
  virtual void check(const FactChecker& checker) const = 0;
  /// Takes back every fact that a faulty or misidentified unit could do without, leaving one way to print.
  virtual void keep_plainest() {}
  /// Gives `profile` its capabilities and its backend. Only `stocks` is called after it.
  virtual void finish(Profile& profile) = 0;
};

struct ProfileFormat {
  std::string_view language;
  /// The files in the language's `models/`: ID.toml for a model, families/NAME.toml for what models inherit from.
  std::span<const EmbeddedFile> (*model_files)();
  std::unique_ptr<ModelDraft> (*new_draft)();
};

}  // namespace platen::targets
