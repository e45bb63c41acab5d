// What the viewer's stage is given to draw: the hold, and each box in its colour.
import { computed, signal } from "@preact/signals";
import { Box3, Color, Vector3 } from "three";
import type { Parcel, Truck } from "../../viewer/data";
import { hazardColour, highlight } from "../../viewer/stage";
import type { Shown } from "../../viewer/stage";
import { info } from "../api/client";
import type { Fault } from "../api/types";
import { itemOf, ticksAUnit } from "./draft";
import type { Item, Solid } from "./draft";
import { current, latest } from "./history";
import {
  boxOf,
  fadesOthers,
  itemsOf,
  openPallet,
  selectedKeys,
  selection,
  truck,
  typeNamed,
} from "./selection";

/** The selected items where a drag has them for now. */
export const dragging = signal<Item[]>();
export const hiddenStops = signal<ReadonlySet<number>>(new Set());
/** How many of the boxes that are loaded last are not shown. */
export const hiddenLast = signal(0);

const palletItems = computed(() => openPallet.value?.boxes.map((it) => itemOf(it)));
export const items = computed(() => palletItems.value ?? truck.value?.items ?? []);

const allStops = computed(() =>
  [...new Set(current.value?.planned.shipment.boxes.map((it) => it.stop ?? 1))].sort(
    (a, b) => a - b,
  ),
);

function colourAt(rank: number): string {
  const palette = info.value?.palette ?? [];
  return palette[rank % palette.length] ?? "#999";
}

export function colourOfStop(stop: number): string {
  return colourAt(allStops.value.indexOf(stop));
}

/** All of a pallet is for one stop, so its boxes are coloured by product. */
export const productColours = computed(
  () =>
    new Map([...new Set(palletItems.value?.map((it) => it.id))].map((id, i) => [id, colourAt(i)])),
);

export function box3Of({ low, size }: Solid): Box3 {
  const min = new Vector3(...low).divideScalar(ticksAUnit);
  return new Box3(min, new Vector3(...size).divideScalar(ticksAUnit).add(min));
}

function deckOf(id: string): number {
  const type = current.value?.draft.pallets.find((it) => it.id === id)?.type;
  return current.value?.planned.shipment.pallets?.find((it) => it.name === type)?.deck ?? 0;
}

export interface ItemParcel extends Parcel {
  item: Item;
}

function parcelOf(item: Item, step: number): ItemParcel {
  const box = boxOf(item);
  const pallet = item.isPallet ? { opens: 0, deck: deckOf(item.id), contents: "" } : undefined;
  return {
    item,
    step,
    place: box3Of(item),
    copies: [1, 1, 1],
    isRound: box?.shape === "cylinder" && item.size[2] === Math.round(box.height * ticksAUnit),
    product: {
      id: item.id,
      label: "",
      client: "",
      order: "",
      weight: 0,
      facts: "",
      stop: box?.stop ?? 1,
      pallet,
    },
  };
}

const parcels = computed(() => items.value.map(parcelOf));

export const visibleParcels = computed(() =>
  parcels.value.filter(
    (it) =>
      it.step < parcels.value.length - hiddenLast.value && !hiddenStops.value.has(it.product.stop),
  ),
);

/** The stage sizes its buffers by the steps, of which each box is one here. */
export const hold = computed((): Truck | undefined => {
  const pallet = openPallet.value;
  const type = pallet
    ? boxOf({ id: pallet.id, isPallet: true })
    : typeNamed(truck.value?.type ?? "");
  if (!type) return undefined;
  const {
    obstacles = [],
    axles,
    door,
  } = (pallet ? undefined : typeNamed(truck.value?.type ?? "")) ?? {};
  const deck = pallet && deckOf(pallet.id);
  return {
    deck,
    isContainer: door !== undefined && /^(20|40|45)|cont[aeê]/i.test(truck.value?.type ?? ""),
    hold: [type.length, type.width, type.height - (deck ?? 0)],
    obstacles: obstacles.map(({ x, y, z, dx, dy, dz }) => [
      [x, y, z],
      [x + dx, y + dy, z + dz],
    ]),
    axles: axles ? [axles.front.x, axles.rear.x] : [],
    stops: [],
    products: [],
    hazards: [],
    steps: parcels.value.map(({ item, copies, isRound }) => ({
      product: 0,
      low: item.low,
      size: item.size,
      copies,
      isRound,
      words: "",
    })),
  };
});

function keysOf(faults: Fault[] = []): Set<number> {
  const onPallet = faults
    .filter((it) => it.pallet === openPallet.value?.id)
    .flatMap((it) => it.boxes.flatMap((i) => items.value[i] ?? []));
  return new Set([...faults.flatMap(itemsOf), ...onPallet].map((it) => it.key));
}

export const faultyKeys = computed(() => keysOf(latest.value?.judgement.faults));
const hazardousKeys = computed(() => keysOf(latest.value?.judgement.hazards));

export const marks = { fault: hazardColour, hazard: "#ff7bd5", pin: "#30343a" };

export const shown = computed((): Shown[] => {
  const moved = new Map(dragging.value?.map((it) => [it.key, it]));
  const pin = new Color(marks.pin);
  const isFading = fadesOthers.value && selection.value.length > 0;
  return visibleParcels.value.map((parcel) => {
    const { key, id, isPinned } = parcel.item;
    const isSelected = selectedKeys.value.has(key);
    const colour = new Color(productColours.value.get(id) ?? colourOfStop(parcel.product.stop));
    if (isPinned) colour.lerp(pin, 0.75);
    if (hazardousKeys.value.has(key)) colour.set(marks.hazard);
    const isFaulty = faultyKeys.value.has(key) && !moved.has(key);
    if (isFaulty) colour.set(marks.fault);
    if (isSelected) colour.lerp(highlight, isFaulty ? 0.06 : 0.7);
    const there = moved.get(key);
    return {
      parcel: there ? { ...parcel, place: box3Of(there) } : parcel,
      colour,
      isGhost: isFading && !isSelected,
    };
  });
});
