#include "usecases/input_files.hpp"

#include "core/words/errors/options.hpp"
#include "io/files.hpp"

namespace estiva::usecases {

void InputFiles::require_not_among(const std::filesystem::path& output,
                                   std::string_view flag) const {
  for (const auto& [input, role] : inputs_) {
    std::error_code missing;
    if (!std::filesystem::equivalent(output, input, missing)) continue;
    throw InputError(errors::output_is_input(output.string(), role).at(at_field(flag)));
  }
}

void InputFiles::require_safe_to_write(const std::filesystem::path& output,
                                       std::string_view flag) const {
  require_not_among(output, flag);
  io::require_writable(output);
}

}  // namespace estiva::usecases
