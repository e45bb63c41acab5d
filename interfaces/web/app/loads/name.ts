import { signal } from "@preact/signals";

/** Of the load that is open. It heads the sheets, and the load is saved under it. */
export const name = signal("");
