#include "layout/stock_choice.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace platen::layout {
namespace {

/// Stock is sold in inches and in rounded millimetres alike.
constexpr double kToleranceMm = 1.05;

struct Millimetres {
  double width = 0;
  double length = 0;
};

/// How far the label is from being the whole of this stock.
double misfit(const LabelStock& stock, Millimetres label) {
  return std::max(std::abs(stock.width_mm - label.width),
                  stock.is_die_cut() ? std::abs(stock.length_mm - label.length) : 0);
}

std::optional<LabelStock> nearest_of(const Head& head, Millimetres label, bool die_cut) {
  std::optional<LabelStock> nearest;
  for (const LabelStock& stock : head.stocks) {
    if (stock.is_die_cut() == die_cut && misfit(stock, label) < (nearest ? misfit(*nearest, label) : kToleranceMm)) {
      nearest = stock;
    }
  }
  return nearest;
}

void check_named(const DocumentContext& context, const LabelStock& stock, Millimetres label) {
  const Location where = context.document.root.source;
  const bool is_too_wide = label.width > stock.width_mm + kToleranceMm;
  if (is_too_wide || (stock.is_die_cut() && label.length > stock.length_mm + kToleranceMm)) {
    const bool fits_turned = misfit(stock, {label.length, label.width}) < kToleranceMm;
    throw Error(
        where,
        fmt::format("this label is {:.0f} mm {}, but the paper '{}' is {}", is_too_wide ? label.width : label.length,
                    is_too_wide ? "wide" : "long", stock.name, stock.description()),
        {fits_turned ? R"(width is across the roll: swap width and height, and add rotate="90")"
                     : "name another paper, or leave --paper out to have it chosen from the label's size"});
  }
  const Pitch pitch = context.head.pitch;
  if (stock.is_die_cut() && (label.width < stock.width / pitch.x_dots_per_mm - kToleranceMm ||
                             label.length < stock.rows / pitch.y_dots_per_mm - kToleranceMm)) {
    context.diagnostics.warning(where, fmt::format("this label is {:.0f} x {:.0f} mm, so it does not fill the {}",
                                                   label.width, label.length, stock.description()));
  }
}

}  // namespace

std::optional<LabelStock> stock_for_label(const DocumentContext& context, Size label) {
  const Head& head = context.head;
  const Millimetres size{label.width / head.pitch.x_dots_per_mm, label.height / head.pitch.y_dots_per_mm};
  if (head.is_stock_named) {
    check_named(context, head.stocks.front(), size);
    return head.stocks.front();
  }
  if (auto die_cut = nearest_of(head, size, true)) return die_cut;
  if (auto tape = nearest_of(head, size, false)) return tape;
  const LabelStock* widest = widest_tape(head.stocks);
  return widest != nullptr && size.width <= widest->width_mm ? std::optional(*widest) : std::nullopt;
}

std::optional<LabelStock> stock_for_receipt(const DocumentContext& context) {
  const Head& head = context.head;
  if (const LabelStock* widest = widest_tape(head.stocks)) return *widest;
  if (!head.is_stock_named) return std::nullopt;
  throw Error(context.document.root.source,
              fmt::format("a <receipt> is as long as its content, but the paper '{}' is {}", head.stocks.front().name,
                          head.stocks.front().description()),
              {"print it on continuous stock, or make it a <label> of that size"});
}

}  // namespace platen::layout
