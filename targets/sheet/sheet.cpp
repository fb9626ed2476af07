#include "targets/sheet/sheet.h"

#include <fmt/format.h>

#include <algorithm>

namespace platen::targets {
namespace {

using layout::Action;
using layout::Cut;

bool is_cut(const Action& action) { return action.kind == Action::Kind::Cut; }

bool ends_with_cut(const layout::Page& page) {
  return std::ranges::any_of(page.actions, [&](const Action& it) { return is_cut(it) && it.y == page.dots.height(); });
}

Cut available_cut(Cut wanted, const Capabilities& model) {
  if (model.full_cut && (wanted == Cut::Full || !model.partial_cut)) return Cut::Full;
  return model.partial_cut ? Cut::Partial : Cut::None;
}

/// False, with a warning, if the model cannot do it.
bool fit_signal(Action& action, const Profile& profile, Diagnostics& diagnostics) {
  const bool drawer = action.kind == Action::Kind::Drawer;
  const int fixed_pulse = profile.capabilities.fixed_pulse_ms[action.pin == 2 ? 0 : 1];
  const int longest_pulse = fixed_pulse > 0 ? fixed_pulse : profile.capabilities.longest_pulse_ms;
  const int most_beeps = profile.capabilities.most_beeps;
  if ((drawer ? longest_pulse : most_beeps) == 0) {
    diagnostics.warning(
        action.source, fmt::format("{} has no {}, so this is left out", profile.id, drawer ? "drawer port" : "buzzer"),
        drawer ? std::vector<std::string>{} : std::vector<std::string>{"if=\"printer.buzzer\" asks first"});
    return false;
  }
  if (drawer ? action.milliseconds > longest_pulse : action.count > most_beeps) {
    diagnostics.warning(action.source, drawer ? fmt::format("the pulse is cut short at {} ms", longest_pulse)
                                              : fmt::format("the printer beeps at most {} times", most_beeps));
  }
  if (drawer) {
    action.milliseconds = std::clamp(action.milliseconds, std::max(fixed_pulse, 1), longest_pulse);
  } else {
    action.count = std::min(action.count, most_beeps);
  }
  return drawer || action.count > 0;
}

/// Without a sensor, a label is as long as the step from its rounded start to the next one's.
void fit_label(layout::Page& page, double position) {
  const int rows = to_dots(position + page.label->rows) - to_dots(position);
  for (Action& action : page.actions) {
    if (action.y == page.dots.height() || action.y > rows) action.y = rows;
  }
  page.dots.set_height(rows);
}

/// A placed block may run on past a cut. The printer cannot feed in the middle of its own character or symbol, so those
/// that row `y` parts are left to be drawn.
void draw_what_is_parted(layout::Page& page, int y, const Capabilities& model) {
  for (layout::PlacedSymbol& symbol : page.symbols) {
    if (symbol.box.y < y && y < symbol.box.bottom()) symbol.upright = false;
  }
  if (!model.resident_font) return;
  for (layout::GlyphRun& run : page.runs) {
    layout::ResidentStyle& style = run.resident;
    const int rows = style.scale * (style.small ? model.resident_font->small_cell : model.resident_font->cell).height;
    if (style.top < y && y < style.top + rows) style.scale = 0;
  }
}

/// Returns how many rows it fed within the page, before its end.
int fit_actions(layout::Page& page, const Profile& profile, Diagnostics& diagnostics) {
  const int feed = profile.capabilities.rows_before_cut;
  std::vector<Action> kept;
  int added = 0;
  int added_within = 0;
  for (Action action : page.actions) {
    action.y += added;
    if (!is_cut(action)) {
      if (fit_signal(action, profile, diagnostics)) kept.push_back(action);
    } else if (action.cut != Cut::None) {
      if (action.y < page.dots.height()) added_within += feed;
      if (feed > 0) draw_what_is_parted(page, action.y, profile.capabilities);
      insert_rows(page, action.y, feed);
      action.y += feed;
      added += feed;
      action.cut = available_cut(action.cut, profile.capabilities);
      if (action.cut != Cut::None || profile.label_sensor) kept.push_back(action);
    }
  }
  page.actions = std::move(kept);
  if (profile.label_sensor && page.dots.height() > 0 && !ends_with_cut(page)) {
    page.actions.push_back({.kind = Action::Kind::Cut, .y = page.dots.height(), .cut = Cut::None});
  }
  return added_within;
}

/// Adds label feeds wherever the page would run on for longer than the model's longest label.
void divide(layout::Page& page, int longest) {
  std::vector<Action> actions;
  int top = 0;
  for (const Action& action : page.actions) {
    while (action.y - top > longest)
      actions.push_back({.kind = Action::Kind::Cut, .y = top += longest, .cut = Cut::None});
    if (is_cut(action)) top = action.y;
    actions.push_back(action);
  }
  page.actions = std::move(actions);
}

/// Adds blank rows before each cut or label feed that would end a piece of fewer than `shortest`. Returns how many of
/// them lie before the last piece.
int lengthen(layout::Page& page, int shortest) {
  int top = 0;
  int added = 0;
  int missing = 0;
  for (Action& action : page.actions) {
    action.y += added;
    if (!is_cut(action)) continue;
    missing = std::max(top + shortest - action.y, 0);
    insert_rows(page, action.y, missing);
    added += missing;
    top = action.y += missing;
  }
  return added - missing;
}

void repair(Sheet& sheet, const Profile& profile, Diagnostics& diagnostics) {
  layout::Page& page = sheet.page;
  int top = 0;
  int added = 0;
  const auto repair_to = [&](int bottom) {
    const Repairs repairs = profile.capabilities.make_printable(page.dots, top, bottom);
    sheet.moved_dots += repairs.moved_dots;
    insert_rows(page, bottom, repairs.missing_rows);
    added += repairs.missing_rows;
    top = bottom + repairs.missing_rows;
  };
  for (Action& action : page.actions) {
    if (is_cut(action)) repair_to(action.y + added);
    action.y += added;
  }
  repair_to(page.dots.height());
  if (added > 0 && page.label && !ends_with_cut(page)) {
    diagnostics.warning(page.source,
                        fmt::format("{} prints {} rows at a time, so it feeds {} dots too far after this label",
                                    profile.id, profile.capabilities.rows_at_once, added),
                        {"more blank paper above or below the label's content lets it stop in the right place"});
  }
}

}  // namespace

std::vector<Sheet> prepare_run(std::vector<layout::Page> pages, const Profile& profile, double label_position,
                               Diagnostics& diagnostics) {
  const Capabilities& capabilities = profile.capabilities;
  // A model that cannot stop at any row runs on from one uncut page into the next.
  const bool joins = capabilities.rows_at_once > 1;
  std::vector<Sheet> sheets;
  sheets.reserve(pages.size());
  for (layout::Page& page : pages) {
    const int content_rows = page.dots.height();
    if (page.label && !profile.label_sensor) fit_label(page, label_position);
    label_position += label_advance(page);
    int shown = std::min(content_rows, page.dots.height());
    shown += fit_actions(page, profile, diagnostics);
    if (capabilities.longest_label > 0) divide(page, capabilities.longest_label);
    if (capabilities.shortest_label > 0 && !page.is_die_cut()) shown += lengthen(page, capabilities.shortest_label);
    if (joins && !sheets.empty() && !ends_with_cut(sheets.back().page)) {
      Sheet& sheet = sheets.back();
      sheet.content_rows = sheet.page.dots.height() + shown;
      sheet.documents += page.documents;
      append_page(sheet.page, page);
    } else {
      const int documents = page.documents;
      sheets.push_back({.page = std::move(page), .content_rows = shown, .documents = documents});
    }
  }
  if (capabilities.make_printable) {
    for (Sheet& sheet : sheets) repair(sheet, profile, diagnostics);
  }
  return sheets;
}

}  // namespace platen::targets
