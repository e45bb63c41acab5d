import type { JSX } from "preact";
import { info } from "../api/client";
import { number, percent, say } from "../language";
import type { OfLoad } from "../loads/load";
import { palletTypes } from "../office/pallet_types";
import { SafetyCost } from "../plan/safety_cost";
import { Figure, Switch } from "../widgets";
import { KeepApart } from "./apart";
import type { Rules } from "./order";
import { Transit } from "./transit";

const millimetresIn = { mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 };

export function RulesCard({ load }: OfLoad): JSX.Element {
  const order = load.order.current.value;
  const set = (rules: Partial<Rules>): void =>
    load.order.change({ rules: { ...order.rules, ...rules } });
  const { rules: read, unit = "mm" } = load.order.shipment.value ?? {};
  const support = order.rules.support ?? read?.support ?? 0.75;
  // A file of several shipments has no rules to show, so those of practical loading stand in.
  const usualMargin = order.rules.practical ? 4 : 0;
  const times = [10, 30, 120].filter((it) => it <= (info.value?.limits.time_limit ?? 0));
  return (
    <section class="card fields">
      <h3>{say("Rules", "Regras")}</h3>
      <Switch
        label={say("Practical loading", "Carregamento prático")}
        isOn={order.rules.practical === true}
        onChange={(practical) => set({ practical, safe: practical || order.rules.safe })}
      />
      <p class="hint">
        {say(
          "Clients apart, 4 mm more for each box, and room under the roof, at the sides and by the door.",
          "Clientes separados, 4 mm a mais por caixa, e folga no teto, nas laterais e na porta.",
        )}
      </p>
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
        label={say("Keep the clients of a stop apart", "Separar os clientes de uma parada")}
        isOn={
          order.rules.clients_apart ?? (read ? read.clients_apart : order.rules.practical) === true
        }
        onChange={(clients_apart) => set({ clients_apart })}
      />
      <Switch
        label={say("Keep each order in one truck", "Manter cada pedido em um só caminhão")}
        isOn={order.rules.whole_orders === true}
        onChange={(whole_orders) => set({ whole_orders })}
      />
      <KeepApart load={load} />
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
      <Figure
        label={say("Margin for each box (mm)", "Margem por caixa (mm)")}
        usual={number(read ? (read.margin ?? 0) * millimetresIn[unit] : usualMargin, 1)}
        value={order.rules.margin === undefined ? undefined : parseFloat(order.rules.margin)}
        min={0}
        max={1000}
        step={0.1}
        onChange={(mm) => set({ margin: mm === undefined ? undefined : `${mm}mm` })}
      />
      <Figure
        label={say("Most steps in a truck", "Máximo de passos por caminhão")}
        usual={read?.max_steps ? number(read.max_steps) : say("no limit", "sem limite")}
        value={order.rules.max_steps}
        min={1}
        max={1000000}
        step={1}
        onChange={(max_steps) => set({ max_steps })}
      />
      <Transit load={load} />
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
