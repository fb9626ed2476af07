// Keeps docs/language.md and the pages of docs/language/ true and complete.

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include "compiler/expression/filters.h"
#include "compiler/template/vocabulary.h"
#include "tests/support/catch.h"
#include "tests/support/compile.h"
#include "tests/support/temporary_folder.h"

using namespace platen;
using test::need;

namespace {

std::set<std::filesystem::path> page_files() {
  std::set<std::filesystem::path> files(std::filesystem::directory_iterator(test::source_file("docs/language")), {});
  files.insert(test::source_file("docs/language.md"));
  return files;
}

/// All the pages, one after another.
const std::string& page() {
  static const std::string text = [] {
    std::string joined;
    for (const std::filesystem::path& file : page_files()) joined += test::read_file(file);
    return joined;
  }();
  return text;
}

bool mentions(const std::string& text) { return page().find(text) != std::string::npos; }

/// What stands between `from` and the next `end`.
std::string up_to(std::size_t from, std::string_view end) { return page().substr(from, page().find(end, from) - from); }

/// Where the text after each `mark` starts.
std::vector<std::size_t> places_after(std::string_view mark) {
  std::vector<std::size_t> places;
  for (std::size_t at = 0; (at = page().find(mark, at)) != std::string::npos;) places.push_back(at += mark.size());
  return places;
}

struct Example {
  std::string xml;
  std::string json;
};

std::vector<Example> examples() {
  constexpr std::string_view kData = "```\n\n```json\n";
  std::vector<Example> found;
  for (const std::size_t start : places_after("```xml\n")) {
    const std::string xml = up_to(start, "```");
    const std::size_t end = start + xml.size();
    found.push_back({xml, page().compare(end, kData.size(), kData) == 0 ? up_to(end + kData.size(), "```") : "{}"});
  }
  return found;
}

/// The bytes of any font, to stand for the reader's own.
std::string some_font() {
  const Workspace workspace;
  workspace.provide("a.xml", "<receipt><text>a</text></receipt>");
  need(need(workspace.load_template("a.xml")).preview({}, test::target("generic-58")));
  for (const Input& input : workspace.inputs()) {
    if (input.kind == "font" && input.built_in) return std::string(*input.built_in);
  }
  throw std::runtime_error("no built-in font was used");
}

}  // namespace

TEST_CASE("every example of the reference prints, with no warning, on narrow and wide paper") {
  const Target model = test::target(GENERATE("generic-58", "epson-tm-t88v", "epson-tm-t20iii"));
  const Workspace workspace({.include_dirs = {test::source_file("docs/pictures/language")}});
  workspace.provide("house.ttf", some_font());
  int compiled = 0;
  for (const Example& example : examples()) {
    INFO(example.xml);
    // A part starts with a comment that gives its file name, and a later example includes it.
    if (constexpr std::string_view kComment = "<!-- "; example.xml.starts_with(kComment)) {
      workspace.provide(example.xml.substr(kComment.size(), example.xml.find(" -->") - kComment.size()), example.xml);
      continue;
    }
    const std::string name = fmt::format("example-{}.xml", ++compiled);
    workspace.provide(name, example.xml);
    const Result<Program> program = need(workspace.load_template(name)).compile(Data::from_text(example.json), model);
    for (const Diagnostic& diagnostic : program.diagnostics) FAIL_CHECK(to_string(diagnostic));
    CHECK(need(program).statistics.paper_mm > 0);
  }
  CHECK(compiled > 12);
}

TEST_CASE("every expression of the reference gives the result beside it") {
  constexpr std::string_view kArrow = "` → `";
  const std::vector<std::size_t> results = places_after(kArrow);
  CHECK(results.size() > front::all_filters().size());
  for (const std::size_t result : results) {
    std::string expression = up_to(page().rfind('`', result - kArrow.size() - 1) + 1, kArrow);
    std::erase(expression, '\\');  // Markdown's escape for a bar in a table.
    INFO(expression);
    const Template printed = test::from_text("<receipt><text>{{ " + expression + " }}</text></receipt>");
    CHECK(need(printed.preview({}, test::target("generic-80"))).text == up_to(result, "`") + "\n");
  }
}

TEST_CASE("the reference names every element, attribute, keyword and filter") {
  for (const front::ElementSpec& element : front::all_elements()) {
    CAPTURE(element.name);
    CHECK(mentions(fmt::format("`<{}>`", element.name)));
    for (const front::AttributeSpec* attribute : element.attributes()) {
      std::istringstream words(fmt::format("{} {}", attribute->name, attribute->choices));
      for (std::string word; words >> word;) {
        CAPTURE(word);
        CHECK(mentions("`" + word + "`"));
      }
    }
  }
  for (const front::Filter* filter : front::all_filters()) {
    CAPTURE(filter->name);
    CHECK(mentions(fmt::format("\n| `{}{}", filter->name, filter->parameters.empty() ? '`' : '(')));
  }
}

TEST_CASE("every link and picture of the reference leads to a file") {
  int links = 0;
  for (const std::filesystem::path& file : page_files()) {
    const std::string text = test::read_file(file);
    for (std::size_t at = 0; (at = text.find("](", at)) != std::string::npos; ++links) {
      at += 2;
      const std::string target = text.substr(at, text.find_first_of("#)", at) - at);
      CAPTURE(file, target);
      CHECK((target.starts_with("http") || std::filesystem::exists(file.parent_path() / target)));
    }
  }
  CHECK(links > 30);
}
