#include "tests/fuzz/entries/entries.h"

#include <array>
#include <stdexcept>

#include "compiler/data/records.h"
#include "compiler/template/binder.h"
#include "compiler/template/template.h"
#include "core/diagnostics.h"
#include "layout/picture/bmp.h"
#include "layout/picture/svg_contents.h"
#include "layout/picture/webp.h"
#include "platen/platen.hpp"
#include "targets/backend/backend.h"
#include "targets/languages/registry.h"
#include "targets/verify/virtual_printer.h"
#include "tests/fuzz/entries/request.h"
#include "tests/support/internals.h"
#include "tests/support/workbooks.h"

namespace platen::fuzz {
namespace {

const Target& one_of_each_kind(std::size_t choice) {
  static const std::vector<Target> models = [] {
    std::vector<Target> loaded;
    for (const char* id :
         {"epson-tm-t20iii", "citizen-cbm-1000-label", "custom-tg2460", "custom-plus-ii", "generic-58", "hprt-tp80k"}) {
      loaded.push_back(*Workspace().load_target(id));
    }
    return loaded;
  }();
  return models[choice % models.size()];
}

/// Through to verified bytes, so that layout and the planner are tried too.
bool compile(const std::string& xml, const std::string& profile, std::size_t choice) {
  const Workspace workspace({.system_fonts = false, .use_disk = false});
  workspace.provide("t.xml", xml);
  workspace.provide("part.xml", "<part><text>{{ name }}</text></part>");
  workspace.provide("p.toml", profile);
  const Result<Target> target =
      profile.empty() ? Result<Target>{one_of_each_kind(choice)} : workspace.load_target("p.toml");
  const Result<Template> source = workspace.load_template("t.xml");
  if (!target || !source) return false;
  data_fields(*source);
  const Data data = Data::from_text(R"({"name": "Rye é", "price": 3.40, "time": "2026-03-14T17:42:00", "link": "x:1",
      "items": [{"name": "شاي", "qty": 2, "price": 1.5}, {"name": "Oat", "qty": 1, "price": 0.25}]})");
  const Result<Program> program =
      source->compile(data, *target, {.native = choice % 7 < 3, .box_missing_glyphs = true, .stored = true});
  for (const Diagnostic& diagnostic : program.diagnostics) to_string(diagnostic);
  return program.value.has_value();
}

bool read_template(std::string_view bytes) { return compile(std::string(bytes), "", bytes.size()); }

bool read_profile(std::string_view bytes) {
  return compile(
      R"(<receipt><text>AAAA AAAA <b>é</b> <u>u</u></text><text size="2">AA</text><rule/><text size="0.8">aaaaaaaa</text>
      <barcode type="ean8" caption="none">1234567</barcode><cut type="full"/><text invert="true">A</text><drawer/><beep/></receipt>)",
      std::string(bytes) + '\n', bytes.size());
}

bool read_printers(std::string_view bytes) {
  const Workspace workspace({.system_fonts = false, .use_disk = false});
  workspace.provide("printers.toml", std::string(bytes));
  const Result<std::vector<NamedPrinter>> printers = load_printers(workspace, "printers.toml");
  for (const Diagnostic& diagnostic : printers.diagnostics) to_string(diagnostic);
  return printers.value.has_value();
}

/// Every message that the seeds have is filled in, for readers of languages that the file has and lacks.
bool read_messages(std::string_view bytes) {
  Resolver resolver({.use_disk = false});
  resolver.provide("m.xml", std::string(bytes));
  resolver.provide("t.xml", R"(<receipt messages="m.xml" for="tag in ['en', 'de-CH', 'ar', 'pl', 'es-MX', 'zh-TW']"
      locale="{{ tag }}"><let name="name" value="'a'"/><group for="n in [0, 1, 2.50, 22]">
      <text>{{ name | t({'n': n, 'who': 'شاي'}) }}</text><qr>{{ name | t({'n': n, 'who': 'x'}) }}</qr></group></receipt>)");
  Diagnostics diagnostics;
  if (const auto source = front::load_template(resolver, "t.xml", diagnostics))
    front::Binder(source, resolver).bind(front::Value::object({}), {}, diagnostics, [](const layout::Document&) {});
  for (const Diagnostic& diagnostic : diagnostics.all()) render(diagnostic);
  return !diagnostics.has_errors();
}

