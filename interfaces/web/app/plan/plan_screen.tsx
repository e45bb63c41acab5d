// The plan: its verdict, its figures, its trucks, and the ways to take it to the dock.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import {
  count,
  degrees,
  money,
  number,
  palletName,
  percent,
  say,
  truckName,
  typeName,
} from "../language";
import type { Load, OfLoad } from "../loads/load";
import { attempt } from "../notices";
import { OrderChanges } from "../order/line_changes";
import { Menu, OutdatedNote, Reconnecting } from "../widgets";
import type { MenuEntry } from "../widgets";
import { keptCount } from "./draft";
import { keepNone, toggleKept } from "./edits";
import { Findings, Notes, wordsFor } from "./findings";
import { onHistoryKey } from "./keyboard";
import { LoadView } from "./load_view";
import { download, downloadShipment, printSheets } from "./paperwork";
import type { Papers } from "./paperwork";
import { PlanButtons } from "./plan_buttons";
import { RepairNote } from "./repair_note";
import { SelectionCard } from "./selection_card";
import { StaleNote } from "./stale_note";
import { Tiles } from "./tiles";
import { TruckCard } from "./truck_card";
import { isFitToPrint, verdictOf } from "./verdict";

function Searching({ load: { history, search } }: OfLoad): JSX.Element {
  const { job, isStopping } = search.running.value ?? {};
  const best = job?.progress?.cost;
  const seconds = number(job?.seconds ?? 0, 0);
  return (
    <div class="row verdict searching">
      <progress />
      <span id="verdict" role="status">
        {job?.state === "queued" && job.plans === 0
          ? say("Waiting for its turn…", "Aguardando a vez…")
          : say(
              `Looking for a cheaper plan… ${seconds} s`,
              `Buscando um plano mais barato… ${seconds} s`,
            )}
        {history.current.value?.planned.summary && best !== undefined && (
          <small>
            {say(
              `Your plan is shown until it ends. The best so far costs ${money(best)}.`,
              `O seu plano fica na tela até o fim. O melhor até agora custa ${money(best)}.`,
            )}
          </small>
        )}
        <Reconnecting />
      </span>
      <button class="primary" disabled={isStopping} onClick={() => search.stop()}>
        {say("Stop", "Parar")}
      </button>
    </div>
  );
}

function printEntries(load: Load): MenuEntry[] {
  const { trucks = [], pallets = [] } = load.history.current.value?.draft ?? {};
  const shown = load.selection.truckIndex.value;
  const entries: [boolean, string, Papers][] = [
    [trucks.length > 0, say("Loading sheets", "Folhas de carregamento"), { kinds: ["loading"] }],
    [trucks.length > 0, say("Pick lists", "Listas de separação"), { kinds: ["picks"] }],
    [trucks.length > 0, say("Drivers’ sheets", "Folhas dos motoristas"), { kinds: ["driver"] }],
    [
      trucks.length > 1,
      say(`All three, for ${truckName(shown)}`, `As três, do ${truckName(shown)}`),
      { trucks: [shown] },
    ],
    [
      pallets.length > 0,
      say("Pallets’ sheets", "Folhas dos paletes"),
      { trucks: [], withPallets: true },
    ],
    [
      pallets.length > 0,
      say("Pallets’ labels", "Etiquetas dos paletes"),
      { trucks: [], withLabels: true },
    ],
    [true, say("Everything, with the freight", "Tudo, com o frete"), { withFreight: true }],
  ];
  return entries
    .filter(([applies]) => applies)
    .map(([, text, chosen]) => [text, () => printSheets(load, chosen)]);
}

function Verdict({ load }: OfLoad): JSX.Element {
  const judgement = load.history.judged.value;
  const [kind, words] = verdictOf(load);
  const fault = judgement?.faults[0];
  const downloads: MenuEntry[] = [
    [say("Loading list, for Excel", "Lista de carga, para Excel"), () => download(load, "xlsx")],
    [say("Loading list, as CSV", "Lista de carga, em CSV"), () => download(load, "csv")],
    [
      say("Page with the 3D view and the sheets", "Página com a vista 3D e as folhas"),
      () => download(load, "html"),
    ],
    [say("Plan, as JSON", "Plano, em JSON"), () => download(load, "json")],
    [say("Shipment, as JSON", "Remessa, em JSON"), () => downloadShipment(load)],
  ];
  const isOff = !isFitToPrint(judgement);
  return (
    <div class={`row verdict ${kind}`}>
      <span id="verdict" role="status">
        {words}
        {fault && <small>{wordsFor(load, fault)}</small>}
      </span>
      {!judgement && (
        <button class="link late" onClick={() => load.history.retry()}>
          {say("Check again", "Conferir de novo")}
        </button>
      )}
      <button
        class="primary"
        disabled={isOff}
        onClick={() => attempt(printSheets(load, { withPallets: true }))}
      >
        {say("Print the sheets", "Imprimir as folhas")}
      </button>
      <Menu
        label={say("Choose papers", "Escolher folhas")}
        entries={printEntries(load)}
        isOff={isOff}
      />
      <Menu label={say("Download", "Baixar")} entries={downloads} isOff={isOff} />
    </div>
  );
}

