import { documents, isRefusal } from "../api/client";
import { moment, say, unusedName } from "../language";
import { openLoad, show } from "../navigation";
import { choose, tell } from "../notices";
import { contentOf, loadOf } from "./format";
import type { SavedLoad } from "./format";
import type { Load } from "./load";

/** Someone else has saved or deleted a load of that name. */
async function settleConflict(load: Load, name: string): Promise<boolean> {
  const all = await documents.list("loads");
  const theirs = all.find((it) => it.name === name);
  if (!theirs) return save(load, 0);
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
  if (answer === 0 || answer === 1) return save(load, answer === 0 ? 0 : theirs.revision);
  const document = answer === 2 && (await documents.get<SavedLoad>("loads", name));
  if (document && openLoad.value === load) show(loadOf(document), "plan");
  return false;
}

/** Whether it is now saved. */
export async function save(load: Load, revision?: number): Promise<boolean> {
  const [name, state, stored] = [load.name.value.trim(), load.state.value, load.stored.value];
  // A browser takes a name of dots alone for a folder.
  if (/^\.*$/.test(name)) {
    tell(say("Give the load a name first.", "Dê um nome à carga primeiro."));
    document.getElementById("name")?.focus();
    return false;
  }
  const seen = revision ?? (stored?.name === name ? stored.revision : 0);
  try {
    load.stored.value = await documents.put("loads", name, contentOf(load), seen);
  } catch (error) {
    if (isRefusal(error, 409)) return settleConflict(load, name);
    throw error;
  }
  load.savedState.value = state;
  // Back may yet lead to an address that it had before it was saved.
  sessionStorage.setItem(load.id, name);
  return true;
}
