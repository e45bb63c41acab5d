// What a search is given to go on from the user's plan, and what its answer makes of that plan.
import type { Call, Change, Plan, Shipment } from "../api/types";
import { matchLines } from "../order/lines";
import { draftOf, keptCount, keptPlan, placeOf } from "./draft";
import type { Draft } from "./draft";
import { withPile } from "./geometry";
import type { NewVersion } from "./history";
import { withPinsStillOrdered } from "./pins";
import { loadedOf, loadedOption } from "./printed";
import type { Printing } from "./printed";

export interface Repair {
  start: Plan;
  /** With the numbers that the trucks have in the app. */
  changes: Change[];
  /** How many pins went with their boxes. */
  unpinned: number;
}

/** The option `loaded` can name only whole first steps, so any later box that is aboard is kept. */
function withLaterAboardKept(draft: Draft, start: Plan): Draft {
  const loaded = new Map(loadedOf(start, draft).map((it) => [it.truck, it.steps]));
  const trucks = draft.trucks.map((truck, i) => {
    const first = start.trucks[i]?.step_starts?.[loaded.get(i) ?? 0] ?? Infinity;
    const later = truck.items.slice(first).filter((it) => it.isAboard);
    const kept = withPile(later, truck.items, "under");
    const items = truck.items.map((it) => (kept.has(it) ? { ...it, isKept: true } : it));
    return { ...truck, items };
  });
  return { ...draft, trucks };
}

function earlierNumbers({ trucks, changes = [] }: Plan): (number | undefined)[] {
  const changed = new Map(changes.map((it) => [it.truck, it.earlier_truck]));
  return trucks.map((_, i) => (changed.has(i) ? (changed.get(i) ?? undefined) : i));
}

/**
 * A plan lists its kept trucks first. This gives each the number that it had, and a new one that of
 * a truck which was dropped.
 */
export function withEarlierNumbers(plan: Plan): Plan {
  const earlier = earlierNumbers(plan);
  const taken = new Set(earlier);
  let free = -1;
  const nextFree = (): number => {
    while (taken.has(++free));
    return free;
  };
  const order = earlier
    .map((it, truck) => ({ truck, number: it ?? nextFree() }))
    .sort((a, b) => a.number - b.number)
    .map((it) => it.truck);
  const changes = plan.changes
    ?.map((it) => ({ ...it, truck: it.truck === null ? null : order.indexOf(it.truck) }))
    .sort((a, b) => (a.truck ?? order.length) - (b.truck ?? order.length));
  return { ...plan, trucks: order.flatMap((it) => plan.trucks[it] ?? []), changes };
}

/** Not just its number. */
function isOfLoad(change: Change): boolean {
  const { gone, altered, unchanged, bring_back, fetch, rebuilt, take_out } = change;
  return (
    [gone, change.new, altered, bring_back, fetch, rebuilt, take_out].some((it) => it.length > 0) ||
    unchanged.some((it) => it.shift !== 0)
  );
}

export class GoingOn {
  readonly keep?: Plan;
  private readonly start: Plan;
  private readonly loaded?: string[];
  private readonly pinned: Draft;

  /** `judged` is the version's plan as the server has judged it, which has its steps and lines. */
  constructor(
    private readonly version: NewVersion,
    judged: Plan,
    shipment: Shipment,
  ) {
    const { draft, planned } = version;
    // An earlier release added a client's orders up. With no line, the server deals those out again.
    const matches = matchLines(planned.shipment, shipment);
    const lines = judged.lines?.filter((it) => matches.has(it.id) || !it.order?.includes(", "));
    const start = (this.start = { ...judged, lines });
    const allowed = (it: Draft): Draft => withPinsStillOrdered(it, planned.shipment, shipment);
    this.pinned = allowed(draft);
    const keep = keptPlan(allowed(withLaterAboardKept(draft, start)));
    this.keep = keep && { ...keep, lines };
    this.loaded = loadedOption(loadedOf(start, draft));
  }

  asked(shipment: Shipment, options: Call["options"]): Call {
    const { start, keep, loaded } = this;
    return { shipment, start, keep, options: { ...options, loaded } };
  }

  versionOf(
    found: Plan,
    printings: Printing[],
  ): Pick<NewVersion, "draft" | "repair" | "wasLoaded"> {
    const { version, start, pinned } = this;
    const plan = this.keep ? withEarlierNumbers(found) : found;
    const earlier = new Map(earlierNumbers(found).map((it, i) => [found.trucks[i], it]));
    const draft = draftOf(plan);
    const trucks = draft.trucks.map((truck, i) => {
      const before = pinned.trucks[earlier.get(plan.trucks[i]) ?? -1]?.items ?? [];
      const places = new Map(before.map((it) => [placeOf(it), it]));
      const items = truck.items.map((it) => {
        const was = places.get(placeOf(it));
        // Of the boxes that the search kept, some were pinned and some aboard.
        const isAboard = it.isAboard || (it.isKept && was?.isAboard);
        return { ...it, isAboard, isKept: it.isKept && (was?.isKept ?? true) };
      });
      return { ...truck, items };
    });
    const changes = plan.changes?.filter(isOfLoad) ?? [];
    const unpinned = keptCount(version.draft) - keptCount(pinned);
    return {
      draft: { ...draft, trucks },
      repair: { start, changes, unpinned },
      wasLoaded: [start, ...printings.map((it) => it.plan)].flatMap((it) =>
        loadedOf(it, version.draft, version.wasLoaded),
      ),
    };
  }
}
