// The order as it was read, what it still lacks, and the way on to its plan.
import type { JSX } from "preact";
import type { Problem, Reading, Shipment } from "../api/types";
import { addLoadToBoard } from "../board/exports";
import { count, number, say } from "../language";
import type { OfLoad } from "../loads/load";
import { go } from "../navigation";
import { attempt } from "../notices";
import { keptNames, keptRoleOf } from "../office/kept_names";
import type { KeptRole } from "../office/kept_names";
import { replaceKeptTable } from "../office/kept_table";
import { PresetPicker } from "../office/preset_picker";
import { afreshWords, repairWords, replanWords } from "../plan/plan_buttons";
import { FileButton } from "../tables/file_button";
import { sentenceOf } from "../tables/questions";
import { asksFor } from "../tables/table";
import { TableEditor } from "../tables/table_editor";
import { Switch } from "../widgets";
import { isOfIdlePairs } from "./apart";
import { OrderChanges } from "./line_changes";
import { Recalled } from "./recalled";
import { Route, stopNames } from "./route";
import { RulesCard } from "./rules";
import { largestWords, OddSizes } from "./sizes";
import { TrucksCard } from "./trucks";
import { isOfAPrice, Unpriced } from "./unpriced";
import { CompareButton } from "./ways";

function totalsOf({ boxes }: Shipment): string {
  const all = boxes.reduce((sum, { quantity = 1 }) => sum + quantity, 0);
  const kilos = boxes.reduce((sum, { quantity = 1, weight = 0 }) => sum + quantity * weight, 0);
  const stops = count.stops(new Set(boxes.map((it) => it.stop ?? 1)).size);
  return [count.boxes(all), ...(kilos > 0 ? [`${number(kilos, 0)} kg`] : []), stops].join(" · ");
}

function KeptTableProblems({ read, role }: { read: Reading; role: KeptRole }): JSX.Element | null {
  const its = read.problems.filter((it) => it.file === keptNames[role]);
  if (its.length === 0) return null;
  const [title, button] = {
    fleet: [
      say("The fleet needs mending", "A frota precisa de correção"),
      say("Open the fleet", "Abrir a frota"),
    ],
    rates: [
      say("The rate card needs mending", "A tabela de fretes precisa de correção"),
      say("Open the rate card", "Abrir a tabela de fretes"),
    ],
    products: [
      say("The products need mending", "Os produtos precisam de correção"),
      say("Open the products", "Abrir os produtos"),
    ],
  }[role];
  return (
    <section class="card faults">
      <h3>{title}</h3>
      <ul>
        {its.slice(0, 5).map((it) => (
          <li>{sentenceOf(it)}</li>
        ))}
      </ul>
      <button onClick={() => go(role)}>{button}</button>
    </section>
  );
}

function Lacks({ read }: { read: Reading }): JSX.Element {
  return (
    <>
      {(read.problems.some(asksFor("fleet")) || read.shipment?.trucks.length === 0) && (
        <section class="card question">
          <h3>{say("Which trucks can you hire?", "Quais caminhões você contrata?")}</h3>
          <p>
            {say(
              "Add one now, and it is kept for next time. Under Fleet you can add more, and give your own sizes.",
              "Inclua um agora, e ele fica guardado. Em Frota você inclui outros, e informa as suas medidas.",
            )}
          </p>
          <PresetPicker />
        </section>
      )}
      {read.problems.some(asksFor("products")) && (
        <section class="card question">
          <h3>{say("Where are the sizes?", "Onde estão as medidas?")}</h3>
          <p>
            {say(
              "If they are in this file, choose their columns below. If they are in a list of products, give that once, and it is kept.",
              "Se estão neste arquivo, escolha as colunas abaixo. Se estão em uma lista de produtos, envie-a uma vez, e ela fica guardada.",
            )}
          </p>
          <FileButton
            label={say("Choose the list of products", "Escolher a lista de produtos")}
            onFile={(file) => replaceKeptTable("products", file)}
          />
        </section>
      )}
      <KeptTableProblems read={read} role="fleet" />
      <KeptTableProblems read={read} role="rates" />
      <KeptTableProblems read={read} role="products" />
    </>
  );
}

function Retry({ load }: OfLoad): JSX.Element {
  return (
    <button onClick={() => load.order.retry()}>
      {say(
        "The order could not be read. Try again",
        "Não foi possível ler o pedido. Tentar de novo",
      )}
    </button>
  );
}

