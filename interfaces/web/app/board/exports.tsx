// A day's export on its way to the board. What it would change is shown before it does.
import type { JSX } from "preact";
import { ask, documents, isRefusal, withQuery } from "../api/client";
import type { Query } from "../api/client";
import type { Merge, Upload } from "../api/types";
import { count, number, say } from "../language";
import type { Load } from "../loads/load";
import { startLoad } from "../loads/opening";
import { isAlike } from "../merging";
import { openLoad, show } from "../navigation";
import { chooseWith, tell } from "../notices";
import { officePairs } from "../office/settings";
import { isOfIdlePairs } from "../order/apart";
import { OpenOrder, orderFrom } from "../order/order";
import type { Order } from "../order/order";
import { stopNames } from "../order/route";
import { sentenceOf } from "../tables/questions";
import { day, fetchBoard } from "./board";
import { MergeTable, summaryOf } from "./merge_table";

/** Tomorrow's export is read and planned by the same. */
type BoardRules = Pick<Order, "rules" | "route" | "palletType">;

async function keepRules({ rules, route, palletType, fleet }: Order): Promise<void> {
  // Only an example has a fleet of its own.
  if (fleet) return;
  const kept = await documents.find<BoardRules>("answers", "board");
  const content = {
    rules: { ...rules, apart: undefined },
    route: route ?? kept?.content.route,
    palletType,
  };
  if (isAlike(kept?.content, content)) return;
  await documents.put("answers", "board", content, kept?.revision ?? 0).catch((error) => {
    if (!isRefusal(error, 409)) throw error;
  });
}

function merge(order: OpenOrder, query: Query): Promise<Merge> {
  const { options, ...files } = order.request();
  const path = withQuery("board/exports", { date: day.value, ...query });
  return ask("POST", path, { ...files, options: { ...options, case: undefined } });
}

async function askOfCounts({ changes }: Merge): Promise<string | undefined> {
  const answer = await chooseWith(
    <MergeTable changes={changes.filter((it) => it.is_unclear)} />,
    say(
      "Some of these lines have gone, or are at the dock. What do the file's quantities count?",
      "Parte destas linhas já saiu, ou está na doca. O que contam as quantidades do arquivo?",
    ),
    say("All that was ordered", "Tudo o que foi pedido"),
    say("Only what is still to go", "Só o que falta enviar"),
  );
  return ["ordered", "open"][answer];
}

function Assumptions({ order }: { order: OpenOrder }): JSX.Element | null {
  const read = order.reading.value;
  const told =
    read?.assumptions.filter((it) => !isOfIdlePairs(it, order.current.value, read)) ?? [];
  if (told.length === 0) return null;
  return (
    <section class="card warnings scrolling">
      <h3>{say("What was assumed", "O que foi presumido")}</h3>
      <ul>
        {told.map((it) => (
          <li>{sentenceOf(it)}</li>
        ))}
      </ul>
    </section>
  );
}

type Outcome = "added" | "cancelled" | "to check";

async function addToBoard(order: OpenOrder): Promise<Outcome> {
  let preview = await merge(order, { preview: true });
  let counts: string | undefined;
  if (preview.changes.some((it) => it.is_unclear)) {
    if (!(counts = await askOfCounts(preview))) return "cancelled";
    preview = await merge(order, { preview: true, counts });
  }
  const lacking = preview.changes.filter((it) => it.kind === "missing");
  const missing = count.orders(new Set(lacking.map((it) => it.line.order)).size);
  const answers: [string, string | undefined][] =
    lacking.length === 0
      ? [[say("Add them", "Incluir"), undefined]]
      : [
          [say(`Add, and keep the missing ${missing}`, `Incluir, e manter ${missing}`), "keep"],
          [
            say(`Add, and cancel the missing ${missing}`, `Incluir, e cancelar ${missing}`),
            "cancel",
          ],
        ];
  let answer = 0;
  if (preview.changes.length > 0) {
    const details = (
      <div class="stack" id="merge">
        <MergeTable changes={preview.changes} />
        <Assumptions order={order} />
      </div>
    );
    const check = say("Check the file and the rules", "Conferir o arquivo e as regras");
    answer = await chooseWith(details, summaryOf(preview), ...answers.map(([it]) => it), check);
    if (!answers[answer]) return answer < 0 ? "cancelled" : "to check";
  }
  const { changes, unchanged } = await merge(order, { counts, missing: answers[answer]?.[1] });
  if (changes.length === 0)
    tell(
      say(
        `The board has all ${number(unchanged)} lines of that file already.`,
        `O quadro já tem todas as ${number(unchanged)} linhas desse arquivo.`,
      ),
    );
  await Promise.all([keepRules(order.current.value), fetchBoard()]);
  return "added";
}

export async function offerExport(file: Upload, fleet?: Upload): Promise<void> {
  const kept = (await documents.find<BoardRules>("answers", "board"))?.content;
  const usual = { safe: true, practical: true, whole_orders: true };
  const rules = { ...(kept?.rules ?? usual), apart: officePairs() };
  const more: Partial<Order> = { fleet, palletType: kept?.palletType, rules, isForBoard: true };
  const read = async (): Promise<OpenOrder> => {
    const order = new OpenOrder(await orderFrom(file, more));
    await order.whenRead().finally(order.close);
    return order;
  };
  let order = await read();
  // A file that numbers its stops has no use for the names of another's.
  if (kept?.route && order.reading.value && stopNames(order.reading.value).length > 0) {
    more.route = kept.route;
    order = await read();
  }
  const isRead = order.reading.value?.problems.length === 0 && !order.lacksPalletType.value;
  const outcome = isRead
    ? await addToBoard(order).catch(async (error) => {
        // Its columns can be named on the order's screen.
        if (isRefusal(error, 400)) await startLoad(file, undefined, more);
        throw error;
      })
    : "to check";
  if (outcome === "to check") await startLoad(file, undefined, more);
}

export async function addLoadToBoard(load: Load): Promise<void> {
  await load.order.refresh();
  if ((await addToBoard(load.order)) !== "added") return;
  const isDone =
    load.order.current.value.isForBoard && openLoad.value === load && !load.hasPlan.value;
  show(isDone ? undefined : openLoad.value, "board");
}
