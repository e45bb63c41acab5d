// Ways to keep late answers from overwriting newer ones.
import { effect } from "@preact/signals";
import { attempt } from "./notices";

/** Once it is not wanted, its answer or its failure becomes an AbortError, which no one is told. */
export function whileWanted<Answer>(wanted: AbortSignal, work: Promise<Answer>): Promise<Answer> {
  return work.finally(() => wanted.throwIfAborted());
}

/** Does it anew whenever a signal changes that it read before it first waited. Returns its end. */
export function keepDoing(work: (wanted: AbortSignal) => Promise<void>): () => void {
  return effect(() => {
    const run = new AbortController();
    attempt(work(run.signal));
    return () => run.abort();
  });
}

/** Gives a function that does each work after the one before it has ended. */
export function queue(): (work: () => Promise<void>) => Promise<void> {
  let last = Promise.resolve();
  return (work) => (last = last.then(work, work));
}

/** Runs of which only the latest is wanted. */
export class Runs {
  private latest?: AbortController;

  next(): AbortSignal {
    this.end();
    return (this.latest = new AbortController()).signal;
  }

  end(): void {
    this.latest?.abort();
  }
}
