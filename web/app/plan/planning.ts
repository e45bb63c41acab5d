// Runs a search as a job, and shows each better plan as it comes.
import { batch, signal } from "@preact/signals";
import { ask, follow, info, send } from "../api/client";
import type { Job, Plan } from "../api/types";
import { closeMonth } from "../month/month";
import { screen } from "../navigation";
import { order, reading, shipment } from "../order/order";
import { draftOf, pinnedPlan } from "./draft";
import { addVersion, amendVersions, current } from "./history";
import type { Outcome, Planned } from "./history";

/** It has no job until the server has taken it. */
export const search = signal<{ job?: Job; isStopping?: boolean }>();
export const isComparing = signal(false);

/** It rises whenever what is running is no longer wanted. */
let round = 0;

export function abandonSearch(): void {
  ++round;
  search.value = undefined;
  isComparing.value = false;
}

export function stopSearch(): void {
  search.value &&= { ...search.value, isStopping: true };
}

/** `onNews` returns false to give the job up. */
async function runJob(
  body: object,
  onNews: (job: Job) => Promise<boolean> | boolean,
): Promise<[Plan, Job] | undefined> {
  const started = await ask<Job>("POST", "jobs", body);
  try {
    const job = await follow(started, onNews);
    return job && [await ask<Plan>("GET", `jobs/${job.id}/result`), job];
  } finally {
    // If this fails, the job expires by itself.
    send("DELETE", `jobs/${started.id}`).catch(() => undefined);
  }
}

function outcomeOf({ summary, left }: Plan, { shipment: { boxes } }: Planned): Outcome {
  const optional = new Set(boxes.filter((it) => it.optional).map((it) => it.id));
  const boxesLeft = left.reduce((sum, it) => sum + (optional.has(it.id) ? 0 : it.quantity), 0);
  return {
    trucks: summary?.trucks ?? 0,
    cost: summary?.cost ?? 0,
    hazards: summary?.hazards ?? 0,
    boxesLeft,
  };
}

/** Plans the same once more with safe loading the other way, unless the first plan settles its cost. */
async function compareSafety(
  planned: Planned,
  plan: Plan,
  keep: Plan | undefined,
  seconds: number,
): Promise<void> {
  const mine = round;
  const isSafe = planned.shipment.rules.safe === true;
  const own = outcomeOf(plan, planned);
  let other: Outcome | undefined = own;
  // The proofs take no account of safe loading, so no plan without it costs less than a proven one.
  if (isSafe ? plan.summary?.status !== "optimal" || own.boxesLeft > 0 : own.hazards > 0) {
    isComparing.value = true;
    const options = {
      safe: !isSafe,
      time_limit: Math.min(Math.max(seconds, 1), 10, info.value?.limits.time_limit ?? 1),
      threads: info.value?.limits.threads,
    };
    // The pinned boxes may allow no safe plan. The cost is then not known.
    const found = await runJob(
      { shipment: planned.shipment, keep, options },
      () => mine === round,
    ).catch(() => undefined);
    other = found && outcomeOf(found[0], planned);
  }
  if (mine !== round) return;
  const safety = other && (isSafe ? { on: own, off: other } : { on: other, off: own });
  batch(() => {
    isComparing.value = false;
    amendVersions((it) =>
      it.planned === planned ? { ...it, planned: { ...planned, safety } } : it,
    );
  });
}

export async function startPlanning(): Promise<void> {
  if (!shipment.value) return;
  abandonSearch();
  closeMonth();
  const mine = round;
  const keep = current.value && pinnedPlan(current.value.draft);
  const planned: Planned = {
    shipment: shipment.value,
    warnings: reading.value?.warnings ?? [],
    hadPins: keep !== undefined,
  };
  const options = { time_limit: order.value?.seconds, threads: info.value?.limits.threads };
  let shown = 0;
  const show = (plan: Plan, known: Planned): void =>
    addVersion({ planned: known, draft: draftOf(plan), isEdited: false }, shown > 0);
  const onNews = async (job: Job): Promise<boolean> => {
    if (mine !== round || (search.value?.isStopping && job.state === "queued")) return false;
    search.value = { ...search.value, job };
    if (search.value.isStopping) await send("POST", `jobs/${job.id}/stop`);
    if (job.state === "running" && job.plans > shown) {
      const plan = await ask<Plan>("GET", `jobs/${job.id}/result`);
      if (mine === round) show(plan, planned);
      shown = job.plans;
    }
    return true;
  };

  search.value = {};
  screen.value = "plan";
  let found: [Plan, Job] | undefined;
  try {
    found = await runJob({ shipment: planned.shipment, keep, options }, onNews);
  } finally {
    if (mine === round) search.value = undefined;
    if (mine === round && !found && !current.value) screen.value = "order";
  }
  if (!found || mine !== round) return;
  const [plan, job] = found;
  const finished = { ...planned, summary: plan.summary };
  show(plan, finished);
  if (plan.trucks.length > 0) await compareSafety(finished, plan, keep, job.seconds);
}
