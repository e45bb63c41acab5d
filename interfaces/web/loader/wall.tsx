// One wall, large, with a tick and a button for "short" at each step.
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Dock } from "../app/api/types";
import { number, say } from "../app/language";
import type { Sheet, Wall } from "./sheet";
import { reportLoaded, reportShorts } from "./ticks";

export function Markup({ of, className }: { of: string; className?: string }): JSX.Element {
  return <div class={className} dangerouslySetInnerHTML={{ __html: of }} />;
}

interface ShortProps {
  step: number;
  goods: Sheet["steps"][number];
  ticks: Dock;
  onClose: () => void;
}

function ShortDialog({ step, goods, ticks, onClose }: ShortProps): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const counts = [...(dialog.current?.querySelectorAll("input") ?? [])].map((it) =>
      Number(it.value),
    );
    const own = goods
      .map(({ line }, i) => ({ step, line, count: counts[i] ?? 0 }))
      .filter((it) => it.count > 0);
    reportShorts(step, own);
    onClose();
  };
  return (
    <dialog ref={dialog} onClose={onClose}>
      <form onSubmit={onSubmit}>
        <h2>{say(`Step ${step}: how many are missing?`, `Passo ${step}: quantas faltam?`)}</h2>
        {goods.map(({ line, name, count }) => (
          <label>
            {say(`${name}, of ${number(count)}`, `${name}, de ${number(count)}`)}
            <input
              type="number"
              inputMode="numeric"
              min={0}
              max={count}
              placeholder="0"
              defaultValue={ticks.shorts.find((it) => it.step === step && it.line === line)?.count}
            />
          </label>
        ))}
        <div class="buttons">
          <button class="primary">{say("Tell the office", "Avisar o escritório")}</button>
          <button type="button" onClick={onClose}>
            {say("Cancel", "Cancelar")}
          </button>
        </div>
      </form>
    </dialog>
  );
}

interface Props {
  sheet: Sheet;
  wall: Wall;
  ticks: Dock;
  onDone: () => void;
}

export function WallView({ sheet, wall, ticks, onDone }: Props): JSX.Element {
  const [shortStep, setShortStep] = useState<number>();
  useLayoutEffect(() => {
    document.querySelector(".next")?.scrollIntoView({ block: "nearest" });
  }, [ticks.loaded]);
  const steps = wall.lines.flatMap((it) => it.step ?? []);
  /** A truck is loaded in order, so a tick is for all the steps before it too. */
  const tick = (step: number): void => {
    const loaded = step <= ticks.loaded ? step - 1 : step;
    const isOfOtherWalls =
      Math.min(loaded, ticks.loaded) + 1 < (steps[0] ?? 0) ||
      (loaded < ticks.loaded && ticks.loaded > (steps.at(-1) ?? 0));
    const question = say(
      `Is the truck loaded up to step ${loaded}, and no further?`,
      `O caminhão está carregado até o passo ${loaded}, e só até ele?`,
    );
    if (isOfOtherWalls && !confirm(question)) return;
    reportLoaded(loaded);
    if (loaded === steps.at(-1)) onDone();
  };
  const controls = (step: number): JSX.Element => {
    const missing = ticks.shorts.reduce((sum, it) => sum + (it.step === step ? it.count : 0), 0);
    return (
      <div class="controls">
        <button
          class="done"
          aria-pressed={step <= ticks.loaded}
          aria-label={say(`Step ${step} is aboard`, `Passo ${step} a bordo`)}
          onClick={() => tick(step)}
        >
          ✓
        </button>
        <button
          class={missing > 0 ? "is-short" : ""}
          aria-label={say(`Step ${step} is short`, `Falta no passo ${step}`)}
          onClick={() => setShortStep(step)}
        >
          {missing > 0 ? `−${number(missing)}` : say("Short", "Falta")}
        </button>
      </div>
    );
  };
  return (
    <section class="one-wall">
      <div class="wall">
        <Markup of={wall.heading + wall.drawing} />
      </div>
      <ol class="steps">
        {wall.lines.map(({ markup, step, endsStep }) => (
          <li
            class={
              step === undefined
                ? "begins"
                : step <= ticks.loaded
                  ? "aboard"
                  : step === ticks.loaded + 1
                    ? "next"
                    : ""
            }
          >
            <Markup of={markup} />
            {step !== undefined && endsStep && controls(step)}
          </li>
        ))}
      </ol>
      {shortStep !== undefined && (
        <ShortDialog
          step={shortStep}
          goods={sheet.steps[shortStep - 1] ?? []}
          ticks={ticks}
          onClose={() => setShortStep(undefined)}
        />
      )}
    </section>
  );
}
