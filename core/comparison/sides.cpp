#include "core/comparison/sides.hpp"

namespace estiva::comparison {

Contents Side::goods_in(const std::vector<Placement>& boxes) const {
  Contents goods;
  for (const Placement& entry : boxes) {
    if (!line_of(entry).is_pallet) ++goods[names[entry.box]];
    for (const Placement& box : record->cargo[entry.box].boxes) ++goods[names[box.box]];
  }
  return goods;
}

Sides::Sides(const PlanRecord& earlier_plan, const PlanRecord& later_plan, std::size_t rows)
    : earlier{&earlier_plan}, later{&later_plan} {
  using Build =
      std::tuple<std::size_t, std::string_view, std::vector<std::tuple<std::size_t, Point, Point>>>;
  std::map<std::string_view, std::size_t> pallets;
  std::map<Build, std::size_t> builds;
  std::size_t unused = rows;
  for (Side* side : {&earlier, &later}) {
    const std::vector<PlanRecord::Cargo>& cargo = side->record->cargo;
    for (const PlanRecord::Cargo& it : cargo) {
      side->names.push_back(it.line.is_pallet
                                ? pallets.try_emplace(it.line.id, unused).first->second
                                : it.row.value_or(unused));
      ++unused;
    }
    side->builds = side->names;
    for (std::size_t i = 0; i < cargo.size(); ++i) {
      if (!cargo[i].line.is_pallet) continue;
      Build build{side->names[i], cargo[i].type, {}};
      for (const Placement& box : cargo[i].boxes) std::get<2>(build).push_back(side->key_of(box));
      std::ranges::sort(std::get<2>(build));
      side->builds[i] = builds.try_emplace(std::move(build), unused++).first->second;
    }
  }
}

}  // namespace estiva::comparison
