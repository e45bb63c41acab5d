// How an export differs from the board.
import type { JSX } from "preact";
import type { Merge } from "../api/types";
import { count, dayName, number, say } from "../language";
import { fieldName } from "../tables/fields";
import { laneName, tripName } from "./words";

type Change = Merge["changes"][number];

export function summaryOf({ changes, unchanged, already_gone, overdue }: Merge): string {
  const linesThatAre = (kind: Change["kind"]): string =>
    number(changes.filter((it) => it.kind === kind).length);
  const [added, changed, gone, missing] = (["new", "changed", "gone", "missing"] as const).map(
    linesThatAre,
  );
  const mostNamed = 8;
  const late = overdue.slice(0, mostNamed).join(", ") + (overdue.length > mostNamed ? "…" : "");
  const sentences = [
    say(
      `Lines: ${added} new, ${changed} changed, ${gone} gone, ${number(unchanged)} the same.`,
      `Linhas: ${added} novas, ${changed} alteradas, ${gone} retiradas, ${number(unchanged)} iguais.`,
    ),
    already_gone > 0 &&
      say(
        `Sent already, and not added again: ${count.lines(already_gone)}.`,
        `Já enviado, e não incluído de novo: ${count.lines(already_gone)}.`,
      ),
    missing !== "0" &&
      say(
        "Some open orders are missing from the file.",
        "Faltam no arquivo alguns pedidos em aberto.",
      ),
    overdue.length > 0 &&
      say(
        `Overdue: ${count.orders(overdue.length)} (${late}).`,
        `Em atraso: ${count.orders(overdue.length)} (${late}).`,
      ),
  ];
  return sentences.filter(Boolean).join("\n");
}

function differences({
  line,
  before = line,
  listed,
  has_other_handling,
  is_unclear,
  sent,
}: Change): string {
  if (is_unclear)
    return say(
      `${number(sent)} of ${number(before.ordered)} have gone or are at the dock, and the file says ${number(listed)}`,
      `${number(sent)} de ${number(before.ordered)} saíram ou estão na doca, e o arquivo diz ${number(listed)}`,
    );
  const dayOr = (it: string | null): string => (it === null ? "–" : dayName(it));
  const fields: [string, (it: Change["line"]) => string][] = [
    [fieldName("quantity"), (it) => number(it.ordered)],
    [fieldName("ready"), (it) => dayOr(it.ready)],
    [fieldName("due"), (it) => dayOr(it.due)],
    [fieldName("client"), (it) => it.client],
    [fieldName("stop"), (it) => number(it.stop)],
    [say("Lane", "Rota"), (it) => laneName(it.lane)],
  ];
  return fields
    .filter(([, of]) => of(before) !== of(line))
    .map(([name, of]) => `${name}: ${of(before)} → ${of(line)}`)
    .concat(
      has_other_handling
        ? say("Other sizes, weight or handling", "Outras medidas, peso ou manuseio")
        : [],
    )
    .join("; ");
}

/** They are one changed line, or an order's lines of another kind. */
function Row({ changes }: { changes: [Change, ...Change[]] }): JSX.Element {
  const [first] = changes;
  const { order, client, product } = first.line;
  const boxes = count.boxes(
    changes.reduce(
      (sum, { kind, line, before = line }) =>
        sum + (kind === "new" ? line.ordered : before.ordered - before.gone),
      0,
    ),
  );
  const words = {
    new: say(`New: ${boxes}`, `Novo: ${boxes}`),
    changed: differences(first),
    gone: say(`Gone from the order: ${boxes}`, `Retirado do pedido: ${boxes}`),
    missing: say(`Missing from the file: ${boxes}`, `Ausente do arquivo: ${boxes}`),
  }[first.kind];
  const trips = [...new Set(changes.flatMap((it) => it.trips))].map(tripName).join(", ");
  return (
    <tr>
      <td>
        {order} <small>{client}</small>
      </td>
      <td>{changes.length === 1 ? product : count.lines(changes.length)}</td>
      <td>
        <b>{words}</b>
        {trips && <small>{say(`Released on: ${trips}`, `Liberado em: ${trips}`)}</small>}
      </td>
    </tr>
  );
}

export function MergeTable({ changes }: Pick<Merge, "changes">): JSX.Element {
  const kinds = ["changed", "gone", "missing", "new"];
  const rows = new Map<string, [Change, ...Change[]]>();
  changes
    .toSorted(
      (a, b) =>
        kinds.indexOf(a.kind) - kinds.indexOf(b.kind) ||
        a.line.order.localeCompare(b.line.order, [], { numeric: true }),
    )
    .forEach((it, i) => {
      const key =
        it.kind === "new" || it.kind === "missing" ? `${it.kind} ${it.line.order}` : String(i);
      if (!rows.get(key)?.push(it)) rows.set(key, [it]);
    });
  const mostListed = 1000;
  const rest = number(rows.size - mostListed);
  return (
    <div class="scrolling line-changes">
      <table class="list">
        <tbody>
          {[...rows.values()].slice(0, mostListed).map((it) => (
            <Row changes={it} />
          ))}
        </tbody>
      </table>
      {rows.size > mostListed && say(`And ${rest} more.`, `E mais ${rest}.`)}
    </div>
  );
}
