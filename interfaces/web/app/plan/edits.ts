// What a dispatcher can do to a load's plan. Each is one step to undo.
import type { Box } from "../api/types";
import { say } from "../language";
import type { Load } from "../loads/load";
import { tell } from "../notices";
import { placeOf, solidOf, ticks, withoutPins } from "./draft";
import type { DraftTruck, Item } from "./draft";
import * as geometry from "./geometry";
import type { Axis, Surroundings } from "./geometry";
import type { NewVersion } from "./history";

export function trucksOf({ history }: Load): DraftTruck[] {
  return history.current.value?.draft.trucks ?? [];
}

/** A truck that is left empty is dropped. */
export function commit(
  { history, search }: Load,
  trucks: DraftTruck[],
  isMove = true,
  more?: Partial<NewVersion>,
): void {
  const version = history.current.value;
  if (!version || search.running.value) return;
  const draft = { ...version.draft, trucks: trucks.filter((it) => it.items.length > 0) };
  // The proof of a plan that was made around kept boxes holds only while they stay.
  history.add({
    ...version,
    ...more,
    // These name trucks by their numbers.
    ...(draft.trucks.length < trucks.length && { repair: undefined, wasLoaded: undefined }),
    draft,
    isEdited: version.isEdited || isMove || version.planned.hadKept,
  });
}

/** The trucks, with these in the one that is shown. */
function withItems(load: Load, items: Item[], isMove = true): DraftTruck[] {
  return trucksOf(load).map((it) =>
    it === load.selection.truck.value
      ? { ...it, items, isUnordered: isMove || it.isUnordered }
      : it,
  );
}

/** Of the selection, unless a truck is given. */
export function surroundings({ history, selection }: Load, truck?: DraftTruck): Surroundings {
  const type = history.typeNamed((truck ?? selection.truck.value)?.type);
  const { length = 0, width = 0, height = 0, obstacles = [], clearance } = type ?? {};
  const usable = (side: number, free = 0): number => ticks(side) - ticks(free);
  const others = [...(truck?.items ?? selection.others.value), ...obstacles.map(solidOf)];
  const { rear, side, top } = clearance ?? {};
  return { hold: [usable(length, rear), usable(width, side), usable(height, top)], others };
}

function marginOf({ history }: Load): number {
  return ticks(history.shipment.value?.rules.margin ?? 0);
}

/** About a centimetre, or half an inch, in a round number of the shipment's unit. */
export function fineStep({ history }: Load): number {
  return ticks({ mm: 10, cm: 1, m: 0.01, in: 0.5, ft: 0.05 }[history.shipment.value?.unit ?? "cm"]);
}

/** Says so, if a box is selected that is aboard or kept. */
export function mayMove({ selection, search }: Load): boolean {
  if (selection.items.value.some((it) => it.isAboard)) {
    tell(
      say(
        "A box that is aboard stays where it is. Take back “Loaded up to here” first.",
        "Uma caixa a bordo não sai do lugar. Desfaça antes o “Carregado até aqui”.",
      ),
    );
    return false;
  }
  const isKept = selection.items.value.some((it) => it.isKept);
  if (isKept)
    tell(
      say(
        "A pinned box stays where it is. Unpin it first.",
        "Uma caixa fixada não sai do lugar. Solte-a primeiro.",
      ),
    );
  return !isKept && selection.items.value.length > 0 && !search.running.value;
}

/** `moved` are the selected items, in new places. */
export function place(load: Load, moved: Item[]): void {
  const { items, inTruck } = load.selection;
  const byKey = new Map(moved.map((it) => [it.key, it]));
  if (items.value.every((it) => placeOf(it) === placeOf(byKey.get(it.key) ?? it))) return;
  const placed = inTruck.value.map((it) => byKey.get(it.key) ?? it);
  commit(load, withItems(load, placed));
}

function move(load: Load, to: (items: Item[], around: Surroundings) => Item[]): void {
  if (mayMove(load)) place(load, to(load.selection.items.value, surroundings(load)));
}

export function step(load: Load, axis: Axis, sign: number, isFine = false): void {
  const most = isFine ? fineStep(load) : undefined;
  move(load, (items, around) => geometry.stepped(items, axis, sign, around, most));
}

export function turn(load: Load): void {
  move(load, (items, around) => geometry.settled(geometry.turned(items), around));
}

function heightsOf(box?: Box): number[] {
  return [...new Set(box?.vertical?.map((side) => ticks(box[side])))];
}

/** The heights that the one selected box may stand at. */
export function heightsOfSelection({ history, selection }: Load): number[] {
  const [item, ...others] = selection.items.value;
  return item && others.length === 0 ? heightsOf(history.boxOf(item)) : [];
}

export function tip(load: Load): void {
  const heights = heightsOfSelection(load);
  const tipped = (it: Item): Item => geometry.tipped(it, heights, marginOf(load));
  if (heights.length > 1)
    move(load, (items, around) => geometry.settled(items.map(tipped), around));
}

export function setAside(load: Load): void {
  if (mayMove(load)) commit(load, withItems(load, load.selection.others.value));
}

export function selectBlock({ selection }: Load): void {
  const [item] = selection.items.value;
  if (item) selection.select(geometry.blockAround(item, selection.inTruck.value));
}

export function selectPile({ selection }: Load): void {
  selection.select([...geometry.withPile(selection.items.value, selection.inTruck.value, "on")]);
}

/** A box can stay only if those under it do, so keeping goes down a pile and freeing goes up it. */
export function toggleKept(load: Load, chosen = load.selection.items.value): void {
  if (chosen.length === 0) return;
  const items = load.selection.inTruck.value;
  const isKept = !chosen.every((it) => it.isKept);
  const way = isKept ? "under" : "on";
  const pile =
    chosen.length === items.length ? new Set(items) : geometry.withPile(chosen, items, way);
  const toggled = items.map((it) => (pile.has(it) ? { ...it, isKept } : it));
  commit(load, withItems(load, toggled, false), false);
}

export function keepNone(load: Load): void {
  const draft = load.history.current.value?.draft;
  if (draft) commit(load, withoutPins(draft).trucks, false);
}

/** Says that the shown truck has its first steps aboard, and no others. */
export function markLoaded(load: Load, lastStep: number): void {
  const { history, selection } = load;
  const [index, truck] = [selection.truckIndex.value, selection.truck.value];
  const steps = history.judged.value?.figures.trucks[index]?.box_steps;
  if (!truck || (lastStep > 0 && !steps)) return;
  const items = truck.items.map((it, i) => ({ ...it, isAboard: (steps?.[i] ?? 1) <= lastStep }));
  // The user has just said how the truck stands, whatever was in it before.
  const wasLoaded = history.current.value?.wasLoaded?.filter((it) => it.truck !== index);
  commit(load, withItems(load, items, false), false, { wasLoaded });
}
