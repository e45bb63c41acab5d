#include "usecases/lab/tuning_state.hpp"

#include <fmt/format.h>

#include <sstream>

#include "core/words/errors/options.hpp"
#include "io/digest.hpp"
#include "io/files.hpp"
#include "io/shipment_writer.hpp"

namespace estiva::lab {

void TuningState::save(const std::filesystem::path& path) const {
  std::string text =
      fmt::format("{} {} {} {}\n", subject, estimate.races, estimate.evidence, seconds);
  for (std::size_t i = 0; i < estimate.best.size(); ++i)
    text += fmt::format("{} {} {}\n", tunable_parameters()[i]->released_name, estimate.centre[i],
                        estimate.best[i]);
  io::replace_file(path, text);
}

bool TuningState::restore(const std::filesystem::path& path) {
  if (std::error_code missing; !std::filesystem::is_regular_file(path, missing)) return false;
  std::istringstream text(io::read_bytes(path));
  TuningState saved = *this;
  text >> saved.subject >> saved.estimate.races >> saved.estimate.evidence >> saved.seconds;
  bool is_same = saved.subject == subject && saved.estimate.evidence >= 0;
  for (std::size_t i = 0; i < estimate.best.size() && is_same; ++i) {
    std::string name;
    // An earlier release's file also has parameters that have since been retired.
    while (text >> name >> saved.estimate.centre[i] >> saved.estimate.best[i] &&
           name != tunable_parameters()[i]->released_name) {
    }
    is_same = !text.fail();
  }
  if (!is_same) throw InputError(errors::other_tuning().at(in_file(path.string())));
  *this = saved;
  return true;
}

std::string subject_of(const std::vector<Case>& cases, const Setup& setup) {
  const heuristics::Settings& settings = setup.settings;
  std::string text =
      fmt::format("{} {} {} {} {}\n{}", name_of(settings.objective), name_of(settings.algorithm),
                  settings.seed, settings.iterations.value_or(-1), setup.seconds.value_or(-1),
                  config_lines(settings.parameters, "", &ParameterSpec::released_name));
  for (const Case& it : cases) text += io::digest_of(io::shipment_json(it.shipment));
  return io::digest_of(text);
}

}  // namespace estiva::lab
