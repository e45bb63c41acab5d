import { expect, test } from "vitest";
import { draftOf, keptPlan, planOf, waitingIn } from "../app/plan/draft";
import type { PlanHistory } from "../app/plan/history";
import { crate, judgement, open, planWith, shipment, versionOf } from "./support";

const at = (x: number) => versionOf(planWith([crate(x)]));
const shownX = ({ current }: PlanHistory) =>
  current.value && planOf(current.value.draft).trucks[0]?.boxes[0]?.x;

test("undo and redo stop at the ends, and a new version drops what was undone", () => {
  const { history } = open(planWith([crate(0)])).load;
  history.add(at(1));
  const seen = ([1, -1, -1, 1, -1] as const).map((step) => (history.go(step), shownX(history)));
  expect(seen).toEqual([1, 0, 0, 1, 0]);
  history.add(at(2));
  expect([history.canGo(1), history.earlier().length]).toEqual([false, 1]);
});

test("only the latest 200 versions are held", () => {
  const { history } = open().load;
  for (let x = 0; x < 205; ++x) history.add(at(x));
  while (history.canGo(-1)) history.go(-1);
  expect(shownX(history)).toBe(5);
});

test("a verdict counts only for its own version, however late it comes", async () => {
  const { load, server } = open(planWith([crate(0)]));
  load.history.add(at(1));
  await server.answer("POST edit", judgement(planWith(), { valid: false }));
  await server.answer("POST edit", judgement(planWith(), { valid: true }));
  expect(load.history.judged.value?.valid).toBe(false);
  load.history.go(-1);
  expect(load.history.judged.value).toBeUndefined();
});

test("kept boxes are planned around alone", () => {
  const plan = planWith([crate(0)], [crate(1), crate(2)]);
  const before = draftOf({
    ...plan,
    trucks: plan.trucks.map((it, i) => ({ ...it, kept: i ? [1] : [] })),
  });
  expect(keptPlan(before)).toEqual(planWith([crate(2)]));
  expect(keptPlan(draftOf(plan))).toBeUndefined();
});

test("what is in no truck is waiting", () => {
  expect(waitingIn(draftOf(planWith([crate(0)])), shipment)).toEqual([
    { id: "crate", isPallet: false, quantity: 2, canBeAdded: true },
  ]);
});
