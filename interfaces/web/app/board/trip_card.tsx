// One trip, and the next things to do with it.
import type { JSX } from "preact";
import type { BoardLane, BoardOrder, Trip } from "../api/types";
import { saveFile } from "../download";
import { count, dayName, money, number, percent, say, typeName } from "../language";
import { attempt, choose } from "../notices";
import { Menu } from "../widgets";
import type { MenuEntry } from "../widgets";
import { day, loadingListOf, move, papersAddress, printPapers, repair } from "./board";
import { OrderName, WishButton } from "./orders";
import { shortWords, stateName, tripName } from "./words";

interface Props {
  trip: Trip;
  lane: BoardLane;
  /** All the lane's. */
  orders: BoardOrder[];
}

async function sendOff(trip: Trip): Promise<void> {
  const doubts = [
    trip.loaded > 0 &&
      trip.loaded < trip.steps &&
      say(
        `Only ${trip.loaded} of its ${trip.steps} steps are ticked. All that was not reported short will count as gone.`,
        `Só ${trip.loaded} dos ${trip.steps} passos estão marcados. Tudo o que não foi dado como falta contará como enviado.`,
      ),
    trip.excess > 0 &&
      say(
        `It has ${count.boxes(trip.excess)} too many: they are no longer ordered, or another trip has them too.`,
        `Ela tem ${count.boxes(trip.excess)} a mais: não estão mais pedidas, ou outra viagem também as tem.`,
      ),
    trip.has_unseen_repair &&
      say(
        "The crew has not opened its last change on the phone. Make sure that they have followed the change sheet.",
        "A equipe não abriu a última alteração no celular. Confirme que ela seguiu a folha de alterações.",
      ),
    trip.is_outdated &&
      say(
        "It has not been repaired for what changed. It counts as gone as it was planned, less what was short.",
        "Ela não foi reparada para o que mudou. Conta como enviada tal como foi planejada, menos o que faltou.",
      ),
  ].filter(Boolean);
  const days = [...new Set([day.value, trip.date])];
  const answers = days.map((it) => say(`It left on ${dayName(it)}`, `Saiu em ${dayName(it)}`));
  const question = [
    say(`Has trip ${trip.number} left?`, `A viagem ${trip.number} saiu?`),
    ...doubts,
  ];
  const date =
    question.length + days.length > 2
      ? days[await choose(question.join("\n"), ...answers)]
      : day.value;
  if (date) await move(trip, "gone", date);
}

async function takeBack(trip: Trip): Promise<void> {
  const warning = say(
    "Its link will end, and its ticks and short picks will be forgotten. Whatever is aboard must come out.",
    "O link deixará de valer, e as marcas e as faltas serão esquecidas. O que estiver a bordo terá de sair.",
  );
  if (
    trip.state === "released" ||
    (await choose(warning, say("Take it back", "Cancelar a liberação"))) === 0
  )
    await move(trip, "planned");
}

function changesFor({ trip, lane, orders }: Props): MenuEntry[] {
  const mayHaveTurnedUp = (it: BoardOrder): boolean =>
    it.short > 0 && trip.state !== "planned" && !trip.is_outdated;
  const isFree = (it: BoardOrder): boolean =>
    it.wish !== "hold" &&
    (mayHaveTurnedUp(it) ||
      ((it.wish === "force" || (it.ready ?? "") <= day.value) &&
        (it.waiting > it.short || it.trips.some((other) => other !== trip.number))));
  return [
    ...lane.types
      .filter((it) => it !== trip.type)
      .map((type): MenuEntry => [
        say(`Use a ${type}`, `Usar ${type}`),
        () => repair(trip, { type }),
      ]),
    ...orders
      .filter(isFree)
      .map((it): MenuEntry => [
        mayHaveTurnedUp(it)
          ? say(`Add ${it.order} with what was short`, `Incluir ${it.order} com o que faltou`)
          : say(`Add ${it.order} ${it.client}`, `Incluir ${it.order} ${it.client}`),
        () => repair(trip, { add: it.order }),
      ]),
  ];
}

function moreFor(trip: Trip): MenuEntry[] {
  const saveList = async (): Promise<void> =>
    saveFile(tripName(trip.number), ".xlsx", await loadingListOf(trip));
  const list: MenuEntry = [
    say("Download the loading list", "Baixar a lista de carregamento"),
    saveList,
  ];
  if (trip.state === "planned") return [list];
  if (trip.state === "gone")
    return [list, [say("It has not gone", "Não saiu"), () => move(trip, "loading")]];
  const other: MenuEntry =
    trip.state === "released"
      ? [say("Loading has begun", "O carregamento começou"), () => move(trip, "loading")]
      : [say("Loading has not begun", "O carregamento não começou"), () => move(trip, "released")];
  return [
    other,
    list,
    [
      say("End the link, and make a new one", "Encerrar o link, e criar outro"),
      () => move(trip, trip.state),
    ],
    [say("Take it back", "Cancelar a liberação"), () => takeBack(trip)],
  ];
}

