// A table of many shipments is planned as a batch. Its files are the job's, until a save keeps them.
import { batch, computed, signal } from "@preact/signals";
import { ask, follow, forget, info, isRefusal, resultOf, send } from "../api/client";
import type { Batch, Job } from "../api/types";
import { digestOf } from "../digest";
import { keptRoleOf } from "../office/kept_names";
import { settings } from "../office/settings";
import type { OpenOrder } from "../order/order";
import { Runs, whileWanted } from "../work";

export interface MonthResult {
  job: string;
  /** A digest of all that it was planned from. */
  input: string;
  shipments: number;
  unplanned: number;
  total: Batch["total"];
}

export class Month {
  /** It has no job until the server has taken it. */
  readonly running = signal<{ job?: Job }>();
  readonly result = signal<MonthResult>();
  private readonly lostJob = signal<string>();
  /** The server no longer has the result's files. */
  readonly isLost = computed(
    () => this.result.value !== undefined && this.result.value.job === this.lostJob.value,
  );
  readonly isOutdated = computed(
    () => !this.order.isReading.value && this.input() !== this.result.value?.input,
  );
  private readonly runs = new Runs();
  /** That of the result, if this tab started it. */
  private ownJob?: Job;

  constructor(
    private readonly order: OpenOrder,
    result?: MonthResult,
  ) {
    this.result.value = result;
  }

  private replay(): true | undefined {
    return this.order.current.value.replays || undefined;
  }

  private input(): string {
    const { options, ...files } = this.order.request();
    const roles = this.order.reading.value?.read_with.flatMap((it) => keptRoleOf(it) ?? []);
    const revisions = roles?.map((it) => settings[it].revision);
    return digestOf([files, { ...options, case: undefined, replay: this.replay() }, revisions]);
  }

  /** An earlier result stays until this one is there. */
  async start(name: string): Promise<void> {
    const [wanted, input, request] = [this.runs.next(), this.input(), this.order.request()];
    const options = {
      ...request.options,
      name: name || undefined,
      replay: this.replay(),
      time_limit: this.order.current.value.seconds,
      threads: info.value?.limits.threads,
    };
    this.running.value = {};
    let job: Job | undefined;
    try {
      job = await ask<Job>("POST", "batches", { ...request, options });
      const onNews = (it: Job): boolean =>
        !wanted.aborted && Boolean((this.running.value = { job: it }));
      await whileWanted(wanted, follow(job, onNews));
      this.take(job, input, await whileWanted(wanted, resultOf<Batch>(job)));
    } catch (error) {
      if (job) forget(job);
      wanted.throwIfAborted();
      this.running.value = undefined;
      throw error;
    }
  }

  private take(job: Job, input: string, { shipments, total }: Batch): void {
    if (this.ownJob) forget(this.ownJob);
    this.ownJob = job;
    const unplanned = shipments.filter((it) => it.plan === null).length;
    batch(() => {
      this.result.value = { job: job.id, input, shipments: shipments.length, unplanned, total };
      this.running.value = undefined;
    });
  }

  async file(name: string): Promise<Blob> {
    const job = this.result.value?.job;
    try {
      return await (await send("GET", `jobs/${job}/files/${name}`)).blob();
    } catch (error) {
      if (isRefusal(error, 404)) this.lostJob.value = job;
      throw error;
    }
  }

  /** Finds out whether it is lost. Asking also keeps its job from expiring. */
  async check(): Promise<void> {
    if (!this.result.value || this.isLost.value) return;
    await this.file("summary.csv").catch((error) => {
      if (!isRefusal(error, 404)) throw error;
    });
  }

  cancel(): void {
    this.runs.end();
    this.running.value = undefined;
  }

  close(): void {
    this.cancel();
    if (this.ownJob) forget(this.ownJob);
  }
}
