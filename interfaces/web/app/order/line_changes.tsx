// The lines in which an order differs from the one that was planned.
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Box } from "../api/types";
import { boxName, count, degrees, number, say } from "../language";
import type { OfLoad } from "../loads/load";
import { fieldName } from "../tables/fields";
import { lineChanges, productOf } from "./lines";
import type { LineChange } from "./lines";

function valueOf(line: Box, field: keyof Box): string {
  const value = line[field] ?? (field === "quantity" || field === "stop" ? 1 : "–");
  if (typeof value === "object" && "min" in value) return degrees(value);
  if (field === "vertical" && Array.isArray(value))
    return value.map((it) => fieldName(it).toLowerCase()).join(", ");
  if (field === "shape") return value === "cylinder" ? say("drum", "tambor") : say("box", "caixa");
  if (typeof value === "boolean") return value ? say("yes", "sim") : say("no", "não");
  return typeof value === "number" ? number(value, 4) : String(value);
}

function wordsFor({ before, after, fields }: LineChange): string {
  const boxes = count.boxes((after ?? before)?.quantity ?? 1);
  if (!before) return say(`New: ${boxes}`, `Nova: ${boxes}`);
  if (!after) return say(`Gone: ${boxes}`, `Saiu: ${boxes}`);
  return fields
    .map((it) => `${fieldName(it)}: ${valueOf(before, it)} → ${valueOf(after, it)}`)
    .join("; ");
}

function Row({ change }: { change: LineChange }): JSX.Element {
  const line = change.after ?? change.before;
  const order = line?.order && say(`order ${line.order}`, `pedido ${line.order}`);
  return (
    <tr>
      <td>{[line && boxName(productOf(line)), line?.description].filter(Boolean).join(" · ")}</td>
      <td>{[line?.client, order].filter(Boolean).join(", ")}</td>
      <td>
        <b>{wordsFor(change)}</b>
      </td>
    </tr>
  );
}

export function differWords({ length }: LineChange[]): string {
  if (length === 0) return say("No line differs.", "Nenhuma linha difere.");
  return length === 1
    ? say("1 line differs.", "1 linha difere.")
    : say(`${number(length)} lines differ.`, `${number(length)} linhas diferem.`);
}

export function LineChanges({ changes }: { changes: LineChange[] }): JSX.Element {
  const mostListed = 200;
  const rest = number(changes.length - mostListed);
  return (
    <div class="scrolling line-changes">
      <table class="list">
        <tbody>
          {changes.slice(0, mostListed).map((it) => (
            <Row change={it} />
          ))}
        </tbody>
      </table>
      {changes.length > mostListed && say(`And ${rest} more.`, `E mais ${rest}.`)}
    </div>
  );
}

/** Of an order that was changed in the app, or whose update needed an answer first. */
export function OrderChanges({ load }: OfLoad): JSX.Element | null {
  const [then, now] = [load.history.shipment.value, load.order.shipment.value];
  const changes = useMemo(() => (then && now ? lineChanges(then, now) : []), [then, now]);
  if (changes.length === 0) return null;
  return (
    <details class="hint">
      <summary>{differWords(changes)}</summary>
      <LineChanges changes={changes} />
    </details>
  );
}
