#include "targets/languages/dymo/encoder/windows.h"

#include <algorithm>
#include <bit>
#include <cstdint>

#include "targets/languages/dymo/encoder/commands.h"

namespace platen::targets::dymo {
namespace {

constexpr std::size_t kRowsAhead = 64;
constexpr std::size_t kMostStates = 16;

struct State {
  Window window;
  std::int64_t cost = 0;
  std::size_t before = 0;  ///< Among the states of the row before.
};

/// Those worth trying for the first of `rows`.
std::vector<Window> candidates(std::span<const Row> rows, std::span<const State> states, int head_bytes) {
  std::vector<Window> windows;
  const auto add = [&](Window window) {
    if (window.first >= 0 && window.end() <= head_bytes && rows[0].fits(window) &&
        std::ranges::count(windows, window) == 0)
      windows.push_back(window);
  };
  const Window tightest = rows[0].tightest();
  int first = tightest.first;
  int end = tightest.end();
  for (std::size_t count = 1; count <= std::min(rows.size(), kRowsAhead); ++count) {
    first = std::min(first, rows[count - 1].tightest().first);
    end = std::max(end, rows[count - 1].tightest().end());
    if (std::has_single_bit(count) || count == rows.size()) add({first, end - first});
  }
  for (const State& state : states) add(state.window);
  const Window best = states.front().window;
  add({best.first, tightest.end() - best.first});
  add({tightest.first, best.bytes});
  return windows;
}

int cost_of_change(Window from, Window to, const Model& model) {
  return kWindowCommandBytes *
         ((model.repeats_dot_tab || from.first != to.first ? 1 : 0) + (from.bytes != to.bytes ? 1 : 0));
}

/// The cheapest first. One that costs a whole change of window more than that can never catch up.
std::vector<State> advance(std::span<const Row> rows, std::span<const State> states, const Model& model) {
  std::vector<State> next;
  for (const Window window : candidates(rows, states, model.head_bytes())) {
    State& reached = next.emplace_back(State{window, INT64_MAX});
    for (std::size_t index = 0; index < states.size(); ++index) {
      const std::int64_t cost = states[index].cost + cost_of_change(states[index].window, window, model);
      if (cost < reached.cost) reached = {window, cost, index};
    }
    reached.cost += rows[0].size(window);
  }
  const State tightest = next.front();
  std::ranges::stable_sort(next, {}, &State::cost);
  const std::int64_t hopeless = next.front().cost + std::int64_t{2} * kWindowCommandBytes;
  while (next.size() > kMostStates || next.back().cost >= hopeless) next.pop_back();
  if (std::ranges::count(next, tightest.window, &State::window) == 0) next.push_back(tightest);
  return next;
}

}  // namespace

std::vector<Window> choose_windows(std::span<const Row> rows, Window before, const Model& model) {
  std::vector<std::vector<State>> states{{{before}}};
  states.reserve(rows.size() + 1);
  for (std::size_t row = 0; row < rows.size(); ++row)
    states.push_back(advance(rows.subspan(row), states.back(), model));
  std::vector<Window> windows(rows.size());
  for (std::size_t row = rows.size(), index = 0; row > 0; --row) {
    windows[row - 1] = states[row][index].window;
    index = states[row][index].before;
  }
  return windows;
}

}  // namespace platen::targets::dymo