function PlanCard({ load, read }: OfLoad & { read: Reading }): JSX.Element {
  const { current, shipment, hasFailed, lacksPalletType } = load.order;
  const [order, planned] = [current.value, shipment.value];
  const isMonth = load.order.isMonth.value;
  const start = async (plan: () => Promise<void>): Promise<void> => {
    await load.order.refresh();
    attempt(isMonth ? load.month.start(load.name.value) : plan());
    go("plan");
  };
  const isOff =
    lacksPalletType.value || load.search.running.value !== undefined || !(planned ?? isMonth);
  const needsRepair = load.needsRepair.value && !isMonth;
  let label = say("Plan the load", "Planejar a carga");
  if (load.hasMarks.value && !load.isOutdated.value) label = replanWords();
  if (needsRepair) label = repairWords();
  const hint = isMonth
    ? say("A shipment with a bad row is left out.", "A remessa com linha errada fica de fora.")
    : say(
        "Answer or mend what is marked, and then plan.",
        "Responda ou corrija o que está marcado, e então planeje.",
      );
  const hasColumn = (field: string): boolean =>
    read.sheets.some(({ columns }) => columns.some((it) => it.field === field));
  const toBoard = (
    <button
      class={order.isForBoard ? "primary large" : ""}
      disabled={isOff || read.problems.length > 0}
      onClick={() => attempt(addLoadToBoard(load))}
    >
      {say("Add to the board", "Incluir no quadro")}
    </button>
  );
  return (
    <section class="card fields go">
      {(read.shipments.length > 0 || order.shipment !== undefined) && (
        <label>
          {say(
            `This table has ${count.shipments(read.shipments.length)}`,
            `Esta tabela tem ${count.shipments(read.shipments.length)}`,
          )}
          <select
            onChange={(event) =>
              load.order.change({
                available: [],
                shipment: read.shipments[event.currentTarget.selectedIndex - 1],
              })
            }
          >
            <option selected={isMonth}>{say("All of them", "Todas")}</option>
            {read.shipments.map((it) => (
              <option selected={it === order.shipment}>{it}</option>
            ))}
          </select>
        </label>
      )}
      {isMonth && !order.isForBoard && (hasColumn("ready") || order.replays) && (
        <Switch
          label={say(
            "Also plan day by day, with no hindsight",
            "Planejar também dia a dia, sem saber o futuro",
          )}
          isOn={order.replays === true}
          onChange={(replays) => load.order.change({ replays })}
        />
      )}
      {hasFailed.value && <Retry load={load} />}
      {lacksPalletType.value && (
        <p class="card faults">
          {say(
            `There is no longer a pallet type “${order.palletType}”. Choose another under Rules.`,
            `O tipo de palete “${order.palletType}” não existe mais. Escolha outro em Regras.`,
          )}
        </p>
      )}
      {planned && (
        <p id="totals">
          {totalsOf(planned)}
          <small>{largestWords(planned)}</small>
        </p>
      )}
      {read.problems.length > 0 && <p class="hint">{hint}</p>}
      {order.isForBoard && toBoard}
      <button
        class={order.isForBoard ? "" : "primary large"}
        disabled={isOff}
        onClick={() => attempt(start(() => load.plan()))}
      >
        {isMonth
          ? say("Plan all, and show the savings", "Planejar todas, e mostrar a economia")
          : label}
      </button>
      {planned && planned.trucks.length > 0 && <CompareButton load={load} isOff={isOff} />}
      {!order.isForBoard && hasColumn("order") && toBoard}
      {needsRepair && (
        <>
          <button
            class="link"
            disabled={isOff}
            onClick={() => attempt(start(() => load.planAfresh()))}
          >
            {afreshWords()}
          </button>
          <OrderChanges load={load} />
        </>
      )}
    </section>
  );
}

export function OrderScreen({ load }: OfLoad): JSX.Element {
  const { current, reading, hasFailed } = load.order;
  const [order, read] = [current.value, reading.value];
  if (!read)
    return (
      <main>
        {hasFailed.value ? <Retry load={load} /> : <p class="hint">{say("Reading…", "Lendo…")}</p>}
      </main>
    );
  const missing = stopNames(read, order.route);
  const isToldAbove = (it: Problem): boolean =>
    asksFor("fleet")(it) ||
    asksFor("products")(it) ||
    (missing.length > 0 && asksFor("route")(it)) ||
    isOfAPrice(it) ||
    keptRoleOf(it.file) !== undefined;
  const told = {
    problems: read.problems.filter((it) => !isToldAbove(it)),
    assumptions: read.assumptions.filter((it) => !isOfIdlePairs(it, order, read)),
  };
  return (
    <main class="columns">
      <div class="stack">
        <Lacks read={read} />
        <Unpriced load={load} read={read} />
        <Recalled load={load} />
        <OddSizes load={load} />
        <Route load={load} missing={missing} />
        <TableEditor
          table={order}
          reading={{ ...read, ...told }}
          onChange={(change) => load.order.changeTable(change)}
        />
        {read.sheets.length === 0 && read.shipment && (
          <p class="hint">
            {say(
              "This file is not a table, so there are no cells to show.",
              "Este arquivo não é uma tabela, então não há células a mostrar.",
            )}
          </p>
        )}
      </div>
      <aside class="stack">
        <PlanCard load={load} read={read} />
        {!order.isForBoard && <TrucksCard load={load} />}
        <RulesCard load={load} />
      </aside>
    </main>
  );
}
