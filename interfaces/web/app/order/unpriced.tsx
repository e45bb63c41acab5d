// A place that the rate card has no price for. Its prices are typed here, or it takes another's.
import type { JSX, TargetedEvent } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { CellEdit, Problem, Reading, Sheet } from "../api/types";
import { say } from "../language";
import type { Load, OfLoad } from "../loads/load";
import { keptNames } from "../office/kept_names";
import { keepTable, keptTable, readKeptTable } from "../office/kept_table";
import { cardsAmong, placesIn, slotsIn } from "../office/rate_card";
import { sentenceOf } from "../tables/questions";
import { folded, withAnswer, withEdits } from "../tables/table";
import { keepDoing, whileWanted } from "../work";

export function isOfAPrice({ code }: Problem): boolean {
  return ["no_price", "no_price_in_its_trucks", "no_destination", "price_as"].includes(code);
}

interface Question {
  problem: Problem;
  /** What the option `destination` calls those boxes, such as "Olinda=". */
  prefix: string;
  /** The places with the nearest names. */
  nearest: string[];
}

/** Each question is followed by its choices. Several shipments may ask the same. */
function questionsIn(problems: Problem[]): Question[] {
  const questions: Question[] = [];
  for (const problem of problems.filter(isOfAPrice)) {
    const last = questions.at(-1);
    const value = problem.choices.find((it) => it.option === "destination")?.value ?? "";
    if (problem.code !== "price_as") questions.push({ problem, prefix: "", nearest: [] });
    else if (last) {
      last.prefix = value.slice(0, value.lastIndexOf("=") + 1);
      last.nearest.push(value.slice(last.prefix.length));
    }
  }
  return [...new Map(questions.map((it) => [folded(it.prefix + it.problem.plain), it])).values()];
}

interface Card {
  sheets: Sheet[];
  edit: (edits: CellEdit[]) => void;
}

/** The one that the order was read with: its own, or else the office's. */
async function cardOf({ order }: Load, read: Reading): Promise<Card> {
  const own = cardsAmong(read.sheets, false);
  const role = (["rates", "fleet"] as const).find((it) => read.read_with.includes(keptNames[it]));
  const edit: Card["edit"] = (edits) => order.changeTable((it) => withEdits(it, edits));
  if (own.length > 0 || !role) return { sheets: own, edit };
  const table = keptTable(role);
  return {
    sheets: cardsAmong((await readKeptTable(role, table)).sheets, role === "rates"),
    edit: (edits) => keepTable(role, withEdits(table, edits), table),
  };
}

function Prices({ place, card }: { place: string; card: Card }): JSX.Element | null {
  const slots = slotsIn(card.sheets);
  const [prices, setPrices] = useState<Record<string, string>>({});
  const edits = slots.flatMap(({ label, editsFor }) => {
    const price = prices[label]?.trim();
    return price ? editsFor(place, price) : [];
  });
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    card.edit(edits);
  };
  if (slots.length === 0) return null;
  return (
    <form class="row fields" onSubmit={onSubmit}>
      {slots.map(({ label }) => (
        <label>
          {label}
          <input
            inputMode="decimal"
            size={10}
            pattern=" *[\d.,]*[1-9][\d.,]* *"
            title={say("A price above zero", "Um preço acima de zero")}
            placeholder={say("does not go", "não vai")}
            value={prices[label] ?? ""}
            onInput={(event) => setPrices({ ...prices, [label]: event.currentTarget.value })}
          />
        </label>
      ))}
      <button class="primary" disabled={edits.length === 0}>
        {say("Add to the rate card", "Incluir na tabela de fretes")}
      </button>
    </form>
  );
}

function Asking({ load, card, ...asked }: OfLoad & Question & { card?: Card }): JSX.Element {
  const { problem, prefix, nearest } = asked;
  const { place } = problem.data;
  const isNamed = typeof place === "string";
  const places = [...new Set([...nearest, ...placesIn(card?.sheets ?? [])])];
  const choose = ({ currentTarget: { value } }: TargetedEvent<HTMLSelectElement>): void =>
    load.order.changeTable((it) =>
      withAnswer(it, { option: "destination", value: prefix + value }),
    );
  return (
    <section class="card question unpriced">
      <h3>
        {isNamed
          ? say(`What does a trip to ${place} cost?`, `Quanto custa a viagem para ${place}?`)
          : say("Where does this load go?", "Para onde vai esta carga?")}
      </h3>
      <p>{sentenceOf({ ...problem, file: null })}</p>
      {isNamed && card && <Prices place={place} card={card} />}
      {places.length > 0 && (
        <label class="row">
          {isNamed
            ? say("Or the same as to", "Ou o mesmo que para")
            : say("Its destination", "O destino")}
          <select value="" onChange={choose}>
            <option value="" hidden />
            {places.map((it) => (
              <option value={it}>{it}</option>
            ))}
          </select>
        </label>
      )}
    </section>
  );
}

function Questions({ load, questions }: OfLoad & { questions: Question[] }): JSX.Element[] {
  const [card, setCard] = useState<Card>();
  const find = async (wanted: AbortSignal): Promise<void> => {
    const read = load.order.reading.value;
    if (read) setCard(await whileWanted(wanted, cardOf(load, read)));
  };
  useEffect(() => keepDoing(find), []);
  return questions.map((it) => (
    <Asking key={it.prefix + it.problem.code} load={load} card={card} {...it} />
  ));
}

export function Unpriced({ load, read }: OfLoad & { read: Reading }): JSX.Element | null {
  const mostShown = 3;
  const questions = questionsIn(read.problems);
  if (questions.length === 0) return null;
  const rest = questions.length - mostShown;
  return (
    <>
      <Questions load={load} questions={questions.slice(0, mostShown)} />
      {rest > 0 && (
        <p class="hint">
          {say(`More places with no price: ${rest}.`, `Outros destinos sem preço: ${rest}.`)}
        </p>
      )}
    </>
  );
}
