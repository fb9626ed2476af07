#include "layout/typesetter.h"

#include <fmt/format.h>

#include "layout/actions.h"
#include "layout/draft/draft.h"
#include "layout/impact.h"
#include "layout/paint/painter.h"
#include "layout/paint/turning.h"
#include "layout/place/placer.h"
#include "layout/stock_choice.h"
#include "layout/tree_builder.h"

namespace platen::layout {
namespace {

/// A tree with more glyphs or nodes than this gives its memory back.
constexpr std::size_t kKeptItems = 100'000;

void check_length(const DocumentContext& context, int rows) {
  if (rows <= limits::kPaperRows) return;
  throw Error(context.document.root.source,
              fmt::format("this document is longer than the limit of {} dots ({:.0f} m)", limits::kPaperRows,
                          limits::kPaperRows / context.head.pitch.y_dots_per_mm / 1000),
              {"look for a very large height, or split the data into several records"});
}

/// Where the document lies on the head. A receipt's height is kOpen.
Rect paper_of(const DocumentContext& context, const Node& root, Page& page) {
  const Head& head = context.head;
  if (!context.document.label) {
    if (!head.stocks.empty()) page.stock = stock_for_receipt(context);
    return {0, 0, head.width, kOpen};
  }
  const Stock& stock = *context.document.label;
  const Ruler across{head.pitch.x_dots_per_mm, root.setting->ch, head.width};
  const Ruler down{head.pitch.y_dots_per_mm, root.setting->ch};
  Size size{across.dots(stock.width, head.width), down.dots(stock.height, 0)};
  check_length(context, size.height);
  const double rows = down.exact(stock.height, 0);
  const double gap = down.exact(stock.gap, 0);
  if (size.width < 1 || size.height < 1 || !(gap >= 0 && gap <= limits::kPaperRows)) {
    throw Error(page.source, "this label's width, height or gap is not a size that a label can have",
                {R"(give the size of the stock, as in width="50mm" height="30mm" gap="2mm")"});
  }
  const double step = across.exact(stock.width, head.width) + across.exact(stock.column_gap, 0);
  const int others = to_dots(std::min<double>(step * (stock.across - 1), kEndless));
  if (!head.stocks.empty()) page.stock = stock_for_label(context, {size.width + others, size.height});
  const int room = page.stock ? page.stock->width : head.width;
  if (page.stock) size.width = std::min(size.width, room);
  if (page.is_die_cut()) size.height = std::min(size.height, page.stock->rows);
  if (size.width > head.width) {
    const auto in_mm = [&](int dots) { return dots / across.dots_per_mm; };
    throw Error(page.source,
                fmt::format("this label is {} dots ({:.1f} mm) wide, but {} prints {} ({:.1f} mm)", size.width,
                            in_mm(size.width), head.name, head.width, in_mm(head.width)),
                {"if the stock is wider than the head, give the width that is printed on; \"100%\" is the whole head"});
  }
  const int row_width = size.width + others;
  if (row_width > room) {
    throw Error(
        page.source,
        fmt::format("{} of these labels side by side are {} dots ({:.1f} mm) wide, but {} prints {} ({:.1f} mm)",
                    stock.across, row_width, row_width / across.dots_per_mm, head.name, room,
                    room / across.dots_per_mm),
        {"'width' is that of one label, and 'column-gap' lies between each two"});
  }
  if (head.longest_label > 0 && size.height > head.longest_label) {
    throw Error(page.source, fmt::format("this label is {:.0f} mm long, but {} prints labels of at most {:.0f} mm",
                                         rows / down.dots_per_mm, head.name, head.longest_label / down.dots_per_mm));
  }
  page.label = {rows + gap, rows / down.dots_per_mm, gap / down.dots_per_mm, row_width, stock.across, step};
  // The step from one label to the next is rounded down as often as up, and must always hold the page.
  const int height = std::min(size.height, std::max(1, to_dots(rows + gap - 0.5)));
  return {head.places_labels && !page.stock ? 0 : aligned(stock.align, false, room - row_width), 0, size.width, height};
}

void reserve_records(const Tree& tree, Page& page) {
  page.glyphs.reserve(tree.store.glyphs.size());
  page.text.reserve(tree.store.glyphs.size());
  page.runs.reserve(tree.store.pieces.size());
  page.lines.reserve(tree.store.lines.size());
  page.regions.reserve(tree.nodes.size());
}

}  // namespace

struct Typesetter::State {
  State(fonts::Library& library, TypesetOptions chosen) : options(chosen), fonts(library) {}

