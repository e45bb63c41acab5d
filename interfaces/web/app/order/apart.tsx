// The pairs of categories that share no truck. Each new load starts with the office's.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Problem, Reading, Shipment } from "../api/types";
import { say } from "../language";
import type { OfLoad } from "../loads/load";
import { attempt, choose } from "../notices";
import { withPortugueseTitles } from "../office/kept_names";
import { officePairs, settings } from "../office/settings";
import { folded } from "../tables/table";
import { pairsInUse } from "./order";
import type { OpenOrder, Order } from "./order";

/** A pair is the same in either order, and in any capitals. */
function isAmong(pair: string, pairs: string[]): boolean {
  const keyOf = (it: string): string => String(it.split("|").map(folded).sort());
  return pairs.some((it) => keyOf(it) === keyOf(pair));
}

function wordsFor(pair: string): string {
  const [one, other] = pair.split("|");
  return say(`“${one}” from “${other}”`, `“${one}” de “${other}”`);
}

function pairsOf(shipment?: Shipment | null): string[] {
  return shipment?.rules.apart?.map((it) => it.join("|")) ?? [];
}

/** Most orders lack some of the office's categories. The rules' card says so, and need not warn. */
export function isOfIdlePairs({ code }: Problem, { rules }: Order, { shipment }: Reading): boolean {
  if (code !== "category_unused" || !shipment) return false;
  const inUse = pairsInUse(shipment)?.map((it) => it.join("|")) ?? [];
  return pairsOf(shipment).every((it) => isAmong(it, [...inUse, ...(rules.apart ?? [])]));
}

/** Those of the reading that belong on the sheets. */
export function warningsOf({ current, reading }: OpenOrder): Reading["warnings"] {
  const read = reading.value;
  const idle = read?.assumptions.find((it) => isOfIdlePairs(it, current.value, read));
  return (read?.warnings ?? [])
    .filter((it) => !idle || !say(it.en, it.pt ?? it.en).includes(idle.plain))
    .map((it) => ({ ...it, pt: it.pt && withPortugueseTitles(it.pt) }));
}

function NewPair(props: { categories: string[]; onPair: (pair: string) => void }): JSX.Element {
  const [names, setNames] = useState(["", ""]);
  const isOne = new Set(names.map(folded)).size === 1;
  const labels = [say("Category", "Categoria"), say("Another", "Outra")];
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    props.onPair(names.map((it) => it.trim()).join("|"));
    setNames(["", ""]);
  };
  return (
    <form class="pair" onSubmit={onSubmit}>
      {labels.map((label, i) => (
        <input
          required
          list="categories"
          pattern="[^,\|]*[^,\| ][^,\|]*"
          title={say("No , or | in the name", "Sem , nem | no nome")}
          aria-label={label}
          placeholder={label}
          value={names[i]}
          onInput={(event) => setNames(names.with(i, event.currentTarget.value))}
        />
      ))}
      <button disabled={isOne}>{say("Add", "Incluir")}</button>
      <datalist id="categories">
        {props.categories.map((it) => (
          <option value={it} />
        ))}
      </datalist>
    </form>
  );
}

export function KeepApart({ load: { order } }: OfLoad): JSX.Element {
  const { rules } = order.current.value;
  const [own, kept] = [rules.apart ?? [], officePairs()];
  const shipment = order.shipment.value;
  const listed = [...kept, ...own.filter((it) => !isAmong(it, kept))];
  // Until the next reading, a pair that was just turned off would seem to be the file's.
  const ofFile = (order.isReading.value ? [] : pairsOf(shipment)).filter((it) => !isAmong(it, own));
  const without = (pair: string, pairs: string[]): string[] =>
    pairs.filter((it) => !isAmong(it, [pair]));
  const turn = (pair: string, isOn: boolean): void =>
    order.change({ rules: { ...rules, apart: isOn ? [...own, pair] : without(pair, own) } });
  const add = (pair: string): void => {
    if (!isAmong(pair, own)) turn(pair, true);
    if (!isAmong(pair, kept)) settings.rules.change({ apart: [...kept, pair] });
  };
  const forget = async (pair: string): Promise<void> => {
    if (isAmong(pair, kept)) {
      const question = say(
        `Stop keeping ${wordsFor(pair)} in all the office's new loads?`,
        `Deixar de separar ${wordsFor(pair)} em todas as novas cargas do escritório?`,
      );
      if ((await choose(question, say("Forget it", "Esquecer o par"))) < 0) return;
      settings.rules.change({ apart: without(pair, officePairs()) });
    }
    turn(pair, false);
  };
  const categories = [...new Set(shipment?.boxes.flatMap((it) => it.category ?? []))].sort();
  // The reader splits a category whose lines shun different goods, as in "food: tea".
  const known = new Set(categories.flatMap((it) => [it, it.replace(/: .*/, "")]).map(folded));
  const isIdle = (pair: string): boolean =>
    shipment !== undefined && pair.split("|").some((it) => !known.has(folded(it)));
  return (
    <fieldset class="stack" id="apart">
      <legend>{say("Keep apart, in different trucks", "Separar, em caminhões diferentes")}</legend>
      {listed.map((pair) => (
        <div class="row" key={pair}>
          <label class="switch">
            <input
              type="checkbox"
              checked={isAmong(pair, own)}
              onChange={(event) => turn(pair, event.currentTarget.checked)}
            />
            <span>
              {wordsFor(pair)}
              {isIdle(pair) && (
                <small>{say("this order does not have both", "este pedido não tem as duas")}</small>
              )}
            </span>
          </label>
          <button class="link" onClick={() => attempt(forget(pair))}>
            {say("Forget", "Esquecer")}
          </button>
        </div>
      ))}
      {ofFile.length > 0 && (
        <p class="hint">
          {say("The file says: ", "O arquivo pede: ") + ofFile.map(wordsFor).join("; ")}
        </p>
      )}
      <NewPair categories={categories} onPair={add} />
      <p class="hint">
        {say(
          "These go by the order's column of categories. The office's new loads start with them.",
          "Valem para a coluna de categoria do pedido. As novas cargas do escritório começam com estes pares.",
        )}
      </p>
    </fieldset>
  );
}
