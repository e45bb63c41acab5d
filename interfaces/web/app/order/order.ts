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
export const hasReadingFailed = signal(false);
/** Raise it to read the order again. */
export const readings = signal(0);

export function changeOrder(fields: Partial<Order>): void {
  if (order.value) order.value = { ...order.value, ...fields };
}

/** What the order's columns of pallet types say, a line each, so that it changes only when they do. */
const namedPallets = computed(() => {
  const names = reading.value?.sheets.flatMap(({ columns, rows }) =>
    columns
      .filter((it) => it.field === "pallet" || /pall?et/i.test(it.header))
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

/** Someone may have removed or renamed it since it was chosen. */
export const lacksPalletType = computed(() => {
  const name = order.value?.palletType;
  return name !== undefined && !palletTypes().some((it) => it.name === name);
});

/** What would be planned now. */
export const shipment = computed((): Shipment | undefined => {
  const read = reading.value?.shipment;
  if (!read || read.boxes.length === 0 || lacksPalletType.value) return undefined;
  const available = new Map(order.value?.available);
  const trucks = read.trucks.map((it) => ({
    ...it,
    available: available.get(it.name) ?? it.available,
  }));
  // The option can only turn a file's rule off.
  return {
    ...read,
    trucks,
    rules: order.value?.rules.no_lifo === false ? { ...read.rules, lifo: true } : read.rules,
  };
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

/** Each is remembered once the file has been read with it, unless it leaves the sizes unknown. */
const newAnswers = new WeakSet<Answers>();

export function changeTable(change: (table: Table) => Table): void {
  const before = order.value;
  if (!before) return;
  const { file, answers } = change(before);
  changeOrder({ file, answers });
  if (answers !== before.answers) newAnswers.add(answers);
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

/** A cell that was being typed in is sent only as a button is pressed. */
export function whenRead(): Promise<void> {
  return new Promise((resolve) => {
    const stop = effect(() => {
      if (isReading.value) return;
      resolve();
      queueMicrotask(() => stop());
    });
  });
}

export function keepOrderRead(): void {
  effect(() => {
    const current = order.value;
    void [settingsVersion.value, language.value, readings.value];
    hasReadingFailed.value = false;
    isReading.value = current !== undefined;
    if (!current) return;
    let isLatest = true;
    const read = ask<Reading>("POST", "read", requestFor(current)).then((it) => {
      if (!isLatest) return;
      const lacksColumns = it.problems.some(({ choices }) =>
        choices.some(({ option, value }) => option === "column" && value === null),
      );
      if (current.layout && !lacksColumns && newAnswers.delete(current.answers))
        remember(current.layout, current.answers);
      reading.value = it;
      isReading.value = false;
    });
    read.catch(() => (hasReadingFailed.value = isLatest));
    attempt(read);
    return () => (isLatest = false);
  });
}
