#include "usecases/advice.hpp"

#include <algorithm>
#include <cmath>

#include "core/words/phrase.hpp"
#include "io/tables/sheets.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::usecases {
namespace {

using Problems = std::vector<InputProblem>;

/// The flags that its sentence names with a value, and each unit where it asks for one.
std::vector<OptionChoice> choices_of(const InputProblem& problem) {
  std::vector<OptionChoice> choices;
  for (const OptionChoice& it :
       wording_of(*problem.phrase, problem.details, Language::english).choices) {
    if (!it.value.empty()) choices.push_back(it);
    if (it.option != "unit" || problem.phrase->name != "which_unit") continue;
    for (const std::string unit : {"mm", "cm", "m", "in", "ft"})
      choices.push_back({"unit", unit, "--unit " + unit});
  }
  return choices;
}

bool is_a_question(const InputProblem& problem) {
  return !choices_of(problem).empty();
}

/// A fault of the very cell that is asked about speaks against the answer.
bool spoils(const InputProblem& fault, const InputProblem& question) {
  return !is_a_question(fault) && !fault.place.column.empty() &&
         fault.place.column == question.place.column && fault.place.row == question.place.row;
}

bool is_among(const InputProblem& problem, const Problems& others) {
  const auto key = [](const InputProblem& it) {
    return std::tie(it.phrase->name, it.place.file, it.place.sheet, it.place.column);
  };
  return std::ranges::any_of(others,
                             [&](const InputProblem& it) { return key(it) == key(problem); });
}

/// Whether most rows have sizes that goods on a truck may have, for their weights.
bool has_likely_sizes(const Shipment& shipment) {
  const double metre = io::exact_length(io::Amount::whole(1), shipment.unit).approximate() / 1e8;
  const auto is_likely = [&](const Box& box) {
    const auto side = [&](std::size_t axis) {
      return static_cast<double>(box.sides[axis]) * metre;
    };
    const auto [shortest, longest] = std::minmax({side(kX), side(kY), side(kZ)});
    const double density = box.weight.approximate() / (side(kX) * side(kY) * side(kZ));
    return longest >= 0.03 && longest <= 17 && shortest <= 3 && (density == 0 || density >= 1);
  };
  return 2 * std::ranges::count_if(shipment.boxes, is_likely) > std::ssize(shipment.boxes);
}

class Trials {
 public:
  Trials(const io::SourceFile& file, const Problems& told, std::size_t most)
      : file_(file), told_(told), readings_left_(most) {}

  /// The problem with its advice mended, and then any that only its answer would bring to light.
  Problems advise(InputProblem problem, const ReadRequest& request) {
    const std::vector<OptionChoice> choices = choices_of(problem);
    hidden_.clear();
    is_untried_ = false;
    std::vector<Way> ways = ways_out(problem, request, 2);
    if (problem.phrase->name == "which_unit" && std::ranges::any_of(ways, &Way::is_likely))
      std::erase_if(ways, [](const Way& it) { return !it.is_likely; });
    if (is_untried_ || std::ranges::equal(ways, choices, {}, &Way::flags)) return {problem};
    // A bad cell elsewhere stops every answer, and speaks against none.
    std::erase_if(hidden_,
                  [&](const InputProblem& it) { return !ways.empty() || spoils(it, problem); });
    if (hidden_.empty()) problem.details.push_back(Detail::flag(kIsTried, true));
    for (std::size_t i = 0; i < ways.size(); ++i)
      problem.details.emplace_back(std::string(kTriedChoice) + std::to_string(i + 1),
                                   ways[i].flags);
    hidden_.insert(hidden_.begin(), std::move(problem));
    return hidden_;
  }

 private:
  struct Way {
    /// The first flag, typed with all those that follow it.
    OptionChoice flags;
    bool is_likely = true;
  };

  struct Reading {
    Problems problems;
    bool is_likely = true;
    /// What its weights need if they are in pounds.
    std::string pounds;
  };

  Reading read(const ReadRequest& request) {
    Reading reading;
    Remarks remarks;
    try {
      for (const io::Order& order : io::read_orders(file_, request.options, remarks)) {
        if (order.name != request.case_name.value_or(order.name)) continue;
        std::ranges::copy(order.faults.first(), std::back_inserter(reading.problems));
        if (order.shipment) reading.is_likely = has_likely_sizes(*order.shipment);
      }
    } catch (const InputError& error) {
      reading.problems = error.problems().first();
    }
    for (const Remark& it : remarks.warnings) {
      if (it.code == RemarkCode::weights_in_kg) reading.pounds = detail_or(it.details, "flag");
    }
    return reading;
  }

