// The open load owns all that belongs to it. Another load is another object, so nothing that is
// late for this one can reach it.
import { batch, computed, signal } from "@preact/signals";
import type { Stored } from "../api/types";
import { say } from "../language";
import { Month } from "../month/month";
import type { MonthResult } from "../month/month";
import { choose } from "../notices";
import { isSameOrder, isSameShipment } from "../order/lines";
import { OpenOrder } from "../order/order";
import type { Order } from "../order/order";
import { hasAboard, keptCount } from "../plan/draft";
import { PlanHistory } from "../plan/history";
import type { NewVersion, Version } from "../plan/history";
import { staleIn } from "../plan/printed";
import type { Printing } from "../plan/printed";
import { Search } from "../plan/search";
import { Selection } from "../plan/selection";

export interface OfLoad {
  load: Load;
}

/** All that a save keeps. */
interface State {
  order: Order;
  version?: number;
  printings: Printing[];
  month?: MonthResult;
}

export class Load {
  /** It stands for the load in addresses until that is saved. */
  readonly id = Math.random().toString(36).slice(2, 10);
  /** It heads the sheets, and the load is saved under it. */
  readonly name = signal("");
  readonly stored = signal<Stored>();
  /** What the store has in its place, if someone has changed that. */
  readonly inStore = signal<Stored | "gone">();
  readonly isSaving = signal(false);
  readonly order: OpenOrder;
  readonly history = new PlanHistory();
  readonly selection = new Selection(this.history);
  /** Paper cannot be undone, so these are no part of the history. */
  readonly printings = signal<Printing[]>([]);
  readonly search: Search;
  readonly month: Month;
  private readonly closing = new AbortController();
  readonly whileOpen = this.closing.signal;
  /** The `state` that was last saved or opened. */
  readonly savedState = signal<State>();

  readonly state = computed((): State => ({
    order: this.order.current.value,
    version: this.history.current.value?.number,
    printings: this.printings.value,
    month: this.month.result.value,
  }));
  readonly isUnsaved = computed(() => {
    const [saved, now] = [this.savedState.value, this.state.value];
    return (
      saved?.order !== now.order ||
      saved.version !== now.version ||
      saved.printings !== now.printings ||
      saved.month !== now.month ||
      this.inStore.value !== undefined
    );
  });
  readonly isSaved = computed(
    () => !this.isUnsaved.value && this.stored.value?.name === this.name.value.trim(),
  );
  private readonly hasOwnPlan = computed(() =>
    Boolean(this.history.current.value ?? this.search.running.value),
  );
  /** A month's result stays while one of its shipments is planned by itself. */
  readonly showsMonth = computed(
    () =>
      Boolean(this.month.running.value ?? this.month.result.value) &&
      (this.order.isMonth.value || !this.hasOwnPlan.value),
  );
  readonly hasPlan = computed(() => this.hasOwnPlan.value || this.showsMonth.value);
  readonly isOutdated = computed(
    () =>
      this.history.shipment.value !== undefined &&
      !this.order.isReading.value &&
      !isSameShipment(this.history.shipment.value, this.order.shipment.value),
  );
  /** The order has changed, but not into another one. */
  readonly needsRepair = computed(() => {
    const [then, now] = [this.history.shipment.value, this.order.shipment.value];
    if (!then || !now || isSameShipment(then, now)) return false;
    const isOtherOfTable =
      this.order.current.value.shipment !== undefined && then.name !== now.name;
    return !isOtherOfTable && isSameOrder(then, now);
  });
  /** Some boxes are pinned or aboard. */
  readonly hasMarks = computed(() => {
    const draft = this.history.current.value?.draft;
    return keptCount(draft) > 0 || hasAboard(draft);
  });
  readonly stale = computed(() => {
    const plan = this.history.latest.value?.judgement.draft;
    return plan ? staleIn(this.printings.value, plan) : [];
  });

  constructor(
    name: string,
    order: Order,
    version?: NewVersion,
    stored?: Stored,
    printings: Printing[] = [],
    month?: MonthResult,
  ) {
    this.printings.value = printings;
    this.name.value = name;
    this.stored.value = stored;
    this.order = new OpenOrder(order);
    this.search = new Search(this.order, this.history, this.printings);
    this.month = new Month(this.order, month);
    if (version) this.history.add(version);
    this.savedState.value = this.state.value;
  }

  /** It goes on from the user's plan if the order has changed, or if boxes must stay. */
  async plan(): Promise<void> {
    const version = this.history.current.value;
    const goesOn = this.needsRepair.value || (this.hasMarks.value && !this.isOutdated.value);
    await (goesOn ? this.startSearch(version) : this.planAfresh());
  }

  async planAfresh(): Promise<void> {
    const warning = say(
      "A fresh plan keeps no pins, and takes every truck to be empty.",
      "Um plano do zero não mantém as caixas fixadas, e supõe todos os caminhões vazios.",
    );
    const answer = say("Plan afresh all the same", "Planejar do zero assim mesmo");
    if (!this.hasMarks.value || (await choose(warning, answer)) === 0) await this.startSearch();
  }

  private startSearch(from?: Version): Promise<void> {
    return batch(() => {
      this.month.cancel();
      return this.search.start(from);
    });
  }

  close(): void {
    this.closing.abort();
    for (const part of [this.order, this.history, this.search, this.month]) part.close();
  }
}
