// The day at a glance: each lane's trips and the orders that wait, and the latest changes.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Board, BoardLane } from "../api/types";
import { count, dayName, language, moment, money, percent, say } from "../language";
import { attempt } from "../notices";
import { exampleExport } from "../order/examples";
import { FileButton } from "../tables/file_button";
import { folded } from "../tables/table";
import { Reconnecting } from "../widgets";
import { board, chooseDay, chosenDay, day, fetchBoard, isBusy, move, propose, undo } from "./board";
import { offerExport } from "./exports";
import { WaitingOrders } from "./orders";
import { TripCard } from "./trip_card";
import { changeWords, laneName } from "./words";

function sum<Item>(items: Item[], of: (item: Item) => number): number {
  return items.reduce((total, it) => total + of(it), 0);
}

function likelyWords({ likely_trips }: BoardLane): string {
  const each = likely_trips.map(({ date, type, fill }) => {
    const when = date === null ? say("once it is full", "quando encher") : dayName(date);
    return say(
      `${type}, ${when} (${percent(fill)} full so far)`,
      `${type}, ${when} (${percent(fill)} cheio até agora)`,
    );
  });
  return say("Likely next: ", "Próximos prováveis: ") + each.join("; ");
}

function LaneSection({
  shown,
  lane,
  sought,
}: {
  shown: Board;
  lane: BoardLane;
  sought: string;
}): JSX.Element | null {
  const isSought = (it: { order: string; client: string }): boolean =>
    folded(`${lane.name} ${it.order} ${it.client}`).includes(sought);
  const orders = shown.orders.filter((it) => it.lane === lane.name);
  const trips = shown.trips.filter((it) => it.lane === lane.name && it.orders.some(isSought));
  const waiting = orders.filter((it) => it.waiting > 0 && isSought(it));
  if (trips.length + waiting.length === 0) return null;
  const needsALook = waiting.some(
    (it) => it.is_overdue || it.reason !== null || it.wish !== "none" || it.short > 0,
  );
  const mostOrdersUnfolded = 40;
  return (
    <section class="stack lane">
      <h2>
        {laneName(lane.name)}{" "}
        {lane.is_proposed && lane.is_outdated && (
          <span class="state">{say("changed since the proposal", "mudou depois da proposta")}</span>
        )}
      </h2>
      {lane.fault !== null && <p class="card faults">{lane.fault}</p>}
      <div class="trips">
        {trips.map((trip) => (
          <TripCard key={trip.number} {...{ trip, lane, orders }} />
        ))}
      </div>
      {waiting.length > 0 && (
        <details
          class="card"
          open={needsALook || sought !== "" || shown.orders.length <= mostOrdersUnfolded}
        >
          <summary>
            {say(
              `Waiting: ${count.orders(waiting.length)}`,
              `Aguardando: ${count.orders(waiting.length)}`,
            )}
          </summary>
          <WaitingOrders orders={waiting} lane={lane} />
          {!lane.is_outdated && lane.likely_trips.length > 0 && (
            <p class="hint">{likelyWords(lane)}</p>
          )}
        </details>
      )}
    </section>
  );
}

