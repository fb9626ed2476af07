#include "compiler/template/binder.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/template/document_builder.h"
#include "compiler/template/repetitions.h"

namespace platen::front {
namespace {

Value value_of(const PrinterFacts& printer) {
  return Value::object({{"id", Value::text(printer.id)},
                        {"columns", Value::integer(printer.columns)},
                        {"width_dots", Value::integer(printer.width_dots)},
                        {"width_mm", Value(Decimal(std::llround(printer.width_mm * 100), 2).trimmed())},
                        {"cutter", Value::boolean(printer.cutter)},
                        {"buzzer", Value::boolean(printer.buzzer)},
                        {"colors", Value::integer(printer.colors)},
                        {"impact", Value::boolean(printer.impact)}});
}

bool has_symbols(const Node& node) {
  return node.tag == Tag::Barcode || node.tag == Tag::Qr || std::ranges::any_of(node.children, has_symbols);
}

/// What the root says without looking at the data, which is all that its own attributes can use.
Conventions fixed_conventions(const Node& root) {
  Settings settings;
  for (const Attribute& attribute : root.attributes) {
    if (attribute.is_fixed()) settings.all.push_back(&attribute.fixed);
  }
  Conventions conventions;
  settings.read(Property::Locale, conventions.locale);
  settings.read(Property::Currency, conventions.currency);
  settings.read(Property::Timezone, conventions.timezone);
  conventions.language = conventions.locale;
  return conventions;
}

}  // namespace

class Binder::Engine {
 public:
  Engine(std::shared_ptr<const Template> source, Resolver& resolver)
      : template_(std::move(source)),
        root_(template_->root),
        conventions_(fixed_conventions(root_)),
        evaluator_(template_->slot_count),
        styler_(*template_, resolver, evaluator_) {
    evaluator_.has_symbols = has_symbols(root_);
    for (const Attribute& attribute : root_.attributes) {
      if (attribute.fixed.property == Property::DocumentName) naming_ = &attribute;
    }
    evaluator_.messages = template_->messages.get();
  }

  void choose_locale(const std::string& locale) {
    if (locale == chosen_locale_) return;
    try {
      chosen_locale_ =
          locale.empty() ? "" : parse_setting(*find_element("receipt")->find_attribute("locale"), locale).text;
    } catch (const Fault& fault) {
      throw located(fault, {});
    }
  }

  void bind(const Value& record, const PrinterFacts& printer, Diagnostics& diagnostics, const Emit& emit) {
    if (printer_value_.is_null() || printer != printer_) printer_value_ = value_of(printer_ = printer);
    layout::Document document;
    for_each_document(record, printer_value_, diagnostics, [&](RecordReporter& reporter, bool is_repeat) {
      if (wanted && name != *wanted) return true;
      const auto build = [&] {
        document = DocumentBuilder(evaluator_, styler_, reporter).build(root_, chosen_locale_);
      };
      if (!is_repeat && !attempt(reporter, build)) return false;
      document.is_repeat = is_repeat;
      emit(document);
      return true;
    });
  }

  void list_names(const Value& record, Diagnostics& diagnostics,
                  const std::function<void(const std::string&, Location)>& take) {
    for_each_document(record, Value(), diagnostics, [&](RecordReporter&, bool) {
      take(name, naming_ != nullptr ? naming_->where : root_.where);
      return true;
    });
  }

  Diagnostic placed(Diagnostic diagnostic) const { return evaluator_.reporter().placed(std::move(diagnostic)); }

  std::optional<std::string> wanted;
  std::string name;  ///< Of the document in hand.

 private:
  /// `step` is told whether the document is a copy that cannot differ from the last, and gives false to leave out the
  /// other copies.
  template <typename Step>
  void for_each_document(const Value& record, const Value& printer, Diagnostics& diagnostics, const Step& step) {
    RecordReporter reporter(diagnostics, evaluator_.budget);
    evaluator_.start(record, printer, reporter);
    try {
      std::optional<Repetitions> repetitions;
      attempt(reporter, [&] { repetitions.emplace(root_, evaluator_, reporter); });
      for (std::size_t index = 0; repetitions && index < repetitions->count(); ++index) {
        const RecordReporter::Visit visit(reporter, repetitions->enter(index));
        doubt_row(evaluator_, record, root_.where);
        for_each_copy(reporter, step);
      }
    } catch (const AbandonRecord&) {
      return;
    }
    evaluator_.finish();
  }

  /// Whether `step` went without an error. `emit` is never called from here, so its errors are not taken for ours.
  template <typename Step>
  bool attempt(RecordReporter& reporter, Step step) {
    const std::size_t earlier_errors = reporter.error_count();
    evaluator_.conventions = conventions_;
    try {
      if (!chosen_locale_.empty()) evaluator_.conventions.change_locale(chosen_locale_);
      step();
    } catch (const Error& error) {
      reporter.error(error);
    } catch (const Fault& fault) {
      reporter.error(located(fault, root_.where));
    }
    return reporter.error_count() == earlier_errors;
  }

  template <typename Step>
  void for_each_copy(RecordReporter& reporter, const Step& step) {
    std::size_t copies = 1;
    if (!attempt(reporter, [&] { copies = count_copies(); })) return;
    const bool copies_differ = root_.binding != nullptr && root_.binding->used;
    for (std::size_t copy = 0; copy < copies; ++copy) {
      if (copies_differ) evaluator_.assign(*root_.binding, {counter_value(copy, copies)});
      const bool is_repeat = copy > 0 && !copies_differ;
      if (naming_ != nullptr && !is_repeat && !attempt(reporter, [&] { name = find_name(); })) return;
      if (!step(reporter, is_repeat)) return;
    }
  }

  std::string find_name() {
    return std::string(trimmed(naming_->is_fixed() ? naming_->fixed.text : evaluator_.print(naming_->computed)));
  }

  std::size_t count_copies() {
    for (const Attribute& attribute : root_.attributes) {
      if (attribute.fixed.property != Property::Copies) continue;
      const int copies = styler_.setting_of(attribute, root_.tag)->number;
      evaluator_.budget.spend_steps(copies);
      return copies;
    }
    return 1;
  }

  std::shared_ptr<const Template> template_;
  const Node& root_;
  const Attribute* naming_ = nullptr;
  Conventions conventions_;
  std::string chosen_locale_;
  Evaluator evaluator_;
  Styler styler_;
  PrinterFacts printer_;
  Value printer_value_;
};

Binder::Binder(std::shared_ptr<const Template> source, Resolver& resolver)
    : engine_(std::make_unique<Engine>(std::move(source), resolver)) {}
Binder::Binder(Binder&&) noexcept = default;
Binder& Binder::operator=(Binder&&) noexcept = default;
Binder::~Binder() = default;

void Binder::choose_locale(const std::string& locale) { engine_->choose_locale(locale); }

void Binder::bind(const Value& record, const PrinterFacts& printer, Diagnostics& diagnostics, const Emit& emit) {
  engine_->bind(record, printer, diagnostics, emit);
}

void Binder::want_only(std::optional<std::string> name) { engine_->wanted = std::move(name); }

void Binder::list_names(const Value& record, Diagnostics& diagnostics,
                        const std::function<void(const std::string&, Location)>& take) {
  engine_->list_names(record, diagnostics, take);
}

const std::string& Binder::name() const { return engine_->name; }

Diagnostic Binder::placed(Diagnostic diagnostic) const { return engine_->placed(std::move(diagnostic)); }

}  // namespace platen::front
