// What the search's summary still says of a plan that may have been edited.
import type { Judgement } from "../api/types";
import type { Version } from "./history";

function isComparable({ planned, isEdited }: Version, { valid, draft }: Judgement): boolean {
  return (
    valid && !(isEdited && planned.hadKept) && !draft.left.some((it) => it.code === "set_aside")
  );
}

/** The proof is of the volume and the freight, so it holds for an edit that keeps both. */
export function isProven(version: Version, judgement: Judgement): boolean {
  const { summary } = version.planned;
  const sameFreight = Math.abs((summary?.cost ?? NaN) - judgement.figures.cost) < 0.00005;
  return summary?.status === "optimal" && sameFreight && isComparable(version, judgement);
}

export function lowerBound(version: Version, judgement: Judgement): number | undefined {
  return isComparable(version, judgement)
    ? (version.planned.summary?.lower_bound ?? undefined)
    : undefined;
}
