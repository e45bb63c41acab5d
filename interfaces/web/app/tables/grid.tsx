// A sheet's cells, which can be typed over, under the meaning that each column was given.
import { tsvFormatRows, tsvParseRows } from "d3-dsv";
import type { JSX, TargetedEvent, TargetedKeyboardEvent } from "preact";
import { useMemo, useState } from "preact/hooks";
import { info } from "../api/client";
import type { Problem, Sheet } from "../api/types";
import { capitalised, number, say } from "../language";
import { withKeptTitles } from "../office/kept_names";
import { fieldName, headerFor } from "./fields";
import {
  cellKey,
  columnChoice,
  columnIndex,
  columnLetters,
  folded,
  hasRows,
  looksLikeHeaders,
  pastedUpload,
  widthOf,
  withAnswer,
  withEdits,
} from "./table";
import type { OnChange, Table } from "./table";

const rowsAPage = 100;
const blankRows = 3;

export function cellId(row: number, column: number): string {
  return `cell-${columnLetters(column)}${row}`;
}

/** Those that hold something, and a few blank ones after each of them that is not followed. */
function rowNumbers(sheet: Sheet): number[] {
  const numbers = new Set(sheet.rows.map((it) => it.row));
  for (const row of [sheet.header_row, ...numbers]) {
    for (let i = 1; i <= blankRows; ++i) numbers.add(row + i);
  }
  return [...numbers].filter((row) => row > sheet.header_row).sort((a, b) => a - b);
}

/** Undefined if nothing is sought. */
function rowsWith(text: string, { rows }: Sheet): Set<number> | undefined {
  const wanted = folded(text);
  if (!wanted) return undefined;
  return new Set(
    rows.filter((it) => folded(it.cells.join(" ")).includes(wanted)).map((it) => it.row),
  );
}

interface CellProps {
  row: number;
  column: number;
  text: string;
  fault?: string;
  onCells: (row: number, column: number, cells: string[][]) => void;
}

/** The column where the present run of Tabs began. Enter goes back to it, as in a spreadsheet. */
let firstTabbed: number | undefined;

function Cell({ row, column, text, fault, onCells }: CellProps): JSX.Element {
  // What is being typed must outlast an answer from the server.
  const [typed, setTyped] = useState<string>();
  const finish = ({ currentTarget: { value } }: TargetedEvent<HTMLInputElement>): void => {
    setTyped(undefined);
    if (value !== text) onCells(row, column, [[value]]);
  };
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLInputElement>): void => {
    if (event.key === "Escape") setTyped(undefined);
    if (event.key === "Tab") firstTabbed ??= column;
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const next = document.getElementById(
      cellId(row + step, event.key === "Enter" ? (firstTabbed ?? column) : column),
    );
    firstTabbed = undefined;
    if (next instanceof HTMLInputElement) next.focus();
    else finish(event);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n]/.test(pasted)) return;
    event.preventDefault();
    setTyped(undefined);
    onCells(row, column, tsvParseRows(pasted));
  };
  return (
    <input
      id={cellId(row, column)}
      aria-label={`${columnLetters(column)}${row}`}
      aria-invalid={fault !== undefined}
      title={fault}
      value={typed ?? text}
      size={Math.min(28, Math.max(4, text.length))}
      autocomplete="off"
      onFocus={(event) => event.currentTarget.select()}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onPointerDown={() => (firstTabbed = undefined)}
      onBlur={finish}
      onKeyDown={onKeyDown}
      onPaste={onPaste}
    />
  );
}

function FieldOptions({ sheet }: { sheet: Sheet }): JSX.Element[] {
  return (info.value?.fields[sheet.table ?? "boxes"] ?? [])
    .toSorted((a, b) => fieldName(a).localeCompare(fieldName(b)))
    .map((field) => <option value={field}>{fieldName(field)}</option>);
}

interface GridProps {
  sheet: Sheet;
  table: Table;
  problems: Problem[];
  /** The page that has this row is shown. */
  shownRow: number;
  onShowRow: (row: number) => void;
  onChange: OnChange;
}

