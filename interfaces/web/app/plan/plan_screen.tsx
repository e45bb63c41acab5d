// The plan: its verdict, its figures, its trucks, and the ways to take it to the dock.
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { count, number, percent, say, truckName } from "../language";
import { attempt } from "../notices";
import { isReading, shipment } from "../order/order";
import { pinnedCount } from "./draft";
import { togglePins, unpinAll } from "./edits";
import { Findings, wordsFor } from "./findings";
import {
  canRedo,
  canUndo,
  current,
  goThroughHistory,
  judgeCurrent,
  judged,
  latest,
} from "./history";
import type { Version } from "./history";
import { onHistoryKey } from "./keyboard";
import { LoadView } from "./load_view";
import { isOutdated, OutdatedNote } from "./outdated";
import { download, downloadShipment, printSheets } from "./paperwork";
import { search, startPlanning, stopSearch } from "./planning";
import { openPallet, showTruck, truck, truckIndex, typeNamed } from "./selection";
import { SelectionCard } from "./selection_card";
import { Tiles } from "./tiles";

function Searching(): JSX.Element {
  const { job, isStopping } = search.value ?? {};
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
      </span>
      <button class="primary" disabled={isStopping} onClick={stopSearch}>
        {say("Stop", "Parar")}
      </button>
    </div>
  );
}

function verdictOf(): [string, string] {
  const judgement = judged.value;
  if (!judgement) return ["", say("Checking…", "Conferindo…")];
  const [faults, left] = [
    count.faults(judgement.faults.length),
    count.boxes(judgement.figures.boxes_left),
  ];
  if (!judgement.valid)
    return [
      "faulty",
      say(
        `✕ Not valid: ${faults}. Mend or undo before printing.`,
        `✕ Inválido: ${faults}. Corrija ou desfaça antes de imprimir.`,
      ),
    ];
  if (judgement.figures.boxes_left > 0)
    return [
      "partial",
      say(`Valid, but it leaves ${left} behind.`, `Válido, mas deixa ${left} para trás.`),
    ];
  return ["valid", say("✓ Valid: every rule is kept.", "✓ Válido: todas as regras são cumpridas.")];
}

function Verdict(): JSX.Element {
  const [kind, words] = verdictOf();
  const fault = judged.value?.faults[0];
  const isValid = judged.value?.valid === true;
  const entry = (label: string, work: () => Promise<void> | void): JSX.Element => (
    <button
      disabled={!isValid}
      onClick={(event) => {
        event.currentTarget.closest("details")?.removeAttribute("open");
        attempt(Promise.resolve(work()));
      }}
    >
      {label}
    </button>
  );
  return (
    <div class={`row verdict ${kind}`}>
      <span id="verdict" role="status">
        {words}
        {fault && <small>{wordsFor(fault)}</small>}
      </span>
      {!judged.value && (
        <button class="link late" onClick={() => attempt(judgeCurrent())}>
          {say("Check again", "Conferir de novo")}
        </button>
      )}
      <button class="primary" disabled={!isValid} onClick={() => attempt(printSheets())}>
        {say("Print the sheets", "Imprimir as folhas")}
      </button>
      <details class="menu">
        <summary class="button">{say("Download", "Baixar")}</summary>
        <div>
          {entry(say("Loading list, for Excel", "Lista de carga, para Excel"), () =>
            download("xlsx"),
          )}
          {entry(say("Loading list, as CSV", "Lista de carga, em CSV"), () => download("csv"))}
          {entry(
            say("Page with the 3D view and the sheets", "Página com a vista 3D e as folhas"),
            () => download("html"),
          )}
          {entry(say("Plan, as JSON", "Plano, em JSON"), () => download("json"))}
          {entry(say("Shipment, as JSON", "Remessa, em JSON"), downloadShipment)}
        </div>
      </details>
    </div>
  );
}

function Holds({ version }: { version: Version }): JSX.Element {
  const { faults = [], figures } = latest.value?.judgement ?? {};
  const { trucks, pallets } = version.draft;
  const open = openPallet.value;
  const listed =
    version.planned.shipment.trucks.length === 0 ? pallets : pallets.filter((it) => it === open);
  return (
    <div class="tabs holds">
      {trucks.map((it, i) => {
        const { fill = 0, weight = 0 } = figures?.trucks[i] ?? {};
        const payload = typeNamed(it.type)?.payload;
        const load =
          weight > 0 ? `, ${number(weight, 0)}${payload ? ` / ${number(payload, 0)}` : ""} kg` : "";
        return (
          <button
            aria-pressed={!open && i === truckIndex.value}
            class={faults.some((fault) => fault.truck === i) ? "bad" : ""}
            onClick={() => showTruck(i)}
          >
            {`${truckName(i)}: ${it.type}`}
            <small>{percent(fill) + load}</small>
          </button>
        );
      })}
      {listed.map((it) => (
        <button aria-pressed={it === open} onClick={() => showTruck(truckIndex.value, it.id)}>
          {say(`Pallet ${it.id}`, `Palete ${it.id}`)}
          <small>{count.boxes(it.boxes.length)}</small>
        </button>
      ))}
    </div>
  );
}

function Tools({ version }: { version: Version }): JSX.Element {
  const items = openPallet.value ? [] : (truck.value?.items ?? []);
  const pins = pinnedCount(version.draft);
  return (
    <fieldset class="row" disabled={search.value !== undefined}>
      <button disabled={!canUndo.value} onClick={() => goThroughHistory(-1)}>
        {say("Undo", "Desfazer")}
      </button>
      <button disabled={!canRedo.value} onClick={() => goThroughHistory(1)}>
        {say("Redo", "Refazer")}
      </button>
      {items.length > 0 && (
        <button onClick={() => togglePins(items)}>
          {items.every((it) => it.isPinned)
            ? say("Unpin this truck", "Soltar este caminhão")
            : say("Pin this truck", "Fixar este caminhão")}
        </button>
      )}
      <button
        class={pins > 0 || isOutdated.value ? "primary" : ""}
        disabled={isReading.value || !shipment.value}
        onClick={() => attempt(startPlanning())}
      >
        {pins > 0
          ? say("Replan the rest", "Replanejar o resto")
          : say("Plan again", "Planejar de novo")}
      </button>
      {pins > 0 && (
        <button class="link" onClick={unpinAll}>
          {say(`Unpin all ${number(pins)}`, `Soltar todas (${number(pins)})`)}
        </button>
      )}
    </fieldset>
  );
}

export function PlanScreen(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", onHistoryKey);
    return () => removeEventListener("keydown", onHistoryKey);
  }, []);
  const version = current.value;
  const verdict = latest.value;
  return (
    <main class="stack">
      {search.value ? <Searching /> : <Verdict />}
      {version && !search.value && isOutdated.value && <OutdatedNote />}
      {verdict && <Tiles version={verdict.of} judgement={verdict.judgement} />}
      {version && (
        <div class="columns">
          <div class="stack">
            <div class="row over-stage">
              <Holds version={version} />
              <Tools version={version} />
            </div>
            {(truck.value ?? openPallet.value) && <LoadView />}
          </div>
          <aside class="stack">
            {truck.value && !openPallet.value && !search.value && <SelectionCard />}
            <Findings version={version} />
          </aside>
        </div>
      )}
    </main>
  );
}
