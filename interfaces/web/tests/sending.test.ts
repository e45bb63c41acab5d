import { expect, test } from "vitest";
import type { Fault, Plan } from "../app/api/types";
import type { Load } from "../app/loads/load";
import { planOf } from "../app/plan/draft";
import { setAside } from "../app/plan/edits";
import { putBack, sendSelection } from "../app/plan/sending";
import { crate, judgement, open, planWith } from "./support";

const trucksOf = ({ history: { current } }: Load) =>
  current.value && planOf(current.value.draft).trucks;
const fault = (code: string): Fault => ({
  code,
  message: "",
  truck: 0,
  pallet: null,
  boxes: [],
  data: {},
});

/** With the last box of the first truck selected. */
async function opened(plan: Plan) {
  const { load, server } = open(plan);
  await server.answer("POST edit", judgement(plan));
  load.selection.select(load.selection.inTruck.value.slice(-1));
  return { load, server };
}

test("both trucks come back repaired, with their marks, and the sent box stays selected", async () => {
  const target = { type: "van", boxes: [crate(0), crate(0.7), crate(1.4)], kept: [1], aboard: [0] };
  const { load, server } = await opened({
    ...planWith(),
    trucks: [{ type: "van", boxes: [crate(2), crate(1)] }, target],
  });
  const sent = sendSelection(load, 1);
  const repaired = planWith([crate(0)], [crate(0), crate(0.7), crate(1.4), crate(2.1)]);
  const asked = await server.answer("POST edit", judgement(repaired, { added: true }));
  await sent;
  expect(asked).toMatchObject({
    add: { truck: 1, from: 0, boxes: ["crate"] },
    plan: { trucks: [{ boxes: [crate(2)] }, { kept: [0, 1] }] },
  });
  expect(trucksOf(load)).toEqual([repaired.trucks[0], { ...target, ...repaired.trucks[1] }]);
  expect(load.selection.items.value).toEqual(load.selection.inTruck.value.slice(3));
});

test.each([
  { added: true, faults: ["empty_truck"], trucks: 1 },
  { added: true, faults: ["empty_truck", "group"], trucks: 2 },
  { added: false, faults: ["empty_truck"], trucks: 2 },
])("nothing changes unless it goes in without a fault: %o", async ({ added, faults, trucks }) => {
  const { load, server } = await opened(planWith([crate(1)], [crate(0)]));
  const sent = sendSelection(load, 1);
  const answer = planWith([], [crate(0), crate(0.7)]);
  await server.answer("POST edit", judgement(answer, { added, faults: faults.map(fault) }));
  await sent;
  expect(trucksOf(load)).toHaveLength(trucks);
});

test("a box that was set aside goes back where it stood", async () => {
  const plan = planWith([crate(0), crate(1.5)]);
  const { load, server } = await opened(plan);
  setAside(load);
  await server.answer("POST edit", judgement(planWith([crate(0)])));
  const put = putBack(load, { id: "crate", isPallet: false }, 1, 0);
  expect(await server.answer("POST edit", judgement(plan))).toMatchObject({ plan });
  await put;
  expect(trucksOf(load)).toEqual(plan.trucks);
});
