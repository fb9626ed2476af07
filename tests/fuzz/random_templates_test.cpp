#include <fmt/format.h>

#include <algorithm>
#include <random>
#include <sstream>

#include "compiler/template/vocabulary.h"
#include "tests/support/catch.h"
#include "tests/support/compile.h"

using namespace platen;
using front::ValueKind;

namespace {

/// Writes templates from the table of elements, so that a new element or attribute is tried at once.
class RandomTemplates {
 public:
  explicit RandomTemplates(unsigned seed) : random_(seed) {}

  std::string next() { return element(*front::find_element(one_in(5) ? "label" : "receipt"), 0, 0); }

 private:
  bool one_in(unsigned count) { return random_() % count == 0; }

  std::string pick(std::string_view words, char separator = ' ') {
    std::vector<std::string> all;
    std::istringstream stream{std::string(words)};
    for (std::string word; std::getline(stream, word, separator);) all.push_back(word);
    return all[random_() % all.size()];
  }

  std::string text() {
    return pick(
        "Total 12.50;Slow roasted tomato soup;شاي أخضر (2);किशमिश;น้ำแข็ง;é € ₹ ☕;{{ 7 * 6 | money }};iiiiiiiiiiii "
        "WWWWWWWW;a",
        ';');
  }

  /// Empty for an attribute that is better left out.
  std::string value(const front::AttributeSpec& attribute) {
    if (attribute.name == "for") return "i in range(" + pick("0 2 3") + ")";
    if (attribute.name == "font") return pick("mono sans");
    if (attribute.name == "leader") return ".";
    if (attribute.required && attribute.name == "width") return pick("100% 40mm");
    if (attribute.required && attribute.name == "height") return pick("30mm 77.7mm");
    switch (attribute.kind) {
      case ValueKind::Flag: return pick("true false");
      case ValueKind::Keyword: return pick(attribute.choices);
      case ValueKind::Integer: return std::to_string(std::max(attribute.least, 1) + random_() % 2);
      case ValueKind::Size: return pick("0.7 0.8 1 1.5 2 3");
      case ValueKind::Extent: return pick("auto 50% 100 20mm");
      case ValueKind::Columns: return pick("* auto|auto * 60|* * *", '|');
      case ValueKind::Length:
      case ValueKind::Offset:
      case ValueKind::PaperLength:
      case ValueKind::Padding:
      case ValueKind::Margin: return pick("0 1 2 5 1mm");
      case ValueKind::LineHeight: return pick("1 1.2 40");
      default: return {};
    }
  }

  std::string element(const front::ElementSpec& spec, front::Roles outer, int depth) {
    std::string xml = fmt::format("<{}", spec.name);
    for (const front::AttributeSpec* attribute : spec.attributes()) {
      const std::string given = attribute->required || one_in(30) ? value(*attribute) : "";
      if (!given.empty()) xml += fmt::format(" {}=\"{}\"", attribute->name, given);
    }
    xml += '>';
    const front::Roles content = spec.content == front::kSameAsParent ? outer : spec.content;
    const bool symbol = spec.tag == front::Tag::Barcode || spec.tag == front::Tag::Qr;
    if (symbol) xml += pick("1604011 200000000101");
    for (unsigned count = symbol ? 0 : depth == 0 ? 5 : 1 + random_() % 3; count > 0; --count)
      xml += child(content, depth + 1);
    return xml + fmt::format("</{}>", spec.name);
  }

  std::string child(front::Roles content, int depth) {
    if ((content & front::kCharactersRole) != 0 && (depth > 4 || !one_in(4))) return text();
    std::vector<const front::ElementSpec*> fitting;
    for (const front::ElementSpec& spec : front::all_elements()) {
      const bool needs_more = spec.tag == front::Tag::Image || spec.tag == front::Tag::Else ||
                              (spec.role & (front::kLetRole | front::kDefinitionRole)) != 0;
      if ((spec.role & content) != 0 && !needs_more)
        fitting.insert(fitting.end(), spec.tag == front::Tag::Text ? 5 : 1, &spec);
    }
    return fitting.empty() || depth > 5 ? "" : element(*fitting[random_() % fitting.size()], content, depth);
  }

  std::mt19937 random_;
};

}  // namespace