function Holds({ load: { history, selection } }: OfLoad): JSX.Element {
  const { faults = [], figures, draft } = history.latest.value?.judgement ?? {};
  const { trucks = [], pallets = [] } = history.current.value?.draft ?? {};
  const [open, shown] = [selection.pallet.value, selection.truckIndex.value];
  const areAlone = history.shipment.value?.trucks.length === 0;
  const listed = pallets.filter((it) => areAlone || it === open);
  return (
    <div class="tabs holds">
      {trucks.map((it, i) => {
        const { fill = 0, weight = 0, steps = 0 } = figures?.trucks[i] ?? {};
        const set = draft?.trucks[i]?.temperature?.set;
        const cold = set === undefined ? "" : `, ${degrees({ min: set, max: set })}`;
        const loaded = history.loadedUpTo(it);
        const { payload, carrier } = history.typeNamed(it.type) ?? {};
        const load =
          weight > 0 ? `, ${number(weight, 0)}${payload ? ` / ${number(payload, 0)}` : ""} kg` : "";
        return (
          <button
            aria-pressed={!open && i === shown}
            class={faults.some((fault) => fault.truck === i) ? "bad" : ""}
            data-truck={i}
            data-is-target={i === selection.dropTruck.value && i !== shown}
            onClick={() => selection.showTruck(i)}
          >
            {`${truckName(i)}: ${typeName(it.type, carrier)}`}
            <small>{`${percent(fill)}${load}, ${count.steps(steps)}${cold}`}</small>
            {loaded > 0 && (
              <small class="loaded">
                {say(`Loaded up to step ${loaded}`, `Carregado até o passo ${loaded}`)}
              </small>
            )}
          </button>
        );
      })}
      {listed.map((it) => (
        <button aria-pressed={it === open} onClick={() => selection.showTruck(shown, it.id)}>
          {palletName(it.id)}
          <small>{count.boxes(it.boxes.length)}</small>
        </button>
      ))}
    </div>
  );
}

function Tools({ load }: OfLoad): JSX.Element {
  const { history, selection, search } = load;
  const items = selection.pallet.value ? [] : selection.inTruck.value;
  const kept = keptCount(history.current.value?.draft);
  return (
    <fieldset class="row" disabled={search.running.value !== undefined}>
      <button disabled={!history.canGo(-1)} onClick={() => history.go(-1)}>
        {say("Undo", "Desfazer")}
      </button>
      <button disabled={!history.canGo(1)} onClick={() => history.go(1)}>
        {say("Redo", "Refazer")}
      </button>
      {items.length > 0 && (
        <button onClick={() => toggleKept(load, items)}>
          {items.every((it) => it.isKept)
            ? say("Unpin this truck", "Soltar este caminhão")
            : say("Pin this truck", "Fixar este caminhão")}
        </button>
      )}
      <PlanButtons load={load} />
      {kept > 0 && (
        <button class="link" onClick={() => keepNone(load)}>
          {say(`Unpin all ${number(kept)}`, `Soltar todas (${number(kept)})`)}
        </button>
      )}
    </fieldset>
  );
}

export function PlanScreen({ load }: OfLoad): JSX.Element {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => onHistoryKey(event, load);
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [load]);
  const [truck, pallet] = [load.selection.truck.value, load.selection.pallet.value];
  const isSearching = load.search.running.value !== undefined;
  return (
    <main class="stack">
      {isSearching ? <Searching load={load} /> : <Verdict load={load} />}
      {!isSearching && load.isOutdated.value && (
        <OutdatedNote>{load.needsRepair.value && <OrderChanges load={load} />}</OutdatedNote>
      )}
      {!isSearching && <RepairNote load={load} />}
      {!isSearching && <StaleNote load={load} />}
      <Tiles load={load} />
      {load.history.current.value && (
        <div class="columns">
          <div class="stack">
            <div class="row over-stage">
              <Holds load={load} />
              <Tools load={load} />
            </div>
            {(truck ?? pallet) && <LoadView load={load} />}
          </div>
          <aside class="stack">
            {truck && !pallet && !isSearching && <SelectionCard load={load} />}
            <Findings load={load} />
            {truck && !pallet && <TruckCard load={load} />}
            <Notes load={load} />
          </aside>
        </div>
      )}
    </main>
  );
}
