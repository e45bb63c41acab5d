// Made-up orders to try the app with. They bring their own trucks, and leave the office's alone.
import type { Upload } from "../api/types";
import { say } from "../language";
import type { Order } from "./order";

export interface Example {
  title: string;
  file: Upload;
  more: Partial<Order>;
}

type Line = (string | number)[];

function table(headers: string, lines: Line[]): Upload {
  return {
    name: say("example.csv", "exemplo.csv"),
    text: [headers, ...lines.map((it) => it.join(";"))].join("\n"),
  };
}

export function examples(): Example[] {
  const [rigid, trailer] = [say("rigid", "truck"), say("trailer", "carreta")];
  const fleet = {
    ...table(
      say(
        "Name;Length (cm);Width (cm);Height (cm);Payload (kg);Cost",
        "Nome;Comprimento (cm);Largura (cm);Altura (cm);Carga útil (kg);Frete",
      ),
      [
        [rigid, 750, 245, 260, 12000, 6100],
        [trailer, 1360, 245, 270, 24000, 9800],
      ],
    ),
    name: say("fleet.csv", "frota.csv"),
  };
  const headers = say(
    "Product;Length (cm);Width (cm);Height (cm);Box weight (kg);Quantity;Stop;Client",
    "Produto;Comprimento (cm);Largura (cm);Altura (cm);Peso da caixa (kg);Quantidade;Parada;Cliente",
  );
  const bars = [say("Bars", "Tabletes"), 60, 40, 30, 14];
  const bonbons = [say("Bonbons", "Bombons"), 60, 40, 40, 11];
  const eggs = [say("Easter eggs", "Ovos de Páscoa"), 80, 60, 50, 12];
  const cocoa = [say("Cocoa, pallet", "Cacau, palete"), 120, 100, 125, 520];
  const [first, second, third] = [
    [1, "Maceió"],
    [2, "Recife"],
    [3, "Natal"],
  ];
  const cartons = [
    [...bars, 100, ...first],
    [...bonbons, 48, ...first],
    [...bonbons, 96, ...second],
    [...eggs, 36, ...second],
    [...bars, 160, ...third],
    [...eggs, 48, ...third],
  ];
  const lanes = ["Recife", "Salvador", "Belém", "Goiânia"];
  const trips = lanes.flatMap((lane, i) =>
    [1, 2, 3].map((trip) => [
      ...cocoa,
      12 + ((3 * i + 2 * trip) % 7),
      1,
      lane,
      lane,
      `${lane} ${trip}`,
      trailer,
      say("no", "não"),
    ]),
  );
  return [
    {
      title: say("Three deliveries", "Três entregas"),
      file: table(headers, [...cartons, [...cocoa, 6, ...third]]),
      more: { fleet },
    },
    {
      title: say("Cartons onto pallets", "Caixas em paletes"),
      file: table(headers, cartons),
      more: { fleet, palletType: "pbr" },
    },
    {
      title: say("A month of trips", "Um mês de viagens"),
      file: table(
        headers +
          say(
            ";Shipment;Trip;Trip truck;Stackable",
            ";Remessa;Viagem;Veículo da viagem;Empilhável",
          ),
        trips,
      ),
      more: { fleet },
    },
  ];
}
