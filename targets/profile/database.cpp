#include "targets/profile/database.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "core/diagnostics.h"
#include "core/embedded.h"
#include "targets/profile/draft.h"
#include "targets/profile/stocks.h"
#include "targets/profile/unknown_model.h"

namespace platen::targets {
namespace {

using Kind = TomlNode::Kind;

constexpr int kFormat = 1;
constexpr std::size_t kMostAncestors = 16;
constexpr std::string_view kExtension = ".toml";

struct File {
  SourcePtr source;
  const ProfileFormat* built_into = nullptr;  ///< Null for a user's file.
  TomlNode root;
  const TomlNode* pinned_paper = nullptr;  ///< The paper that it takes its parent with, if it names one.
};

bool is_path(std::string_view name) { return name.find('/') != std::string_view::npos || name.ends_with(kExtension); }

std::string_view stem_of(std::string_view path) {
  path.remove_prefix(path.rfind('/') + 1);
  return path.ends_with(kExtension) ? path.substr(0, path.size() - kExtension.size()) : path;
}

std::vector<std::string> profiles_in(const std::vector<std::string>& folders, const Resolver& resolver) {
  std::vector<std::string> paths;
  for (const std::string& folder : folders) {
    for (std::string& path : resolver.list(folder)) {
      if (path.ends_with(kExtension)) paths.push_back(std::move(path));
    }
  }
  return paths;
}

/// Finds a model's file and those that it inherits from.
class Finder {
 public:
  Finder(ProfileFormats formats, Resolver& resolver, const std::vector<std::string>& folders)
      : formats_(formats), resolver_(resolver), user_files_(profiles_in(folders, resolver)) {}

  /// The eldest first.
  std::vector<File> lineage(std::string_view id_or_path) {
    add(is_path(id_or_path) ? File{resolver_.read(std::string(id_or_path), FileKind::Profile)}
                            : by_id(id_or_path, nullptr));
    while (const TomlNode* parent = parent_of(files_.back())) add(inherited(*parent));
    std::ranges::reverse(files_);
    return std::move(files_);
  }

 private:
  void add(File file) {
    file.root = parse_toml(*file.source);
    const TomlNode* format = file.root.find("format");
    if (format == nullptr) {
      throw Error({file.source.get(), 0, 0}, "this profile does not say which format it is in",
                  {fmt::format("start it with the line: format = {}", kFormat)});
    }
    if (expect(*format, Kind::Integer, "format").number != kFormat) {
      throw Error(format->place.location(), fmt::format("this version of Platen reads only format {}", kFormat),
                  {"a profile in a later format needs a later Platen"});
    }
    files_.push_back(std::move(file));
  }

  /// Reads `inherits = "id"` or `inherits = { model = "id", paper = "58" }`.
  static const TomlNode* parent_of(File& file) {
    const TomlNode* inherits = file.root.find("inherits");
    if (inherits == nullptr) return nullptr;
    if (inherits->kind != Kind::Table) return &expect(*inherits, Kind::String, "inherits");
    const TomlNode* model = inherits->find("model");
    file.pinned_paper = inherits->find("paper");
    if (model == nullptr || file.pinned_paper == nullptr || inherits->children.size() != 2) {
      throw Error(inherits->place.location(), "as a table, 'inherits' takes just 'model' and 'paper'");
    }
    expect(*file.pinned_paper, Kind::String, "paper");
    return &expect(*model, Kind::String, "model");
  }

  bool is_loaded(std::string_view name) const {
    return std::ranges::any_of(files_, [&](const File& file) { return file.source->name == name; });
  }

  File inherited(const TomlNode& parent) {
    File file = is_path(parent.text)
                    ? File{resolver_.read_linked(parent.text, FileKind::Profile, parent.place.location())}
                    : by_id(parent.text, &parent);
    if (is_loaded(file.source->name)) throw Error(parent.place.location(), "this profile inherits from itself");
    if (files_.size() > kMostAncestors) {
      throw Error(parent.place.location(), fmt::format("a profile may have at most {} ancestors", kMostAncestors));
    }
    return file;
  }

  /// A user's file hides the built-in model of its name, but may inherit from it. Built-in files inherit only from
  /// each other, and only an heir may name a family.
  File by_id(std::string_view id, const TomlNode* asked_by) {
    if (files_.empty() || files_.back().built_into == nullptr) {
      for (const std::string& path : user_files_) {
        if (stem_of(path) == id && !is_loaded(path)) return {resolver_.read(path, FileKind::Profile)};
      }
    }
    for (const ProfileFormat* format : formats_) {
      const EmbeddedFile* found = find_embedded(format->model_files(), fmt::format("{}{}", id, kExtension));
      if (found == nullptr && asked_by != nullptr) {
        found = find_embedded(format->model_files(), fmt::format("families/{}{}", id, kExtension));
      }
      if (found == nullptr) continue;
      return {std::make_shared<const Source>(Source{fmt::format("<built in>/{}", found->name), found->bytes}), format};
    }
    throw unknown_model(id, asked_by);
  }

  Error unknown_model(std::string_view id, const TomlNode* asked_by) const {
    const Location where = asked_by != nullptr ? asked_by->place.location() : Location{};
    std::vector<std::string_view> ids;
    ids.reserve(user_files_.size());
    for (const std::string& path : user_files_) ids.push_back(stem_of(path));
    if (std::ranges::count(ids, id) > 0) return {where, "this profile inherits from itself"};
    return {where, fmt::format("unknown printer model '{}'", id), hints_for_unknown(id, formats_, ids)};
  }

