// A table as it was read: its questions, its sheets, its bad cells and what was assumed.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Problem, Reading, Sheet } from "../api/types";
import { say } from "../language";
import { useUndo } from "../undoing";
import { More } from "../widgets";
import { cellId, Grid } from "./grid";
import { mergeCells } from "./merging";
import { Choices, GivenAnswers, hasChoices, isAQuestion, Questions, sentenceOf } from "./questions";
import { asksFor, columnIndex, hasRows } from "./table";
import type { OnChange, Table } from "./table";

function roleOf(sheet: Sheet): string {
  const roles = {
    boxes: say("the order", "o pedido"),
    fleet: say("the fleet", "a frota"),
    products: say("the products", "os produtos"),
  };
  return sheet.table ? roles[sheet.table] : say("not read", "não lida");
}

interface Props {
  table: Table;
  reading: Reading;
  onChange: OnChange;
}

export function TableEditor({ table, reading, onChange: apply }: Props): JSX.Element {
  const [onChange, undoButton] = useUndo(apply, mergeCells);
  const mostListed = 8;
  const [shown, setShown] = useState<{ sheet: string; row: number; column?: number }>();
  useEffect(() => {
    if (shown?.column !== undefined)
      document.getElementById(cellId(shown.row, shown.column))?.focus();
  }, [shown]);

  const sheets = reading.sheets.filter((it) => it.row_count > 0);
  const sheet =
    sheets.find((it) => it.name === shown?.sheet) ??
    sheets.find((it) => it.table === "boxes") ??
    sheets.find((it) => it.table) ??
    sheets[0];
  // A table that has only its headers is waiting to be typed in, and is not wrong.
  const isBlank = sheets.length === 1 && sheets.every((it) => it.header_row === 1 && !hasRows(it));
  const problems = isBlank ? [] : reading.problems;
  const isOn = (it: Sheet) => (problem: Problem) =>
    (problem.sheet ?? "") === it.name && !reading.read_with.includes(problem.file ?? "");
  const faults = problems.filter((it) => !isAQuestion(it));
  const showCellOf = ({ sheet, row, column }: Problem): void =>
    setShown({ sheet: sheet ?? "", row: row ?? 0, column: columnIndex(column ?? "A") });
  const answering = { sheets, onChange };

  return (
    <>
      <Questions problems={problems} {...answering} />
      <GivenAnswers table={table} {...answering} />
      {sheets.length > 1 && (
        <div class="tabs">
          {sheets.map((it) => (
            <button
              aria-pressed={it === sheet}
              class={problems.some(isOn(it)) ? "bad" : ""}
              onClick={() => setShown({ sheet: it.name, row: 0 })}
            >
              {it.name} <small>{roleOf(it)}</small>
            </button>
          ))}
        </div>
      )}
      {sheet && (
        <Grid
          key={sheet.name}
          sheet={sheet}
          table={table}
          problems={problems.filter(isOn(sheet))}
          shownRow={shown?.row ?? 0}
          onShowRow={(row) => setShown({ sheet: sheet.name, row })}
          onChange={onChange}
        />
      )}
      {undoButton && <div class="row">{undoButton}</div>}
      {isBlank && (
        <p class="hint">
          {say(
            "Type in the cells, or paste rows from a spreadsheet into one.",
            "Digite nas células, ou cole linhas de uma planilha em uma delas.",
          )}
        </p>
      )}
      {faults.length > 0 && (
        <section class="card faults" id="problems">
          <h3>{say("To mend before planning", "A corrigir antes de planejar")}</h3>
          <ul>
            {faults.slice(0, mostListed).map((it) => (
              <li>
                {it.row === null ? (
                  sentenceOf(it)
                ) : (
                  <button class="link" onClick={() => showCellOf(it)}>
                    {sentenceOf(it)}
                  </button>
                )}
                {asksFor("column")(it) &&
                  say(
                    " Under each header, choose what the column holds.",
                    " Abaixo de cada cabeçalho, escolha o que a coluna contém.",
                  )}
                {hasChoices(it) && (
                  <div class="row">
                    <span class="hint">
                      {say(
                        "Only if the file is right as it is:",
                        "Só se o arquivo estiver certo como está:",
                      )}
                    </span>
                    <Choices problem={it} {...answering} />
                  </div>
                )}
              </li>
            ))}
            <More count={faults.length - mostListed} />
          </ul>
        </section>
      )}
      {!isBlank && reading.assumptions.length > 0 && (
        <section class="card warnings">
          <h3>{say("What was assumed", "O que foi presumido")}</h3>
          <ul>
            {reading.assumptions.map((it) => (
              <li>
                {sentenceOf(it)}
                {hasChoices(it) && (
                  <div class="row">
                    <span class="hint">{say("If that is wrong:", "Se não for isso:")}</span>
                    <Choices problem={it} {...answering} />
                  </div>
                )}
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
