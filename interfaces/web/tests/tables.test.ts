import { expect, test } from "vitest";
import type { Problem, Sheet } from "../app/api/types";
import { mergeCells, mergeRows } from "../app/tables/merging";
import { isAQuestion } from "../app/tables/questions";
import * as tables from "../app/tables/table";

const blank: tables.Table = { file: { name: "order.csv", text: "" }, answers: {} };
const sheet: Sheet = {
  name: "",
  table: "products",
  header_row: 1,
  last_row: 5,
  row_count: 5,
  columns: [{ column: "B", header: "City", field: "city", unit: null }],
  rows: ["City", "Maceió", "Natal", "", "MACEIO."].map((it, i) => ({
    row: i + 1,
    cells: ["", it],
  })),
};

test.each([
  [0, "A"],
  [25, "Z"],
  [26, "AA"],
  [702, "AAA"],
])("column %i is %s", (index, letters) => {
  expect([tables.columnLetters(index), tables.columnIndex(letters)]).toEqual([letters, index]);
});

test("a cell that is typed over twice has the later text", () => {
  const cell = (row: number, text: string) => ({ sheet: "", row, column: 0, text });
  const once = tables.withEdits(blank, [cell(2, "a"), cell(3, "b")]);
  expect(tables.withEdits(once, [cell(2, "c")]).file.edits).toEqual([cell(2, "c"), cell(3, "b")]);
});

test("an answer replaces the one for its own option or column, and can be forgotten", () => {
  const unit = (value: string) => ({ option: "unit", value });
  const column = (value: string) => ({ option: "column", value });
  const given = [unit("m"), column("A=id"), column("B=stop"), unit("cm"), column("A=client")];
  const table = given.reduce(tables.withAnswer, blank);
  expect(table.answers).toEqual({ unit: ["cm"], column: ["B=stop", "A=client"] });
  expect(tables.withoutAnswer(table, column("B=stop")).answers.column).toEqual(["A=client"]);
});

test("a column's choice names its table, unless that is the order", () => {
  const { value } = tables.columnChoice(sheet, "C", "weight (g)");
  expect(tables.partsOfColumnChoice(value ?? "")).toEqual({
    role: "products",
    header: "C",
    field: "weight",
    unit: "g",
  });
  expect(tables.columnChoice({ ...sheet, table: "boxes" }, "C", "id").value).toBe("C=id");
});

test("values that differ only in capitals, accents or punctuation are one", () => {
  expect(tables.valuesOf(sheet, "stop", "city")).toEqual(["MACEIO.", "Natal"]);
});

test("pasted rows get headers only if they have none", () => {
  expect(tables.pastedUpload("sofa\t200\t90\n").text).toBe(
    "Column 1\tColumn 2\tColumn 3\nsofa\t200\t90\n",
  );
  expect(tables.pastedUpload("id\tlength\n").text).toBe("id\tlength\n");
});

test.each([
  "A1\t4\nB2\t5",
  "sofa\t200x90x80\t",
  "tea\t60 cm\t40 cm",
  "tea;60;40;30",
  "tea,60,40,30",
  "\t\nA-100\t\nB-2\t",
])("the first row of %j is no header", (text) => {
  expect(tables.pastedUpload(text).text).toMatch(/^Column 1/);
});

test.each(["City\t20ft\t40ft\nNatal\t500\t900", "Code\tVolume (m3)\nA1\t2"])(
  "that of %j is one",
  (text) => expect(tables.pastedUpload(text).text).toBe(text),
);

test("a problem with one choice is a fault, and no question", () => {
  const withChoices = (...values: (string | null)[]) =>
    ({ choices: values.map((value) => ({ option: "column", value })) }) as Problem;
  expect(isAQuestion(withChoices("E=ignore", null))).toBe(false);
  expect(isAQuestion(withChoices("E=weight", "E=total_weight"))).toBe(true);
});

function typed(table: tables.Table, row: number, column: number, text: string): tables.Table {
  return tables.withEdits(table, [{ sheet: "", row, column, text }]);
}

test("an undo leaves what others have typed, and gives way where they changed the same", () => {
  const mine = typed(blank, 2, 0, "mine");
  const undone = (now: tables.Table) =>
    mergeCells(mine, blank, now)?.file.edits?.map((it) => it.text);
  expect(undone(typed(mine, 2, 1, "theirs"))).toEqual(["theirs"]);
  expect(undone(typed(mine, 2, 0, "theirs"))).toBeUndefined();
  expect(undone({ ...blank, file: { name: "new.csv", text: "id" } })).toBeUndefined();
});

test("two changes that were made unseen are both kept only in different rows", () => {
  const theirs = tables.withAnswer(typed(blank, 3, 1, "b"), { option: "unit", value: "cm" });
  const both = mergeRows(blank, typed(blank, 2, 0, "a"), theirs);
  expect([both?.file.edits?.length, both?.answers]).toEqual([2, { unit: ["cm"] }]);
  expect(mergeRows(blank, typed(blank, 3, 0, "a"), theirs)).toBeUndefined();
});
