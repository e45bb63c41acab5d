// The extension estiva._core. The package around it is the interface; this is not.
#include "core/input_error.hpp"
#include "core/words/words.hpp"
#include "interfaces/python/bindings/values.hpp"
#include "io/files.hpp"
#include "io/reason_json.hpp"
#include "io/values.hpp"
#include "usecases/search_request.hpp"

namespace estiva::python {
namespace {

/// A message may quote bytes that are not UTF-8.
void raise_as(nb::handle type, std::string_view message) {
  const nb::object text =
      nb::bytes(message.data(), message.size()).attr("decode")("utf-8", "replace");
  PyErr_SetObject(type.ptr(), text.ptr());
}

void translate_error(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const InputError& error) {
    raise_as(nb::module_::import_("estiva._errors").attr("InputError"), error.what());
  } catch (const io::OutputError& error) {
    raise_as(PyExc_OSError, error.what());
  }
}

}  // namespace

void set_options(const usecases::Options& options, const std::optional<File>& config,
                 const Keywords& keywords) {
  if (config) usecases::apply_config(options, source_of(*config).bytes, config->first);
  usecases::OptionSetter setter(options);
  for (const auto& [name, value] : keywords)
    setter.set(at_field(name), usecases::key_for(name), value);
}

std::vector<FaultFields> fields_of(const std::vector<Fault>& faults, Language language) {
  std::vector<FaultFields> all;
  for (const Fault& fault : faults) {
    auto& [code, message, truck, pallet, boxes, data] = all.emplace_back();
    code = name_of(fault.code);
    message = words_for(fault, language);
    if (fault.truck) truck = fault.truck->index;
    if (fault.pallet) pallet = fault.pallet->id;
    for (const Fault::BoxAt& box : fault.boxes) boxes.push_back(box.index);
    data = io::details_json(fault.details);
  }
  return all;
}

}  // namespace estiva::python

// NOLINTNEXTLINE: the macro's code is nanobind's.
NB_MODULE(_core, module) {
  namespace python = estiva::python;
  // Objects that a notebook or a worker still holds at its exit are no leak.
  nanobind::set_leak_warnings(false);
  nanobind::register_exception_translator(python::translate_error);
  python::prepare_for_exit();
  module.attr("version") = ESTIVA_VERSION;
  python::bind_shipments(module);
  python::bind_plans(module);
  python::bind_searches(module);
}
