// A wrong unit gives a valid plan of the wrong boxes, so sizes are shown, and doubted where they are odd.
import type { JSX } from "preact";
import type { Box, Sheet, Shipment } from "../api/types";
import { number, say } from "../language";
import { unitName } from "../tables/questions";
import { withAnswer } from "../tables/table";
import { changeTable } from "./order";

const centimetres: Record<string, number> = { mm: 0.1, cm: 1, m: 100, in: 2.54, ft: 30.48 };

function sidesOf({ length, width, height }: Box): number[] {
  return [length, width, height];
}

function largestOf({ boxes }: Shipment): number[] {
  return boxes.map(sidesOf).reduce((a, b) => (Math.max(...b) > Math.max(...a) ? b : a), [0, 0, 0]);
}

export function largestWords(shipment: Shipment): string {
  const sizes = `${largestOf(shipment)
    .map((it) => number(it, 4))
    .join(" × ")} ${shipment.unit}`;
  return say(`The largest box is ${sizes}.`, `A maior caixa tem ${sizes}.`);
}

export function OddSizes({
  shipment,
  sheets,
}: {
  shipment: Shipment;
  sheets: Sheet[];
}): JSX.Element | null {
  const sides = largestOf(shipment).map((it) => it * (centimetres[shipment.unit] ?? 1));
  const isOdd = shipment.boxes.length > 0 && (Math.max(...sides) < 5 || Math.min(...sides) > 140);
  const columns = sheets
    .filter((it) => it.table === "boxes" || it.table === "products")
    .flatMap(({ table, columns: all }) =>
      all
        .filter((it) => /^(length|width|height|dimensions|base|diameter)$/.test(it.field))
        .map((it) => ({ ...it, prefix: table === "boxes" ? "" : `${table}:` })),
    );
  if (!isOdd || columns.length === 0) return null;
  const readAs = (unit: string): void =>
    changeTable((table) =>
      columns.reduce(
        (it, { prefix, column, field }) =>
          withAnswer(it, { option: "column", value: `${prefix}${column}=${field} (${unit})` }),
        table,
      ),
    );
  return (
    <section class="card warnings" id="odd-sizes">
      <h3>{say("Is the unit right?", "A unidade está certa?")}</h3>
      <div class="row">
        {largestWords(shipment)}
        {["mm", "cm", "m"]
          .filter((unit) => unit !== columns[0]?.unit)
          .map((unit) => (
            <button onClick={() => readAs(unit)}>
              {say(`No, they are ${unitName(unit)}`, `Não, são ${unitName(unit)}`)}
            </button>
          ))}
      </div>
    </section>
  );
}
