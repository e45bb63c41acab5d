// Undo for a list that others may be changing too. It takes back one's own changes alone.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { say } from "./language";
import type { Merge } from "./merging";
import { tell } from "./notices";

type Apply<Content> = (change: (now: Content) => Content) => void;

/** Gives `apply` with a memory, and the button, once there is something to undo. */
export function useUndo<Content>(
  apply: Apply<Content>,
  merge: Merge<Content>,
): [Apply<Content>, JSX.Element | undefined] {
  const [steps, setSteps] = useState<{ before: Content; after: Content }[]>([]);
  const applyAsStep: Apply<Content> = (change) =>
    apply((before) => {
      const after = change(before);
      setSteps((all) => [...all, { before, after }]);
      return after;
    });
  const last = steps.at(-1);
  if (!last) return [applyAsStep, undefined];
  const undo = (): void => {
    setSteps(steps.slice(0, -1));
    apply((now) => {
      const undone = merge(last.after, last.before, now);
      if (!undone)
        tell(
          say(
            "That has been changed again since, so it is left as it is.",
            "Isso foi alterado de novo depois, então fica como está.",
          ),
          true,
        );
      return undone ?? now;
    });
  };
  return [applyAsStep, <button onClick={undo}>{say("Undo", "Desfazer")}</button>];
}
