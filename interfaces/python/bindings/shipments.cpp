#include "interfaces/python/bindings/shipments.hpp"

#include "core/input_error.hpp"
#include "core/words/words.hpp"
#include "io/json_document.hpp"
#include "io/shipment_json.hpp"
#include "io/shipment_writer.hpp"

namespace estiva::python {
namespace {

/// A warning in English and in Portuguese, and whether it is told only if a group is left.
using WarningFields = std::tuple<std::string, std::string, bool>;

std::vector<WarningFields> warning_fields(const HeldShipment& held) {
  std::vector<WarningFields> all;
  for (const Remark& warning : held.shipment->warnings) {
    all.emplace_back(words_for(warning, Language::english),
                     words_for(warning, Language::portuguese), is_of_groups(warning));
  }
  return all;
}

HeldShipment build_shipment(std::string json, const std::vector<WarningFields>& warnings) {
  io::JsonDocument document = io::parse_json(std::move(json), "Shipment");
  document.is_made_in_code = true;
  Shipment shipment = io::shipment_from(document);
  for (const auto& [english, portuguese, of_groups] : warnings)
    shipment.warnings.push_back(passed_on(english, portuguese, of_groups));
  return {std::make_shared<const Shipment>(std::move(shipment))};
}

/// The config's other keys for reading are passed over, since the shipment has been read.
HeldShipment with_rules_of(const HeldShipment& held, const File& config) {
  usecases::ReadRequest request;
  set_options(usecases::shipment_options(request), config, {});
  Shipment shipment = *held.shipment;
  Remarks remarks;
  request.options.rules.apply_to(shipment, remarks);
  return {std::make_shared<const Shipment>(std::move(shipment))};
}

std::vector<std::string> sentences_of(const std::vector<Remark>& remarks, Language language) {
  std::vector<std::string> sentences;
  sentences.reserve(remarks.size());
  for (const Remark& remark : remarks) sentences.push_back(words_for(remark, language));
  return sentences;
}

}  // namespace

Reader::Reader(const File& file, const std::optional<File>& fleet,
               const std::optional<File>& products, const std::optional<File>& rates,
               const std::optional<File>& config, const Keywords& keywords, const std::string& lang)
    : file_(source_of(file)), language_(usecases::parse_language(lang)) {
  usecases::TableFiles named;
  Keywords all = keywords;
  // As the flags do, these three take the place of a config's. Their files are read already.
  if (fleet) all.emplace_back("fleet", fleet->first);
  if (products) all.emplace_back("products", products->first);
  if (rates) all.emplace_back("rates", rates->first);
  with_errors_in(language_, [&] {
    set_options(usecases::all_reading_options(request_, named), config, all);
    request_.options.fleet = source_of(fleet);
    request_.options.products = source_of(products);
    request_.options.rates = source_of(rates);
    usecases::load_tables(named, request_, inputs_);
  });
  inputs_.add(file_.name, "shipment");
  if (fleet) inputs_.add(fleet->first, "fleet");
  if (products) inputs_.add(products->first, "catalogue");
  if (rates) inputs_.add(rates->first, "rate card");
}

std::vector<io::Order> Reader::orders() {
  return with_errors_in(language_,
                        [&] { return usecases::read_orders(file_, request_, remarks_); });
}

HeldShipment Reader::read_one() {
  return {std::make_shared<const Shipment>(with_errors_in(
      language_, [&] { return usecases::read_shipment(file_, request_, remarks_); }))};
}

std::vector<std::pair<std::string, HeldShipment>> Reader::read_all() {
  std::vector<std::pair<std::string, HeldShipment>> shipments;
  InputProblems faults;
  for (io::Order& order : orders()) {
    faults.add(order.faults);
    if (std::optional<Shipment>& shipment = order.shipment)
      shipments.emplace_back(order.name,
                             HeldShipment{std::make_shared<const Shipment>(std::move(*shipment))});
  }
  with_errors_in(language_, [&] { faults.require_none(); });
  return shipments;
}

void bind_shipments(nb::module_& module) {
  nb::class_<HeldShipment>(module, "Shipment")
      .def_static("build", build_shipment)
      .def("with_rules_of", with_rules_of)
      .def("json", [](const HeldShipment& it) { return io::shipment_json(*it.shipment); })
      .def("warnings", warning_fields);
  using OptionalFile = const std::optional<File>&;
  nb::class_<Reader>(module, "Reader")
      .def(nb::init<const File&, OptionalFile, OptionalFile, OptionalFile, OptionalFile,
                    const Keywords&, const std::string&>(),
           nb::arg("file"), nb::arg("fleet").none(), nb::arg("products").none(),
           nb::arg("rates").none(), nb::arg("config").none(), nb::arg("keywords"), nb::arg("lang"))
      .def("read_one", &Reader::read_one, nb::call_guard<WithoutGil>())
      .def("read_all", &Reader::read_all, nb::call_guard<WithoutGil>())
      .def("notes",
           [](const Reader& it) { return sentences_of(it.remarks().notes, it.language()); })
      .def("warnings",
           [](const Reader& it) { return sentences_of(it.remarks().warnings, it.language()); });
}

}  // namespace estiva::python
