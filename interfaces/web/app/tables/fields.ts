// The readers' fields in a dispatcher's words, and the headers of the tables that are typed here.
import { info } from "../api/client";
import type { CellEdit, Sheet, Upload } from "../api/types";
import { say } from "../language";
import { columnIndex, typedName, widthOf } from "./table";

export function fieldName(field: string): string {
  if (field === "ignore") return say("Not used", "Não usar");
  const label = info.value?.field_labels[field];
  return label ? say(label.en, label.pt) : field;
}

/** The reader does not know these fields by their labels, and two only by their names. */
const portugueseHeaders: Record<string, string> = {
  available: "Disponíveis",
  base: "Base",
  boxes_per_layer: "Lastro",
  boxes_per_pallet: "Cx/Palete",
  cartons: "Caixas",
  cost: "Frete",
  cost_to: "cost_to",
  dimensions: "Dimensões",
  group: "Grupo",
  handling: "Manuseio",
  optional: "Opcional",
  pallets: "Paletes",
  piece_weight: "Peso da unidade",
  preset: "preset",
  quantity: "Quantidade",
  sale_unit: "Unidade de venda",
  state: "UF",
  stop_cost: "Custo por parada",
  total_weight: "Peso total",
  trip: "Viagem",
  trip_cost: "Frete pago",
  trip_truck: "Veículo da viagem",
  unit: "Unidade",
  units: "Unidades",
  vertical: "Vertical",
  weight: "Peso da caixa",
};

/** The header that a new column of that field gets. */
export function headerFor(field: string): string {
  const isLength =
    /^(length|width|height|dimensions|diameter|base|obstacles|load_line|wheelbase|.*_x|(door|clearance)_.*)$/.test(
      field,
    );
  const name = say(field, portugueseHeaders[field] ?? fieldName(field));
  if (/^(front|rear)_(max|limit|empty)$/.test(field)) return `${name} (kg)`;
  return isLength ? `${name} (cm)` : name;
}

/** By field: a value with its unit, which is left off where the column has the same. */
export type Cells = Record<string, [string?, string?]>;

/** A value that has no column gets a new one. */
export function editsOfRow(sheet: Sheet, row: number, cells: Cells): CellEdit[] {
  let width = widthOf(sheet);
  return Object.entries(cells).flatMap(([field, [value = "", unit]]) => {
    const known = sheet.columns.find((it) => it.field === field);
    if (!known && !value) return [];
    const at = { sheet: sheet.name, column: known ? columnIndex(known.column) : width++ };
    const header = known ? [] : [{ ...at, row: sheet.header_row, text: headerFor(field) }];
    const isPlain = known ? known.unit === unit : headerFor(field).endsWith(`(${unit})`);
    return [
      ...header,
      { ...at, row, text: value && unit && !isPlain ? `${value} ${unit}` : value },
    ];
  });
}

function blankTable(english: string, portuguese: string): Upload {
  return { name: typedName, text: `${say(english, portuguese).replaceAll(";", "\t")}\n` };
}

export const blankTables = {
  boxes: () =>
    blankTable(
      "Product;Client;Stop;Quantity;Length (cm);Width (cm);Height (cm);Box weight (kg);Fragile;Stackable;City;Temperature;Category;Priority",
      "Produto;Cliente;Parada;Quantidade;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Frágil;Empilhável;Cidade;Temperatura;Categoria;Prioridade",
    ),
  fleet: () =>
    blankTable(
      "Name;Length (cm);Width (cm);Height (cm);Payload (kg);Cost;Available;Refrigerated;Temperature;Carrier",
      "Nome;Comprimento (cm);Largura (cm);Altura (cm);Carga útil (kg);Frete;Disponíveis;Refrigerado;Temperatura;Transportadora",
    ),
  rates: () =>
    blankTable(
      "Destination;Truck type;Carrier;Cost;Transit days",
      "Destino;Tipo de caminhão;Transportadora;Frete;Dias de trânsito",
    ),
  products: () =>
    blankTable(
      "Code;Description;Length (cm);Width (cm);Height (cm);Box weight (kg);Fragile;Stackable;Temperature;Category",
      "Código;Descrição;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Frágil;Empilhável;Temperatura;Categoria",
    ),
};
