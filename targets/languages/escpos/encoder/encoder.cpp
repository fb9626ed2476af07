#include "targets/languages/escpos/encoder/encoder.h"

#include <optional>

#include "targets/languages/escpos/encoder/dialects.h"
#include "targets/languages/escpos/encoder/flash_pictures.h"
#include "targets/languages/escpos/encoder/red_bands.h"
#include "targets/languages/escpos/encoder/stored_image.h"
#include "targets/languages/escpos/encoder/symbol_writer.h"
#include "targets/languages/escpos/planner/planner.h"

namespace platen::targets::escpos {
namespace {

int symbol_bytes(const layout::PlacedSymbol& symbol, const Abilities& abilities) {
  return static_cast<int>(symbol_commands(symbol, abilities).size());
}

Output write(const Plan& plan, const Abilities& abilities, const StoredImage& stored = {}) {
  return abilities.dot_rows ? write_custom_plus(plan, abilities) : write_escpos(plan, abilities, stored);
}

class EscPosEncoder final : public Encoder {
 public:
  EscPosEncoder(const Model& model, EncodeOptions options)
      : options_(options), planner_(model, options, symbol_bytes) {}

  Program encode(std::span<const Sheet> run, const JobFrame& /*frame*/) override {
    std::vector<const layout::Page*> pages;
    from_flash_.clear();
    for (const Sheet& sheet : run) {
      pages.push_back(&sheet.page);
      for (const auto& [key, box] : sheet.stored) from_flash_.push_back({&sheet.page, print_from_flash(key), box});
      if (sheet.page.dots.inks() > kRedInk) add_red_bands(sheet.page, planner_.abilities(), from_flash_);
    }
    Output output = write(planner_.plan(pages, {.from_flash = from_flash_}), planner_.abilities());
    if (planner_.abilities().stored_images) try_storing(pages, output);
    return std::move(output).program();
  }

 private:
  /// Storing a picture means doing without tiles, so it is worth a try only if the picture is much of the program.
  void try_storing(std::span<const layout::Page* const> pages, Output& best) {
    const std::optional<StoredImage> stored = best_image_to_store(pages, planner_.abilities());
    if (!stored || stored->saving() * 4 < best.bytes.size()) return;
    if (!storing_planner_) {
      storing_planner_.emplace(planner_.abilities().model, EncodeOptions{false, options_.native}, symbol_bytes);
    }
    const Recall recall{&stored->picture, stored->left > 0, static_cast<int>(stored->print.size()), from_flash_};
    Output storing = write(storing_planner_->plan(pages, recall), storing_planner_->abilities(), *stored);
    if (storing.bytes.size() < best.bytes.size()) best = std::move(storing);
  }

  EncodeOptions options_;
  Planner planner_;
  std::optional<Planner> storing_planner_;
  std::vector<FlashPlace> from_flash_;
};

}  // namespace

std::unique_ptr<Encoder> make_encoder(const Model& model, EncodeOptions options) {
  return std::make_unique<EscPosEncoder>(model, options);
}

}  // namespace platen::targets::escpos
