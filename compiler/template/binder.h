#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "compiler/data/value.h"
#include "compiler/template/template.h"
#include "layout/document.h"

namespace platen::front {

/// What a template sees as `printer`.
struct PrinterFacts {
  std::string id;
  int columns = 0;
  int width_dots = 0;
  double width_mm = 0;
  bool cutter = false;
  bool buzzer = false;
  int colors = 1;
  bool impact = false;

  bool operator==(const PrinterFacts&) const = default;
};

/// Fills a template with records. It keeps formatters and buffers between them, so each thread needs its own.
class Binder {
 public:
  using Emit = std::function<void(const layout::Document&)>;

  Binder(std::shared_ptr<const Template> source, Resolver& resolver);
  Binder(Binder&&) noexcept;
  Binder& operator=(Binder&&) noexcept;
  ~Binder();

  /// Stands in for the root's `locale` and `lang` from now on, unless it is empty. The currency stays the template's.
  /// Throws Error.
  void choose_locale(const std::string& locale);

  /// Calls `emit` for each document of `record` that binds without error: none, one or many, as the root's `if`,
  /// `for` and `copies` say. The Document lives only during the call. Faults go to `diagnostics`; whatever `emit`
  /// throws passes through.
  void bind(const Value& record, const PrinterFacts& printer, Diagnostics& diagnostics, const Emit& emit);
  /// Makes `bind` leave out the documents whose name is another.
  void want_only(std::optional<std::string> name);
  /// Gives `take` the name of each document of `record`, and where it is written, without building any. The root's
  /// `for`, `if`, `copies` and `name` may then not use `printer`.
  void list_names(const Value& record, Diagnostics& diagnostics,
                  const std::function<void(const std::string& name, Location where)>& take);

  /// Only inside `emit`: the document's name, which is empty if it has none.
  const std::string& name() const;
  /// Only inside `emit`: adds a hint that names the item of the root's `for` which the document is for.
  Diagnostic placed(Diagnostic diagnostic) const;

 private:
  class Engine;
  std::unique_ptr<Engine> engine_;
};

}  // namespace platen::front
