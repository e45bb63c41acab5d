// The order of the stops, where the table names them and does not number them.
import type { JSX } from "preact";
import type { Reading } from "../api/types";
import { say } from "../language";
import type { OfLoad } from "../loads/load";
import { valuesOf } from "../tables/table";

/** None unless the reader has asked for a route. A slip in a column of numbers is only a bad cell. */
export function stopNames(
  { sheets, problems, assumptions }: Reading,
  route: string[] = [],
): string[] {
  const isAsked = [...problems, ...assumptions].some((it) =>
    it.choices.some((choice) => choice.option === "route"),
  );
  const sheet = sheets.find((it) => it.table === "boxes");
  const names = sheet && isAsked ? valuesOf(sheet, "stop", "city", "client") : [];
  return names.some((it) => /^\d+$/.test(it)) ? [] : names.filter((it) => !route.includes(it));
}

export function Route({
  load: { order },
  missing,
}: OfLoad & { missing: string[] }): JSX.Element | null {
  const { route = [] } = order.current.value;
  if (route.length + missing.length === 0) return null;
  const swap = (i: number): void =>
    order.change({ route: route.toSpliced(i, 2, ...route.slice(i, i + 2).reverse()) });
  return (
    <section class={missing.length > 0 ? "card question" : "card"}>
      <h3>
        {say("In what order are the deliveries made?", "Em que ordem são feitas as entregas?")}
      </h3>
      <ol class="route">
        {route.map((name, i) => (
          <li key={name}>
            <span>{name}</span>
            <button
              disabled={i === 0}
              aria-label={say(`${name} earlier`, `${name} antes`)}
              onClick={() => swap(i - 1)}
            >
              ↑
            </button>
            <button
              disabled={i + 1 === route.length}
              aria-label={say(`${name} later`, `${name} depois`)}
              onClick={() => swap(i)}
            >
              ↓
            </button>
          </li>
        ))}
      </ol>
      <div class="row">
        {missing.length > 0 ? (
          <>
            <span>{missing.slice(0, 8).join(", ") + (missing.length > 8 ? "…" : "")}</span>
            <button onClick={() => order.change({ route: [...route, ...missing] })}>
              {say("Put these stops in order", "Ordenar estas paradas")}
            </button>
          </>
        ) : (
          <button class="link" onClick={() => order.change({ route: undefined })}>
            {say("Forget this sequence", "Esquecer esta sequência")}
          </button>
        )}
      </div>
    </section>
  );
}
