#pragma once

#include <map>

#include "io/shipment_fields.hpp"

namespace estiva::io {

/// The fields that are declared with a plain column, in the order of their columns.
template <class Part>
std::map<Field, const Declared<Part>*> plain_among(const Fields<Part>& fields, Role role) {
  std::map<Field, const Declared<Part>*> plain;
  for (const Declared<Part>& it : fields.all) {
    for (const FieldSpec& spec : field_specs()) {
      if (it.is_plain && spec.name == it.name && has_field(role, spec.field))
        plain[spec.field] = &it;
    }
  }
  return plain;
}

}  // namespace estiva::io
