// A plan while it is being edited. Lengths are whole ten-thousandths of the shipment's unit, as in the
// engine, so that a box which is snapped to another touches it exactly.
import type { Entry, Pallet, Place, Plan, Shipment } from "../api/types";
import type { Triple } from "../../viewer/data";

export const ticksAUnit = 10_000;

export interface Solid {
  low: Triple;
  size: Triple;
}

/** A box or a pallet. */
export interface Cargo {
  id: string;
  isPallet: boolean;
}

/** Cargo in a truck. Its key stays the same through every edit. */
export interface Item extends Cargo, Solid {
  key: number;
  /** The buttons say "pinned". */
  isKept: boolean;
  /** It has been loaded at the dock. */
  isAboard?: boolean;
}

export interface DraftTruck {
  type: string;
  items: Item[];
  /** Its boxes have moved since the server put them in loading order. */
  isUnordered?: boolean;
}

export interface Draft {
  unit: Plan["unit"];
  trucks: DraftTruck[];
  /** With those that are in no truck, which can be put back. */
  pallets: Pallet[];
  /** As the search left them. What is set aside is whatever else is in no truck. */
  left: Plan["left"];
  lastPalletNumber?: number;
}

let lastKey = 0;

export function ticks(length: number): number {
  return Math.round(length * ticksAUnit);
}

export function solidOf({ x, y, z, dx, dy, dz }: Place): Solid {
  return { low: [ticks(x), ticks(y), ticks(z)], size: [ticks(dx), ticks(dy), ticks(dz)] };
}

export function itemOf(entry: Entry, isKept = false): Item {
  return {
    ...solidOf(entry),
    key: ++lastKey,
    id: entry.pallet ?? entry.id ?? "",
    isPallet: entry.pallet !== undefined,
    isKept,
  };
}

export function copyOf(item: Item): Item {
  return { ...item, key: ++lastKey, isKept: false, isAboard: false };
}

function entryOf({ id, isPallet, low, size }: Item): Entry {
  const [x = 0, y = 0, z = 0, dx = 0, dy = 0, dz = 0] = [...low, ...size].map(
    (it) => it / ticksAUnit,
  );
  return { [isPallet ? "pallet" : "id"]: id, x, y, z, dx, dy, dz };
}

export function draftOf({ unit, trucks, pallets = [], left, last_pallet_number }: Plan): Draft {
  const drafted = trucks.map(({ type, boxes, kept, aboard }) => {
    const [staying, loaded] = [new Set(kept), new Set(aboard)];
    const items = boxes.map((it, i) => ({
      ...itemOf(it, staying.has(i)),
      isAboard: loaded.has(i),
    }));
    return { type, items };
  });
  return { unit, trucks: drafted, pallets, left, lastPalletNumber: last_pallet_number };
}

/** Which items a plan lists as kept, and which as aboard. */
type Marks = Partial<Record<"kept" | "aboard", (item: Item) => boolean | undefined>>;

const ownMarks: Marks = { kept: (it) => it.isKept, aboard: (it) => it.isAboard };

export function planOf(draft: Draft, marks = ownMarks): Plan {
  const { unit, trucks, pallets, left, lastPalletNumber } = draft;
  const listed = trucks.map(({ type, items }) => {
    const [kept, aboard] = [marks.kept, marks.aboard]
      .map((isMarked) => items.flatMap((it, i) => (isMarked?.(it) ? [i] : [])))
      .map((it) => (it.length > 0 ? it : undefined));
    return { type, boxes: items.map(entryOf), kept, aboard };
  });
  return { unit, trucks: listed, pallets, left, last_pallet_number: lastPalletNumber };
}

export function placeOf({ low, size }: Solid): string {
  return String([low, size]);
}

/** The server's list. An item that it has left in its place keeps its key and its marks. */
export function inOrderOf(entries: Entry[], truck: DraftTruck): DraftTruck {
  const nameOf = (it: Item): string => JSON.stringify([it.id, it.isPallet, placeOf(it)]);
  const known = new Map<string, Item[]>();
  for (const item of truck.items)
    known.set(nameOf(item), [...(known.get(nameOf(item)) ?? []), item]);
  const items = entries
    .map((entry) => itemOf(entry))
    .map((item) => known.get(nameOf(item))?.shift() ?? item);
  return { type: truck.type, items };
}

export function keptCount(draft?: Draft): number {
  return draft?.trucks.flatMap((truck) => truck.items.filter((it) => it.isKept)).length ?? 0;
}

export function withoutPins(draft: Draft): Draft {
  const trucks = draft.trucks.map((truck) => ({
    ...truck,
    items: truck.items.map((it) => ({ ...it, isKept: false })),
  }));
  return { ...draft, trucks };
}

export function hasAboard(draft?: Draft): boolean {
  return draft?.trucks.some((truck) => truck.items.some((it) => it.isAboard)) ?? false;
}

/** Those that are aboard, up to the first that is not. A repair may list a late box among them. */
export function leadingAboard({ items }: DraftTruck): Item[] {
  const end = items.findIndex((it) => !it.isAboard);
  return end < 0 ? items : items.slice(0, end);
}

function palletsInTrucks(trucks: DraftTruck[]): Set<string> {
  return new Set(
    trucks.flatMap((truck) => truck.items.filter((it) => it.isPallet).map((it) => it.id)),
  );
}

/** The kept boxes alone, as a plan. Undefined if there are none. */
export function keptPlan(draft: Draft): Plan | undefined {
  const trucks = draft.trucks
    .map(({ type, items }) => ({ type, items: items.filter((it) => it.isKept) }))
    .filter((it) => it.items.length > 0);
  const inTrucks = palletsInTrucks(trucks);
  const pallets = draft.pallets.filter((it) => inTrucks.has(it.id));
  return trucks.length > 0 ? planOf({ ...draft, trucks, pallets, left: [] }, {}) : undefined;
}

/** Boxes of one row, or one pallet, that are in no truck. */
interface Waiting extends Cargo {
  quantity: number;
  /** False for a box that must go on a pallet, and is on none. */
  canBeAdded: boolean;
}

export function waitingIn(draft: Draft, shipment: Shipment): Waiting[] {
  const placed = new Map<string | undefined, number>();
  const loose = draft.trucks.flatMap((truck) => truck.items.filter((it) => !it.isPallet));
  for (const { id } of [...loose, ...draft.pallets.flatMap((it) => it.boxes)])
    placed.set(id, (placed.get(id) ?? 0) + 1);
  const inTrucks = palletsInTrucks(draft.trucks);
  const hasTrucks = shipment.trucks.length > 0;
  return [
    ...draft.pallets
      .filter((it) => hasTrucks && !inTrucks.has(it.id))
      .map(({ id }) => ({ id, isPallet: true, quantity: 1, canBeAdded: true })),
    ...shipment.boxes.map(({ id, quantity = 1, pallet }) => ({
      id,
      isPallet: false,
      quantity: quantity - (placed.get(id) ?? 0),
      canBeAdded: hasTrucks && !pallet,
    })),
  ].filter((it) => it.quantity > 0);
}
