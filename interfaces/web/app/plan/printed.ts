// Which papers have been printed, of which plan, and whether they still hold.
import type { Plan } from "../api/types";
import { placeOf, solidOf } from "./draft";
import type { Draft } from "./draft";

export const sheetKinds = ["loading", "picks", "driver"] as const;
export type Paper = [truck: number, kind: (typeof sheetKinds)[number] | "change"];

/** The plan is as the server wrote it, with its revisions, steps and lines. */
export interface Printing {
  plan: Plan;
  papers: Paper[];
}

function revisionOf(plan: Plan, truck: number): string | undefined {
  return plan.trucks[truck]?.revision;
}

function trucksIn(printings: Printing[]): number[] {
  return [...new Set(printings.flatMap((it) => it.papers.map(([truck]) => truck)))].sort(
    (a, b) => a - b,
  );
}

function covers({ papers }: Printing, truck: number, kind?: Paper[1]): boolean {
  return papers.some((it) => it[0] === truck && (kind ?? it[1]) === it[1]);
}

/** The last that had that truck otherwise than the plan has it. Its change sheet starts from there. */
export function lastOther(printings: Printing[], plan: Plan, truck: number): Printing | undefined {
  return printings.findLast(
    (it) => covers(it, truck) && revisionOf(it.plan, truck) !== revisionOf(plan, truck),
  );
}

/** The latest last, and only those that a warning or a change sheet may yet need. */
export function withPrinting(printings: Printing[], plan: Plan, printed: Paper[]): Printing[] {
  // A truck that no longer goes has no papers to print, so its old ones are settled by any.
  const settled = trucksIn(printings)
    .filter((truck) => truck >= plan.trucks.length)
    .flatMap((truck) => sheetKinds.map((kind): Paper => [truck, kind]));
  const last = printings.at(-1);
  const revisions = (it?: Plan): string => String(it?.trucks.map((truck) => truck.revision));
  const same = revisions(last?.plan) === revisions(plan) ? last : undefined;
  const papers = [...(same?.papers ?? []), ...printed, ...settled];
  const all = [
    ...printings.filter((it) => it !== same),
    { plan, papers: [...new Map(papers.map((it) => [String(it), it])).values()] },
  ];
  const needed = new Set(
    trucksIn(all).flatMap((truck) => {
      const latest = all.findLast((it) => covers(it, truck));
      const ofKinds = sheetKinds.map((kind) => all.findLast((it) => covers(it, truck, kind)));
      return [latest, latest && lastOther(all, latest.plan, truck), ...ofKinds];
    }),
  );
  return all.filter((it) => needed.has(it));
}

/** A truck whose papers do not hold. A new one has no `printed`, and one that is gone no `now`. */
export interface Stale {
  truck: number;
  printed?: string;
  now?: string;
  /** A change sheet has been printed that leads to the plan as it is. */
  isAmended?: boolean;
}

export function staleIn(printings: Printing[], plan: Plan): Stale[] {
  const known = new Set([...trucksIn(printings), ...plan.trucks.keys()]);
  return [...known]
    .sort((a, b) => a - b)
    .flatMap((truck): Stale[] => {
      const now = revisionOf(plan, truck);
      const [latest, ...ofKinds] = [undefined, ...sheetKinds].map((kind) =>
        printings.findLast((it) => covers(it, truck, kind)),
      );
      if (!latest) {
        const isNew = printings.some((it) => truck >= it.plan.trucks.length);
        return isNew ? [{ truck, now }] : [];
      }
      const old = [latest, ...ofKinds].find((it) => it && revisionOf(it.plan, truck) !== now);
      if (!old) return ofKinds.some(Boolean) ? [] : [{ truck, now }];
      const isAmended = old !== latest && covers(latest, truck, "change");
      return [{ truck, printed: revisionOf(old.plan, truck), now, isAmended }];
    });
}

/** How far a truck had been loaded by an earlier list, when a repair had some of that come out. */
export interface WasLoaded {
  truck: number;
  revision?: string;
  steps: number;
}

/** For each truck of an earlier plan: how many of its first steps have been put aboard whole. */
export function loadedOf(earlier: Plan, draft: Draft, known: WasLoaded[] = []): WasLoaded[] {
  const all = earlier.trucks.map(({ boxes, step_starts = [], revision }, truck) => {
    const aboard = new Set(draft.trucks[truck]?.items.filter((it) => it.isAboard).map(placeOf));
    const missing = boxes.findIndex((it) => !aboard.has(placeOf(solidOf(it))));
    const steps =
      missing < 0 ? step_starts.length : step_starts.findLastIndex((it) => it <= missing);
    const before = known.find((it) => it.truck === truck && it.revision === revision);
    return { truck, revision, steps: Math.max(steps, before?.steps ?? 0) };
  });
  return all.filter((it) => it.steps > 0);
}

export function loadedOption(loaded: WasLoaded[]): string[] | undefined {
  return loaded.length > 0 ? loaded.map((it) => `${it.truck + 1}:${it.steps}`) : undefined;
}