export function Grid(props: GridProps): JSX.Element {
  const { sheet, table, problems, shownRow, onShowRow, onChange } = props;
  const saved = useMemo(() => new Map(sheet.rows.map((it) => [it.row, it.cells])), [sheet]);
  const all = useMemo(() => rowNumbers(sheet), [sheet]);
  const [wanted, setWanted] = useState("");
  const found = useMemo(() => rowsWith(wanted, sheet), [sheet, wanted]);
  const edited = new Map(table.file.edits?.map((it) => [cellKey(it), it.text]));
  const textAt = (row: number, column: number): string =>
    edited.get(cellKey({ sheet: sheet.name, row, column })) ?? saved.get(row)?.[column] ?? "";
  const faults = new Map(
    problems.map((it) => [
      `${it.row}:${columnIndex(it.column ?? "")}`,
      capitalised(withKeptTitles(it.plain)),
    ]),
  );
  const width = widthOf(sheet);
  const columns = Array.from({ length: width }, (_, i) => i);
  const numbers = found ? all.filter((it) => found.has(it) || it === shownRow) : all;
  const shownAt = numbers.findIndex((it) => it >= shownRow);
  const first = rowsAPage * Math.floor(Math.max(0, shownAt) / rowsAPage);

  const onCells = (row: number, column: number, cells: string[][]): void => {
    const [top = [], second] = cells;
    const hasHeaders = looksLikeHeaders(top, second);
    // Rows that are pasted on the headers go under the others, or the first would be lost.
    if (row === sheet.header_row && !hasHeaders && (second || top.length > 1))
      row = sheet.last_row + 1;
    // A whole table that is pasted into a blank one brings its own headers.
    if (!hasRows(sheet) && column === 0 && second && hasHeaders && !looksLikeHeaders(second))
      return onChange(() => ({ file: pastedUpload(tsvFormatRows(cells)), answers: {} }));
    const edits = cells.flatMap((texts, down) =>
      texts.map((text, i) => ({ sheet: sheet.name, row: row + down, column: column + i, text })),
    );
    onChange((it) => withEdits(it, edits));
  };
  const cell = (row: number, column: number): JSX.Element => (
    <Cell
      row={row}
      column={column}
      text={textAt(row, column)}
      fault={faults.get(`${row}:${column}`)}
      onCells={onCells}
    />
  );
  const meaning = (column: number): JSX.Element => {
    const letters = columnLetters(column);
    const { field = "ignore", unit = null } =
      sheet.columns.find((it) => it.column === letters) ?? {};
    return (
      <select
        class={field === "ignore" ? "unused" : ""}
        value={field}
        aria-label={say(`What column ${letters} holds`, `O que a coluna ${letters} contém`)}
        onChange={({ currentTarget: { value } }) =>
          onChange((it) => withAnswer(it, columnChoice(sheet, letters, value)))
        }
      >
        <option value={field} hidden>
          {fieldName(field) + (unit ? ` (${unit})` : "")}
        </option>
        <option value="ignore">{fieldName("ignore")}</option>
        <FieldOptions sheet={sheet} />
      </select>
    );
  };
  const findLabel = say("Find a row", "Buscar uma linha");

  return (
    <>
      <div class="grid">
        <table>
          {sheet.table && (
            <thead>
              <tr>
                <th scope="row">{sheet.header_row}</th>
                {columns.map((column) => (
                  <th>{cell(sheet.header_row, column)}</th>
                ))}
                <th />
              </tr>
              <tr class="meanings">
                <th scope="row">{say("Read as", "Lida como")}</th>
                {columns.map((column) => (
                  <th>{meaning(column)}</th>
                ))}
                <th>
                  <select
                    value=""
                    class="unused"
                    aria-label={say("Add a column", "Nova coluna")}
                    onChange={(event) =>
                      onCells(sheet.header_row, width, [[headerFor(event.currentTarget.value)]])
                    }
                  >
                    <option value="" hidden>
                      {say("+ Column", "+ Coluna")}
                    </option>
                    <FieldOptions sheet={sheet} />
                  </select>
                </th>
              </tr>
            </thead>
          )}
          <tbody>
            {numbers.slice(first, first + rowsAPage).map((row) => (
              <tr key={row} class={faults.has(`${row}:-1`) ? "bad" : ""}>
                <th scope="row">{row}</th>
                {columns.map((column) => (
                  <td>{cell(row, column)}</td>
                ))}
                <td>
                  {saved.has(row) && (
                    <button
                      class="link"
                      tabIndex={-1}
                      onClick={() => onCells(row, 0, [columns.map(() => "")])}
                    >
                      {say("Clear row", "Limpar linha")}
                    </button>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {all.length > rowsAPage && (
        <p class="row hint">
          <button disabled={first === 0} onClick={() => onShowRow(numbers[first - rowsAPage] ?? 0)}>
            {say("Earlier rows", "Linhas anteriores")}
          </button>
          <button
            disabled={first + rowsAPage >= numbers.length}
            onClick={() => onShowRow(numbers[first + rowsAPage] ?? 0)}
          >
            {say("Later rows", "Linhas seguintes")}
          </button>
          <button
            disabled={first + rowsAPage >= numbers.length}
            onClick={() => onShowRow(found ? (numbers.at(-1) ?? 0) : sheet.last_row + 1)}
          >
            {say("Last rows", "Últimas linhas")}
          </button>
          <input
            type="search"
            placeholder={findLabel}
            aria-label={findLabel}
            value={wanted}
            onInput={(event) => {
              setWanted(event.currentTarget.value);
              onShowRow(0);
            }}
          />
          {say(`${number(sheet.row_count)} rows`, `${number(sheet.row_count)} linhas`)}
        </p>
      )}
    </>
  );
}
