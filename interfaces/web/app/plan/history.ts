// The plan's versions, for undo and redo, and the checker's verdict on the one that is shown.
import { batch, computed, effect, signal } from "@preact/signals";
import { ask } from "../api/client";
import type { Judgement, Shipment, Summary, Warning } from "../api/types";
import { language } from "../language";
import { attempt } from "../notices";
import { inOrderOf, planOf } from "./draft";
import type { Draft } from "./draft";

export interface Outcome {
  trucks: number;
  cost: number;
  boxesLeft: number;
  hazards: number;
}

/** What the search was given, and what it said. */
export interface Planned {
  shipment: Shipment;
  warnings: Warning[];
  /** None while the search goes on. */
  summary?: Summary;
  /** Then the summary speaks only of plans that keep the boxes that were pinned. */
  hadPins: boolean;
  /** The best that was found with safe loading, and without. */
  safety?: { on: Outcome; off: Outcome };
}

export interface Version {
  /** No other version has it. */
  number: number;
  planned: Planned;
  draft: Draft;
  isEdited: boolean;
}

const mostVersions = 200;
const history = signal<{ versions: Version[]; at: number }>({ versions: [], at: -1 });
let lastNumber = 0;

export const current = computed(
  (): Version | undefined => history.value.versions[history.value.at],
);
export const canUndo = computed(() => history.value.at > 0);
export const canRedo = computed(() => history.value.at + 1 < history.value.versions.length);

/** The latest verdict, which is of an earlier version for the moment that the server takes. */
export const latest = signal<{ of: Version; judgement: Judgement }>();
export const judged = computed(() =>
  latest.value?.of.number === current.value?.number ? latest.value?.judgement : undefined,
);

export function resetHistory(version?: Omit<Version, "number">): void {
  batch(() => {
    history.value = { versions: [], at: -1 };
    latest.value = undefined;
    if (version) addVersion(version);
  });
}

/** With `replaces`, it takes the place of the current one, as a better plan of the same search does. */
export function addVersion(version: Omit<Version, "number">, replaces = false): void {
  const { versions, at } = history.value;
  const kept = [
    ...versions.slice(0, replaces ? at : at + 1),
    { ...version, number: ++lastNumber },
  ].slice(-mostVersions);
  history.value = { versions: kept, at: kept.length - 1 };
}

/** For a change that is no step of its own to undo. */
export function amendVersions(amend: (version: Version) => Version): void {
  history.value = { ...history.value, versions: history.value.versions.map(amend) };
}

/** The latest first. */
export function earlierVersions(): Version[] {
  return history.value.versions.slice(0, history.value.at).reverse();
}

export function goThroughHistory(step: 1 | -1): void {
  if ((step < 0 ? canUndo : canRedo).value)
    history.value = { ...history.value, at: history.value.at + step };
}

export interface Addition {
  truck: number;
  boxes: string[];
  pallets: string[];
}

/** The draft comes back in the server's loading order, which the verdict's box numbers refer to. */
export async function judge(
  { planned, draft, isEdited }: Omit<Version, "number">,
  add?: Addition,
): Promise<[Judgement, Draft]> {
  const judgement = await ask<Judgement>("POST", "edit", {
    shipment: planned.shipment,
    warnings: planned.warnings,
    plan: { ...planOf(draft, false), summary: isEdited ? undefined : planned.summary },
    changed: draft.trucks.flatMap((it, i) => (it.isUnordered ? [i] : [])),
    add,
  });
  const trucks = draft.trucks.map((it, i) =>
    it.isUnordered || i === add?.truck ? inOrderOf(judgement.draft.trucks[i]?.boxes ?? [], it) : it,
  );
  return [judgement, { ...draft, trucks }];
}

export async function judgeCurrent(): Promise<void> {
  const version = current.peek();
  if (!version) return;
  const started = performance.now();
  const [judgement, draft] = await judge(version);
  if (current.peek()?.number !== version.number) return;
  batch(() => {
    amendVersions((it) => (it.number === version.number ? { ...it, draft } : it));
    latest.value = { of: { ...version, draft }, judgement };
  });
  performance.measure("judging", { start: started });
}

export function keepPlanJudged(): void {
  const number = computed(() => current.value?.number);
  effect(() => {
    void [number.value, language.value];
    attempt(judgeCurrent());
  });
}
