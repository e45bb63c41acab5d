// Starting, saving and opening a load. A saved load has its own copy of the shipment that was planned,
// so its plan opens as it was, whatever has become of the fleet.
import { batch, computed, signal } from "@preact/signals";
import { documents, isRefusal } from "../api/client";
import type { Plan, Stored, Upload } from "../api/types";
import { moment, say } from "../language";
import { closeMonth } from "../month/month";
import { screen } from "../navigation";
import { choose, tell } from "../notices";
import { order, orderFrom, reading } from "../order/order";
import type { Order } from "../order/order";
import { draftOf, planOf } from "../plan/draft";
import { current, judged, resetHistory } from "../plan/history";
import type { Planned, Version } from "../plan/history";
import { abandonSearch } from "../plan/planning";
import { name } from "./name";

export interface LoadSummary {
  trucks: number;
  cost: number;
  valid: boolean;
}

/** Released versions must keep opening, so a change of shape takes a new number. */
const formatVersion = 1;

interface SavedLoad {
  version: number;
  summary?: LoadSummary;
  order: Order;
  planned?: Planned;
  plan?: Plan;
  isEdited?: boolean;
}

let loadsShown = 0;
const stored = signal<Stored>();
/** What was last saved or opened, to tell whether anything has changed since. */
const kept = signal<{ order?: Order; version?: number }>({});

export const isUnsaved = computed(
  () => kept.value.order !== order.value || kept.value.version !== current.value?.number,
);
export const isSaved = computed(() => !isUnsaved.value && stored.value?.name === name.value.trim());

function noteStored(
  document: Stored | undefined,
  content = { order: order.value, version: current.value?.number },
): void {
  stored.value = document;
  kept.value = content;
  history.replaceState(
    null,
    "",
    document ? `#${encodeURIComponent(document.name)}` : location.pathname,
  );
}

function show(
  title: string,
  opened?: Order,
  version?: Omit<Version, "number">,
  document?: Stored,
): void {
  ++loadsShown;
  abandonSearch();
  closeMonth();
  batch(() => {
    name.value = title;
    reading.value = undefined;
    order.value = opened;
    resetHistory(version);
    noteStored(document);
    screen.value = version ? "plan" : "order";
  });
}

async function mayLeave(): Promise<boolean> {
  if (!isUnsaved.value) return true;
  const answer = await choose(
    say(
      "The load that is open has changes that are not saved.",
      "A carga aberta tem alterações que não foram salvas.",
    ),
    say("Save it first", "Salvar antes"),
    say("Discard them", "Descartar"),
  );
  return answer === 1 || (answer === 0 && (await saveLoad()));
}

export async function closeLoad(): Promise<void> {
  if (await mayLeave()) show("");
}

export async function startLoad(
  file: Upload,
  title = file.name.replace(/\.\w+$/, ""),
  more?: Partial<Order>,
): Promise<void> {
  if (await mayLeave()) show(title, await orderFrom(file, more));
}

/** If it is the one that is open, that is then unsaved. */
export async function deleteLoad({ name: title, revision }: Stored): Promise<void> {
  await documents.remove("loads", title, revision);
  if (stored.value?.name === title) noteStored(undefined, { order: undefined, version: undefined });
}

async function fetchLoad(title: string): Promise<void> {
  const { content, ...document } = await documents.get<SavedLoad>("loads", title);
  if (content.version !== formatVersion)
    throw new Error(
      say(
        `“${title}” was saved by a later Estiva, or by another program.`,
        `“${title}” foi salva por um Estiva mais novo, ou por outro programa.`,
      ),
    );
  const { planned, plan, isEdited = false } = content;
  show(
    title,
    content.order,
    planned && plan && { planned, draft: draftOf(plan), isEdited },
    document,
  );
}

export async function openLoad(title: string): Promise<void> {
  if (await mayLeave()) await fetchLoad(title);
}

function contentOf(opened: Order): SavedLoad {
  const version = current.value;
  const verdict = judged.value;
  return {
    version: formatVersion,
    summary: verdict && {
      trucks: verdict.figures.trucks.length,
      cost: verdict.figures.cost,
      valid: verdict.valid,
    },
    order: opened,
    ...(version && {
      planned: version.planned,
      plan: planOf(version.draft),
      isEdited: version.isEdited,
    }),
  };
}

async function unusedName(title: string): Promise<string> {
  const taken = new Set((await documents.list("loads")).map((it) => it.name));
  let number = 2;
  while (taken.has(`${title} (${number})`)) ++number;
  return `${title} (${number})`;
}

/** Someone else has saved or deleted a load of that name. */
async function settleConflict(title: string): Promise<boolean> {
  const theirs = await documents.latest("loads", title);
  if (!theirs) return saveLoad(0);
  const when = moment(theirs.saved);
  const answer = await choose(
    stored.value?.name === title
      ? say(
          `Someone saved “${title}” on ${when}, after you opened it.`,
          `Alguém salvou “${title}” em ${when}, depois que você a abriu.`,
        )
      : say(
          `There is a load named “${title}” already, saved on ${when}.`,
          `Já existe uma carga chamada “${title}”, salva em ${when}.`,
        ),
    say("Keep both", "Manter as duas"),
    say("Replace it with mine", "Substituir pela minha"),
    say("Discard mine, and open it", "Descartar a minha, e abri-la"),
  );
  if (answer === 0) name.value = await unusedName(title);
  if (answer === 2) await fetchLoad(title);
  return answer === 0 || answer === 1 ? saveLoad(answer === 0 ? 0 : theirs.revision) : false;
}

/** Whether it is now saved. */
export async function saveLoad(revision?: number): Promise<boolean> {
  const title = name.value.trim();
  if (!order.value) return false;
  // A browser takes a name of dots alone for a folder.
  if (/^\.*$/.test(title)) {
    tell(say("Give the load a name first.", "Dê um nome à carga primeiro."));
    document.getElementById("name")?.focus();
    return false;
  }
  const content = { order: order.value, version: current.value?.number };
  const seen = revision ?? (stored.value?.name === title ? stored.value.revision : 0);
  try {
    const mine = loadsShown;
    const saved = await documents.put("loads", title, contentOf(order.value), seen);
    if (mine === loadsShown) noteStored(saved, content);
    return true;
  } catch (error) {
    if (isRefusal(error, 409)) return settleConflict(title);
    throw error;
  }
}
