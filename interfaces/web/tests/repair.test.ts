import { expect, test } from "vitest";
import type { Box, Change, Plan, Shipment } from "../app/api/types";
import { lineChanges, matchLines, productOf } from "../app/order/lines";
import { draftOf, planOf } from "../app/plan/draft";
import { howWorse } from "../app/plan/outcome";
import { withPinsStillOrdered } from "../app/plan/pins";
import { GoingOn, withEarlierNumbers } from "../app/plan/repair";
import { crate, planWith, shipment, versionOf } from "./support";

const line = (id: string, more?: Partial<Box>): Box => ({
  id,
  length: 0.7,
  width: 0.3,
  height: 0.1,
  ...more,
});
const orderOf = (...boxes: Box[]): Shipment => ({ ...shipment, boxes });
function marked(plan: Plan, ...marks: Partial<Plan["trucks"][number]>[]): Plan {
  return { ...plan, trucks: plan.trucks.map((it, i) => ({ ...it, ...marks[i] })) };
}
function change(truck: number | null, earlier_truck: number | null): Change {
  const lists = { take_out: [], gone: [], new: [], altered: [], unchanged: [], rebuilt: [] };
  return { truck, earlier_truck, loaded: 0, ...lists, bring_back: [], fetch: [] };
}

test("a product's code is found in each id that a table makes of it", () => {
  const ids = ["tea", "tea #2", "tea (stop 2)", "tea (#1, order 4 (b))", "tea (no order)"];
  expect(new Set(ids.map((it) => productOf(line(it))))).toEqual(new Set(["tea"]));
  expect(productOf(line("tea (green)"))).toBe("tea (green)");
});

test("a line is known by its client, though its id has passed to another", () => {
  const [ana, bia] = [{ client: "Ana" }, { client: "Bia" }];
  const earlier = orderOf(line("tea #1", bia), line("jam", ana), line("oil", ana));
  const later = orderOf(
    line("tea #1", ana),
    line("tea #2", bia),
    line("jam", { ...ana, quantity: 2, stop: 2 }),
  );
  expect(matchLines(earlier, later).get("tea #1")?.id).toBe("tea #2");
  expect(lineChanges(earlier, later).map((it) => [it.before?.id, it.after?.id, it.fields])).toEqual(
    [
      [undefined, "tea #1", []],
      ["jam", "jam", ["quantity", "stop"]],
      ["oil", undefined, []],
    ],
  );
});

test.each([
  { now: [line("crate #1", { quantity: 3 })], aboard: [], kept: [0, 1, 2] },
  { now: [line("crate", { quantity: 2 })], aboard: [], kept: [0, 1] },
  { now: [line("crate", { quantity: 2 })], aboard: [1, 2], kept: [1] },
  { now: [line("crate", { quantity: 3, height: 0.2 })], aboard: [], kept: undefined },
  {
    now: ["1", "2"].map((order) => line(`crate (order ${order})`, { order })),
    aboard: [],
    kept: [0, 1],
  },
  { now: [line("jam")], aboard: [], kept: undefined },
])(
  "only what is still ordered stays pinned, and nothing over a gap: %j",
  ({ now, aboard, kept }) => {
    const plan = marked(planWith([crate(0), crate(1), crate(0, 0, 0.1)]), {
      kept: [0, 1, 2],
      aboard,
    });
    const draft = withPinsStillOrdered(draftOf(plan), shipment, orderOf(...now));
    expect(planOf(draft).trucks[0]?.kept).toEqual(kept);
  },
);

test("a kept truck gets its number back, and a new one that of the truck which was dropped", () => {
  const changes = [change(0, 2), change(1, 0), change(2, null), change(null, 1)];
  const plan = withEarlierNumbers({ ...planWith([crate(2)], [crate(0)], [crate(1)]), changes });
  expect(plan.trucks).toEqual(planWith([crate(0)], [crate(1)], [crate(2)]).trucks);
  expect(plan.changes).toEqual([change(0, 0), change(1, null), change(2, 2), change(null, 1)]);
});

test("a box that is aboard after a late one is kept in the search, and is not pinned by that", () => {
  const boxes = planWith([crate(0), crate(0, 0.5), crate(1)]);
  const start = {
    ...marked(boxes, { step_starts: [0, 1, 2] }),
    lines: [{ id: "crate", client: "Ana" }],
  };
  const goingOn = new GoingOn(versionOf(marked(boxes, { aboard: [0, 2] })), start, shipment);
  expect(goingOn.asked(shipment, {})).toMatchObject({
    keep: { ...planWith([crate(1)]), lines: start.lines },
    options: { loaded: ["1:1"] },
  });
  const { draft } = goingOn.versionOf(marked(boxes, { kept: [2], aboard: [0] }), []);
  expect(planOf(draft)).toEqual(marked(boxes, { aboard: [0, 2] }));
});

const own = { trucks: 2, cost: 600, boxesLeft: 1, hazards: 1, pallets: 0, steps: 100 };

test.each([
  [{ cost: 900 }, true, "Freight: 900, against your 600."],
  [{ cost: 300, boxesLeft: 2 }, true, "Boxes left behind: 2, against your 1."],
  [{ hazards: 2 }, true, "Hazards: 2, against your 1."],
  [{ steps: 130 }, true, "Steps: 130, against your 100."],
  [{ steps: 105 }, true, undefined],
  [{ cost: 300, steps: 200 }, true, undefined],
  [{ cost: 900, boxesLeft: 0 }, true, undefined],
  [{ cost: 900, boxesLeft: 0 }, false, "Freight: 900, against your 600."],
])("a plan of %j, where trading is %s, is worse by: %s", (figures, mayTrade, words) => {
  expect(howWorse({ ...own, ...figures }, own, mayTrade)).toBe(words);
});
