// Runs a search as a job, and shows each better plan as it comes.
import { batch, signal } from "@preact/signals";
import { ask, follow, forget, info, send } from "../api/client";
import type { Call, Job, Plan } from "../api/types";
import { say } from "../language";
import { tell } from "../notices";
import type { OpenOrder } from "../order/order";
import { Runs, whileWanted } from "../work";
import { draftOf, keptPlan, planOf, withNumbersOf } from "./draft";
import type { Outcome, PlanHistory, Planned } from "./history";

/** Kept boxes are only planned, and not yet in the truck. */
function searchOptions(seconds = Infinity): Call["options"] {
  const { threads, time_limit = seconds } = info.value?.limits ?? {};
  return { threads, time_limit: Math.min(seconds, time_limit), not_aboard: true };
}

/** `onNews` returns false to give the job up. */
async function runJob(
  body: Call,
  onNews: (job: Job) => Promise<boolean> | boolean,
): Promise<[Plan, Job] | undefined> {
  const started = await ask<Job>("POST", "jobs", body);
  try {
    const job = await follow(started, onNews);
    return job && [await ask<Plan>("GET", `jobs/${job.id}/result`), job];
  } finally {
    forget(started);
  }
}

function outcomeOf({ summary, left }: Plan, { shipment: { boxes } }: Planned): Outcome {
  const optional = new Set(boxes.filter((it) => it.optional).map((it) => it.id));
  const boxesLeft = left.reduce((sum, it) => sum + (optional.has(it.id) ? 0 : it.quantity), 0);
  const { trucks = 0, cost = 0, hazards = 0 } = summary ?? {};
  return { trucks, cost, hazards, boxesLeft };
}

function isWorse(a: Pick<Outcome, "boxesLeft" | "cost">, b: typeof a): boolean {
  return a.boxesLeft === b.boxesLeft ? a.cost > b.cost : a.boxesLeft > b.boxesLeft;
}

export class Search {
  /** It has no job until the server has taken it. */
  readonly running = signal<{ job?: Job; isStopping?: boolean }>();
  readonly isComparing = signal(false);
  private readonly runs = new Runs();

  constructor(
    private readonly order: OpenOrder,
    private readonly history: PlanHistory,
  ) {}

  stop(): void {
    this.running.value &&= { ...this.running.value, isStopping: true };
  }

  close(): void {
    this.runs.end();
  }

  async start(): Promise<void> {
    const { order, history, running } = this;
    const shipment = order.shipment.value;
    if (!shipment) return;
    const wanted = this.runs.next();
    const [before, figures] = [history.current.value?.draft, history.judged.value?.figures];
    const keep = before && keptPlan(before);
    const warnings = order.reading.value?.warnings ?? [];
    const planned: Planned = { shipment, warnings, hadKept: keep !== undefined };
    let shown = 0;
    const show = (plan: Plan, known: Planned): void => {
      const draft = before ? withNumbersOf(before, draftOf(plan)) : draftOf(plan);
      history.add({ planned: known, draft, isEdited: false }, shown > 0);
    };
    const goesOn = async (job: Job): Promise<boolean> => {
      const isStopping = running.value?.isStopping;
      if (wanted.aborted || (isStopping && job.state === "queued" && shown === 0)) return false;
      running.value = { isStopping, job };
      if (isStopping && job.state === "running") await send("POST", `jobs/${job.id}/stop`);
      return true;
    };
    const showsPlans = async (job: Job): Promise<boolean> => {
      if (!(await goesOn(job))) return false;
      if (job.state === "running" && job.plans > shown) {
        show(await whileWanted(wanted, ask<Plan>("GET", `jobs/${job.id}/result`)), planned);
        shown = job.plans;
      }
      return true;
    };
    // A fresh search around kept boxes may miss what the plan had already, which mending it keeps.
    const orMended = async (found: [Plan, Job]): Promise<[Plan, Job]> => {
      const fresh = outcomeOf(found[0], planned);
      const own = figures && { boxesLeft: figures.boxes_left, cost: figures.cost };
      if (!before || !keep || !own || !isWorse(fresh, own)) return found;
      const body = { shipment, keep, start: planOf(before, false), options: searchOptions(2) };
      const mending = runJob(body, goesOn).catch(() => undefined);
      const mended = await whileWanted(wanted, mending);
      if (!mended || !isWorse(fresh, outcomeOf(mended[0], planned))) return found;
      tell(
        say(
          "A fresh plan around the pins came out worse, so yours was changed only where it had to be.",
          "Um plano novo em torno das caixas fixadas saiu pior, então o seu só mudou onde foi preciso.",
        ),
      );
      return mended;
    };

    running.value = {};
    this.isComparing.value = false;
    const options = { ...searchOptions(), time_limit: order.current.value.seconds };
    try {
      const found = await whileWanted(wanted, runJob({ shipment, keep, options }, showsPlans));
      if (!found) return;
      const [plan, { seconds }] = await orMended(found);
      const finished = { ...planned, summary: plan.summary };
      batch(() => {
        show(plan, finished);
        running.value = undefined;
      });
      if (plan.trucks.length > 0) await this.compareSafety(wanted, finished, plan, keep, seconds);
    } finally {
      if (!wanted.aborted) running.value = undefined;
    }
  }

  /** Plans once more with safe loading the other way, unless the first plan settles its cost. */
  private async compareSafety(
    wanted: AbortSignal,
    planned: Planned,
    plan: Plan,
    keep: Plan | undefined,
    seconds: number,
  ): Promise<void> {
    const { shipment } = planned;
    const isSafe = shipment.rules.safe === true;
    const own = outcomeOf(plan, planned);
    let other: Outcome | undefined = own;
    // The proofs take no account of safe loading, so no plan without it costs less than a proven one.
    if (isSafe ? plan.summary?.status !== "optimal" || own.boxesLeft > 0 : own.hazards > 0) {
      this.isComparing.value = true;
      const options = { ...searchOptions(Math.min(Math.max(seconds, 1), 10)), safe: !isSafe };
      // The kept boxes may allow no safe plan. The cost is then not known.
      const job = runJob({ shipment, keep, options }, () => !wanted.aborted).catch(() => undefined);
      const found = await whileWanted(wanted, job);
      other = found && outcomeOf(found[0], planned);
    }
    const safety = other && (isSafe ? { on: own, off: other } : { on: other, off: own });
    const compared = { ...planned, safety };
    this.history.amend((it) => (it.planned === planned ? { ...it, planned: compared } : it));
    this.isComparing.value = false;
  }
}
