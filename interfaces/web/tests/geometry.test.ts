import { expect, test } from "vitest";
import type { Item } from "../app/plan/draft";
import {
  blockAround,
  collides,
  dragged,
  settled,
  stepped,
  tipped,
  turned,
  withPile,
} from "../app/plan/geometry";
import type { Surroundings } from "../app/plan/geometry";
import type { Triple } from "../viewer/data";

function box(low: Triple, size: Triple = [10, 10, 10]): Item {
  return { key: 0, id: "box", isPallet: false, isKept: false, low, size };
}
const around = (...others: Item[]): Surroundings => ({ hold: [100, 40, 40], others });
const lows = (items: Item[]): Triple[] => items.map((it) => it.low);

test("boxes that only touch do not collide", () => {
  expect(collides(box([0, 0, 0]), box([10, 0, 0]))).toBe(false);
  expect(collides(box([0, 0, 0]), box([9, 9, 9]))).toBe(true);
});

test("a box falls, rises onto what it runs into, and stays between the walls", () => {
  expect(lows(settled([box([0, 0, 25])], around()))).toEqual([[0, 0, 0]]);
  expect(lows(settled([box([5, 0, 0])], around(box([0, 0, 0]))))).toEqual([[5, 0, 10]]);
  expect(lows(settled([box([500, -5, 0])], around()))).toEqual([[90, 0, 0]]);
});

test("a drag snaps to a neighbour or to where it began, and else to the grid", () => {
  const to = (x: number): number | undefined =>
    dragged([box([0, 0, 0])], [x, 0, 0], around(box([53, 0, 0])), 2, 5)[0]?.low[0];
  expect([to(2), to(24), to(42)]).toEqual([0, 25, 43]);
});

test("a step ends at the next side, the box's own length or the limit", () => {
  const to = (neighbour: number, most?: number): number | undefined =>
    stepped([box([0, 0, 0])], 0, 1, around(box([neighbour, 0, 0])), most)[0]?.low[0];
  expect([to(14), to(50), to(50, 1)]).toEqual([4, 10, 1]);
});

test("a step up passes over a shelf, and there is none below the floor", () => {
  const shelf = around(box([0, 0, 20]));
  expect(lows(stepped([box([0, 0, 0])], 2, 1, shelf))).toEqual([[0, 0, 30]]);
  expect(lows(stepped([box([0, 0, 0])], 2, -1, shelf))).toEqual([[0, 0, 0]]);
});

test("a row turns as one, and a second turn undoes it", () => {
  const row = [box([5, 0, 0], [20, 10, 10]), box([25, 0, 0], [20, 10, 10])];
  expect(turned(row)).toEqual([box([5, 0, 0], [10, 20, 10]), box([5, 20, 0], [10, 20, 10])]);
  expect(turned(turned(row))).toEqual(row);
});

test("a box is tipped only onto the heights that it may have, in turn", () => {
  const once = tipped(box([0, 0, 0], [30, 20, 10]), [10, 30]);
  expect(once.size).toEqual([10, 20, 30]);
  expect(tipped(once, [10, 30]).size).toEqual([30, 20, 10]);
});

test("a block is a full grid of like boxes", () => {
  const first = box([0, 0, 0]);
  const grid = [first, box([0, 10, 0]), box([0, 0, 10]), box([0, 10, 10])];
  const others = [box([10, 0, 0]), { ...box([0, 20, 0]), id: "other" }];
  expect(blockAround(first, [...others, ...grid])).toEqual(grid);
});

test("a pile is followed all the way up or down, and not sideways", () => {
  const [bottom, middle, top] = [box([0, 0, 0]), box([5, 0, 10]), box([10, 0, 20])];
  const all = [bottom, middle, top, box([15, 0, 0])];
  expect([...withPile([bottom], all, "on")]).toEqual([bottom, middle, top]);
  expect([...withPile([middle], all, "under")]).toEqual([middle, bottom]);
});
