// Keeps an open tab in step with what colleagues do.
import { info, needsToken } from "./api/client";
import { fetchBoard } from "./board/board";
import { checkStored } from "./loads/saving";
import { openLoad, screen } from "./navigation";
import { fetchSettings } from "./office/settings";
import { isOfKeptTable } from "./routes";

async function look(): Promise<void> {
  if (!info.value || needsToken.value) return;
  const load = openLoad.value;
  // A cell must not change under someone who is typing over it. Their save finds the change.
  const isEditing =
    (isOfKeptTable(screen.value) || screen.value === "pallets") &&
    document.activeElement instanceof HTMLInputElement;
  // No one asked for this, so no one is told if it fails.
  await Promise.allSettled([
    isEditing || fetchSettings(),
    load && checkStored(load),
    load?.month.check(),
    screen.value === "board" && fetchBoard(),
  ]);
}

export function watch(): void {
  const millisecondsApart = 4000;
  const again = (): unknown => setTimeout(() => void look().then(again), millisecondsApart);
  again();
  addEventListener("focus", () => void look());
}
