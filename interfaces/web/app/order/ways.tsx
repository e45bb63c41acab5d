// Loose or on pallets, and which pallet? The server plans each way, and the dispatcher takes one.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { ask, follow, forget, info, resultOf } from "../api/client";
import type { Comparison, Job, Shipment, Way } from "../api/types";
import { money, number, say } from "../language";
import type { Load, OfLoad } from "../loads/load";
import { go } from "../navigation";
import { attempt, chooseWith, tell } from "../notices";
import { palletOption, palletTypes } from "../office/pallet_types";
import { settings } from "../office/settings";
import { whileWanted } from "../work";
import { isSameShipment } from "./lines";

function nameOf({ pallet }: Way): string {
  return pallet === null ? say("Loose", "Solta") : say(`On “${pallet}”`, `Em “${pallet}”`);
}

function WaysTable({ ways, findings }: Comparison): JSX.Element {
  const columns: [title: string, cell: (way: Way) => string][] = [
    [say("Trucks", "Caminhões"), (it) => number(it.trucks)],
    [say("Freight", "Frete"), (it) => money(it.cost)],
    [say("Pallets", "Paletes"), (it) => number(it.pallets)],
    [say("Loading steps", "Passos de carga"), (it) => number(it.steps)],
    [say("Building steps", "Passos de montagem"), (it) => number(it.building_steps)],
    [say("Boxes left", "Sobram"), (it) => number(it.boxes_left)],
    [say("Proven", "Provado"), (it) => (it.optimal ? say("yes", "sim") : say("no", "não"))],
  ];
  return (
    <div id="ways">
      <table class="list">
        <thead>
          <tr>
            <th>{say("Way", "Forma")}</th>
            {columns.map(([title]) => (
              <th class="number">{title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ways.map((way) => (
            <tr>
              <td>{nameOf(way)}</td>
              {columns.map(([, cell]) => (
                <td class="number">{cell(way)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p>{findings.slice(1).join("\n")}</p>
      {!settings.pallets.content.value && (
        <p class="hint">
          {say(
            "These pallets have typical figures. Give your own under Pallet types.",
            "Estes paletes têm valores típicos. Informe os seus em Tipos de palete.",
          )}
        </p>
      )}
    </div>
  );
}

/** On the office's types, which are those that the rules offer. */
async function compare(load: Load, shipment: Shipment): Promise<Comparison | undefined> {
  const boxes = shipment.boxes.map((it) => ({ ...it, pallet: undefined }));
  const started = await ask<Job>("POST", "comparisons", {
    shipment: { ...shipment, boxes, pallets: undefined },
    options: {
      pallet: palletTypes().map(palletOption),
      threads: info.value?.limits.threads,
      time_limit: load.order.current.value.seconds,
    },
  });
  try {
    const job = await follow(started, () => !load.whileOpen.aborted);
    return job && (await resultOf<Comparison>(job));
  } finally {
    forget(started);
  }
}

async function take({ pallet, boxes_off_pallets }: Way, load: Load): Promise<void> {
  const { order } = load;
  const { palletType } = order.current.value;
  order.change({ palletType: pallet ?? undefined });
  await whileWanted(load.whileOpen, order.whenRead());
  const others = order.shipment.value?.boxes.filter((it) => (it.pallet ?? null) !== pallet);
  if (others?.reduce((sum, it) => sum + (it.quantity ?? 1), 0) === boxes_off_pallets) {
    attempt(load.planAfresh());
    go("plan");
    return;
  }
  order.change({ palletType });
  const why = say(
    "The file itself says which boxes go on pallets. To take this way, change that in the file.",
    "O próprio arquivo diz quais caixas vão em paletes. Para usar esta forma, mude isso nele.",
  );
  tell(why, true);
}

export function CompareButton({ load, isOff }: OfLoad & { isOff: boolean }): JSX.Element {
  const [isBusy, setBusy] = useState(false);
  const offer = async (): Promise<void> => {
    await load.order.refresh();
    const shipment = load.order.shipment.value;
    const found = shipment && (await whileWanted(load.whileOpen, compare(load, shipment)));
    if (!found) return;
    setBusy(false);
    if (!isSameShipment(shipment, load.order.shipment.value)) {
      tell(
        say(
          "The order has changed meanwhile. Compare again.",
          "O pedido mudou nesse meio-tempo. Compare de novo.",
        ),
      );
      return;
    }
    const { ways, best, findings } = found;
    const offered = [...ways.slice(best, best + 1), ...ways.filter((_, i) => i !== best)];
    const table = <WaysTable {...found} />;
    const way = offered[await chooseWith(table, findings[0] ?? "", ...offered.map(nameOf))];
    if (way) await take(way, load);
  };
  const start = (): void => {
    setBusy(true);
    attempt(offer().finally(() => setBusy(false)));
  };
  return (
    <button disabled={isOff || isBusy || palletTypes().length === 0} onClick={start}>
      {isBusy
        ? say("Planning each way…", "Planejando cada forma…")
        : say("Loose or on pallets?", "Solta ou em paletes?")}
    </button>
  );
}
