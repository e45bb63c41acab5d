// The open load owns all that belongs to it. Another load is another object, so nothing that is
// late for this one can reach it.
import { batch, computed, signal } from "@preact/signals";
import type { Stored } from "../api/types";
import { Month } from "../month/month";
import { OpenOrder } from "../order/order";
import type { Order } from "../order/order";
import { PlanHistory } from "../plan/history";
import type { NewVersion } from "../plan/history";
import { Search } from "../plan/search";
import { Selection } from "../plan/selection";

export interface OfLoad {
  load: Load;
}

export class Load {
  /** It stands for the load in addresses until that is saved. */
  readonly id = Math.random().toString(36).slice(2, 10);
  /** It heads the sheets, and the load is saved under it. */
  readonly name = signal("");
  readonly stored = signal<Stored>();
  readonly order: OpenOrder;
  readonly history = new PlanHistory();
  readonly selection = new Selection(this.history);
  readonly search: Search;
  readonly month: Month;
  private readonly closing = new AbortController();
  readonly whileOpen = this.closing.signal;
  /** The `state` that was last saved or opened. */
  readonly savedState = signal<{ order: Order; version?: number }>();

  readonly state = computed(() => ({
    order: this.order.current.value,
    version: this.history.current.value?.number,
  }));
  readonly isUnsaved = computed(() => {
    const [saved, now] = [this.savedState.value, this.state.value];
    return saved?.order !== now.order || saved.version !== now.version;
  });
  readonly isSaved = computed(
    () => !this.isUnsaved.value && this.stored.value?.name === this.name.value.trim(),
  );
  readonly hasPlan = computed(() =>
    Boolean(this.history.current.value ?? this.month.planned.value ?? this.search.running.value),
  );
  readonly isOutdated = computed(
    () =>
      this.history.shipment.value !== undefined &&
      !this.order.isReading.value &&
      JSON.stringify(this.order.shipment.value) !== JSON.stringify(this.history.shipment.value),
  );

  constructor(name: string, order: Order, version?: NewVersion, stored?: Stored) {
    this.name.value = name;
    this.stored.value = stored;
    this.order = new OpenOrder(order);
    this.search = new Search(this.order, this.history);
    this.month = new Month(this.order);
    if (version) this.history.add(version);
    this.savedState.value = this.state.value;
  }

  plan(): Promise<void> {
    return batch(() => {
      this.month.close();
      return this.search.start();
    });
  }

  close(): void {
    this.closing.abort();
    for (const part of [this.order, this.history, this.search, this.month]) part.close();
  }
}
