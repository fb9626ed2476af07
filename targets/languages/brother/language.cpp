// The raster commands of Brother's QL label printers.

#include "targets/backend/language.h"

#include "targets/languages/brother/backend.h"
#include "targets/languages/brother/facts/fields.h"
#include "targets/languages/brother/queries/questions.h"
#include "targets/profile/stocks.h"

namespace platen {
std::span<const EmbeddedFile> brother_model_files();
}

namespace platen::targets::brother {
namespace {

Capabilities capabilities_of(const Model& model) {
  Capabilities capabilities;
  capabilities.full_cut = capabilities.cuts_labels = model.cutter_fitted;
  capabilities.shortest_label = model.shortest_tape;
  capabilities.longest_label = model.longest_tape;
  capabilities.label_controls.finishes = {Finish::Tear};
  if (model.cutter_fitted) capabilities.label_controls.finishes.push_back(Finish::Cut);
  capabilities.methods = {model.has(Feature::PackBits) ? "packed rows" : "plain rows"};
  return capabilities;
}

class Draft final : public ModelDraft {
 public:
  Hardware& hardware() override { return *model_; }
  std::vector<FactField> fields() override { return fields_of(*model_); }
  std::span<const LabelStock> stocks() const override { return model_->stocks; }
  void check(const FactChecker& checker) const override { check_consistency(*model_, checker); }
  void keep_plainest() override { model_->features.erase(Feature::PackBits); }

  void finish(Profile& profile) override {
    if (const LabelStock* named = find_stock(model_->stocks, profile.paper)) model_->named_stock = *named;
    profile.capabilities = capabilities_of(*model_);
    profile.backend = make_backend(model_);
  }

 private:
  std::shared_ptr<Model> model_ = std::make_shared<Model>();
};

/// ESC i z comes before any row, so it is among the first bytes after the zeros.
bool recognises(std::string_view bytes) {
  constexpr std::size_t kFirstBytes = 1200;
  const std::size_t start = bytes.find_first_not_of('\0');
  return start != std::string_view::npos && bytes[start] == '\x1B' &&
         bytes.substr(start, kFirstBytes).find("\x1Biz") != std::string_view::npos;
}

}  // namespace

const Language& language() {
  static constexpr std::string_view kGroups[] = {"label"};
  static const Language kLanguage{
      .profiles = {"brother", brother_model_files,
                   [] { return std::unique_ptr<ModelDraft>(std::make_unique<Draft>()); }},
      .groups = kGroups,
      .recognises = recognises,
      .identify = identify,
      .fallback_advice = "brother-ql-700 has the plainest rows for rolls of up to 62 mm",
  };
  return kLanguage;
}

}  // namespace platen::targets::brother
