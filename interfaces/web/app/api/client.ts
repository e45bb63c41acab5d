// Every request that the app makes. Paths are relative, so that it works under a proxy's folder too.
import { signal } from "@preact/signals";
import { capitalised, language, say } from "../language";
import { withKeptTitles } from "../office/kept_names";
import type { ApiFailure, Info, Job, Stored } from "./types";

export const apiRoot = "api/v1/";

export const info = signal<Info>();
export const needsToken = signal(false);
/** The last request got an answer. */
export const isReachable = signal(true);

export class NoAnswer extends Error {
  constructor() {
    super(
      say(
        "The server does not answer. Try again in a moment.",
        "O servidor não responde. Tente de novo em instantes.",
      ),
    );
  }
}

export class Refusal extends Error {
  readonly status: number;

  constructor({ status, problems }: ApiFailure) {
    const mostLines = 12;
    const lines = problems.slice(0, mostLines).map((it) => capitalised(withKeptTitles(it.plain)));
    super(lines.join("\n"));
    this.status = status;
  }
}

export function isRefusal(error: unknown, status: number): error is Refusal {
  return error instanceof Refusal && error.status === status;
}

function giveUp(): never {
  isReachable.value = false;
  throw new NoAnswer();
}

export async function send(
  method: string,
  path: string,
  body?: unknown,
  more: RequestInit = {},
): Promise<Response> {
  const url = `${apiRoot}${path}${path.includes("?") ? "&" : "?"}lang=${language.peek()}`;
  const content =
    body === undefined ? undefined : new Blob([JSON.stringify(body)], { type: "application/json" });
  const response = await fetch(url, { ...more, method, body: content }).catch(giveUp);
  const { ok, status } = response;
  // With these, a proxy says that it cannot reach the server.
  if (status >= 502 && status <= 504) giveUp();
  isReachable.value = true;
  if (ok) return response;
  if (status === 401) needsToken.value = true;
  // A proxy's own errors are not JSON.
  const failure = (await response.json().catch(() => ({}))) as { error?: ApiFailure };
  if (failure.error) throw new Refusal(failure.error);
  throw new Error(
    say(
      `Something between here and the server refused that (HTTP ${status}).`,
      `Algo no caminho até o servidor recusou isso (HTTP ${status}).`,
    ),
  );
}

export async function ask<Answer>(
  method: string,
  path: string,
  body?: unknown,
  more?: RequestInit,
): Promise<Answer> {
  return (await send(method, path, body, more)).json().catch(giveUp) as Promise<Answer>;
}

/** For a short answer. A request that is lost on the way would otherwise wait for minutes. */
export function poll<Answer>(path: string): Promise<Answer> {
  const mostMilliseconds = 20_000;
  return ask("GET", path, undefined, { signal: AbortSignal.timeout(mostMilliseconds) });
}

type Kind = "loads" | "settings" | "answers";

export type Query = Record<string, string | number | boolean | undefined>;

export function withQuery(path: string, values: Query): string {
  const query = Object.entries(values)
    .flatMap(([key, value]) => (value === undefined ? [] : `${key}=${encodeURIComponent(value)}`))
    .join("&");
  return query ? `${path}?${query}` : path;
}

/** A proxy may change a path, so a name that is not plain goes in the query. */
function pathOf(kind: Kind, name: string, values: Query = {}): string {
  return /^\w+$/.test(name)
    ? withQuery(`${kind}/${name}`, values)
    : withQuery(`${kind}/-`, { ...values, exact_name: name });
}

export const documents = {
  list: <Summary>(kind: Kind) => poll<(Stored & { summary: Summary | null })[]>(kind),
  get: <Content>(kind: Kind, name: string) =>
    ask<Stored & { content: Content }>("GET", pathOf(kind, name)),
  /** It keeps the files of the batch `job`. */
  put: (kind: Kind, name: string, content: unknown, revision: number, job?: string) =>
    ask<Stored>("PUT", pathOf(kind, name, { revision, job }), content),
  rename: (kind: Kind, { name, revision }: Stored, new_name: string) =>
    ask<Stored>("PATCH", pathOf(kind, name, { revision, new_name })),
  remove: (kind: Kind, name: string, revision: number) =>
    send("DELETE", pathOf(kind, name, { revision })),
  /** This and the next are undefined if there is none of that name. */
  async latest(kind: Kind, name: string): Promise<Stored | undefined> {
    return (await poll<Stored[]>(`${kind}?exact_name=${encodeURIComponent(name)}`))[0];
  },
  async find<Content>(kind: Kind, name: string) {
    return (await documents.latest(kind, name)) && documents.get<Content>(kind, name);
  },
};

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A job goes on whether or not the server can be reached, so this tries for some minutes. */
async function ofJob<Answer>(request: () => Promise<Answer>): Promise<Answer> {
  const [mostTries, longestPause] = [100, 2000];
  for (let tries = 1; ; ++tries) {
    try {
      return await request();
    } catch (error) {
      if (isRefusal(error, 404))
        throw new Error(
          say(
            "The server no longer has this search. It may have restarted. Plan again.",
            "O servidor não tem mais esta busca. Ele pode ter reiniciado. Planeje de novo.",
          ),
          { cause: error },
        );
      if (error instanceof Refusal || tries === mostTries) throw error;
    }
    await pause(Math.min(50 * 2 ** tries, longestPause));
  }
}

export function resultOf<Result>({ id }: Job): Promise<Result> {
  return ofJob(() => ask<Result>("GET", `jobs/${id}/result`));
}

export function stop({ id }: Job): Promise<unknown> {
  return ofJob(() => send("POST", `jobs/${id}/stop`));
}

/** Tells `onNews` the job's state until it is done, or until that returns false. */
export async function follow(
  job: Job,
  onNews: (job: Job) => Promise<boolean> | boolean,
): Promise<Job | undefined> {
  const [longestPause, path] = [250, `jobs/${job.id}`];
  for (let wait = 15; await onNews(job); wait = Math.min(2 * wait, longestPause)) {
    if (job.error) throw new Refusal(job.error);
    if (job.state === "done") return job;
    await pause(wait);
    job = await ofJob(() => poll<Job>(path));
  }
  return undefined;
}

/** If this fails, the job expires by itself. */
export function forget({ id }: Job): void {
  send("DELETE", `jobs/${id}`).catch(() => undefined);
}
