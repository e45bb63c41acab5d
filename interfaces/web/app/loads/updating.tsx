// A file that comes while a planned load is open may be a newer export of its order.
import type { Shipment, Upload } from "../api/types";
import { say } from "../language";
import { go } from "../navigation";
import { chooseWith } from "../notices";
import { differWords, LineChanges } from "../order/line_changes";
import { isSameOrder, lineChanges } from "../order/lines";
import { OpenOrder, orderFrom } from "../order/order";
import type { Order } from "../order/order";
import { whileWanted } from "../work";
import type { Load } from "./load";
import { openings, startLoad } from "./opening";

/** None if it needs an answer or mending first. */
async function shipmentOf(order: Order): Promise<Shipment | undefined> {
  const trial = new OpenOrder(order);
  await trial.whenRead().finally(trial.close);
  return trial.shipment.value;
}

/** The load is left as it is until the user has chosen. */
export async function offerUpdate(load: Load, file: Upload, title?: string): Promise<void> {
  const wanted = AbortSignal.any([openings.next(), load.whileOpen]);
  const order = await whileWanted(wanted, orderFrom(file, load.order.current.value));
  const shipment = await whileWanted(wanted, shipmentOf(order));
  const planned = load.history.shipment.value;
  if (!planned || (shipment && !isSameOrder(planned, shipment))) return startLoad(file, title);
  const changes = shipment && lineChanges(planned, shipment);
  const question = say(
    "Is this a newer version of the order that is open?",
    "Esta é uma versão mais nova do pedido aberto?",
  );
  const found = changes
    ? differWords(changes)
    : say(
        "It needs an answer or a correction before its lines can be compared.",
        "Ela precisa de uma resposta ou correção antes de as linhas serem comparadas.",
      );
  const details = (
    <>
      {changes && <LineChanges changes={changes} />}
      <p class="hint">
        {say(
          "Updating repairs your plan, with its edits, its pins and what is aboard. ",
          "Atualizar repara o seu plano, com as alterações, as caixas fixadas e o que está a bordo. ",
        )}
        {load.order.current.value.file.edits?.length
          ? say(
              "The cells that you typed over the earlier file are not carried over.",
              "As células que você digitou sobre o arquivo anterior não são mantidas.",
            )
          : ""}
      </p>
    </>
  );
  const answers = [
    say("Update this load", "Atualizar esta carga"),
    say("Open as a new load", "Abrir como nova carga"),
  ];
  const answer = await whileWanted(wanted, chooseWith(details, `${question} ${found}`, ...answers));
  if (answer === 1) return startLoad(file, title);
  if (answer !== 0) return;
  load.order.change(order);
  go(shipment ? "plan" : "order");
  await whileWanted(wanted, load.order.whenRead());
  if (load.order.shipment.value && load.isOutdated.value) await load.plan();
}
