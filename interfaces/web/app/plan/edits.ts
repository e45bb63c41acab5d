// What a dispatcher can do to a plan. Each is one step to undo.
import { batch } from "@preact/signals";
import { say, truckName } from "../language";
import { tell } from "../notices";
import { copyOf, itemOf, ticks } from "./draft";
import type { DraftTruck, Item, Waiting } from "./draft";
import {
  blockAround,
  boundsOf,
  collides,
  settled,
  shifted,
  stepped,
  tipped,
  turned,
  withPile,
} from "./geometry";
import type { Axis } from "./geometry";
import { addVersion, current, earlierVersions, judge } from "./history";
import { search } from "./planning";
import {
  aroundSelection,
  boxOf,
  fineStep,
  select,
  selectedKeys,
  selection,
  showTruck,
  surroundingsIn,
  truck,
  truckIndex,
} from "./selection";

/** A truck that is left empty is dropped. */
function commit(trucks: DraftTruck[], isMove = true): void {
  const version = current.value;
  if (!version || search.value) return;
  const draft = { ...version.draft, trucks: trucks.filter((it) => it.items.length > 0) };
  // The proof of a plan that was made around pins holds only while they stay.
  addVersion({
    ...version,
    draft,
    isEdited: version.isEdited || isMove || version.planned.hadPins,
  });
}

function withItems(items: Item[], isUnordered = true): DraftTruck[] {
  const trucks = current.value?.draft.trucks ?? [];
  return trucks.map((it) =>
    it === truck.value ? { ...it, items, isUnordered: isUnordered || it.isUnordered } : it,
  );
}

function withoutSelection(): DraftTruck[] {
  return withItems(truck.value?.items.filter((it) => !selectedKeys.value.has(it.key)) ?? []);
}

/** Says so, if the selection is pinned. */
export function mayMove(): boolean {
  const isPinned = selection.value.some((it) => it.isPinned);
  if (isPinned)
    tell(
      say(
        "A pinned box stays where it is. Unpin it first.",
        "Uma caixa fixada não sai do lugar. Solte-a primeiro.",
      ),
    );
  return !isPinned && selection.value.length > 0 && !search.value;
}

/** `moved` are the selected items, in new places. */
export function place(moved: Item[]): void {
  const byKey = new Map(moved.map((it) => [it.key, it]));
  const placeOf = (it?: Item): string => String([it?.low, it?.size]);
  if (selection.value.every((it) => placeOf(it) === placeOf(byKey.get(it.key)))) return;
  commit(withItems(truck.value?.items.map((it) => byKey.get(it.key) ?? it) ?? []));
}

export function step(axis: Axis, sign: number, isFine = false): void {
  if (mayMove())
    place(stepped(selection.value, axis, sign, aroundSelection(), isFine ? fineStep() : undefined));
}

export function turn(): void {
  if (mayMove()) place(settled(turned(selection.value), aroundSelection()));
}

/** The heights that the one selected box may stand at. */
export function heightsOfSelection(): number[] {
  const [item, ...others] = selection.value;
  const box = item && others.length === 0 ? boxOf(item) : undefined;
  return [...new Set(box?.vertical?.map((side) => ticks(box[side])))];
}

export function tip(): void {
  const heights = heightsOfSelection();
  if (heights.length > 1 && mayMove())
    place(
      settled(
        selection.value.map((it) => tipped(it, heights)),
        aroundSelection(),
      ),
    );
}

export function setAside(): void {
  if (mayMove()) commit(withoutSelection());
}

export function selectBlock(): void {
  const [item] = selection.value;
  if (item) select(blockAround(item, truck.value?.items ?? []));
}

export function selectPile(): void {
  select([...withPile(selection.value, truck.value?.items ?? [], "on")]);
}

