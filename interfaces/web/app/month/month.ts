// A table of many shipments is planned as a batch.
import { computed, signal } from "@preact/signals";
import { ask, follow, forget, info } from "../api/client";
import type { Job } from "../api/types";
import { settingsVersion } from "../office/settings";
import type { OpenOrder } from "../order/order";
import { Runs, whileWanted } from "../work";

export class Month {
  /** It has no job until the server has taken it. */
  readonly planned = signal<{ input: string; job?: Job }>();
  readonly isOutdated = computed(() => this.input() !== this.planned.value?.input);
  private readonly runs = new Runs();

  constructor(private readonly order: OpenOrder) {}

  private input(): string {
    return JSON.stringify([this.order.request(), settingsVersion.value]);
  }

  async start(name: string): Promise<void> {
    const [wanted, input, request] = [this.runs.next(), this.input(), this.order.request()];
    const options = {
      ...request.options,
      name: name || undefined,
      time_limit: this.order.current.value.seconds,
      threads: info.value?.limits.threads,
    };
    this.planned.value = { input };
    const run = async (): Promise<void> => {
      const started = await ask<Job>("POST", "batches", { ...request, options });
      if (wanted.aborted) return forget(started);
      wanted.addEventListener("abort", () => forget(started));
      await follow(
        started,
        (job) => !wanted.aborted && Boolean((this.planned.value = { input, job })),
      );
    };
    await whileWanted(wanted, run()).catch((error) => {
      if (!wanted.aborted) this.close();
      throw error;
    });
  }

  close(): void {
    this.runs.end();
    this.planned.value = undefined;
  }
}
