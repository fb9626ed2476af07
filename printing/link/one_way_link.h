#pragma once

#include <memory>
#include <utility>

#include "targets/backend/link.h"

namespace platen::printing {

/// A link that its owner has declared one-way, so that nothing is asked on it and no answer is waited for. The link
/// inside still hears flow control.
class OneWayLink final : public targets::Link {
 public:
  explicit OneWayLink(std::unique_ptr<targets::Link> link) : link_(std::move(link)) {}

  std::size_t write(std::string_view bytes, targets::Deadline deadline) override {
    return link_->write(bytes, deadline);
  }
  std::string read(targets::Deadline deadline) override {
    link_->read(deadline);
    return {};
  }
  bool can_read() const override { return false; }
  std::size_t unsent() override { return link_->unsent(); }
  std::size_t held_back() override { return link_->held_back(); }
  void finish(targets::Deadline deadline) override { link_->finish(deadline); }

 private:
  std::unique_ptr<targets::Link> link_;
};

}  // namespace platen::printing
