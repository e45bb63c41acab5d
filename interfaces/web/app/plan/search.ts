// Runs a search as a job. A plan that the user has gives way to a worse one only if they say so.
import { batch, signal } from "@preact/signals";
import type { ReadonlySignal } from "@preact/signals";
import { ask, follow, forget, info, isRefusal, resultOf, stop } from "../api/client";
import type { Refusal } from "../api/client";
import type { Call, Job, Plan } from "../api/types";
import { say } from "../language";
import { choose, tell } from "../notices";
import { warningsOf } from "../order/apart";
import { isSameShipment } from "../order/lines";
import type { OpenOrder } from "../order/order";
import { Runs, whileWanted } from "../work";
import { draftOf, keptCount, withoutPins } from "./draft";
import type { PlanHistory, Planned, Version } from "./history";
import { howWorse, outcomeOf } from "./outcome";
import type { Outcome } from "./outcome";
import type { Printing } from "./printed";
import { GoingOn } from "./repair";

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
    return job && [await resultOf<Plan>(job), job];
  } finally {
    forget(started);
  }
}

/** The plan that the user has, and whether a new one is to be held against it. */
interface Own {
  outcome: Outcome;
  /** It is valid, and for the order as that is now. */
  stillHolds: boolean;
}

async function mayReplace(own: Own, found: Outcome, wasStopped: boolean): Promise<boolean> {
  const worse = (own.stillHolds || wasStopped) && howWorse(found, own.outcome, !wasStopped);
  if (!worse) {
    const isInVain = wasStopped && own.stillHolds && !howWorse(own.outcome, found, true);
    if (isInVain)
      tell(
        say(
          "No better plan was found, so yours stays.",
          "Não se achou plano melhor, então o seu fica.",
        ),
      );
    return !isInVain;
  }
  const text = wasStopped
    ? say(
        "The search was stopped at a plan worse than yours.",
        "A busca parou em um plano pior que o seu.",
      )
    : say("The new plan is worse than yours.", "O plano novo é pior que o seu.");
  const answers = [say("Keep mine", "Manter o meu"), say("Use the new plan", "Usar o plano novo")];
  return (await choose(`${text} ${worse}`, ...answers)) === 1;
}

async function mayUnpin({ message }: Refusal): Promise<boolean> {
  const text = say("No plan was made around the pins.", "Não saiu plano com as caixas fixadas.");
  const answer = say("Unpin all, and go on", "Soltar todas, e continuar");
  return (await choose(`${text}\n${message}`, answer)) === 0;
}

export class Search {
  /** It has no job until the server has taken it. */
  readonly running = signal<{ job?: Job; isStopping?: boolean }>();
  readonly isComparing = signal(false);
  private readonly runs = new Runs();

  constructor(
    private readonly order: OpenOrder,
    private readonly history: PlanHistory,
    private readonly printings: ReadonlySignal<Printing[]>,
  ) {}

  stop(): void {
    this.running.value &&= { ...this.running.value, isStopping: true };
  }

  close(): void {
    this.runs.end();
  }

  /** It goes on from `from`, if that is given. */
  async start(from?: Version): Promise<void> {
    const wanted = this.runs.next();
    this.running.value = {};
    this.isComparing.value = false;
    try {
      await this.search(wanted, from);
    } finally {
      if (!wanted.aborted) this.running.value = undefined;
    }
  }

  private async search(wanted: AbortSignal, from?: Version): Promise<void> {
    const { order, history, running } = this;
    const [shipment, before] = [order.shipment.value, history.current.value];
    if (!shipment) return;
    const judged = before && (await whileWanted(wanted, history.judgementOf(before)));
    const goingOn = from && judged && new GoingOn(from, judged.draft, shipment);
    const asked = (options: Call["options"]): Call =>
      goingOn?.asked(shipment, options) ?? { shipment, options };
    const warnings = warningsOf(order);
    const planned: Planned = { shipment, warnings, hadKept: goingOn?.keep !== undefined };
    let shown = 0;
    const onNews = async (job: Job): Promise<boolean> => {
      const isStopping = running.value?.isStopping;
      if (wanted.aborted || (isStopping && job.state === "queued" && shown === 0)) return false;
      running.value = { isStopping, job };
      if (isStopping && job.state === "running") await stop(job);
      // An early plan is poor, so it is shown only where there is none to lose.
      if (!before && job.state === "running" && job.plans > shown) {
        const plan = await whileWanted(wanted, resultOf<Plan>(job));
        history.add({ planned, draft: draftOf(plan), isEdited: false }, shown > 0);
        shown = job.plans;
      }
      return true;
    };

    const options = { ...searchOptions(), time_limit: order.current.value.seconds };
    let found;
    try {
      found = await whileWanted(wanted, runJob(asked(options), onNews));
    } catch (error) {
      if (!from || keptCount(from.draft) === 0 || !isRefusal(error, 400)) throw error;
      if (!(await whileWanted(wanted, mayUnpin(error)))) return;
      return this.search(wanted, { ...from, draft: withoutPins(from.draft) });
    }
    if (!found) return;
    const [plan, { seconds }] = found;
    if (before && judged) {
      const then = before.planned.shipment;
      const own = {
        outcome: outcomeOf(judged.draft, then, judged.figures.cost),
        stillHolds: judged.valid && isSameShipment(then, shipment),
      };
      const wasStopped = running.value?.isStopping ?? false;
      running.value = undefined;
      if (!(await whileWanted(wanted, mayReplace(own, outcomeOf(plan, shipment), wasStopped))))
        return;
    }
    const finished = { ...planned, summary: plan.summary };
    const made = goingOn?.versionOf(plan, this.printings.value) ?? { draft: draftOf(plan) };
    batch(() => {
      history.add({ ...made, planned: finished, isEdited: false }, shown > 0);
      running.value = undefined;
    });
    if (plan.trucks.length > 0) await this.compareSafety(wanted, finished, plan, asked, seconds);
  }

  /** Plans once more with safe loading the other way, unless the first plan settles its cost. */
  private async compareSafety(
    wanted: AbortSignal,
    planned: Planned,
    plan: Plan,
    asked: (options: Call["options"]) => Call,
    seconds: number,
  ): Promise<void> {
    const { shipment } = planned;
    const isSafe = shipment.rules.safe === true;
    const own = outcomeOf(plan, shipment);
    let other: Outcome | undefined = own;
    // The proofs take no account of safe loading, so no plan without it costs less than a proven one.
    if (isSafe ? plan.summary?.status !== "optimal" || own.boxesLeft > 0 : own.hazards > 0) {
      this.isComparing.value = true;
      const options = { ...searchOptions(Math.min(Math.max(seconds, 1), 10)), safe: !isSafe };
      // The kept boxes may allow no safe plan. The cost is then not known.
      const job = runJob(asked(options), () => !wanted.aborted).catch(() => undefined);
      const found = await whileWanted(wanted, job);
      other = found && outcomeOf(found[0], shipment);
    }
    const safety = other && (isSafe ? { on: own, off: other } : { on: other, off: own });
    const compared = { ...planned, safety };
    this.history.amend((it) => (it.planned === planned ? { ...it, planned: compared } : it));
    this.isComparing.value = false;
  }
}
