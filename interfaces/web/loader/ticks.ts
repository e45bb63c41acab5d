// The crew's ticks. Each is kept on the phone first, and sent whenever the server can be reached.
import { effect, signal } from "@preact/signals";
import type { Dock } from "../app/api/types";
import { language } from "../app/language";
import { sheetFrom } from "./sheet";
import type { Sheet } from "./sheet";

const token = location.hash.slice(1);
const [storageKey, refusedKey] = [`ticks ${token}`, `refused ${token}`];

/** They have `touched` until they are sent. */
export const ticks = signal(JSON.parse(localStorage.getItem(storageKey) ?? "null") as Dock | null);
/** Those that the office could not take. Someone must tell it. */
export const refusedTicks = signal(
  JSON.parse(localStorage.getItem(refusedKey) ?? "null") as Dock | null,
);
effect(() => localStorage.setItem(refusedKey, JSON.stringify(refusedTicks.value)));
export const sheet = signal<Sheet>();
export const connection = signal<"open" | "lost" | "ended">("open");

class Refused extends Error {
  constructor(readonly status: number) {
    super();
  }
}

async function ask<Answer>(method: string, path: string, body?: Dock): Promise<Answer> {
  const mostMilliseconds = 10_000;
  const response = await fetch(`api/v1/${path}?lang=${language.value}`, {
    method,
    headers: { Authorization: `Bearer ${encodeURIComponent(token)}` },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(mostMilliseconds),
  });
  if (!response.ok) throw new Refused(response.status);
  return response.json() as Promise<Answer>;
}

function keep(latest: Dock): void {
  ticks.value = latest;
  localStorage.setItem(storageKey, JSON.stringify(latest));
}

async function exchange(): Promise<void> {
  const mine = ticks.value;
  const answer = await (
    mine?.touched ? ask<Dock>("PUT", "loader", mine) : ask<Dock>("GET", "loader")
  ).catch((error) => {
    if (!(error instanceof Refused && [400, 409].includes(error.status) && mine)) throw error;
    refusedTicks.value = mine;
    return ask<Dock>("GET", "loader");
  });
  const isShown = sheet.value?.code === answer.code && sheet.value.language === language.value;
  const latest =
    isShown || answer.must_wait ? sheet.value : sheetFrom(await ask("GET", "loader/sheet"));
  // A tick that was made meanwhile goes first.
  if (ticks.value !== mine) return exchange();
  sheet.value = latest;
  keep(answer);
}

let isExchanging = false;

export async function synchronise(): Promise<void> {
  if (isExchanging) return;
  isExchanging = true;
  try {
    await exchange();
    connection.value = "open";
  } catch (error) {
    connection.value = error instanceof Refused && error.status === 401 ? "ended" : "lost";
  } finally {
    isExchanging = false;
  }
}

function report(change: Partial<Dock>, touch: Partial<Dock["touched"]> = {}): void {
  const now = ticks.value;
  if (now) keep({ ...now, ...change, touched: { short_steps: [], ...now.touched, ...touch } });
  void synchronise();
}

export function reportChangesRead(): void {
  report({});
}

export function reportLoaded(loaded: number): void {
  report({ loaded }, loaded < (ticks.value?.loaded ?? 0) ? { unticked: true } : { ticked: true });
}

export function reportShorts(step: number, own: Dock["shorts"]): void {
  const { shorts = [], touched } = ticks.value ?? {};
  report(
    { shorts: [...shorts.filter((it) => it.step !== step), ...own] },
    { short_steps: [...(touched?.short_steps ?? []), step] },
  );
}
