// What the last repair changed, in a line or two for each truck.
import type { JSX } from "preact";
import type { Change } from "../api/types";
import { boxName, count, number, palletName, say, truckName } from "../language";
import type { OfLoad } from "../loads/load";
import { attempt } from "../notices";
import { More } from "../widgets";
import { printChangeSheet } from "./paperwork";

const mostListed = 4;

function goodsWords(goods: Change["fetch"]): string {
  const all = (isPallet: boolean): number =>
    goods.reduce((sum, it) => sum + (isPallet === "pallet" in it ? it.quantity : 0), 0);
  const [pallets, boxes] = [all(true), all(false)];
  return [pallets > 0 && count.pallets(pallets), boxes > 0 && count.boxes(boxes)]
    .filter(Boolean)
    .join(say(" and ", " e "));
}

function changeWords(change: Change): string {
  const { truck, earlier_truck, gone, altered, unchanged, fetch, bring_back } = change;
  const stepsIn = (runs: typeof unchanged): number => runs.reduce((sum, it) => sum + it.steps, 0);
  const [same, slid] = [stepsIn(unchanged), stepsIn(unchanged.filter((it) => it.shift !== 0))];
  const plural = ({ length }: unknown[]): string => (length > 1 ? "s" : "");
  const parts: [number, string][] = [
    [same, say("as before", "como antes")],
    [slid, say("of those slid along", "deles com deslocamento")],
    [altered.length, say("altered", `alterado${plural(altered)}`)],
    [change.new.length, say("new", `novo${plural(change.new)}`)],
    [gone.length, say("gone", `retirado${plural(gone)}`)],
  ];
  const steps = parts.flatMap(([many, what]) => (many > 0 ? `${number(many)} ${what}` : []));
  const name = truckName(truck ?? earlier_truck ?? 0);
  let head = say(`${name}, steps: `, `${name}, passos: `) + `${steps.join(", ")}.`;
  if (truck === null) head = say(`The earlier ${name} is dropped.`, `O antigo ${name} saiu.`);
  if (earlier_truck === null)
    head = truck === null ? "" : say(`${name} is new.`, `O ${name} é novo.`);
  const [fetched, back] = [goodsWords(fetch), goodsWords(bring_back)];
  return [
    head,
    fetched && say(`Fetch ${fetched}.`, `Buscar ${fetched}.`),
    back && say(`Bring back ${back}.`, `Devolver ${back}.`),
  ]
    .filter(Boolean)
    .join(" ");
}

function takeOutWords({ take_out }: Change): string {
  const named = take_out.slice(0, mostListed).map(({ id, pallet, quantity, earlier_step }) => {
    const cargo =
      pallet === undefined ? `${number(quantity)} × ${boxName(id ?? "")}` : palletName(pallet);
    return `${cargo} (${say("old step", "antigo passo")} ${earlier_step})`;
  });
  const list = named.join(", ") + (take_out.length > mostListed ? "…" : ".");
  const all = goodsWords(take_out);
  return say(` ${all} must come out: ${list}`, ` É preciso tirar ${all}: ${list}`);
}

export function ChangeSheetButton({ load }: OfLoad): JSX.Element {
  return (
    <button
      disabled={!load.history.judged.value?.valid}
      onClick={() => attempt(printChangeSheet(load))}
    >
      {say("Print the change sheet", "Imprimir a folha de alterações")}
    </button>
  );
}

export function RepairNote({ load }: OfLoad): JSX.Element | null {
  const repair = load.history.current.value?.repair;
  if (!repair) return null;
  const { changes, unpinned } = repair;
  const takesOut = (it: Change): boolean => it.take_out.length > 0;
  const others = changes.filter((it) => !takesOut(it));
  const listed = [...changes.filter(takesOut), ...others.slice(0, mostListed)];
  return (
    <section id="repair" class={`card row note ${changes.some(takesOut) ? "warnings" : ""}`}>
      <ul class="plain">
        {changes.length === 0 && (
          <li>{say("No truck had to change.", "Nenhum caminhão mudou.")}</li>
        )}
        {listed.map((it, i) => (
          <li>
            {i === 0 && <b>{say("The last repair: ", "O último reparo: ")}</b>}
            {changeWords(it)}
            {takesOut(it) && <b>{takeOutWords(it)}</b>}
          </li>
        ))}
        <More count={others.length - mostListed} />
        {unpinned > 0 && (
          <li>
            {say(
              `Unpinned, since the order no longer allows it: ${count.boxes(unpinned)}.`,
              `Soltas, porque o pedido não permite mais: ${count.boxes(unpinned)}.`,
            )}
          </li>
        )}
      </ul>
      {changes.length > 0 && load.stale.value.length === 0 && <ChangeSheetButton load={load} />}
    </section>
  );
}
