// Printing and downloading. The server makes each, and refuses a plan that has a fault.
import { send } from "../api/client";
import type { Judgement, Plan } from "../api/types";
import { saveFile } from "../download";
import { say } from "../language";
import type { Load } from "../loads/load";
import { save } from "../loads/saving";
import { choose, tell } from "../notices";
import { outdatedWords } from "../widgets";
import { hasAboard, planOf } from "./draft";
import type { Version } from "./history";
import { lastOther, loadedOf, loadedOption, sheetKinds, withPrinting } from "./printed";
import type { Paper } from "./printed";
import { isProven } from "./proof";

type Format = "html" | "xlsx" | "csv" | "json";

function judgedPlan({ history }: Load): [Version, Judgement] {
  const [version, judgement] = [history.current.value, history.judged.value];
  if (!version || !judgement)
    throw new Error(say("The plan is still being checked.", "O plano ainda está sendo conferido."));
  return [version, judgement];
}

/** With `start`, the page has change sheets. With `marksAboard`, its sheets say what is loaded. */
type Extras = { start?: Plan; marksAboard?: boolean };

/** The server reads what is aboard only from a plan in the shape of a repair's. */
function withAboard(plan: Plan, { draft }: Version, { figures }: Judgement): Plan {
  const marked = planOf(draft).trucks;
  const trucks = plan.trucks.map((it, i) => ({
    ...it,
    aboard: marked[i]?.aboard,
    revision: figures.trucks[i]?.revision,
  }));
  return {
    ...plan,
    trucks,
    summary: plan.summary && { ...plan.summary, changed_trucks: [] },
    changes: [],
  };
}

async function rendered(
  load: Load,
  format: Format,
  { start, marksAboard }: Extras = {},
): Promise<Response> {
  const [version, judgement] = judgedPlan(load);
  const { shipment, warnings, hadKept } = version.planned;
  // The server tests this claim again before it prints it.
  const summary = {
    status: isProven(version, judgement) ? "optimal" : "feasible",
    trucks: version.draft.trucks.length,
    cost: judgement.figures.cost,
  } as const;
  const { pallets, left } = judgement.draft;
  const bare = {
    ...planOf(version.draft, { kept: (it) => hadKept && it.isKept }),
    pallets,
    left,
    summary,
  };
  const plan =
    marksAboard && hasAboard(version.draft) ? withAboard(bare, version, judgement) : bare;
  const loaded = start && loadedOption(loadedOf(start, version.draft, version.wasLoaded));
  const name = load.name.value.trim() || undefined;
  const options = { format, name, decimal: say("point", "comma"), loaded };
  return send("POST", "report", { shipment, plan, start, warnings, options });
}

async function mayGoToTheDock({ order, isOutdated }: Load): Promise<boolean> {
  await order.refresh();
  const anyway = say("Use this plan anyway", "Usar este plano assim mesmo");
  return !isOutdated.value || (await choose(outdatedWords(), anyway)) === 0;
}

export async function download(load: Load, format: Format): Promise<void> {
  if (!(await mayGoToTheDock(load))) return;
  saveFile(load.name.value, `.${format}`, await (await rendered(load, format)).blob());
}

/** With it, the program can check the downloaded plan. */
export function downloadShipment(load: Load): void {
  const text = JSON.stringify(load.history.shipment.value, undefined, 1);
  const content = new Blob([text], { type: "application/json" });
  saveFile(load.name.value, say(" (shipment).json", " (remessa).json"), content);
}

async function pageOf(load: Load, extras: Extras): Promise<Document> {
  const text = await (await rendered(load, "html", extras)).text();
  return new DOMParser().parseFromString(text, "text/html");
}

/** With nothing chosen it prints the whole page, which starts with the office's summary. */
export function print(page: Document, chosen: Iterable<Element>): void {
  // Paper has no use for the 3D view, and the app's policy would not let it run.
  for (const script of page.querySelectorAll("script")) script.remove();
  for (const paper of chosen) paper.classList.add("chosen");
  document.getElementById("sheets")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    id: "sheets",
    className: "unseen",
    tabIndex: -1,
  });
  frame.srcdoc = `<!DOCTYPE html>${page.documentElement.outerHTML}`;
  frame.addEventListener("load", () => frame.contentWindow?.print());
  document.body.append(frame);
}

/** A load that was saved stays so, and whoever opens it next knows what the dock has. */
async function notePrinted(load: Load, plan: Plan, papers: Paper[]): Promise<void> {
  if (papers.length === 0) return;
  const wasSaved = load.isSaved.value;
  load.printings.value = withPrinting(load.printings.value, plan, papers);
  if (wasSaved) await save(load);
}

/** What is left out means all of them. None but `withFreight` has a price on it. */
export interface Papers {
  trucks?: number[];
  kinds?: Paper[1][];
  withPallets?: boolean;
  withLabels?: boolean;
  withFreight?: boolean;
}

export async function printSheets(load: Load, chosen: Papers): Promise<void> {
  if (!(await mayGoToTheDock(load))) return;
  const [, { draft: plan }] = judgedPlan(load);
  const page = await pageOf(load, { marksAboard: !chosen.withFreight });
  const { trucks = [...plan.trucks.keys()], kinds = sheetKinds } = chosen;
  const papers = trucks.flatMap((truck) => kinds.map((kind): Paper => [truck, kind]));
  const sheets = papers.flatMap(
    ([truck, kind]) => page.getElementById(`${kind}-${truck + 1}`) ?? [],
  );
  const pallets = chosen.withPallets ? page.querySelectorAll(".pallet") : [];
  const labels = chosen.withLabels ? page.querySelectorAll("#labels") : [];
  print(page, chosen.withFreight ? [] : [...sheets, ...pallets, ...labels]);
  await notePrinted(load, plan, papers);
}

/** Each truck's is against the plan that it was last printed from, or else that before the repair. */
export async function printChangeSheet(load: Load): Promise<void> {
  if (!(await mayGoToTheDock(load))) return;
  const [{ repair }, { draft: plan }] = judgedPlan(load);
  const printings = load.printings.value;
  const most = Math.max(plan.trucks.length, ...printings.map((it) => it.plan.trucks.length));
  const printed = Array.from({ length: most }, (_, i) => lastOther(printings, plan, i)?.plan);
  const latest = printings.findLast((it) => printed.includes(it.plan))?.plan;
  const usual = latest ?? repair?.start ?? printings.at(-1)?.plan;
  const starts = printed.map((it) => it ?? usual);
  const sheets: Element[] = [];
  let page: Document | undefined;
  for (const start of new Set([usual, ...starts])) {
    const its = await pageOf(load, { start });
    page ??= its;
    for (const sheet of its.querySelectorAll(".paper.change")) {
      if ((starts[truckOf(sheet)] ?? usual) === start) sheets.push(sheet);
      sheet.remove();
    }
  }
  if (!page || sheets.length === 0)
    return tell(
      say("No truck differs from its sheets.", "Nenhum caminhão difere das suas folhas."),
    );
  page.querySelector("main")?.append(...sheets);
  print(page, sheets);
  const trucks = printed.flatMap((it, truck): Paper[] => (it ? [[truck, "change"]] : []));
  await notePrinted(load, plan, trucks);
}

function truckOf(sheet: Element): number {
  return Number(/^change-(?:earlier-)?(\d+)$/.exec(sheet.id)?.[1]) - 1;
}
