// The one place where codes become sentences. English is the language of saved plans and of logs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/argument.hpp"
#include "core/fault.hpp"
#include "core/language.hpp"
#include "core/plan.hpp"
#include "core/reason.hpp"
#include "core/remark.hpp"

namespace estiva {

/// These three throw std::out_of_range if a detail that the sentence needs is missing.
std::string words_for(const Fault& fault, Language language = Language::english);
std::string words_for(const Reason& reason, Language language = Language::english);
std::string words_for(const Remark& remark, Language language = Language::english);

/// Whether the warning is told only for a plan that leaves a group behind.
bool is_of_groups(const Remark& warning);
/// A warning that has been put into words already, and comes back with its shipment.
Remark passed_on(std::string_view english, std::string_view portuguese, bool of_groups);

/// What was assumed in reading the shipment, as far as it bears on this plan. A sentence each.
std::vector<std::string> warnings_of(const Shipment& shipment, const Plan& plan,
                                     Language language = Language::english);

/// "24 × 100231, 6 × 100455", from the bottom up, and cut short after so many rows.
std::string contents_words(const Shipment& shipment, const BuiltPallet& pallet,
                           std::size_t most_rows, Language language = Language::english);
/// A sentence on the products that are not built as their catalogue says. Empty if there are none.
std::string catalogue_warning(const Shipment& shipment, const Plan& plan, Language language);

/// A few words, such as "could fall".
std::string words_for(HazardKind kind, Language language);
/// Such as "to the left".
std::string words_for(Direction toward, Language language);
/// "could fall (3), gap to brace (1)". Empty for none.
std::string tally_of(const std::vector<Hazard>& hazards, Language language = Language::english);
/// A line for each kind of hazard in up to so many trucks, and as many pallets: the worst, and a
/// count.
std::vector<std::string> hazard_lines(const Shipment& shipment, const Plan& plan,
                                      std::size_t most_trucks,
                                      Language language = Language::english);
std::string words_for(const SafeAlternative& alternative, Language language = Language::english);
std::string words_for(const SimplerAlternative& alternative, Language language = Language::english);

/// Whether a truck is filled with loose cartons, with neither a margin nor a clearance.
bool is_too_exact(const Shipment& shipment, const Plan& plan);
/// The last of the warnings of such a plan.
std::string too_exact_warning(Language language = Language::english);

/// What was kept, and which trucks differ from the plan that it started from. A sentence each.
std::vector<std::string> replanning_lines(const Shipment& shipment, const Plan& plan,
                                          Language language = Language::english);
/// The gist of the change sheets, in a few lines for each of the first few trucks.
std::vector<std::string> change_lines(const Plan& plan, Language language = Language::english);
/// For each optional row, how many of its boxes go; and why the others stay.
std::vector<std::string> optional_lines(const Shipment& shipment, const Plan& plan,
                                        Language language = Language::english);

/// For a plan of one day: what is overdue or has no due date; each order that waits, and why; and
/// the next days' likely trucks. A sentence each.
std::vector<std::string> day_warnings(const Shipment& shipment, const Plan& plan,
                                      Language language);
std::vector<std::string> waiting_lines(const Shipment& shipment, const Plan& plan,
                                       Language language = Language::english);
std::vector<std::string> likely_truck_lines(const Shipment& shipment, const Plan& plan,
                                            Language language = Language::english);

/// A few words, such as "box sizes".
std::string_view words_for(Argument argument, Language language);
/// A question and its answer: why not those trucks?
std::string words_for(const Clash& clash, Language language = Language::english);
/// How the argument proves that no plan is cheaper.
std::string_view proof_by(Argument argument, Language language = Language::english);

/// The code as programs see it, such as "max_load". A name that was released never changes.
std::string_view name_of(FaultCode code);
std::string_view name_of(ReasonCode code);
std::string_view name_of(RemarkCode code);

std::optional<ReasonCode> reason_named(std::string_view name);

}  // namespace estiva
