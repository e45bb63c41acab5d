// Which line of a changed order is which of the earlier one, and how they differ.
import type { Box, Shipment } from "../api/types";

/** Without what a table adds to tell its rows apart, as in `tea #1` or `tea (stop 2, order 7)`. */
export function productOf({ id }: Box): string {
  return id.replace(/ #\d+$| \((stop \d+|((stop |#)\d+, )?(no order|order .*))\)$/, "");
}

function sidesOf({ length, width, height }: Box): number[] {
  return [length, width, height];
}

/** From the surest to the loosest. An id alone may have passed to another client's line. */
const likenesses: ((line: Box) => unknown[])[] = [
  (it) => [it.id, it.stop, sidesOf(it)],
  (it) => [productOf(it), it.stop, sidesOf(it)],
  (it) => [productOf(it), sidesOf(it)],
  (it) => [productOf(it)],
];

/** By each earlier line's id, the line that it has become. One that is gone has none. */
export function matchLines(earlier: Shipment, later: Shipment): Map<string, Box> {
  const matches = new Map<string, Box>();
  const free = new Set(later.boxes.toReversed());
  for (const likeness of likenesses) {
    const keyOf = (it: Box): string => JSON.stringify([it.client, it.order, likeness(it)]);
    const alike = new Map<string, Box[]>();
    for (const line of free) {
      const others = alike.get(keyOf(line)) ?? [];
      alike.set(keyOf(line), others);
      others.push(line);
    }
    for (const line of earlier.boxes) {
      const match = matches.has(line.id) ? undefined : alike.get(keyOf(line))?.pop();
      if (!match) continue;
      matches.set(line.id, match);
      free.delete(match);
    }
  }
  return matches;
}

/**
 * By each earlier line's id, how many such boxes are ordered now. They may have passed to other
 * orders of its client and stop, as those of a load do that was saved with its orders added up.
 */
export function stillOrdered(earlier: Shipment, later: Shipment): Map<string, number> {
  const matches = matchLines(earlier, later);
  const matched = new Set(matches.values());
  const keyOf = (it: Box): string =>
    JSON.stringify([productOf(it), it.client, it.stop, sidesOf(it)]);
  const spare = new Map<string, number>();
  for (const line of later.boxes.filter((it) => !matched.has(it)))
    spare.set(keyOf(line), (spare.get(keyOf(line)) ?? 0) + (line.quantity ?? 1));
  const quantityOf = (line: Box): number => {
    const now = matches.get(line.id);
    if (now) return String(sidesOf(now)) === String(sidesOf(line)) ? (now.quantity ?? 1) : 0;
    const quantity = spare.get(keyOf(line)) ?? 0;
    spare.delete(keyOf(line));
    return quantity;
  };
  return new Map(earlier.boxes.map((it) => [it.id, quantityOf(it)]));
}

/** A new line has no `before`, and one that is gone no `after`. */
export interface LineChange {
  before?: Box;
  after?: Box;
  /** Those that differ, of a line that has both. */
  fields: (keyof Box)[];
}

export function lineChanges(earlier: Shipment, later: Shipment): LineChange[] {
  const matches = matchLines(earlier, later);
  const matched = new Set(matches.values());
  const added = later.boxes.filter((it) => !matched.has(it));
  const others = earlier.boxes.flatMap((before): LineChange[] => {
    const after = matches.get(before.id);
    if (!after) return [{ before, fields: [] }];
    const fields = (Object.keys({ ...before, ...after }) as (keyof Box)[]).filter(
      (it) => it !== "id" && JSON.stringify(before[it]) !== JSON.stringify(after[it]),
    );
    return fields.length > 0 ? [{ before, after, fields }] : [];
  });
  return [...added.map((after) => ({ after, fields: [] })), ...others];
}

/** Whether a plan of the one is worth repairing for the other. */
export function isSameOrder(earlier: Shipment, later: Shipment): boolean {
  const products = new Set(earlier.boxes.map(productOf));
  return earlier.unit === later.unit && later.boxes.some((it) => products.has(productOf(it)));
}

/** A file's name is no part of its order, and released versions did not name a truck's preset. */
export function isSameShipment(a: Shipment, b: Shipment | undefined): boolean {
  const textOf = (it?: Shipment): string => {
    const trucks = it?.trucks.map((truck) => ({ ...truck, preset: undefined }));
    return JSON.stringify({ ...it, name: "", trucks });
  };
  return textOf(a) === textOf(b);
}
