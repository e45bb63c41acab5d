#include "interfaces/cli/earlier_plan_options.hpp"

#include "usecases/read.hpp"

namespace estiva::cli {

OptionGroup EarlierPlanOptions::group(heuristics::Settings& settings) {
  return {
      "Replanning",
      {{"keep", "PLAN.json", "use its trucks, leave its boxes where they are, and plan the rest",
        [this](Text value) { keep_ = value; }},
       usecases::not_aboard_option(settings),
       {"start", "PLAN.json", "improve that plan, or repair it if the shipment has changed",
        [this](Text value) { start_ = value; }},
       usecases::loaded_option(loaded_)}};
}

void EarlierPlanOptions::apply(const Shipment& shipment, heuristics::Settings& settings,
                               usecases::InputFiles& inputs) const {
  usecases::EarlierPlans plans{.loaded = loaded_};
  if (keep_) {
    plans.keep = usecases::load_file(*keep_);
    inputs.add(*keep_, "kept plan");
  }
  if (start_) plans.start = usecases::load_file(*start_);
  usecases::use_earlier_plans(shipment, plans, settings);
}

}  // namespace estiva::cli
