// Starts the app, and takes what is dropped or pasted anywhere on its page.
import { render } from "preact";
import { find } from "../viewer/page";
import { ask, info, isRefusal } from "./api/client";
import type { Info, Upload } from "./api/types";
import { board, fetchBoard } from "./board/board";
import { offerExport } from "./board/exports";
import "./styles/app.css";
import type { Load } from "./loads/load";
import { followAddress, startLoad } from "./loads/opening";
import { offerUpdate } from "./loads/updating";
import { openLoad, screen } from "./navigation";
import { attempt, endError, LostChange } from "./notices";
import { replaceKeptTable } from "./office/kept_table";
import { fetchSettings } from "./office/settings";
import { addressOf, isOfKeptTable, isOfLoad } from "./routes";
import { Shell } from "./shell";
import { pastedUpload, uploadOf } from "./tables/table";
import { watch } from "./watching";

async function startAtBoardIfInUse(): Promise<void> {
  if (location.hash !== "") return;
  await fetchBoard();
  if (board.value?.lanes.length && location.hash === "")
    history.replaceState(null, "", addressOf({ screen: "board" }));
}

async function start(): Promise<void> {
  try {
    info.value = await ask<Info>("GET", "info");
  } catch (error) {
    if (isRefusal(error, 401)) return;
    throw error;
  }
  await Promise.all([fetchSettings(), startAtBoardIfInUse()]).finally(followAddress);
}

/** The load on the screen, if it has a plan. */
function plannedLoad(): Load | undefined {
  const load = openLoad.value;
  return isOfLoad(screen.value) && load?.history.current.value ? load : undefined;
}

function take(file: Upload, title?: string): Promise<void> {
  const shown = screen.value;
  if (isOfKeptTable(shown)) return replaceKeptTable(shown, file);
  if (shown === "board") return offerExport(file);
  const load = plannedLoad();
  return load ? offerUpdate(load, file, title) : startLoad(file, title);
}

addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  attempt(uploadOf(file).then(take));
});
addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const isInAField = event.target instanceof HTMLInputElement;
  const isWanted =
    screen.value === "start" ||
    screen.value === "board" ||
    isOfKeptTable(screen.value) ||
    (plannedLoad() && text.trim().includes("\n"));
  if (!isInAField && isWanted && text.trim() !== "") attempt(take(pastedUpload(text), ""));
});
addEventListener("beforeunload", (event) => {
  if (openLoad.value?.isUnsaved.value) event.preventDefault();
});
addEventListener("popstate", () => {
  if (info.value) attempt(Promise.all([followAddress(), fetchSettings()]));
});
// An error is about what was done last, so it ends once the user goes on.
for (const type of ["pointerdown", "keydown", "drop", "popstate"]) {
  const onAction = ({ target }: Event): void => {
    if (!(target instanceof Element && target.closest(".notice")))
      endError((cause) => !(cause instanceof LostChange));
  };
  addEventListener(type, onAction, { capture: true });
}

render(<Shell onSignIn={start} />, find("#app", HTMLElement));
attempt(start());
watch();
