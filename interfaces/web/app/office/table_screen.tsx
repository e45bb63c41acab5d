// The screens of the kept fleet and the kept catalogue.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Reading } from "../api/types";
import { language, say } from "../language";
import { attempt } from "../notices";
import { FileButton } from "../tables/file_button";
import { TableEditor } from "../tables/table_editor";
import { keepDoing, whileWanted } from "../work";
import { keepTable, keptTable, readKeptTable, replaceKeptTable } from "./kept_table";
import type { KeptRole } from "./kept_table";
import { PresetPicker } from "./preset_picker";
import { settings } from "./settings";

export function TableScreen({ role }: { role: KeptRole }): JSX.Element {
  const kept = settings[role].content.value;
  const [reading, setReading] = useState<Reading>();
  const read = async (wanted: AbortSignal): Promise<void> => {
    void language.value;
    setReading(await whileWanted(wanted, readKeptTable(role, keptTable(role))));
  };
  useEffect(() => keepDoing(read), []);

  return (
    <main class="stack">
      <h2>{role === "fleet" ? say("Fleet", "Frota") : say("Products", "Produtos")}</h2>
      <p class="hint">
        {role === "fleet"
          ? say(
              "A row for each type of truck that you can hire, with its inside sizes. With prices, Estiva seeks the least freight; with none, the fewest trucks. ",
              "Uma linha para cada tipo de caminhão que você contrata, com as medidas internas. Com preços, o Estiva busca o menor frete; sem eles, o menor número de caminhões. ",
            )
          : say(
              "With your products' sizes and weights here, an order needs only codes and quantities. ",
              "Com as medidas e os pesos dos produtos aqui, o pedido só precisa de códigos e quantidades. ",
            )}
        {say(
          "Each change is saved at once, for the whole office.",
          "Cada alteração é salva na hora, para todo o escritório.",
        )}
      </p>
      {role === "fleet" && <PresetPicker />}
      {reading && (
        <TableEditor
          table={keptTable(role)}
          reading={reading}
          onChange={(change) => keepTable(role, change(keptTable(role)))}
        />
      )}
      {role === "fleet" && (
        <p class="hint">
          {say(
            "Practical loading keeps 15 cm free on top, 2 cm at the sides and 5 cm at the rear. To give a truck its own clearances, add those columns.",
            "O carregamento prático deixa 15 cm livres no teto, 2 cm nas laterais e 5 cm na traseira. Para dar a um caminhão as suas próprias folgas, inclua essas colunas.",
          )}
        </p>
      )}
      <div class="row">
        <FileButton
          label={say("Take the list from a spreadsheet", "Trazer a lista de uma planilha")}
          onFile={(file) => replaceKeptTable(role, file)}
        />
        {kept && (
          <button onClick={() => attempt(replaceKeptTable(role))}>
            {say("Remove the list", "Apagar a lista")}
          </button>
        )}
      </div>
    </main>
  );
}
