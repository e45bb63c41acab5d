// The ways to plan a load that has a plan already.
import type { JSX } from "preact";
import { say } from "../language";
import type { OfLoad } from "../loads/load";
import { attempt } from "../notices";
import { keptCount } from "./draft";

export const repairWords = (): string => say("Repair the plan", "Reparar o plano");
export const replanWords = (): string => say("Replan the rest", "Replanejar o resto");
export const afreshWords = (): string => say("Plan afresh", "Planejar do zero");

export function PlanButtons({ load }: OfLoad): JSX.Element {
  const { order, needsRepair, hasMarks, isOutdated } = load;
  const isOff = order.isReading.value || !order.shipment.value;
  const start = (plan: () => Promise<void>): void => attempt(order.refresh().then(plan));
  let words = say("Plan again", "Planejar de novo");
  if (hasMarks.value && !isOutdated.value) words = replanWords();
  if (needsRepair.value) words = repairWords();
  return (
    <>
      <button
        class={
          keptCount(load.history.current.value?.draft) > 0 || isOutdated.value ? "primary" : ""
        }
        disabled={isOff}
        onClick={() => start(() => load.plan())}
      >
        {words}
      </button>
      {needsRepair.value && (
        <button disabled={isOff} onClick={() => start(() => load.planAfresh())}>
          {afreshWords()}
        </button>
      )}
    </>
  );
}
