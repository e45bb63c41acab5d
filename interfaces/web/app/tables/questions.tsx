// What the reader asks and what it assumed, each with its answers to click.
import type { JSX } from "preact";
import type { Choice, Problem, Sheet } from "../api/types";
import { capitalised, number, say } from "../language";
import { keptRoleOf, keptTitle, withKeptTitles } from "../office/kept_names";
import { fieldName } from "./fields";
import { choicesIn, partsOfColumnChoice, typedName, withAnswer, withoutAnswer } from "./table";
import type { OnChange, Table } from "./table";

export interface Answering {
  sheets: Sheet[];
  onChange: OnChange;
}

export function hasChoices(problem: Problem): boolean {
  return problem.choices.some((it) => it.value !== null);
}

/** With one choice it is a fault to mend, and that choice is no more than a way round it. */
export function isAQuestion(problem: Problem): boolean {
  return problem.choices.filter((it) => it.value !== null).length > 1;
}

/** A choice names its column by its header or by its letters. */
function headerNamed(value: string, sheets: Sheet[]): string {
  const { role, header } = partsOfColumnChoice(value);
  const columns = sheets.find((it) => it.table === role)?.columns ?? [];
  if (columns.some((it) => it.header === header)) return header;
  return columns.find((it) => it.column === header)?.header || header;
}

export function unitName(unit: string): string {
  const names: Record<string, string> = {
    m: say("metres", "metros"),
    in: say("inches", "polegadas"),
    ft: say("feet", "pés"),
  };
  return names[unit] ?? unit;
}

/** Someone who typed a comma would pick "comma", so the choice is put as the number that it gives. */
function readingOf({ plain }: Problem, { option, value }: Choice): string | undefined {
  const [, whole, mark, rest] = (option === "decimal" && /(\d+)([.,])(\d{3})\b/.exec(plain)) || [];
  if (!whole) return undefined;
  const isFraction = (mark === ",") === (value === "comma");
  const meant = isFraction ? number(Number(`${whole}.${rest}`), 3) : whole + (rest ?? "");
  return isFraction
    ? say(`It is only ${meant}`, `É só ${meant}`)
    : say(`It is ${meant}`, `É ${meant}`);
}

export function wordsFor({ option, value }: Choice, others: Choice[], sheets: Sheet[]): string {
  const text = value ?? "";
  if (option === "column") {
    const { field, unit } = partsOfColumnChoice(text);
    // Beside cartons, a plain quantity counts the pallets whose sizes the row has.
    const countsPallets =
      field === "quantity" && others.some((it) => it.value?.endsWith("=cartons"));
    return `“${headerNamed(text, sheets)}”: ${fieldName(countsPallets ? "pallets" : field).toLowerCase()}${unit ? ` (${unit})` : ""}`;
  }
  if (option === "destination" || option === "transit") {
    const last = text.slice(text.lastIndexOf("=") + 1);
    const words = {
      destination: say(`the price of ${last}`, `o frete de ${last}`),
      transit: say(`days in transit: ${last}`, `dias de trânsito: ${last}`),
    }[option];
    return capitalised(text.slice(0, -last.length).replace(/=$/, ", ") + words);
  }
  const phrases: Record<string, string> = {
    point: say("A point marks decimals: 1.5", "O ponto marca os decimais: 1.5"),
    comma: say("A comma marks decimals: 1,5", "A vírgula marca os decimais: 1,5"),
    dmy: say("Dates start with the day", "As datas começam pelo dia"),
    mdy: say("Dates start with the month", "As datas começam pelo mês"),
    above: say("An empty cell repeats the one above", "A célula vazia repete a de cima"),
    default: say("An empty cell is the first stop", "A célula vazia é a primeira parada"),
  };
  const byOption: Record<string, string> = {
    unit: say(`Sizes are in ${unitName(text)}`, `As medidas estão em ${unitName(text)}`),
    weekends:
      text === "yes"
        ? say("Weekends count as days in transit", "Fins de semana contam como trânsito")
        : say("Only working days count", "Só contam os dias úteis"),
    encoding: say(`Text is in ${text}`, `O texto está em ${text}`),
    sheet: say(`The boxes are on “${text}”`, `As caixas estão em “${text}”`),
    fleet_sheet: say(`The trucks are on “${text}”`, `Os caminhões estão em “${text}”`),
    products_sheet: say(`The products are on “${text}”`, `Os produtos estão em “${text}”`),
  };
  return byOption[option] ?? phrases[text] ?? text;
}

/** The place without the file's name, and then the cause. */
export function sentenceOf({ place, file, ...problem }: Problem): string {
  const plain = withKeptTitles(problem.plain);
  const role = keptRoleOf(file);
  const kept = role && keptTitle(role);
  const within = [kept, file && place.slice(file.length + 2)].filter(Boolean).join(", ");
  if (within === "" && file !== null && file !== typedName) return `${file}: ${plain}`;
  return capitalised(within === "" ? plain : `${within}: ${plain}`);
}

export function Choices(props: Answering & { problem: Problem }): JSX.Element[] {
  const { problem, sheets, onChange } = props;
  return problem.choices
    .filter((it) => it.value !== null)
    .map((choice) => (
      <button onClick={() => onChange((table) => withAnswer(table, choice))}>
        {readingOf(problem, choice) ?? wordsFor(choice, problem.choices, sheets)}
      </button>
    ));
}

/** Many rows may ask the same, and it is asked once. */
export function Questions(props: Answering & { problems: Problem[] }): JSX.Element[] {
  const asking = props.problems.filter(isAQuestion).reverse();
  const distinct = new Map(asking.map((it) => [JSON.stringify(it.choices), it]));
  return [...distinct.values()].reverse().map((problem) => (
    <section class="card question">
      <h3>{say("Which is it?", "Qual é o caso?")}</h3>
      <p>{sentenceOf(problem)}</p>
      <div class="row">
        <Choices problem={problem} {...props} />
      </div>
    </section>
  ));
}

/** They stay in sight, so that no remembered answer is a silent guess. */
export function GivenAnswers(props: Answering & { table: Table }): JSX.Element | null {
  const { table, sheets, onChange } = props;
  const given = choicesIn(table);
  if (given.length === 0) return null;
  return (
    <p class="row card">
      <span class="hint">
        {say(
          "Your answers, kept for files with these columns:",
          "Suas respostas, guardadas para arquivos com estas colunas:",
        )}
      </span>
      {given.map((choice) => (
        <button
          class="chip"
          title={say("Forget this answer", "Esquecer esta resposta")}
          onClick={() => onChange((it) => withoutAnswer(it, choice))}
        >
          {wordsFor(choice, [], sheets)} ✕
        </button>
      ))}
    </p>
  );
}
