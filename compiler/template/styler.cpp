#include "compiler/template/styler.h"

#include <fmt/format.h>

#include <utility>

#include "compiler/data/ascii.h"
#include "compiler/data/wording.h"
#include "compiler/expression/filters.h"
#include "compiler/template/data_uri.h"
#include "core/limits.h"
#include "core/suggest.h"

namespace platen::front {
namespace {

constexpr std::size_t kMostCachedFiles = 256;
constexpr std::size_t kMostCachedBytes = 16 * limits::kMegabyte;
/// Against the budget, for the memory that a computed setting or a new style takes.
constexpr std::size_t kSettingWork = 40;

void apply(const Setting& setting, layout::TextStyle& style) {
  switch (setting.property) {
    case Property::Font: style.font = setting.text; break;
    case Property::Size: style.size = setting.lengths.front(); break;
    case Property::Bold: style.bold = setting.number != 0; break;
    case Property::Italic: style.italic = setting.number != 0; break;
    case Property::Underline: style.underline = setting.number != 0; break;
    case Property::Strike: style.strike = setting.number != 0; break;
    case Property::Align: style.align = static_cast<layout::Align>(setting.number); break;
    case Property::LineHeight: style.line_height = setting.lengths.front(); break;
    case Property::LetterSpacing: style.letter_spacing = setting.lengths.front(); break;
    case Property::Features: style.features = setting.text; break;
    case Property::Dir: style.dir = static_cast<layout::Direction>(setting.number); break;
    case Property::Lang: style.lang = setting.text; break;
    case Property::Color: style.color = static_cast<layout::Color>(setting.number); break;
    case Property::Shift: style.shift = static_cast<layout::Shift>(setting.number); break;
    default: break;
  }
}

void apply(const Setting& setting, layout::BoxStyle& box) {
  const std::vector<layout::Length>& lengths = setting.lengths;
  switch (setting.property) {
    case Property::Width: box.width = lengths[0]; break;
    case Property::Height: box.height = lengths[0]; break;
    case Property::X: box.x = lengths[0]; break;
    case Property::Y: box.y = lengths[0]; break;
    case Property::Margin: box.margin = {lengths[0], lengths[1], lengths[2], lengths[3]}; break;
    case Property::MarginTop: box.margin.top = lengths[0]; break;
    case Property::MarginRight: box.margin.right = lengths[0]; break;
    case Property::MarginBottom: box.margin.bottom = lengths[0]; break;
    case Property::MarginLeft: box.margin.left = lengths[0]; break;
    case Property::Padding: box.padding = {lengths[0], lengths[1], lengths[2], lengths[3]}; break;
    case Property::PaddingTop: box.padding.top = lengths[0]; break;
    case Property::PaddingRight: box.padding.right = lengths[0]; break;
    case Property::PaddingBottom: box.padding.bottom = lengths[0]; break;
    case Property::PaddingLeft: box.padding.left = lengths[0]; break;
    case Property::Border: box.border = lengths[0]; break;
    case Property::Radius: box.radius = lengths[0]; break;
    case Property::Rotate: box.rotate = setting.number; break;
    case Property::Invert: box.invert = setting.number != 0; break;
    default: break;
  }
}

/// Warns of a value that breaks out of the name which the template begins for it, as in class="tag-{{ kind }}" or
/// src="logos/{{ id }}.png".
void check_parts_of_name(const Attribute& attribute, Evaluator& evaluator) {
  const bool is_path = attribute.spec->kind == ValueKind::Path;
  if (!is_path && attribute.spec->property != Property::Class) return;
  std::string_view before;
  for (const Interpolation::Piece& piece : attribute.computed.pieces) {
    const Expression& part = piece.expression;
    if (piece.is_written) before = part.literal.text();
    if (is_data_uri(before)) return;
    if (piece.is_written || before.empty() || is_space(before.back()) || is_filter(part, "verbatim")) continue;
    std::string value;
    evaluator.print(part, value);
    if (is_path ? !has("/" + value + "/", "/../") : !has(trimmed(value), ' ')) continue;
    evaluator.reporter().warn_once(part.where, 0, [&] {
      return diagnose(part.where,
                      part.quoted() + (is_path ? " leads out of the folder written before it" : " adds a second class"),
                      {fmt::format("if {} is meant so, put '| verbatim' after it", quote(value))});
    });
  }
}

bool sets_any(const Settings& settings, bool (*is_of_kind)(Property)) {
  return std::ranges::any_of(settings.all, [&](const Setting* setting) { return is_of_kind(setting->property); });
}

}  // namespace

void check_classes(const Template& source, std::string_view names, Location where) {
  for (std::string_view name = take_word(names); !name.empty(); name = take_word(names)) {
    if (source.classes.contains(name)) continue;
    std::vector<std::string_view> known;
    known.reserve(source.classes.size());
    for (const auto& each : source.classes) known.emplace_back(each.first);
    std::vector<std::string> hints = did_you_mean(name, known);
    if (hints.empty()) hints.emplace_back("a class is defined by <style name=\"…\"/>");
    throw Error(where, "unknown class " + quote(name), std::move(hints));
  }
}

void Styler::start_document() {
  computed_.clear();
  styles_.clear();
  boxes_.clear();
  computed_classes_.clear();
  word_lists_.clear();
  const std::uint32_t generation = resolver_.generation();
  const bool is_current = std::exchange(generation_, generation) == generation;
  if (is_current && files_.size() <= kMostCachedFiles && file_bytes_ <= kMostCachedBytes) return;
  files_.clear();
  file_bytes_ = 0;
}

Settings Styler::settings_of(const Node& node) {
  Settings settings;
  settings.all.reserve(node.attributes.size());
  for (const Attribute& attribute : node.attributes) {
    if (attribute.fixed.property == Property::Copies || attribute.fixed.property == Property::DocumentName) continue;
    const Setting* setting = setting_of(attribute, node.tag);
    if (setting == nullptr) continue;
    if (setting->property != Property::Class) {
      settings.all.push_back(setting);
      continue;
    }
    if (!attribute.is_fixed()) check_classes(template_, setting->text, attribute.where);
    evaluator_.budget.spend_work(setting->text.size());
    add_classes(setting->text, settings);
  }
  return settings;
}

/// They go before what is there already, which is the element's own.
void Styler::add_classes(std::string_view names, Settings& settings) const {
  const std::ptrdiff_t own = std::ssize(settings.all);
  for (std::string_view name = take_word(names); !name.empty(); name = take_word(names)) {
    for (const Setting& setting : template_.classes.find(name)->second) settings.all.push_back(&setting);
    if (const auto found = computed_classes_.find(name); found != computed_classes_.end()) {
      settings.all.insert(settings.all.end(), found->second.all.begin(), found->second.all.end());
    }
  }
  std::rotate(settings.all.begin(), settings.all.begin() + own, settings.all.end());
}

const Setting* Styler::setting_of(const Attribute& attribute, Tag tag) {
  if (attribute.is_fixed()) return &attribute.fixed;
  const AttributeSpec& spec = *attribute.spec;
  evaluator_.budget.spend_work(kSettingWork);
  if (spec.kind == ValueKind::Flag && attribute.computed.pieces.size() == 1) {
    const Result result = evaluator_.evaluate(attribute.computed.pieces.front().expression);
    if (result.missing != nullptr || trimmed(result.value.text()).empty()) {
      return &computed_.emplace_back(Setting{spec.property, result.is_true() ? 1 : 0});
    }
  }
  const std::string text = text_of(attribute);
  check_parts_of_name(attribute, evaluator_);
  if (!trimmed(text).empty()) return &computed_.emplace_back(compute(attribute, text, tag));
  if (!spec.required && spec.property != Property::Copies) return nullptr;
  throw Error(attribute.where, fmt::format("'{}' is empty for this record", spec.name),
              {"give a fallback with '?\?', or leave the element out with 'if'"});
}

std::string Styler::text_of(const Attribute& attribute) {
  if (attribute.spec->kind != ValueKind::Words) return evaluator_.print(attribute.computed);
  std::string text;
  for (const Interpolation::Piece& piece : attribute.computed.pieces) {
    const Value value = evaluator_.require(piece.expression);
    if (value.kind() != Value::Kind::List) evaluator_.print(value, piece.expression, text);
    for (const Value& item : value.items()) evaluator_.print(item, piece.expression, text += ',');
  }
  return text;
}

Setting Styler::compute(const Attribute& attribute, const std::string& text, Tag tag) {
  try {
    Setting setting = parse_setting(*attribute.spec, text);
    if (names_file(*attribute.spec, setting)) {
      setting.file = read_file(std::exchange(setting.text, {}), kind_of_files(tag), attribute.where);
    }
    return setting;
  } catch (const Fault& fault) {
    throw located(fault, attribute.where);
  }
}

SourcePtr Styler::read_file(const std::string& path, FileKind kind, Location where) {
  if (const auto found = files_.find({where.source, path}); found != files_.end()) return found->second;
  refuse_false_path(path);
  SourcePtr file =
      is_data_uri(path) ? read_data_uri(path) : resolver_.read_from_data(path, kind, where, template_.path);
  if (kind != FileKind::Font) evaluator_.budget.spend_text(file->bytes.size() / 2);
  file_bytes_ += path.size() + (kind != FileKind::Font ? file->bytes.size() : 0);
  return files_[{where.source, path}] = std::move(file);
}

void Styler::define_class(const Node& style) {
  Settings& settings = computed_classes_[style.text.pieces.front().expression.literal.text()];
  for (const Setting* setting : settings_of(style).all) {
    std::erase_if(settings.all, [&](const Setting* old) { return old->property == setting->property; });
    settings.all.push_back(setting);
  }
}

Inherited Styler::root_style(std::string_view language) {
  return {&styles_.emplace_back(layout::TextStyle{.lang = language})};
}

Inherited Styler::inherit(Inherited from, const Settings& settings) {
  if (!sets_any(settings, is_inherited)) return from;
  settings.read(Property::WhiteSpace, from.preformatted);
  layout::TextStyle style = *from.style;
  for (const Setting* setting : settings.all) apply(*setting, style);
  if (const Setting* words = settings.find(Property::BoldWords)) from.bold_words = list_of(*words, style.lang);
  // The rows of a table ask for the same few styles by turns, and layout resolves each pointer once.
  constexpr std::ptrdiff_t kMostCompared = 16;
  const auto searched_end = styles_.rbegin() + std::min(std::ssize(styles_), kMostCompared);
  const auto found = std::find(styles_.rbegin(), searched_end, style);
  if (found == searched_end) evaluator_.budget.spend_work(kSettingWork);
  from.style = found != searched_end ? &*found : &styles_.emplace_back(style);
  return from;
}

const WordList* Styler::list_of(const Setting& words, std::string_view language) {
  const auto [entry, is_new] = word_lists_.try_emplace({words.text, language}, words.text, language);
  evaluator_.budget.spend_work(words.text.size() * (is_new ? kSettingWork : 1));
  return &entry->second;
}

const layout::TextStyle* Styler::in_bold(const Inherited& look) {
  const Setting bold{Property::Bold, 1};
  return inherit(look, {{&bold}}).style;
}

const layout::BoxStyle* Styler::box_of(const Settings& settings) {
  static constexpr layout::BoxStyle kPlain;
  if (!sets_any(settings, is_of_box)) return &kPlain;
  layout::BoxStyle& box = boxes_.emplace_back();
  for (const Setting* setting : settings.all) apply(*setting, box);
  return &box;
}

}  // namespace platen::front
