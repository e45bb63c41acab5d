// What is selected, and all that can be done to it without a mouse or a keyboard.
import type { JSX } from "preact";
import { count, number, say, truckName } from "../language";
import { attempt } from "../notices";
import { ticksAUnit } from "./draft";
import type { Item } from "./draft";
import {
  heightsOfSelection,
  selectBlock,
  selectPile,
  sendSelection,
  setAside,
  step,
  tip,
  togglePins,
  turn,
} from "./edits";
import type { Destination } from "./edits";
import { boundsOf, withPile } from "./geometry";
import { current } from "./history";
import { boxOf, selection, showTruck, truck, truckIndex } from "./selection";

export function labelOf(item: Pick<Item, "id" | "isPallet">): string {
  if (item.isPallet) return say(`Pallet ${item.id}`, `Palete ${item.id}`);
  return [item.id, boxOf(item)?.description].filter(Boolean).join(" · ");
}

interface DestinationProps {
  label: string;
  except?: number;
  onChoice: (destination: Destination) => Promise<void>;
}

/** A list of buttons, since a select would act at the first arrow key. */
export function DestinationMenu({ label, except, onChoice }: DestinationProps): JSX.Element {
  const version = current.value;
  const entry = (destination: Destination, text: string): JSX.Element => (
    <button
      onClick={(event) => {
        event.currentTarget.closest("details")?.removeAttribute("open");
        attempt(onChoice(destination));
      }}
    >
      {text}
    </button>
  );
  return (
    <details class="menu">
      <summary class="button">{label}</summary>
      <div>
        {version?.draft.trucks.map(
          (it, i) => i !== except && entry(i, `${truckName(i)}: ${it.type}`),
        )}
        {version?.planned.shipment.trucks.map(({ name }) =>
          entry(name, say(`A new truck: ${name}`, `Um novo caminhão: ${name}`)),
        )}
      </div>
    </details>
  );
}

function Help(): JSX.Element {
  return (
    <section class="card">
      <h3>{say("Change the load", "Alterar a carga")}</h3>
      <p>
        {say(
          "Click or tap a box, and drag it. Each change is checked at once. Drag the background to turn the view.",
          "Clique ou toque em uma caixa, e arraste-a. Cada alteração é conferida na hora. Arraste o fundo para girar a vista.",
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

function factsOf(items: Item[]): string[] {
  const unit = current.value?.draft.unit ?? "";
  const { low, size } = boundsOf(items);
  const [x, y, z] = low.map((it) => `${number(it / ticksAUnit, 4)}\u00a0${unit}`);
  const boxes = items.flatMap((it) => boxOf(it) ?? []);
  const weight = boxes.reduce((sum, it) => sum + (it.weight ?? 0), 0);
  const stops = [...new Set(boxes.map((it) => it.stop ?? 1))].join(", ");
  const facts = [
    `${size.map((it) => number(it / ticksAUnit, 4)).join(" × ")}\u00a0${unit}`,
    weight > 0 && `${number(weight)}\u00a0kg`,
    say(`stop ${stops}`, `parada ${stops}`),
    boxes.some((it) => it.fragile) &&
      say("fragile: only fragile on top", "frágil: só frágil em cima"),
    boxes.some((it) => it.stackable === false) && say("nothing on top", "nada em cima"),
  ];
  return [
    facts.filter(Boolean).join(", "),
    say(
      `${x} from the front, ${y} from the left, ${z} up`,
      `A ${x} da frente, ${y} da esquerda, ${z} do piso`,
    ),
  ];
}

export function SelectionCard(): JSX.Element {
  const items = selection.value;
  const [first] = items;
  if (!first) return <Help />;
  const isAlike = items.every((it) => it.id === first.id);
  const title =
    items.length === 1
      ? labelOf(first)
      : isAlike
        ? `${number(items.length)} × ${labelOf(first)}`
        : count.boxes(items.length);
  const onTop = withPile(items, truck.value?.items ?? [], "on").size - items.length;
  const [facts, place] = factsOf(items);
  return (
    <section class="card" id="selection">
      <h3>{title}</h3>
      <p class="hint" role="status">
        {facts}
        <br />
        <span id="place">{place}</span>
      </p>
      <div class="row">
        {items.length === 1 && first.isPallet && (
          <button onClick={() => showTruck(truckIndex.value, first.id)}>
            {say("See how it is built", "Ver a montagem")}
          </button>
        )}
        {items.length === 1 && !first.isPallet && (
          <button onClick={selectBlock}>{say("Select its block", "Selecionar o bloco")}</button>
        )}
        {onTop > 0 && (
          <button class="wanted" onClick={selectPile}>
            {say(
              `Take the ${number(onTop)} on top along`,
              `Levar junto o que está em cima (${number(onTop)})`,
            )}
          </button>
        )}
      </div>
      <div class="moves">
        <button onClick={() => step(0, -1)}>{say("To the front", "Para a frente")}</button>
        <button onClick={() => step(1, -1)}>{say("Left", "Esquerda")}</button>
        <button onClick={() => step(2, 1)}>{say("Up", "Subir")}</button>
        <button onClick={() => step(0, 1)}>{say("To the door", "Para a porta")}</button>
        <button onClick={() => step(1, 1)}>{say("Right", "Direita")}</button>
        <button onClick={() => step(2, -1)}>{say("Down", "Descer")}</button>
      </div>
      <div class="row">
        <button onClick={turn}>{say("Turn", "Girar")}</button>
        {heightsOfSelection().length > 1 && (
          <button onClick={tip}>{say("Tip over", "Tombar")}</button>
        )}
        <button onClick={() => togglePins(items)}>
          {items.every((it) => it.isPinned) ? say("Unpin", "Soltar") : say("Pin", "Fixar")}
        </button>
        <button onClick={setAside}>{say("Set aside", "Separar")}</button>
        <DestinationMenu
          label={say("Send to", "Enviar para")}
          except={truckIndex.value}
          onChoice={sendSelection}
        />
      </div>
    </section>
  );
}
