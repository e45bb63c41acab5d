// A left box's reason in a plan's file: an English sentence for people, and a code with its data.
#pragma once

#include <optional>
#include <string>

#include "core/admission.hpp"
#include "io/json_value.hpp"

namespace estiva::io {

/// An object with a field for each detail.
std::string details_json(const Details& details);

/// The fields `reason`, `code` and `data`. Another program's reason has only the first.
std::string reason_json(const Reason& reason);

class ReasonReader {
 public:
  /// The shipment must outlive this.
  explicit ReasonReader(const Shipment& shipment) : shipment_(&shipment) {}

  /// Of an entry of `left`, which is for that box. A sentence that Estiva would not write stays as
  /// it was typed, even beside a code.
  Reason read(const JsonValue& entry, const Box& box);

 private:
  /// Plans of version 0.1 have the sentence alone.
  std::optional<Reason> recognise(std::string_view sentence, const Box& box);

  const Shipment* shipment_;
  /// Made on first need.
  std::optional<Admission> admission_;
};

}  // namespace estiva::io
