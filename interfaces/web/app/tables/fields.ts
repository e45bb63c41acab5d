// The readers' fields in a dispatcher's words, and the headers of the tables that are typed here.
import type { Upload } from "../api/types";
import { say } from "../language";
import { typedName } from "./table";

const names: Record<string, [string, string]> = {
  ignore: ["Not used", "Não usar"],
  length: ["Length", "Comprimento"],
  width: ["Width", "Largura"],
  height: ["Height", "Altura"],
  dimensions: ["All three sizes", "As três medidas"],
  unit: ["Unit of the sizes", "Unidade das medidas"],
  shipment: ["Shipment", "Remessa"],
  id: ["Product code", "Código do produto"],
  quantity: ["Number of boxes", "Número de caixas"],
  stop: ["Stop", "Parada"],
  client: ["Client", "Cliente"],
  weight: ["Weight of one box", "Peso de uma caixa"],
  total_weight: ["Weight of the whole row", "Peso da linha inteira"],
  vertical: ["Sides that may point up", "Lados que podem ficar em pé"],
  turn: ["May turn", "Pode girar"],
  fragile: ["Fragile", "Frágil"],
  stackable: ["Stackable", "Empilhável"],
  not_stackable: ["Not stackable", "Não empilhável"],
  max_load: ["Most weight on top", "Peso máximo em cima"],
  max_layers: ["Most boxes high", "Empilhamento máximo"],
  floor_only: ["On the floor only", "Somente no piso"],
  optional: ["Goes only if there is room", "Só vai se sobrar espaço"],
  group: ["Group in one truck", "Grupo no mesmo caminhão"],
  trucks: ["Trucks allowed", "Veículos permitidos"],
  ready: ["Ready on", "Pronto em"],
  due: ["Must leave by", "Sair até"],
  trip: ["Today's trip", "Viagem atual"],
  trip_truck: ["Today's truck", "Caminhão atual"],
  cartons: ["Number of cartons", "Número de caixas de papelão"],
  pallets: ["Number of pallets", "Número de paletes"],
  units: ["Units inside the boxes", "Unidades dentro das caixas"],
  sale_unit: ["What the quantity counts", "O que a quantidade conta"],
  package_number: ["Package number", "Número do volume"],
  units_per_box: ["Units in a box", "Unidades por caixa"],
  boxes_per_pallet: ["Boxes on a pallet", "Caixas por palete"],
  boxes_per_layer: ["Boxes in a layer", "Caixas por camada"],
  layers_per_pallet: ["Layers on a pallet", "Camadas por palete"],
  volume: ["Volume", "Cubagem"],
  piece_weight: ["Weight of one unit", "Peso de uma unidade"],
  pallet_weight: ["Weight of a loaded pallet", "Peso do palete montado"],
  weight_unit: ["Unit of the weight", "Unidade do peso"],
  diameter: ["Diameter", "Diâmetro"],
  base: ["Length and width", "Comprimento e largura"],
  shape: ["Shape", "Formato"],
  load_order: ["Loading sequence", "Ordem de carregamento"],
  city: ["Destination", "Destino"],
  upright: ["This side up", "Este lado para cima"],
  tiltable: ["May be tipped", "Pode tombar"],
  chilled: ["Must be kept cold", "Precisa de refrigeração"],
  handling: ["Notes on handling", "Notas de manuseio"],
  description: ["Description", "Descrição"],
  order: ["Order number", "Número do pedido"],
  pallet: ["Pallet type", "Tipo de palete"],
  name: ["Name", "Nome"],
  cost: ["Price of a trip", "Preço da viagem"],
  available: ["How many there are", "Quantos há"],
  payload: ["Payload", "Carga útil"],
  front_x: ["Front axle's place", "Posição do eixo dianteiro"],
  front_max: ["Front axle's limit", "Limite do eixo dianteiro"],
  rear_x: ["Rear axle's place", "Posição do eixo traseiro"],
  rear_max: ["Rear axle's limit", "Limite do eixo traseiro"],
  door_width: ["Door width", "Largura da porta"],
  door_height: ["Door height", "Altura da porta"],
  refrigerated: ["Refrigerated", "Refrigerado"],
  stop_cost: ["Price of a further stop", "Preço por parada extra"],
  max_stops: ["Most stops", "Máximo de paradas"],
  obstacles: ["Obstacles", "Obstáculos"],
  deck: ["Deck height", "Altura do estrado"],
  tare: ["Weight when empty", "Peso vazio"],
  double_stack: ["Bears other pallets", "Recebe outros paletes"],
};

export function fieldName(field: string): string {
  const both = names[field];
  return both ? say(...both) : field;
}

/** The header that a new column of that field gets. */
export function headerFor(field: string): string {
  const isLength = /^(length|width|height|dimensions|diameter|base|obstacles|.*_x|door_.*)$/.test(
    field,
  );
  return isLength ? `${field} (cm)` : field;
}

function blankTable(english: string, portuguese: string): Upload {
  return { name: typedName, text: `${say(english, portuguese).replaceAll(";", "\t")}\n` };
}

export const blankTables = {
  boxes: () =>
    blankTable(
      "Product;Client;Stop;Quantity;Length (cm);Width (cm);Height (cm);Box weight (kg);Fragile;Stackable",
      "Produto;Cliente;Parada;Quantidade;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Frágil;Empilhável",
    ),
  fleet: () =>
    blankTable(
      "Name;Length (cm);Width (cm);Height (cm);Payload (kg);Cost;Available;Refrigerated",
      "Nome;Comprimento (cm);Largura (cm);Altura (cm);Carga útil (kg);Frete;Disponíveis;Refrigerado",
    ),
  products: () =>
    blankTable(
      "Code;Description;Length (cm);Width (cm);Height (cm);Box weight (kg);Fragile;Stackable",
      "Código;Descrição;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Frágil;Empilhável",
    ),
};
