// ZPL II, the language of Zebra's label printers and their imitators.

#include "targets/backend/language.h"

#include "targets/languages/zpl/backend.h"
#include "targets/languages/zpl/facts/fields.h"
#include "targets/languages/zpl/queries/identification.h"

namespace platen {
std::span<const EmbeddedFile> zpl_model_files();
}

namespace platen::targets::zpl {
namespace {

std::vector<std::string_view> methods_of(const Model& model) {
  std::vector<std::string_view> methods;
  if (model.stored_bytes > 0) methods.emplace_back("stored pictures");
  methods.emplace_back(model.has(Encoding::Z64) ? "Z64" : model.has(Encoding::Runs) ? "runs" : "hex");
  return methods;
}

class Draft final : public ModelDraft {
 public:
  Hardware& hardware() override { return *model_; }
  std::vector<FactField> fields() override { return fields_of(*model_); }
  void check(const FactChecker& checker) const override { label::check_consistency(*model_, checker, "ZPL"); }

  void keep_plainest() override {
    model_->encodings.clear();
    model_->stored_bytes = 0;
  }

  void finish(Profile& profile) override {
    profile.capabilities = label::capabilities_of(*model_, methods_of(*model_));
    profile.backend = make_backend(model_);
  }

 private:
  std::shared_ptr<Model> model_ = std::make_shared<Model>();
};

/// A format starts before any XML element does, and before any escape of a binary language.
bool recognises(std::string_view bytes) {
  const std::size_t start = std::min(bytes.find("^XA"), bytes.find("^xa"));
  return start != std::string_view::npos && bytes.substr(0, start).find_first_of("<\x1B\x1D") == std::string_view::npos;
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"label"};
  static constexpr std::string_view kExtensions[] = {".zpl"};
  static const Language kLanguage{
      .profiles = {"zpl", zpl_model_files, [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .extensions = kExtensions,
      .recognises = recognises,
      .identify = identify,
      .fallback_advice = "generic-zpl suits most of 203 dpi",
  };
  return kLanguage;
}

}  // namespace platen::targets::zpl
