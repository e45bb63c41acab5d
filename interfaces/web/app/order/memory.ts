// The answers and the guesses that the office remembers for files with the same columns.
import { documents, isRefusal } from "../api/client";
import type { Reading } from "../api/types";
import { digestOf } from "../digest";
import { isAlike } from "../merging";
import { folded } from "../tables/table";
import type { Answers } from "../tables/table";
import { queue } from "../work";
import type { Guess } from "./guesses";

export interface Memory {
  answers: Answers;
  guesses: Guess[];
}

/** By the headers of the lines and their products, so that no other sheet's text bears on it. */
export function layoutOf({ sheets }: Reading): string {
  const headers = sheets
    .filter((it) => it.table === "boxes" || it.table === "products")
    .map(({ rows, header_row, columns }) => {
      const cells = rows.find((it) => it.row === header_row)?.cells.map(folded) ?? [];
      // Headers may take several rows, of which the last may have only units.
      const above = columns
        .map((it) => folded(it.header))
        .filter((it) => it && !cells.includes(it));
      return [...above.sort(), ...cells].join("|").replace(/\|+$/, "");
    });
  return digestOf(headers.length > 0 ? headers.sort() : { sheets: sheets.map((it) => it.name) });
}

async function memoryOf(layout: string): Promise<Memory & { revision: number }> {
  const found = await documents.find<Answers & { guesses?: Guess[] }>("answers", layout);
  const { guesses = [], ...answers } = found?.content ?? {};
  return { answers, guesses, revision: found?.revision ?? 0 };
}

const inTurn = queue();

/** Of a file that was read with no answers. */
export async function recall(reading: Reading): Promise<Memory> {
  await inTurn(() => Promise.resolve());
  const memory = await memoryOf(layoutOf(reading));
  // Released versions kept answers by the server's layout, which goes by every sheet.
  return memory.revision === 0 && reading.layout ? memoryOf(reading.layout) : memory;
}

export function remember(layout: string, change: (kept?: Memory) => Memory): Promise<void> {
  return inTurn(async () => {
    const { revision, ...kept } = await memoryOf(layout);
    const { answers: given, guesses } = change(revision > 0 ? kept : undefined);
    // Where a load that names no place goes says nothing of the next load.
    const answers = { ...given, destination: given.destination?.filter((it) => it.includes("=")) };
    if (isAlike({ answers, guesses }, kept)) return;
    const content = { ...answers, guesses: guesses.length > 0 ? guesses : undefined };
    await documents.put("answers", layout, content, revision).catch((error) => {
      // Of two answers at the same moment, either will do.
      if (!isRefusal(error, 409)) throw error;
    });
  });
}
