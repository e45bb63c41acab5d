import type { JSX } from "preact";
import { info } from "../api/client";
import { percent, say } from "../language";
import type { OfLoad } from "../loads/load";
import { palletTypes } from "../office/pallet_types";
import { SafetyCost } from "../plan/safety_cost";
import type { Rules } from "./order";

interface SwitchProps {
  label: string;
  isOn: boolean;
  onChange: (isOn: boolean) => void;
}

function Switch({ label, isOn, onChange }: SwitchProps): JSX.Element {
  return (
    <label class="switch">
      <input
        type="checkbox"
        checked={isOn}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export function RulesCard({ load }: OfLoad): JSX.Element {
  const order = load.order.current.value;
  const set = (rules: Partial<Rules>): void =>
    load.order.change({ rules: { ...order.rules, ...rules } });
  const read = load.order.shipment.value?.rules;
  const support = order.rules.support ?? read?.support ?? 0.75;
  const times = [10, 30, 120].filter((it) => it <= (info.value?.limits.time_limit ?? 0));
  return (
    <section class="card fields">
      <h3>{say("Rules", "Regras")}</h3>
      <Switch
        label={say("Safe loading", "Carregamento seguro")}
        isOn={order.rules.safe}
        onChange={(safe) => set({ safe })}
      />
      <p class="hint">
        {say(
          "No box out of reach, at risk of a fall or crushed, and the weight in balance. ",
          "Nenhuma caixa fora do alcance, sujeita a cair ou amassada, e o peso equilibrado. ",
        )}
        {!load.isOutdated.value && <SafetyCost load={load} />}
      </p>
      <Switch
        label={say(
          "Each stop unloads without moving other boxes",
          "Cada parada descarrega sem mexer nas outras caixas",
        )}
        isOn={!(order.rules.no_lifo ?? read?.lifo === false)}
        onChange={(lifo) => set({ no_lifo: !lifo })}
      />
      <Switch
        label={say("Keep each order in one truck", "Manter cada pedido em um só caminhão")}
        isOn={order.rules.whole_orders === true}
        onChange={(whole_orders) => set({ whole_orders })}
      />
      <label>
        {say("Build pallets", "Montar paletes")}
        <select
          value={order.palletType ?? ""}
          onChange={(event) =>
            load.order.change({ palletType: event.currentTarget.value || undefined })
          }
        >
          <option value="">{say("Only where the file says so", "Só onde o arquivo pedir")}</option>
          {palletTypes().map((it) => (
            <option value={it.name}>{say(`Yes, on “${it.name}”`, `Sim, em “${it.name}”`)}</option>
          ))}
        </select>
      </label>
      <label>
        {say("A stacked box rests on at least", "A caixa empilhada se apoia em pelo menos")}
        <select
          value={support}
          onChange={(event) => set({ support: Number(event.currentTarget.value) })}
        >
          {[...new Set([0.6, 0.75, 0.9, 1, support])].sort().map((it) => (
            <option value={it}>{percent(it) + say(" of its base", " da base")}</option>
          ))}
        </select>
      </label>
      <label>
        {say("Search", "Buscar")}
        <select
          value={order.seconds ?? ""}
          onChange={(event) =>
            load.order.change({ seconds: Number(event.currentTarget.value) || undefined })
          }
        >
          <option value="">{say("Until it stops gaining", "Até parar de melhorar")}</option>
          {times.map((it) => (
            <option value={it}>{say(`For up to ${it} seconds`, `Por até ${it} segundos`)}</option>
          ))}
        </select>
      </label>
    </section>
  );
}