/// With no ending to its name, the format has to be sniffed.
bool read_data(std::string_view bytes) {
  Resolver resolver;
  resolver.provide("data", std::string(bytes));
  try {
    front::RecordReader reader(resolver, "data", {});
    while (const auto record = reader.next()) reader.parse(*record).describe();
    return true;
  } catch (const Error& error) {
    render(error.diagnostic());
    return false;
  }
}

/// A change to a zip file seldom gets past its checksums, so what is no zip file is the XML of one: the rows of an .ods
/// sheet or, parted by form feeds, the sheet, styles, texts and list of sheets of an .xlsx.
bool read_workbook(std::string_view bytes) {
  if (bytes.starts_with("PK")) return read_data(bytes);
  if (bytes.find('\f') == std::string_view::npos) return read_data(test::ods(std::string(bytes)));
  test::Xlsx book;
  for (std::string* part : {&book.one, &book.styles, &book.texts, &book.book}) {
    *part = bytes.substr(0, bytes.find('\f'));
    bytes.remove_prefix(std::min(part->size() + 1, bytes.size()));
  }
  return read_data(book.bytes());
}

/// What an editor may open, it must be able to save unchanged.
bool read_text(std::string_view bytes) {
  record_fields(Workspace({.system_fonts = false, .use_disk = false}), Data::from_text(std::string(bytes)));
  const Result<FileText> file = decode_file(bytes);
  if (file && encode_file(file->text, bytes).value != bytes) throw std::logic_error("saving would change this file");
  return file.value.has_value();
}

bool decode_on(const targets::Profile& profile, std::string_view bytes) {
  const auto responder = profile.backend->responder({.noise = true});
  responder->receive(bytes.substr(0, bytes.size() / 2), {});
  responder->receive(bytes.substr(bytes.size() / 2), {});
  profile.backend->next_boundary(bytes, bytes.size() / 2);
  targets::listing(targets::read_program(bytes, profile), bytes);
  try {
    targets::print_strictly(bytes, profile);
    return true;
  } catch (const targets::Refusal&) {
    return false;
  }
}

/// All of WebP, and of SVG what is read before librsvg is.
bool read_picture(std::string_view bytes) {
  const SourcePtr file = make_source("picture", std::string(bytes));
  try {
    if (layout::is_svg(bytes)) {
      layout::check_svg_contents(*file);
      return true;
    }
    if (!layout::is_webp(bytes)) return false;
    const layout::Size size = layout::examine_picture(*file).size;
    return std::int64_t{size.width} * size.height <= 1'000'000 && !layout::decode_picture(*file, size).shades.empty();
  } catch (const Error&) {
    return false;
  }
}

/// A few bytes of runs can stand for a vast picture, which would only slow the search.
bool read_bmp(std::string_view bytes) {
  const std::optional<layout::Size> size = layout::bmp_size(bytes);
  return size && std::int64_t{size->width} * size->height <= 1'000'000 && layout::decode_bmp(bytes).has_value();
}

bool decode(std::string_view bytes) {
  static const std::array label_printers{*Workspace().load_target("zebra-zd421"),
                                         *Workspace().load_target("generic-zpl")};
  const bool is_label = decode_on(test::profile_of(label_printers[bytes.size() % label_printers.size()]), bytes);
  return decode_on(test::profile_of(one_of_each_kind(bytes.size())), bytes) || is_label;
}

/// On every one of the models, since they read the same bytes in different ways. True if any prints them strictly.
bool decode_on_each(const std::vector<Target>& models, std::string_view bytes) {
  bool is_printed = false;
  for (const Target& model : models) is_printed |= decode_on(test::profile_of(model), bytes);
  return is_printed;
}

bool decode_star(std::string_view bytes) {
  static const std::vector models{*Workspace().load_target("star-tsp143iii"), *Workspace().load_target("star-tsp654ii"),
                                  *Workspace().load_target("star-mc-print3"), *Workspace().load_target("star-sp700")};
  return decode_on_each(models, bytes);
}

/// ESC/POS in two colours: on a ribbon, and on thermal paper.
bool decode_impact(std::string_view bytes) {
  static const std::vector models = [] {
    const Workspace workspace;
    workspace.provide("red.toml", "format = 1\ninherits = { model = 'epson-tm-t88iv', paper = '80-red' }\n");
    return std::vector{*workspace.load_target("epson-tm-u220"), *workspace.load_target("red.toml")};
  }();
  return decode_on_each(models, bytes);
}

