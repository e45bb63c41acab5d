#include "core/comparison/goods.hpp"

namespace estiva::comparison {
namespace {

/// By cargo. It is empty for a row.
std::vector<Contents> pallet_contents(const Side& side) {
  std::vector<Contents> contents;
  contents.reserve(side.record->cargo.size());
  for (const PlanRecord::Cargo& it : side.record->cargo)
    contents.push_back(side.goods_in(it.boxes));
  return contents;
}

/// How many more there are of one name, and what each plan calls it.
struct Difference {
  std::int64_t more = 0;
  const CargoLine* earlier = nullptr;
  const CargoLine* later = nullptr;
};

template <class LaterName>
std::map<std::size_t, Difference> differences(const Sides& sides,
                                              const std::vector<Placement>& before,
                                              const std::vector<Placement>& now,
                                              LaterName name_of) {
  std::map<std::size_t, Difference> all;
  for (const Placement& box : before) {
    Difference& its = all[sides.earlier.names[box.box]];
    --its.more;
    its.earlier = &sides.earlier.line_of(box);
  }
  for (const Placement& box : now) {
    Difference& its = all[name_of(box.box)];
    ++its.more;
    its.later = &sides.later.line_of(box);
  }
  return all;
}

}  // namespace

GoodsLedger::GoodsLedger(const Sides& sides)
    : sides_(sides), pallets_(sides.earlier.names.size(), sides.later.names.size()) {
  std::map<std::size_t, std::size_t> earlier;
  for (std::size_t i = 0; i < sides.earlier.names.size(); ++i) {
    if (sides.earlier.record->cargo[i].line.is_pallet) earlier[sides.earlier.names[i]] = i;
  }
  if (earlier.empty()) return;
  for (std::size_t i = 0; i < sides.later.names.size(); ++i) {
    if (const auto same = earlier.find(sides.later.names[i]); same != earlier.end())
      pallets_.pair(same->second, i);
  }
  pallets_.pair_by_cargo(pallet_contents(sides.earlier), pallet_contents(sides.later),
                         [](std::size_t, std::size_t) { return false; });
}

Contents GoodsLedger::enter(const std::vector<Placement>& before, const std::vector<Placement>& now,
                            TruckChanges& changes) {
  for (const Placement& entry : now) {
    const std::optional<std::size_t> source = pallets_.earlier_of(entry.box);
    if (source && sides_.earlier.builds[*source] != sides_.later.builds[entry.box])
      changes.rebuilt.push_back(rebuilding(*source, entry.box));
  }
  // A rebuilt pallet is to hand wherever the one that it is made from is.
  const auto name_of = [&](std::size_t cargo) {
    const std::optional<std::size_t> source = pallets_.earlier_of(cargo);
    return source ? sides_.earlier.names[*source] : sides_.later.names[cargo];
  };
  Contents spare;
  for (const auto& [name, it] : differences(sides_, before, now, name_of)) {
    if (it.more > 0) accounts_[name].lacking.push_back({&changes, it.later, it.more});
    if (it.more >= 0) continue;
    accounts_[name].spare.push_back({&changes, it.earlier, -it.more});
    spare[name] = -it.more;
  }
  return spare;
}

void GoodsLedger::name_other_trucks() {
  for (auto& [name, account] : accounts_) {
    auto to = account.lacking.begin();
    for (Entry& from : account.spare) {
      while (from.quantity > 0 && to != account.lacking.end()) {
        const std::int64_t moved = std::min(from.quantity, to->quantity);
        from.changes->bring_back.push_back({*from.line, moved, to->changes->truck});
        // A pallet is fetched by the number that it bears until it is rebuilt.
        to->changes->fetch.push_back(
            {from.line->is_pallet ? *from.line : *to->line, moved, from.changes->earlier_truck});
        from.quantity -= moved;
        to->quantity -= moved;
        if (to->quantity == 0) ++to;
      }
      if (from.quantity > 0) from.changes->bring_back.push_back({*from.line, from.quantity});
    }
    for (; to != account.lacking.end(); ++to)
      to->changes->fetch.push_back({*to->line, to->quantity});
  }
}

RebuiltPallet GoodsLedger::rebuilding(std::size_t earlier, std::size_t later) const {
  const PlanRecord::Cargo& before = sides_.earlier.record->cargo[earlier];
  const PlanRecord::Cargo& now = sides_.later.record->cargo[later];
  RebuiltPallet pallet{before.line.id, now.line.id};
  const auto name_of = [&](std::size_t cargo) { return sides_.later.names[cargo]; };
  for (const auto& [name, it] : differences(sides_, before.boxes, now.boxes, name_of)) {
    if (it.more < 0) pallet.take_off.push_back({*it.earlier, -it.more});
    if (it.more > 0) pallet.put_on.push_back({*it.later, it.more});
  }
  return pallet;
}

}  // namespace estiva::comparison
