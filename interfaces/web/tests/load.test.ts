import { expect, test } from "vitest";
import { contentOf, loadOf } from "../app/loads/format";
import { planOf } from "../app/plan/draft";
import { verdictOf } from "../app/plan/verdict";
import { summaryOf, summaryWords } from "../app/loads/summary";
import { closeQuestion } from "../app/notices";
import {
  crate,
  job,
  judgement,
  judgementWithSteps,
  open,
  order,
  planWith,
  reading,
  Server,
  shipment,
  versionOf,
} from "./support";

const stored = { name: "Monday", revision: 1, saved: "" };
const found = { ...planWith([crate(1)]), summary: { trucks: 1, cost: 310 } };
const failure = { error: { status: 400, problems: [{ plain: "no trucks" }] } };

test("a load is unsaved after a change, and not once that is undone", () => {
  const { load } = open(planWith([crate(0)]));
  expect(load.isUnsaved.value).toBe(false);
  load.history.add(versionOf(found));
  expect(load.isUnsaved.value).toBe(true);
  load.history.go(-1);
  expect(load.isUnsaved.value).toBe(false);
  load.order.change({ seconds: 10 });
  expect(load.isUnsaved.value).toBe(true);
});

test("only the reading of the latest order counts, and it outdates the plan", async () => {
  const { load, server } = open(planWith([crate(0)]));
  load.order.change({ route: ["Natal"] });
  await server.answer("POST read", reading());
  await server.answer("POST read", reading({ shipment: null }));
  expect([load.order.shipment.value, load.isOutdated.value]).toEqual([shipment, false]);
  load.order.change({ available: [["van", 0]] });
  await server.answer("POST read", reading());
  expect(load.isOutdated.value).toBe(true);
});

test("a reading that failed can be tried again", async () => {
  const { load, server } = open();
  await server.answer("POST read", failure, 400);
  expect(load.order.hasFailed.value).toBe(true);
  load.order.retry();
  await server.answer("POST read", reading());
  expect([load.order.hasFailed.value, load.order.isReading.value]).toEqual([false, false]);
});

test("a search shows each plan as it comes, and all are one step to undo", async () => {
  const { load, server } = open();
  await server.answer("POST read", reading());
  const planning = load.plan();
  await server.answer("POST jobs", job("running", 1));
  await server.answer("GET jobs/j/result", planWith([crate(0)], [crate(0)]));
  expect(load.history.current.value?.draft.trucks).toHaveLength(2);
  load.search.stop();
  await server.answer("GET jobs/j", job("running", 1));
  await server.answer("POST jobs/j/stop", {});
  await server.answer("GET jobs/j", job("done", 2));
  await server.answer("GET jobs/j/result", found);
  await planning;
  expect(load.history.current.value?.planned.summary).toEqual(found.summary);
  expect([load.search.running.value, load.history.canGo(-1)]).toEqual([undefined, false]);
});

test.each([
  { answer: 0, x: 0 },
  { answer: 1, x: 1 },
])("a dearer plan replaces the user's only if they say so: %o", async ({ answer, x }) => {
  const own = planWith([crate(0)]);
  const { load, server } = open(own);
  await server.answer("POST read", reading());
  await server.answer("POST edit", judgement(own));
  const planning = load.plan();
  await server.answer("POST jobs", job("running", 1));
  await server.answer("GET jobs/j", job("done", 2));
  await server.answer("GET jobs/j/result", { ...found, summary: { trucks: 1, cost: 620 } });
  expect(load.history.canGo(-1)).toBe(false);
  closeQuestion(answer);
  await planning;
  const draft = load.history.current.value?.draft;
  expect(draft && planOf(draft)).toEqual(planWith([crate(x)]));
});

test("a summary waits for the verdict, and tells what is left and that there are no prices", async () => {
  const plan = planWith([crate(0)]);
  const { load, server } = open();
  const trucks = shipment.trucks.map((it) => ({ ...it, cost: 1 }));
  const version = versionOf(plan);
  load.history.add({
    ...version,
    planned: { ...version.planned, shipment: { ...shipment, trucks } },
  });
  const summary = summaryOf(load);
  const { figures, ...rest } = judgementWithSteps(plan, [1]);
  await server.answer("POST edit", { ...rest, figures: { ...figures, boxes_left: 2 } });
  expect(summaryWords(await summary)).toBe("1 truck, 2 boxes left behind");
});

test("a plan is not called valid until the order has been read again", async () => {
  const plan = planWith([crate(0)]);
  const { load, server } = open(plan);
  await server.answer("POST edit", judgement(plan));
  expect(verdictOf(load)[1]).toBe("Checking…");
  await server.answer("POST read", reading());
  expect(verdictOf(load)[0]).toBe("valid");
});

test("a search that is refused leaves no plan", async () => {
  const { load, server } = open();
  await server.answer("POST read", reading());
  const refused = expect(load.plan()).rejects.toThrow("No trucks");
  expect(load.hasPlan.value).toBe(true);
  await server.answer("POST jobs", failure, 400);
  await refused;
  expect(load.hasPlan.value).toBe(false);
});

test.each(["jobs", "batches"])("a closed load gives up its %s, and asks no more", async (kind) => {
  const { load, server } = open();
  await server.answer("POST read", reading());
  const work = kind === "jobs" ? load.plan() : load.month.start("");
  const dropped = expect(work).rejects.toHaveProperty("name", "AbortError");
  load.close();
  await server.answer(`POST ${kind}`, job("running", 1));
  await dropped;
  load.order.change({ seconds: 10 });
  load.history.add(versionOf(found));
  expect(server.calls()).toEqual(["DELETE jobs/j"]);
});

test("a load in the released shape opens as it was, and is saved with the same content", () => {
  new Server();
  const plan = {
    ...planWith(),
    trucks: [{ type: "van", boxes: [crate(0), crate(0.7)], kept: [1] }],
  };
  const content = {
    version: 1,
    order,
    planned: { shipment, warnings: [], hadPins: true },
    plan,
    isEdited: true,
  };
  const load = loadOf({ ...stored, content });
  const version = load.history.current.value;
  expect([version?.planned.hadKept, version && planOf(version.draft)]).toEqual([true, plan]);
  expect([contentOf(load), load.isSaved.value]).toEqual([{ ...content, version: 2 }, true]);
  load.close();
});

test("a load of a later format is refused", () => {
  expect(() => loadOf({ ...stored, content: { version: 3, order } })).toThrow("a later Estiva");
});
