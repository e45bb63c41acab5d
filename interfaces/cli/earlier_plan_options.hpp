#pragma once

#include "interfaces/cli/arguments.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/input_files.hpp"

namespace estiva::cli {

/// --keep, --start and --loaded.
class EarlierPlanOptions {
 public:
  /// The options write to this object and to the settings, which must outlive them.
  OptionGroup group(heuristics::Settings& settings);

  /// Reads the plans into the settings. The kept one is added to `inputs`. The other may be
  /// replaced by the output, since that is how a plan is kept up to date. Throws InputError.
  void apply(const Shipment& shipment, heuristics::Settings& settings,
             usecases::InputFiles& inputs) const;

 private:
  std::optional<std::string> keep_;
  std::optional<std::string> start_;
  usecases::LoadedSteps loaded_;
};

}  // namespace estiva::cli
