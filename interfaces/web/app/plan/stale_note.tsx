// The warning that papers at the dock no longer match the plan.
import type { JSX } from "preact";
import { say, truckName } from "../language";
import type { OfLoad } from "../loads/load";
import { attempt } from "../notices";
import { More } from "../widgets";
import { printSheets } from "./paperwork";
import type { Stale } from "./printed";
import { ChangeSheetButton } from "./repair_note";

function wordsFor({ truck, printed, now, isAmended }: Stale): string {
  const name = truckName(truck);
  if (!printed) return say(`${name} has no sheets yet.`, `O ${name} ainda não tem folhas.`);
  if (!now) return say(`There is no longer a ${name}.`, `Não há mais o ${name}.`);
  const revisions = say(
    `${name} was printed as revision ${printed}, and is now ${now}.`,
    `O ${name} foi impresso na revisão ${printed}, e agora está na ${now}.`,
  );
  const amended = say(" Its change sheet is printed.", " A folha de alterações foi impressa.");
  return revisions + (isAmended ? amended : "");
}

export function StaleNote({ load }: OfLoad): JSX.Element | null {
  const mostListed = 3;
  const stale = load.stale.value;
  if (stale.length === 0) return null;
  const trucks = stale.filter((it) => it.now).map((it) => it.truck);
  return (
    <section id="stale" class="card row note warnings" role="alert">
      <ul class="plain">
        {stale.slice(0, mostListed).map((it, i) => (
          <li>
            {i === 0 && (
              <b>
                {say(
                  "The printed sheets are out of date. ",
                  "As folhas impressas estão desatualizadas. ",
                )}
              </b>
            )}
            {wordsFor(it)}
          </li>
        ))}
        <More count={stale.length - mostListed} />
      </ul>
      <ChangeSheetButton load={load} />
      {trucks.length > 0 && (
        <button
          disabled={!load.history.judged.value?.valid}
          onClick={() => attempt(printSheets(load, { trucks, withPallets: true }))}
        >
          {say("Print new sheets", "Imprimir novas folhas")}
        </button>
      )}
    </section>
  );
}
