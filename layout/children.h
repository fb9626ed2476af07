#pragma once

#include <span>

#include "layout/document.h"

namespace platen::layout {

/// The blocks inside a Block, which may be const.
template <class SomeBlock>
std::span<SomeBlock> children_of(SomeBlock& block) {
  if (auto* stack = std::get_if<Stack>(&block.content)) return stack->children;
  if (auto* row = std::get_if<Row>(&block.content)) return row->children;
  if (auto* table = std::get_if<Table>(&block.content)) return table->rows;
  if (auto* row = std::get_if<TableRow>(&block.content)) return row->cells;
  return {};
}

}  // namespace platen::layout