/// TSPL and EPL2, each on a model that takes all that Platen sends and on one that is trusted with less.
bool decode_labels(std::string_view bytes) {
  static const std::array models{*Workspace().load_target("tsc-te200"), *Workspace().load_target("generic-tspl"),
                                 *Workspace().load_target("zebra-lp2844"), *Workspace().load_target("zebra-tlp3842")};
  bool is_sound = false;
  for (const Target& model : models) is_sound |= decode_on(test::profile_of(model), bytes);
  return is_sound;
}

/// With packed rows, with plain ones in two colours, and on the wide head.
bool decode_brother(std::string_view bytes) {
  static const std::vector models{*Workspace().load_target("brother-ql-820nwb"),
                                  *Workspace().load_target("brother-ql-800", "62red"),
                                  *Workspace().load_target("brother-ql-1100")};
  return decode_on_each(models, bytes);
}

bool decode_dymo(std::string_view bytes) {
  static const std::vector models{*Workspace().load_target("dymo-labelwriter-450"),
                                  *Workspace().load_target("dymo-labelwriter-se450")};
  return decode_on_each(models, bytes);
}

/// Gives the bytes in pieces, each led by its length, and then closes, so that nothing waits.
class RecordedLink : public targets::Link {
 public:
  explicit RecordedLink(std::string_view bytes) : rest_(bytes) {}

  std::size_t write(std::string_view bytes, targets::Deadline /*deadline*/) override {
    asked_ = true;
    return bytes.size();
  }
  std::string read(targets::Deadline /*deadline*/) override {
    if (rest_.empty() || !asked_) return {};
    std::string piece(rest_.substr(1, rest_[0] & 31));
    asked_ = (rest_[0] & 32) != 0;
    rest_.remove_prefix(piece.size() + 1);
    return piece;
  }
  bool can_read() const override { return !rest_.empty(); }

 private:
  std::string_view rest_;
  bool asked_ = false;
};

/// The queries of a job with one record.
void ask_for_status(const targets::Profile& profile, std::string_view bytes) {
  RecordedLink link(bytes);
  targets::Conversation conversation(link, {{}, {}});
  const auto status = profile.backend->status(conversation);
  status->ask_status({});
  if (status->try_marks() != Assurance::Sent) status->send_mark();
  while (status->listen({})) status->ask_status({});
  status->conditions();
}

bool read_replies(std::string_view bytes) {
  static const std::vector<targets::KnownModels> by_language = [] {
    std::vector<targets::KnownModels> loaded;
    Resolver resolver;
    for (const targets::Language* language : targets::languages()) {
      const std::vector<std::string> ids = targets::models_of_group(language->name()).value();
      std::vector<targets::Profile>& models = loaded.emplace_back().built_in;
      for (const std::string& id : ids) models.push_back(targets::load_profile(id, resolver));
    }
    return loaded;
  }();
  bool identified = false;
  for (std::size_t index = 0; index < by_language.size(); ++index) {
    RecordedLink link(bytes);
    targets::Conversation conversation(link, {{}, {}});
    identified |= targets::languages()[index]->identify(conversation, by_language[index]).model.has_value();
    const std::vector<targets::Profile>& models = by_language[index].built_in;
    ask_for_status(models[bytes.size() % models.size()], bytes);
  }
  return identified;
}

}  // namespace

Entry entry_named(std::string_view name) {
  constexpr std::pair<std::string_view, Entry> kEntries[] = {
      {"bmp", read_bmp},         {"template", read_template}, {"data", read_data},         {"workbook", read_workbook},
      {"text", read_text},       {"profile", read_profile},   {"printers", read_printers}, {"request", read_request},
      {"decoder", decode},       {"star", decode_star},       {"impact", decode_impact},   {"labels", decode_labels},
      {"replies", read_replies}, {"messages", read_messages}, {"picture", read_picture},   {"brother", decode_brother},
      {"dymo", decode_dymo},
  };
  for (const auto& [known, entry] : kEntries) {
    if (known == name) return entry;
  }
  return nullptr;
}

}  // namespace platen::fuzz
