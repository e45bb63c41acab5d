#include "cli/earlier_plan_options.hpp"

#include "app/read.hpp"

namespace estiva::cli {

OptionGroup EarlierPlanOptions::group(heuristics::Settings& settings) {
  return {
      "Replanning",
      {{"keep", "PLAN.json", "use its trucks, leave its boxes where they are, and plan the rest",
        [this](Text value) { keep_ = value; }},
       app::not_aboard_option(settings),
       {"start", "PLAN.json", "improve that plan, or repair it if the shipment has changed",
        [this](Text value) { start_ = value; }}}};
}

void EarlierPlanOptions::apply(const Shipment& shipment, heuristics::Settings& settings,
                               app::InputFiles& inputs) const {
  app::EarlierPlans plans;
  if (keep_) {
    plans.keep = app::load_file(*keep_);
    inputs.add(*keep_, "kept plan");
  }
  if (start_) plans.start = app::load_file(*start_);
  app::use_earlier_plans(shipment, plans, settings);
}

}  // namespace estiva::cli
