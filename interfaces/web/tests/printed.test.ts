import { expect, test } from "vitest";
import type { Plan } from "../app/api/types";
import { draftOf } from "../app/plan/draft";
import { lastOther, loadedOf, sheetKinds, staleIn, withPrinting } from "../app/plan/printed";
import type { Paper, Printing } from "../app/plan/printed";
import { crate, planWith } from "./support";

/** A letter is a truck's revision. */
function plan(revisions: string): Plan {
  const trucks = [...revisions].map((revision) => ({ type: "van", boxes: [], revision }));
  return { ...planWith(), trucks };
}
const sheets = (...trucks: number[]) =>
  trucks.flatMap((truck) => sheetKinds.map((kind): Paper => [truck, kind]));
const after = (...printed: [string, Paper[]][]) =>
  printed.reduce<Printing[]>((all, [it, papers]) => withPrinting(all, plan(it), papers), []);

test("only a truck that was printed, or is new since, can be out of date", () => {
  expect(staleIn([], plan("AB"))).toEqual([]);
  expect(staleIn(after(["AB", sheets(0)]), plan("AXY"))).toEqual([{ truck: 2, now: "Y" }]);
  expect(staleIn(after(["AB", sheets(0, 1)]), plan("X"))).toMatchObject([
    { truck: 0, printed: "A", now: "X" },
    { truck: 1, printed: "B", now: undefined },
  ]);
  expect(staleIn(after(["AB", sheets(0, 1)], ["X", sheets(0)]), plan("X"))).toEqual([]);
});

test("a new driver's sheet leaves the loading sheet out of date", () => {
  const printings = after(["A", sheets(0)], ["B", [[0, "driver"]]]);
  expect(staleIn(printings, plan("B"))).toMatchObject([{ printed: "A", isAmended: false }]);
});

test("a change sheet can be printed again, the next starts from it, and undoing outdates it", () => {
  const printings = after(["A", sheets(0)], ["B", [[0, "change"]]]);
  expect(staleIn(printings, plan("B"))).toMatchObject([{ printed: "A", isAmended: true }]);
  expect(lastOther(printings, plan("B"), 0)?.plan).toEqual(plan("A"));
  expect(lastOther(printings, plan("C"), 0)?.plan).toEqual(plan("B"));
  expect(staleIn(printings, plan("A"))).toMatchObject([{ printed: "B", isAmended: false }]);
});

test("old printings are forgotten, and those of one plan are held once", () => {
  expect(after(...[..."ABCDE"].map((it): [string, Paper[]] => [it, sheets(0)]))).toHaveLength(2);
  expect(after(["AB", sheets(0)], ["AB", sheets(1)])).toHaveLength(1);
});

test("what a repair has had come out still counts as loaded by the earlier list", () => {
  const truck = { type: "van", boxes: [crate(0), crate(0.7), crate(2)], revision: "A" };
  const earlier = { ...planWith(), trucks: [{ ...truck, step_starts: [0, 2] }] };
  const draft = draftOf({ ...earlier, trucks: [{ ...truck, aboard: [0, 1] }] });
  const both = [{ truck: 0, revision: "A", steps: 2 }];
  expect(loadedOf(earlier, draft)).toEqual([{ ...both[0], steps: 1 }]);
  expect(loadedOf(earlier, draft, both)).toEqual(both);
  const begun = draftOf({ ...earlier, trucks: [{ ...truck, aboard: [0] }] });
  expect(loadedOf(earlier, begun)).toEqual([]);
});