function Totals({ shown: { trips: all, orders, lanes, date } }: { shown: Board }): JSX.Element {
  const trips = all.filter((it) => it.date === date);
  const gone = trips.filter((it) => it.state === "gone").length;
  const waiting = orders.filter((it) => it.waiting > 0);
  const later = money(Math.round(sum(lanes, (it) => it.later_freight)));
  const overdue = orders.filter((it) => it.is_overdue).length;
  const tiles = [
    [
      say("On the day", "No dia"),
      count.trucks(trips.length),
      say(`${gone} gone`, `já saíram: ${gone}`),
    ],
    [
      say("Freight", "Frete"),
      money(sum(trips, (it) => it.freight)),
      later !== "0" && say(`and about ${later} later`, `e cerca de ${later} depois`),
    ],
    [
      say("Fill", "Ocupação"),
      trips.length > 0
        ? percent(sum(trips, (it) => it.fill * it.hold) / sum(trips, (it) => it.hold))
        : "–",
    ],
    [
      say("Waiting", "Aguardando"),
      count.orders(waiting.length),
      count.boxes(sum(waiting, (it) => it.waiting)),
    ],
    [say("Overdue", "Em atraso"), count.orders(overdue)],
  ];
  return (
    <dl class="tiles" id="day-totals">
      {tiles.map(([label, value, remark]) => (
        <div>
          <dt>{label}</dt>
          <dd>
            <strong>{value}</strong>
            <small>{remark}</small>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Stranded({ shown }: { shown: Board }): JSX.Element | null {
  const orders = shown.orders.filter((it) => it.reason !== null).map((it) => it.order);
  if (orders.length === 0) return null;
  return (
    <p class="card faults" id="stranded">
      {say("No truck was found for: ", "Não foi encontrado caminhão para: ") + orders.join(", ")}
    </p>
  );
}

function Changes({ changes }: Pick<Board, "changes">): JSX.Element {
  return (
    <section class="card" id="changes">
      <h3>{say("Latest changes", "Últimas alterações")}</h3>
      <ol>
        {changes.map((it) => (
          <li key={it.number}>
            {it.is_undone ? <s>{changeWords(it)}</s> : changeWords(it)}{" "}
            {it.may_undo && (
              <button class="link" onClick={() => attempt(undo(it.number))}>
                {say("Undo", "Desfazer")}
              </button>
            )}
            <small>{moment(it.time)}</small>
          </li>
        ))}
      </ol>
    </section>
  );
}

function DayBar({ shown }: { shown?: Board }): JSX.Element {
  const ready = shown?.trips.filter((it) => it.state === "planned" && !it.is_outdated) ?? [];
  const releaseAll = async (): Promise<void> => {
    for (const trip of ready) await move(trip, "released");
  };
  return (
    <div class="row">
      <input
        type="date"
        aria-label={say("The board's day", "Dia do quadro")}
        value={day.value}
        min="2000-01-01"
        max="2999-12-31"
        onChange={({ currentTarget: it }) => it.validity.valid && chooseDay(it.value)}
      />
      {chosenDay.value && (
        <button class="warnings" onClick={() => chooseDay("")}>
          {say("Back to today", "Voltar para hoje")}
        </button>
      )}
      <FileButton label={say("Add an export", "Incluir uma exportação")} onFile={offerExport} />
      <button
        class={shown?.lanes.some((it) => it.is_outdated) ? "primary" : ""}
        disabled={!shown?.orders.length && !shown?.trips.length}
        onClick={() => attempt(propose())}
      >
        {say("Propose the day's trucks", "Propor os caminhões do dia")}
      </button>
      {ready.length > 1 && (
        <button onClick={() => attempt(releaseAll())}>
          {say(`Release all ${ready.length}`, `Liberar todas as ${ready.length}`)}
        </button>
      )}
      {isBusy.value && <progress aria-label={say("Working", "Processando")} />}
      <Reconnecting />
    </div>
  );
}

function Empty(): JSX.Element {
  return (
    <section class="drop">
      <h2>{say("Drop the day's export here", "Solte aqui a exportação do dia")}</h2>
      <p>
        {say(
          "A row for each product of each open order, with its order number and its last day. A column headed Lane keeps the lanes apart.",
          "Uma linha por produto de cada pedido em aberto, com o número do pedido e a data-limite. Uma coluna Rota separa as rotas.",
        )}
      </p>
      <button onClick={() => attempt(offerExport(...exampleExport(day.value)))}>
        {say(
          "Try an example, which Undo takes back",
          "Experimentar um exemplo, que Desfazer retira",
        )}
      </button>
    </section>
  );
}

export function BoardScreen(): JSX.Element {
  const [sought, setSought] = useState("");
  useEffect(() => attempt(fetchBoard()), [day.value, language.value]);
  const shown = board.value?.date === day.value ? board.value : undefined;
  const isLocal = ["localhost", "127.0.0.1", "[::1]"].includes(location.hostname);
  return (
    <main>
      <fieldset class="stack" id="board" disabled={isBusy.value}>
        <DayBar shown={shown} />
        {shown && (
          <div class="columns">
            <div class="stack">
              {shown.lanes.length === 0 ? <Empty /> : <Totals shown={shown} />}
              <Stranded shown={shown} />
              {shown.lanes.map((lane) => (
                <LaneSection key={lane.name} shown={shown} lane={lane} sought={folded(sought)} />
              ))}
            </div>
            <aside class="stack" hidden={shown.changes.length + shown.lanes.length === 0}>
              <input
                type="search"
                aria-label={say("Find", "Buscar")}
                placeholder={say(
                  "Find an order, a client or a lane",
                  "Buscar pedido, cliente ou rota",
                )}
                onInput={(event) => setSought(event.currentTarget.value)}
              />
              <Changes changes={shown.changes} />
              {isLocal && shown.trips.some((it) => it.loader_token !== null) && (
                <p class="hint">
                  {say(
                    "A phone cannot reach this address. For QR codes that work, print from the server's address on the office network.",
                    "Um celular não alcança este endereço. Para que os códigos QR funcionem, imprima pelo endereço do servidor na rede do escritório.",
                  )}
                </p>
              )}
            </aside>
          </div>
        )}
      </fieldset>
    </main>
  );
}
