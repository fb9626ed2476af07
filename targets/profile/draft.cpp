#include "targets/profile/draft.h"

#include <algorithm>

#include "core/diagnostics.h"
#include "targets/profile/stocks.h"

namespace platen::targets {
namespace {

std::vector<FactField> fields_of(Hardware& hardware) {
  return {
      plain_fact("maker", hardware.maker, "Who makes it"),
      plain_fact("model", hardware.model, "What the maker calls it"),
      plain_fact("width_dots", hardware.width_dots, "Dots across the printable width", 128, kWidestHead),
      plain_fact("pitch.x_dots_per_mm", hardware.pitch.x_dots_per_mm, "True dots a millimetre across the paper", 1, 50),
      plain_fact("pitch.y_dots_per_mm", hardware.pitch.y_dots_per_mm, "True dots a millimetre down the paper", 1, 50),
      plain_fact("cutter.fitted", hardware.cutter_fitted, "Whether it has a cutter"),
      plain_fact("label.sensor", hardware.label_sensor, "Whether it senses the gaps or marks between labels"),
  };
}

std::string_view group_of(std::string_view key) { return key.substr(0, key.find('.')); }

class StatementChecker final : public FactChecker {
 public:
  StatementChecker(const Draft& draft, const Source& file) : draft_(draft), file_(file) {}

  [[noreturn]] void fail(Keys keys, std::string_view message, std::string_view hint) const override {
    Location where{&file_, 0, 0};
    for (const Draft::Statement& statement : draft_.statements) {
      if (std::ranges::find(keys, statement.key) != keys.end()) where = statement.place.location();
    }
    throw Error(where, std::string(message),
                hint.empty() ? std::vector<std::string>{} : std::vector{std::string(hint)});
  }

  bool has_user_file() const override { return draft_.has_user_file; }

 private:
  const Draft& draft_;
  const Source& file_;
};

void check_stocks(std::span<const LabelStock> stocks, std::string_view paper, int width_dots,
                  const FactChecker& checker) {
  const bool is_named = find_stock(stocks, paper) != nullptr;
  for (const LabelStock& stock : stocks) {
    checker.require(find_stock(stocks, stock.name) == &stock, {kStocksKey},
                    "the stock '" + stock.name + "' is listed twice", "remove the inherited one");
    checker.require(is_named || stock.width <= width_dots, {kStocksKey, "width_dots"},
                    "the stock '" + stock.name + "' has more dots than 'width_dots'");
  }
}

void offer_stocks(std::span<const LabelStock> stocks, Profile& profile) {
  Capabilities& capabilities = profile.capabilities;
  if (const LabelStock* named = find_stock(stocks, profile.paper)) {
    capabilities.stocks = {*named};
    capabilities.inks = named->inks;
    return;
  }
  for (const LabelStock& stock : stocks) {
    if (stock.inks == 1) capabilities.stocks.push_back(stock);
  }
}

}  // namespace

Draft::Draft(const ProfileFormat& its_format) : format(&its_format), model(its_format.new_draft()) {
  for (const FactField& field : fields_of(model->hardware())) facts.push_back({field});
  for (const FactField& field : model->fields()) {
    const auto last_of_group = std::find_if(facts.rbegin(), facts.rend(), [&](const OpenFact& fact) {
      return group_of(fact.field.key) == group_of(field.key);
    });
    facts.insert(last_of_group == facts.rend() ? facts.end() : last_of_group.base(), {field});
  }
}

void Draft::check(const Source& file) const {
  const StatementChecker checker(*this, file);
  checker.require(model->hardware().width_dots > 0, {}, "the profile does not give 'width_dots'",
                  "state it, or start from a model that is alike: inherits = \"generic-58\"");
  check_stocks(model->stocks(), paper, model->hardware().width_dots, checker);
  model->check(checker);
}

Profile Draft::finish(std::string id) && {
  Profile profile{model->hardware(), std::move(id), std::move(paper), std::move(papers)};
  profile.format = format;
  profile.facts.reserve(facts.size());
  for (OpenFact& fact : facts) {
    profile.facts.push_back({fact.field.key, fact.field.description, fact.field.read(),
                             std::move(fact.evidence).value_or(Evidence{Certainty::Assumed, "Platen's default"})});
  }
  model->finish(profile);
  offer_stocks(model->stocks(), profile);
  return profile;
}

}  // namespace platen::targets
