// A load as it is saved. It has its own copy of the shipment that was planned, so its plan opens
// as it was, whatever has become of the fleet.
import type { Plan, Stored } from "../api/types";
import { say } from "../language";
import type { MonthResult } from "../month/month";
import type { Order } from "../order/order";
import { draftOf, planOf } from "../plan/draft";
import type { NewVersion, Planned } from "../plan/history";
import type { Printing } from "../plan/printed";
import { Load } from "./load";
import type { Summary } from "./summary";

/**
 * Released versions must keep opening, so a change of shape takes a new number. Version 1 lacks
 * `practical` and the rules that came with it, so they are off. Nor does it say what is aboard,
 * what was printed or what a repair changed, and it has no month's result.
 */
const formatVersion = 2;

export interface SavedLoad extends Pick<NewVersion, "repair" | "wasLoaded"> {
  version: number;
  summary?: Summary;
  order: Order;
  planned?: Omit<Planned, "hadKept"> & { hadPins: boolean };
  plan?: Plan;
  isEdited?: boolean;
  printings?: Printing[];
  month?: MonthResult;
}

/** All but its summary. */
export function contentOf({ order, history, printings, month }: Load): SavedLoad {
  const result = month.isLost.value ? undefined : month.result.value;
  const content = { version: formatVersion, order: order.current.value, month: result };
  if (!history.current.value) return content;
  const { planned, draft, isEdited, repair, wasLoaded } = history.current.value;
  const { hadKept, ...rest } = planned;
  return {
    ...content,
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
  if (!planned || !plan) return new Load(stored.name, order, undefined, stored, [], content.month);
  const { hadPins, ...rest } = planned;
  const opened = {
    planned: { ...rest, hadKept: hadPins },
    draft: draftOf(plan),
    isEdited,
    repair,
    wasLoaded,
  };
  return new Load(stored.name, order, opened, stored, printings, content.month);
}
