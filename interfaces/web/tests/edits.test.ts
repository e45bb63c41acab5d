import { expect, test } from "vitest";
import type { Plan } from "../app/api/types";
import type { Load } from "../app/loads/load";
import { planOf } from "../app/plan/draft";
import * as edits from "../app/plan/edits";
import { crate, judgement, open, planWith, shipment, versionOf } from "./support";

function select({ selection }: Load, index: number): void {
  selection.select(selection.aboard.value.slice(index, index + 1));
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

test("a box that was set aside goes back where it stood", async () => {
  const { load } = open(planWith([crate(0), crate(1.5)]));
  select(load, 1);
  edits.setAside(load);
  expect(boxesOf(load)).toEqual([[crate(0)]]);
  await edits.putBack(load, { id: "crate", isPallet: false }, 1, 0);
  expect(boxesOf(load)).toEqual([[crate(0), crate(1.5)]]);
});

test.each([
  { added: true, x: 0.7 },
  { added: false, x: 2.3 },
])("a box is sent where the server says, or else by the door: %o", async ({ added, x }) => {
  const { load, server } = open(planWith([crate(1)], [crate(0)]));
  select(load, 0);
  const sent = edits.sendSelection(load, 1);
  const asked = await server.answer(
    "POST edit",
    judgement(planWith([], [crate(0), crate(0.7)]), { added }),
  );
  await sent;
  expect(asked).toMatchObject({ add: { truck: 1, boxes: ["crate"] } });
  // The truck that it left empty is dropped.
  expect(boxesOf(load)).toEqual([[crate(0), crate(x)]]);
  expect(load.selection.items.value).toEqual([load.selection.aboard.value[1]]);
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

test("a box that goes by the door has its margin, and is clear of the rear", async () => {
  const { load, server } = openWithRoomToSpare(planWith([roomy(0)]));
  const put = edits.putBack(load, { id: "crate", isPallet: false }, 1, 0);
  await server.answer("POST edit", judgement(planWith([roomy(0)])));
  await put;
  expect(boxesOf(load)).toEqual([[roomy(0), roomy(2.19)]]);
});
