// A load as it is saved. It has its own copy of the shipment that was planned, so its plan opens
// as it was, whatever has become of the fleet.
import type { Plan, Stored } from "../api/types";
import { say } from "../language";
import type { Order } from "../order/order";
import { draftOf, planOf } from "../plan/draft";
import type { NewVersion, Planned } from "../plan/history";
import type { Printing } from "../plan/printed";
import { Load } from "./load";

/**
 * Released versions must keep opening, so a change of shape takes a new number. Version 1 lacks
 * `practical` and the rules that came with it, so they are off. Nor does it say what is aboard,
 * what was printed or what a repair changed.
 */
const formatVersion = 2;

export interface SavedLoad extends Pick<NewVersion, "repair" | "wasLoaded"> {
  version: number;
  summary?: { trucks: number; cost: number; valid: boolean };
  order: Order;
  planned?: Omit<Planned, "hadKept"> & { hadPins: boolean };
  plan?: Plan;
  isEdited?: boolean;
  printings?: Printing[];
}

export function contentOf({ order, history, printings }: Load): SavedLoad {
  const content = { version: formatVersion, order: order.current.value };
  if (!history.current.value) return content;
  const { planned, draft, isEdited, repair, wasLoaded } = history.current.value;
  const { hadKept, ...rest } = planned;
  const { figures, valid = false } = history.judged.value ?? {};
  const summary = figures && { trucks: figures.trucks.length, cost: figures.cost, valid };
  return {
    ...content,
    summary,
    planned: { ...rest, hadPins: hadKept },
    plan: planOf(draft),
    isEdited,
    repair,
    wasLoaded,
    printings: printings.value.length > 0 ? printings.value : undefined,
  };
}

export function loadOf({ content, ...stored }: Stored & { content: SavedLoad }): Load {
  const { version, order, planned, plan, isEdited = false, repair, wasLoaded, printings } = content;
  if (version !== 1 && version !== formatVersion)
    throw new Error(
      say(
        `“${stored.name}” was saved by a later Estiva, or by another program.`,
        `“${stored.name}” foi salva por um Estiva mais novo, ou por outro programa.`,
      ),
    );
  if (!planned || !plan) return new Load(stored.name, order, undefined, stored);
  const { hadPins, ...rest } = planned;
  const opened = {
    planned: { ...rest, hadKept: hadPins },
    draft: draftOf(plan),
    isEdited,
    repair,
    wasLoaded,
  };
  return new Load(stored.name, order, opened, stored, printings);
}
