import { expect, test } from "vitest";
import type { Plan } from "../app/api/types";
import type { Load } from "../app/loads/load";
import { planOf } from "../app/plan/draft";
import * as edits from "../app/plan/edits";
import {
  crate,
  judgement,
  judgementWithSteps,
  open,
  planWith,
  shipment,
  versionOf,
} from "./support";

function select({ selection }: Load, index: number): void {
  selection.select(selection.inTruck.value.slice(index, index + 1));
}
const trucksOf = ({ history: { current } }: Load) =>
  current.value && planOf(current.value.draft).trucks;
const boxesOf = (load: Load) => trucksOf(load)?.map((it) => it.boxes);

test("steps add up exactly, and one that goes nowhere is nothing to undo", () => {
  const { load } = open(planWith([crate(0)]));
  select(load, 0);
  edits.step(load, 0, -1);
  expect(load.history.canGo(-1)).toBe(false);
  for (const isFine of [false, false, false, true]) edits.step(load, 0, 1, isFine);
  expect(boxesOf(load)).toEqual([[crate(2.11)]]);
  expect(load.history.current.value?.isEdited).toBe(true);
});

test("a box is turned, and tipped onto a side that may point up", () => {
  const { load } = open(planWith([crate(0)]));
  select(load, 0);
  edits.turn(load);
  edits.tip(load);
  expect(boxesOf(load)).toEqual([[{ ...crate(0), dx: 0.1, dy: 0.7, dz: 0.3 }]]);
});

test("keeping goes down a pile and freeing goes up it, and neither is a move", () => {
  const { load } = open(planWith([crate(0), crate(0, 0, 0.1), crate(1)]));
  select(load, 1);
  edits.toggleKept(load);
  expect(trucksOf(load)?.[0]?.kept).toEqual([0, 1]);
  select(load, 0);
  edits.toggleKept(load);
  expect(trucksOf(load)?.[0]?.kept).toBeUndefined();
  expect(load.history.current.value?.isEdited).toBe(false);
});

test("nothing moves while it is kept, or while a search runs", () => {
  const { load } = open(planWith([crate(0)]));
  select(load, 0);
  edits.toggleKept(load);
  edits.setAside(load);
  edits.keepNone(load);
  load.search.running.value = {};
  edits.step(load, 0, 1);
  expect(trucksOf(load)).toEqual(planWith([crate(0)]).trucks);
});

test("what is aboard does not move until the mark is taken back, and that is no edit", async () => {
  const plan = planWith([crate(0), crate(0.7), crate(2)]);
  const { load, server } = open(plan);
  await server.answer("POST edit", judgementWithSteps(plan, [1, 1, 2]));
  edits.markLoaded(load, 1);
  select(load, 1);
  edits.step(load, 0, 1);
  edits.setAside(load);
  expect(trucksOf(load)).toEqual([{ ...plan.trucks[0], aboard: [0, 1] }]);
  edits.markLoaded(load, 0);
  expect(load.history.current.value?.isEdited).toBe(false);
  edits.setAside(load);
  expect(boxesOf(load)).toEqual([[crate(0), crate(2)]]);
});

test("what is aboard stays first in the list, though the server would load it later", async () => {
  const plan = planWith([crate(1), crate(2)]);
  const { load, server } = open(plan);
  await server.answer("POST edit", judgementWithSteps(plan, [1, 2]));
  edits.markLoaded(load, 1);
  select(load, 1);
  edits.place(
    load,
    load.selection.items.value.map((it) => ({ ...it, low: [0, 0, 0] })),
  );
  await server.answer("POST edit", judgement(planWith([crate(0), crate(1)])));
  const asked = await server.answer("POST edit", judgement(planWith([crate(1), crate(0)])));
  expect(asked).toMatchObject({ changed: [], plan: planWith([crate(1), crate(0)]) });
  expect(load.history.judged.value).toBeDefined();
  expect(trucksOf(load)).toEqual([{ type: "van", boxes: [crate(1), crate(0)], aboard: [0] }]);
});

/** The van is then 2.9 long, and a crate takes 0.71 by 0.31. */
function openWithRoomToSpare(plan: Plan): ReturnType<typeof open> {
  const opened = open();
  const version = versionOf(plan);
  const trucks = shipment.trucks.map((it) => ({ ...it, clearance: { rear: 0.1 } }));
  const planned = {
    ...version.planned,
    shipment: { ...shipment, trucks, rules: { margin: 0.01 } },
  };
  opened.load.history.add({ ...version, planned });
  return opened;
}
const roomy = (x: number) => ({ ...crate(x), dx: 0.71, dy: 0.31 });

test("a tipped box has the margin on its flat sides, and a moved one stops at the clearance", () => {
  const { load } = openWithRoomToSpare(planWith([roomy(2)]));
  select(load, 0);
  edits.tip(load);
  edits.step(load, 0, 1);
  edits.step(load, 0, 1);
  expect(boxesOf(load)).toEqual([[{ ...roomy(2.19), dy: 0.11, dz: 0.3 }]]);
});
