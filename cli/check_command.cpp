#include "cli/commands.hpp"
#include "cli/judging.hpp"
#include "cli/language_option.hpp"
#include "cli/shipment_options.hpp"
#include "core/text.hpp"
#include "core/words/locale.hpp"
#include "io/files.hpp"

namespace estiva::cli {
namespace {

constexpr const char* kPurpose =
    "Judges a plan by the shipment's rules, and names each fault with its truck and boxes.\n"
    "Exits with 0 for a valid plan and 1 for a faulty one. A plan that was made with any of the "
    "flags\n"
    "below needs the same ones here.";

constexpr const char* kExamples = R"(  estiva check order.json plan.json
  estiva check order.json plan.json --support 1
)";

std::string valid_line(const Shipment& shipment, const Plan& plan, Language language) {
  const Locale locale(language, shipment.unit);
  const std::int64_t left = count_left(plan);
  return locale.say("Valid: {}, freight {}, {} loaded, {} left.\n",
                    "Válido: {}, frete {}, {} a bordo, {} sem embarcar.\n",
                    counted(std::ssize(plan.trucks), locale.say("truck", "caminhão"),
                            locale.say("trucks", "caminhões")),
                    locale.money(price_of(Objective::freight, shipment, plan)),
                    counted(count_boxes(shipment) - left, locale.say("box", "caixa"),
                            locale.say("boxes", "caixas")),
                    left);
}

}  // namespace

ExitStatus run_check(const std::vector<std::string>& words) {
  ShipmentOptions options;
  Language language = Language::english;
  const auto files = parse_arguments(
      {"check",
       {"SHIPMENT", "PLAN"},
       kPurpose,
       kExamples,
       {{"Output", {language_option(language)}}, options.group(), options.table_group()}},
      words);
  if (!files) return ExitStatus::done;
  const Shipment shipment = options.read(files->front(), false, language);
  const std::optional<Plan> plan = judge(shipment, files->back(), language);
  if (!plan) return ExitStatus::faults_found;
  io::write_standard_output(valid_line(shipment, *plan, language));
  return ExitStatus::done;
}

}  // namespace estiva::cli
