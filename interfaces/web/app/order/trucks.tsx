// The trucks that this order may take, and how many of each there are today.
import { Fragment } from "preact";
import type { JSX } from "preact";
import type { Shipment, TruckType } from "../api/types";
import { degrees, money, number, say, typeName } from "../language";
import type { OfLoad } from "../loads/load";
import { go } from "../navigation";
import { keptRoleOf } from "../office/kept_names";
import { numberIn, Typed } from "../widgets";
import { hasPrices } from "./order";

function clearanceWords(clearance: NonNullable<TruckType["clearance"]>, unit: string): string {
  const [side, top, rear] = [clearance.side, clearance.top, clearance.rear].map(
    (it) => `${number(it ?? 0)} ${unit}`,
  );
  return say(
    `kept free: ${top} on top, ${side} at the sides, ${rear} at the rear`,
    `folga: ${top} no teto, ${side} nas laterais, ${rear} na traseira`,
  );
}

/** Of a trip to any one of the order's stops. */
function priceWords({ cost = 1, cost_to = {} }: TruckType, stops: number[]): string {
  const prices = stops.map((stop) => cost_to[stop] ?? cost).sort((a, b) => a - b);
  return [...new Set([prices[0] ?? cost, prices.at(-1) ?? cost])].map(money).join("–");
}

function stopsOf({ boxes }: Shipment): number[] {
  return [...new Set(boxes.map((it) => it.stop ?? 1))];
}

export function TrucksCard({ load: { order } }: OfLoad): JSX.Element | null {
  const planned = order.shipment.value;
  if (!planned || planned.trucks.length === 0) return null;
  const [stops, isPriced] = [stopsOf(planned), hasPrices(planned)];
  const setAvailable = (name: string, free?: number): void => {
    const others = order.current.value.available.filter(([it]) => it !== name);
    order.change({ available: free === undefined ? others : [...others, [name, free]] });
  };
  return (
    <section class="card" id="trucks">
      <h3>{say("Trucks", "Caminhões")}</h3>
      <table class="list">
        <thead>
          <tr>
            <th>{say("Type", "Tipo")}</th>
            <th class="number">{say("Price", "Preço")}</th>
            <th class="number">{say("Free today", "Livres hoje")}</th>
          </tr>
        </thead>
        <tbody>
          {planned.trucks.map((it) => (
            <Fragment key={it.name}>
              <tr>
                <td>{typeName(it.name, it.carrier)}</td>
                <td class="number">{isPriced ? priceWords(it, stops) : "–"}</td>
                <td class="number">
                  <Typed
                    type="number"
                    min={0}
                    max={100000}
                    placeholder={say("any", "vários")}
                    aria-label={say(`${it.name}: free today`, `${it.name}: livres hoje`)}
                    value={it.available}
                    onDone={(input) => setAvailable(it.name, numberIn(input))}
                  />
                </td>
              </tr>
              <tr class="more">
                <td colSpan={3}>
                  <small>
                    {`${[it.length, it.width, it.height].map((side) => number(side)).join(" × ")} ${planned.unit}`}
                    {it.temperature && `, ${degrees(it.temperature)}`}
                  </small>
                  {it.clearance && <small>{clearanceWords(it.clearance, planned.unit)}</small>}
                </td>
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
      {order.reading.value?.read_with.some(
        (it) => (keptRoleOf(it) ?? "products") !== "products",
      ) ? (
        <button class="link" onClick={() => go("fleet")}>
          {say("Change the fleet", "Alterar a frota")}
        </button>
      ) : (
        <p class="hint">
          {say(
            "These came with the order, so the office's fleet is not used.",
            "Estes vieram com o pedido, então a frota do escritório não é usada.",
          )}
        </p>
      )}
    </section>
  );
}
