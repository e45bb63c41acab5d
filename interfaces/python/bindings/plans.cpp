#include "core/hazard_details.hpp"
#include "core/input_error.hpp"
#include "core/words/words.hpp"
#include "interfaces/python/bindings/values.hpp"
#include "usecases/earlier_plans.hpp"
#include "usecases/read.hpp"
#include "usecases/render.hpp"

namespace estiva::python {
namespace {

usecases::RenderOptions rendering_for(const HeldPlan& held, const std::string& lang,
                                      const std::string& decimal) {
  return {usecases::parse_language(lang), io::parse_decimal_mark(decimal),
          held.has_unconfirmed_proof};
}

/// The format goes by the name's ending.
nb::bytes render_plan(const HeldPlan& held, const std::string& name, const std::string& lang,
                      const std::string& decimal) {
  const std::string bytes = [&] {
    const WithoutGil unlocked;
    return usecases::render(*held.shipment, held.plan, usecases::format_of(name),
                            rendering_for(held, lang, decimal));
  }();
  return nb::bytes(bytes.data(), bytes.size());
}

void write_plan(const HeldPlan& held, const std::string& path, const std::string& lang,
                const std::string& decimal) {
  usecases::write(path, *held.shipment, held.plan, usecases::format_of(path),
                  rendering_for(held, lang, decimal));
}

HeldPlan require_valid(const HeldShipment& held, usecases::LoadedPlan loaded,
                       const std::string& name) {
  if (loaded.plan)
    return {loaded.as_planned ? loaded.as_planned : held.shipment, std::move(*loaded.plan),
            loaded.has_unconfirmed_proof};
  throw InputError(usecases::problems_of(loaded.faults, name));
}

HeldPlan load_plan(const HeldShipment& held, const File& file) {
  io::SourceFile source = source_of(file);
  const WithoutGil unlocked;
  return require_valid(held, usecases::load_plan(*held.shipment, std::move(source)), file.first);
}

/// For a pickle, whose summary is this engine's own, and so keeps a proof that took long to find.
HeldPlan restore_plan(const HeldShipment& held, std::string json, bool has_unconfirmed_proof) {
  HeldPlan restored =
      require_valid(held, usecases::check(*held.shipment, {"pickle", std::move(json)}), "pickle");
  restored.has_unconfirmed_proof = has_unconfirmed_proof;
  return restored;
}

HeldPlan compared_plan(HeldPlan held, const File& start, const Keywords& keywords) {
  usecases::EarlierPlans plans{.start = source_of(start)};
  set_options({usecases::loaded_option(plans.loaded)}, std::nullopt, keywords);
  const WithoutGil unlocked;
  usecases::compare_with_earlier(*held.shipment, plans, held.plan);
  return held;
}

std::vector<std::string> change_notes(const HeldPlan& held, const std::string& lang) {
  const Language language = usecases::parse_language(lang);
  std::vector<std::string> lines = replanning_lines(*held.shipment, held.plan, language);
  std::ranges::move(change_lines(held.plan, language), std::back_inserter(lines));
  return lines;
}

std::vector<FaultFields> check_plan(const HeldShipment& held, const File& plan,
                                    const std::optional<File>& keep, const std::string& lang) {
  io::SourceFile source = source_of(plan);
  const std::optional<io::SourceFile> kept = source_of(keep);
  const WithoutGil unlocked;
  const Shipment& shipment = *held.shipment;
  return fields_of(usecases::check(shipment, std::move(source),
                                   kept ? usecases::plan_to_keep(shipment, *kept) : Plan{})
                       .faults,
                   usecases::parse_language(lang));
}

}  // namespace

void bind_plans(nb::module_& module) {
  nb::class_<HeldPlan>(module, "Plan")
      .def_static("load", load_plan)
      .def_static("restore", restore_plan)
      .def_ro("has_unconfirmed_proof", &HeldPlan::has_unconfirmed_proof)
      .def("shipment", [](const HeldPlan& it) { return HeldShipment{it.shipment}; })
      .def("compared_with", compared_plan)
      .def("change_notes", change_notes)
      .def("render", render_plan)
      .def("write", write_plan, nb::call_guard<WithoutGil>())
      .def("hazards", [](const HeldPlan& it) {
        return fields_of(hazards_as_faults(*it.shipment, it.plan), Language::english);
      });
  module.def("check", check_plan, nb::arg("shipment"), nb::arg("plan"), nb::arg("keep").none(),
             nb::arg("lang"));
}

}  // namespace estiva::python
