// Printing and downloading. The server makes each, and refuses a plan that has a fault.
import { send } from "../api/client";
import { say } from "../language";
import { name } from "../loads/name";
import { choose } from "../notices";
import { planOf } from "./draft";
import { current, judged } from "./history";
import { isOutdated } from "./outdated";
import { isProven } from "./proof";

export type Format = "html" | "xlsx" | "csv" | "json";

async function rendered(format: Format): Promise<Response> {
  const [version, judgement] = [current.value, judged.value];
  if (!version || !judgement)
    throw new Error(say("The plan is still being checked.", "O plano ainda está sendo conferido."));
  const { shipment, warnings, hadPins } = version.planned;
  // The server tests this claim again before it prints it.
  const summary = {
    status: isProven(version, judgement) ? "optimal" : "feasible",
    trucks: version.draft.trucks.length,
    cost: judgement.figures.cost,
  };
  const plan = {
    ...planOf(version.draft, hadPins),
    pallets: judgement.draft.pallets,
    left: judgement.draft.left,
    summary,
  };
  const options = { format, name: name.value.trim() || undefined, decimal: say("point", "comma") };
  return send("POST", "report", { shipment, plan, warnings, options });
}

async function mayGoToTheDock(): Promise<boolean> {
  const question = say(
    "The order, the trucks or the rules have changed since this plan was made.",
    "O pedido, os caminhões ou as regras mudaram depois deste plano.",
  );
  return (
    !isOutdated.value ||
    (await choose(question, say("Use this plan anyway", "Usar este plano assim mesmo"))) === 0
  );
}

function saveAs(content: Blob, ending: string): void {
  const millisecondsKept = 60_000;
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download =
    (name.value.replace(/[\p{C}\\/:*?"<>|]/gu, "_").replace(/^[. ]+/, "") || say("load", "carga")) +
    ending;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), millisecondsKept);
}

export async function download(format: Format): Promise<void> {
  if (!(await mayGoToTheDock())) return;
  saveAs(await (await rendered(format)).blob(), `.${format}`);
}

/** With it, the program can check the downloaded plan. */
export function downloadShipment(): void {
  const text = JSON.stringify(current.value?.planned.shipment, undefined, 1);
  saveAs(
    new Blob([text], { type: "application/json" }),
    say(" (shipment).json", " (remessa).json"),
  );
}

export async function printSheets(): Promise<void> {
  if (!(await mayGoToTheDock())) return;
  const page = new DOMParser().parseFromString(await (await rendered("html")).text(), "text/html");
  // Paper has no use for the 3D view, and the app's policy would not let it run.
  for (const script of page.querySelectorAll("script")) script.remove();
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
