#include <algorithm>
#include <cmath>
#include <set>

#include "core/diagnostics.h"
#include "targets/languages/escpos/backend.h"
#include "targets/languages/escpos/facts/commands.h"
#include "targets/languages/registry.h"
#include "tests/support/catch.h"
#include "tests/support/temporary_folder.h"

namespace platen::targets::escpos {
namespace {

using test::contains;
using Texts = std::vector<std::string>;

/// An ESC/POS profile with its facts as members.
struct Loaded : Model {
  explicit Loaded(const Profile& profile)
      : Model(model_of(profile)), id(profile.id), paper(profile.paper), papers(profile.papers), facts(profile.facts) {}

  std::string id;
  std::string paper;
  Texts papers;
  std::vector<Fact> facts;
};

Loaded load(std::string_view id, const ProfileOptions& options = {}) {
  Resolver resolver;
  return Loaded(load_profile(id, resolver, options));
}

Loaded load_text(const std::string& text, const std::string& paper = "") {
  Resolver resolver({.use_disk = false});
  resolver.provide("till.toml", text);
  return Loaded(load_profile("till.toml", resolver, {.paper = paper}));
}

std::string heir_of(const std::string& id) { return "format = 1\ninherits = '" + id + "'\n"; }

template <class Load>
Diagnostic error_of(Load load_it) {
  try {
    load_it();
  } catch (const Error& error) {
    return error.diagnostic();
  }
  return {.message = "no error"};
}

Fact fact(const Loaded& profile, std::string_view key) {
  const std::vector<Fact>& facts = profile.facts;
  const auto found = std::ranges::find(facts, key, &Fact::key);
  REQUIRE(found != facts.end());
  return *found;
}

TEST_CASE("every built-in model loads with each of its papers, and gives evidence for all that it states") {
  const Texts ids = models_of_group("escpos").value();
  CHECK(std::ranges::is_sorted(ids));
  CHECK(std::ranges::count(ids, "generic-58") == 1);
  for (const std::string& id : ids) {
    Texts papers = load(id).papers;
    papers.emplace_back();
    for (const std::string& paper : papers) {
      const Loaded profile = load(id, {.paper = paper});
      CAPTURE(id, paper);
      CHECK(profile.id == id);
      // A head sold as 200 dpi has 203.2.
      CHECK((profile.dialect == Dialect::Impact ||
             std::abs(profile.pitch.x_dots_per_mm * 25.4 - profile.motion.dpi) < 4));
      CHECK(profile.width_dots / profile.pitch.x_dots_per_mm < (profile.paper.empty() ? 58 : std::stoi(profile.paper)));
      for (const char* key :
           {"maker", "model", "width_dots", "pitch.x_dots_per_mm", "commands", "real_time", "cutter.fitted"}) {
        CHECK(fact(profile, key).evidence.source != "Platen's default");
      }
      for (const Fact& each : profile.facts) {
        CAPTURE(each.key, each.evidence.source);
        CHECK(each.evidence.certainty != Certainty::User);
        CHECK(!each.evidence.source.empty());
        CHECK(each.evidence.source.find('[') == std::string::npos);
      }
    }
    // Only a user's file has its code pages looked up in ICU.
    CHECK_NOTHROW(load_text(heir_of(id)));
  }
}

TEST_CASE("a model has its family's facts under its own") {
  const Loaded label = load("citizen-cbm-1000-label");
  CHECK(label.motion.default_y_units == 360);
  CHECK(label.has("ESC p"));
  CHECK(label.has("FF"));
  CHECK(label.cutter.partial.empty());
  CHECK(label.cutter.full == std::string("\x1DVB\0", 4));
  CHECK(!load("citizen-ppu-231ii").has("ESC p"));

  const Fact modes = fact(label, "cutter.modes");
  CHECK(std::get<std::vector<int>>(modes.value) == std::vector{1, 49, 66});
  CHECK(modes.evidence.certainty == Certainty::Manual);
  CHECK(modes.evidence.source == "Citizen CBM-1000 User Manual p. 109");
  CHECK(std::get<std::string>(fact(label, "cutter.full").value) == "1D 56 42 00");
  CHECK(std::get<Texts>(fact(label, "text.fonts").value) == Texts{"12x24", "9x24"});
  CHECK(fact(label, "commands").evidence.certainty == Certainty::Inferred);
  CHECK(fact(label, "cutter.distance_mm").evidence.certainty == Certainty::Assumed);
}

TEST_CASE("a model has the id of its manual, or none") {
  const std::pair<const char*, int> ids[] = {
      {"custom-tg2460", 0x6D}, {"custom-plus-ii", 0x1B}, {"citizen-cbm-1000", 0x30}, {"citizen-cbm-1000-label", 0x30},
      {"hprt-tp80k", 0x27},    {"custom-tg1260", -1},    {"citizen-ppu-231ii", -1},  {"generic-80", -1}};
  for (const auto& each : ids) CHECK(load(each.first).identity.model_id == each.second);
  CHECK(load("hprt-tp80k").identity.names == Texts{"CAPD347", "TP80K"});
  CHECK(load("citizen-cbm-1000").identity.queries == std::vector{1, 2, 3});
  CHECK(load("citizen-cbm-1000-label").identity.queries == std::vector{1, 2, 3, 4});
}

TEST_CASE("no model inherits the name of another") {
  std::set<std::string> models;
  std::set<std::string> answers;
  for (const Texts ids = models_of_group("escpos").value(); const std::string& id : ids) {
    const Loaded profile = load(id);
    CAPTURE(id);
    CHECK(models.insert(profile.maker + ' ' + profile.model).second);
    for (const std::string& name : profile.identity.names)
      CHECK((answers.insert(name).second || !profile.identity.stand_in.empty()));
  }
}

TEST_CASE("the same status byte means what each model's manual says") {
  using Conditions = std::vector<Condition>;
  const auto meaning = [](std::string_view id, std::string_view query, int answer) {
    Conditions conditions;
    for (const StatusRule& rule : load(id).status.rules) {
      if (rule.query == query && (rule.mask & answer) != 0) conditions.push_back(rule.condition);
    }
    return conditions;
  };
  CHECK(meaning("epson-tm-t88v", "\x10\x04\x04", 0x52) == Conditions{Condition::PaperOut});
  CHECK(meaning("citizen-ppu-231ii", "\x10\x04\x04", 0x52) == Conditions{Condition::PresenterEmpty});
  CHECK(meaning("custom-plus-ii", "\x1Bv", 0x03) == Conditions{Condition::CoverOpen});
  CHECK(meaning("custom-tg2460", "\x1Bv", 0x03).empty());
  CHECK(load("generic-58").status.rules.empty());
  CHECK(load_text(heir_of("custom-tg2460") + "status.rules.remove = ['1b76&0c: paper-out']").status.rules.size() == 1);
}

TEST_CASE("a user's file changes values and lists, however it was saved") {
  const std::string clean = heir_of("generic-80") +
                            "width_dots = 512\ncommands = { add = ['GS B'], remove = ['ESC p', 'GS P'] }\n"
                            "real_time.remove = ['1014']\n[cutter]\ndistance_mm = 14\n";
  std::string windows = "\xEF\xBB\xBF";
  for (const char character : clean) windows += character == '\n' ? "\r\n" : std::string(1, character);
  for (const std::string& text : {clean, windows}) {
    const Loaded profile = load_text(text);
    CHECK(profile.id == "till");
    CHECK(profile.width_dots == 512);
    CHECK(profile.cutter.distance_mm == 14);
    CHECK((profile.has("GS B") && profile.has("GS v 0") && !profile.has("ESC p")));
    CHECK(profile.real_time == Texts{"\x10\x04", "\x10\x05"});
    CHECK(fact(profile, "width_dots").evidence.certainty == Certainty::User);
    CHECK(fact(profile, "width_dots").evidence.source == "till.toml");
  }
}

TEST_CASE("a paper variant overrides the facts of heirs too, unless they pin it") {
  CHECK(load("epson-tm-t20iii").papers == Texts{"58", "80", "80-42col"});
  CHECK(load("epson-tm-t20iii", {.paper = "80"}).width_dots == 576);
  CHECK(load("epson-tm-t20iii", {.paper = "58"}).width_dots == 420);
  CHECK(load_text(heir_of("epson-tm-t20iii") + "width_dots = 546", "58").width_dots == 420);
  CHECK(load_text(heir_of("epson-tm-t20iii") + "[paper.58]\ntiles.slots = 0", "58").tiles.slots == 0);
  CHECK(load_text(heir_of("epson-tm-t20iii") + "usual_paper = '58'").width_dots == 420);

  const std::string pinned = "format = 1\ninherits = { model = 'epson-tm-t20iii', paper = '58' }\n";
  CHECK(load_text(pinned).width_dots == 420);
  CHECK(load_text(pinned).papers == Texts{"58"});
  CHECK(load_text(pinned + "width_dots = 378", "58").width_dots == 378);

  const Diagnostic error = error_of([] { load("epson-tm-t20iii", {.paper = "76"}); });
  CHECK(error.message == "epson-tm-t20iii has no paper '76'");
  CHECK(error.hints == Texts{"it takes: 58, 80, 80-42col"});
}

TEST_CASE("a profile folder adds models and hides built-in ones, and only what is needed is read") {
  const test::TemporaryFolder folder;
  folder.write("generic-58.toml", heir_of("generic-58") + "width_dots = 360");
  folder.write("bar.toml", heir_of("./generic-58.toml") + "model = 'Bar'");
  folder.write("broken.toml", "[");
  folder.write("egg.toml", heir_of("hen"));
  folder.write("hen.toml", heir_of("egg"));
  const ProfileOptions options{.folders = {folder.path()}};
  CHECK(load("generic-58", options).width_dots == 360);
  CHECK(load("bar", options).width_dots == 360);
  CHECK(load("generic-80", options).width_dots == 576);
  CHECK_THROWS_WITH(load("egg", options), "this profile inherits from itself");
}

TEST_CASE("an unknown model suggests the nearest, and a family is not a model") {
  const Diagnostic error = error_of([] { load("epson-tn-t88v"); });
  CHECK(error.message == "unknown printer model 'epson-tn-t88v'");
  CHECK(error.hints.at(0) == "did you mean 'epson-tm-t88v'?");
  CHECK(error_of([] { load("epson-tm-p2"); }).hints.at(0) == "did you mean 'epson-tm-p20' or 'epson-tm-p20ii'?");
  CHECK_THROWS_WITH(load("epson-tm"), contains("unknown printer model"));
}

TEST_CASE("a faulty statement is reported at its place") {
  struct Case {
    const char* parent;
    const char* text;  ///< From line 3 on.
    int line;
    int column;
    const char* report;
  };
  const Case cases[] = {
      {"generic-80", "width_dot = 5", 3, 1, "did you mean 'width_dots'?"},
      {"generic-80", "[cuter]\nfitted = true", 3, 2, "did you mean 'cutter'?"},
      {"generic-80", "[cutter]\nwidth_dots = 512", 4, 1, "'width_dots' belongs above the first [table]"},
      {"generic-80", "slots = 0", 3, 1, "'slots' belongs under [tiles]"},
      {"generic-80", "[paper.58]\nwidht = 1", 4, 1, "unknown key 'widht'"},
      {"generic-80", "width_dots = '512'", 3, 14, "'width_dots' takes a whole number, not text in quotes"},
      {"generic-80", "width_dots = 2056", 3, 1, "a row of GS v 0 holds at most 2048 dots"},
      {"generic-80", "width_dots = 0", 3, 14, "'width_dots' must be from 128 to 8192, not 0"},
      {"generic-80", "cutter.distance_mm = nan", 3, 22, "must be from 0 to 200"},
      {"generic-80", "cutter = 1", 3, 10, "'cutter' takes a table"},
      {"generic-80", "width_dots.add = [1]", 3, 12, "is not a list"},
      {"generic-80", "width_dots = { manual = 'p. 1' }", 3, 14, "is given no value"},
      {"generic-80", "width_dots = { value = 8, manul = 'p. 1' }", 3, 27, "did you mean 'manual'?"},
      {"generic-80", "commands.add = ['LF', 'GS v0']", 3, 23, "did you mean 'GS v 0'?"},
      {"generic-80", "commands.remove = ['ESC pp']", 3, 20, "unknown command 'ESC pp'"},
      {"generic-80", "dialect = 'star'", 3, 11, "they are: escpos, custom-plus"},
      {"generic-80", "cutter.full = '1D 5'", 3, 15, "is not hex bytes"},
      {"generic-80", "text.fonts = ['12 by 24']", 3, 15, "is not the size of a cell"},
      {"generic-80", "text.code_pages = ['437']", 3, 20, "is not a code page"},
      {"generic-80", "model = 'é' x", 3, 13, "this is not valid TOML"},
      {"generic-80", "[=]", 3, 2, "this is not valid TOML"},
      {"generic-80", "model = '\xE9'", 3, 10, "not UTF-8"},
      {"generic-8", "", 2, 12, "unknown printer model 'generic-8'"},
      {"./till.toml", "", 2, 12, "inherits from itself"},
      {"generic-80", "status.rules = ['10 04 04:paper-out']", 3, 17, "is not a status rule"},
      {"generic-80", "status.rules = ['10 04 04 & 00:paper-out']", 3, 17, "is not a status rule"},
      {"generic-80", "status.rules = ['10 04 04 & 60:empty']", 3, 17, "they are: offline, cover-open"},
      {"generic-80", "identity.model_id = 256", 3, 21, "must be from -1 to 255"},
      // Contradictions point at the statement that brought them about.
      {"generic-80", "commands.remove = ['GS v 0']", 3, 1, "no way to print a picture"},
      {"generic-80", "commands = { add = ['ESC *'], remove = ['GS v 0'] }", 3, 1, "no way to print a picture"},
      {"generic-80", "\ntiles.slots = 95", 4, 7, "'tiles.slots' needs the command ESC &"},
      {"generic-80", "raster.most_bytes = 71", 3, 8, "less than one row"},
      {"epson-tm-t20iii", "motion.longest_feed = 191", 3, 8, "192 dots high, but one command feeds only 191"},
      {"generic-80", "real_time.add = ['1B 40']", 3, 1, "is not a real-time sequence"},
      {"generic-80", "cutter.partial = '1D 56 42 00'", 3, 8, "not among 'cutter.modes'"},
      {"generic-80", "cutter.partial = '1D 56'", 3, 8, "not one cut command"},
      {"generic-80", "cutter.feeds_itself = true", 3, 8, "disagrees with the bytes"},
      {"generic-58", "cutter.fitted = true", 3, 8, "a cutter needs the bytes"},
      {"generic-80", "label.sensor = true", 3, 7, "needs a label feed"},
      {"generic-80", "text.code_pages = ['0:klingon']", 3, 6, "is not an encoding"},
      {"generic-80", "symbols.types = ['qr']", 3, 9, "needs the command GS ( k"},
      {"generic-80", "identity.queries = [1]", 3, 10, "needs the command GS I"},
      {"generic-80", "identity.names = ['POS-80']", 3, 10, "needs GS I 67"},
      {"generic-80", "status.completion = 'queued'", 3, 8, "needs GS I 1"},
      {"generic-80", "status.rules = ['10 04 04 & 60:paper-out']", 3, 8, "needs the command DLE EOT"},
      {"hprt-tp80k", "status.rules.add = ['1D 72 01 & 03:paper-low']", 3, 8, "needs the command GS r"},
      {"hprt-tp80k", "status.rules.add = ['1B 40 & 03:fault']", 3, 8, "is not one status query"},
      {"hprt-tp80k", "status.completion = 'process-id'", 3, 8, "needs the command GS ( H"},
      {"epson-tm-t88v", "text.fonts = ['12x32']", 3, 6, "at most 16 x 24 dots"},
      {"epson-tm-t88v", "motion.set_units = false", 3, 8, "not known to be one dot"},
      {"custom-tg2460", "motion.dpi = 203", 3, 8, "GS P cannot set"},
      {"custom-plus-ii", "commands.add = ['GS v 0']", 3, 1, "this dialect has no command GS v 0"},
  };
  for (const Case& each : cases) {
    CAPTURE(each.text);
    const Diagnostic error = error_of([&] { load_text(heir_of(each.parent) + each.text); });
    CHECK(error.file == "till.toml");
    CHECK(error.line == each.line);
    CHECK(error.column == each.column);
    CHECK_THAT(render(error), contains(each.report));
  }
}

TEST_CASE("a file must be in a known format, whole, and of bounded depth") {
  CHECK_THROWS_WITH(load_text("inherits = 'generic-80'"), contains("which format"));
  CHECK_THROWS_WITH(load_text("format = 2\nfuture = true"), contains("reads only format 1"));
  CHECK_THROWS_WITH(load_text("format = 1"), contains("does not give 'width_dots'"));
  std::string deep;
  for (int level = 0; level < 400'000; ++level) deep += "a.";
  CHECK_THROWS_WITH(load_text(deep + "a = 1"), contains("full stops"));
}

TEST_CASE("a profile is in its parent's language, or in the one that it names") {
  CHECK(load_text(heir_of("generic-80") + "language = 'escpos'").width_dots == 576);
  const Diagnostic unknown = error_of([] { load_text("format = 1\nlanguage = 'pcl'"); });
  CHECK((unknown.message == "unknown printer language 'pcl'" && unknown.line == 2 && unknown.column == 12));
  CHECK_THAT(unknown.hints.at(0), contains("the languages are: escpos"));
}

TEST_CASE("every command is found again by the code that its name spells") {
  CHECK(command_at("\x1D\x76\x30", Dialect::EscPos)->name == "GS v 0");
  CHECK(command_at("\x1B\xFA", Dialect::CustomPlus)->name == "ESC FAh");
  for (const Dialect dialect : {Dialect::EscPos, Dialect::CustomPlus}) {
    for (const CommandSpec& command : commands_of(dialect)) {
      CAPTURE(command.name);
      CHECK(command_at({&command.code[0], command.code_size}, dialect) == &command);
    }
  }
}

}  // namespace
}  // namespace platen::targets::escpos
