#include "usecases/options.hpp"

#include <algorithm>
#include <boost/algorithm/string/case_conv.hpp>

#include "core/words/errors/options.hpp"
#include "core/words/errors/values.hpp"
#include "io/encoding.hpp"
#include "io/suggestion.hpp"
#include "io/values.hpp"
#include "usecases/config_file.hpp"
#include "usecases/read.hpp"
#include "usecases/search_request.hpp"

namespace estiva::usecases {

const Option* OptionSetter::find(const std::string& name) const {
  const auto option = std::ranges::find_if(options_, [&](const Option& it) {
    return it.name == name || (!it.alias.empty() && it.alias == name);
  });
  return option == options_.end() ? nullptr : &*option;
}

void OptionSetter::set(const Place& place, const std::string& name, const std::string& value) {
  const Option* option = find(name);
  if (option == nullptr) refuse_unknown(place, name);
  if (!seen_.insert(option->name).second && !option->is_repeatable)
    throw InputError(errors::given_twice().at(place));
  with_place(place, [&] {
    config_ && option->take_default ? option->take_default(value, *config_) : option->take(value);
  });
}

void OptionSetter::refuse_unknown(const Place& place, const std::string& name) const {
  std::vector<std::string_view> names;
  names.reserve(options_.size());
  for (const Option& option : options_) names.push_back(option.name);
  throw InputError(errors::unknown_option(io::suggestion_for(name, names)).at(place));
}

void apply_config(Options options, std::string text, const std::string& source) {
  SearchRequest search;
  ReadRequest reading;
  TableFiles files;
  Options keys = search_options(search);
  std::ranges::copy(all_reading_options(reading, files), std::back_inserter(keys));
  keys.push_back({"lang"});
  const OptionSetter others(std::move(keys));
  OptionSetter setter(std::move(options), source);
  parse_config(io::to_utf8(std::move(text), source), source, [&](const ConfigEntry& entry) {
    if (setter.has(entry.name) || !others.has(entry.name))
      setter.set(entry.place, entry.name, entry.value);
  });
}

bool is_on(const std::string& value) {
  const std::string word = boost::to_lower_copy(value);
  if (word == "true" || word == "yes" || word == "on" || word == "1") return true;
  if (word == "false" || word == "no" || word == "off" || word == "0") return false;
  throw ValueError(errors::not_a_switch(value));
}

}  // namespace estiva::usecases
