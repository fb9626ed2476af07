#include "compiler/pipeline/worker.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/limits.h"
#include "targets/backend/backend.h"
#include "targets/verify/verify.h"

namespace platen::pipeline {
namespace {

/// The width of the font `mono` at size 1.
constexpr int kColumnDots = 12;

bool is_one_label(const layout::Page& page) {
  return page.label && std::ranges::all_of(page.actions, [&](const layout::Action& action) {
           return action.kind == layout::Action::Kind::Cut && action.y == page.dots.height();
         });
}

void check_stock(const layout::Page& page, const LabelOptions& options) {
  if (page.label || options.sensing.value_or(Sensing::Continuous) == Sensing::Continuous) return;
  throw Error(page.source, "a <receipt> is as long as its content, so it needs continuous stock",
              {"use --sensing continuous, or make it a <label> of the stock's size"});
}

/// For a model that `cuts_labels`.
void settle_cuts(layout::Page& page, const layout::Document& document, std::optional<Finish> finish) {
  if (!finish && (!document.label || document.cut)) return;
  targets::set_cuts(page, finish.value_or(Finish::Cut) == Finish::Cut ? layout::Cut::Full : layout::Cut::None);
}

}  // namespace

Worker::Worker(Environment& environment, std::shared_ptr<const front::Template> source)
    : environment_(environment), binder_(std::move(source), environment.resolver), stand_ins_(environment.fonts) {}

void Worker::set_up(const std::shared_ptr<const targets::Profile>& profile, const CompileOptions& options) {
  binder_.choose_locale(options.locale);
  const layout::TypesetOptions wanted{options.box_missing_glyphs, options.box_missing_data_glyphs.value_or(false)};
  if (!typesetter_ || typeset_options_ != wanted) {
    typeset_options_ = wanted;
    typesetter_.emplace(environment_.fonts, wanted);
  }
  binder_.want_only(options.document);
  const bool native = options.native || options.draft;
  const bool draft = options.draft && profile->capabilities.resident_font;
  const targets::EncodeOptions encode_options{options.tiles, native, options.label};
  if (profile == profile_ && encode_options == encode_options_ && draft == head_.draft) return;
  encoder_.reset();
  profile_ = profile;
  encode_options_ = encode_options;
  head_ = targets::head_of(*profile, native);
  head_.draft = draft;
  printer_ = {.id = profile->id,
              .columns = head_.width / (head_.resident ? head_.resident->cell.width
                                                       : head_.default_dots(kColumnDots, head_.pitch.x_dots_per_mm)),
              .width_dots = head_.impact ? 2 * head_.width : head_.width,
              .width_mm = head_.width / head_.pitch.x_dots_per_mm,
              .cutter = profile->cutter_fitted,
              .buzzer = profile->capabilities.most_beeps > 0,
              .colors = head_.inks,
              .impact = head_.impact};
}

std::vector<layout::Page> Worker::lay_out(const front::Value& record, Diagnostics& diagnostics, bool folds_copies) {
  folds_copies = folds_copies && profile_->capabilities.counts_copies;
  std::vector<layout::Page> pages;
  page_names_.clear();
  const std::size_t errors = diagnostics.error_count();
  double rows = 0;
  bool same_record = false;
  binder_.bind(record, printer_, diagnostics, [&](const layout::Document& document) {
    if (folds_copies && document.is_repeat && !pages.empty() && is_one_label(pages.back())) {
      ++pages.back().copies;
      return;
    }
    Diagnostics found;
    std::optional<layout::Page> page = typesetter_->set(document, head_, found, std::exchange(same_record, true));
    for (const Diagnostic& diagnostic : found.all()) diagnostics.add(binder_.placed(diagnostic));
    if (!page) return;
    check_stock(*page, encode_options_.label);
    if (profile_->capabilities.cuts_labels) settle_cuts(*page, document, encode_options_.label.finish);
    // Each page counts for a little more than its rows, as there may be any number of empty ones.
    rows += std::max<double>(page->dots.height(), targets::label_advance(*page)) + 16;
    if (rows > limits::kRecordRows) {
      throw Error(page->source,
                  fmt::format("this record's documents take more than {} rows of paper", limits::kRecordRows),
                  {"split it into several records"});
    }
    pages.push_back(std::move(*page));
    if (binder_.name().empty() && page_names_.empty()) return;
    page_names_.resize(pages.size() - 1);
    page_names_.push_back(binder_.name());
  });
  if (diagnostics.error_count() > errors) {
    pages.clear();
    page_names_.clear();
  }
  return pages;
}

targets::Encoder& Worker::encoder() {
  if (!encoder_) encoder_ = profile_->backend->encoder(encode_options_);
  return *encoder_;
}

std::shared_ptr<const targets::JobFrame> Worker::frame_job(std::span<const targets::Sheet> first_run) {
  return encoder().frame_job(first_run);
}

targets::Program Worker::encode(std::span<const targets::Sheet> run, const targets::JobFrame& frame,
                                std::string_view earlier) {
  targets::Program program = encoder().encode(run, frame);
  targets::PrinterOptions printer = stand_ins_.printer_options(earlier);
  printer.label = encode_options_.label;
  targets::verify(program.bytes, frame, run, *profile_, std::move(printer));
  return program;
}

}  // namespace platen::pipeline
