// What the Python package holds of the engine, and the plain values that cross between the two.
// estiva/_core.pyi states the same for Python.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include "interfaces/python/bindings/exiting.hpp"
#include "usecases/check.hpp"
#include "usecases/options.hpp"

namespace estiva::python {

namespace nb = nanobind;

struct HeldShipment {
  std::shared_ptr<const Shipment> shipment;
};

struct HeldPlan {
  std::shared_ptr<const Shipment> shipment;
  Plan plan;
  bool has_unconfirmed_proof = false;
};

/// A file's name and content.
using File = std::pair<std::string, nb::bytes>;

inline io::SourceFile source_of(const File& file) {
  return {file.first, std::string(file.second.c_str(), file.second.size())};
}

inline std::optional<io::SourceFile> source_of(const std::optional<File>& file) {
  return file ? std::optional(source_of(*file)) : std::nullopt;
}

/// Keyword arguments as text, by their Python names.
using Keywords = std::vector<std::pair<std::string, std::string>>;

/// The keywords override the config. Throws InputError.
void set_options(const usecases::Options& options, const std::optional<File>& config,
                 const Keywords& keywords);

/// Its code, its sentence, its truck, its pallet, its boxes, and its data as JSON.
using FaultFields = std::tuple<std::string, std::string, std::optional<std::size_t>,
                               std::optional<std::string>, std::vector<std::size_t>, std::string>;
std::vector<FaultFields> fields_of(const std::vector<Fault>& faults, Language language);

void bind_shipments(nb::module_& module);
void bind_plans(nb::module_& module);
void bind_searches(nb::module_& module);

}  // namespace estiva::python
