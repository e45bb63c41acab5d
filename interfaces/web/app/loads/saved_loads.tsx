import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { documents } from "../api/client";
import type { Stored } from "../api/types";
import { count, moment, money, say } from "../language";
import { openLoad } from "../navigation";
import { attempt, choose } from "../notices";
import type { SavedLoad } from "./format";
import { openSaved } from "./opening";

type Listed = Stored & { summary: SavedLoad["summary"] | null };

function stateOf({ summary }: Listed): string {
  if (typeof summary?.cost !== "number") return say("Not planned", "Sem plano");
  if (!summary.valid) return say("Has faults", "Tem falhas");
  return `${count.trucks(summary.trucks)}, ${say("freight", "frete")} ${money(summary.cost)}`;
}

/** With `most`, it is a short list of the latest, which is not shown while there are none. */
export function SavedLoads({ most }: { most?: number }): JSX.Element | null {
  const mostListed = 200;
  const [loads, setLoads] = useState<Listed[]>();
  const [wanted, setWanted] = useState("");
  const refresh = async (): Promise<void> =>
    setLoads(await documents.list<SavedLoad["summary"]>("loads"));
  useEffect(() => attempt(refresh()), []);
  const remove = async ({ name, revision }: Listed): Promise<void> => {
    const question = say(`Delete “${name}” for everyone?`, `Apagar “${name}” para todos?`);
    if ((await choose(question, say("Delete it", "Apagar"))) < 0) return;
    await documents.remove("loads", name, revision).finally(() => attempt(refresh()));
    const open = openLoad.value;
    if (open?.stored.value?.name === name) open.stored.value = open.savedState.value = undefined;
  };
  if (!loads || (most && loads.length === 0)) return null;
  const found = loads.filter((it) => it.name.toLowerCase().includes(wanted.toLowerCase()));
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
              <td>{stateOf(it)}</td>
              <td class="hint">{moment(it.saved)}</td>
              {!most && (
                <td class="number">
                  <button onClick={() => attempt(remove(it))}>{say("Delete", "Apagar")}</button>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
