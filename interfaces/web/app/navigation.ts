import { signal } from "@preact/signals";

export type Screen = "order" | "plan" | "saved" | "fleet" | "products" | "pallets";

export const screen = signal<Screen>("order");
