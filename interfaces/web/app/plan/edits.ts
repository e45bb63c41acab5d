// What a dispatcher can do to a load's plan. Each is one step to undo.
import { batch } from "@preact/signals";
import type { Box } from "../api/types";
import { say, truckName } from "../language";
import type { Load } from "../loads/load";
import { tell } from "../notices";
import { whileWanted } from "../work";
import { copyOf, itemOf, solidOf, ticks } from "./draft";
import type { Cargo, DraftTruck, Item } from "./draft";
import * as geometry from "./geometry";
import type { Axis, Surroundings } from "./geometry";
import { judge } from "./history";

function trucksOf({ history }: Load): DraftTruck[] {
  return history.current.value?.draft.trucks ?? [];
}

/** A truck that is left empty is dropped. */
function commit({ history, search }: Load, trucks: DraftTruck[], isMove = true): void {
  const version = history.current.value;
  if (!version || search.running.value) return;
  const draft = { ...version.draft, trucks: trucks.filter((it) => it.items.length > 0) };
  // The proof of a plan that was made around kept boxes holds only while they stay.
  history.add({
    ...version,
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

/** Says so, if a kept box is selected. */
export function mayMove({ selection, search }: Load): boolean {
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
  const { items, aboard } = load.selection;
  const byKey = new Map(moved.map((it) => [it.key, it]));
  const placeOf = (it?: Item): string => String([it?.low, it?.size]);
  if (items.value.every((it) => placeOf(it) === placeOf(byKey.get(it.key)))) return;
  const placed = aboard.value.map((it) => byKey.get(it.key) ?? it);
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
  if (item) selection.select(geometry.blockAround(item, selection.aboard.value));
}

export function selectPile({ selection }: Load): void {
  selection.select([...geometry.withPile(selection.items.value, selection.aboard.value, "on")]);
}

/** A box can stay only if those under it do, so keeping goes down a pile and freeing goes up it. */
export function toggleKept(load: Load, chosen = load.selection.items.value): void {
  if (chosen.length === 0) return;
  const items = load.selection.aboard.value;
  const isKept = !chosen.every((it) => it.isKept);
  const way = isKept ? "under" : "on";
  const pile =
    chosen.length === items.length ? new Set(items) : geometry.withPile(chosen, items, way);
  const toggled = items.map((it) => (pile.has(it) ? { ...it, isKept } : it));
  commit(load, withItems(load, toggled, false), false);
}

export function keepNone(load: Load): void {
  const freed = (item: Item): Item => ({ ...item, isKept: false });
  const trucks = trucksOf(load).map((it) => ({ ...it, items: it.items.map(freed) }));
  commit(load, trucks, false);
}

/** A truck's number from 0, or the type of a new one. */
export type Destination = number | string;

/** Where the same cargo once stood in that truck, if those places are all still free. */
function formerPlaces(
  { history }: Load,
  added: Cargo[],
  index: number,
  target: DraftTruck,
): Item[] | undefined {
  for (const { draft, planned } of history.earlier()) {
    const then = draft.trucks[index];
    if (then?.type !== target.type || planned.shipment !== history.shipment.value) continue;
    const staying = new Set(target.items);
    const free = then.items.filter(
      (it) => !staying.has(it) && !target.items.some((other) => geometry.collides(it, other)),
    );
    const places = added.flatMap(({ id, isPallet }) => {
      const at = free.findIndex((it) => it.id === id && it.isPallet === isPallet);
      return at < 0 ? [] : free.splice(at, 1);
    });
    if (places.length === added.length) return places.map(copyOf);
  }
  return undefined;
}

/**
 * They go back where they were, or else where the search finds them a place. Failing both, `byDoor`
 * go by the door, for the checker to mark.
 */
async function putInto(
  load: Load,
  destination: Destination,
  trucks: DraftTruck[],
  added: Cargo[],
  byDoor: Item[],
): Promise<void> {
  const { history, selection } = load;
  const version = history.current.value;
  const isNew = typeof destination === "string";
  const index = isNew ? trucks.length : destination;
  const all = isNew ? [...trucks, { type: destination, items: [] }] : trucks;
  const target = all[index];
  if (!version || !target) return;
  const shownAt = all.slice(0, index).filter((it) => it.items.length > 0).length;
  const finish = (filled: DraftTruck): void =>
    batch(() => {
      const before = new Set(target.items);
      commit(load, all.with(index, filled));
      selection.showTruck(shownAt);
      selection.select(filled.items.filter((it) => !before.has(it)));
    });
  const finishWith = (more: Item[]): void =>
    finish({ ...target, items: [...target.items, ...more], isUnordered: true });

  const former = formerPlaces(load, added, index, target);
  if (former) return finishWith(former);
  const idsOf = (isPallet: boolean): string[] =>
    added.filter((it) => it.isPallet === isPallet).map((it) => it.id);
  const asked = judge(
    { ...version, draft: { ...version.draft, trucks: all } },
    { truck: index, boxes: idsOf(false), pallets: idsOf(true) },
  );
  const [judgement, found] = await whileWanted(load.whileOpen, asked);
  if (history.current.value?.number !== version.number) return;
  if (judgement.added) return finish(found.trucks[index] ?? target);
  const around = surroundings(load, target);
  const { low } = geometry.boundsOf(byDoor);
  finishWith(
    geometry.settled(geometry.shifted(byDoor, [around.hold[0], -low[1], -low[2]]), around),
  );
  tell(
    say(
      `No free place that keeps the rules was found in ${truckName(shownAt)}. Look by its door: make room there, or undo.`,
      `Não se achou lugar livre que cumpra as regras no ${truckName(shownAt)}. Veja junto à porta: abra espaço, ou desfaça.`,
    ),
  );
}

export async function sendSelection(load: Load, destination: Destination): Promise<void> {
  const { truckIndex, items, others } = load.selection;
  if (destination !== truckIndex.value && mayMove(load))
    await putInto(load, destination, withItems(load, others.value), items.value, items.value);
}

/** If there is no room for all of them, one goes by the door. */
export async function putBack(
  load: Load,
  cargo: Cargo,
  count: number,
  to: Destination,
): Promise<void> {
  const box = load.history.boxOf(cargo);
  if (!box) return;
  const place = { x: 0, y: 0, z: 0, dx: box.length, dy: box.width, dz: box.height };
  const margin = marginOf(load);
  const item = geometry.widened(
    itemOf({ [cargo.isPallet ? "pallet" : "id"]: cargo.id, ...place }),
    margin,
  );
  const heights = heightsOf(box);
  const lying = heights.includes(item.size[2]) ? item : geometry.tipped(item, heights, margin);
  await putInto(load, to, trucksOf(load), Array<Item>(count).fill(item), [lying]);
}