TEST_CASE("a random template compiles and verifies on every model, or says where it is at fault") {
  std::vector<Target> models;
  for (const std::string& id : target_ids()) models.push_back(test::target(id));
  const char* wanted = std::getenv("PLATEN_SEEDS");
  const unsigned seeds = wanted != nullptr ? std::stoul(wanted) : 60;
  std::size_t compiled = 0;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const std::string xml = RandomTemplates(seed).next();
    const Workspace workspace({.system_fonts = false});
    workspace.provide("t.xml", xml);
    const Result<Template> source = workspace.load_template("t.xml");
    for (std::size_t i = 0; i < models.size(); ++i) {
      const bool native = (seed + i) % 2 == 0;
      CAPTURE(seed, xml, models[i].id(), native);
      // A program that fails verification throws.
      const Result<Program> result =
          source ? source->compile({}, models[i], {.native = native}) : Result<Program>{{}, source.diagnostics};
      compiled += result ? 1 : 0;
      const auto is_located_error = [](const Diagnostic& it) { return it.severity == Severity::Error && it.line > 0; };
      REQUIRE((result || std::ranges::any_of(result.diagnostics, is_located_error)));
    }
  }
  CHECK(compiled * 3 > seeds * models.size());
}

TEST_CASE("a symbol of any size and alignment compiles with the printer's own encoders, on every model") {
  std::vector<Target> models;
  for (const std::string& id : target_ids()) models.push_back(test::target(id));
  const std::vector<std::pair<std::string, std::string>> symbols{{"ean13", "200000000008"},
                                                                 {"ean8", "2000002"},
                                                                 {"upca", "20000000008"},
                                                                 {"code128", "No. 160401"},
                                                                 {"qr", "A-1"}};
  const char* wanted = std::getenv("PLATEN_SEEDS");
  const unsigned seeds = wanted != nullptr ? std::stoul(wanted) : 25;
  std::size_t compiled = 0;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    std::mt19937 random(seed);
    const auto pick = [&](std::initializer_list<const char*> words) { return words.begin()[random() % words.size()]; };
    std::string xml = fmt::format("<receipt size='{}'>", pick({"0.7", "0.8", "1", "1.5", "2"}));
    for (unsigned i = 0; i < 3; ++i) {
      const auto& [type, data] = symbols[(seed + i) % symbols.size()];
      xml +=
          type == "qr" ? "<qr" : fmt::format("<barcode type='{}' caption='{}'", type, pick({"none", "below", "above"}));
      xml += fmt::format(" align='{}'", pick({"left", "center", "right"}));
      xml += pick({"", "", " module='2'", " module='3'"});
      xml += fmt::format(" margin='{}'>{}</{}>", pick({"0", "0 0 0 5", "7"}), data, type == "qr" ? "qr" : "barcode");
      xml += pick({"", "<text>Total</text>", "<rule/>", "<text font='sans' align='right'>Total</text>"});
    }
    const Template source = test::from_text(xml + "</receipt>");
    for (const Target& model : models) {
      CAPTURE(seed, xml, model.id());
      // A program that fails verification throws.
      const Result<Program> result = source.compile({}, model, {.native = true});
      compiled += result ? 1 : 0;
      if (!result) REQUIRE_THAT(result.diagnostics.back().message, test::contains("dots"));
    }
  }
  CHECK(compiled * 2 > seeds * models.size());
}

TEST_CASE("a caption under a resident barcode is not moved by the barcode's margin") {
  const Template source =
      test::from_text(R"(<receipt size="0.8"><barcode type="ean13">200000000012</barcode></receipt>)");
  const Program program = *source.compile({}, test::target("hprt-tp80k"), {.native = true});
  CHECK_THAT(program.bytes, test::contains("\x1DkC\x0D"
                                           "2000000000121"));
}

TEST_CASE("a draft of a random template verifies on every model on which the template compiles") {
  std::vector<Target> models;
  for (const std::string& id : target_ids()) models.push_back(test::target(id));
  const char* wanted = std::getenv("PLATEN_SEEDS");
  const unsigned seeds = wanted != nullptr ? std::stoul(wanted) : 60;
  std::size_t compiled = 0;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const std::string xml = RandomTemplates(seed).next();
    const Workspace workspace({.system_fonts = false});
    workspace.provide("t.xml", xml);
    const Result<Template> source = workspace.load_template("t.xml");
    if (!source) continue;
    for (const Target& model : models) {
      CAPTURE(seed, xml, model.id());
      const bool drafted = static_cast<bool>(source->compile({}, model, {.draft = true}));
      compiled += drafted ? 1 : 0;
      REQUIRE((drafted || !source->compile({}, model)));
    }
  }
  CHECK(compiled * 3 > seeds * models.size());
}
