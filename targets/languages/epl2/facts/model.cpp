#include "targets/languages/epl2/facts/model.h"

#include <utility>

namespace platen::targets::epl2 {

std::vector<FactField> fields_of(Model& model) {
  std::vector<FactField> own{
      plain_fact("label.direct_thermal", model.direct_thermal,
                 "Whether it prints without a ribbon, which the command for --finish must say again"),
      plain_fact("status.answers", model.answers_status, "Whether it is asked for its status, with ^ee"),
  };
  return label::fields_of(model, {.rows = 65535, .darkness = 15, .speed = 6}, std::move(own));
}

}  // namespace platen::targets::epl2
