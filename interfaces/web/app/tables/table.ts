// A table is the file as it came, the cells typed over since, and the answers on how to read it.
import { dsvFormat } from "d3-dsv";
import { ask, info } from "../api/client";
import type { Call, CellEdit, Choice, Problem, Reading, Sheet, Upload } from "../api/types";
import { number, say } from "../language";

/** Of a table that never was a file. */
export const typedName = "rows.tsv";

/** By option. Only `column`, `destination` and `transit` have several values. */
export type Answers = Record<string, string[]>;

export interface Table {
  file: Upload;
  answers: Answers;
}

export type OnChange = (change: (table: Table) => Table) => void;

/** With every row, so that any can be shown and found. */
export function readFile(call: Call): Promise<Reading> {
  const rowsOfASheet = 2 ** 20;
  return ask("POST", `read?rows=${rowsOfASheet}`, call);
}

export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;
}

export function cellKey({ sheet, row, column }: Omit<CellEdit, "text">): string {
  return `${row}:${column}:${sheet}`;
}

export function withEdits(table: Table, edits: CellEdit[]): Table {
  const byCell = new Map([...(table.file.edits ?? []), ...edits].map((it) => [cellKey(it), it]));
  return { ...table, file: { ...table.file, edits: [...byCell.values()] } };
}

/** "products:Peso=weight (g)" has the header "Peso", the field "weight" and the unit "g". */
export function partsOfColumnChoice(value: string) {
  const [, role = "boxes", header = "", field = "", unit] =
    /^(?:(fleet|products):)?(.*)=(\w+)(?: \((.*)\))?$/.exec(value) ?? [];
  return { role, header, field, unit };
}

export function columnChoice({ table }: Sheet, letters: string, meaning: string): Choice {
  return {
    option: "column",
    value: `${table === "boxes" ? "" : `${table}:`}${letters}=${meaning}`,
  };
}

/** Whether a problem needs that option, and has no value to offer for it. */
export function asksFor(option: string): (problem: Problem) => boolean {
  return (problem) => problem.choices.some((it) => it.option === option && it.value === null);
}

/** The same for two answers of which the later replaces the earlier. */
export function answerKey({ option, value }: Choice): string {
  const hasSeveral = ["column", "destination", "transit"].includes(option);
  return `${option} ${hasSeveral ? value?.slice(0, value.lastIndexOf("=") + 1) : ""}`;
}

export function choicesIn({ answers }: Pick<Table, "answers">): Choice[] {
  return Object.entries(answers).flatMap(([option, values]) =>
    [values].flat().map((value) => ({ option, value })),
  );
}

export function withAnswer(table: Table, { option, value }: Choice): Table {
  const others = (table.answers[option] ?? []).filter(
    (it) => answerKey({ option, value: it }) !== answerKey({ option, value }),
  );
  return { ...table, answers: { ...table.answers, [option]: [...others, value ?? ""] } };
}

export function withoutAnswer(table: Table, { option, value }: Choice): Table {
  const rest = (table.answers[option] ?? []).filter((it) => it !== value);
  return { ...table, answers: { ...table.answers, [option]: rest } };
}

export function hasRows(sheet: Sheet): boolean {
  return sheet.last_row > sheet.header_row;
}

/** The reader takes no heed of capitals, accents or punctuation. */
export function folded(text: string): string {
  return text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase();
}

export function rowsOf(sheet: Sheet): Sheet["rows"] {
  return sheet.rows.filter((it) => it.row > sheet.header_row);
}

export function widthOf({ rows }: Sheet): number {
  return rows.reduce((most, it) => Math.max(most, it.cells.length), 1);
}

/** Empty if the sheet has no such column. */
export function cellOf(sheet: Sheet, { cells }: Sheet["rows"][number], field: string): string {
  const column = sheet.columns.find((it) => it.field === field);
  return (column && cells[columnIndex(column.column)]) ?? "";
}

/** The different values of the first of those fields that the sheet has, from the top down. */
export function valuesOf(sheet: Sheet, ...fields: string[]): string[] {
  const column = fields
    .map((field) => sheet.columns.find((it) => it.field === field))
    .find(Boolean);
  if (!column) return [];
  const cells = rowsOf(sheet).map((it) => it.cells[columnIndex(column.column)] ?? "");
  return [...new Map(cells.filter(folded).map((it) => [folded(it), it])).values()];
}

export async function uploadOf(file: File): Promise<Upload> {
  // Base64 is a third longer.
  const mostBytes = 0.74 * (info.value?.limits.body_bytes ?? Infinity);
  if (file.size > mostBytes) {
    const most = number(mostBytes / 2 ** 20, 1);
    throw new Error(
      say(
        `${file.name} is larger than the ${most} MB that this server takes.`,
        `${file.name} é maior que os ${most} MB que este servidor aceita.`,
      ),
    );
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const chunks: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192)
    chunks.push(String.fromCharCode(...bytes.subarray(at, at + 8192)));
  return { name: file.name, base64: btoa(chunks.join("")) };
}

/** Such as 12, 1,5 kg or 60x40x30. A header may be 20ft, so feet do not count. */
const figure = /^(R?\$ *)?\d[\d.,]*( *[x×*] *\d[\d.,]*)* *(mm|cm|m|in|"|kg|g|t|lbs?|un|cx|pcs?)?$/i;

/** Not if it has a figure, or a code in the pattern of the one below it. */
export function looksLikeHeaders(cells: string[], below: string[] = []): boolean {
  const patternOf = (text = ""): string => text.replace(/\p{L}+/gu, "a").replace(/\d+/g, "9");
  return !cells.some(
    (it, i) => figure.test(it.trim()) || (/\d/.test(it) && patternOf(it) === patternOf(below[i])),
  );
}

/** Rows that were copied without their headers get some, so that the first is not taken for those. */
export function pastedUpload(text: string): Upload {
  const line = text.trimStart().split("\n", 1)[0] ?? "";
  const separator = ["\t", ";", ","].find((it) => line.includes(it)) ?? "\t";
  const rows = dsvFormat(separator).parseRows(text);
  const [first = [], second] = rows.filter((cells) => cells.some((it) => it.trim()));
  const headers = first.map((_, i) => say(`Column ${i + 1}`, `Coluna ${i + 1}`));
  return {
    name: typedName,
    text: looksLikeHeaders(first, second) ? text : `${headers.join(separator)}\n${text}`,
  };
}
