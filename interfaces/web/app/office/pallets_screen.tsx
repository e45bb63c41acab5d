import type { JSX } from "preact";
import type { PalletType } from "../api/types";
import { say, unusedName } from "../language";
import { attempt, choose } from "../notices";
import { folded } from "../tables/table";
import { useUndo } from "../undoing";
import { numberIn, Typed } from "../widgets";
import { palletTypes } from "./pallet_types";
import { mergePalletTypes, settings } from "./settings";

type Figure = "length" | "width" | "height" | "deck" | "weight" | "payload" | "overhang";

function titles(): [Figure, string][] {
  return [
    ["length", say("Length (cm)", "Comprimento (cm)")],
    ["width", say("Width (cm)", "Largura (cm)")],
    ["height", say("Most height when loaded (cm)", "Altura máxima montado (cm)")],
    ["deck", say("Deck height (cm)", "Altura do estrado (cm)")],
    ["weight", say("Weight when empty (kg)", "Peso vazio (kg)")],
    ["payload", say("Most weight on it (kg)", "Carga máxima (kg)")],
    ["overhang", say("Overhang at each edge (cm)", "Sobra lateral em cada borda (cm)")],
  ];
}

export function PalletsScreen(): JSX.Element {
  const types = palletTypes();
  const [change, undoButton] = useUndo<PalletType[]>(
    (how) => settings.pallets.change({ types: how(palletTypes()) }),
    mergePalletTypes,
  );
  const set = ({ name }: PalletType, fields: Partial<PalletType>): void =>
    change((all) => all.map((it) => (it.name === name ? { ...it, ...fields } : it)));
  const faultOfName = (type: PalletType, name: string): string =>
    types.some((it) => it !== type && folded(it.name) === folded(name))
      ? say("Another type has this name.", "Outro tipo já tem este nome.")
      : "";
  const remove = async ({ name }: PalletType): Promise<void> => {
    const question = say(
      `Remove “${name}” for everyone? Loads that use it cannot be planned again until they have another.`,
      `Apagar “${name}” para todos? As cargas que o usam só serão planejadas de novo com outro.`,
    );
    if ((await choose(question, say("Remove it", "Apagar o tipo"))) === 0)
      change((all) => all.filter((it) => it.name !== name));
  };
  const add = (): void => {
    const name = unusedName(types, (i) => say(`pallet ${i}`, `palete ${i}`));
    change((all) => [...all, { length: 120, width: 100, height: 160, ...all.at(-1), name }]);
  };
  const bears = say("Others may stand on it", "Pode receber outros em cima");
  return (
    <main class="stack">
      <h2>{say("Pallet types", "Tipos de palete")}</h2>
      <p class="hint">
        {say(
          "Choose one of these in a load's rules, and Estiva builds the pallets before it loads them. The figures that come with Estiva are typical ones, so check them. Each change is saved at once, for the whole office.",
          "Escolha um destes nas regras de uma carga, e o Estiva monta os paletes antes de carregá-los. Os valores que vêm com o Estiva são típicos, então confira-os. Cada alteração é salva na hora, para todo o escritório.",
        )}
      </p>
      <div class="grid">
        <table>
          <thead>
            <tr class="titles">
              <th>{say("Name", "Nome")}</th>
              {titles().map(([, title]) => (
                <th>{title}</th>
              ))}
              <th>{bears}</th>
              <th />
            </tr>
          </thead>
          <tbody>
            {types.map((type) => (
              <tr>
                <td>
                  <Typed
                    required
                    pattern="[^:=]*[^:= ][^:=]*"
                    title={say("No : or = in the name", "Sem : nem = no nome")}
                    size={10}
                    aria-label={say("Name", "Nome")}
                    value={type.name}
                    faultOf={(name) => faultOfName(type, name)}
                    onDone={(input) => set(type, { name: input.value.trim() })}
                  />
                </td>
                {titles().map(([figure, title]) => (
                  <td>
                    <Typed
                      type="number"
                      min={0}
                      max={100000}
                      step="any"
                      required={figure !== "payload" && figure !== "overhang"}
                      aria-label={`${type.name}: ${title}`}
                      value={type[figure]}
                      onDone={(input) => set(type, { [figure]: numberIn(input) })}
                    />
                  </td>
                ))}
                <td>
                  <input
                    type="checkbox"
                    aria-label={`${type.name}: ${bears}`}
                    checked={type.stackable === true}
                    onChange={(event) => set(type, { stackable: event.currentTarget.checked })}
                  />
                </td>
                <td>
                  <button class="link" onClick={() => attempt(remove(type))}>
                    {say("Remove", "Apagar")}
                  </button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <button onClick={add}>{say("Add a type", "Incluir um tipo")}</button>
        {undoButton}
      </div>
    </main>
  );
}
