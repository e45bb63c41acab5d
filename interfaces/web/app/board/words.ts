// The board's states and changes, in words.
import type { BoardChange, BoardLane, BoardOrder, Trip } from "../api/types";
import { capitalised, count, dayName, money, say } from "../language";

export function tripName(number?: number): string {
  return say(`Trip ${number}`, `Viagem ${number}`);
}

export function laneName(name: string): string {
  return name || say("Orders with no lane", "Pedidos sem rota");
}

export function stateName(state: Trip["state"]): string {
  return {
    planned: say("planned", "planejada"),
    released: say("released", "liberada"),
    loading: say("loading", "carregando"),
    gone: say("gone", "saiu"),
  }[state];
}

function signed(amount: number): string {
  const rounded = Math.round(amount);
  return (rounded > 0 ? "+" : rounded < 0 ? "−" : "") + money(Math.abs(rounded));
}

function priceWords({ price }: BoardChange): string {
  if (!price) return "";
  const [today, later, all] = [price.today, price.later, price.today + price.later].map(signed);
  if (today === "0" && later === "0")
    return say(" The freight is the same.", " O frete é o mesmo.");
  return say(
    ` Freight: ${today} on the day, about ${later} later, so about ${all} in all.`,
    ` Frete: ${today} no dia, cerca de ${later} depois, ou seja, cerca de ${all} no total.`,
  );
}

export function changeWords(change: BoardChange): string {
  const { kind, file, order, wish = "none", state = "planned" } = change;
  const trip = tripName(change.trip);
  const words = {
    export: say(`${file} was added.`, `${file} foi incluído.`),
    proposal: say("The trucks were proposed.", "Os caminhões foram propostos."),
    wish: {
      hold: say(`Order ${order} is held back.`, `O pedido ${order} fica retido.`),
      force: say(`Order ${order} must go.`, `O pedido ${order} tem de sair.`),
      none: say(`Order ${order} goes by its dates.`, `O pedido ${order} segue as suas datas.`),
    }[wish],
    repair: say(`${trip} was planned again.`, `${trip} foi replanejada.`),
    state: `${trip}: ${stateName(state)}.`,
    link: say(`${trip} has a new link.`, `${trip} tem um novo link.`),
  };
  return words[kind] + priceWords(change);
}

/** For an order that has boxes on no trip. */
export function whyItWaits(order: BoardOrder, lane: BoardLane, day: string): string {
  if (order.wish === "hold") return say("Held back", "Retido");
  if (order.short === order.waiting && order.wish !== "force")
    return say(
      "Short at the dock, so it waits for another day",
      "Faltou na doca, e fica para outro dia",
    );
  if (order.ready !== null && order.ready > day && order.wish !== "force")
    return say(`Not ready until ${dayName(order.ready)}`, `Só fica pronto ${dayName(order.ready)}`);
  if (lane.is_outdated || lane.fault !== null) return say("Not planned yet", "Ainda não planejado");
  if (order.reason !== null) return capitalised(order.reason);
  if (order.until === null)
    return say(
      "Waits until a truck has room or is full",
      "Aguarda um caminhão com espaço, ou cheio",
    );
  return say(
    `Waits for a fuller truck, likely on ${dayName(order.until)}`,
    `Aguarda um caminhão mais cheio, provavelmente ${dayName(order.until)}`,
  );
}

export function shortWords({ shorts }: Trip): string {
  const each = shorts.map((it) => `${count.boxes(it.boxes)}, ${it.product} (${it.order})`);
  return say("Short: ", "Faltou: ") + each.join("; ");
}
