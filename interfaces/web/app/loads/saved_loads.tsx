import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { documents } from "../api/client";
import type { Stored } from "../api/types";
import { moment, number, say } from "../language";
import { openLoad } from "../navigation";
import { askForName, attempt, choose } from "../notices";
import { folded } from "../tables/table";
import { openSaved } from "./opening";
import { explainConflict, rename } from "./saving";
import { summaryWords } from "./summary";
import type { Summary } from "./summary";

type Listed = Stored & { summary: Summary | null };

const loadsAPage = 200;

/** With `most`, it is a short list of the latest, which is not shown while there are none. */
export function SavedLoads({ most }: { most?: number }): JSX.Element | null {
  const [mostListed, setMostListed] = useState(loadsAPage);
  const [loads, setLoads] = useState<Listed[]>();
  const [wanted, setWanted] = useState("");
  const refresh = async (): Promise<void> => setLoads(await documents.list<Summary>("loads"));
  useEffect(() => attempt(refresh()), []);
  const remove = async ({ name, revision }: Listed): Promise<void> => {
    const question = say(`Delete “${name}” for everyone?`, `Apagar “${name}” para todos?`);
    if ((await choose(question, say("Delete it", "Apagar"))) < 0) return;
    await documents
      .remove("loads", name, revision)
      .catch(explainConflict)
      .finally(() => attempt(refresh()));
    const open = openLoad.value;
    if (open?.stored.value?.name === name) open.stored.value = open.savedState.value = undefined;
  };
  const giveName = async (load: Listed): Promise<void> => {
    const question = say(`A new name for “${load.name}”`, `Um novo nome para “${load.name}”`);
    const name = await askForName(question, load.name, say("Rename it", "Mudar o nome"));
    if (name && name !== load.name) await rename(load, name).finally(() => attempt(refresh()));
  };
  if (!loads || (most && loads.length === 0)) return null;
  const words = folded(wanted).split(" ");
  const found = loads.filter((it) => words.every((word) => folded(it.name).includes(word)));
  const unlisted = number(found.length - mostListed);
  const searchLabel = say("Find by name", "Buscar pelo nome");
  return (
    <section class="stack">
      <h2>{most ? say("Latest loads", "Últimas cargas") : say("Saved loads", "Cargas salvas")}</h2>
      {loads.length === 0 && (
        <p class="hint">
          {say(
            "None yet. Name a load and press Save, and it is here for the whole office.",
            "Nenhuma ainda. Dê um nome à carga e clique em Salvar, e ela fica aqui para todo o escritório.",
          )}
        </p>
      )}
      {!most && loads.length > 0 && (
        <input
          type="search"
          placeholder={searchLabel}
          aria-label={searchLabel}
          onInput={(event) => setWanted(event.currentTarget.value)}
        />
      )}
      <table class="list">
        <tbody>
          {found.slice(0, most ?? mostListed).map((it) => (
            <tr key={it.name}>
              <td>
                <button class="link" onClick={() => attempt(openSaved(it.name))}>
                  {it.name}
                </button>
              </td>
              <td>{summaryWords(it.summary)}</td>
              <td class="hint">{moment(it.saved)}</td>
              {!most && (
                <td class="number">
                  <button onClick={() => attempt(giveName(it))}>{say("Rename", "Renomear")}</button>{" "}
                  <button onClick={() => attempt(remove(it))}>{say("Delete", "Apagar")}</button>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {loads.length > 0 && found.length === 0 && (
        <p class="hint">{say("No load has such a name.", "Nenhuma carga tem esse nome.")}</p>
      )}
      {!most && found.length > mostListed && (
        <button onClick={() => setMostListed(mostListed + loadsAPage)}>
          {say(`Show more (${unlisted} earlier)`, `Mostrar mais (${unlisted} anteriores)`)}
        </button>
      )}
    </section>
  );
}
