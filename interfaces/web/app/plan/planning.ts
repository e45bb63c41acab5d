// Runs a search as a job, and shows each better plan as it comes.
import { batch, signal } from "@preact/signals";
import { ask, follow, info, send } from "../api/client";
import type { Job, Options, Plan } from "../api/types";
import { say } from "../language";
import { closeMonth } from "../month/month";
import { screen } from "../navigation";
import { tell } from "../notices";
import { order, reading, shipment } from "../order/order";
import { draftOf, pinnedPlan, planOf, withNumbersOf } from "./draft";
import { addVersion, amendVersions, current, judged } from "./history";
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

/** Pinned boxes are only planned, and not yet in the truck. */
function searchOptions(seconds = Infinity): Options {
  const { threads, time_limit = seconds } = info.value?.limits ?? {};
  return { threads, time_limit: Math.min(seconds, time_limit), not_aboard: true };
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
    const options = { ...searchOptions(Math.min(Math.max(seconds, 1), 10)), safe: !isSafe };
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

function isWorse(a: Pick<Outcome, "boxesLeft" | "cost">, b: typeof a): boolean {
  return a.boxesLeft === b.boxesLeft ? a.cost > b.cost : a.boxesLeft > b.boxesLeft;
}

export async function startPlanning(): Promise<void> {
  if (!shipment.value) return;
  abandonSearch();
  closeMonth();
  const mine = round;
  const [before, figures] = [current.value?.draft, judged.value?.figures];
  const keep = before && pinnedPlan(before);
  const planned: Planned = {
    shipment: shipment.value,
    warnings: reading.value?.warnings ?? [],
    hadPins: keep !== undefined,
  };
  const options = { ...searchOptions(), time_limit: order.value?.seconds };
  let shown = 0;
  const show = (plan: Plan, known: Planned): void =>
    addVersion(
      {
        planned: known,
        draft: before ? withNumbersOf(before, draftOf(plan)) : draftOf(plan),
        isEdited: false,
      },
      shown > 0,
    );
  const goesOn = async (job: Job): Promise<boolean> => {
    if (mine !== round || (search.value?.isStopping && job.state === "queued" && shown === 0))
      return false;
    search.value = { ...search.value, job };
    if (search.value.isStopping && job.state === "running")
      await send("POST", `jobs/${job.id}/stop`);
    return true;
  };
  const showsPlans = async (job: Job): Promise<boolean> => {
    if (!(await goesOn(job))) return false;
    if (job.state === "running" && job.plans > shown) {
      const plan = await ask<Plan>("GET", `jobs/${job.id}/result`);
      if (mine === round) show(plan, planned);
      shown = job.plans;
    }
    return true;
  };
  // A fresh search around pins may miss what the plan had already, which mending that plan keeps.
  const orMended = async (found: [Plan, Job]): Promise<[Plan, Job]> => {
    const fresh = outcomeOf(found[0], planned);
    if (
      !before ||
      !keep ||
      !figures ||
      !isWorse(fresh, { boxesLeft: figures.boxes_left, cost: figures.cost })
    )
      return found;
    const body = {
      shipment: planned.shipment,
      keep,
      start: planOf(before, false),
      options: searchOptions(2),
    };
    const mended = await runJob(body, goesOn).catch(() => undefined);
    if (!mended || !isWorse(fresh, outcomeOf(mended[0], planned))) return found;
    tell(
      say(
        "A fresh plan around the pins came out worse, so yours was changed only where it had to be.",
        "Um plano novo em torno das caixas fixadas saiu pior, então o seu só mudou onde foi preciso.",
      ),
    );
    return mended;
  };

  search.value = {};
  screen.value = "plan";
  let found: [Plan, Job] | undefined;
  try {
    found = await runJob({ shipment: planned.shipment, keep, options }, showsPlans);
    found &&= await orMended(found);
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
