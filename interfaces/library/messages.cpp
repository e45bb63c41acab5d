// Faults, reasons and remarks as the public header has them.
#include <charconv>

#include "core/words/words.hpp"
#include "interfaces/library/internals.hpp"

namespace estiva {
namespace {

Message::Value public_value(const Detail& detail) {
  if (detail.type == Detail::Type::flag) return detail.value == "true";
  if (detail.type != Detail::Type::number && detail.type != Detail::Type::numbers)
    return detail.value;
  std::vector<double> numbers;
  for (const std::string_view decimal : detail.numbers())
    std::from_chars(decimal.data(), decimal.data() + decimal.size(), numbers.emplace_back());
  if (detail.type == Detail::Type::number) return numbers.at(0);
  return numbers;
}

template <class Coded>
Message public_message(const Coded& coded) {
  Message message{std::string(name_of(coded.code)),
                  {},
                  words_for(coded, Language::english),
                  words_for(coded, Language::portuguese)};
  for (const Detail& detail : coded.details)
    message.data.emplace(detail.name, public_value(detail));
  return message;
}

}  // namespace

Message message_of(const Reason& reason) {
  return public_message(reason);
}

std::vector<PlanFault> public_faults(const std::vector<Fault>& faults) {
  std::vector<PlanFault> all;
  for (const Fault& fault : faults) {
    PlanFault& it = all.emplace_back(PlanFault{public_message(fault)});
    if (fault.truck) it.truck = fault.truck->index;
    if (fault.pallet) it.message.data.emplace("pallet", fault.pallet->id);
    for (const Fault::BoxAt& box : fault.boxes) it.boxes.push_back(box.index);
  }
  return all;
}

std::vector<ReadRemark> public_remarks(const Remarks& remarks) {
  std::vector<ReadRemark> all;
  all.reserve(remarks.notes.size() + remarks.warnings.size());
  for (const Remark& note : remarks.notes) all.push_back({public_message(note), false});
  for (const Remark& warning : remarks.warnings) all.push_back({public_message(warning), true});
  return all;
}

}  // namespace estiva
