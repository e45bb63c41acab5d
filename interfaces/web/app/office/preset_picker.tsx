// Adds a typical truck to the kept fleet, as a further row of its table.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { info } from "../api/client";
import type { Preset } from "../api/types";
import { number, say, unusedName } from "../language";
import { attempt } from "../notices";
import { editsOfRow } from "../tables/fields";
import type { Cells } from "../tables/fields";
import { valuesOf, withEdits } from "../tables/table";
import { keepTable, keptTable, readKeptTable } from "./kept_table";
import { fetchSettings } from "./settings";

/** The reader knows a preset by these names too, and so gives it its axles and load line. */
function titleOf({ name }: Preset): string {
  const portuguese = name
    .replace(/^rigid$/, "rígido")
    .replace(/^trailer$/, "semirreboque")
    .replace(/^reefer$/, "frigorífico")
    .replace(/^(\d+)ft-?/, "$1 pés ")
    .replace("reefer", "RF");
  return say(name, portuguese.trim());
}

function cellsOf({ name, sizes, payload, door }: Preset, cost: string): Cells {
  const unit = sizes.split(" ")[1];
  const [length, width, height] = sizes.split(/[x ]/);
  const [doorWidth, doorHeight] = door.split(/[x ]/);
  return {
    length: [length, unit],
    width: [width, unit],
    height: [height, unit],
    payload: [String(payload), "kg"],
    cost: [cost],
    door_width: [doorWidth, unit],
    door_height: [doorHeight, unit],
    refrigerated: [name.includes("reefer") ? say("yes", "sim") : ""],
  };
}

async function addPreset(preset: Preset, cost: string): Promise<void> {
  await fetchSettings();
  const table = keptTable("fleet");
  const sheet = (await readKeptTable("fleet", table)).sheets.find((it) => it.table === "fleet");
  if (!sheet)
    throw new Error(say("Mend the fleet's table first.", "Corrija primeiro a tabela da frota."));
  const taken = valuesOf(sheet, "name").map((name) => ({ name }));
  const name = unusedName(taken, (i) => titleOf(preset) + (i > 1 ? ` ${i}` : ""));
  const edits = editsOfRow(sheet, sheet.last_row + 1, { ...cellsOf(preset, cost), name: [name] });
  keepTable("fleet", withEdits(table, edits), table);
}

export function PresetPicker(): JSX.Element {
  const presets = info.value?.presets ?? [];
  const [name, setName] = useState(say("trailer", "carreta"));
  const [cost, setCost] = useState("");
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const preset = presets.find((it) => it.name === name);
    if (preset) attempt(addPreset(preset, cost).then(() => setCost("")));
  };
  return (
    <form class="row fields" onSubmit={onSubmit}>
      <label>
        {say("A typical truck", "Um caminhão típico")}
        <select value={name} onChange={(event) => setName(event.currentTarget.value)}>
          {presets.map((it) => (
            <option
              value={it.name}
            >{`${titleOf(it)}: ${it.sizes.replaceAll("x", " × ").replace(" in", say(" in", " pol"))}, ${number(it.payload)} kg`}</option>
          ))}
        </select>
      </label>
      <label>
        {say("Price of a trip", "Preço da viagem")}
        <input
          inputMode="decimal"
          size={9}
          placeholder={say("optional", "opcional")}
          value={cost}
          onInput={(event) => setCost(event.currentTarget.value)}
        />
      </label>
      <button>{say("Add to the fleet", "Incluir na frota")}</button>
    </form>
  );
}