  /// Paints nothing if there were errors.
  Page set(const DocumentContext& context) {
    const std::size_t errors = context.diagnostics.error_count();
    StyleBook styles(context, fonts);
    TextShaper shaper(context, styles, fonts.library(), tree.store, breaks);
    Compositor compositor(context, styles, shaper, tree.store);
    build_tree(context, styles, shaper, pictures, tree);

    Node& root = tree.nodes.front();
    const bool upside_down = !context.document.label && root.rotate == 180;
    if (upside_down) root.rotate = 0;
    Page page{.source = root.block->source};
    Rect paper = paper_of(context, root, page);
    Placer(context, styles, shaper, compositor, tree)
        .place(root, {paper.width, paper.height, {paper.width, paper.height}, page.label.has_value()});
    if (!page.label) paper.height = root.outer_height();
    check_length(context, paper.height);
    if (context.diagnostics.error_count() > errors) return page;

    page.dots = Planes(context.head.width, page.is_die_cut() ? page.stock->rows : paper.height, context.head.inks);
    reserve_records(tree, page);
    Painter(context, tree, pictures).paint(root, paper.x, 0, {page, paper, false, !upside_down});
    separate_inks(page.dots);
    add_actions(context, tree, page);
    if (upside_down) turn_pieces_over(page);
    return page;
  }

  std::optional<Page> try_to_set(const Document& document, const Head& head, Diagnostics& diagnostics) {
    const std::size_t errors = diagnostics.error_count();
    tree.clear();
    try {
      Page page = set({document, head, options, diagnostics, allowance});
      if (diagnostics.error_count() == errors) return page;
    } catch (const Error& error) {
      diagnostics.add(error.diagnostic());
    }
    return std::nullopt;
  }

  /// A draft must not cost a template its print or break its amounts. So it is taken only if there is no more to say
  /// of it than of the document as written, and that is the last resort.
  std::optional<Page> set_draft(const Document& document, const Head& head, Diagnostics& diagnostics) {
    struct Attempt {
      std::optional<Page> page;
      Diagnostics said;
      Allowance left;
    };
    const Allowance before = allowance;
    const auto attempt = [&](const Document& version, const Head& on) {
      Attempt result;
      allowance = before;
      result.page = try_to_set(version, on, result.said);
      result.left = allowance;
      return result;
    };
    const auto take = [&](Attempt& chosen) {
      for (const Diagnostic& diagnostic : chosen.said.all()) diagnostics.add(diagnostic);
      allowance = std::move(chosen.left);
      return std::move(chosen.page);
    };
    std::optional<Attempt> written;
    const auto as_written = [&]() -> Attempt& {
      Head drawing = head;
      drawing.resident.reset();
      if (!written) written = attempt(document, drawing);
      return *written;
    };
    for (const DraftFit fit : {DraftFit::Nearest, DraftFit::Tight}) {
      if (document.rotate != 0) break;
      Attempt draft = attempt(draft_of(document, head, fit), head);
      const std::size_t said = draft.said.all().size();
      if (draft.page && (said == 0 || said <= as_written().said.all().size())) return take(draft);
    }
    return take(as_written());
  }

  void start_afresh(bool same_record) {
    if (!same_record) {
      allowance = {};
      pictures.trim();
    }
    if (tree.store.glyphs.size() + tree.nodes.size() > kKeptItems) tree = {};
    tree.clear();
    fonts.trim();
  }

  TypesetOptions options;
  fonts::FontCache fonts;
  BreakFinder breaks;
  PictureCache pictures;
  Tree tree;
  Allowance allowance;
};

Typesetter::Typesetter(fonts::Library& library, TypesetOptions options)
    : state_(std::make_unique<State>(library, options)) {}
Typesetter::Typesetter(Typesetter&&) noexcept = default;
Typesetter& Typesetter::operator=(Typesetter&&) noexcept = default;
Typesetter::~Typesetter() = default;

std::optional<Page> Typesetter::set(const Document& document, const Head& head, Diagnostics& diagnostics,
                                    bool same_record) {
  state_->start_afresh(same_record);
  const auto set_as = [&](const Document& version) {
    return head.draft && head.resident ? state_->set_draft(version, head, diagnostics)
                                       : state_->try_to_set(version, head, diagnostics);
  };
  return head.impact ? set_as(for_impact_head(document, head)) : set_as(document);
}

}  // namespace platen::layout
