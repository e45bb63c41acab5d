import type { JSX } from "preact";
import { count, money, say } from "../language";
import type { OfLoad } from "../loads/load";
import type { Outcome } from "./outcome";

function costOf(on: Outcome, off: Outcome): string {
  const risk = count.hazards(off.hazards);
  if (on.boxesLeft > off.boxesLeft) {
    const boxes = count.boxes(on.boxesLeft - off.boxesLeft);
    return say(
      `Here it leaves ${boxes} more behind, and avoids ${risk}.`,
      `Aqui ele deixa mais ${boxes} para trás, e evita ${risk}.`,
    );
  }
  if (on.boxesLeft < off.boxesLeft || on.cost <= off.cost)
    return say("Here it costs nothing more.", "Aqui ele não custa nada a mais.");
  const more = money(on.cost - off.cost);
  const [with_, without] = [count.trucks(on.trucks), count.trucks(off.trucks)];
  return say(
    `Here it costs ${more} more in freight: ${with_}, against ${without} with ${risk}.`,
    `Aqui ele custa ${more} a mais de frete: ${with_}, contra ${without} com ${risk}.`,
  );
}

/** What safe loading costs for the plan that is shown. */
export function SafetyCost({ load }: OfLoad): JSX.Element {
  const planned = load.history.current.value?.planned;
  let words = planned
    ? ""
    : say("What it costs is shown with the plan.", "O custo disso aparece com o plano.");
  if (planned?.safety) words = costOf(planned.safety.on, planned.safety.off);
  if (load.search.isComparing.value)
    words = say("Working out what it costs…", "Calculando quanto custa…");
  return <b class="safety-cost">{words}</b>;
}
