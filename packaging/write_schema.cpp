// The build runs this to make shipment.schema.json.
#include <fstream>

#include "io/shipment_schema.hpp"

int main() {
  std::ofstream file("shipment.schema.json");
  return file << estiva::io::shipment_schema() << std::flush ? 0 : 1;
}
