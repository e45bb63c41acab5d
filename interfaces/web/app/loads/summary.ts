// What the list of saved loads says of each.
import { Refusal } from "../api/client";
import { count, money, say } from "../language";
import type { MonthResult } from "../month/month";
import { hasPrices } from "../order/order";
import type { Load } from "./load";

/** Released versions gave only the first three. */
export interface Summary {
  trucks: number;
  cost: number;
  valid: boolean;
  boxesLeft?: number;
  pallets?: number;
  isUnpriced?: boolean;
  isOutdated?: boolean;
  /** These three are a month's. */
  shipments?: number;
  unplanned?: number;
  savings?: number;
}

function summaryOfMonth({ total, shipments, unplanned }: MonthResult): Summary {
  const { trucks, cost, boxes_left: boxesLeft, savings } = total;
  const figures = { trucks, cost, boxesLeft, shipments, unplanned, savings: savings ?? undefined };
  return { ...figures, valid: true, isUnpriced: cost === trucks };
}

/** Of the load as it is at the call. It has none until it is planned. */
export async function summaryOf(load: Load): Promise<Summary | undefined> {
  const { month, history } = load;
  const [result, version] = [month.result.value, history.current.value];
  if (result && load.showsMonth.value && !month.isLost.value)
    return { ...summaryOfMonth(result), isOutdated: month.isOutdated.value };
  if (!version) return undefined;
  const isOutdated = load.isOutdated.value;
  try {
    const { figures, valid, draft } = await history.judgementOf(version);
    return {
      trucks: figures.trucks.length,
      cost: figures.cost,
      valid,
      boxesLeft: figures.boxes_left,
      pallets: draft.pallets?.length,
      isUnpriced: !hasPrices(version.planned.shipment),
      isOutdated,
    };
  } catch (error) {
    // A plan that cannot even be judged must still be saved.
    if (!(error instanceof Refusal)) throw error;
    return { trucks: version.draft.trucks.length, cost: 0, valid: false };
  }
}

export function summaryWords(summary?: Summary | null): string {
  if (typeof summary?.cost !== "number") return say("Not planned", "Sem plano");
  if (!summary.valid) return say("Has faults", "Tem falhas");
  const { trucks, cost, boxesLeft, pallets, shipments, unplanned, savings } = summary;
  const parts = [
    shipments && count.shipments(shipments),
    trucks && count.trucks(trucks),
    pallets && count.pallets(pallets),
    !trucks && !pallets && say("Nothing loaded", "Nada carregado"),
    trucks && !summary.isUnpriced && `${say("freight", "frete")} ${money(cost)}`,
    savings && `${say("savings", "economia")} ${money(savings)}`,
    boxesLeft && say(`${count.boxes(boxesLeft)} left behind`, `deixa ${count.boxes(boxesLeft)}`),
    unplanned && say(`${unplanned} not planned`, `${unplanned} sem plano`),
    summary.isOutdated && say("out of date", "plano desatualizado"),
  ];
  return parts.filter(Boolean).join(", ");
}
