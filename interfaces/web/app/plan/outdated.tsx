import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { say } from "../language";
import { isReading, shipment } from "../order/order";
import { current } from "./history";

const plannedShipment = computed(() => current.value?.planned.shipment);

export const isOutdated = computed(
  () =>
    plannedShipment.value !== undefined &&
    !isReading.value &&
    JSON.stringify(shipment.value) !== JSON.stringify(plannedShipment.value),
);

export function OutdatedNote(): JSX.Element {
  return (
    <p class="card warnings" id="outdated">
      {say(
        "The order, the trucks or the rules have changed since this plan was made. Plan again to use them.",
        "O pedido, os caminhões ou as regras mudaram depois deste plano. Planeje de novo para usá-los.",
      )}
    </p>
  );
}
