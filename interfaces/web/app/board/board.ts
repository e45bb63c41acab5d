// The board as the server last gave it, and the commands that change it. The server decides each.
import { computed, signal } from "@preact/signals";
import { apiRoot, ask, poll, send, withQuery } from "../api/client";
import type { Query } from "../api/client";
import type { Board, BoardOrder, Trip } from "../api/types";
import { dayName, language, say } from "../language";
import { choose, tell } from "../notices";
import { print } from "../plan/paperwork";
import { changeWords } from "./words";

export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

const clockDay = signal(today());
/** Without one, the board follows the clock, even in a tab that is left open overnight. */
export const chosenDay = signal(sessionStorage.getItem("day") ?? "");
export const day = computed(() => chosenDay.value || clockDay.value);
export const board = signal<Board>();
/** A command is on its way. */
export const isBusy = signal(false);

export function chooseDay(choice: string): void {
  chosenDay.value = choice === today() ? "" : choice;
  sessionStorage.setItem("day", chosenDay.value);
}

let boardsAsked = 0;
let boardShown = 0;

export async function fetchBoard(): Promise<void> {
  clockDay.value = today();
  const asked = ++boardsAsked;
  const answer = await poll<Board>(withQuery("board", { date: day.peek() }));
  if (asked < boardShown || answer.date !== day.peek()) return;
  boardShown = asked;
  board.value = answer;
}

async function command(method: string, path: string, query: Query = {}): Promise<void> {
  isBusy.value = true;
  try {
    const answer = await ask<Board>(
      method,
      withQuery(`board/${path}`, { date: day.value, ...query }),
    );
    boardShown = ++boardsAsked;
    if (answer.date === day.value) board.value = answer;
    else await fetchBoard();
  } catch (error) {
    // The usual cause is a colleague's change, which must then be in sight.
    await fetchBoard().catch(() => undefined);
    throw error;
  } finally {
    isBusy.value = false;
  }
}

async function planAndTell(path: string, query: Query): Promise<void> {
  const before = board.value?.changes[0]?.number;
  await command("POST", path, query);
  const latest = board.value?.changes[0];
  if (latest && latest.number !== before) tell(changeWords(latest));
}

export async function propose(): Promise<void> {
  const isOfAnotherDay = ({ state, date }: Trip): boolean =>
    state === "planned" && date !== day.value && date >= today();
  const other = board.value?.trips.find(isOfAnotherDay);
  const warning =
    other &&
    say(
      `The trips that are planned for ${dayName(other.date)} are not released, so this replaces them.`,
      `As viagens planejadas para ${dayName(other.date)} não foram liberadas, então isto as substitui.`,
    );
  if (!warning || (await choose(warning, say("Replace them", "Substituir"))) === 0)
    await command("POST", "proposals");
}

export function wishFor(order: string, wish: BoardOrder["wish"]): Promise<void> {
  return planAndTell("proposals", { order, wish });
}

export function repair(
  { number }: Trip,
  change: { type?: string; add?: string } = {},
): Promise<void> {
  return planAndTell(`trips/${number}/repair`, change);
}

export async function move(trip: Trip, state: Trip["state"], date = day.value): Promise<void> {
  await command("PATCH", `trips/${trip.number}`, {
    state,
    revision: trip.revision,
    excess: trip.excess,
    date,
  });
}

export function undo(change: number): Promise<void> {
  return command("DELETE", `changes/${change}`);
}

function papersPath({ number }: Trip, format?: string): string {
  const address = new URL(".", location.href).href;
  return withQuery(`board/trips/${number}/papers`, { address, format });
}

export function papersAddress(trip: Trip): string {
  return `${apiRoot}${papersPath(trip)}&lang=${language.value}`;
}

export async function loadingListOf(trip: Trip): Promise<Blob> {
  return (await send("GET", papersPath(trip, "xlsx"))).blob();
}

export async function printPapers(trip: Trip, selector: string): Promise<void> {
  const text = await (await send("GET", papersPath(trip))).text();
  const page = new DOMParser().parseFromString(text, "text/html");
  print(page, page.querySelectorAll(selector));
}
