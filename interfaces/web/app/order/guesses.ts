// What the reader guessed of a file by its cells. Tomorrow's cells may lead it to guess otherwise.
import type { Choice, Reading, Sheet } from "../api/types";
import { answerKey, choicesIn, columnChoice, partsOfColumnChoice } from "../tables/table";
import type { Table } from "../tables/table";

/** As the answer that gives the same reading. A silent one seemed too plain to be told. */
export type Guess = Choice & { isSilent?: boolean };

function linesOf({ sheets }: Reading): Sheet | undefined {
  return sheets.find((it) => it.table === "boxes");
}

function toldGuesses(reading: Reading, sheet: Sheet): Guess[] {
  // Each row then says what it counts, and no one answer holds for all.
  const countsByRow = sheet.columns.some((it) => it.field === "sale_unit");
  return reading.assumptions.flatMap(({ code, data, choices, file }) => {
    if (reading.read_with.includes(file ?? "")) return [];
    if (code === "filled_down") return { option: "blanks", value: "above" };
    const column = sheet.columns.find((it) => it.header === data.header);
    if (!column || !choices.some((it) => it.option === "column" && it.value !== null)) return [];
    // Any other column that was left out must be free to be read another day.
    if (column.field === "ignore" && code !== "not_a_route" && code !== "line_numbers") return [];
    if (countsByRow && /^(quantity|cartons|units|pallets)$/.test(column.field)) return [];
    return columnChoice(sheet, column.column, column.field);
  });
}

export function guessesIn(reading: Reading): Guess[] {
  const sheet = linesOf(reading);
  if (!sheet) return [];
  // Where each row is one box, its weight is the row's too, and nothing was guessed.
  const hasCopies = reading.shipment?.boxes.some((it) => (it.quantity ?? 1) > 1) ?? true;
  const ofOneBox = sheet.columns
    .filter((it) => hasCopies && it.field === "weight")
    .map((it) => ({ ...columnChoice(sheet, it.column, it.field), isSilent: true }));
  return latestOf([...ofOneBox, ...toldGuesses(reading, sheet)]);
}

/** Of those on one matter, the last. */
export function latestOf(guesses: Guess[]): Guess[] {
  return [...new Map(guesses.map((it) => [answerKey(it), it])).values()];
}

/** The earlier guesses that no answer settles, and that this reading may have gone against. */
export function unconfirmed(earlier: Guess[], table: Table, reading: Reading): Guess[] {
  // An answer may name its column by the header, and a guess names it by the letters.
  const keyOf = (it: Choice): string => {
    const { role, header } = partsOfColumnChoice(it.value ?? "");
    const column = linesOf(reading)?.columns.find((each) => each.header === header);
    const isByHeader = it.option === "column" && role === "boxes" && column;
    return answerKey(isByHeader ? { ...it, value: `${column.column}=` } : it);
  };
  const answered = new Set(choicesIn(table).map(keyOf));
  const today = new Map(guessesIn(reading).map((it) => [answerKey(it), it]));
  return earlier.filter((it) => {
    const now = today.get(answerKey(it));
    if (answered.has(answerKey(it))) return false;
    // What no one was told of does not answer a question.
    if (it.isSilent) return now !== undefined && now.value !== it.value;
    return now?.value !== it.value || now.isSilent === true;
  });
}
