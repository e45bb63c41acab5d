// What is selected, and all that can be done to it without a mouse or a keyboard.
import type { JSX } from "preact";
import { boxName, count, degrees, number, palletName, say, truckName, typeName } from "../language";
import type { Load, OfLoad } from "../loads/load";
import { Menu } from "../widgets";
import type { MenuEntry } from "../widgets";
import { ticks, ticksAUnit } from "./draft";
import type { Cargo, Item } from "./draft";
import * as edits from "./edits";
import { boundsOf, withPile } from "./geometry";
import { LoadedButton } from "./loaded_mark";
import { sendSelection } from "./sending";
import type { Destination } from "./sending";

export function labelOf({ history }: Load, cargo: Cargo): string {
  if (cargo.isPallet) return palletName(cargo.id);
  return [boxName(cargo.id), history.boxOf(cargo)?.description].filter(Boolean).join(" · ");
}

/** Each truck of the plan in turn, and then a new one of each type. */
export function destinations(
  { history }: Load,
  send: (to: Destination) => Promise<void>,
): MenuEntry[] {
  const trucks = history.current.value?.draft.trucks ?? [];
  const named = (type: string): string => typeName(type, history.typeNamed(type)?.carrier);
  return [
    ...trucks.map((it, i): MenuEntry => [`${truckName(i)}: ${named(it.type)}`, () => send(i)]),
    ...(history.shipment.value?.trucks ?? []).map(({ name }): MenuEntry => [
      say(`A new truck: ${named(name)}`, `Um novo caminhão: ${named(name)}`),
      () => send(name),
    ]),
  ];
}

function Help(): JSX.Element {
  return (
    <section class="card">
      <h3>{say("Change the load", "Alterar a carga")}</h3>
      <p>
        {say(
          "Click or tap a box, and drag it, or drop it on another truck’s tab. Each change is checked at once. Drag the background to turn the view.",
          "Clique ou toque em uma caixa, e arraste-a, ou solte-a na aba de outro caminhão. Cada alteração é conferida na hora. Arraste o fundo para girar a vista.",
        )}
      </p>
      <details class="hint">
        <summary>{say("By keyboard", "Pelo teclado")}</summary>
        {say(
          "In the view, N and P go from box to box. Arrows move it, a little at a time with Shift. Page Up and Page Down raise and lower it. R turns, T tips, B selects the block, A adds what is on top, F pins and Delete sets aside. Ctrl+Z undoes. Shift and a click select more boxes.",
          "Na vista, N e P passam de caixa em caixa. As setas a movem, aos poucos com Shift. Page Up e Page Down a sobem e descem. R gira, T tomba, B seleciona o bloco, A inclui o que está em cima, F fixa e Delete separa. Ctrl+Z desfaz. Shift e um clique selecionam mais caixas.",
        )}
      </details>
    </section>
  );
}

function factsOf({ history }: Load, items: Item[]): string[] {
  const unit = history.current.value?.draft.unit ?? "";
  const { low, size } = boundsOf(items);
  const [x, y, z] = low.map((it) => `${number(it / ticksAUnit, 4)}\u00a0${unit}`);
  const boxes = items.flatMap((it) => history.boxOf(it) ?? []);
  const weight = boxes.reduce((sum, it) => sum + (it.weight ?? 0), 0);
  const stops = [...new Set(boxes.map((it) => it.stop ?? 1))].join(", ");
  const margin = ticks(history.shipment.value?.rules.margin ?? 0);
  const steps = new Set(items.flatMap((it) => history.steps.value.get(it.key) ?? []));
  const [step] = steps;
  const facts = [
    steps.size === 1 && say(`Step ${step}`, `Passo ${step}`),
    items.every((it) => it.isAboard) && say("aboard", "a bordo"),
    `${[size[0] - margin, size[1] - margin, size[2]].map((it) => number(it / ticksAUnit, 4)).join(" × ")}\u00a0${unit}`,
    weight > 0 && `${number(weight)}\u00a0kg`,
    say(`stop ${stops}`, `parada ${stops}`),
    boxes.some((it) => it.fragile) &&
      say("fragile: only fragile on top", "frágil: só frágil em cima"),
    boxes.some((it) => it.stackable === false) && say("nothing on top", "nada em cima"),
    ...new Set(boxes.map((it) => it.temperature && degrees(it.temperature))),
    ...new Set(boxes.map((it) => it.category)),
    ...new Set(boxes.map(({ priority: it }) => it && say(`priority ${it}`, `prioridade ${it}`))),
  ];
  return [
    facts.filter(Boolean).join(", "),
    say(
      `${x} from the front, ${y} from the left, ${z} up`,
      `A ${x} da frente, ${y} da esquerda, ${z} do piso`,
    ),
  ];
}

export function SelectionCard({ load }: OfLoad): JSX.Element {
  const { selection } = load;
  const [items, truck] = [selection.items.value, selection.truckIndex.value];
  const [first, last] = [items[0], items.at(-1)];
  if (!first || !last) return <Help />;
  const isAlike = items.every((it) => it.id === first.id);
  const isKept = items.every((it) => it.isKept);
  const label = (items.length > 1 ? `${number(items.length)} × ` : "") + labelOf(load, first);
  const onTop = withPile(items, selection.inTruck.value, "on").size - items.length;
  const [facts, place] = factsOf(load, items);
  const others = destinations(load, (to) => sendSelection(load, to)).toSpliced(truck, 1);
  const command = (text: string, edit: (load: Load) => void): JSX.Element => (
    <button onClick={() => edit(load)}>{text}</button>
  );
  return (
    <section class="card" id="selection">
      <h3>{isAlike ? label : count.boxes(items.length)}</h3>
      <p class="hint" role="status">
        {facts}
        <br />
        <span id="place">{place}</span>
      </p>
      <div class="row">
        {items.length === 1 &&
          (first.isPallet
            ? command(say("See how it is built", "Ver a montagem"), () =>
                selection.showTruck(truck, first.id),
              )
            : command(say("Select its block", "Selecionar o bloco"), edits.selectBlock))}
        {onTop > 0 && (
          <button class="wanted" onClick={() => edits.selectPile(load)}>
            {say(
              `Take the ${number(onTop)} on top along`,
              `Levar junto o que está em cima (${number(onTop)})`,
            )}
          </button>
        )}
      </div>
      <div class="moves">
        {command(say("To the front", "Para a frente"), () => edits.step(load, 0, -1))}
        {command(say("Left", "Esquerda"), () => edits.step(load, 1, -1))}
        {command(say("Up", "Subir"), () => edits.step(load, 2, 1))}
        {command(say("To the door", "Para a porta"), () => edits.step(load, 0, 1))}
        {command(say("Right", "Direita"), () => edits.step(load, 1, 1))}
        {command(say("Down", "Descer"), () => edits.step(load, 2, -1))}
      </div>
      <div class="row">
        {command(say("Turn", "Girar"), edits.turn)}
        {edits.heightsOfSelection(load).length > 1 && command(say("Tip over", "Tombar"), edits.tip)}
        {command(isKept ? say("Unpin", "Soltar") : say("Pin", "Fixar"), edits.toggleKept)}
        {command(say("Set aside", "Separar"), edits.setAside)}
        <Menu label={say("Send to", "Enviar para")} entries={others} />
        <LoadedButton load={load} step={load.history.steps.value.get(last.key) ?? 0} />
      </div>
    </section>
  );
}