/** A box can stay only if those under it do, so pinning goes down a pile and unpinning goes up it. */
export function togglePins(chosen: Item[]): void {
  if (chosen.length === 0) return;
  const items = truck.value?.items ?? [];
  const isPinned = !chosen.every((it) => it.isPinned);
  const pile =
    chosen.length === items.length
      ? new Set(items)
      : withPile(chosen, items, isPinned ? "under" : "on");
  commit(
    withItems(
      items.map((it) => (pile.has(it) ? { ...it, isPinned } : it)),
      false,
    ),
    false,
  );
}

export function unpinAll(): void {
  const trucks = current.value?.draft.trucks ?? [];
  commit(
    trucks.map((it) => ({ ...it, items: it.items.map((item) => ({ ...item, isPinned: false })) })),
    false,
  );
}

/** A truck's number from 0, or the type of a new one. */
export type Destination = number | string;

type Cargo = Pick<Item, "id" | "isPallet">;

/** Where the same cargo once stood in that truck, if those places are all still free. */
function formerPlaces(added: Cargo[], index: number, target: DraftTruck): Item[] | undefined {
  for (const { draft, planned } of earlierVersions()) {
    const then = draft.trucks[index];
    if (then?.type !== target.type || planned.shipment !== current.value?.planned.shipment)
      continue;
    const staying = new Set(target.items);
    const free = then.items.filter(
      (it) => !staying.has(it) && !target.items.some((other) => collides(it, other)),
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
  destination: Destination,
  trucks: DraftTruck[],
  added: Cargo[],
  byDoor: Item[],
): Promise<void> {
  const version = current.value;
  const index = typeof destination === "number" ? destination : trucks.length;
  const all =
    typeof destination === "number" ? trucks : [...trucks, { type: destination, items: [] }];
  const target = all[index];
  if (!version || !target) return;
  const shownAt = all.slice(0, index).filter((it) => it.items.length > 0).length;
  const finish = (filled: DraftTruck): void =>
    batch(() => {
      const before = new Set(target.items);
      commit(all.with(index, filled));
      showTruck(shownAt);
      select(filled.items.filter((it) => !before.has(it)));
    });
  const withMore = (more: Item[]): DraftTruck => ({
    ...target,
    items: [...target.items, ...more],
    isUnordered: true,
  });

  const former = formerPlaces(added, index, target);
  if (former) return finish(withMore(former));
  const idsOf = (isPallet: boolean): string[] =>
    added.filter((it) => it.isPallet === isPallet).map((it) => it.id);
  const [judgement, found] = await judge(
    { ...version, draft: { ...version.draft, trucks: all } },
    { truck: index, boxes: idsOf(false), pallets: idsOf(true) },
  );
  if (current.value?.number !== version.number) return;
  if (judgement.added) return finish(found.trucks[index] ?? target);
  const around = surroundingsIn(target.type, target.items);
  const { low } = boundsOf(byDoor);
  finish(withMore(settled(shifted(byDoor, [around.hold[0], -low[1], -low[2]]), around)));
  tell(
    say(
      `No free place that keeps the rules was found in ${truckName(shownAt)}. Look by its door: make room there, or undo.`,
      `Não se achou lugar livre que cumpra as regras no ${truckName(shownAt)}. Veja junto à porta: abra espaço, ou desfaça.`,
    ),
  );
}

export async function sendSelection(destination: Destination): Promise<void> {
  if (destination !== truckIndex.value && mayMove())
    await putInto(destination, withoutSelection(), selection.value, selection.value);
}

/** If there is no room for all of them, one goes by the door. */
export async function putBack(
  { id, isPallet }: Waiting,
  quantity: number,
  destination: Destination,
): Promise<void> {
  const box = boxOf({ id, isPallet });
  if (!box) return;
  const item = itemOf({
    [isPallet ? "pallet" : "id"]: id,
    x: 0,
    y: 0,
    z: 0,
    dx: box.length,
    dy: box.width,
    dz: box.height,
  });
  const heights = box.vertical?.map((side) => ticks(box[side])) ?? [item.size[2]];
  const lying = heights.includes(item.size[2]) ? item : tipped(item, heights);
  await putInto(destination, current.value?.draft.trucks ?? [], Array<Item>(quantity).fill(item), [
    lying,
  ]);
}
