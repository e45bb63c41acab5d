// What the colours stand for. A client, a product or a weight looks the same in every truck.
import { Color } from "three";

import { entry } from "./data";
import type { Plan, Product, Truck } from "./data";
import { numberText } from "./page";

export interface Look {
  colour: string;
  /** For the legend. */
  label: string;
  rank: number;
}

export type Colouring = (product: Product, truck: Truck) => Look;

/** From light to dark, which shows in grey and to the colour-blind too. */
const heavier = ["#fde725", "#7ad151", "#22a884", "#2a788e", "#414487", "#440154"];

function byName(plan: Plan, nameOf: (product: Product) => string): Colouring {
  const names = new Set(plan.trucks.flatMap((truck) => truck.products.map(nameOf)));
  const ranks = new Map([...names].sort().map((name, rank) => [name, rank]));
  return (product) => {
    const name = nameOf(product);
    const rank = ranks.get(name) ?? 0;
    // Past the palette, each hue lies as far as it can from the earlier ones.
    const further = new Color().setHSL((rank * 0.618) % 1, 0.6, rank % 2 === 0 ? 0.4 : 0.2);
    const colour = plan.palette[rank] ?? `#${further.getHexString()}`;
    return { colour, label: name || plan.phrases.unnamed, rank };
  };
}

/** The different weights are shared evenly among the colours, so that close ones still differ. */
function byWeight(plan: Plan): Colouring {
  const all = plan.trucks.flatMap((truck) => truck.products.map((it) => it.weight));
  const weights = [...new Set(all)].sort((a, b) => a - b);
  const classes = new Map<number, number[]>();
  const ranks = new Map<number, number>();
  weights.forEach((weight, i) => {
    const rank = Math.round((i * (heavier.length - 1)) / Math.max(1, weights.length - 1));
    ranks.set(weight, rank);
    classes.set(rank, [classes.get(rank)?.[0] ?? weight, weight]);
  });
  return (product) => {
    const rank = ranks.get(product.weight) ?? 0;
    const range = [...new Set(classes.get(rank))].map(numberText).join("–");
    return { colour: entry(heavier, rank), label: `${range}\u00a0kg`, rank };
  };
}

export function colouringBy(choice: string, plan: Plan): Colouring {
  if (choice === "client") return byName(plan, (it) => it.client);
  if (choice === "product") return byName(plan, (it) => it.label);
  // These are the colours of the pallet's own sheet.
  if (choice === "contents")
    return (product, pallet) => {
      const rank = pallet.products.indexOf(product);
      return {
        colour: entry(plan.palette, rank % plan.palette.length),
        label: product.label,
        rank,
      };
    };
  if (choice === "weight") return byWeight(plan);
  return (product, truck) => ({ ...entry(truck.stops, product.stop), rank: product.stop });
}
