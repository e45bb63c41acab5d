// The kept fleet, rate card and catalogue, as tables.
import type { Reading, Upload } from "../api/types";
import { say } from "../language";
import { attempt, choose } from "../notices";
import { blankTables } from "../tables/fields";
import { mergeRows } from "../tables/merging";
import { readFile } from "../tables/table";
import type { Table } from "../tables/table";
import type { KeptRole } from "./kept_names";
import { lostChange, settings, tableOf } from "./settings";

export function keptTable(role: KeptRole): Table {
  return tableOf(settings[role].content.value ?? blankTables[role]());
}

/** `base` is the table that the change was made to, if that may no longer be the latest. */
export function keepTable(role: KeptRole, changed: Table, base?: Table): void {
  const table = base ? mergeRows(base, changed, keptTable(role)) : changed;
  if (table) settings[role].change({ ...table.file, options: table.answers });
  else attempt(Promise.reject(lostChange()));
}

export function readKeptTable(role: KeptRole, { file, answers }: Table): Promise<Reading> {
  return readFile({ shipment: file, options: { ...answers, table: role } });
}

/** Undefined removes the table. */
export async function replaceKeptTable(role: KeptRole, file?: Upload): Promise<void> {
  const question = say(
    "The list that is kept now will be gone, for everyone in the office.",
    "A lista guardada agora será perdida, para todos no escritório.",
  );
  const answer = file ? say("Replace it", "Substituir") : say("Remove it", "Apagar");
  if (settings[role].content.value && (await choose(question, answer)) < 0) return;
  settings[role].change(file && { ...file, options: {} });
}
