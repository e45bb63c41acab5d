// Which screen is shown and which load is open, with the address bar kept in step.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Load } from "./loads/load";
import { addressOf } from "./routes";
import type { Screen } from "./routes";

/** None until the first address has been followed. */
export const screen = signal<Screen>();
/** It stays open behind the other screens, until another takes its place. */
export const openLoad = signal<Load>();

const address = computed(() => {
  const load = openLoad.value;
  const name = load?.stored.value?.name;
  return screen.value && addressOf({ screen: screen.value, name, id: load?.id });
});

export function show(load: Load | undefined, to: Screen, isNewStep = true): void {
  batch(() => {
    if (load !== openLoad.value) openLoad.value?.close();
    openLoad.value = load;
    screen.value = to === "plan" && !load?.hasPlan.value ? "order" : to;
    const isStep = isNewStep && address.value !== location.hash;
    history[isStep ? "pushState" : "replaceState"](null, "", address.value);
  });
}

export function go(to: Screen): void {
  show(openLoad.value, to);
}

// Saving changes a load's address, and a search that fails leaves no plan to show.
effect(() => {
  if (screen.value === "plan" && !openLoad.value?.hasPlan.value) screen.value = "order";
  if (address.value) history.replaceState(null, "", address.value);
});
