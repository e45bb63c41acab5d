// The order of a load, and how the server reads it. It is read again whenever anything changes.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Signal } from "@preact/signals";
import type { Call, Choice, Reading, Shipment, Upload } from "../api/types";
import { language } from "../language";
import { isAlike } from "../merging";
import { attempt } from "../notices";
import { typesNamedIn } from "../office/named_pallets";
import { palletOption, palletTypes } from "../office/pallet_types";
import { fetchSettings, officePairs, settingsVersion } from "../office/settings";
import { asksFor, readFile, withAnswer } from "../tables/table";
import type { Answers, Table } from "../tables/table";
import { keepDoing, whileWanted } from "../work";
import { guessesIn, latestOf, unconfirmed } from "./guesses";
import type { Guess } from "./guesses";
import { layoutOf, recall, remember } from "./memory";

/** A rule that is not set is the file's own, or else the usual one. */
export interface Rules {
  safe: boolean;
  no_lifo?: boolean;
  support?: number;
  whole_orders?: boolean;
  practical?: boolean;
  clients_apart?: boolean;
  /** With its unit, such as "4mm". */
  margin?: string;
  max_steps?: number;
  /** Such as "food|cleaning". They add to the file's own. */
  apart?: string[];
}

export interface Order extends Table {
  /** Of the file as it came. Its answers are remembered by this. */
  layout?: string;
  /** Those of its answers that are the guesses about an earlier file. */
  recalled?: Choice[];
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
  /** Its month is also lived through day by day. */
  replays?: boolean;
  /** It was dropped on the board, and needed an answer first. */
  isForBoard?: boolean;
}

/** `named` are the pallet types that its rows name. */
function requestFor(order: Order, named: string[] = []): Call {
  const { file, fleet, answers, rules, palletType, route, shipment } = order;
  const pallet = [
    ...palletTypes().filter((it) => it.name === palletType),
    ...palletTypes().filter((it) => it.name !== palletType && named.includes(it.name)),
  ].map(palletOption);
  const options = { ...answers, ...rules, pallet, route: route && `${route.join("|")}|` };
  return { shipment: file, fleet, options: { ...options, case: shipment } };
}

/** A reading shows which pallet types the order names, and it is then read with those. */
async function readWithPallets(order: Order, wanted: AbortSignal): Promise<[Reading, string[]]> {
  for (let named: string[] = []; ;) {
    const reading = await whileWanted(wanted, readFile(requestFor(order, named)));
    const all = await typesNamedIn(reading);
    const more = all.filter((it) => it !== order.palletType && !named.includes(it));
    if (more.length === 0) return [reading, named];
    named = [...named, ...more];
  }
}

/** With none, each trip counts as 1. */
export function hasPrices({ trucks }: Shipment): boolean {
  return trucks.some((it) => (it.cost ?? 1) !== 1 || it.cost_to !== undefined);
}

/** Any other would only be warned of on the sheets, and would outdate a plan that it cannot change. */
export function pairsInUse({ boxes, rules }: Shipment): Shipment["rules"]["apart"] {
  const categories = new Set(boxes.map((it) => it.category));
  const pairs = rules.apart?.filter((pair) => pair.every((it) => categories.has(it)));
  return pairs?.length ? pairs : undefined;
}

/** An earlier guess becomes an answer where the file would otherwise be read another way. */
async function withGuesses(order: Order, guesses: Guess[]): Promise<Order> {
  if (guesses.length === 0) return order;
  let reading = await readFile(requestFor(order));
  for (const { option, value } of unconfirmed(guesses, order, reading)) {
    const recalled = [...(order.recalled ?? []), { option, value }];
    const tried = { ...order, ...withAnswer(order, { option, value }), recalled };
    const other = await readFile(requestFor(tried));
    const isSame = reading.shipment && isAlike(reading.shipment, other.shipment);
    if (!isSame && other.problems.length <= reading.problems.length)
      [order, reading] = [tried, other];
  }
  return order;
}

/** The files that have just come in, as against those of saved loads. */
const arrivals = new WeakSet<Upload>();

/**
 * With what is remembered of the last file with the same columns. If `more` is an order whose file
 * this one replaces, its answers hold, but those on columns only if the columns are the same.
 */
