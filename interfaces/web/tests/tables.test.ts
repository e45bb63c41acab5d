import { expect, test } from "vitest";
import type { Sheet } from "../app/api/types";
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
