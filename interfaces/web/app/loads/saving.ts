import { batch } from "@preact/signals";
import { documents, isRefusal } from "../api/client";
import type { Stored } from "../api/types";
import { moment, say, unusedName } from "../language";
import { openLoad, show } from "../navigation";
import { choose, tell } from "../notices";
import { contentOf, loadOf } from "./format";
import type { SavedLoad } from "./format";
import type { Load } from "./load";
import { summaryOf } from "./summary";

/** Finds out whether someone has replaced, renamed or deleted it. */
export async function checkStored(load: Load): Promise<void> {
  const stored = load.stored.value;
  if (!stored || load.isSaving.value) return;
  const latest = await documents.latest("loads", stored.name);
  if (load.stored.value !== stored || load.isSaving.value) return;
  load.inStore.value = latest?.revision === stored.revision ? undefined : (latest ?? "gone");
}

/** The load that is open follows, if it is that one. */
export async function rename(stored: Stored, name: string): Promise<void> {
  if (await documents.latest("loads", name))
    throw new Error(
      say(`There is a load named “${name}” already.`, `Já existe uma carga chamada “${name}”.`),
    );
  const renamed = await documents.rename("loads", stored, name).catch(explainConflict);
  const load = openLoad.value;
  if (load?.stored.value?.name !== stored.name) return;
  // It may be open in an earlier revision.
  load.stored.value = { ...load.stored.value, name: renamed.name };
  load.name.value = renamed.name;
  sessionStorage.setItem(load.id, renamed.name);
}

export function explainConflict(error: unknown): never {
  if (!isRefusal(error, 409) && !isRefusal(error, 404)) throw error;
  throw new Error(
    say(
      "Someone has just changed or deleted that load, so it was left alone.",
      "Alguém acabou de alterar ou apagar essa carga, então nada foi feito.",
    ),
  );
}

/** Someone else has saved or deleted a load of that name. */
async function settleConflict(load: Load, name: string): Promise<boolean> {
  const all = await documents.list("loads");
  const theirs = all.find((it) => it.name === name);
  if (!theirs) return write(load, 0);
  const when = moment(theirs.saved);
  const answer = await choose(
    load.stored.value?.name === name
      ? say(
          `Someone saved “${name}” on ${when}, after you opened it.`,
          `Alguém salvou “${name}” em ${when}, depois que você a abriu.`,
        )
      : say(
          `There is a load named “${name}” already, saved on ${when}.`,
          `Já existe uma carga chamada “${name}”, salva em ${when}.`,
        ),
    say("Keep both", "Manter as duas"),
    say("Replace it with mine", "Substituir pela minha"),
    say("Discard mine, and open it", "Descartar a minha, e abri-la"),
  );
  if (answer === 0) load.name.value = unusedName(all, (i) => (i > 1 ? `${name} (${i})` : name));
  if (answer === 0 || answer === 1) return write(load, answer === 0 ? 0 : theirs.revision);
  const document = answer === 2 && (await documents.get<SavedLoad>("loads", name));
  if (document && openLoad.value === load) show(loadOf(document), "plan");
  return false;
}

async function write(load: Load, seen: number): Promise<boolean> {
  await Promise.all([load.order.whenRead(), load.month.check()]);
  const [name, state, content] = [load.name.value.trim(), load.state.value, contentOf(load)];
  const summary = await summaryOf(load);
  let stored;
  try {
    stored = await documents.put("loads", name, { ...content, summary }, seen, content.month?.job);
  } catch (error) {
    if (isRefusal(error, 409)) return settleConflict(load, name);
    throw error;
  }
  batch(() => {
    load.stored.value = stored;
    load.savedState.value = state;
    load.inStore.value = undefined;
  });
  // Back may yet lead to an address that it had before it was saved.
  sessionStorage.setItem(load.id, name);
  return true;
}

/** False for Cancel. */
async function settleNewName(stored: Stored, name: string): Promise<boolean> {
  const answer = await choose(
    say(`This load is saved as “${stored.name}”.`, `Esta carga está salva como “${stored.name}”.`),
    say(`Rename it “${name}”`, `Renomear para “${name}”`),
    say("Save a copy", "Salvar uma cópia"),
  );
  if (answer === 0) await rename(stored, name);
  return answer >= 0;
}

/** Whether it is now saved. */
export async function save(load: Load): Promise<boolean> {
  const [name, before] = [load.name.value.trim(), load.stored.value];
  if (name === "") {
    tell(say("Give the load a name first.", "Dê um nome à carga primeiro."));
    document.getElementById("name")?.focus();
    return false;
  }
  load.isSaving.value = true;
  try {
    const mayRename = before && before.name !== name && !load.inStore.value;
    if (mayRename && !(await settleNewName(before, name))) return false;
    const stored = load.stored.value;
    return await write(load, stored?.name === name ? stored.revision : 0);
  } finally {
    load.isSaving.value = false;
  }
}