export async function orderFrom(file: Upload, more: Partial<Order> = {}): Promise<Order> {
  const rules = { safe: true, practical: true, apart: officePairs() };
  const order: Order = { answers: {}, rules, available: [], ...more, file };
  const reading = await readFile(requestFor({ ...order, answers: {} }));
  if (reading.layout === null) return order;
  const [layout, kept] = [layoutOf(reading), await recall(reading)];
  const general = more.answers && { ...more.answers, column: [] };
  const isSame = more.layout === layout || more.layout === reading.layout;
  const answers = isSame ? order.answers : { ...general, ...kept.answers };
  arrivals.add(file);
  return withGuesses({ ...order, layout, answers }, kept.guesses);
}

export class OpenOrder {
  readonly current: Signal<Order>;
  readonly reading = signal<Reading>();
  readonly isReading = signal(true);
  readonly hasFailed = signal(false);
  readonly close: () => void;
  /** Each is remembered once the file has been read with it, unless it leaves the sizes unknown. */
  private readonly newAnswers = new WeakSet<Answers>();
  private readonly retries = signal(0);

  /** Those of the office's pallet types that its rows or their products name. */
  private namedPallets: string[] = [];
  /** Those that were last remembered. None for a saved load, whose guesses are an earlier day's. */
  private guesses?: Guess[];

  /** It is a table of several shipments, and none is chosen. */
  readonly isMonth = computed(
    () => this.current.value.shipment === undefined && this.reading.value?.shipments.length !== 0,
  );

  /** Someone may have removed or renamed it since it was chosen. */
  readonly lacksPalletType = computed(() => {
    const name = this.current.value.palletType;
    return name !== undefined && !palletTypes().some((it) => it.name === name);
  });

  /** What would be planned now. */
  readonly shipment = computed((): Shipment | undefined => {
    const read = this.reading.value?.shipment;
    if (!read || read.boxes.length === 0 || this.lacksPalletType.value) return undefined;
    const free = new Map(this.current.value.available);
    const trucks = read.trucks.map((it) => ({
      ...it,
      available: free.get(it.name) ?? it.available,
    }));
    // The option can only turn a file's rule off.
    const isLifo = this.current.value.rules.no_lifo === false;
    const rules = { ...read.rules, apart: pairsInUse(read), ...(isLifo && { lifo: true }) };
    return { ...read, trucks, rules };
  });

  constructor(order: Order) {
    this.current = signal(order);
    if (arrivals.has(order.file)) this.guesses = [];
    this.close = keepDoing((wanted) => this.read(wanted));
  }

  request(): Call {
    return requestFor(this.current.value, this.namedPallets);
  }

  change(fields: Partial<Order>): void {
    this.current.value = { ...this.current.value, ...fields };
  }

  changeTable(change: (table: Table) => Table): void {
    const { file, answers } = change(this.current.value);
    if (answers !== this.current.value.answers) this.newAnswers.add(answers);
    this.change({ file, answers });
  }

  retry(): void {
    this.retries.value += 1;
  }

  /** A cell that was being typed in is sent only as a button is pressed. */
  whenRead(): Promise<void> {
    return new Promise((resolve) => {
      const stop = effect(() => {
        if (this.isReading.value && !this.hasFailed.value) return;
        resolve();
        queueMicrotask(() => stop());
      });
    });
  }

  /** Waits until it has been read with the office's lists as the server has them now. */
  async refresh(): Promise<void> {
    await fetchSettings();
    await this.whenRead();
  }

  private async read(wanted: AbortSignal): Promise<void> {
    const order = this.current.value;
    void [settingsVersion.value, language.value, this.retries.value];
    this.hasFailed.value = false;
    this.isReading.value = true;
    const asked = whileWanted(wanted, readWithPallets(order, wanted));
    asked.catch(() => wanted.aborted || (this.hasFailed.value = true));
    const [reading, named] = await asked;
    this.namedPallets = named;
    this.rememberFrom(order, reading);
    batch(() => {
      this.reading.value = reading;
      this.isReading.value = false;
    });
  }

  private rememberFrom({ layout, answers }: Order, reading: Reading): void {
    if (!layout || reading.problems.some(asksFor("column"))) return;
    const guesses = reading.problems.length === 0 ? guessesIn(reading) : [];
    if (this.newAnswers.delete(answers)) {
      this.guesses = guesses;
      attempt(remember(layout, () => ({ answers, guesses })));
    } else if (this.guesses && guesses.length > 0 && !isAlike(guesses, this.guesses)) {
      this.guesses = guesses;
      attempt(
        remember(layout, (kept) => ({
          answers: kept?.answers ?? answers,
          guesses: latestOf([...(kept?.guesses ?? []), ...guesses]),
        })),
      );
    }
  }
}
