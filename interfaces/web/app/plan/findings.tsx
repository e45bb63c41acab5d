// What the checker and the search say of the plan, beside its view.
import type { JSX } from "preact";
import type { Fault } from "../api/types";
import { capitalised, count, number, say } from "../language";
import { waitingIn } from "./draft";
import { putBack } from "./edits";
import type { Version } from "./history";
import { latest } from "./history";
import { search } from "./planning";
import { boxOf, showFault, truckIndex } from "./selection";
import { DestinationMenu, labelOf } from "./selection_card";

const mostListed = 30;

/** The truck that is shown goes without saying. */
export function wordsFor({ message, truck }: Fault): string {
  return capitalised(
    truck === truckIndex.value ? message.replace(/^\S+ \d+ \(".*?"\): /, "") : message,
  );
}

function More({ all }: { all: number }): JSX.Element | null {
  const rest = number(all - mostListed);
  return all > mostListed ? <li>{say(`And ${rest} more.`, `E mais ${rest}.`)}</li> : null;
}

function FaultList({
  id,
  title,
  faults,
}: {
  id: "faults" | "hazards";
  title: string;
  faults: Fault[];
}): JSX.Element | null {
  if (faults.length === 0) return null;
  return (
    <section id={id} class={id === "faults" ? "card faults" : "card warnings"}>
      <h3>{title}</h3>
      <ul class="scrolling">
        {faults.slice(0, mostListed).map((it) => (
          <li>
            <button class="link" onClick={() => showFault(it)}>
              {wordsFor(it)}
            </button>
          </li>
        ))}
        <More all={faults.length} />
      </ul>
    </section>
  );
}

function WaitingList({ version }: { version: Version }): JSX.Element | null {
  const waiting = waitingIn(version.draft, version.planned.shipment);
  if (waiting.length === 0) return null;
  const left = latest.value?.judgement.left ?? [];
  const isAllOptional = waiting.every((it) => boxOf(it)?.optional);
  return (
    <section id="waiting" class={isAllOptional ? "card" : "card warnings"}>
      <h3>{say("In no truck", "Fora dos caminhões")}</h3>
      <p class="hint">
        {say(
          "Planning again loads these too, if it can.",
          "Planejar de novo carrega estas também, se der.",
        )}
      </p>
      <ul class="plain">
        {waiting.slice(0, mostListed).map((it) => (
          <li>
            <b>{it.isPallet ? labelOf(it) : `${number(it.quantity)} × ${labelOf(it)}`}</b>
            <small>
              {capitalised(
                [
                  ...new Set(
                    left
                      .filter(({ id }) => !it.isPallet && id === it.id)
                      .map(({ reason }) => reason),
                  ),
                ].join("; "),
              )}
            </small>
            {it.canBeAdded && !search.value && (
              <div class="row">
                <DestinationMenu
                  label={
                    it.quantity > 1 ? say("Put all in", "Pôr todas em") : say("Put it in", "Pôr em")
                  }
                  onChoice={(to) => putBack(it, it.quantity, to)}
                />
                {it.quantity > 1 && (
                  <DestinationMenu
                    label={say("Put one in", "Pôr uma em")}
                    onChoice={(to) => putBack(it, 1, to)}
                  />
                )}
              </div>
            )}
          </li>
        ))}
        <More all={waiting.length} />
      </ul>
    </section>
  );
}

export function Findings({ version }: { version: Version }): JSX.Element {
  const { faults = [], hazards = [], warnings = [], notes = [] } = latest.value?.judgement ?? {};
  return (
    <>
      <FaultList
        id="faults"
        title={say(
          `${count.faults(faults.length)}: click one to see it`,
          `${count.faults(faults.length)}: clique para ver`,
        )}
        faults={faults}
      />
      <WaitingList version={version} />
      <FaultList
        id="hazards"
        title={say("Hazards: see to these before it leaves", "Riscos: resolva antes da saída")}
        faults={hazards}
      />
      {warnings.length > 0 && (
        <section class="card warnings">
          <h3>{say("What was assumed", "O que foi presumido")}</h3>
          <ul class="scrolling">
            {warnings.map((it) => (
              <li>{it}</li>
            ))}
          </ul>
        </section>
      )}
      {notes.length > 0 && (
        <section class="card">
          <h3>{say("Why it costs this", "Por que custa isso")}</h3>
          {notes.map((it) => (
            <p>{it}</p>
          ))}
        </section>
      )}
    </>
  );
}