  /// None if the choice is no option of reading, or no reading is left.
  std::optional<ReadRequest> with(const OptionChoice& choice, ReadRequest request) {
    if (readings_left_ == 0) return std::nullopt;
    --readings_left_;
    for (const Options& options : {table_options(request), shipment_options(request)}) {
      const auto option = std::ranges::find(options, choice.option, &Option::name);
      if (option == options.end()) continue;
      option->take(choice.value);
      return request;
    }
    return std::nullopt;
  }

  /// `further` is how many more questions may follow.
  // NOLINTNEXTLINE(misc-no-recursion): that bounds it.
  std::vector<Way> ways_out(const InputProblem& problem, const ReadRequest& request, int further) {
    std::vector<Way> ways;
    for (const OptionChoice& choice : choices_of(problem)) {
      const std::optional<ReadRequest> next = with(choice, request);
      Reading reading = next ? read(*next) : Reading{{problem}};
      // A kept fleet or catalogue has answers of its own, which these do not reach.
      if (!next || is_among(problem, reading.problems)) {
        is_untried_ = true;
        return {};
      }
      std::erase_if(reading.problems, [&](const InputProblem& it) {
        return is_among(it, told_) && !spoils(it, problem);
      });
      const auto then = [&](const std::string& more, bool is_likely) {
        ways.push_back({{choice.option, choice.value, choice.typed + more}, is_likely});
      };
      if (reading.problems.empty()) {
        if (choice.option == "unit" && !reading.pounds.empty())
          then(' ' + reading.pounds, reading.is_likely);
        then("", reading.is_likely);
      } else if (further > 0 && std::ranges::all_of(reading.problems, is_a_question)) {
        for (const Way& way : ways_out(reading.problems.front(), *next, further - 1))
          then(' ' + way.flags.typed, way.is_likely);
      } else if (hidden_.empty() || reading.problems.size() < hidden_.size()) {
        hidden_ = std::move(reading.problems);
      }
    }
    return ways;
  }

  const io::SourceFile& file_;
  const Problems& told_;
  std::size_t readings_left_;
  /// The fewest problems that stopped an answer.
  Problems hidden_;
  bool is_untried_ = false;
};

}  // namespace

Adviser::Adviser(const io::SourceFile& file, const ReadRequest& request) : request_(request) {
  constexpr std::size_t kMostBytes = 4U << 20U;
  constexpr std::size_t kMostReadings = 80;
  constexpr std::size_t kPacking = 10;
  const io::ReadOptions& options = request.options;
  std::size_t bytes = 1;
  const auto add = [&](const io::SourceFile& it) {
    bytes += it.bytes.size() * (io::is_binary_file(it.bytes) ? kPacking : 1);
  };
  add(file);
  for (const auto* table : {&options.fleet, &options.products, &options.rates}) {
    if (*table) add(**table);
  }
  for (const auto* table :
       {&options.default_fleet, &options.default_products, &options.default_rates}) {
    if (*table) add((*table)->file);
  }
  most_readings_ = std::min(kMostReadings, kMostBytes / bytes);
  if (most_readings_ > 1) file_ = file;
}

std::optional<InputProblems> Adviser::advise(const InputProblems& problems) const {
  const Problems& told = problems.first();
  if (!file_ || problems.size() > told.size() || std::ranges::none_of(told, is_a_question))
    return std::nullopt;
  Trials trials(*file_, told, most_readings_);
  InputProblems advised;
  Problems asked;
  for (const InputProblem& problem : told) {
    // Many rows may ask the same, and the first one's advice does for all.
    const bool is_new = is_a_question(problem) && !is_among(problem, asked);
    const Problems all = is_new ? trials.advise(problem, request_) : Problems{problem};
    for (const InputProblem& it : all) {
      if (&it == all.data() || !is_among(it, asked)) advised.add(it);
    }
    if (is_new) asked.insert(asked.end(), all.begin(), all.end());
  }
  return advised;
}

}  // namespace estiva::usecases