function noteOn(trip: Trip): string | undefined {
  if (trip.follows_earlier)
    return say(
      "The crew went on with the plan from before the repair, and is waiting. Repair it again.",
      "A equipe seguiu o plano de antes do reparo, e está aguardando. Repare de novo.",
    );
  if (trip.state === "planned" && trip.date > day.value)
    return say(
      `It is planned for ${dayName(trip.date)}. Choose that day at the top to release it.`,
      `Está planejada para ${dayName(trip.date)}. Escolha esse dia no alto para liberá-la.`,
    );
  if (trip.is_outdated && trip.state === "planned")
    return say(
      "Its orders, the fleet or the day have changed. Propose again.",
      "Os pedidos, a frota ou o dia mudaram. Proponha de novo.",
    );
  if (trip.is_outdated)
    return say("Its cargo has changed since it was planned.", "A carga mudou depois de planejada.");
  if (trip.link_expires !== null && trip.link_expires * 1000 < Date.now())
    return say("The loader's link has expired.", "O link do carregador expirou.");
  return undefined;
}

/** An order that is on a trip, and is not open, has been cancelled or has changed its lane. */
function markOn(order?: BoardOrder): string {
  if (!order) return say("no longer ordered", "não mais pedido");
  if (order.wish === "hold") return say("held", "retido");
  return order.is_overdue ? say("overdue", "atrasado") : "";
}

function NextSteps({ trip }: { trip: Trip }): JSX.Element {
  const button = (text: string, work: () => Promise<void>, isPrimary = false): JSX.Element => (
    <button class={isPrimary ? "primary" : ""} onClick={() => attempt(work())}>
      {text}
    </button>
  );
  if (trip.state === "planned")
    return (
      <>
        {!trip.is_outdated && button(say("Release", "Liberar"), () => move(trip, "released"), true)}
      </>
    );
  return (
    <>
      {trip.is_outdated && button(say("Repair", "Reparar"), () => repair(trip), true)}
      {button(say("Print", "Imprimir"), () =>
        printPapers(trip, ".loading, .picks, .driver, .pallet"),
      )}
      {trip.has_change_sheet &&
        button(say("Change sheet", "Folha de alterações"), () => printPapers(trip, ".change"))}
      {trip.state !== "gone" && button(say("Gone", "Saiu"), () => sendOff(trip))}
    </>
  );
}

export function TripCard(props: Props): JSX.Element {
  const { trip, orders } = props;
  const [note, isHere, changes] = [noteOn(trip), trip.state !== "gone", changesFor(props)];
  const figures = [
    `${say("Freight", "Frete")} ${money(trip.freight)}`,
    say(`${percent(trip.fill)} full`, `${percent(trip.fill)} cheio`),
    trip.weight > 0 && `${number(trip.weight, 0)} kg`,
    count.steps(trip.steps),
    trip.hazards > 0 && count.hazards(trip.hazards),
    trip.date !== day.value && dayName(trip.date),
    trip.is_kept && trip.state === "planned" && say("changed by hand", "alterada à mão"),
  ];
  const stateOf = (order: string): BoardOrder | undefined =>
    orders.find((it) => it.order === order);
  return (
    <article class={`card trip ${trip.state}`} id={`trip-${trip.number}`}>
      <h3 class="row">
        {tripName(trip.number)} · {typeName(trip.type, trip.carrier)}
        <span class="state">{stateName(trip.state)}</span>
      </h3>
      <p>{figures.filter(Boolean).join(" · ")}</p>
      <table class="list">
        <tbody>
          {trip.orders.map((it) => (
            <tr>
              <td>
                <OrderName {...it} />{" "}
                {isHere && <span class="over">{markOn(stateOf(it.order))}</span>}
              </td>
              <td class="number">{say(`stop ${it.stop}`, `parada ${it.stop}`)}</td>
              <td class="number">{count.boxes(it.boxes)}</td>
              <td class="number">
                {isHere && stateOf(it.order) && (
                  <WishButton
                    order={it.order}
                    wish={stateOf(it.order)?.wish === "none" ? "hold" : "none"}
                  />
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {trip.state === "loading" && (
        <label class="row hint">
          <progress value={trip.loaded} max={trip.steps} />
          {say(
            `${trip.loaded} of ${trip.steps} steps aboard`,
            `${trip.loaded} de ${trip.steps} passos a bordo`,
          )}
        </label>
      )}
      {trip.shorts.length > 0 && <p class="over">{shortWords(trip)}</p>}
      {note && <p class="card warnings">{note}</p>}
      <div class="row">
        <NextSteps trip={trip} />
        {isHere && changes.length > 0 && (
          <Menu label={say("Change", "Alterar")} entries={changes} />
        )}
        <Menu label={say("More", "Mais")} entries={moreFor(trip)} />
      </div>
      <p class="row hint">
        <a href={papersAddress(trip)} target="_blank">
          {say("See it in 3D", "Ver em 3D")}
        </a>
        {trip.loader_token !== null && (
          <a href={`loader#${trip.loader_token}`} target="_blank">
            {say("Loader's view", "Tela do carregador")}
          </a>
        )}
      </p>
    </article>
  );
}
