// The pins that a changed order still allows.
import type { Shipment } from "../api/types";
import { stillOrdered } from "../order/lines";
import type { Draft, Item } from "./draft";
import { withPile } from "./geometry";

/**
 * Frees each box that is no longer ordered as it was, and those on top of it. Of a line that was cut,
 * what is aboard stays first, and then what is loaded first.
 */
export function withPinsStillOrdered(draft: Draft, earlier: Shipment, later: Shipment): Draft {
  const ordered: Map<string | undefined, number> = stillOrdered(earlier, later);
  const pallets = new Map(draft.pallets.map((it) => [it.id, it.boxes]));
  const take = ({ id }: { id?: string }): boolean => {
    const rest = ordered.get(id) ?? 0;
    ordered.set(id, rest - 1);
    return rest > 0;
  };
  const isOrdered = (item: Item): boolean =>
    (item.isPallet ? (pallets.get(item.id) ?? []) : [item]).map(take).every(Boolean);
  const all = draft.trucks.flatMap((it) => it.items);
  const staying = [
    ...all.filter((it) => it.isAboard),
    ...all.filter((it) => it.isKept && !it.isAboard),
  ];
  const gone = new Set(staying.filter((it) => !isOrdered(it)));
  const trucks = draft.trucks.map((truck) => {
    const pinned = truck.items.filter((it) => it.isKept);
    const lost = pinned.filter((it) => gone.has(it));
    const freed = withPile(lost, pinned, "on");
    const items = truck.items.map((it) => (freed.has(it) ? { ...it, isKept: false } : it));
    return { ...truck, items };
  });
  return { ...draft, trucks };
}
