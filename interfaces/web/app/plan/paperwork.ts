// Printing and downloading. The server makes each, and refuses a plan that has a fault.
import { send } from "../api/client";
import { say } from "../language";
import type { Load } from "../loads/load";
import { choose } from "../notices";
import { outdatedWords } from "../widgets";
import { planOf } from "./draft";
import { isProven } from "./proof";

type Format = "html" | "xlsx" | "csv" | "json";

async function rendered({ history, name }: Load, format: Format): Promise<Response> {
  const [version, judgement] = [history.current.value, history.judged.value];
  if (!version || !judgement)
    throw new Error(say("The plan is still being checked.", "O plano ainda está sendo conferido."));
  const { shipment, warnings, hadKept } = version.planned;
  // The server tests this claim again before it prints it.
  const summary = {
    status: isProven(version, judgement) ? "optimal" : "feasible",
    trucks: version.draft.trucks.length,
    cost: judgement.figures.cost,
  };
  const { pallets, left } = judgement.draft;
  const plan = { ...planOf(version.draft, hadKept), pallets, left, summary };
  const options = { format, name: name.value.trim() || undefined, decimal: say("point", "comma") };
  return send("POST", "report", { shipment, plan, warnings, options });
}

async function mayGoToTheDock({ isOutdated }: Load): Promise<boolean> {
  const anyway = say("Use this plan anyway", "Usar este plano assim mesmo");
  return !isOutdated.value || (await choose(outdatedWords(), anyway)) === 0;
}

function saveAs({ name }: Load, content: Blob, ending: string): void {
  const millisecondsKept = 60_000;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download =
    (name.value.replace(/[\p{C}\\/:*?"<>|]/gu, "_").replace(/^[. ]+/, "") || say("load", "carga")) +
    ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), millisecondsKept);
}

export async function download(load: Load, format: Format): Promise<void> {
  if (!(await mayGoToTheDock(load))) return;
  saveAs(load, await (await rendered(load, format)).blob(), `.${format}`);
}

/** With it, the program can check the downloaded plan. */
export function downloadShipment(load: Load): void {
  const text = JSON.stringify(load.history.shipment.value, undefined, 1);
  const content = new Blob([text], { type: "application/json" });
  saveAs(load, content, say(" (shipment).json", " (remessa).json"));
}

/** What can be printed alone, by the page's own classes. None of these has a price on it. */
export const papers = {
  all: ".paper, .pallet",
  loading: ".loading",
  picks: ".picks",
  driver: ".driver",
  pallets: ".pallet",
  ofTruck: (index: number) => `#truck-${index + 1} .paper`,
};

/** With no papers chosen it prints the whole page, which starts with the office's summary. */
export async function printSheets(load: Load, chosen?: string): Promise<void> {
  if (!(await mayGoToTheDock(load))) return;
  const text = await (await rendered(load, "html")).text();
  const page = new DOMParser().parseFromString(text, "text/html");
  // Paper has no use for the 3D view, and the app's policy would not let it run.
  for (const script of page.querySelectorAll("script")) script.remove();
  for (const paper of chosen ? page.querySelectorAll(chosen) : []) paper.classList.add("chosen");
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
