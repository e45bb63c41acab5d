#include "io/rule_overrides.hpp"

#include "core/hazard.hpp"
#include "io/shipment_fields.hpp"
#include "io/tables/typed_numbers.hpp"

namespace estiva::io {
namespace {

void warn_once(Remark remark, Remarks& remarks) {
  if (std::ranges::none_of(remarks.warnings, [&](const Remark& it) {
        return it.code == remark.code && it.details == remark.details;
      }))
    remarks.warnings.push_back(std::move(remark));
}

}  // namespace

Length length_in(Unit unit, const TypedLength& typed, std::string_view flag, Remarks& remarks) {
  if (!typed.unit) {
    warn_once({RemarkCode::length_unit_assumed,
               {{"flag", flag}, Detail::length("value", typed.number), {"unit", name_of(unit)}}},
              remarks);
    return typed.number;
  }
  const Amount amount{typed.number * power_of_ten(Amount::kPlaces - kLengthPlaces)};
  // No hold is longer than this limit, so a longer reach or drop would change nothing.
  return std::min(rounded_down(exact_length(amount, *typed.unit), unit),
                  static_cast<Length>(limits::kSide * power_of_ten(kLengthPlaces)));
}

TypedLength parse_typed_length(std::string_view text) {
  const std::optional<Numeral> numeral = numeral_in(text);
  if (!numeral || numeral->unit.empty()) return {parse_distance(text), std::nullopt};
  const std::optional<Unit> unit = length_unit_named(numeral->unit);
  return {parse_distance(numeral->digits), unit ? *unit : parse_unit(numeral->unit)};
}

void RuleOverrides::set(const Declared<Rules>& rule, std::string text) {
  // A bad value is refused now, while its place is known.
  Rules rules;
  Remarks remarks;
  rule.take({text, rule.flag_name, Unit::m, &remarks}, rules);
  texts_[&rule] = std::move(text);
}

void RuleOverrides::apply_to(Shipment& shipment, Remarks& remarks) const {
  Rules& rules = shipment.rules;
  for (const auto& [rule, text] : texts_)
    rule->take({text, rule->flag_name, shipment.unit, &remarks}, rules);
  if (rules.safe && !hazards_apply(rules)) warn_once({RemarkCode::safe_without_support}, remarks);
}

}  // namespace estiva::io
