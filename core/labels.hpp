// How a box is named to people. Its id stays as it is, since saved plans refer to that.
#pragma once

#include <string>

#include "core/shipment.hpp"

namespace estiva {

/// The id, without the "(stop 7)" that tells one product's rows of a table apart.
std::string_view code_of(const Box& box);

/// The code, and any description.
std::string label_of(const Box& box);

}  // namespace estiva