  ProfileFormats formats_;
  Resolver& resolver_;
  std::vector<std::string> user_files_;
  std::vector<File> files_;
};

/// A built-in file is in the language of its folder, and an heir in that of its parent.
const ProfileFormat& format_of(const std::vector<File>& lineage, ProfileFormats formats) {
  const ProfileFormat* format = lineage.front().built_into;
  for (const File& file : lineage) {
    if (const TomlNode* stated = file.root.find("language")) {
      std::vector<std::string_view> names;
      for (const ProfileFormat* known : formats) names.push_back(known->language);
      const auto named = std::ranges::find(names, expect(*stated, Kind::String, "language").text);
      if (named == names.end()) {
        throw Error(stated->place.location(), fmt::format("unknown printer language '{}'", stated->text),
                    {fmt::format("the languages are: {}", fmt::join(names, ", "))});
      }
      if (format != nullptr && format->language != *named) {
        throw Error(stated->place.location(),
                    fmt::format("this profile inherits from one in the language '{}'", format->language),
                    {fmt::format("inherit from a model that speaks '{}', or from none", *named)});
      }
      format = formats[named - names.begin()];
    }
    if (format == nullptr) format = formats.front();
  }
  return *format;
}

/// Lays each file over its parent. Paper variants wait until all files are in, so that a variant which a family
/// defines still overrides what its models say of their usual paper.
class Merger {
 public:
  explicit Merger(const ProfileFormat& format) : draft_(format) {}

  void add(const File& file) {
    if (file.pinned_paper != nullptr) {
      choose_paper(file.pinned_paper->text, file.pinned_paper->place.location());
      variants_.clear();
      is_pinned_ = true;
    }
    draft_.has_user_file |= file.built_into == nullptr;
    if (const TomlNode* sources = file.root.find("sources")) {
      for (const TomlNode& source : expect(*sources, Kind::Table, "sources").children) {
        draft_.sources[source.key] = expect(source, Kind::String, source.key).text;
      }
    }
    for (const TomlNode& entry : file.root.children) {
      if (entry.key == "usual_paper") {
        draft_.paper = expect(entry, Kind::String, entry.key).text;
      } else if (entry.key == "paper") {
        for (const TomlNode& variant : expect(entry, Kind::Table, entry.key).children) add_variant(variant);
      } else if (entry.key != "format" && entry.key != "inherits" && entry.key != "language" &&
                 entry.key != "sources") {
        apply_entry(entry, draft_);
      }
    }
  }

  Draft finish(const std::string& paper, std::string_view id) {
    choose_paper(paper.empty() ? std::string(draft_.paper) : paper, {}, id);
    return std::move(draft_);
  }

 private:
  void add_variant(const TomlNode& variant) {
    Draft scratch(*draft_.format);  // A fault shows whichever paper is chosen.
    for (const TomlNode& entry : expect(variant, Kind::Table, "paper." + variant.key).children)
      apply_entry(entry, scratch);
    variants_.push_back(&variant);
  }

  void choose_paper(const std::string& paper, Location asked_at, std::string_view model = "this model") {
    std::set<std::string> papers;
    if (!draft_.paper.empty()) papers.insert(draft_.paper);
    for (const TomlNode* variant : variants_) papers.insert(variant->key);
    if (!is_pinned_ && !draft_.model->stocks().empty()) {
      papers.emplace(kChosenBySize);
      for (const LabelStock& stock : draft_.model->stocks()) papers.insert(stock.name);
    }
    if (!paper.empty() && !papers.contains(paper)) {
      std::string choices;
      for (const std::string& name : papers) choices += (choices.empty() ? "it takes: " : ", ") + name;
      throw Error(asked_at, fmt::format("{} has no paper '{}'", model, paper),
                  {papers.empty() ? "its profile names no papers" : choices});
    }
    for (const TomlNode* variant : variants_) {
      if (variant->key != paper) continue;
      for (const TomlNode& entry : variant->children) apply_entry(entry, draft_);
    }
    if (const LabelStock* stock = find_stock(draft_.model->stocks(), paper))
      draft_.model->hardware().width_dots = stock->width;
    draft_.paper = paper;
    draft_.papers.assign(papers.begin(), papers.end());
  }

  Draft draft_;
  std::vector<const TomlNode*> variants_;
  bool is_pinned_ = false;  ///< A file took its parent with one paper alone.
};

}  // namespace

std::vector<std::string> model_ids(ProfileFormats formats) {
  std::vector<std::string> ids;
  for (const ProfileFormat* format : formats) {
    for (const EmbeddedFile& file : format->model_files()) {
      if (file.name.find('/') == std::string_view::npos) ids.emplace_back(stem_of(file.name));
    }
  }
  std::ranges::sort(ids);
  return ids;
}

std::vector<std::string> user_model_ids(const std::vector<std::string>& folders, const Resolver& resolver) {
  std::set<std::string> ids;
  for (const std::string& path : profiles_in(folders, resolver)) ids.emplace(stem_of(path));
  return {ids.begin(), ids.end()};
}

Profile load_profile(ProfileFormats formats, std::string_view id_or_path, Resolver& resolver,
                     const ProfileOptions& options) {
  const std::vector<File> files = Finder(formats, resolver, options.folders).lineage(id_or_path);
  Merger merger(format_of(files, formats));
  for (const File& file : files) merger.add(file);
  Draft draft = merger.finish(options.paper, stem_of(id_or_path));
  draft.check(*files.back().source);
  return std::move(draft).finish(std::string(stem_of(id_or_path)));
}

}  // namespace platen::targets
