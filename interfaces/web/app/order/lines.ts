// Which line of a changed order is which of the earlier one, and how they differ.
import type { Box, Shipment } from "../api/types";

/** Without what a table adds to tell its rows apart, as in `tea #1` or `tea (stop 2, order 7)`. */
export function productOf({ id }: Box): string {
  return id.replace(/ #\d+$| \((stop \d+|((stop |#)\d+, )?(no order|order .*))\)$/, "");
}

export function sidesOf({ length, width, height }: Box): number[] {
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
  return earlier.unit === later.unit && matchLines(earlier, later).size > 0;
}

/** A file's name is no part of its order. */
export function isSameShipment(a: Shipment, b: Shipment | undefined): boolean {
  return JSON.stringify({ ...a, name: "" }) === JSON.stringify({ ...b, name: "" });
}
