// The plan as report/viewer_section.cpp writes it. Lengths are in the shipment's unit.
import { Box3, Vector3 } from "three";

export type Triple = [number, number, number];

export interface Stop {
  label: string;
  /** What is said once it has been unloaded. */
  after: string;
  colour: string;
}

export interface Product {
  id: string;
  client: string;
  facts: string;
  /** Into the truck's stops. */
  stop: number;
}

export interface Step {
  product: number;
  low: Triple;
  size: Triple;
  copies: Triple;
  words: string;
}

export interface Truck {
  hold: Triple;
  axles: number[];
  /** In delivery order. */
  stops: Stop[];
  products: Product[];
  steps: Step[];
}

type PhraseName = "empty" | "loaded" | "step" | "place" | "found" | "elsewhere" | "play" | "pause";

export interface Plan {
  unit: string;
  phrases: Record<PhraseName, string>;
  trucks: Truck[];
}

/** One box in its place. */
export interface Parcel {
  place: Box3;
  product: Product;
  step: number;
}

/** For an index that the page itself wrote. */
export function entry<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`no entry ${index}`);
  return item;
}

/** In loading order. */
export function parcelsOf(truck: Truck): Parcel[] {
  return truck.steps.flatMap(({ product, low, size, copies }, step) =>
    Array.from({ length: copies[0] * copies[1] * copies[2] }, (_, i) => {
      const extent = new Vector3(...size);
      const min = new Vector3(
        Math.floor(i / (copies[1] * copies[2])),
        i % copies[1],
        Math.floor(i / copies[1]) % copies[2],
      );
      min.multiply(extent).add(new Vector3(...low));
      return {
        place: new Box3(min, extent.add(min)),
        product: entry(truck.products, product),
        step,
      };
    }),
  );
}

/** Puts the values in the place of the phrase's % signs, in turn. */
export function filled(phrase: string, ...values: string[]): string {
  return phrase.replace(/%/g, () => values.shift() ?? "");
}
