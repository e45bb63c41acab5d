// The readers' fields in a dispatcher's words, and the headers of the tables that are typed here.
import { info } from "../api/client";
import type { Upload } from "../api/types";
import { say } from "../language";
import { typedName } from "./table";

export function fieldName(field: string): string {
  if (field === "ignore") return say("Not used", "Não usar");
  const label = info.value?.field_labels[field];
  return label ? say(label.en, label.pt) : field;
}

/** The header that a new column of that field gets. */
export function headerFor(field: string): string {
  const isLength =
    /^(length|width|height|dimensions|diameter|base|obstacles|.*_x|(door|clearance)_.*)$/.test(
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
