// Every request that the app makes. Paths are relative, so that it works under a proxy's folder too.
import { signal } from "@preact/signals";
import { capitalised, language, say } from "../language";
import type { ApiFailure, Info, Job, Stored } from "./types";

export const apiRoot = "api/v1/";

export const info = signal<Info>();
export const needsToken = signal(false);

export class Refusal extends Error {
  readonly status: number;

  constructor({ status, problems }: ApiFailure) {
    const mostLines = 12;
    const lines = problems.slice(0, mostLines).map((it) => capitalised(it.plain));
    super(lines.join("\n"));
    this.status = status;
  }
}

export function isRefusal(error: unknown, status: number): error is Refusal {
  return error instanceof Refusal && error.status === status;
}

export async function send(
  method: string,
  path: string,
  body?: unknown,
  headers: HeadersInit = {},
): Promise<Response> {
  const url = `${apiRoot}${path}${path.includes("?") ? "&" : "?"}lang=${language.peek()}`;
  const content =
    body === undefined ? undefined : new Blob([JSON.stringify(body)], { type: "application/json" });
  const response = await fetch(url, { method, headers, body: content }).catch(() => {
    throw new Error(
      say(
        "The server does not answer. Try again in a moment.",
        "O servidor não responde. Tente de novo em instantes.",
      ),
    );
  });
  if (response.ok) return response;
  if (response.status === 401) needsToken.value = true;
  // A proxy's own errors are not JSON.
  const failure = (await response.json().catch(() => ({}))) as { error?: ApiFailure };
  throw failure.error
    ? new Refusal(failure.error)
    : new Error(`HTTP ${response.status} ${response.statusText}`);
}

export async function ask<Answer>(method: string, path: string, body?: unknown): Promise<Answer> {
  return (await send(method, path, body)).json() as Promise<Answer>;
}

type Kind = "loads" | "settings" | "answers";

function pathOf(kind: Kind, name: string): string {
  return `${kind}/${encodeURIComponent(name)}`;
}

export const documents = {
  list: <Summary>(kind: Kind) => ask<(Stored & { summary: Summary | null })[]>("GET", kind),
  get: <Content>(kind: Kind, name: string) =>
    ask<Stored & { content: Content }>("GET", pathOf(kind, name)),
  put: (kind: Kind, name: string, content: unknown, revision: number) =>
    ask<Stored>("PUT", `${pathOf(kind, name)}?revision=${revision}`, content),
  remove: (kind: Kind, name: string, revision: number) =>
    send("DELETE", `${pathOf(kind, name)}?revision=${revision}`),
  /** Undefined if there is none of that name. */
  async latest(kind: Kind, name: string): Promise<Stored | undefined> {
    return (await documents.list(kind)).find((it) => it.name === name);
  },
};

/** Tells `onNews` the job's state until it is done, or until that returns false. */
export async function follow(
  job: Job,
  onNews: (job: Job) => Promise<boolean> | boolean,
): Promise<Job | undefined> {
  const longestPause = 250;
  for (let pause = 15; await onNews(job); pause = Math.min(2 * pause, longestPause)) {
    if (job.error) throw new Refusal(job.error);
    if (job.state === "done") return job;
    await new Promise((resolve) => setTimeout(resolve, pause));
    job = await ask<Job>("GET", `jobs/${job.id}`);
  }
  return undefined;
}

/** If this fails, the job expires by itself. */
export function forget(job: Job): void {
  send("DELETE", `jobs/${job.id}`).catch(() => undefined);
}
