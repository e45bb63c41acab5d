// The order of the stops, where the table names them and does not number them.
import type { JSX } from "preact";
import type { Reading, Sheet } from "../api/types";
import { say } from "../language";
import type { OfLoad } from "../loads/load";
import { cellOf, folded, rowsOf, valuesOf } from "../tables/table";

/** A bar would split a name in the option, and the reader takes no heed of punctuation. */
function namesIn(sheet: Sheet, field: string): string[] {
  return valuesOf(sheet, field).map((it) => it.replaceAll("|", "/"));
}

/** The field whose names the route has, or else the first that has several. */
function fieldOfStops(sheet: Sheet, route: string[]): string | undefined {
  const named = new Set(route.map(folded));
  const onRoute = (field: string): number =>
    valuesOf(sheet, field).filter((it) => named.has(folded(it))).length;
  const fields = ["stop", "city", "client"].filter((it) => valuesOf(sheet, it).length > 0);
  const [best] = fields.toSorted((a, b) => onRoute(b) - onRoute(a));
  if (best && onRoute(best) > 0) return best;
  return fields.find((it) => it === "stop" || valuesOf(sheet, it).length > 1) ?? fields[0];
}

/** None unless the reader has asked for a route. */
export function stopNames(
  { sheets, problems, assumptions }: Reading,
  route: string[] = [],
): string[] {
  const isAsked = [...problems, ...assumptions].some((it) =>
    it.choices.some((choice) => choice.option === "route"),
  );
  const sheet = sheets.find((it) => it.table === "boxes");
  const field = sheet && isAsked && fieldOfStops(sheet, route);
  if (!field) return [];
  const [names, named] = [namesIn(sheet, field), new Set(route.map(folded))];
  // A slip in a column of numbers is only a bad cell.
  const numbers = names.filter((it) => /^\d+$/.test(it));
  if (field === "stop" && route.length === 0 && 2 * numbers.length >= names.length) return [];
  return names.filter((it) => !named.has(folded(it)));
}

/** In the order of their places. None unless some share one, and none has two. */
export function clientsAt(places: string[], { sheets }: Reading): string[] {
  const sheet = sheets.find((it) => it.table === "boxes");
  const field = sheet && fieldOfStops(sheet, places);
  if (!field || field === "client") return [];
  const ranks = new Map(places.map((it, i) => [folded(it), i]));
  const rankOfClient = new Map<string, number>();
  for (const row of rowsOf(sheet)) {
    const client = folded(cellOf(sheet, row, "client"));
    const rank = ranks.get(folded(cellOf(sheet, row, field)));
    if (!client || rank === undefined) continue;
    if ((rankOfClient.get(client) ?? rank) !== rank) return [];
    rankOfClient.set(client, rank);
  }
  const rankOf = (client: string): number => rankOfClient.get(folded(client)) ?? places.length;
  const sharesAPlace = new Set(rankOfClient.values()).size < rankOfClient.size;
  return sharesAPlace ? namesIn(sheet, "client").sort((a, b) => rankOf(a) - rankOf(b)) : [];
}

export function Route({
  load: { order },
  missing,
}: OfLoad & { missing: string[] }): JSX.Element | null {
  const { route = [] } = order.current.value;
  const read = order.reading.value;
  if (!read || route.length + missing.length === 0) return null;
  const clients = clientsAt([...route, ...missing], read);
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
        {clients.length > 0 && (
          <button onClick={() => order.change({ route: clients })}>
            {say("Make each client a stop", "Fazer de cada cliente uma parada")}
          </button>
        )}
      </div>
    </section>
  );
}
