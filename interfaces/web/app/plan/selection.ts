// Which truck or pallet is shown, and which of its boxes are selected.
import { batch, computed, signal } from "@preact/signals";
import type { Box, Fault, TruckType } from "../api/types";
import { solidOf, ticks } from "./draft";
import type { Item } from "./draft";
import type { Surroundings } from "./geometry";
import { current, latest } from "./history";

const wantedTruck = signal(0);
/** A pallet whose own boxes are shown in the truck's place. They cannot be edited. */
const wantedPallet = signal<string>();
export const selectedKeys = signal<ReadonlySet<number>>(new Set());
/** The others are faint, so that buried boxes can be seen. */
export const fadesOthers = signal(false);

export const truckIndex = computed(() =>
  Math.min(wantedTruck.value, (current.value?.draft.trucks.length ?? 0) - 1),
);
export const truck = computed(() => current.value?.draft.trucks[truckIndex.value]);
export const openPallet = computed(() => {
  const pallets = current.value?.draft.pallets ?? [];
  const areAlone = current.value?.planned.shipment.trucks.length === 0;
  return pallets.find((it) => it.id === wantedPallet.value) ?? (areAlone ? pallets[0] : undefined);
});
export const selection = computed(() =>
  openPallet.value ? [] : (truck.value?.items.filter((it) => selectedKeys.value.has(it.key)) ?? []),
);

const plannedShipment = computed(() => current.value?.planned.shipment);
const boxesById = computed(() => new Map(plannedShipment.value?.boxes.map((it) => [it.id, it])));

export function typeNamed(name: string): TruckType | undefined {
  return plannedShipment.value?.trucks.find((it) => it.name === name);
}

/** A pallet is described as a box of its own stop and weight. */
export function boxOf({ id, isPallet }: Pick<Item, "id" | "isPallet">): Box | undefined {
  if (!isPallet) return boxesById.value.get(id);
  const pallet = current.value?.draft.pallets.find((it) => it.id === id);
  const type = plannedShipment.value?.pallets?.find((it) => it.name === pallet?.type);
  return pallet && type && { ...pallet, length: type.length, width: type.width };
}

export function surroundingsIn(type: string, others: Item[]): Surroundings {
  const { length = 0, width = 0, height = 0, obstacles = [] } = typeNamed(type) ?? {};
  return {
    hold: [ticks(length), ticks(width), ticks(height)],
    others: [...others, ...obstacles.map(solidOf)],
  };
}

export function aroundSelection(): Surroundings {
  return surroundingsIn(
    truck.value?.type ?? "",
    truck.value?.items.filter((it) => !selectedKeys.value.has(it.key)) ?? [],
  );
}

/** About a centimetre, or half an inch, in a round number of the shipment's unit. */
export function fineStep(): number {
  const steps: Record<string, number> = { mm: 10, cm: 1, m: 0.01, in: 0.5, ft: 0.05 };
  return ticks(steps[plannedShipment.value?.unit ?? ""] ?? 1);
}

export function select(items: Item[], isFading = false): void {
  batch(() => {
    selectedKeys.value = new Set(items.map((it) => it.key));
    fadesOthers.value = isFading;
  });
}

export function showTruck(index: number, pallet?: string): void {
  batch(() => {
    if (index !== truckIndex.value) select([]);
    wantedTruck.value = Math.max(0, index);
    wantedPallet.value = pallet;
  });
}

export function itemsOf(fault: Fault): Item[] {
  const items = latest.value?.of.draft.trucks[fault.truck ?? -1]?.items ?? [];
  return fault.boxes.flatMap((i) => items[i] ?? []);
}

export function showFault(fault: Fault): void {
  batch(() => {
    showTruck(fault.truck ?? truckIndex.value, fault.pallet ?? undefined);
    select(itemsOf(fault), true);
  });
}
