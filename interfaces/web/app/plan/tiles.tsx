// The plan in a few figures.
import type { JSX } from "preact";
import type { Judgement } from "../api/types";
import { count, money, number, percent, say } from "../language";
import type { Load, OfLoad } from "../loads/load";
import { hasPrices } from "../order/order";
import type { Version } from "./history";
import { isProven, lowerBound } from "./proof";
import { SafetyCost } from "./safety_cost";

type TileProps = Record<"id" | "label" | "value", string> & { children?: JSX.Element | string };

function Tile({ id, label, value, children }: TileProps): JSX.Element {
  return (
    <div id={`tile-${id}`}>
      <dt>{label}</dt>
      <dd>
        <strong>{value}</strong>
        <small>{children}</small>
      </dd>
    </div>
  );
}

function proofOf(load: Load, version: Version, judgement: Judgement): [string, string] {
  if (isProven(version, judgement)) {
    let claim =
      judgement.figures.boxes_left > 0
        ? say("no plan loads more", "nenhum plano carrega mais")
        : say("no plan costs less", "nenhum plano custa menos");
    if (version.planned.shipment.trucks.length === 0)
      claim = say("no plan has fewer pallets", "nenhum plano tem menos paletes");
    return [
      say("Yes", "Sim"),
      claim + (version.planned.hadKept ? say(" with those pins", " com essas caixas fixadas") : ""),
    ];
  }
  const running = load.search.running.value;
  const bound = running ? running.job?.progress?.lower_bound : lowerBound(version, judgement);
  const origin = version.isEdited
    ? say("changed by hand", "alterado à mão")
    : say("the best found", "o melhor encontrado");
  const least =
    bound &&
    say(`; none can cost under ${money(bound)}`, `; nenhum custa menos de ${money(bound)}`);
  return [running ? "…" : say("No", "Não"), origin + (least || "")];
}

export function Tiles({ load }: OfLoad): JSX.Element | null {
  if (!load.history.latest.value) return null;
  const { of: version, judgement } = load.history.latest.value;
  const { figures, hazards, draft } = judgement;
  const { trucks, rules } = version.planned.shipment;
  const [proof, remark] = proofOf(load, version, judgement);
  const pallets = draft.pallets?.length ?? 0;
  const cargo = (pallets > 0 ? `${count.pallets(pallets)}, ` : "") + count.boxes(figures.boxes);
  const hazardsWords = hazards.length > 0 ? number(hazards.length) : say("None", "Nenhum");
  return (
    <dl class="tiles">
      {trucks.length === 0 ? (
        <Tile id="pallets" label={say("Pallets", "Paletes")} value={number(pallets)}>
          {count.boxes(figures.boxes)}
        </Tile>
      ) : (
        <>
          <Tile
            id="trucks"
            label={say("Trucks", "Caminhões")}
            value={number(figures.trucks.length)}
          >{`${cargo}; ${percent(figures.fill)} ${say("full", "de ocupação")}`}</Tile>
          <Tile id="freight" label={say("Freight", "Frete")} value={money(figures.cost)}>
            {hasPrices(version.planned.shipment)
              ? ""
              : say("no prices, so a trip counts as 1", "sem preços, cada viagem vale 1")}
          </Tile>
        </>
      )}
      <Tile id="proof" label={say("Proven best?", "Ótimo comprovado?")} value={proof}>
        {remark}
      </Tile>
      <Tile
        id="hazards"
        label={say("Hazards", "Riscos")}
        value={judgement.valid && rules.support !== 0 ? hazardsWords : "–"}
      >
        {say("the load must still be secured", "a carga ainda deve ser amarrada")}
      </Tile>
      <Tile
        id="safe"
        label={say("Safe loading", "Carregamento seguro")}
        value={rules.safe ? say("On", "Ligado") : say("Off", "Desligado")}
      >
        <SafetyCost load={load} />
      </Tile>
    </dl>
  );
}
