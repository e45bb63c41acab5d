// The order that is open, and how the server reads it. It is read again whenever anything changes.
import { computed, effect, signal } from "@preact/signals";
import { ask, documents, isRefusal } from "../api/client";
import type { Options, PalletType, Reading, Shipment, Upload } from "../api/types";
import { language } from "../language";
import { attempt } from "../notices";
import { palletOption, palletTypes } from "../office/pallet_types";
import { settingsVersion } from "../office/settings";
import { columnIndex } from "../tables/table";
import type { Answers, Table } from "../tables/table";

/** A rule that is not set is the file's own, or else the usual one. */
export interface Rules {
  safe: boolean;
  no_lifo?: boolean;
  support?: number;
  whole_orders?: boolean;
}

export interface Order extends Table {
  /** Of the file as it came. Its answers are remembered by this. */
  layout?: string;
  /** An example brings its own trucks. */
  fleet?: Upload;
  rules: Rules;
  palletType?: string;
  route?: string[];
  /** The one that is planned, of a table with several. */
  shipment?: string;
  /** By type of truck, where today differs from the fleet. */
  available: [string, number][];
  /** Without it, a search ends once it stops gaining. */
  seconds?: number;
}

export const order = signal<Order>();
export const reading = signal<Reading>();
export const isReading = signal(false);

export function changeOrder(fields: Partial<Order>): void {
  if (order.value) order.value = { ...order.value, ...fields };
}

/** What the order's columns of pallet types say, a line each, so that it changes only when they do. */
const namedPallets = computed(() => {
  const names = reading.value?.sheets.flatMap(({ columns, rows }) =>
    columns
      .filter(
        (it) => it.field === "pallet" || (it.field === "ignore" && /pall?et/i.test(it.header)),
      )
      .flatMap((it) => rows.map((row) => row.cells[columnIndex(it.column)]?.toLowerCase())),
  );
  return [...new Set(names)].join("\n");
});

/** The body of a request for the order as a table. */
export function requestFor({
  file,
  fleet,
  answers,
  rules,
  palletType,
  route,
  shipment,
}: Order): { options: Options } & Record<string, unknown> {
  const isChosen = (it: PalletType): boolean => it.name === palletType;
  const named = palletTypes().filter(
    (it) => !isChosen(it) && namedPallets.value.split("\n").includes(it.name.toLowerCase()),
  );
  const pallet = [...palletTypes().filter(isChosen), ...named].map(palletOption);
  return {
    shipment: file,
    fleet,
    options: {
      ...answers,
      ...rules,
      pallet,
      route: route && `${route.join("|")}|`,
      case: shipment,
    },
  };
}

/** What would be planned now. */
export const shipment = computed((): Shipment | undefined => {
  const read = reading.value?.shipment;
  const available = new Map(order.value?.available);
  return read
    ? {
        ...read,
        trucks: read.trucks.map((it) => ({
          ...it,
          available: available.get(it.name) ?? it.available,
        })),
      }
    : undefined;
});

/** With none, each trip counts as 1. */
export function hasPrices({ trucks }: Shipment): boolean {
  return trucks.some((it) => (it.cost ?? 1) !== 1);
}

let remembering = Promise.resolve();

function remember(layout: string, answers: Answers): void {
  const save = async (): Promise<void> => {
    const revision = (await documents.latest("answers", layout))?.revision ?? 0;
    await documents.put("answers", layout, answers, revision);
  };
  const saved = remembering.then(save);
  remembering = saved.catch(() => undefined);
  // Of two answers at the same moment, either will do.
  attempt(
    saved.catch((error: Error) => (isRefusal(error, 409) ? undefined : Promise.reject(error))),
  );
}

export function changeTable(change: (table: Table) => Table): void {
  const before = order.value;
  if (!before) return;
  const { file, answers } = change(before);
  changeOrder({ file, answers });
  if (answers !== before.answers && before.layout) remember(before.layout, answers);
}

/** With the answers that were given for the last file with the same columns. */
export async function orderFrom(file: Upload, more: Partial<Order> = {}): Promise<Order> {
  const fresh: Order = { file, answers: {}, rules: { safe: true }, available: [], ...more };
  const { layout } = await ask<Reading>("POST", "read", requestFor(fresh));
  if (layout === null) return fresh;
  const isKnown = await documents.latest("answers", layout);
  return {
    ...fresh,
    layout,
    answers: isKnown ? (await documents.get<Answers>("answers", layout)).content : {},
  };
}

export function keepOrderRead(): void {
  effect(() => {
    const current = order.value;
    void [settingsVersion.value, language.value];
    isReading.value = current !== undefined;
    if (!current) return;
    let isLatest = true;
    const read = ask<Reading>("POST", "read", requestFor(current)).then((it) => {
      if (!isLatest) return;
      reading.value = it;
      isReading.value = false;
    });
    attempt(read);
    return () => (isLatest = false);
  });
}
