// The orders that wait on a lane, and the lines of any one order.
import type { JSX } from "preact";
import { ask, withQuery } from "../api/client";
import type { BoardLane, BoardOrder, LineAccount } from "../api/types";
import { count, dayName, number, say } from "../language";
import { attempt, chooseWith } from "../notices";
import { day, wishFor } from "./board";
import { whyItWaits } from "./words";

async function showLines(order: string): Promise<void> {
  const lines = await ask<LineAccount[]>(
    "GET",
    withQuery("board/lines", { order, date: day.value }),
  );
  const columns = [
    ["ordered", say("Ordered", "Pedido")],
    ["gone", say("Gone", "Saiu")],
    ["released", say("Released", "Liberado")],
    ["planned", say("Planned", "Planejado")],
    ["waiting", say("Waiting", "Aguardando")],
  ] as const;
  const table = (
    <div class="scrolling line-changes">
      <table class="list">
        <thead>
          <tr>
            <th>{say("Product", "Produto")}</th>
            {columns.map(([, title]) => (
              <th class="number">{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((line) => (
            <tr>
              <td>
                {line.product} <small>{line.description}</small>
              </td>
              {columns.map(([field]) => (
                <td class="number">{number(line[field])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
  await chooseWith(table, say(`The boxes of order ${order}`, `As caixas do pedido ${order}`));
}

export function OrderName({ order, client }: { order: string; client: string }): JSX.Element {
  return (
    <>
      <button class="link" onClick={() => attempt(showLines(order))}>
        {order}
      </button>{" "}
      {client}
    </>
  );
}

export function WishButton({ order, wish }: Pick<BoardOrder, "order" | "wish">): JSX.Element {
  const words = {
    hold: say("Hold", "Reter"),
    force: say("Send today", "Enviar hoje"),
    none: say("Go by its dates", "Seguir as datas"),
  }[wish];
  return (
    <button
      class="chip"
      aria-label={`${words}: ${order}`}
      onClick={() => attempt(wishFor(order, wish))}
    >
      {words}
    </button>
  );
}

export function WaitingOrders({
  orders,
  lane,
}: {
  orders: BoardOrder[];
  lane: BoardLane;
}): JSX.Element {
  const byDue = orders.toSorted((a, b) => (a.due ?? "z").localeCompare(b.due ?? "z"));
  return (
    <table class="list waiting">
      <tbody>
        {byDue.map((it) => (
          <tr key={it.order}>
            <td>
              <OrderName {...it} />
            </td>
            <td class="number">
              {count.boxes(it.waiting)}, {number(it.volume, 1)} m³
            </td>
            <td class={it.is_overdue ? "over" : ""}>
              {it.due === null
                ? say("No last day", "Sem data-limite")
                : (it.is_overdue ? say("Overdue since ", "Atrasado desde ") : say("By ", "Até ")) +
                  dayName(it.due)}
            </td>
            <td class={it.reason === null ? "" : "over"}>{whyItWaits(it, lane, day.value)}</td>
            <td class="number">
              {it.wish === "none" ? (
                <>
                  <WishButton order={it.order} wish="force" />{" "}
                  <WishButton order={it.order} wish="hold" />
                </>
              ) : (
                <WishButton order={it.order} wish="none" />
              )}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
