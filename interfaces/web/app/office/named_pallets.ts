// Which of the office's pallet types an order names. Only those may be given with it, since an
// order that names none goes on whichever type it is given.
import type { Reading, Sheet } from "../api/types";
import { cellOf, columnIndex, folded, rowsOf } from "../tables/table";
import { keptNames } from "./kept_names";
import { keptTable, readKeptTable } from "./kept_table";
import { palletTypes } from "./pallet_types";
import { settings } from "./settings";

type Row = Sheet["rows"][number];

/** By the content that they were read from. */
const catalogues = new WeakMap<object, Sheet[]>();

async function keptCatalogue(): Promise<Sheet[]> {
  const content = settings.products.content.peek();
  if (!content) return [];
  if (!catalogues.has(content))
    catalogues.set(content, (await readKeptTable("products", keptTable("products"))).sheets);
  return catalogues.get(content) ?? [];
}

function palletCells({ columns }: Sheet, rows: Row[]): string[] {
  return columns
    .filter((it) => it.field === "pallet" || /pall?et/i.test(it.header))
    .flatMap((it) => rows.map((row) => folded(row.cells[columnIndex(it.column)] ?? "")));
}

/** As loosely as the reader finds a product by its code. */
function codesOf(sheet: Sheet, row: Row): string[] {
  return ["id", "description"]
    .map((field) => folded(cellOf(sheet, row, field).replace(/\.0$/, "")).replace(/ |^0+/g, ""))
    .filter(Boolean);
}

/** The reader takes a column for the pallets' only if it knows the types of all its products. */
function namedByProducts(products: Sheet, lines: Sheet[], types: Set<string>): string[] {
  const ordered = new Set(lines.flatMap((it) => rowsOf(it).flatMap((row) => codesOf(it, row))));
  const rows = rowsOf(products);
  const theirs = rows.filter((row) => codesOf(products, row).some((it) => ordered.has(it)));
  return palletCells(products, theirs).some((it) => types.has(it))
    ? palletCells(products, rows)
    : [];
}

export async function typesNamedIn(reading: Reading): Promise<string[]> {
  const { sheets, read_with, assumptions } = reading;
  const hasOwnTypes = settings.pallets.content.peek() !== undefined;
  const types = new Set(palletTypes().map((it) => folded(it.name)));
  const lines = sheets.filter((it) => it.table === "boxes");
  const kept = hasOwnTypes && read_with.includes(keptNames.products) ? await keptCatalogue() : [];
  // A preset may go by another name, as "euro" does by "EPAL". The reader says which it took.
  const presets = assumptions.filter((it) => hasOwnTypes && it.code === "pallet_figures");
  const named = new Set([
    ...lines.flatMap((it) => palletCells(it, rowsOf(it))),
    ...[...sheets, ...kept]
      .filter((it) => it.table === "products")
      .flatMap((it) => namedByProducts(it, lines, types)),
    ...(lines.length > 0 ? presets.map((it) => folded(String(it.data.pallet))) : []),
  ]);
  return palletTypes()
    .map((it) => it.name)
    .filter((it) => named.has(folded(it)));
}
