// What a plan comes to, and how a new one is worse than the user's own.
import type { Plan, Shipment } from "../api/types";
import { money, number, say } from "../language";

export type Outcome = Record<
  "trucks" | "cost" | "boxesLeft" | "hazards" | "pallets" | "steps",
  number
>;

function sum<Each>(list: Each[], figure: (it: Each) => number | undefined): number {
  return list.reduce((all, it) => all + (figure(it) ?? 0), 0);
}

export function outcomeOf(plan: Plan, { boxes }: Shipment, cost = plan.summary?.cost): Outcome {
  const optional = new Set(boxes.filter((it) => it.optional).map((it) => it.id));
  return {
    trucks: plan.trucks.length,
    cost: cost ?? 0,
    boxesLeft: sum(plan.left, (it) => (optional.has(it.id) ? 0 : it.quantity)),
    hazards: sum([...plan.trucks, ...(plan.pallets ?? [])], (it) => it.hazards?.length),
    pallets: plan.pallets?.length ?? 0,
    steps: sum(plan.trucks, (it) => it.steps),
  };
}

/**
 * In words, or undefined if it is no worse. A gain makes up for the lesser measures only with
 * `mayTrade`: a search that was stopped has not weighed them.
 */
export function howWorse(found: Outcome, own: Outcome, mayTrade: boolean): string | undefined {
  const fewSteps = 2 + own.steps / 10;
  const measures: [keyof Outcome, string, number?][] = [
    ["boxesLeft", say("Boxes left behind", "Caixas deixadas")],
    ["cost", say("Freight", "Frete")],
    ["hazards", say("Hazards", "Riscos")],
    ["pallets", say("Pallets", "Paletes")],
    ["steps", say("Steps", "Passos"), fewSteps],
  ];
  for (const [measure, name, slack = 0.00005] of measures) {
    const more = found[measure] - own[measure];
    if (mayTrade && more < -slack) return undefined;
    if (more <= slack) continue;
    const [its, yours] = [found[measure], own[measure]].map((it) =>
      measure === "cost" ? money(it) : number(it),
    );
    return say(
      `${name}: ${its}, against your ${yours}.`,
      `${name}: ${its}, contra ${yours} do seu.`,
    );
  }
  return undefined;
}
