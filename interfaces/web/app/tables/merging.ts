// Two changes to one table, both kept where they do not touch the same thing.
import type { CellEdit } from "../api/types";
import { isAlike, mergeBy } from "../merging";
import type { Merge } from "../merging";
import { answerKey, cellKey, choicesIn, withAnswer } from "./table";
import type { Table } from "./table";

function isOfOneFile({ file: a }: Table, { file: b }: Table): boolean {
  return a.text === b.text && a.base64 === b.base64;
}

/** Of the cells that the two do not have alike. */
function changesBetween({ file: a }: Table, { file: b }: Table): CellEdit[] {
  const missingFrom = (others: CellEdit[] = [], edits: CellEdit[] = []): CellEdit[] => {
    const texts = new Map(others.map((it) => [cellKey(it), it.text]));
    return edits.filter((it) => texts.get(cellKey(it)) !== it.text);
  };
  return [...missingFrom(a.edits, b.edits), ...missingFrom(b.edits, a.edits)];
}

export const mergeCells: Merge<Table> = (base, mine, theirs) => {
  // Cells and answers mean nothing in another file.
  if (!isOfOneFile(base, theirs)) return undefined;
  if (!isOfOneFile(base, mine)) {
    const isUntouched =
      changesBetween(base, theirs).length === 0 && isAlike(choicesIn(base), choicesIn(theirs));
    return isUntouched ? mine : undefined;
  }
  const editsOf = ({ file }: Table): CellEdit[] => file.edits ?? [];
  const edits = mergeBy<CellEdit>(cellKey)(editsOf(base), editsOf(mine), editsOf(theirs));
  const choices = mergeBy(answerKey)(choicesIn(base), choicesIn(mine), choicesIn(theirs));
  if (!edits || !choices) return undefined;
  const merged = choices.reduce(withAnswer, { file: { ...theirs.file, edits }, answers: {} });
  return isAlike(choices, choicesIn(theirs)) ? { ...merged, answers: theirs.answers } : merged;
};

/** Two people who type in one row, unseen by each other, may well mean two different rows. */
export const mergeRows: Merge<Table> = (base, mine, theirs) => {
  const rowOf = (it: CellEdit): string => cellKey({ ...it, column: 0 });
  const theirRows = new Set(changesBetween(base, theirs).map(rowOf));
  const clashes = changesBetween(base, mine).some((it) => theirRows.has(rowOf(it)));
  return clashes ? undefined : mergeCells(base, mine, theirs);
};
