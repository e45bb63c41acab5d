// Where moved boxes come to rest. This only proposes a place; the server's checker judges it.
import type { Triple } from "../../viewer/data";
import type { Item, Solid } from "./draft";

export type Axis = 0 | 1 | 2;
const axes: Axis[] = [0, 1, 2];

/** The hold, and all in it that does not move. */
export interface Surroundings {
  hold: Triple;
  others: Solid[];
}

function each(value: (axis: Axis) => number): Triple {
  return [value(0), value(1), value(2)];
}

function high({ low, size }: Solid, axis: Axis): number {
  return low[axis] + size[axis];
}

function overlaps(a: Solid, b: Solid, axis: Axis): boolean {
  return a.low[axis] < high(b, axis) && b.low[axis] < high(a, axis);
}

function sharesFootprint(a: Solid, b: Solid): boolean {
  return overlaps(a, b, 0) && overlaps(a, b, 1);
}

export function collides(a: Solid, b: Solid): boolean {
  return axes.every((axis) => overlaps(a, b, axis));
}

export function boundsOf(solids: Solid[]): Solid {
  const low = each((axis) => solids.reduce((least, it) => Math.min(least, it.low[axis]), Infinity));
  const top = each((axis) =>
    solids.reduce((most, it) => Math.max(most, high(it, axis)), -Infinity),
  );
  return { low, size: each((axis) => top[axis] - low[axis]) };
}

export function shifted(items: Item[], by: Triple): Item[] {
  return items.map((it) => ({ ...it, low: each((axis) => it.low[axis] + by[axis]) }));
}

/** The shifts in height, from the lowest, at which they rest on something and overlap nothing. */
function levelsOf(items: Item[], { others }: Surroundings): number[] {
  const bounds = boundsOf(items);
  const blocked = others
    .filter((other) => sharesFootprint(bounds, other))
    .flatMap((other) =>
      items
        .filter((it) => sharesFootprint(it, other))
        .map((it): [number, number] => [other.low[2] - high(it, 2), high(other, 2) - it.low[2]]),
    )
    .sort((a, b) => a[0] - b[0]);
  const levels: number[] = [];
  let level = -bounds.low[2];
  for (const [from, to] of blocked) {
    if (from >= level) levels.push(level);
    level = Math.max(level, to);
  }
  return [...levels, level];
}

/** They fall as far as they can, or else rise onto whatever they have run into. */
export function settled(items: Item[], around: Surroundings): Item[] {
  const { low, size } = boundsOf(items);
  const intoHold = each((axis) =>
    axis === 2 ? 0 : Math.max(0, Math.min(low[axis], around.hold[axis] - size[axis])) - low[axis],
  );
  const inside = shifted(items, intoHold);
  const levels = levelsOf(inside, around);
  return shifted(inside, [0, 0, levels.findLast((it) => it <= 0) ?? levels[0] ?? 0]);
}

/** The shifts along the axis that bring a side to a wall, or in line with a side of a neighbour. */
function alignments(bounds: Solid, axis: 0 | 1, { hold, others }: Surroundings): number[] {
  const across = axis === 0 ? 1 : 0;
  const near = others.filter(
    (it) => it.low[across] <= high(bounds, across) && bounds.low[across] <= high(it, across),
  );
  const sides = new Set([0, hold[axis], ...near.flatMap((it) => [it.low[axis], high(it, axis)])]);
  return [...sides].flatMap((side) => [side - bounds.low[axis], side - high(bounds, axis)]);
}

/** Dragged by `wanted`. Within `reach` they snap to a side or to where they were, and else to `grid`. */
export function dragged(
  items: Item[],
  wanted: Triple,
  around: Surroundings,
  reach: number,
  grid: number,
): Item[] {
  const bounds = boundsOf(items);
  const snapped = (axis: 0 | 1): number => {
    const miss = (shift: number): number => Math.abs(shift - wanted[axis]);
    if (miss(0) <= reach) return 0;
    const there = { ...bounds, low: each((it) => bounds.low[it] + (it === axis ? 0 : wanted[it])) };
    const nearest = alignments(there, axis, around).reduce((best, it) =>
      miss(it) < miss(best) ? it : best,
    );
    return miss(nearest) <= reach
      ? nearest
      : grid * Math.round((bounds.low[axis] + wanted[axis]) / grid) - bounds.low[axis];
  };
  return settled(shifted(items, [snapped(0), snapped(1), 0]), around);
}

/** To the next alignment or level that way, but no further than their own length, or than `most`. */
export function stepped(
  items: Item[],
  axis: Axis,
  sign: number,
  around: Surroundings,
  most = Infinity,
): Item[] {
  const bounds = boundsOf(items);
  const ahead = (axis === 2 ? levelsOf(items, around) : alignments(bounds, axis, around))
    .map((it) => sign * it)
    .filter((it) => it > 0);
  if (ahead.length === 0) return items;
  const distance = ahead.reduce(
    (a, b) => Math.min(a, b),
    axis === 2 ? Infinity : Math.min(most, bounds.size[axis]),
  );
  const shift = each((it) => (it === axis ? sign * distance : 0));
  return settled(shifted(items, shift), around);
}

/** A quarter turn on the floor, about their corner, so that a second turn undoes it. */
export function turned(items: Item[]): Item[] {
  const [x, y] = boundsOf(items).low;
  return items.map((it) => ({
    ...it,
    low: [x + it.low[1] - y, y + it.low[0] - x, it.low[2]],
    size: [it.size[1], it.size[0], it.size[2]],
  }));
}

/** A margin is added to the two sides that lie flat. */
export function widened(item: Item, margin: number): Item {
  return { ...item, size: each((axis) => item.size[axis] + (axis === 2 ? 0 : margin)) };
}

/** On its next side, of those whose heights it may have. */
export function tipped(item: Item, heights: number[], margin = 0): Item {
  const { size } = widened(item, -margin);
  const sorted = heights.toSorted((a, b) => a - b);
  const up = size.indexOf(sorted.find((it) => it > size[2]) ?? sorted[0] ?? 0);
  return up < 0
    ? item
    : widened({ ...item, size: size.with(up, size[2]).with(2, size[up] ?? 0) as Triple }, margin);
}

/** A full grid of boxes like this one, grown across the truck, then up, and then along it. */
export function blockAround(item: Item, items: Item[]): Item[] {
  const isAlike = (it: Item): boolean =>
    it.id === item.id && it.isPallet === item.isPallet && String(it.size) === String(item.size);
  const alike = new Map(items.filter(isAlike).map((it) => [String(it.low), it]));
  const block = [item];
  for (const axis of [1, 2, 0] as const) {
    const slice = [...block];
    for (const sign of [1, -1]) {
      for (let step = sign; ; step += sign) {
        const next = slice.flatMap(
          (it) => alike.get(String(it.low.with(axis, it.low[axis] + step * item.size[axis]))) ?? [],
        );
        if (next.length < slice.length) break;
        block.push(...next);
      }
    }
  }
  return block;
}

/** These, and all that lie under them or on them, however far down or up. */
export function withPile(chosen: Item[], items: Item[], way: "under" | "on"): Set<Item> {
  const pile = new Set(chosen);
  const bears = (lower: Item, upper: Item): boolean =>
    high(lower, 2) === upper.low[2] && sharesFootprint(lower, upper);
  for (const item of pile) {
    for (const other of items)
      if (way === "under" ? bears(other, item) : bears(item, other)) pile.add(other);
  }
  return pile;
}
