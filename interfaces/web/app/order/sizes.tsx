// A wrong unit gives a valid plan of the wrong boxes, so sizes are shown, and doubted where they are odd.
import type { JSX } from "preact";
import type { Shipment } from "../api/types";
import { number, say } from "../language";
import type { OfLoad } from "../loads/load";
import { unitName } from "../tables/questions";
import { columnChoice, withAnswer } from "../tables/table";

const centimetres = { mm: 0.1, cm: 1, m: 100, in: 2.54, ft: 30.48 };

function largestOf({ boxes }: Shipment): number[] {
  const all = boxes.map(({ length, width, height }) => [length, width, height]);
  return all.reduce((a, b) => (Math.max(...b) > Math.max(...a) ? b : a), [0, 0, 0]);
}

export function largestWords(shipment: Shipment): string {
  const sizes = `${largestOf(shipment)
    .map((it) => number(it, 4))
    .join(" × ")} ${shipment.unit}`;
  return say(`The largest box is ${sizes}.`, `A maior caixa tem ${sizes}.`);
}

export function OddSizes({ load: { order } }: OfLoad): JSX.Element | null {
  const { shipment, sheets = [] } = order.reading.value ?? {};
  if (!shipment) return null;
  const sides = largestOf(shipment).map((it) => it * centimetres[shipment.unit]);
  const isOdd = shipment.boxes.length > 0 && (Math.max(...sides) < 5 || Math.min(...sides) > 140);
  const columns = sheets
    .filter((it) => it.table === "boxes" || it.table === "products")
    .flatMap((sheet) => sheet.columns.map((it) => ({ ...it, sheet })))
    .filter((it) => /^(length|width|height|dimensions|base|diameter)$/.test(it.field));
  if (!isOdd || columns.length === 0) return null;
  const readAs = (unit: string): void => {
    const choices = columns.map((it) => columnChoice(it.sheet, it.column, `${it.field} (${unit})`));
    order.changeTable((table) => choices.reduce(withAnswer, table));
  };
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
